package org.isoquake.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.calibration.data.TestData;
import org.isoquake.calibration.fit.Comparison;
import org.isoquake.law.Spring;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Units;
import org.isoquake.structure.BearingGroup;
import org.isoquake.workflow.calibration.ComparisonSection;
import org.isoquake.workflow.calibration.MeasuredTests;
import org.isoquake.workflow.model.bearing.BearingText;
import org.isoquake.workflow.setup.Setup;

/** Imposes measured tests on the median model's bearings. */
record BearingReplay(Setup setup, MeasuredTests tests) {
  /** Writes a report into a folder, and gives its findings and warnings as lines. */
  List<String> write(Path folder) throws IOException {
    Map<String, BearingGroup> specimens = BearingTests.specimens(setup);
    Units units = setup.vocabulary().units();
    Chapter chapter =
        new Chapter("Measured tests")
            .paragraph(
                "Each bearing starts at rest and at ambient temperature, and follows the measured"
                    + " displacements under a constant vertical load. Nothing is fitted, apart from"
                    + " the offset of the measured force.");
    List<Comparison> comparisons = new ArrayList<>();
    for (Map.Entry<String, BearingGroup> specimen : specimens.entrySet()) {
      BearingGroup group = specimen.getValue();
      double load =
          tests.load().orElse(group.bearing().load(group.weight()) / group.bearing().count());
      if (group.bearing().dependsOnLoad() && tests.load().isEmpty()) {
        chapter.warning(
            "%s was loaded with %s, as in the building. Give the load of the test with --load.",
            specimen.getKey(), units.write(load, Dimension.FORCE));
      }
      List<Spring> springs = group.bearing().law().springs(1, load);
      double failsAt =
          new BearingGroup(
                  group.level(), group.bearing().carrying(1), load * group.bearing().count())
              .failsAt();
      for (TestData table : tests.tables()) {
        Comparison test =
            MeasuredTests.refusing(() -> Comparison.of(table, tests.count().orElse(1), springs));
        String name = specimens.size() > 1 ? test.name() + " on " + specimen.getKey() : test.name();
        if (test.reach() >= failsAt) {
          chapter.warning(
              "%s: the study's bearing fails at %s, so its force beyond that displacement means"
                  + " nothing.",
              name, units.write(failsAt, Dimension.LENGTH));
        }
        if (group.bearing().dependsOnRate()
            && test.loops().filter(loops -> !loops.history().timed()).isPresent()) {
          chapter.warning(
              "%s: the test has no times, so the bearing was moved very slowly, without viscous"
                  + " force or heating.",
              name);
        }
        BearingText.beyondRange(specimen.getKey(), group.bearing(), test.reach(), units)
            .ifPresent(text -> chapter.warning("%s", text));
        comparisons.add(new Comparison(name, test.loops(), test.cycles()));
      }
    }
    ComparisonSection section = new ComparisonSection(comparisons, units);
    section.warnings().forEach(warning -> chapter.warning("%s", warning));
    section.addTo(chapter, "replay");
    tests.addTo(chapter);
    BearingTests.save(setup, chapter, folder);
    return Stream.concat(
            chapter.findings().stream(),
            chapter.warnings().stream().map(warning -> "Warning: " + warning))
        .toList();
  }
}
