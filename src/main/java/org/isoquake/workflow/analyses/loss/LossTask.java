package org.isoquake.workflow.analyses.loss;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.analysis.loss.DamageState;
import org.isoquake.analysis.loss.HazardIntegral;
import org.isoquake.analysis.loss.LevelRuns;
import org.isoquake.analysis.loss.LossModel;
import org.isoquake.analysis.loss.Resampling;
import org.isoquake.analysis.loss.StoreyDemands;
import org.isoquake.analysis.tornado.Tornado;
import org.isoquake.input.Bound;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.probability.Point;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.response.ResponseKind;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.records.HazardReader;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** The losses of the study's building, and perhaps of its fixed-base counterpart. */
public final class LossTask implements Task {
  private static final Keys OF_DEMOLITION = new Keys();
  private static final Key<Double> RESIDUAL_DRIFT =
      OF_DEMOLITION.required(
          "residual_drift",
          Values.number(Bound.POSITIVE_FRACTION.usually(0.001, 0.05)),
          "The median residual drift at which the building is demolished");
  private static final Key<Double> DISPERSION =
      OF_DEMOLITION.optional(
          "dispersion",
          Values.number(Bound.between(0, 3)),
          "0",
          "The logarithmic standard deviation of that drift; zero makes it a sharp limit");

  private static final Keys KEYS = new Keys(ComponentsReader.KEYS, Consequences.KEYS);
  private static final Key<Function<IntensityMeasure, Optional<Hazard>>> HAZARD =
      KEYS.optional(
          "hazard",
          HazardReader.TYPE,
          "The site's hazard curve, for annual losses; by default, the one under 'intensity'");
  private static final Key<Boolean> FIXED_BASE =
      KEYS.optional(
          "compare_fixed_base",
          Values.FLAG,
          "false",
          "Whether the fixed-base counterpart is analysed too");
  private static final Key<Integer> SAMPLES =
      KEYS.optional(
          "samples",
          Values.whole(2, 100_000),
          "The number of sampled buildings that are analysed in place of the median model");
  private static final Key<Section> DEMOLITION =
      KEYS.optional(
          "demolition",
          OF_DEMOLITION.type(),
          "The residual drift at which a building is replaced and not repaired");
  private static final Key<Double> WALL_REPAIR =
      KEYS.optional(
          "moat_wall_repair",
          Values.number(Bound.FRACTION),
          "0",
          "The cost of repairing a moat wall after an impact, as a fraction of the replacement"
              + " cost");
  private static final Key<Boolean> TORNADO =
      KEYS.optional(
          "tornado",
          Values.FLAG,
          "false",
          "Whether a tornado diagram shows how each variable changes the expected annual loss");

  public static final Method METHOD =
      new Method("loss", "Repair costs, and the expected annual loss", KEYS, LossTask::new);

  private final Setup setup;
  private final LossModel model;
  private final Consequences consequences;
  private final Optional<Hazard> hazard;
  private final List<Variant> variants;
  private final List<Point> buildings;
  // The median model, and then each variable at its low and its high value; or none.
  private final List<Point> tornadoPoints;

  private LossTask(Section options, Setup setup) {
    this.setup = setup;
    model =
        new LossModel(
            ComponentsReader.read(options),
            options
                .find(DEMOLITION)
                .map(limit -> new DamageState(limit.get(RESIDUAL_DRIFT), limit.get(DISPERSION), 1)),
            options.get(WALL_REPAIR));
    hazard =
        options
            .find(HAZARD)
            .map(reader -> reader.apply(setup.suite().measure()))
            .orElse(setup.seismicInput().hazard());
    boolean lacksFixedBase = setup.modelFails(own -> setup.hasFixedBase());
    if (options.get(FIXED_BASE) && lacksFixedBase && setup.inheritance().isEmpty()) {
      options
          .entry(FIXED_BASE)
          .warning(
              "The loss is not compared, because this model has no fixed-base counterpart. That"
                  + " requires an isolation layer or, for a script, the key 'fixed_base'.");
    }
    variants =
        options.get(FIXED_BASE) && !lacksFixedBase
            ? List.of(Variant.OWN, Variant.FIXED_BASE)
            : List.of(Variant.OWN);
    options.findEntry(SAMPLES).ifPresent(entry -> new Preconditions(entry, setup).variables());
    buildings =
        options
            .find(SAMPLES)
            .map(count -> setup.space().latinHypercube(count, setup.seed()))
            .orElse(List.of(setup.space().median()));
    tornadoPoints = options.get(TORNADO) ? tornadoPoints(options) : List.of();
    consequences =
        new Consequences(
            options, setup, model, variants.size() > 1, options.has(HAZARD) || hazard.isPresent());
    check(options);
  }

