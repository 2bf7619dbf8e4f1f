package org.isoquake.study.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.engine.builtin.LinearRuns;
import org.isoquake.motion.Arias;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.LittlewoodPaley;
import org.isoquake.motion.LocalSpectra;
import org.isoquake.motion.MotionSimulator;
import org.isoquake.motion.Recording;
import org.isoquake.motion.Suite;
import org.isoquake.report.chapter.NonstationaryChapter;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;
import org.isoquake.text.Words;
import org.isoquake.vibration.Evolutionary;
import org.isoquake.vibration.Moments;
import org.isoquake.vibration.Nonstationary;
import org.isoquake.vibration.SurvivalFormula;

/** {@code analyses: nonstationary}. */
final class NonstationaryTask implements Task {
  private final Setup setup;
  private final LittlewoodPaley transform;
  private final int pairs;
  // Without levels, the records are taken as they are.
  private final Optional<IntensityLevel> level;

  NonstationaryTask(Section options, Setup setup) {
    this.setup = setup;
    Entry asker = options.entry();
    transform =
        new LittlewoodPaley(
            options.optional("bands_per_octave").map(entry -> entry.integer(1, 16)).orElse(4));
    pairs =
        (options.optional("motions").map(entry -> entry.integer(100, 1_000_000)).orElse(2000) + 1)
            / 2;
    level =
        Tasks.requireRecords(asker, setup)
                && (setup.hasLevels() || options.optional("level").isPresent())
            ? Source.level(options, setup)
            : Optional.empty();
    Tasks.requireLinear(asker, setup);
    Tasks.requireLimits(asker, setup);
    if (setup.limits().stream().anyMatch(limit -> limit.response().startsWith("residual"))) {
      asker.problem("A first passage is not defined for a residual. Remove that limit.");
    }
    Tasks.requireFreeSystemName(asker, setup);
  }

  @Override
  public String name() {
    return "the non-stationary analysis";
  }

  @Override
  public Product run(Session session) {
    ShearBuilding building = (ShearBuilding) setup.median().orElseThrow();
    Suite suite = setup.suite();
    List<GroundMotion> records =
        IntStream.range(0, suite.size())
            .mapToObj(
                r ->
                    suite
                        .recordings()
                        .get(r)
                        .first()
                        .scaled(level.map(own -> suite.scale(r, own.intensity())).orElse(1.0)))
            .toList();
    LocalSpectra ground = transform.spectra(records);
    List<Ensemble.Barrier> barriers =
        setup.limits().stream()
            .flatMap(
                limit ->
                    setup.response(Variant.OWN, limit.response()).gauges().stream()
                        .map(gauge -> new Ensemble.Barrier(limit.name(), gauge, limit.value())))
            .toList();
    // The first gauges are the levels' deformations.
    List<Integer> gauges =
        Stream.concat(
                IntStream.range(0, building.levels().size()).boxed(),
                barriers.stream().map(Ensemble.Barrier::gauge))
            .distinct()
            .toList();
    Evolutionary theory = new Evolutionary(building, ground);
    Moments[][] moments = theory.moments(gauges);
    double[] times = theory.times();
    MotionSimulator simulator = new MotionSimulator(ground, setup.seed());
    List<GroundMotion> alike =
        records.stream().map(motion -> motion.resampled(ground.timeStep(), ground.size())).toList();
    LinearRuns runs =
        new LinearRuns(
            new Run(
                building,
                new Recording("", alike.get(0)),
                1,
                new Settings(setup.settings().timeStep(), 1, 0)),
            gauges);
    Ensemble simulated = new Ensemble(runs, times, gauges, barriers);
    Arias energy = ground.arias();
    simulated.simulate(simulator, pairs, energy);
    Ensemble recorded = new Ensemble(runs, times, gauges, barriers);
    recorded.shake(alike);

    List<Gauge> all = building.gauges();
    List<Nonstationary.Survival> survivals = new ArrayList<>();
    Map<SurvivalFormula, double[]> product = new EnumMap<>(SurvivalFormula.class);
    for (Ensemble.Barrier barrier : barriers) {
      Moments steady = theory.stationary(barrier.gauge(), simulated.spectrum());
      Map<SurvivalFormula, double[]> own = new EnumMap<>(SurvivalFormula.class);
      for (SurvivalFormula formula : SurvivalFormula.values()) {
        own.put(
            formula,
            formula.reliability(
                times, moments[gauges.indexOf(barrier.gauge())], steady, energy, barrier.value()));
      }
      survivals.add(
          new Nonstationary.Survival(
              barrier.limit(),
              all.get(barrier.gauge()).name(),
              own,
              simulated.survivors(survivals.size()),
              recorded.survivors(survivals.size())[times.length - 1]));
      // Eq. 33, in which a gauge counts once, at its tightest limit.
      if (barriers.stream()
          .filter(other -> other.gauge() == barrier.gauge())
          .min(Comparator.comparingDouble(Ensemble.Barrier::value))
          .equals(Optional.of(barrier))) {
        own.forEach(
            (formula, reliability) -> product.merge(formula, reliability, MathArrays::ebeMultiply));
      }
    }
    survivals.add(
        new Nonstationary.Survival(
            Reliability.SYSTEM,
            "",
            product,
            simulated.survivors(barriers.size()),
            recorded.survivors(barriers.size())[times.length - 1]));
    Nonstationary result =
        new Nonstationary(
            ground,
            times,
            2 * pairs,
            IntStream.range(0, gauges.size())
                .mapToObj(
                    g ->
                        new Nonstationary.MeanSquare(
                            all.get(gauges.get(g)),
                            Arrays.stream(moments[g]).mapToDouble(Moments::zeroth).toArray(),
                            simulated.meanSquare(g),
                            recorded.meanSquare(g)))
                .toList(),
            survivals);
    return new Product(
        new NonstationaryChapter(result, setup::display)
            .of(
                Words.count(records.size(), "record")
                    + level.map(own -> " at " + setup.vocabulary().level(own)).orElse(", unscaled")
                    + ", in "
                    + Words.count(transform.bandsPerOctave(), "band")
                    + " to an octave",
                records.get(0),
                simulator.pair(0),
                gauge -> theory.spectra(all.indexOf(gauge))),
        List.of(result));
  }
}
