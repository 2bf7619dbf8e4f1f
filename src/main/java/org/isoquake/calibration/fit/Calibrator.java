package org.isoquake.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.calibration.data.CycleProperties;
import org.isoquake.calibration.data.CycleSummary;
import org.isoquake.calibration.data.LoopTest;
import org.isoquake.calibration.data.TestData;
import org.isoquake.calibration.fit.Calibration.Verdict;
import org.isoquake.calibration.fit.LawForm.Addition;
import org.isoquake.calibration.fit.LawForm.Unknown;
import org.isoquake.calibration.fit.ParameterSearch.Solution;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.Dashpot;
import org.isoquake.law.Spring;
import org.isoquake.probability.Interval;
import org.isoquake.text.Words;

/** Fits the basic law of a type, and then adds each effect that the tests show. */
public final class Calibrator {
  private static final int SAMPLES = 5000;
  private static final int STARTS = 4;

  /**
   * An effect is shown if it removes this fraction of the misfit, or this many variances of an
   * independent error for each of its unknowns.
   */
  private static final double WORTHWHILE = 0.1;

  private static final double SIGNIFICANT = 20;

  /**
   * A test is slow if its velocity over its displacement is below this, in rad/s: a period of 12 s.
   */
  private static final double SLOWEST = 0.5;

  /**
   * The sine of the angle between the cycles' viscous and hysteretic energies, below which they are
   * inseparable.
   */
  private static final double SEPARABLE = 0.12;

  /**
   * The limits on the force of a new bearing over the largest measured one. The first that keeps
   * every peak within {@link #PEAK_ERROR} is taken.
   */
  private static final List<Double> VIRGIN_FACTORS = List.of(1.25, 1.4, 1.55);

  private static final double PEAK_ERROR = 0.1;
  private static final double FIRST_OVER_THIRD_CYCLE = 1.2;

  private final FitRequest request;
  private final List<LoopTest> measured = new ArrayList<>();
  private final List<LoopHistory> histories;
  private final List<CycleSummary> summaries = new ArrayList<>();
  private final List<LoopEvidence> loops = new ArrayList<>();
  private final List<Evidence> tests = new ArrayList<>();
  private final LawForm form;

  private Calibrator(List<TestData> data, FitRequest request) {
    this.request = request;
    for (TestData table : data) {
      if (table instanceof LoopTest test) {
        measured.add(test);
      } else if (table instanceof CycleSummary summary) {
        summaries.add(summary.ofOne(request.count()));
      } else {
        throw new IllegalArgumentException(
            table.name()
                + " is a table of production tests, to which no law is fitted. Calibrate on it"
                + " separately.");
      }
    }
    histories = prepared(false);
    form = LawForm.of(request, sizes());
  }

  private List<LoopHistory> prepared(boolean lighter) {
    List<LoopHistory> prepared = new ArrayList<>();
    double reached = 0;
    for (LoopTest test : measured) {
      LoopHistory history = LoopPreparation.of(test, request.count(), lighter);
      prepared.add(request.inSequence() && reached > 0 ? history.after(reached) : history);
      reached = Math.max(reached, history.reach());
    }
    return prepared;
  }

  /**
   * Fits a law to histories and summaries.
   *
   * @throws IllegalArgumentException with the cause, if the tests or the request are refused
   */
  public static Calibration fit(List<TestData> data, FitRequest request) {
    return new Calibrator(data, request).calibration();
  }

  private Calibration calibration() {
    checkRequest();
    weigh(histories, false);
    Choice free = choose(WORTHWHILE);
    if (free.best
        .onlyNoise()) { // The law follows the tests to within their noise, so no compromise between
      // errors is needed.
      weigh(histories, true);
      return result(coveringSmoothing(choose(WORTHWHILE)));
    }
    Calibration unlimited = result(free);
    if (!free.best.values().has(Coefficient.B1)) {
      return unlimited;
    }
    LawForm.Sizes sizes = sizes();
    for (double factor : VIRGIN_FACTORS) {
      VirginEnvelope envelope =
          new VirginEnvelope(
              sizes.displacement(),
              (histories.isEmpty() ? FIRST_OVER_THIRD_CYCLE : 1) * factor * sizes.force());
      if (StatUtils.max(envelope.residuals(springs(free.best))) == 0) {
        break;
      }
      tests.add(envelope);
      Calibration limited = result(choose(WORTHWHILE / 3));
      tests.remove(envelope);
      if (worstPeak(limited) <= Math.max(PEAK_ERROR, worstPeak(unlimited))) {
        return limited;
      }
    }
    return unlimited;
  }

