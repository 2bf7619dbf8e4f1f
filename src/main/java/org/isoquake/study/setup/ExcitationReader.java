package org.isoquake.study.setup;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Formula;
import org.isoquake.study.file.Section;
import org.isoquake.vibration.Excitation;

/** Reads {@code excitation}. */
final class ExcitationReader {
  private ExcitationReader() {}

  static Optional<Function<Point, Excitation>> read(Entry entry) {
    return entry
        .section()
        .byKind(
            "type",
            Map.of(
                "white-noise",
                section -> read(section, 0),
                "kanai-tajimi",
                section -> read(section, 1),
                "clough-penzien",
                section -> read(section, 2)));
  }

  private static Function<Point, Excitation> read(Section section, int filters) {
    Formula duration = section.required("duration").formula(Dimension.TIME, Bound.POSITIVE);
    Optional<Function<Point, Excitation.Filter>> soil =
        filters > 0 ? Optional.of(filter(section, "ground")) : Optional.empty();
    Optional<Function<Point, Excitation.Filter>> highPass =
        filters > 1 ? Optional.of(filter(section, "filter")) : Optional.empty();
    Optional<Formula> rms =
        soil.flatMap(present -> section.optional("rms"))
            .map(entry -> entry.formula(Dimension.ACCELERATION, Bound.POSITIVE));
    Formula intensity =
        rms.isPresent()
            ? Formula.of(1)
            : section
                .required("intensity")
                .formula(new Dimension(0, 2, -3), Bound.POSITIVE, "cm2/s3");
    return point -> {
      Excitation excitation =
          new Excitation(
              intensity.at(point),
              soil.map(filter -> filter.apply(point)),
              highPass.map(filter -> filter.apply(point)),
              duration.at(point));
      return rms.map(value -> excitation.withRms(value.at(point))).orElse(excitation);
    };
  }

  private static Function<Point, Excitation.Filter> filter(Section section, String prefix) {
    Formula frequency =
        section.required(prefix + "_frequency").formula(Dimension.FREQUENCY, Bound.POSITIVE);
    Formula damping = section.required(prefix + "_damping").formula(Dimension.NONE, Bound.POSITIVE);
    return point -> new Excitation.Filter(frequency.at(point), damping.at(point));
  }
}
