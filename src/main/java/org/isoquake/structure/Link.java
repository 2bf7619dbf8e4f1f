package org.isoquake.structure;

import java.util.List;
import org.isoquake.law.Spring;

/** A level in mechanical terms: a mass, on springs and a dashpot in parallel. */
public record Link(double mass, List<Spring> springs, double dashpot) {

  public double initialStiffness() {
    return springs.stream().mapToDouble(Spring::initialStiffness).sum();
  }

  public double postYieldStiffness() {
    return springs.stream().mapToDouble(Spring::postYieldStiffness).sum();
  }
}
