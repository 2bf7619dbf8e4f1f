package org.isoquake.workflow.setup;

import static org.isoquake.input.Values.TEXT;
import static org.isoquake.input.Values.whole;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Trial;
import org.isoquake.analysis.optimum.DesignValue;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Run;
import org.isoquake.engine.ScriptSearch;
import org.isoquake.engine.Settings;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.StudyFile;
import org.isoquake.law.Factors;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;
import org.isoquake.report.Labels;
import org.isoquake.report.SiUnits;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Style;
import org.isoquake.response.Demand;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.Building;
import org.isoquake.structure.Extras;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.file.StudyException;
import org.isoquake.vibration.Stationary;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.model.ModelSummary;
import org.isoquake.workflow.records.SeismicInput;
import org.isoquake.workflow.records.SeismicInputReader;

/** Everything in a study file but its analyses. It is not to be run until the file is sound. */
public final class Setup {

  public static final Keys KEYS =
      new Keys(
          VariableReader.KEYS, DesignReader.KEYS, SeismicInputReader.KEYS, ResponseReader.KEYS);
  private static final Key<String> TITLE =
      KEYS.optional(
          "title", TEXT, "The title of the report; by default, the name of the study file");
  private static final Key<Integer> SEED =
      KEYS.optional(
          "seed",
          whole(0, Integer.MAX_VALUE),
          "1",
          "The seed of the random numbers with which the variables are sampled");
  private static final Key<Section> HISTORY =
      KEYS.optional(
          "time_history", HistoryReader.KEYS.type(), "The settings of the time-history analyses");
  private static final Key<Section> BOUNDS =
      KEYS.optional(
          "bounds",
          BoundsReader.KEYS.type(),
          "Lower-bound and upper-bound property modification factors of the bearings; the median"
              + " model is also run at both bounds");
  private static final Key<Section> REPORT =
      KEYS.optional("report", ReportReader.KEYS.type(), "How the report looks");

  private final StudyFile file;
  private final Optional<Inheritance> inheritance;
  private final String title;
  private final int seed;
  private final RandomSpace space;
  private final List<DesignValue> design;
  private final Entry modelEntry;
  private final Optional<Model> model;
  private final Units units;
  private final Style figureStyle;
  private final Labels labels;
  private final SeismicInput seismicInput;
  private final TimeStepping stepping;
  private final Optional<Duration> timeLimit;
  private final ResponseReader responses;
  private final Map<Variant, Factors> bounds;

  /** Reads the file, noting its problems there. The model is under {@code modelKey}. */
  public Setup(StudyFile file, Key<Optional<Model>> modelKey) {
    this(file, modelKey, Optional.empty());
  }

  /** The same, or for an alternative with the records and the report's style of its parent. */
  public Setup(StudyFile file, Key<Optional<Model>> modelKey, Optional<Inheritance> inheritance) {
    this.inheritance = inheritance;
    Optional<Setup> parent = inheritance.map(Inheritance::parent);
    Section root = file.root();
    this.file = file;
    title =
        root.find(TITLE).orElse(String.valueOf(file.path().getFileName()))
            + inheritance
                .map(from -> " (alternative " + Vocabulary.quoted(from.name()) + ")")
                .orElse("");
    seed = root.get(SEED);
    space = VariableReader.read(file);
    file.setMedian(space.median());
    design = DesignReader.read(file);
    modelEntry = root.entry(modelKey);
    modelEntry.describeAs("the model");
    Optional<Model> read = root.get(modelKey).map(this::adapt);
    Section report = root.orDefaults(REPORT);
    units = parent.map(own -> own.units).orElseGet(() -> ReportReader.units(report));
    seismicInput =
        parent
            .flatMap(own -> SeismicInputReader.reuse(root, own.seismicInput))
            .orElseGet(
                () ->
                    SeismicInputReader.read(
                        root,
                        read.map(Model::components).orElse(2),
                        read.map(Model::vertical).orElse(true)));
    file.check(List.of(space.median()), "the median model");
    model = read.filter(model -> !model.at(space.median()).demands().isEmpty());
    Section history = root.orDefaults(HISTORY);
    stepping = new TimeStepping(history);
    timeLimit = HistoryReader.timeLimit(history);
    responses =
        new ResponseReader(
            root,
            model,
            space.median(),
            history.has(HistoryReader.FREE),
            seismicInput.byRecords(),
            inheritance);
    figureStyle = parent.map(Setup::figureStyle).orElseGet(() -> ReportReader.style(report));
    labels = parent.map(Setup::labels).orElseGet(() -> ReportReader.labels(report, responses));
    bounds =
        root.find(BOUNDS)
            .map(
                section -> BoundsReader.read(section, model.map(model -> model.at(space.median()))))
            .orElse(Map.of());
    if (root.has(BOUNDS)
        && !(seismicInput instanceof SeismicInput.Absent)
        && !(seismicInput.byRecords() && !levels().isEmpty())) {
      root.entry(BOUNDS).unmet("'bounds' needs 'records' and intensity levels.");
    }
    if (root.has(SeismicInputReader.EXCITATION)
        && modelFails(model -> model.chain(space.median()).isPresent())) {
      root.entry(SeismicInputReader.EXCITATION)
          .problem(
              "An 'excitation' needs a shear model of linear and bilinear springs, without devices,"
                  + " smooth loops, heating, scragging, stiffening or failure. Use 'records' for"
                  + " this model.");
    }

    inheritance.ifPresent(from -> from.shareNames(this));
  }

