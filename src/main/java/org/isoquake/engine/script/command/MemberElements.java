package org.isoquake.engine.script.command;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.Transformation;
import org.isoquake.engine.script.element.fibre.Resultant;
import org.isoquake.engine.script.element.fibre.Section;
import org.isoquake.engine.script.element.member.ElasticMember;
import org.isoquake.engine.script.element.member.Flexure;
import org.isoquake.engine.script.element.member.MemberGeometry;
import org.isoquake.engine.script.element.member.MemberGeometry.Theory;
import org.isoquake.structure.fem.Vector3;

/** Reads elastic beam-columns and coordinate transformations. */
final class MemberElements {
  private static final Vector3 NO_OFFSET = new Vector3(0, 0, 0);

  private MemberElements() {}

  static void register(Vocabulary vocabulary) {
    Vocabulary.Family<Transformation> family =
        vocabulary.family("geomTransf", Transformation.class);
    family.add(arguments -> geometry(arguments, Theory.LINEAR), "Linear");
    family.add(arguments -> geometry(arguments, Theory.P_DELTA), "PDelta", "LinearWithPDelta");
    family.add(MemberElements::corotational, "Corotational");
    vocabulary.element(MemberElements::modifiedBeam, "ModElasticBeam2d", "modElasticBeam2d");
    vocabulary.element(
        MemberElements::timoshenkoBeam, "ElasticTimoshenkoBeam", "elasticTimoshenkoBeam");
    vocabulary.element(MemberElements::elasticBeamColumn, "elasticBeamColumn", "elasticBeam");
  }

  private static MemberGeometry geometry(Arguments arguments, Theory theory) {
    Vector3 inPlaneXz = arguments.dimensions() == 3 ? arguments.vector() : Vector3.Z;
    return arguments.flag("-jntOffset")
        ? new MemberGeometry(theory, inPlaneXz, offset(arguments), offset(arguments))
        : new MemberGeometry(theory, inPlaneXz, NO_OFFSET, NO_OFFSET);
  }

  private static MemberGeometry corotational(Arguments arguments) {
    MemberGeometry geometry = geometry(arguments, Theory.COROTATIONAL);
    // In a plane, OpenSees's stiffness with offsets is not the derivative of its forces.
    if (arguments.dimensions() != 3 && geometry.hasOffsets()) {
      throw arguments.unsupported("a rigid offset");
    }
    // In three dimensions, it ignores the offsets.
    return new MemberGeometry(Theory.COROTATIONAL, geometry.inPlaneXz(), NO_OFFSET, NO_OFFSET);
  }

  private static Vector3 offset(Arguments arguments) {
    return arguments.dimensions() == 3
        ? arguments.vector()
        : new Vector3(arguments.number(), arguments.number(), 0);
  }

  /** Reads the tag of a transformation, and checks that it suits a member between these nodes. */
  static MemberGeometry transformation(Arguments arguments, Ends ends) {
    MemberGeometry geometry = (MemberGeometry) arguments.defined(Transformation.class);
    if (ends.dimensions() == 1 || ends.nodeFreedoms() != 3 * (ends.dimensions() - 1)) {
      throw arguments.unsupported("a node without rotations at an end");
    }
    if (!geometry.orients(ends)) {
      throw arguments.unsupported("a zero length or an undefined local axis");
    }
    return geometry;
  }

  /** The products EA, GJ, and EI about local y and z. */
  private record Rigidities(double axial, double torsion, double aboutY, double aboutZ) {}

  private static Rigidities rigidities(Arguments arguments, boolean spatial) {
    if (arguments.remaining() == 2 || arguments.peek(2).startsWith("-")) {
      return rigidities(arguments, arguments.defined(Section.class));
    }
    double area = arguments.number();
    double modulus = arguments.number();
    double torsion = spatial ? arguments.number() * arguments.number() : 0;
    double aboutY = spatial ? modulus * arguments.number() : 0;
    return new Rigidities(modulus * area, torsion, aboutY, modulus * arguments.number());
  }

