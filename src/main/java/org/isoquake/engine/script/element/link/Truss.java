package org.isoquake.engine.script.element.link;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.member.Gauge;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.law.uniaxial.UniaxialState;
import org.isoquake.structure.fem.Vector3;

/**
 * A bar with lumped mass.
 *
 * @param corotational whether its force follows its chord, or keeps the undeformed direction
 */
public record Truss(
    Ends ends,
    double area,
    UniaxialLaw law,
    double massPerLength,
    boolean takesRayleigh,
    boolean corotational)
    implements Behaviour {
  @Override
  public List<Part> parts(MemberLoad load) {
    if (corotational) {
      return List.of(new CorotationalBar(this));
    }
    double length = ends.chord().length();
    Vector3 axis = ends.chord().over(length);
    Gauge elongation = Gauge.translation(1, axis).plus(-1, Gauge.translation(0, axis));
    return List.of(new Spring(ends, elongation, law, area, length, this::response));
  }

  @Override
  public boolean recordsGroundInertia() {
    return !corotational;
  }

  @Override
  public double massAtEachEnd() {
    return massPerLength * ends.chord().length() / 2;
  }

  private Optional<Supplier<double[]>> response(Spring bar, List<String> words) {
    return switch (String.join(" ", words)) {
      case "localForce", "localForces" -> Optional.of(() -> endForces(bar.basicForce()));
      default -> response(words, bar.state, bar::deformation);
    };
  }

  /** The responses that both kinds of bar have. */
  Optional<Supplier<double[]>> response(
      List<String> words, UniaxialState state, DoubleSupplier elongation) {
    if (words.size() > 1 && words.get(0).equals("material")) {
      int skipped = !corotational && words.get(1).equals("1") ? 2 : 1;
      double length = ends.chord().length();
      return Spring.materialResponse(
          words.subList(skipped, words.size()), state, () -> elongation.getAsDouble() / length);
    }
    return switch (String.join(" ", words)) {
      case "axialForce", "basicForce", "basicForces" ->
          Optional.of(() -> new double[] {area * state.stress});
      case "defo", "deformation", "deformations", "basicDeformation", "basicDeformations" ->
          Optional.of(() -> new double[] {elongation.getAsDouble()});
      default -> Optional.empty();
    };
  }

  private double[] endForces(double tension) {
    double[] forces = new double[2 * ends.nodeFreedoms()];
    forces[0] = -tension;
    forces[ends.nodeFreedoms()] = tension;
    return forces;
  }
}
