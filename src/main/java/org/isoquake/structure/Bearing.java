package org.isoquake.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.Cycle;
import org.isoquake.law.Factors;
import org.isoquake.law.LaminatedPad;
import org.isoquake.law.Spring;
import org.isoquake.response.ResponseKind;

/**
 * A group of like bearings in an isolation layer, or one bearing of a frame.
 *
 * @param weightFraction the fraction of the layer's weight that the group carries, if not all
 * @param failureDisplacement where a bearing reaches its restrainer ring or ruptures, if the study
 *     gives that
 * @param calibratedTo the largest displacement in the tests to which its law was fitted
 */
public record Bearing(
    BearingLaw law,
    int count,
    Optional<Double> weightFraction,
    Optional<Double> failureDisplacement,
    Optional<Double> calibratedTo) {
  /** So many bearings, which carry the whole weight. */
  public Bearing(BearingLaw law, int count) {
    this(law, count, Optional.empty(), Optional.empty(), Optional.empty());
  }

  public Bearing carrying(double fraction) {
    return new Bearing(law, count, Optional.of(fraction), failureDisplacement, calibratedTo);
  }

  public Bearing failingAt(double displacement) {
    return new Bearing(law, count, weightFraction, Optional.of(displacement), calibratedTo);
  }

  /** With the range of its tests. */
  public Bearing testedTo(double displacement) {
    return new Bearing(law, count, weightFraction, failureDisplacement, Optional.of(displacement));
  }

  /** The same group with another law. */
  public Bearing with(BearingLaw other) {
    return new Bearing(other, count, weightFraction, failureDisplacement, calibratedTo);
  }

  /** With its properties at an upper or a lower bound. */
  public Bearing times(Factors by) {
    return with(law.times(by));
  }

  /** The load on the group, when the layer carries this weight. */
  public double load(double weight) {
    return weightFraction.orElse(1.0) * weight;
  }

  /** The springs of the whole group, when the layer carries this weight. */
  public List<Spring> springs(double weight) {
    return law.springs(count, load(weight));
  }

  /** Whether its horizontal force depends on the load that it carries. */
  public boolean dependsOnLoad() {
    return law.slides() || law.pad().isPresent();
  }

  /** Whether its force depends on the speed of its motion. */
  public boolean dependsOnRate() {
    double fast = Cycle.of(springs(1e6), 0.02, 1, 1).get(0).energy();
    return law.heats()
        || Math.abs(fast - Cycle.of(springs(1e6), 0.02, 1000, 1).get(0).energy())
            > 1e-6 * Math.abs(fast);
  }

  /** Its displacement capacity, which may be infinite. */
  public double capacity() {
    return failureDisplacement.isPresent() ? failureDisplacement.get() : law.capacity();
  }

  /** The tension at which it lifts off or cavitates, which may be infinite. */
  public double tensionCapacity() {
    return law.slides()
        ? 0
        : law.pad().map(LaminatedPad::cavitation).orElse(Double.POSITIVE_INFINITY);
  }

  /** The responses that tell how near it came to failure. */
  public List<ResponseKind> margins() {
    List<ResponseKind> kinds = new ArrayList<>();
    if (law.pad().isPresent()) {
      kinds.add(ResponseKind.BUCKLING_RATIO);
    }
    if (law.heats()) {
      kinds.add(ResponseKind.CORE_TEMPERATURE);
    }
    if (capacity() < Double.POSITIVE_INFINITY) {
      kinds.add(law.slides() ? ResponseKind.TRAVEL_USED : ResponseKind.RUPTURE_RATIO);
    }
    return kinds;
  }
}
