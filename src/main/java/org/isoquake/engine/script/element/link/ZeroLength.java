package org.isoquake.engine.script.element.link;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.member.Gauge;
import org.isoquake.engine.script.element.member.Triad;

/** Springs between two nodes. A distance between the nodes gives their forces no moment. */
public record ZeroLength(Ends ends, Triad axes, List<DirectedLaw> laws, boolean takesRayleigh)
    implements Behaviour {
  @Override
  public List<Part> parts(MemberLoad load) {
    SpringSet set = new SpringSet();
    for (DirectedLaw directed : laws) {
      Gauge gauge = Gauge.relative(axes, directed.direction());
      set.springs.add(
          new Spring(ends, gauge, directed.law(), 1, 1, (own, words) -> response(set, words)));
    }
    return List.copyOf(set.springs);
  }

  private static Optional<Supplier<double[]>> response(SpringSet set, List<String> words) {
    return switch (String.join(" ", words)) {
      case "localForce", "localForces" -> Optional.of(set::forces);
      case "defo" -> Optional.of(set::deformations);
      default -> set.response(words);
    };
  }
}
