package org.isoquake.structure;

import java.util.Optional;
import org.isoquake.law.ExtendedRubber;
import org.isoquake.law.GrantLaw;

/** A displacement beyond which a bearing's law still gives a force, but a doubtful one. */
public enum BearingRange {
  CALIBRATED("its calibrated range", "Its force there is an extrapolation."),
  ALREADY_SCRAGGED(
      "the range of its 'scragged_to'",
      "It does not scrag further, so it is too stiff there. Raise 'scragged_to'."),
  STIFFNESS_LEFT(
      "the range in which it keeps a stiffness",
      "Scragging has removed four fifths of its stiffness there, which rubber does not do. Give it"
          + " a 'permanent_stiffness'.");

  private final String description;
  private final String consequence;

  BearingRange(String description, String consequence) {
    this.description = description;
    this.consequence = consequence;
  }

  /** The range of a bearing, if it has one of this kind. */
  public Optional<Double> of(Bearing bearing) {
    Optional<ExtendedRubber> rubber =
        Optional.of(bearing.law())
            .filter(ExtendedRubber.class::isInstance)
            .map(ExtendedRubber.class::cast);
    return switch (this) {
      case CALIBRATED -> bearing.calibratedTo();
      case ALREADY_SCRAGGED -> rubber.flatMap(ExtendedRubber::grant).flatMap(GrantLaw::frozenRange);
      case STIFFNESS_LEFT ->
          rubber.flatMap(
              law -> law.grant().flatMap(grant -> grant.stiffRange(law.basicStiffness())));
    };
  }

  /** The warning that follows a subject such as "In 3 runs, a bearing moved". */
  public String warning(String subject, String displacement, String range) {
    return "%s to %s, beyond %s, which is %s. %s"
        .formatted(subject, displacement, description, range, consequence);
  }
}
