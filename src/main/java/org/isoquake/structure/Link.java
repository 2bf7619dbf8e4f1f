package org.isoquake.structure;

import java.util.List;

/** A level in mechanical terms: a mass, on springs and a dashpot in parallel. */
public record Link(double mass, List<Spring> springs, double dashpot) {
  /** One spring with the asymptotes of some that act side by side. */
  public static Spring bilinear(List<Spring> springs) {
    Link all = new Link(0, springs, 0);
    double strength = springs.stream().mapToDouble(Spring::characteristicStrength).sum();
    // Plain rubber has a trace of strength, for the sake of its law.
    return strength > 1e-6 * all.postYieldStiffness()
        ? new Spring.Bilinear(all.initialStiffness(), all.postYieldStiffness(), strength)
        : new Spring.Linear(all.initialStiffness());
  }

  public double initialStiffness() {
    return springs.stream().mapToDouble(Spring::initialStiffness).sum();
  }

  public double postYieldStiffness() {
    return springs.stream().mapToDouble(Spring::postYieldStiffness).sum();
  }
}
