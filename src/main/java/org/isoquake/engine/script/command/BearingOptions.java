package org.isoquake.engine.script.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.bearing.BearingAxes;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.structure.Language;
import org.isoquake.structure.fem.Vector3;

/**
 * The options that the two-node bearings of OpenSees share.
 *
 * @param springs the materials of {@code -P}, {@code -T}, {@code -My} and {@code -Mz}, of which a
 *     plane bearing has the first and the last
 * @param iterations the limit of {@code -iter}, which is 25 by default
 * @param tolerance the tolerance of {@code -iter}, which is 1e-12 by default
 */
record BearingOptions(
    List<UniaxialLaw> springs,
    BearingAxes axes,
    boolean takesRayleigh,
    double mass,
    int iterations,
    double tolerance) {
  /** Reads from {@code -P} to the end of the command. */
  static BearingOptions read(Arguments arguments, Ends ends, double usualShearDistance) {
    return read(arguments, ends, usualShearDistance, () -> false);
  }

  /**
   * Reads from {@code -P} to the end of the command.
   *
   * @param ownOption reads an option of this type of bearing if one is next, and says whether it
   *     did
   */
  static BearingOptions read(
      Arguments arguments, Ends ends, double usualShearDistance, BooleanSupplier ownOption) {
    boolean plane = ends.dimensions() == 2;
    List<UniaxialLaw> springs = new ArrayList<>();
    for (String flag : plane ? List.of("-P", "-Mz") : List.of("-P", "-T", "-My", "-Mz")) {
      if (!arguments.flag(flag)) {
        throw arguments.unsupported("a form without " + flag + " in its usual place");
      }
      springs.add(arguments.material());
    }
    Vector3 axial = ends.chord();
    Vector3 lateral = plane ? Vector3.Z.cross(axial) : Vector3.Y;
    double shearDistance = usualShearDistance;
    boolean takesRayleigh = false;
    double mass = 0;
    int iterations = 25;
    double tolerance = 1e-12;
    while (arguments.more()) {
      if (arguments.flag("-orient")) {
        lateral = arguments.vector();
        axial = ends.chord();
        if (plane || arguments.hasNumber()) {
          axial = lateral;
          lateral = arguments.vector();
        } else if (arguments.language() != Language.TCL && arguments.remaining() >= 3) {
          // Python's parser swallows the next option while it looks for a second vector.
          throw arguments.unsupported("an option after -orient with one vector");
        }
      } else if (arguments.flag("-shearDist")) {
        shearDistance = arguments.number();
      } else if (arguments.flag("-doRayleigh")) {
        takesRayleigh = true;
      } else if (arguments.flag("-mass")) {
        mass = arguments.number();
      } else if (arguments.flag("-iter")) {
        iterations = arguments.integer();
        tolerance = arguments.number();
      } else if (!ownOption.getAsBoolean()) {
        throw arguments.unknownOption();
      }
    }
    BearingAxes axes = axes(arguments, ends, axial, lateral, shearDistance);
    return new BearingOptions(
        List.copyOf(springs), axes, takesRayleigh, mass, iterations, tolerance);
  }

  /** The axes of a bearing from its local x and a vector in its local x-y plane. */
  static BearingAxes axes(
      Arguments arguments, Ends ends, Vector3 axial, Vector3 lateral, double shearDistance) {
    boolean plane = ends.dimensions() == 2;
    if (ends.dimensions() < 2 || ends.nodeFreedoms() != (plane ? 3 : 6)) {
      throw arguments.unsupported("a node without rotations");
    }
    Vector3 square = axial.cross(lateral).cross(axial);
    if (square.length() == 0) {
      throw arguments.unsupported("an undefined orientation");
    }
    if (plane && (axial.z() != 0 || lateral.z() != 0)) {
      throw arguments.unsupported("an orientation out of the plane");
    }
    double length = ends.chord().length();
    return new BearingAxes(
        axial.over(axial.length()),
        square.over(square.length()),
        shearDistance * length,
        (1 - shearDistance) * length,
        plane);
  }
}
