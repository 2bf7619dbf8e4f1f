package org.isoquake.workflow.analyses.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.loss.ComponentGroup;
import org.isoquake.analysis.loss.DamageState;
import org.isoquake.analysis.loss.HazardIntegral;
import org.isoquake.analysis.loss.LossModel;
import org.isoquake.analysis.loss.RepairTime;
import org.isoquake.analysis.loss.Replicated;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;

/** What a loss analysis reports beyond loss ratios: its groups, repair times and benefit. */
final class Consequences {
  private static final Display DAYS = Display.in("days", "repair time");

  static final Keys KEYS = new Keys(BenefitCost.KEYS);
  private static final Key<Double> REPLACEMENT_TIME =
      KEYS.optional(
          "replacement_time",
          Values.quantity("days", ComponentsReader.TIME),
          "The time to replace the building; by default, that of repairing the heaviest damage");

  private final Setup setup;
  private final LossModel model;
  private final String source;
  private final Optional<RepairTime> time;
  private final Optional<BenefitCost> benefit;

  Consequences(Section options, Setup setup, LossModel model, boolean compared, boolean hazard) {
    this.setup = setup;
    this.model = model;
    source = ComponentsReader.source(options);
    time =
        model.groups().stream().anyMatch(RepairTime::known)
            ? Optional.of(
                new RepairTime(
                    model,
                    options.find(REPLACEMENT_TIME).orElse(RepairTime.longest(model.groups()))))
            : Optional.empty();
    if (time.isEmpty() && options.has(REPLACEMENT_TIME)) {
      options
          .entry(REPLACEMENT_TIME)
          .problem("'replacement_time' needs a group whose damage states have a 'repair_time'.");
    }
    // An alternative system may itself have a fixed base, and then has no benefit.
    benefit = BenefitCost.read(options, compared || setup.inheritance().isPresent(), hazard);
  }

  /** The study's own model is the first of the results. */
  void write(
      Chapter chapter, Table table, List<ModelLoss> results, Optional<HazardIntegral> integral) {
    if (benefit.isPresent() && integral.isPresent() && results.size() > 1) {
      benefit.get().write(chapter, table, results.get(0), results.get(1), integral.get());
      if (setup.inheritance().isPresent()) {
        chapter.warning(
            "The benefit-cost ratio of every system uses the study's 'isolation_cost'. Compare"
                + " systems of different cost by their break-even costs.");
      }
    }
    time.ifPresentOrElse(
        rule -> writeTimes(chapter, table, rule, results, integral),
        () -> chapter.paragraph("No repair time is given, because no group has a 'repair_time'."));
    listGroups(chapter);

    PelicunExport.write(
        chapter, setup.median().directions(), levels(), results.get(0).demands().byLevel());
  }

  private List<String> levels() {
    return setup.levels().stream().map(IntensityLevel::name).toList();
  }

  private void writeTimes(
      Chapter chapter,
      Table table,
      RepairTime rule,
      List<ModelLoss> results,
      Optional<HazardIntegral> integral) {
    List<List<Replicated>> times =
        results.stream().map(result -> result.demands().replicated(rule::of)).toList();
    Table shown =
        chapter.show(
            "loss",
            "The mean repair time in days, with its 95% interval",
            "Level",
            results.stream().map(result -> Words.capitalised(result.label())).toList());
    int levels = setup.levels().size();
    for (int level = 0; level < levels + (integral.isPresent() ? 1 : 0); level++) {
      boolean annual = level == levels;
      List<String> cells = new ArrayList<>();
      for (int m = 0; m < results.size(); m++) {
        Estimate mean =
            (annual ? integral.orElseThrow().annual(times.get(m)) : times.get(m).get(level))
                .estimate();
        table.add(
            results.get(m).label(),
            annual ? "" : levels().get(level),
            annual ? "expected_annual_repair_time" : "mean_repair_time",
            mean.value(),
            Table.cells(mean.interval()));
        cells.add(new Display("", "", DAYS.size()).write(mean, 3) + DAYS.around(mean.interval()));
      }
      shown.add(annual ? "Expected per year" : levels().get(level), cells);
    }
    List<String> untimed =
        model.groups().stream()
            .filter(group -> !RepairTime.known(group))
            .map(ComponentGroup::name)
            .toList();
    chapter.paragraph(
        "Groups and storeys are repaired one after another, and each storey takes an equal share of"
            + " a damage state's time. Replacing the building takes %s. Delays before the work"
            + " starts are not counted.%s",
        DAYS.write(rule.replacement()),
        untimed.isEmpty()
            ? ""
            : " No time is counted for " + Words.list(untimed) + ", for want of repair times.");
  }

  private void listGroups(Chapter chapter) {
    Table shown =
        chapter.show(
            "",
            "The component groups that were used. " + source,
            "Group | Share of value | Damage state | Median | Dispersion | Repair cost | Repair"
                + " time");
    chapter.folded();
    for (ComponentGroup group : model.groups()) {
      boolean drift = group.response() == ComponentGroup.Driver.DRIFT;
      for (int i = 0; i < group.states().size(); i++) {
        DamageState state = group.states().get(i);
        shown.add(
            group.name(),
            Display.PERCENT.write(group.fraction()),
            i + 1,
            drift
                ? Display.PERCENT.write(state.median()) + " drift"
                : Display.ACCELERATION.write(state.median()),
            Words.number(state.dispersion()),
            Display.PERCENT.write(state.repair()),
            RepairTime.known(group) ? DAYS.write(state.repairTime()) : "none");
      }
    }
  }
}