  /** Intervals this narrow must also cover the bias from smoothing a noisy displacement. */
  private Choice coveringSmoothing(Choice choice) {
    if (histories.stream().noneMatch(history -> history.adjustments().smoothed())) {
      return choice;
    }
    weigh(prepared(true), true);
    return new Choice(
        choice.best.covering(search(choice.best.unknowns()).solve(choice.best.values(), 1)),
        choice.rival,
        choice.verdicts);
  }

  private void weigh(List<LoopHistory> prepared, boolean plain) {
    loops.clear();
    prepared.forEach(
        history ->
            loops.add(
                new LoopEvidence(
                    history.thinned(Math.max(300, SAMPLES / histories.size())), plain)));
    tests.clear();
    tests.addAll(loops);
    summaries.forEach(summary -> tests.add(new SummaryEvidence(summary)));
  }

  private static double worstPeak(Calibration fit) {
    return fit.comparisons().stream()
        .flatMap(test -> test.mainCycles().stream())
        .mapToDouble(cycle -> Math.abs(cycle.ratio(CycleProperties::largestForce) - 1))
        .max()
        .orElse(0);
  }

  /** The best fit, and the one with a viscosity that had to be left out. */
  private record Choice(Solution best, Optional<Solution> rival, Map<Effect, Verdict> verdicts) {}

  private List<Spring> springs(Solution solution) {
    return form.law().apply(solution.values()).orElseThrow().springs(1, request.load().orElse(0));
  }

  /** An effect is added if it removes the {@code worthwhile} fraction of the misfit. */
  private Choice choose(double worthwhile) {
    List<Unknown> unknowns = form.basic();
    for (Addition addition : form.effects()) {
      unknowns = required(addition) ? addition.to(unknowns) : unknowns;
    }
    Solution best = search(unknowns).solve(Coefficients.NONE, 2 * STARTS);
    Optional<Solution> rival = Optional.empty();
    Map<Effect, Verdict> verdicts = new LinkedHashMap<>();
    for (Addition addition : form.effects()) {
      Optional<Verdict> settled = withoutTrial(addition, best);
      if (settled.isPresent()) {
        verdicts.put(addition.effect(), settled.get());
        continue;
      }
      Solution richer = search(addition.to(best.unknowns())).solve(best.values(), STARTS);
      boolean shown =
          1 - richer.misfit() / best.misfit()
                  > Math.min(
                      worthwhile, SIGNIFICANT * addition.unknowns().size() / richer.independent())
              && best.misfit() > 1e-8;
      Verdict verdict = shown ? Verdict.SHOWN : Verdict.NOT_SHOWN;
      if (addition.effect() == Effect.VISCOSITY
          && (shown || !richer.onlyNoise())
          && !separable(richer)) {
        verdict = richer.onlyNoise() ? Verdict.SHOWN_BY_SHAPE : Verdict.INSEPARABLE;
        rival = Optional.of(richer).filter(solution -> !solution.onlyNoise());
      }
      verdicts.put(addition.effect(), verdict);
      best = verdict.included() ? richer : best;
    }
    return new Choice(best, rival, verdicts);
  }

  private Calibration result(Choice choice) {
    Solution best = choice.best;
    Map<Coefficient, FittedValue> estimates =
        new TreeMap<>(choice.rival.map(best::covering).orElse(best).estimates());
    choice.rival.ifPresent(
        other -> {
          FittedValue viscosity =
              Objects.requireNonNull(other.estimates().get(Coefficient.VISCOSITY));
          estimates.put(
              Coefficient.VISCOSITY,
              new FittedValue(0, new Interval(0, viscosity.interval().upper()), false, false));
          Stream.of(Coefficient.STRENGTH, Coefficient.B1, Coefficient.EFFECTIVE_DAMPING)
              .forEach(
                  strength ->
                      estimates.computeIfPresent(strength, (key, own) -> own.undetermined()));
        });
    BearingLaw law = form.law().apply(best.values()).orElseThrow();
    List<Spring> springs = springs(best);
    return new Calibration(
        request,
        best.values(),
        law,
        estimates,
        choice.verdicts,
        Stream.concat(
                histories.stream().map(history -> Comparison.of(history, springs)),
                summaries.stream().map(summary -> Comparison.of(summary, springs)))
            .toList(),
        sizes().displacement(),
        histories.stream().mapToDouble(LoopHistory::speed).max().orElse(0));
  }

  private ParameterSearch search(List<Unknown> unknowns) {
    return new ParameterSearch(form, tests, request, unknowns);
  }

