package org.isoquake.engine.script.command;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.engine.script.element.fibre.Integration;
import org.isoquake.engine.script.element.fibre.Integration.Hinge;
import org.isoquake.engine.script.element.fibre.Integration.HingeRule;
import org.isoquake.engine.script.element.fibre.Quadrature;
import org.isoquake.engine.script.element.fibre.Section;

/** Reads the rules that place the sections of a beam-column. */
final class Integrations {
  private static final Map<String, Quadrature> QUADRATURES =
      Map.of(
          "Lobatto", Quadrature.LOBATTO,
          "Legendre", Quadrature.LEGENDRE,
          "Radau", Quadrature.RADAU,
          "NewtonCotes", Quadrature.NEWTON_COTES,
          "Trapezoidal", Quadrature.TRAPEZOIDAL);
  private static final Map<String, HingeRule> HINGE_RULES =
      Map.of(
          "HingeMidpoint", HingeRule.MIDPOINT,
          "HingeEndpoint", HingeRule.ENDPOINT,
          "HingeRadauTwo", HingeRule.RADAU_TWO,
          "HingeRadau", HingeRule.RADAU);

  private Integrations() {}

  static void register(Vocabulary vocabulary) {
    Vocabulary.Family<Integration> family = vocabulary.family("beamIntegration", Integration.class);
    QUADRATURES.forEach(
        (name, rule) ->
            family.add(
                arguments ->
                    arguments.remaining() == 2
                        ? uniform(arguments, rule)
                        : spread(arguments, rule, sections(arguments, arguments.integer())),
                name));
    HINGE_RULES.forEach((name, rule) -> family.add(arguments -> hinged(arguments, rule), name));
    family.add(Integrations::userDefined, "UserDefined");
  }

  /** Reads a rule that is written into a Tcl element, such as "Lobatto 1 5". */
  static Integration inline(Arguments arguments) {
    if (arguments.flag("UserDefined")) {
      return userDefined(arguments);
    }
    HingeRule rule = HINGE_RULES.get(arguments.peek(0));
    if (rule == null) {
      return uniform(arguments, quadrature(arguments));
    }
    arguments.word();
    return hinged(arguments, rule);
  }

  /** Reads the name of a rule for the whole length. */
  static Quadrature quadrature(Arguments arguments) {
    String name = arguments.word();
    return Optional.ofNullable(QUADRATURES.get(name))
        .orElseThrow(() -> arguments.unsupported("the integration " + name));
  }

  static Integration spread(Arguments arguments, Quadrature rule, List<Section> sections) {
    if (!rule.takes(sections.size())) {
      throw arguments.unsupported("an integration with " + sections.size() + " points");
    }
    return rule.over(sections);
  }

  /** Reads so many tags of sections. */
  static List<Section> sections(Arguments arguments, int count) {
    return IntStream.range(0, count).mapToObj(i -> arguments.defined(Section.class)).toList();
  }

  static List<Section> repeated(Section section, int count) {
    return Collections.nCopies(Math.max(0, count), section);
  }

  static Hinge hinge(Arguments arguments) {
    return new Hinge(arguments.defined(Section.class), arguments.number());
  }

  private static Integration uniform(Arguments arguments, Quadrature rule) {
    return spread(arguments, rule, repeated(arguments.defined(Section.class), arguments.integer()));
  }

  private static Integration hinged(Arguments arguments, HingeRule rule) {
    return new Integration.Hinged(
        rule, hinge(arguments), hinge(arguments), arguments.defined(Section.class));
  }

  private static Integration userDefined(Arguments arguments) {
    List<Section> sections = sections(arguments, arguments.integer());
    double[] values =
        DoubleStream.generate(arguments::number).limit(2L * sections.size()).toArray();
    return new Integration.Fixed(
        IntStream.range(0, sections.size())
            .mapToObj(
                i -> new Integration.Point(values[i], values[sections.size() + i], sections.get(i)))
            .toList());
  }
}
