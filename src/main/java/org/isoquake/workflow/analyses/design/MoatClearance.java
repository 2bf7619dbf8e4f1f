package org.isoquake.workflow.analyses.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isoquake.probability.Estimate;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.response.ResponseKind;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/**
 * The design displacement, which is the clearance that the moat must give.
 *
 * @param levels with the most severe last
 */
record MoatClearance(Setup setup, List<CheckedLevel> levels) {
  void addTo(Chapter chapter) {
    if (!setup.median().isolated()) {
      return;
    }
    Vocabulary words = setup.vocabulary();
    Display length = words.units().display("", Dimension.LENGTH);
    Table table =
        chapter.summaryFile(
            "design-moat", "level required_clearance largest case clearance runs_with_impact");
    Optional<Double> gap = setup.median().moatGap();
    for (CheckedLevel level : levels) {
      Envelope envelope = level.envelope(ResponseKind.ISOLATOR_DISPLACEMENT.word()).orElseThrow();
      int impacts =
          level
              .envelope(ResponseKind.MOAT_FORCE.word())
              .map(
                  force ->
                      (int) Arrays.stream(force.all().values()).filter(peak -> peak > 0).count())
              .orElse(0);
      String governing = DesignCheckChapter.name(envelope.governing().variant());
      // A wall that is struck holds the building back, so the displacement no longer tells how much
      // room it needs.
      table.add(
          level.level().name(),
          impacts > 0 ? Double.NaN : envelope.demand().value(),
          envelope.largest(),
          governing,
          gap.orElse(Double.NaN),
          impacts);
      if (impacts > 0) {
        chapter.alarm(
            "In %s of the design check %s, the building strikes the moat wall, which shortens its"
                + " displacement. To find the required clearance, run the design check without the"
                + " 'moat'.",
            Words.count(impacts, "run"), words.where(level.level()));
      }
      if (level.equals(levels.get(levels.size() - 1))) {
        String text =
            envelope.demand() instanceof Estimate.Unknown
                ? "unknown, because not every run completed ("
                    + length.write(envelope.demand(), 3)
                    + ")."
                : length.write(envelope.demand().value())
                    + (setup.levels().size() > 1 ? " at " + words.name(level.level()) : "")
                    + " ("
                    + governing
                    + ")"
                    + (impacts > 0
                        ? ", shortened by impacts on the moat wall."
                        : setup.median().withShiftedMass(0, 0).isPresent()
                            ? ", which is the required moat clearance."
                            : ", which is the required moat clearance without accidental torsion.")
                    + (level.statistic() == RecordStatistic.MEAN
                            && setup.seismicInput().suite(level.level()).size() > 1
                        ? " The largest single run reaches "
                            + length.write(envelope.largest())
                            + "."
                        : "");
        chapter
            .finding("The design displacement is %s", text)
            .lead(
                Topic.DISPLACEMENT,
                EvidenceRank.DESIGN_CHECK,
                DesignCheckChapter.CHECK,
                "%s",
                text);
      }
    }
    chapter.paragraph(
        "The design displacement is the demand for the isolator displacement at the most severe"
            + " intensity level. It includes no margin, and no allowance for a slab that extends"
            + " beyond the bearings.%s",
        setup.median().directions() > 1
            ? " In each run it is the resultant of x and y at the bearing where that is largest."
                + " That bearing differs from run to run, so the mean can exceed the mean of"
                + " every single bearing."
            : "");
  }
}
