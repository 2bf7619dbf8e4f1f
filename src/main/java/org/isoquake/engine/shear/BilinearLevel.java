package org.isoquake.engine.shear;

import java.util.Arrays;
import java.util.List;
import org.isoquake.law.Spring;

/**
 * The bilinear springs of one level, each as a linear spring beside an elastic, perfectly plastic
 * one. Their state is brought up to date only when one of them changes branch. Until then the
 * kernel needs only their stiffness, and the range of deformation in which it holds.
 */
final class BilinearLevel {
  private final double postYieldStiffness;
  private final double[] stiffness;
  private final double[] strength;
  // While a spring is elastic, the deformation at which its plastic part has no force.
  private final double[] neutral;
  // -1 or 1 while yielding, and 0 while elastic.
  private final int[] branch;
  private final int[] trial;
  private boolean disturbed;
  private double start;
  private double tangent;
  private double offset;
  private double least;
  private double greatest;
  private int direction;

  BilinearLevel(List<Spring> springs) {
    int count = 0;
    double linear = 0;
    double[] stiffnesses = new double[springs.size()];
    strength = new double[springs.size()];
    for (Spring spring : springs) {
      linear += spring.bilinear() ? spring.postYieldStiffness() : 0;
      if (spring.bilinear() && spring.yields()) {
        stiffnesses[count] = spring.initialStiffness() - spring.postYieldStiffness();
        strength[count++] = spring.characteristicStrength();
      }
    }
    postYieldStiffness = linear;
    stiffness = Arrays.copyOf(stiffnesses, count);
    neutral = new double[count];
    branch = new int[count];
    trial = new int[count];
    summarise();
  }

  /** Finds the branches for a step between two deformations. True if they are not those assumed. */
  boolean tryStep(double from, double to) {
    if (!disturbed && to >= least && to <= greatest && direction * (to - from) >= 0) {
      return false;
    }
    boolean changed = false;
    disturbed = true;
    start = from;
    tangent = postYieldStiffness;
    offset = 0;
    for (int s = 0; s < stiffness.length; s++) {
      double force = forceAtStart(s);
      double elastic = force + stiffness[s] * (to - from);
      int next = elastic > strength[s] ? 1 : elastic < -strength[s] ? -1 : 0;
      changed |= next != trial[s];
      trial[s] = next;
      if (next == 0) {
        tangent += stiffness[s];
      } else {
        offset += next * strength[s] - force;
      }
    }
    return changed;
  }

  /** Accepts the branches that were last tried. True if the range may have moved. */
  boolean commit(double deformation) {
    if (!disturbed) {
      return false;
    }
    for (int s = 0; s < stiffness.length; s++) {
      if (branch[s] != 0) {
        neutral[s] = start - forceAtStart(s) / stiffness[s];
      }
      branch[s] = trial[s];
    }
    disturbed = false;
    offset = 0;
    summarise();
    // Rounding must not leave the deformation itself outside the range.
    least = Math.min(least, deformation);
    greatest = Math.max(greatest, deformation);
    return true;
  }

  double tangent() {
    return tangent;
  }

  /** The change of force over the step, beyond what the tangent gives. */
  double offset() {
    return offset;
  }

  double least() {
    return least;
  }

  double greatest() {
    return greatest;
  }

  /** The way that the level must keep moving for its yielding springs to go on, or 0. */
  int direction() {
    return direction;
  }

  private double forceAtStart(int spring) {
    return branch[spring] == 0
        ? stiffness[spring] * (start - neutral[spring])
        : branch[spring] * strength[spring];
  }

  private void summarise() {
    tangent = postYieldStiffness;
    least = Double.NEGATIVE_INFINITY;
    greatest = Double.POSITIVE_INFINITY;
    direction = 0;
    for (int s = 0; s < stiffness.length; s++) {
      if (branch[s] == 0) {
        double reach = strength[s] / stiffness[s];
        tangent += stiffness[s];
        least = Math.max(least, neutral[s] - reach);
        greatest = Math.min(greatest, neutral[s] + reach);
      } else {
        direction = branch[s];
      }
    }
  }
}
