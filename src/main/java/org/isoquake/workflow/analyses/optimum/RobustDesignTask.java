package org.isoquake.workflow.analyses.optimum;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.number;
import static org.isoquake.input.Values.whole;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.optimum.FailureIntegral;
import org.isoquake.analysis.optimum.RobustDesign;
import org.isoquake.input.Section;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.vibration.PassageFormula;
import org.isoquake.vibration.VibrationException;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.RandomVibration;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** The design of the least mean failure probability. */
final class RobustDesignTask extends OptimumTask {
  private final PassageFormula formula;
  private final int samples;
  private final Map<String, Double> weights = new HashMap<>();

  RobustDesignTask(Section options, Setup setup) {
    super(options, setup);
    new Preconditions(options, setup).excitation().linearModel().limits();
    formula = options.get(FORMULA);
    samples = options.findEntry(SAMPLES).map(whole(100, 100_000)::read).orElse(1024);
    options
        .orDefaults(WEIGHTS)
        .forEach(
            (name, entry) -> {
              double weight = number(POSITIVE).read(entry);
              new Preconditions(entry, setup)
                  .limitsNamed(name)
                  .forEach(limit -> weights.put(limit.name(), weight));
            });
  }

  @Override
  ResultProvenance provenance() {
    return setup.space().size() == 0
        ? ResultProvenance.medianModel("optimisation")
        : ResultProvenance.overVariables("optimisation");
  }

  @Override
  Display objective() {
    return Display.PERCENT.named("mean failure probability");
  }

  @Override
  public double ownSeconds() {
    int size = setup.design().size();
    double solutions =
        2000.0 * size
            + (setup.space().size() == 0 ? 0 : samples * (40 + 2.0 * (size + 1) * (size + 2)));
    return solutions * 1.5e-6 * Math.pow(median().masses().length, 2);
  }

  @Override
  public Chapter run(Session session) {
    // A fault of every design is named here; the search would take it for a certain failure.
    integral(Variant.OWN).probabilities().at(List.of(setup.space().median()));
    RobustDesign found =
        RobustDesign.find(integral(Variant.OWN), setup.design(), samples, setup.seed());
    session.keep(List.of(found.optimum(), found));
    RobustDesignChapter writer =
        new RobustDesignChapter(
            found,
            setup,
            provenance(),
            objective(),
            formula.label(),
            setup.space().size() == 0 ? 0 : samples);
    Table table = adopt(found.optimum(), writer.chapter());
    Optional<RobustDesignChapter.Bare> bare = Optional.empty();
    List<Limit> kept = limits(Variant.BARE);
    if (!median().tunedMasses().isEmpty() && !kept.isEmpty() && bareIsDamped()) {
      FailureIntegral without = integral(Variant.BARE);
      double[] withDevice =
          Statistics.pick(
              found.estimate().modes(), kept.stream().mapToInt(setup.limits()::indexOf).toArray());
      FailureIntegral.Estimate estimate =
          without.estimate(
              found.optimum().design(), RobustDesign.CHECK_FACTOR * samples, setup.seed());
      bare = Optional.of(new RobustDesignChapter.Bare(kept, estimate, without.mean(withDevice)));
    }
    return writer.compare(table, bare);
  }

  private ShearBuilding median() {
    return setup.model().chain(setup.space().median()).orElseThrow();
  }

  /** Without damping of its own, the bare building has no stationary response. */
  private boolean bareIsDamped() {
    try {
      return setup.stationary(Variant.BARE, setup.space().median()).of(0).std() > 0;
    } catch (VibrationException undamped) {
      return false;
    }
  }

  private List<Limit> limits(Variant variant) {
    return setup.limits().stream()
        .filter(limit -> setup.responseNames(variant).contains(limit.response()))
        .toList();
  }

  private FailureIntegral integral(Variant variant) {
    List<Limit> limits = limits(variant);
    double[] shares =
        limits.stream().mapToDouble(limit -> weights.getOrDefault(limit.name(), 1.0)).toArray();
    return new FailureIntegral(
        new RandomVibration(setup, variant).firstPassage(limits, formula), shares, setup.space());
  }
}
