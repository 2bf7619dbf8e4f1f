package org.isoquake.structure;

/**
 * Like bearings of a shear model, under the constant weight that their layer carries.
 *
 * @param level the place of that layer
 */
public record BearingGroup(int level, Bearing bearing, double weight) {

  /** The weight on them all, or NaN if their law does not depend on it. */
  public double load() {
    return bearing.dependsOnLoad() ? bearing.load(weight) : Double.NaN;
  }

  /** The load on one over its buckling load, at a displacement; zero if it has none. */
  public double bucklingRatio(double displacement) {
    return bearing
        .law()
        .pad()
        .map(pad -> load() / bearing.count() / (pad.bucklingLoad() * pad.overlap(displacement)))
        .orElse(0.0);
  }

  /** The displacement from which it has failed, which may be infinite. */
  public double failsAt() {
    double stable = 0;
    double buckled = Math.min(bearing.capacity(), 100);
    if (bucklingRatio(buckled) < 1) {
      return bearing.capacity();
    }
    while (buckled - stable > 1e-9) {
      double middle = (stable + buckled) / 2;
      stable = bucklingRatio(middle) < 1 ? middle : stable;
      buckled = stable == middle ? buckled : middle;
    }
    return buckled;
  }
}
