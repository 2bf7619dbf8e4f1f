package org.isoquake.workflow.analyses.design;

import static org.isoquake.input.Values.TEXT;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Stripe;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.report.Chapter;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.Building;
import org.isoquake.structure.Extras;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** Checks the limits for every set of bearing properties and every position of the mass. */
public final class DesignCheckTask implements Task {
  static final Keys ECCENTRIC = new Keys();
  static final Key<Double> ECCENTRICITY =
      ECCENTRIC.optional(
          "accidental_eccentricity",
          number(Bound.between(0, 0.15)),
          "5 %",
          "The accidental eccentricity of every floor's mass, as a fraction of the plan's length;"
              + " under equivalent_linear, the default is that of design_check");

  private static final Keys KEYS = new Keys(ECCENTRIC);
  private static final Key<RecordStatistic> STATISTIC =
      KEYS.optional(
          "statistic",
          choice(RecordStatistic.class),
          "mean",
          "The demand of a case: the mean of the records' peaks, or the largest of them");
  private static final Key<List<String>> LEVELS =
      KEYS.optional("levels", TEXT.list(), "The intensity levels that are checked; by default all");
  private static final Key<Map<String, Entry>> LIMITS =
      KEYS.optional(
          "limits",
          VALUE.list().readBy(entry -> entry).byName(),
          "For a limit, by its name, the intensity levels at which it applies; by default all that"
              + " are checked");

  public static final Method METHOD =
      new Method(
          "design_check",
          "The check of every limit for all bounds of the bearings' properties and all accidental"
              + " eccentricities",
          KEYS,
          DesignCheckTask::new);

  private static final double[] SPECTRUM_PERIODS = ResponseSpectrum.periods(0.03, 5, 40);
  private static final Extras MEASURED =
      new Extras(
          List.of(ResponseKind.STOREY_SHEAR, ResponseKind.MOAT_FORCE),
          Arrays.stream(SPECTRUM_PERIODS)
              .mapToObj(
                  period ->
                      new Extras.Oscillator(
                          Double.toString(period), period, ResponseSpectrum.USUAL_DAMPING))
              .toList(),
          List.of(ResponseKind.STOREY_SHEAR));

  private final Setup setup;
  private final RecordStatistic statistic;
  private final double eccentricity;
  private final Map<IntensityLevel, List<Limit>> checked = new LinkedHashMap<>();
  private final List<Variant> cases = new ArrayList<>();

  private DesignCheckTask(Section options, Setup setup) {
    this.setup = setup;
    Preconditions needs = new Preconditions(options, setup).records().levels().limits();
    statistic = options.get(STATISTIC);
    boolean hasNoPlan =
        setup.modelFails(
            model -> model.at(setup.space().median()).withShiftedMass(0, 0).isPresent());
    double asked = options.get(ECCENTRICITY);
    eccentricity = hasNoPlan ? 0 : asked;
    Map<Limit, List<String>> levelsOf = new HashMap<>();
    List<String> all = setup.levels().stream().map(IntensityLevel::name).toList();
    List<String> names = options.findEntry(LEVELS).map(entry -> entry.someOf(all)).orElse(all);
    options
        .orDefaults(LIMITS)
        .forEach(
            (limit, entry) -> {
              List<String> chosen = entry.someOf(names);
              needs.limitsNamed(limit).forEach(named -> levelsOf.put(named, chosen));
            });
    for (IntensityLevel level :
        setup.levels().stream()
            .filter(listed -> names.contains(listed.name()))
            .sorted(Comparator.comparingDouble(IntensityLevel::intensity))
            .toList()) {
      checked.put(
          level,
          setup.limits().stream()
              .filter(limit -> levelsOf.getOrDefault(limit, names).contains(level.name()))
              .toList());
    }

    double[][] shifts =
        eccentricity == 0
            ? new double[1][2]
            : new double[][] {
              {eccentricity, 0}, {-eccentricity, 0}, {0, eccentricity}, {0, -eccentricity}
            };
    for (Variant properties : setup.propertySets().keySet()) {
      Arrays.stream(shifts)
          .forEach(
              shift ->
                  cases.add(properties.in(new Variant.DesignCase(shift[0], shift[1], MEASURED))));
    }
    if (eccentricity > 0 && setup.modelFails(model -> carries(model, eccentricity))) {
      double most =
          IntStream.range(0, (int) (1000 * eccentricity))
              .mapToDouble(step -> step / 1000.0)
              .filter(smaller -> !setup.modelFails(model -> carries(model, smaller)))
              .max()
              .orElse(0);
      options
          .entry()
          .unmet(
              "Together with the floors' own 'eccentricity', an accidental eccentricity of %s would"
                  + " make some nodal masses negative. This plan allows %s at most.",
              Words.percent(eccentricity), Words.percent(most));
    }
  }

