package org.isoquake.engine.script.element.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.member.Gauge;
import org.isoquake.engine.script.element.member.Triad;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.structure.fem.Vector3;

/**
 * Springs between two nodes, whose shears are balanced by end moments.
 *
 * @param shearMoments the shares of the moments of the shears along local y and local z
 * @param pDeltaMoments the shares of the P-Delta moments of the drifts along local y and local z,
 *     whose remainders are shears; it is empty if the link has no P-Delta effect
 */
public record TwoNodeLink(
    Ends ends,
    Triad axes,
    List<DirectedLaw> laws,
    List<EndShares> shearMoments,
    List<EndShares> pDeltaMoments,
    double mass,
    boolean takesRayleigh)
    implements Behaviour {
  @Override
  public List<Part> parts(MemberLoad load) {
    SpringSet set = new SpringSet();
    List<Part> parts = new ArrayList<>();
    for (DirectedLaw directed : laws) {
      Gauge gauge = deformation(directed.direction());
      set.springs.add(
          new Spring(
              ends, gauge, directed.law(), 1, 1, (own, words) -> response(set, parts, words)));
    }
    parts.addAll(set.springs);
    if (!pDeltaMoments.isEmpty()) {
      law(0).ifPresent(axial -> parts.add(new LinkPDelta(this, axial)));
    }
    return List.copyOf(parts);
  }

  @Override
  public double massAtEachEnd() {
    return mass / 2;
  }

  Optional<UniaxialLaw> law(int direction) {
    return laws.stream()
        .filter(law -> law.direction() == direction)
        .map(DirectedLaw::law)
        .findAny();
  }

  /** The movement through which the axial force times the drift along local y (1) or z (2) acts. */
  Gauge overturning(int axis) {
    EndShares shares = pDeltaMoments.get(axis - 1);
    // OpenSees applies a shear or a moment only in a direction that has a material.
    double shear = law(axis).isPresent() ? 1 - shares.first() - shares.second() : 0;
    return Gauge.relative(axes, axis)
        .times(shear / ends.chord().length())
        .plus(law(6 - axis).isPresent() ? 1 : 0, shares.rotation(normal(axis)));
  }

  private Gauge deformation(int direction) {
    Gauge relative = Gauge.relative(axes, direction);
    return direction == 1 || direction == 2
        ? relative.plus(
            -ends.chord().length(), shearMoments.get(direction - 1).rotation(normal(direction)))
        : relative;
  }

  private Vector3 normal(int axis) {
    return axes.x().cross(axes.axis(axis));
  }

  private Optional<Supplier<double[]>> response(
      SpringSet set, List<Part> parts, List<String> words) {
    return switch (String.join(" ", words)) {
      case "localForce", "localForces" ->
          Optional.of(
              () -> IntStream.of(ends.freedoms()).mapToDouble(i -> localForce(parts, i)).toArray());
      case "basicDeformations", "basicDisplacement", "basicDisplacements" ->
          Optional.of(set::deformations);
      default -> set.response(words);
    };
  }

  private double localForce(List<Part> parts, int freedom) {
    Vector3 axis = axes.axis(freedom % 3);
    Gauge local =
        freedom % 6 < 3 ? Gauge.translation(freedom / 6, axis) : Gauge.rotation(freedom / 6, axis);
    return parts.stream()
        .mapToDouble(part -> Gauge.read(local.on(part.freedoms), part.force))
        .sum();
  }
}
