package org.isoquake.workflow.analyses.stripes;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/** The extreme displacement and axial forces of each bearing of a frame. */
record BearingExtremes(Chapter chapter, Setup setup, Vocabulary words) {
  /**
   * With bounds, the page shows the extremes over all sets of properties, because the nominal ones
   * alone would understate them.
   */
  void add(List<StripePeaks> all) {
    List<StripePeaks> isolated =
        all.stream()
            .filter(
                readings ->
                    !readings.ofKind(ResponseKind.BEARING_TENSION).isEmpty()
                        && !readings.runs().isEmpty())
            .toList();
    if (isolated.isEmpty()) {
      return;
    }
    List<StripePeaks> nominal =
        isolated.stream().filter(readings -> readings.variant().equals(Variant.OWN)).toList();
    List<StripePeaks> joined =
        isolated.stream()
            .collect(
                Collectors.groupingBy(StripePeaks::level, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(
                sets ->
                    new StripePeaks(
                        Variant.OWN,
                        sets.get(0).level(),
                        sets.get(0).demands(),
                        sets.stream().flatMap(set -> set.runs().stream()).toList()))
            .toList();
    save("bearings", nominal);
    if (!setup.bounds().isEmpty()) {
      save("bounds-bearings", joined);
    }
    show(
        Collections.max(
            joined, Comparator.comparingDouble(readings -> readings.level().intensity())));
    joined.forEach(this::warnOfUplift);
  }

  private void save(String name, List<StripePeaks> levels) {
    Table table =
        chapter.file(
            name,
            "level bearing displacement shear_strain least_axial_force greatest_axial_force uplift"
                + " runs_with_uplift runs");
    for (StripePeaks readings : levels) {
      for (Demand tension : readings.ofKind(ResponseKind.BEARING_TENSION)) {
        long uplifts = readings.uplifts(tension);
        table.add(
            readings.level().name(),
            tension.number(),
            readings.worst(ResponseKind.BEARING_DISPLACEMENT, tension),
            readings.worst(ResponseKind.SHEAR_STRAIN, tension),
            0 - readings.largest(tension),
            readings.worst(ResponseKind.BEARING_COMPRESSION, tension),
            uplifts > 0,
            uplifts,
            readings.runs().size());
      }
    }
  }

  private void show(StripePeaks readings) {
    Display length = words.units().display("displacement", Dimension.LENGTH);
    Display force = words.units().display("minimum axial force", Dimension.FORCE);
    boolean bounded = !setup.bounds().isEmpty();
    Table shown =
        chapter.show(
            bounded ? "bounds-bearings" : "bearings",
            "The extreme values of each bearing over the completed runs "
                + words.where(readings.level())
                + (bounded ? ", with the lower-bound, nominal and upper-bound properties" : "")
                + ". Compression is positive.",
            List.of(
                "Bearing",
                length.heading(),
                "Shear strain (%)",
                force.heading(),
                force.withUnit("Maximum axial force"),
                "Uplift"));
    for (Demand tension : readings.ofKind(ResponseKind.BEARING_TENSION)) {
      long uplifts = readings.uplifts(tension);
      shown.add(
          tension.number(),
          length.of(readings.worst(ResponseKind.BEARING_DISPLACEMENT, tension)),
          100 * readings.worst(ResponseKind.SHEAR_STRAIN, tension),
          force.of(0 - readings.largest(tension)),
          force.of(readings.worst(ResponseKind.BEARING_COMPRESSION, tension)),
          uplifts > 0 ? "in " + Words.count(uplifts, "run") : "no");
    }
  }

  private void warnOfUplift(StripePeaks readings) {
    List<Demand> uplifted =
        readings.ofKind(ResponseKind.BEARING_TENSION).stream()
            .filter(tension -> readings.uplifts(tension) > 0)
            .toList();
    if (uplifted.isEmpty()) {
      return;
    }
    List<String> lifted =
        uplifted.stream().map(tension -> Integer.toString(tension.number())).toList();
    boolean overstated =
        uplifted.stream()
            .anyMatch(demand -> setup.model().linearInTension(setup.space().median(), demand));
    boolean lands =
        uplifted.stream().anyMatch(demand -> setup.model().lifts(setup.space().median(), demand));
    chapter.warning(
        "Uplift%s: the median model's %s all compression.%s%s",
        words.at(readings.level()),
        lifted.size() > 1
            ? "bearings " + Words.list(lifted) + " lose"
            : "bearing " + lifted.get(0) + " loses",
        overstated
            ? " A bearing without a 'geometry' is modelled as equally stiff in tension and in"
                + " compression, but real rubber cavitates."
            : "",
        lands
            ? " The peak force when a sliding bearing regains contact depends on the"
                + " 'time_step'."
            : "");
  }
}
