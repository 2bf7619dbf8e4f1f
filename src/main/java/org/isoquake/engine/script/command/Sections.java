package org.isoquake.engine.script.command;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isoquake.engine.script.element.fibre.Fibre;
import org.isoquake.engine.script.element.fibre.FibreMesh;
import org.isoquake.engine.script.element.fibre.Resultant;
import org.isoquake.engine.script.element.fibre.Section;
import org.isoquake.engine.script.element.fibre.Section.Uncoupled;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.structure.Language;

/** Reads the sections of beam-columns. */
final class Sections {
  private static final Map<String, Resultant> RESULTANTS =
      Map.of(
          "P", Resultant.AXIAL,
          "Mz", Resultant.MOMENT_Z,
          "Vy", Resultant.SHEAR_Y,
          "My", Resultant.MOMENT_Y,
          "Vz", Resultant.SHEAR_Z,
          "T", Resultant.TORQUE);

  private Sections() {}

  static void register(Vocabulary vocabulary) {
    Vocabulary.Family<Section> family = vocabulary.family("section", Section.class);
    family.add(Sections::ofFibres, "Fiber", "fiberSec");
    family.add(arguments -> elastic(arguments, true), "Elastic");
    family.add(Sections::aggregator, "Aggregator", "AddDeformation");
    family.add(
        arguments -> new Section(List.of(), List.of(uncoupled(arguments))),
        "Uniaxial",
        "Generic1D",
        "Generic1d");
    family.add(Sections::wideFlange, "WFSection2d", "WSection2d");
  }

  /** Reads E, A and Iz, in three dimensions Iy, G and J, and then perhaps the shear factors. */
  static Section elastic(Arguments arguments, boolean mayShear) {
    boolean spatial = arguments.dimensions() == 3;
    double modulus = arguments.number();
    double area = arguments.number();
    Map<Resultant, Double> rigidities = new EnumMap<>(Resultant.class);
    rigidities.put(Resultant.AXIAL, modulus * area);
    rigidities.put(Resultant.MOMENT_Z, modulus * arguments.number());
    if (spatial) {
      rigidities.put(Resultant.MOMENT_Y, modulus * arguments.number());
      double shearModulus = arguments.number();
      rigidities.put(Resultant.TORQUE, shearModulus * arguments.number());
      if (mayShear && arguments.more()) {
        rigidities.put(Resultant.SHEAR_Y, shearModulus * area * arguments.number());
        rigidities.put(Resultant.SHEAR_Z, shearModulus * area * arguments.number());
      }
    } else if (mayShear && arguments.more()) {
      rigidities.put(Resultant.SHEAR_Y, arguments.number() * area * arguments.number());
    }
    return new Section(
        List.of(),
        rigidities.entrySet().stream()
            .map(entry -> Uncoupled.elastic(entry.getKey(), entry.getValue()))
            .toList());
  }

  private static Section aggregator(Arguments arguments) {
    List<Uncoupled> added = new ArrayList<>();
    do {
      added.add(uncoupled(arguments));
    } while (arguments.hasNumber());
    return arguments.flag("-section")
        ? arguments.defined(Section.class).with(added)
        : new Section(List.of(), List.copyOf(added));
  }

  private static Uncoupled uncoupled(Arguments arguments) {
    UniaxialLaw law = arguments.material();
    Resultant resultant = RESULTANTS.get(arguments.peek(0));
    if (resultant == null) {
      throw arguments.unknownOption();
    }
    arguments.word();
    return new Uncoupled(resultant, law);
  }

  private static Section ofFibres(Arguments arguments) {
    boolean spatial = arguments.dimensions() == 3;
    // In a plane, Python looks only at the first option.
    boolean firstOnly = !spatial && arguments.language() == Language.PYTHON;
    boolean centred = !arguments.flag("-noCentroid");
    List<Uncoupled> torsion = List.of();
    while (arguments.more()) {
      if (arguments.flag("-noCentroid")) {
        centred &= firstOnly;
      } else if (arguments.flag("-GJ")) {
        torsion = List.of(Uncoupled.elastic(Resultant.TORQUE, arguments.number()));
      } else if (arguments.flag("-torsion")) {
        torsion = List.of(new Uncoupled(Resultant.TORQUE, arguments.material()));
      } else {
        throw arguments.unknownOption();
      }
    }
    List<Fibre> fibres = new ArrayList<>();
    arguments.body().forEach(command -> fibres.addAll(SectionFibres.read(arguments, command)));
    return fibreSection(arguments, fibres, centred, torsion);
  }

  private static Section fibreSection(
      Arguments arguments, List<Fibre> fibres, boolean centred, List<Uncoupled> torsion) {
    boolean spatial = arguments.dimensions() == 3;
    if (fibres.isEmpty() || !fibres.stream().allMatch(f -> Double.isFinite(f.y() + f.z()))) {
      throw arguments.unsupported("a patch without area, or a lack of fibres,");
    }
    if (spatial && torsion.isEmpty()) {
      throw arguments.unsupported("a lack of torsional stiffness");
    }
    return Section.ofFibres(fibres, spatial, centred).with(spatial ? torsion : List.of());
  }

  /** OpenSees puts the fibres of the web in one row, whatever number is given across it. */
  private static Section wideFlange(Arguments arguments) {
    FibreMesh mesh = new FibreMesh(arguments.material());
    double top = arguments.number() / 2;
    double web = arguments.number() / 2;
    double flange = arguments.number() / 2;
    double inside = top - arguments.number();
    int alongWeb = arguments.integer();
    int throughFlange = arguments.integer();
    int acrossFlange = 1;
    if (arguments.hasNumber()) {
      acrossFlange = arguments.integer();
      if (arguments.integer() != 1) {
        throw arguments.unsupported("more than one fibre through the web");
      }
    }
    List<Fibre> fibres = new ArrayList<>(mesh.rectangle(alongWeb, 1, -inside, -web, inside, web));
    fibres.addAll(mesh.rectangle(throughFlange, acrossFlange, inside, -flange, top, flange));
    fibres.addAll(mesh.rectangle(throughFlange, acrossFlange, -top, -flange, -inside, flange));
    List<Uncoupled> torsion =
        arguments.flag("-GJ")
            ? List.of(Uncoupled.elastic(Resultant.TORQUE, arguments.number()))
            : List.of();
    return fibreSection(arguments, fibres, true, torsion);
  }
}
