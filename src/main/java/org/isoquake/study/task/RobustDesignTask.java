package org.isoquake.study.task;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.optimum.FailureIntegral;
import org.isoquake.analysis.optimum.RobustDesign;
import org.isoquake.probability.Statistics;
import org.isoquake.report.chapter.OptimumTable;
import org.isoquake.report.chapter.RobustDesignChapter;
import org.isoquake.structure.Response;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;
import org.isoquake.vibration.PassageFormula;
import org.isoquake.vibration.VibrationException;

/** {@code analyses: optimum}, of the mean failure probability. */
final class RobustDesignTask extends OptimumTask {
  private final PassageFormula formula;
  private final int samples;
  private final Map<String, Double> weights = new HashMap<>();

  RobustDesignTask(Section options, Setup setup, boolean spelt) {
    super(options, setup);
    if (spelt && !setup.excited() && setup.file().root().complete()) {
      options
          .entry()
          .problem(
              "A mean failure probability needs an 'excitation'. Add one, or minimise a response.");
    }
    Tasks.requireLinear(options.entry(), setup);
    Tasks.requireLimits(options.entry(), setup);
    formula =
        options
            .optional("first_passage")
            .flatMap(entry -> entry.choice(PassageFormula.class))
            .orElse(PassageFormula.TAFLANIDIS_BECK);
    samples = options.optional("samples").map(entry -> entry.integer(100, 100_000)).orElse(1024);
    options
        .optional("weights")
        .map(Entry::named)
        .orElse(Map.of())
        .forEach(
            (name, entry) -> {
              double weight = entry.number(Bound.POSITIVE);
              Tasks.limitsNamed(name, entry, setup)
                  .forEach(limit -> weights.put(limit.name(), weight));
            });
  }

  @Override
  public double ownSeconds() {
    int size = setup.design().size();
    double solutions =
        2000.0 * size
            + (setup.space().size() == 0 ? 0 : samples * (40 + 2.0 * (size + 1) * (size + 2)));
    return solutions
        * 1.5e-6
        * Math.pow(((ShearBuilding) setup.median().orElseThrow()).masses().length, 2);
  }

  @Override
  public Product run(Session session) {
    // A fault of every design is named here; the search would take it for a certain failure.
    integral(Variant.OWN).chances().at(List.of(setup.space().median()));
    RobustDesign found =
        RobustDesign.find(integral(Variant.OWN), setup.design(), samples, setup.seed());
    OptimumTable table = adopt(found.optimum());
    Optional<RobustDesignChapter.Bare> bare = Optional.empty();
    ShearBuilding median = (ShearBuilding) setup.median().orElseThrow();
    // Without damping of its own, the bare building has no stationary response.
    if (!median.tunedMasses().isEmpty()
        && !limits(Variant.BARE).isEmpty()
        && stationary(Variant.BARE)) {
      List<Limit> kept = limits(Variant.BARE);
      FailureIntegral without = integral(Variant.BARE);
      double[] withDevice =
          Statistics.pick(
              found.estimate().modes(), kept.stream().mapToInt(setup.limits()::indexOf).toArray());
      bare =
          Optional.of(
              new RobustDesignChapter.Bare(
                  kept,
                  without.estimate(
                      found.optimum().design(), RobustDesign.CHECK_FACTOR * samples, setup.seed()),
                  without.mean(withDevice)));
    }
    return new Product(
        new RobustDesignChapter(found, setup.limits(), bare, setup.vocabulary())
            .of(table, formula.label(), setup.space().size() == 0 ? 0 : samples),
        List.of(found.optimum(), found));
  }

  private boolean stationary(Variant variant) {
    try {
      return setup.stationary(variant, setup.space().median()).of(0).std() > 0;
    } catch (VibrationException undamped) {
      return false;
    }
  }

  private List<Limit> limits(Variant variant) {
    List<String> known = setup.responses(variant).stream().map(Response::name).toList();
    return setup.limits().stream().filter(limit -> known.contains(limit.response())).toList();
  }

  private FailureIntegral integral(Variant variant) {
    List<Limit> limits = limits(variant);
    return new FailureIntegral(
        Source.firstPassage(setup, variant, limits, formula),
        limits.stream().mapToDouble(limit -> weights.getOrDefault(limit.name(), 1.0)).toArray(),
        setup.space());
  }
}