  private List<Point> tornadoPoints(Section options) {
    new Preconditions(options.entry(TORNADO), setup)
        .variables()
        .that(options.has(HAZARD) || hazard.isPresent(), "a hazard curve. Add 'hazard'.");
    return new Tornado(setup.space(), setup.space().names(), Tornado.PAPER_SIGMAS, setup.seed())
        .stripes(List.of(new IntensityLevel("", 0)), 1).stream().map(Stripe::point).toList();
  }

  private void check(Section options) {
    Preconditions needs = new Preconditions(options, setup).records().levels();
    if (!setup.seismicInput().byRecords()) {
      return;
    }
    needs
        .that(
            hazard.isEmpty() || setup.levels().size() != 1,
            "at least two intensity levels to integrate over the hazard curve. Add levels, from"
                + " one that does almost no damage to one that is very rare.")
        .that(
            !setup.modelFails(own -> gauge(Variant.OWN).hasStoreys()),
            "a model with at least one storey. Add one to its 'levels'.")
        .that(
            !setup.modelFails(own -> gauge(Variant.OWN).detectsImpact(setup.median())),
            "the force in the moat wall to tell which runs strike it. Add moat_force to"
                + " 'responses'.");
    if (options.has(DEMOLITION)) {
      new Preconditions(options.entry(DEMOLITION), setup)
          .that(
              setup.settings().freeVibration() > 0,
              "time for the building to come to rest. Add 'time_history: {free_vibration: 20 s}'.");
    }
    if (model.wallRepair() > 0
        && setup.inheritance().isEmpty()
        && setup.modelFails(own -> !setup.median().further(ResponseKind.MOAT_FORCE).isEmpty())) {
      options
          .entry(WALL_REPAIR)
          .warning("'moat_wall_repair' has no effect, because the model has no 'moat'.");
    }
    double runs = (double) buildings.size() * setup.levels().size() * setup.suite().most();
    options.entry().requireRoom(600 * runs * variants.size(), "these runs");
  }

  private StoreyGauge gauge(Variant variant) {
    return new StoreyGauge(setup.demands(variant));
  }

  private Stream<Stripe> stripes(List<Point> points, IntensityLevel level) {
    List<Integer> records = Stripe.allRecords(setup.suite().at(level.intensity()).size());
    return points.stream().map(point -> new Stripe(point, level.intensity(), records));
  }

  @Override
  public List<Request> plan() {
    List<Point> points =
        Stream.concat(buildings.stream(), tornadoPoints.stream()).distinct().toList();
    List<Stripe> all = setup.levels().stream().flatMap(level -> stripes(points, level)).toList();
    return variants.stream().map(variant -> new Request(variant, all)).toList();
  }

  @Override
  public Optional<String> needsExactRuns() {
    return Optional.of(
        "'loss', because that needs the drift and the acceleration of every storey in the same"
            + " run. Analyse the loss in a study without 'multi_fidelity'.");
  }

  @Override
  public Chapter run(Session session) {
    Resampling resampling = resampling(buildings.size());
    List<ModelLoss> results =
        variants.stream().map(variant -> losses(session, variant, buildings, resampling)).toList();
    double[] intensities = setup.levels().stream().mapToDouble(IntensityLevel::intensity).toArray();
    Optional<HazardIntegral> integral = hazard.map(curve -> new HazardIntegral(curve, intensities));
    Chapter chapter = new Chapter("Loss");
    Table table = chapter.summaryFile("loss", "model level parameter value lower upper");
    new LossChapter(setup, model, results, integral, chapter, table).write(buildings.size());
    if (!tornadoPoints.isEmpty()) {
      addTornado(session, new LossTornado(setup, integral.orElseThrow(), chapter));
    }
    consequences.write(chapter, table, results, integral);
    return chapter;
  }

  private void addTornado(Session session, LossTornado tornado) {
    Resampling ofRecords = resampling(1);
    for (Variant variant : variants) {
      tornado.add(
          tornadoPoints.stream()
              .map(point -> losses(session, variant, List.of(point), ofRecords))
              .toList());
    }
    tornado.draw();
  }

  private Resampling resampling(int buildingCount) {
    return new Resampling(
        buildingCount,
        setup.levels().stream()
            .map(level -> setup.suite().at(level.intensity()).canonicalOrder())
            .toList(),
        setup.suite().common(),
        setup.seed());
  }

  private ModelLoss losses(
      Session session, Variant variant, List<Point> points, Resampling resampling) {
    StoreyGauge gauge = gauge(variant);
    List<List<StoreyDemands>> byLevel =
        setup.levels().stream()
            .map(
                level ->
                    stripes(points, level)
                        .flatMap(stripe -> session.runs(variant, stripe).stream())
                        .map(finished -> gauge.read(finished.run(), finished.outcome()))
                        .toList())
            .toList();
    return ModelLoss.of(variant, setup.label(variant), new LevelRuns<>(byLevel, resampling), model);
  }
}
