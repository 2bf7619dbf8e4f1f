package org.isoquake.shaking;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;

/**
 * A recorded motion that a study names, with what is known of it.
 *
 * @param origin the same for the components of one recording
 * @param scale the factor that the study or its catalogue gives it
 * @param parts the components that it was paired of, if it is a pair
 */
record Candidate(
    Recording recording,
    Catalogue.Item about,
    String origin,
    Optional<Double> scale,
    List<Candidate> parts) {
  GroundMotion motion() {
    return recording.first();
  }

  /** The pair of this along x and another along y. */
  Candidate with(Candidate across) {
    if (scale.isPresent() && across.scale.isPresent() && !scale.equals(across.scale)) {
      Recording scaled =
          new Recording(
              across.recording.name(), across.motion().scaled(across.scale.get() / scale.get()));
      return new Candidate(
          Recording.pair(recording, scaled), about, origin, scale, List.of(this, across));
    }
    return new Candidate(
        Recording.pair(recording, across.recording),
        about,
        origin,
        scale.or(() -> across.scale),
        List.of(this, across));
  }

  Candidate changed(UnaryOperator<Recording> change) {
    return new Candidate(
        change.apply(recording),
        about,
        origin,
        scale,
        parts.stream().map(part -> part.changed(change)).toList());
  }

  Candidate scaledBy(double factor) {
    return new Candidate(
        recording,
        about,
        origin,
        Optional.of(factor),
        parts.stream().map(part -> part.scaledBy(factor)).toList());
  }
}