  /** The accidental eccentricity that a study gives under {@code design_check}. */
  static Optional<Double> eccentricityIn(Setup setup) {
    return METHOD
        .in(setup)
        .map(options -> options.named().get(ECCENTRICITY.name()))
        .map(ECCENTRICITY.type()::read);
  }

  private boolean carries(Model model, double shift) {
    Building building = model.at(setup.space().median());
    return DoubleStream.of(shift, -shift)
        .boxed()
        .flatMap(
            signed ->
                Stream.of(building.withShiftedMass(signed, 0), building.withShiftedMass(0, signed)))
        .flatMap(Optional::stream)
        .noneMatch(Building::lacksMassAtANode);
  }

  /**
   * The building with nominal properties and its fixed-base counterpart show what isolation does.
   */
  private List<Variant> references() {
    return setup.hasFixedBase() ? List.of(Variant.OWN, Variant.FIXED_BASE) : List.of(Variant.OWN);
  }

  @Override
  public List<Request> plan() {
    List<Stripe> stripes = checked.keySet().stream().map(this::stripe).toList();
    return Stream.concat(cases.stream(), references().stream())
        .map(variant -> new Request(variant, stripes))
        .toList();
  }

  @Override
  public Optional<String> needsExactRuns() {
    return Optional.of(
        "'design_check', whose verdict must rest on time-history analyses of the full model. Put"
            + " the design check in a study of its own.");
  }

  @Override
  public Chapter run(Session session) {
    List<CheckedLevel> levels =
        checked.keySet().stream().map(level -> run(session, level, cases)).toList();
    Chapter chapter = new DesignCheckChapter(setup, eccentricity, levels).write();
    List<CheckedLevel> rising = levels.stream().sorted(CheckedLevel.SEVERITY).toList();
    CheckedLevel highest = rising.get(rising.size() - 1);
    new MoatClearance(setup, rising).addTo(chapter);
    if (eccentricity > 0) {
      levels.forEach(
          level ->
              warnOfCentredMass(
                  chapter,
                  level,
                  run(session, level.level(), List.copyOf(setup.propertySets().keySet()))));
    }
    if (setup.hasFixedBase()) {
      new IsolationEffect(
              setup,
              highest,
              run(session, highest.level(), List.of(Variant.OWN)),
              run(session, highest.level(), List.of(Variant.FIXED_BASE)))
          .addTo(chapter);
    }
    new DesignEnvelopes(setup, rising, MEASURED.oscillators()).addTo(chapter);
    return chapter;
  }

  /**
   * Eccentricity does not increase every response, so a limit can pass in all cases and still fail
   * without it.
   */
  private void warnOfCentredMass(Chapter chapter, CheckedLevel eccentric, CheckedLevel centred) {
    for (Limit limit : eccentric.limits()) {
      Envelope without = centred.envelope(limit.response()).orElseThrow();
      if (without.against(limit.value()) == Verdict.FAIL
          && eccentric.envelope(limit.response()).orElseThrow().against(limit.value())
              == Verdict.PASS) {
        chapter.alarm(
            "The limit %s passes at the four accidental eccentricities, but fails %s without any"
                + " accidental eccentricity (%s: %s). Treat the design as failing.",
            setup.vocabulary().limit(limit),
            setup.vocabulary().where(centred.level()),
            DesignCheckChapter.name(without.governing().variant()),
            setup.vocabulary().response(limit.response()).write(without.demand(), 4));
      }
    }
  }

  private CheckedLevel run(Session session, IntensityLevel level, List<Variant> variants) {
    Map<Variant, List<FinishedRun>> runs = new LinkedHashMap<>();
    variants.forEach(variant -> runs.put(variant, session.runs(variant, stripe(level))));
    return new CheckedLevel(
        level,
        Objects.requireNonNull(checked.get(level)),
        statistic,
        setup.demands(variants.get(0)),
        runs);
  }

  private Stripe stripe(IntensityLevel level) {
    return new Stripe(
        setup.space().median(),
        level.intensity(),
        Stripe.allRecords(setup.seismicInput().suite(level).size()));
  }
}