  /** OpenSees takes a section's initial stiffness, and ignores its shear deformation. */
  private static Rigidities rigidities(Arguments arguments, Section section) {
    if (!section.fibres().isEmpty()) {
      throw arguments.unsupported("a section of fibres");
    }
    Map<Resultant, Double> initial = new EnumMap<>(Resultant.class);
    section
        .uncoupled()
        .forEach(own -> initial.put(own.resultant(), own.law().atRest().initialTangent()));
    return new Rigidities(
        initial.getOrDefault(Resultant.AXIAL, 0.0),
        initial.getOrDefault(Resultant.TORQUE, 0.0),
        initial.getOrDefault(Resultant.MOMENT_Y, 0.0),
        initial.getOrDefault(Resultant.MOMENT_Z, 0.0));
  }

  private static Behaviour elasticBeamColumn(Arguments arguments, Ends ends) {
    boolean spatial = ends.dimensions() == 3;
    Rigidities rigidities = rigidities(arguments, spatial);
    MemberGeometry geometry = transformation(arguments, ends);
    double mass = 0;
    int releaseZ = 0;
    int releaseY = 0;
    while (arguments.more()) {
      if (arguments.flag("-mass")) {
        mass = arguments.number();
      } else if (arguments.flag("-releasez") || (!spatial && arguments.flag("-release"))) {
        releaseZ = arguments.integer();
      } else if (spatial && arguments.flag("-releasey")) {
        releaseY = arguments.integer();
      } else {
        throw arguments.unknownOption();
      }
    }
    if (!spatial && mass != 0) {
      throw arguments.unsupported(
          "the mass (to which OpenSees applies twice the ground acceleration in a plane model)");
    }
    List<Flexure> bending =
        List.of(flexure(rigidities.aboutZ(), releaseZ), flexure(rigidities.aboutY(), releaseY));
    return new ElasticMember(
        ends, geometry, rigidities.axial(), bending, rigidities.torsion(), mass);
  }

  private static Flexure flexure(double rigidity, int release) {
    return Flexure.prismatic(rigidity, release == 1 || release == 3, release == 2 || release == 3);
  }

  private static Behaviour modifiedBeam(Arguments arguments, Ends ends) {
    if (ends.dimensions() != 2) {
      throw arguments.unsupported("a use outside a plane model");
    }
    double area = arguments.number();
    double modulus = arguments.number();
    Flexure flexure =
        Flexure.withFactors(
            modulus * arguments.number(),
            arguments.number(),
            arguments.number(),
            arguments.number());
    MemberGeometry geometry = transformation(arguments, ends);
    double mass = arguments.flag("-rho") ? arguments.number() : 0;
    return new ElasticMember(ends, geometry, modulus * area, List.of(flexure), 0, mass);
  }

  private static Behaviour timoshenkoBeam(Arguments arguments, Ends ends) {
    boolean spatial = ends.dimensions() == 3;
    double modulus = arguments.number();
    double shearModulus = arguments.number();
    double axial = modulus * arguments.number();
    double torsion = spatial ? shearModulus * arguments.number() : 0;
    double aboutY = spatial ? modulus * arguments.number() : 0;
    double aboutZ = modulus * arguments.number();
    List<Flexure> bending = new ArrayList<>();
    for (double rigidity : spatial ? List.of(aboutZ, aboutY) : List.of(aboutZ)) {
      double shearRigidity = shearModulus * arguments.number();
      if (shearRigidity <= 0) {
        throw arguments.unsupported("a shear rigidity that is not positive");
      }
      bending.add(Flexure.timoshenko(rigidity, shearRigidity, ends.chord().length()));
    }
    MemberGeometry given = transformation(arguments, ends);
    if (given.hasOffsets()) {
      throw arguments.unsupported("a rigid offset");
    }
    // OpenSees takes only the local axes from this element's transformation.
    MemberGeometry geometry =
        new MemberGeometry(Theory.LINEAR, given.inPlaneXz(), NO_OFFSET, NO_OFFSET);
    return new ElasticMember(ends, geometry, axial, List.copyOf(bending), torsion, 0);
  }
}
