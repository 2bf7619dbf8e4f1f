package org.isoquake.workflow.sizing;

import java.nio.file.Path;
import java.util.Optional;
import org.isoquake.design.SizingTarget;
import org.isoquake.study.file.StudyException;

/**
 * The options of {@code isoquake size}, in SI.
 *
 * @param stiffnessRatio K1 / Kd of lead-rubber bearings
 * @param count of a shear model's bearings
 * @param pressure the largest pressure on a bearing under gravity load
 */
public record SizingRequest(
    Optional<BearingType> type,
    SizingTarget target,
    Optional<Double> stiffnessRatio,
    Optional<Integer> count,
    Optional<Path> catalogue,
    Optional<Double> pressure) {
  /** The bearings that can be sized. */
  public enum BearingType {
    LEAD_RUBBER,
    FRICTION_PENDULUM
  }

  /** Refuses options that contradict each other, or that leave the design open. */
  public SizingRequest {
    if (catalogue.isEmpty() && type.isEmpty()) {
      throw new StudyException(
          "Give --type lead-rubber or --type friction-pendulum, or a supplier's table with"
              + " --catalogue.");
    }
    if (catalogue.isEmpty() && target.displacement().isEmpty() && target.conditions() < 2) {
      throw new StudyException(
          "Give a target: --period with --damping, or --displacement alone or with one of those"
              + " two.");
    }
    if (catalogue.isEmpty() && target.conditions() == 3) {
      throw new StudyException(
          "Any two of --period, --damping and --displacement determine the third. Leave one out.");
    }
    if (type.equals(Optional.of(BearingType.FRICTION_PENDULUM)) && stiffnessRatio.isPresent()) {
      throw new StudyException(
          "--stiffness-ratio applies only to lead-rubber bearings. Leave it out.");
    }
    if (type.equals(Optional.of(BearingType.FRICTION_PENDULUM))
        && catalogue.isEmpty()
        && (pressure.isPresent() || count.isPresent())) {
      throw new StudyException(
          "The radius and the friction of pendulums do not depend on --count or --pressure. Leave"
              + " these out.");
    }
  }

  double ratio() {
    return stiffnessRatio.orElse(10.0);
  }

  /** A pendulum's diameter is not that of its slider, so the default is only for rubber. */
  double pressureLimit(boolean sliding) {
    return pressure.orElse(sliding ? Double.POSITIVE_INFINITY : 12e6);
  }
}