  /** Warns of the variables that no system uses, once the alternatives have been read. */
  public void warnOfUnusedVariables() {
    space.names().stream()
        .filter(name -> !file.uses(name) && !file.leftToOtherSystems(name))
        .forEach(
            name ->
                modelEntry.warning(
                    "The model does not use the variable %s, so it has no effect.", name));
  }

  /** Present if this is an alternative to the study's own isolation system. */
  public Optional<Inheritance> inheritance() {
    return inheritance;
  }

  /**
   * A model of the study file as this system has it: for a fixed-base alternative, its counterpart.
   */
  public Model adapt(Model read) {
    return inheritance.map(from -> from.adapt(read)).orElse(read);
  }

  public StudyFile file() {
    return file;
  }

  public String title() {
    return title;
  }

  public Style figureStyle() {
    return figureStyle;
  }

  /** What figures call the variables and the limits. */
  public Labels labels() {
    return labels;
  }

  public int seed() {
    return seed;
  }

  public RandomSpace space() {
    return space;
  }

  /** The design values, without those that serve only other systems. */
  public List<DesignValue> design() {
    return design.stream().filter(value -> !file.leftToOtherSystems(value.name())).toList();
  }

  public SeismicInput seismicInput() {
    return seismicInput;
  }

  public Suite suite() {
    return seismicInput.suite();
  }

  /**
   * The records in an order for random draws, which depends neither on their names nor on how the
   * study lists them.
   */
  public List<Integer> recordOrder() {
    return suite().canonicalOrder();
  }

  public List<IntensityLevel> levels() {
    return seismicInput.levels();
  }

  public Settings settings() {
    Settings settings = stepping.settings();
    return responses.extras().any() ? settings.measuring(responses.extras()) : settings;
  }

  /** What a variant's runs measure. */
  public List<Demand> demands(Variant variant) {
    return extras(variant).demands(building(variant, space.median()));
  }

  private Extras extras(Variant variant) {
    return variant
        .designCase()
        .map(checked -> responses.extras().and(checked.extras()))
        .orElse(responses.extras());
  }

  /** The variants at the study's bounds, if it has them. */
  public List<Variant> bounds() {
    return List.copyOf(bounds.keySet());
  }

  /**
   * The factors on the bearings at each bound, from the lower one through the nominal values to the
   * upper one.
   */
  public Map<Variant, Factors> propertySets() {
    Map<Variant, Factors> sets = new LinkedHashMap<>();
    Stream.of(Variant.LOWER, Variant.OWN, Variant.UPPER)
        .filter(variant -> variant.equals(Variant.OWN) || bounds.containsKey(variant))
        .forEach(variant -> sets.put(variant, bounds.getOrDefault(variant, new Factors(1, 1, 1))));
    return sets;
  }

  /** Whether the model could be read, is isolated, and has a fixed-base counterpart. */
  public boolean hasFixedBase() {
    return model.isPresent() && median().isolated() && !median().fixedBase().demands().isEmpty();
  }

  /** The factors as the study writes them, including those that its present bearings do not use. */
  public Map<Variant, Factors> givenBounds() {
    return file.root()
        .find(BOUNDS)
        .map(section -> BoundsReader.read(section, Optional.empty()))
        .orElse(Map.of());
  }

  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  public List<Limit> limits() {
    return responses.limits();
  }

  /** The model of a sound study. */
  public Model model() {
    return model.orElseThrow();
  }

  /** Where problems with the model are noted. */
  public Entry modelEntry() {
    return modelEntry;
  }

  /** Whether the model could be read, and lacks something. */
  public boolean modelFails(Predicate<Model> test) {
    return model.filter(test.negate()).isPresent();
  }

  public Building median() {
    return model().at(space.median());
  }

  public Building building(Variant variant, Point point) {
    return building(model(), variant, point);
  }

  /** The same of another model, such as a low-fidelity one. */
  public Building building(Model of, Variant variant, Point point) {
    Building building =
        switch (variant.form()) {
          case OWN -> of.at(point);
          case FIXED_BASE -> of.at(point).fixedBase();
          case BARE -> of.chain(point).orElseThrow().bare();
          case LOWER, UPPER ->
              of.at(point)
                  .withBearings(
                      bearing ->
                          bearing.times(Objects.requireNonNull(bounds.get(variant.plain()))));
        };
    return variant
        .designCase()
        .flatMap(checked -> building.withShiftedMass(checked.shiftX(), checked.shiftY()))
        .orElse(building);
  }

