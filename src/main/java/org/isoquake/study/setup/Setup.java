package org.isoquake.study.setup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Trial;
import org.isoquake.analysis.optimum.DesignValue;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Display;
import org.isoquake.report.chapter.Vocabulary;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.Response;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.file.StudyFile;
import org.isoquake.study.model.Model;
import org.isoquake.study.model.ModelReader;
import org.isoquake.vibration.Excitation;
import org.isoquake.vibration.Stationary;

/** Everything in a study file but its analyses. It is not to be run until the file is sound. */
public final class Setup {
  private final StudyFile file;
  private final String title;
  private final int seed;
  private final RandomSpace space;
  private final Optional<Model> model;
  private final boolean shaken;
  private final boolean program;
  private final boolean excited;
  private final Optional<Function<Point, Excitation>> excitation;
  private final List<DesignValue> design;
  private final Suite suite;
  private final List<IntensityLevel> levels;
  private final boolean hasLevels;
  private final Settings settings;
  private final Optional<Duration> timeLimit;
  private final ResponseReader responses;
  private final boolean sound;

  /** Reads the file, noting its problems there. */
  public Setup(StudyFile file) {
    this.file = file;
    Section root = file.root();
    title =
        root.optional("title").map(Entry::text).orElse(String.valueOf(file.path().getFileName()));
    seed = root.optional("seed").map(entry -> entry.integer(0, Integer.MAX_VALUE)).orElse(1);
    space = VariableReader.read(file);
    design = DesignReader.read(file);
    // The sweep is read before its cases.
    root.optional("sweep");
    Entry modelEntry = root.required("model");
    model = ModelReader.read(modelEntry, file, space.median());
    Optional<Entry> random = root.optional("excitation");
    excitation = random.flatMap(ExcitationReader::read);
    excited = random.isPresent();
    program = modelEntry.named().containsKey("outputs");
    shaken = !program && (!excited || root.optional("records").isPresent());
    file.check(List.of(space.median()), "the median model");
    Optional<Building> median = median();
    responses =
        new ResponseReader(
            root,
            median.map(building -> Response.catalogue(building.gauges())),
            response -> model.orElseThrow().dimension(response));

    if (median
        .filter(building -> !(building instanceof ShearBuilding shear && shear.bilinear()))
        .isPresent()) {
      random.ifPresent(
          entry ->
              entry.problem(
                  "An 'excitation' needs a shear model of linear and bilinear springs. Use"
                      + " 'records' for this model."));
    }
    if (shaken) {
      Section intensity = root.subsection("intensity");
      IntensityMeasure measure = IntensityReader.measure(intensity);
      levels =
          intensity
              .optional("levels")
              .map(entry -> IntensityReader.levels(entry, measure.dimension()))
              .orElse(List.of());
      hasLevels = intensity.optional("levels").isPresent() || !intensity.complete();
      int components =
          median
              .map(building -> building instanceof Frame frame && frame.plan().spatial() ? 2 : 1)
              .orElse(0);
      suite = new RecordsReader(root.required("records"), file.folder(), components).read(measure);
    } else {
      Stream.of("records", "intensity")
          .flatMap(key -> root.optional(key).stream())
          .forEach(
              entry ->
                  entry.problem(
                      (program
                              ? "A Tcl model with 'outputs' does its own analysis, and takes no "
                              : "A study without 'records' takes no ")
                          + entry.name()
                          + ". Remove that."));
      levels = List.of(new IntensityLevel("", 0));
      hasLevels = true;
      suite = Suite.NONE;
    }

    Section history = root.subsection("time_history");
    settings = new HistoryReader(history).settings();
    timeLimit = new HistoryReader(history).timeLimit();
    if (history.optional("free_vibration").isEmpty()) {
      responses
          .residual()
          .ifPresent(
              entry ->
                  entry.problem(
                      "A residual needs time for the building to come to rest. Add 'time_history:"
                          + " {free_vibration: 20 s}'."));
    }
    median
        .flatMap(building -> Resolution.caution(building, settings))
        .ifPresent(modelEntry::warning);
    space.names().stream()
        .filter(name -> !file.uses(name))
        .forEach(
            name ->
                modelEntry.warning(
                    "The model does not use the variable " + name + ", so it has no effect."));
    root.optional("analyses");
    sound = file.sound();
  }

