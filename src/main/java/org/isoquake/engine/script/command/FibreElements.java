package org.isoquake.engine.script.command;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.fibre.BeamColumn;
import org.isoquake.engine.script.element.fibre.BeamColumn.Formulation;
import org.isoquake.engine.script.element.fibre.Integration;
import org.isoquake.engine.script.element.fibre.Quadrature;
import org.isoquake.engine.script.element.fibre.Section;
import org.isoquake.engine.script.element.member.MemberGeometry;
import org.isoquake.structure.Language;

/** Reads the beam-columns that integrate sections. */
final class FibreElements {
  private final Arguments arguments;
  private final Ends ends;
  private final Formulation formulation;
  private double massPerLength;

  private FibreElements(Arguments arguments, Ends ends, Formulation formulation) {
    this.arguments = arguments.language() == Language.TCL ? arguments.splitLists() : arguments;
    this.ends = ends;
    this.formulation = formulation;
  }

  static void register(Vocabulary vocabulary) {
    Sections.register(vocabulary);
    Integrations.register(vocabulary);
    vocabulary.element(reader(Formulation.FORCE, FibreElements::anyForm), "forceBeamColumn");
    vocabulary.element(reader(Formulation.DISPLACEMENT, FibreElements::anyForm), "dispBeamColumn");
    vocabulary.element(reader(Formulation.FORCE, FibreElements::nonlinear), "nonlinearBeamColumn");
    vocabulary.element(reader(Formulation.FORCE, FibreElements::withHinges), "beamWithHinges");
  }

  private static BiFunction<Arguments, Ends, Behaviour> reader(
      Formulation formulation, Function<FibreElements, Behaviour> form) {
    return (arguments, ends) -> form.apply(new FibreElements(arguments, ends, formulation));
  }

  private Behaviour nonlinear() {
    return arguments.language() == Language.TCL ? anyForm() : withCountOfPoints();
  }

  private Behaviour anyForm() {
    boolean tcl = arguments.language() == Language.TCL;
    boolean inline = tcl && StringUtils.isAlpha(arguments.peek(1));
    boolean twoTags = arguments.remaining() == 2 || arguments.peek(2).startsWith("-");
    if (tcl && !inline && !twoTags) {
      return withCountOfPoints();
    }
    MemberGeometry geometry = MemberElements.transformation(arguments, ends);
    return member(
        geometry, inline ? Integrations.inline(arguments) : arguments.defined(Integration.class));
  }

  private Behaviour withCountOfPoints() {
    int count = arguments.integer();
    List<Section> sections =
        arguments.flag("-sections")
            ? Integrations.sections(arguments, count)
            : Integrations.repeated(arguments.defined(Section.class), count);
    MemberGeometry geometry = MemberElements.transformation(arguments, ends);
    readOptions();
    Quadrature usual = formulation == Formulation.FORCE ? Quadrature.LOBATTO : Quadrature.LEGENDRE;
    Quadrature rule = arguments.flag("-integration") ? Integrations.quadrature(arguments) : usual;
    return member(geometry, Integrations.spread(arguments, rule, sections));
  }

  private Behaviour withHinges() {
    Integration integration =
        new Integration.Hinged(
            Integration.HingeRule.RADAU,
            Integrations.hinge(arguments),
            Integrations.hinge(arguments),
            Sections.elastic(arguments, false));
    return member(MemberElements.transformation(arguments, ends), integration);
  }

  /** The settings of OpenSees's own iteration do not change the state that it converges to. */
  private void readOptions() {
    while (true) {
      if (arguments.flag("-mass")) {
        massPerLength = arguments.number();
      } else if (arguments.flag("-iter", "-subdivide")) {
        arguments.integer();
        arguments.number();
      } else if (!arguments.flag("-lMass")) {
        return;
      }
    }
  }

  private Behaviour member(MemberGeometry geometry, Integration integration) {
    readOptions();
    arguments.end();
    BeamColumn member = new BeamColumn(formulation, ends, geometry, integration, massPerLength);
    if (!member.hasStiffness()) {
      throw arguments.unsupported(
          "a section that is rigid, or has no stiffness, in some direction");
    }
    return member;
  }
}