  /** An effect is required if it is asked for, or if one of its own values is given. */
  private boolean required(Addition addition) {
    return request.required().contains(addition.effect())
        || addition.unknowns().stream()
            .map(Unknown::coefficient)
            .anyMatch(own -> request.fixed().has(own) && !addition.replaces().contains(own));
  }

  private Optional<Verdict> withoutTrial(Addition addition, Solution best) {
    Effect effect = addition.effect();
    int values = 2 * summaries.stream().mapToInt(summary -> summary.rows().size()).sum();
    if (required(addition)) {
      return Optional.of(Verdict.REQUIRED);
    } else if (request.excluded().contains(effect)
        || addition.conflict(request.fixed()).isPresent()
        || (effect == Effect.SMOOTHNESS && best.values().has(Coefficient.CORE_DIAMETER))) {
      return Optional.of(Verdict.EXCLUDED);
    } else if (histories.isEmpty()
        && (effect.dependsOnRate()
            || effect == Effect.MULLINS
            || addition.to(best.unknowns()).size() >= values)) {
      return Optional.of(Verdict.TOO_FEW_VALUES);
    }
    boolean fast =
        histories.stream().allMatch(LoopHistory::timed)
            && histories.stream().anyMatch(history -> history.speed() > SLOWEST * history.reach());
    return effect.dependsOnRate() && !fast ? Optional.of(Verdict.TOO_SLOW) : Optional.empty();
  }

  /**
   * Whether the viscous share of the energy changes enough from cycle to cycle to be told from the
   * rest.
   */
  private boolean separable(Solution viscous) {
    Map<Boolean, List<Spring>> parts =
        springs(viscous).stream().collect(Collectors.partitioningBy(Dashpot.class::isInstance));
    Function<Boolean, double[]> energies =
        dashpot ->
            loops.stream()
                .flatMapToDouble(
                    loop -> Arrays.stream(loop.energies(parts.getOrDefault(dashpot, List.of()))))
                .toArray();
    return parts.getOrDefault(false, List.of()).stream().noneMatch(Spring::yields)
        || 1 - Math.pow(MathArrays.cosAngle(energies.apply(true), energies.apply(false)), 2)
            > SEPARABLE * SEPARABLE;
  }

  private LawForm.Sizes sizes() {
    CycleProperties largest =
        Stream.concat(
                histories.stream()
                    .flatMap(
                        history ->
                            history.cycles().stream()
                                .map(
                                    span ->
                                        CycleProperties.of(
                                            history.displacement(), history.force(), span))),
                summaries.stream()
                    .flatMap(
                        summary ->
                            Comparison.of(summary, List.of()).cycles().stream()
                                .map(Comparison.Pair::measured)))
            .max(Comparator.comparingDouble(CycleProperties::amplitude))
            .orElseThrow(() -> new IllegalArgumentException("There is no test to fit."));
    double reach =
        Math.max(
            largest.amplitude(),
            histories.stream().mapToDouble(LoopHistory::reach).max().orElse(0));
    double force =
        Math.max(
            largest.peakForce() * reach / largest.amplitude(),
            histories.stream().mapToDouble(LoopHistory::largestForce).max().orElse(0));
    return new LawForm.Sizes(
        reach,
        force,
        Math.max(0.01 * largest.peakForce(), largest.energy() / (4 * largest.amplitude())));
  }

  private void checkRequest() {
    String type = "A bearing of the type " + Words.hyphenated(request.type());
    Set<Coefficient> known = form.coefficients();
    for (Coefficient fixed : request.fixed().values().keySet()) {
      if (!known.contains(fixed)) {
        throw new IllegalArgumentException(
            type
                + " has no value '"
                + fixed.key()
                + "' to fix. It has "
                + Words.list(known.stream().map(Coefficient::key).toList())
                + ".");
      }
    }
    for (Effect effect : request.required()) {
      if (form.effects().stream().noneMatch(addition -> addition.effect() == effect)) {
        throw new IllegalArgumentException(
            type + " cannot be fitted with " + effect.description() + ".");
      }
    }
    for (Addition addition : form.effects().stream().filter(this::required).toList()) {
      String effect = addition.effect().description();
      Optional<Coefficient> replaced = addition.conflict(request.fixed());
      if (request.excluded().contains(addition.effect())) {
        throw new IllegalArgumentException(
            "The options both ask for " + effect + " and exclude it.");
      } else if (replaced.isPresent()) {
        throw new IllegalArgumentException(
            "A law with " + effect + " has no value '" + replaced.get().key() + "' to fix.");
      } else if (addition.effect().dependsOnRate()
          && !histories.stream().allMatch(LoopHistory::timed)) {
        throw new IllegalArgumentException(
            "A law with " + effect + " needs a column of times in every history.");
      }
    }
  }
}