  /** What tables call a variant. */
  public String label(Variant variant) {
    if (variant.designCase().isPresent()) {
      String position = variant.designCase().get().position();
      return (variant.form() == Variant.Form.OWN ? variant.properties() : label(variant.plain()))
          + ", "
          + (position.isEmpty() ? "design check" : position);
    }
    return seismicInput instanceof SeismicInput.Nothing
        ? "script"
        : bounds.containsKey(variant)
            ? variant.properties() + " bound"
            : variant.equals(Variant.OWN) && median().isolated() ? "isolated" : "fixed-base";
  }

  /** The response to the excitation at a point. */
  public Stationary stationary(Variant variant, Point point) {
    return new Stationary(
        (ShearBuilding) building(variant, point),
        seismicInput.excitation().orElseThrow().apply(point));
  }

  /** The run that a trial stands for; {@code building} is the one at its point. */
  public Run run(Building building, Trial trial) {
    return run(building, trial, settings());
  }

  private Run run(Building building, Trial trial, Settings integration) {
    Suite suite = suite().at(trial.intensity());
    return new Run(
        building,
        suite.recordings().get(trial.record()),
        suite.scale(trial.record(), trial.intensity()),
        integration);
  }

  /** The runs that trials stand for. */
  public List<Run> runs(Variant variant, List<Trial> trials) {
    return runs(model(), variant, trials);
  }

  /** The same on any model. Trials in a row at one point share their building. */
  public List<Run> runs(Model of, Variant variant, List<Trial> trials) {
    List<Run> runs = new ArrayList<>(trials.size());
    Settings integration =
        variant.designCase().isPresent()
            ? stepping.settings().measuring(extras(variant))
            : settings();
    for (int i = 0; i < trials.size(); i++) {
      Point point = trials.get(i).point();
      boolean again = i > 0 && point.equals(trials.get(i - 1).point());
      runs.add(
          run(
              again ? runs.get(i - 1).building() : building(of, variant, point),
              trials.get(i),
              integration));
    }
    return runs;
  }

  /** Adds the one response that an entry names to those of the study, and gives its name. */
  public String want(Entry entry) {
    List<Response> found = responses.want(entry, inheritance.isPresent());
    if (found.isEmpty() && inheritance.isPresent()) {
      entry.unmet("This system has no response '%s'.", entry.text());
    } else if (found.size() > 1) {
      entry.problem(
          "%s takes one response, not one for each level or bearing. Replace * with a number.",
          entry.name());
    }
    return entry.text();
  }

  /** The study's responses that a variant has. */
  public List<Response> responses(Variant variant) {
    Map<String, Response> available =
        model.isEmpty() ? Map.of() : Response.catalogue(demands(variant));
    return responses.responses().stream()
        .flatMap(response -> Stream.ofNullable(available.get(response.name())))
        .toList();
  }

  public List<String> responseNames(Variant variant) {
    return responses(variant).stream().map(Response::name).toList();
  }

  /** The limit of a name. There is none for the name that stands for any limit being exceeded. */
  public Optional<Limit> limit(String name) {
    return limits().stream().filter(limit -> limit.name().equals(name)).findFirst();
  }

  /** The limits that the study declares under a name, or else the one that is numbered so. */
  public List<Limit> limitsNamed(String name) {
    return responses.declaredAs(name).isEmpty()
        ? limit(name).stream().toList()
        : responses.declaredAs(name);
  }

  /** One of the study's responses. */
  public Response response(Variant variant, String name) {
    return responses(variant).get(responseNames(variant).indexOf(name));
  }

  /**
   * Whether a response is exactly zero on one side of a contact, which no smooth function follows.
   */
  public boolean restsAtZero(String response) {
    ResponseKind kind = response(Variant.OWN, response).kind();
    return kind == ResponseKind.MOAT_FORCE
        || kind == ResponseKind.UPLIFT
        || (kind == ResponseKind.BEARING_TENSION
            && limits().stream()
                .anyMatch(
                    limit ->
                        limit.response().equals(response)
                            && limit.value() == Vocabulary.UPLIFT_TENSION));
  }

  /** The words and units of this study's report. */
  public Vocabulary vocabulary() {
    return new Vocabulary(
        units, labels, model(), responses.responses(), file.variables(), seismicInput());
  }

  /**
   * The SI units of its intensity measure, of every response that its runs measure, and of its
   * variables.
   */
  public SiUnits siUnits() {
    return SetupDescription.siUnits(this);
  }

  /**
   * Takes from a user's script which of its models is the building, and its own time step. This
   * changes the runs, so it comes before any is made. {@link #summarise} does it too.
   *
   * @throws StudyException if the study has to choose a model
   */
  public void examine(ScriptSearch scripts) throws IOException {
    try {
      stepping.offer(model().examine(space.median(), scripts), this::suite);
    } catch (ModelException e) {
      throw failedTrial(e);
    }
  }

  /**
   * Describes the median model, which may be tried on an engine for that.
   *
   * @throws StudyException if it fails that trial
   */
  public ModelSummary summarise(Supplier<Optional<StaticAnalyses>> statics) throws IOException {
    try {
      return SetupDescription.summarise(this, bounds, stepping, statics);
    } catch (ModelException e) {
      throw failedTrial(e);
    }
  }

  public StudyException failedTrial(ModelException failure) {
    return modelEntry.failure("The median model failed its trial run: %s", failure.getMessage());
  }
}
