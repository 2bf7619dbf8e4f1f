package org.isoquake.workflow.analyses.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.probability.Estimate;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/**
 * What isolation does to the base shear, the drift and the floor acceleration.
 *
 * @param design all the cases of the design check
 * @param nominal the building with nominal properties and no accidental eccentricity
 */
record IsolationEffect(
    Setup setup, CheckedLevel design, CheckedLevel nominal, CheckedLevel fixedBase) {
  void addTo(Chapter chapter) {
    Vocabulary words = setup.vocabulary();
    Table table =
        chapter.summaryFile(
            "design-isolation", "level response fixed_base nominal governing ratio");
    Table shown =
        chapter.show(
            "design-isolation",
            "The effect of isolation "
                + words.where(design.level())
                + ". The fixed-base counterpart has the same storeys, and no accidental"
                + " eccentricity. It has not been designed for these records.",
            "Response | Fixed-base | Isolated, nominal | Isolated, governing case | Governing /"
                + " fixed-base");
    Map<String, Display> responses = new LinkedHashMap<>();
    responses.put("base_shear", words.units().display("base shear", Dimension.FORCE));
    responses.put("max_drift", Display.PERCENT.named("drift"));
    responses.put("floor_acceleration", Display.ACCELERATION.named("floor acceleration"));
    List<String> changes = new ArrayList<>();
    responses.forEach(
        (response, unit) -> {
          List<Estimate> demands =
              Stream.of(fixedBase, nominal, design)
                  .flatMap(runs -> runs.envelope(response).stream())
                  .map(Envelope::demand)
                  .toList();
          // A script without supports has no base shear.
          if (demands.size() == 3) {
            double ratio = demands.get(2).value() / demands.get(0).value();
            table.add(
                design.level().name(),
                response,
                demands.stream().map(Estimate::value).toList(),
                ratio);
            shown.add(
                Words.capitalised(unit.label()),
                demands.stream().map(demand -> unit.write(demand, 3)).toList(),
                ratio);
            changes.add(
                unit.label()
                    + " "
                    + unit.write(demands.get(2), 3)
                    + (Double.isNaN(ratio)
                        ? ""
                        : " ("
                            + (ratio > 1 ? "+" : "−")
                            + Math.round(100 * Math.abs(ratio - 1))
                            + "%)"));
          }
        });
    Estimate isolated = design.endings().demand();
    Estimate fixed = fixedBase.endings().demand();
    Function<Estimate, String> lacking = unknown -> Display.plain("").write(unknown, 3);
    String text =
        isolated instanceof Estimate.Unknown
            ? "unknown, because not every run of the isolated building completed ("
                + lacking.apply(isolated)
                + ")."
            : Words.list(changes)
                + (fixed instanceof Estimate.Unknown
                    ? ". The fixed-base counterpart has no demand to compare, because not every run"
                        + " completed ("
                        + lacking.apply(fixed)
                        + ")."
                    : ", compared with a fixed base.");
    chapter.lead(Topic.ISOLATION, EvidenceRank.DESIGN_CHECK, DesignCheckChapter.CHECK, "%s", text);
  }
}