  /** The distinct names in a list, each of which must be one of {@code known}. */
  public static List<String> names(Entry list, Collection<String> known) {
    List<String> names = new ArrayList<>();
    for (Entry item : list.items()) {
      item.choice(known)
          .ifPresent(
              name -> {
                if (names.contains(name)) {
                  item.problem(name + " is listed twice. Remove one.");
                } else {
                  names.add(name);
                }
              });
    }
    return names;
  }

  public StudyFile file() {
    return file;
  }

  /**
   * Whether all this was read without a problem. If not, what an analysis lacks may only be
   * misspelt.
   */
  public boolean sound() {
    return sound;
  }

  public String title() {
    return title;
  }

  public int seed() {
    return seed;
  }

  public RandomSpace space() {
    return space;
  }

  public Suite suite() {
    return suite;
  }

  public List<IntensityLevel> levels() {
    return levels;
  }

  /** Whether the study tries to give levels, soundly or not. */
  public boolean hasLevels() {
    return hasLevels;
  }

  /** Whether the model is shaken by records. If not, one nameless record and level stand in. */
  public boolean shaken() {
    return shaken;
  }

  /** Whether the study gives a random excitation, soundly or not. */
  public boolean excited() {
    return excited;
  }

  /** Whether an engine has anything to run; if not, responses come from random vibration. */
  public boolean simulated() {
    return shaken || program;
  }

  /** The response to the excitation at a point. */
  public Stationary stationary(Variant variant, Point point) {
    return new Stationary(
        (ShearBuilding) building(variant, point), excitation.orElseThrow().apply(point));
  }

  public Settings settings() {
    return settings;
  }

  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  public List<Limit> limits() {
    return responses.limits();
  }

  /** The median building, unless the model could not be read. */
  public Optional<Building> median() {
    return model
        .<Building>map(read -> read.building().apply(space.median()))
        .filter(building -> !building.gauges().isEmpty());
  }

  public List<DesignValue> design() {
    return design;
  }

  /** Adds the one response that an entry names to those of the study, and gives its name. */
  public String want(Entry entry) {
    if (responses.want(entry).size() > 1) {
      entry.problem(entry.name() + " takes one response, not one for each level.");
    }
    return entry.text();
  }

  /** One of the study's responses. */
  public Response response(Variant variant, String name) {
    return responses(variant).stream()
        .filter(response -> response.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The building at a point. */
  public Building building(Variant variant, Point point) {
    Building own = model.orElseThrow().building().apply(point);
    return switch (variant) {
      case OWN -> own;
      case FIXED_BASE -> own.fixedBase();
      case BARE -> ((ShearBuilding) own).bare();
    };
  }

  /** What tables call a variant. */
  public String label(Variant variant) {
    if (program) {
      return "script";
    }
    return variant == Variant.OWN && median().orElseThrow().isolated() ? "isolated" : "fixed-base";
  }

  /** The study's responses that a variant has. */
  public List<Response> responses(Variant variant) {
    Map<String, Response> available =
        Response.catalogue(building(variant, space.median()).gauges());
    return responses.responses().stream()
        .flatMap(response -> Stream.ofNullable(available.get(response.name())))
        .toList();
  }

  /** The run that a trial stands for; {@code building} is the one at its point. */
  public Run run(Building building, Trial trial) {
    return new Run(
        building,
        suite.recordings().get(trial.record()),
        suite.scale(trial.record(), trial.intensity()),
        settings);
  }

  /**
   * The level that spectra and the history are shown at: the strongest, or the suite's own median.
   */
  public IntensityLevel shownLevel() {
    return levels.stream()
        .max(Comparator.comparingDouble(IntensityLevel::intensity))
        .orElseGet(
            () ->
                new IntensityLevel(
                    "the records' median",
                    Statistics.quantile(
                        IntStream.range(0, suite.size()).mapToDouble(suite::intensity).toArray(),
                        0.5)));
  }

  /** How any gauge is shown, whether or not it is among the study's responses. */
  public Display display(Gauge gauge) {
    Response response = new Response(gauge.name(), gauge.kind(), List.of());
    return Vocabulary.display(response, model.orElseThrow().dimension(response));
  }

  /** The words and units of this study's report. */
  public Vocabulary vocabulary() {
    Map<String, Display> variables = new HashMap<>();
    file.variables().forEach((name, dimension) -> variables.put(name, Display.of(name, dimension)));
    return new Vocabulary(
        responses.responses().stream()
            .collect(
                Collectors.toMap(
                    Response::name,
                    response ->
                        Vocabulary.display(response, model.orElseThrow().dimension(response)))),
        variables,
        Display.of(suite.measure().label(), suite.measure().dimension()),
        suite.measure().key());
  }
}
