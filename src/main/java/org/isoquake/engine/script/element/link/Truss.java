package org.isoquake.engine.script.element.link;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.member.Gauge;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.structure.fem.Vector3;

/** A bar under small displacements, with lumped mass. */
public record Truss(
    Ends ends, double area, UniaxialLaw law, double massPerLength, boolean takesRayleigh)
    implements Behaviour {
  @Override
  public List<Part> parts(MemberLoad load) {
    double length = ends.chord().length();
    Vector3 axis = ends.chord().over(length);
    Gauge elongation = Gauge.translation(1, axis).plus(-1, Gauge.translation(0, axis));
    SpringSet set = new SpringSet();
    set.springs.add(new Spring(ends, elongation, law, area, length, words -> response(set, words)));
    return List.copyOf(set.springs);
  }

  @Override
  public double massAtEachEnd() {
    return massPerLength * ends.chord().length() / 2;
  }

  private Optional<Supplier<double[]>> response(SpringSet set, List<String> words) {
    Spring bar = set.springs.get(0);
    if (words.size() > 1 && words.get(0).equals("material")) {
      int skipped = words.get(1).equals("1") ? 2 : 1;
      return bar.materialResponse(words.subList(skipped, words.size()));
    }
    return switch (String.join(" ", words)) {
      case "axialForce", "basicForce", "basicForces" -> Optional.of(set::forces);
      case "defo", "deformation", "deformations", "basicDeformation", "basicDeformations" ->
          Optional.of(set::deformations);
      case "localForce", "localForces" -> Optional.of(() -> endForces(bar.basicForce()));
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
