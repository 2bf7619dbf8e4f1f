package org.isoquake.workflow.analyses.nonstationary;

import static org.isoquake.input.Values.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.engine.shear.LinearRuns;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.Arias;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.LittlewoodPaley;
import org.isoquake.motion.LocalSpectra;
import org.isoquake.motion.MotionSimulator;
import org.isoquake.motion.Recording;
import org.isoquake.motion.Suite;
import org.isoquake.report.Chapter;
import org.isoquake.response.Demand;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.text.Words;
import org.isoquake.vibration.Evolutionary;
import org.isoquake.vibration.Moments;
import org.isoquake.vibration.Nonstationary;
import org.isoquake.vibration.SurvivalFormula;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.ResponseSource;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/** Reliability against time, under motions with the records' local spectra. */
public final class NonstationaryTask implements Task {
  private static final Keys KEYS = new Keys(ResponseSource.KEYS);
  private static final Key<Integer> BANDS =
      KEYS.optional(
          "bands_per_octave",
          whole(1, 16),
          "4",
          "The number of wavelet frequency bands in each octave");
  private static final Key<Integer> MOTIONS =
      KEYS.optional(
          "motions",
          whole(100, 1_000_000),
          "2000",
          "The number of ground motions that are simulated");

  public static final Method METHOD =
      new Method(
          "nonstationary",
          "Time-dependent reliability under non-stationary motions, by wavelets",
          KEYS,
          NonstationaryTask::new);

  private final Setup setup;
  private final LittlewoodPaley transform;
  private final int pairs;
  // Without levels, the records are taken as they are.
  private final Optional<IntensityLevel> level;

  private NonstationaryTask(Section options, Setup setup) {
    this.setup = setup;
    transform = new LittlewoodPaley(options.get(BANDS));
    pairs = (options.get(MOTIONS) + 1) / 2;
    level = ResponseSource.level(options, setup);
    new Preconditions(options, setup)
        .records()
        .linearModel()
        .limits()
        .freeName(Reliability.SYSTEM)
        .that(
            setup.responses(Variant.OWN).stream()
                .filter(response -> response.kind().residual())
                .noneMatch(
                    response ->
                        setup.limits().stream()
                            .anyMatch(limit -> limit.response().equals(response.name()))),
            "limits on peak responses, because first passage is not defined for a residual"
                + " response. Remove the limit on the residual response.");
  }

  @Override
  public Chapter run(Session session) {
    ShearBuilding building = setup.model().chain(setup.space().median()).orElseThrow();
    List<GroundMotion> records = scaledRecords();
    LocalSpectra ground = transform.spectra(records);
    List<Ensemble.Barrier> barriers = new ArrayList<>();
    for (Limit limit : setup.limits()) {
      setup
          .response(Variant.OWN, limit.response())
          .demands()
          .forEach(
              demand -> barriers.add(new Ensemble.Barrier(limit.name(), demand, limit.value())));
    }
    // The first demands are the levels' deformations.
    List<Integer> demands =
        Stream.concat(
                IntStream.range(0, building.levels().size()).boxed(),
                barriers.stream().map(Ensemble.Barrier::demand))
            .distinct()
            .toList();
    Evolutionary theory = new Evolutionary(building, ground);
    Moments[][] moments = theory.moments(demands);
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
            demands);
    Arias energy = ground.arias();
    Ensemble simulated = new Ensemble(runs, times, demands, barriers);
    simulated.simulate(simulator, pairs, energy);
    Ensemble recorded = new Ensemble(runs, times, demands, barriers);
    recorded.analyse(alike);

    List<Demand> all = building.demands();
    List<Nonstationary.Survival> survivals = new ArrayList<>();
    Map<SurvivalFormula, double[]> product = new EnumMap<>(SurvivalFormula.class);
    for (int b = 0; b < barriers.size(); b++) {
      Ensemble.Barrier barrier = barriers.get(b);
      Moments steady = theory.stationary(barrier.demand(), simulated.spectrum());
      Map<SurvivalFormula, double[]> byFormula = new EnumMap<>(SurvivalFormula.class);
      for (SurvivalFormula formula : SurvivalFormula.values()) {
        byFormula.put(
            formula,
            formula.reliability(
                times,
                moments[demands.indexOf(barrier.demand())],
                steady,
                energy,
                barrier.value()));
      }
      survivals.add(
          new Nonstationary.Survival(
              barrier.limit(),
              all.get(barrier.demand()).name(),
              byFormula,
              simulated.survivors(b),
              recorded.survivors(b)[times.length - 1]));
      // Eq. 33, in which a demand counts once, at its tightest limit.
      if (barriers.stream()
          .filter(other -> other.demand() == barrier.demand())
          .min(Comparator.comparingDouble(Ensemble.Barrier::value))
          .equals(Optional.of(barrier))) {
        byFormula.forEach(
            (formula, reliability) -> product.merge(formula, reliability, MathArrays::ebeMultiply));
      }
    }
    int any = barriers.size();
    survivals.add(
        new Nonstationary.Survival(
            Reliability.SYSTEM,
            "",
            product,
            simulated.survivors(any),
            recorded.survivors(any)[times.length - 1]));
    List<Nonstationary.MeanSquare> squares = new ArrayList<>();
    for (int g = 0; g < demands.size(); g++) {
      double[] theoretical = Arrays.stream(moments[g]).mapToDouble(Moments::zeroth).toArray();
      squares.add(
          new Nonstationary.MeanSquare(
              all.get(demands.get(g)),
              theoretical,
              simulated.meanSquare(g),
              recorded.meanSquare(g)));
    }
    Nonstationary result = new Nonstationary(ground, times, 2 * pairs, squares, survivals);
    session.keep(List.of(result));

    Vocabulary words = setup.vocabulary();
    Chapter chapter =
        new Chapter("Non-stationary reliability")
            .paragraph(
                "The median model is analysed under Gaussian ground motions that have the local"
                    + " power spectra of %s%s, with %s in each octave. The equations are those of"
                    + " Cao and Lai. The built-in engine analysed %s.",
                Words.count(records.size(), "record"),
                level
                    .map(intensityLevel -> " at " + words.level(intensityLevel))
                    .orElse(", unscaled"),
                Words.count(transform.bandsPerOctave(), "band"),
                Words.count(result.motions(), "simulated motion"));
    Demand governing = new NonstationaryChapter(result, words, chapter).write();
    new NonstationaryFigures(result, words)
        .addMotions(
            chapter,
            records.get(0),
            simulator.pair(0),
            governing,
            theory.spectra(all.indexOf(governing)));
    return chapter;
  }

  private List<GroundMotion> scaledRecords() {
    Suite suite = level.map(setup.seismicInput()::suite).orElseGet(setup::suite);
    return IntStream.range(0, suite.size())
        .mapToObj(
            r ->
                suite
                    .recordings()
                    .get(r)
                    .first()
                    .scaled(
                        level
                            .map(intensityLevel -> suite.scale(r, intensityLevel.intensity()))
                            .orElse(1.0)))
        .toList();
  }
}
