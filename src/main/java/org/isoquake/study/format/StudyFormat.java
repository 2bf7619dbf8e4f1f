package org.isoquake.study.format;

import static org.isoquake.input.Values.byKind;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.input.Key;
import org.isoquake.input.KeyReference;
import org.isoquake.input.Keys;
import org.isoquake.input.Kind;
import org.isoquake.input.Memo;
import org.isoquake.input.Schema;
import org.isoquake.input.Section;
import org.isoquake.input.StudyFile;
import org.isoquake.response.ResponseKind;
import org.isoquake.workflow.alternatives.Alternative;
import org.isoquake.workflow.alternatives.AlternativesReader;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.analyses.chaos.ChaosTask;
import org.isoquake.workflow.analyses.confidence.ConfidenceTask;
import org.isoquake.workflow.analyses.design.DesignCheckTask;
import org.isoquake.workflow.analyses.design.EquivalentLinearTask;
import org.isoquake.workflow.analyses.fragility.FragilityTask;
import org.isoquake.workflow.analyses.loss.LossTask;
import org.isoquake.workflow.analyses.montecarlo.MonteCarloTask;
import org.isoquake.workflow.analyses.nonstationary.NonstationaryTask;
import org.isoquake.workflow.analyses.optimum.OptimumTask;
import org.isoquake.workflow.analyses.reliability.ReliabilityTask;
import org.isoquake.workflow.analyses.spectra.FloorSpectraTask;
import org.isoquake.workflow.analyses.stripes.StripesTask;
import org.isoquake.workflow.analyses.surface.SurfaceTask;
import org.isoquake.workflow.analyses.tornado.TornadoTask;
import org.isoquake.workflow.analyses.vibration.VibrationTask;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.model.frame.FrameModel;
import org.isoquake.workflow.model.script.ScriptModel;
import org.isoquake.workflow.model.shear.ShearModel;
import org.isoquake.workflow.multifidelity.MultiFidelity;
import org.isoquake.workflow.records.SeismicInput;
import org.isoquake.workflow.records.SeismicInputReader;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.sweep.SweepReader;

/** What a study file may hold. A new kind of model or method is one more item of a list here. */
public final class StudyFormat {
  private static final List<Kind<Model>> MODELS =
      List.of(ShearModel.KIND, FrameModel.KIND, ScriptModel.TCL, ScriptModel.PYTHON);

  // In the order that they run and are reported in.
  private static final List<Method> METHODS =
      List.of(
          OptimumTask.METHOD,
          EquivalentLinearTask.METHOD,
          DesignCheckTask.METHOD,
          FloorSpectraTask.METHOD,
          TornadoTask.METHOD,
          SurfaceTask.METHOD,
          MonteCarloTask.METHOD,
          FragilityTask.METHOD,
          LossTask.METHOD,
          VibrationTask.METHOD,
          NonstationaryTask.METHOD,
          ChaosTask.METHOD,
          ReliabilityTask.METHOD,
          ConfidenceTask.METHOD);

  private static final Keys OF_ANALYSES = new Keys();
  private static final List<Key<Section>> OPTIONS =
      METHODS.stream()
          .map(method -> OF_ANALYSES.optional(method.key(), method.options().type(), method.help()))
          .toList();

  private static final Keys KEYS = new Keys(Setup.KEYS, SweepReader.KEYS, AlternativesReader.KEYS);
  private static final Key<Optional<Model>> MODEL =
      KEYS.required("model", byKind("type", MODELS), "The structural model of the building");
  private static final Key<Section> ANALYSES =
      KEYS.optional(Method.PARENT, OF_ANALYSES.type(), "The analyses to perform");

  private static final Keys OF_FIDELITY = new Keys(MultiFidelity.KEYS);
  private static final Key<Optional<Model>> LOW_FIDELITY_MODEL =
      OF_FIDELITY.optional(
          "model",
          byKind("type", MODELS),
          "The low-fidelity model; for a frame, the default is a reduced-order model derived from"
              + " the frame");
  private static final Key<Section> FIDELITY =
      KEYS.optional(
          "multi_fidelity",
          OF_FIDELITY.type(),
          "A multi-fidelity analysis, in which a few exact runs correct many runs of a low-fidelity"
              + " model");

  private StudyFormat() {}

  /** The JSON Schema of study files. */
  public static String schema() {
    return Schema.json(
        KEYS,
        "isoquake study",
        "`isoquake check` also checks units, ranges and combinations of keys.");
  }

  /** The tables of every key, in Markdown, for the manual. */
  public static String keyReference() {
    return KeyReference.markdown(KEYS);
  }

  /** Parses a file, of which nothing is read yet. */
  public static StudyFile open(Path path) {
    return new StudyFile(path, KEYS);
  }

  /** The same, with what earlier readings have computed. */
  public static StudyFile open(Path path, Memo memo) {
    return new StudyFile(path, KEYS, memo);
  }

  /** Reads everything but the analyses, noting problems in the file. */
  public static Setup setup(StudyFile file) {
    // The sweep was read before its cases.
    file.root().findEntry(SweepReader.SWEEP);
    return new Setup(file, MODEL);
  }

  /** The same for an alternative to the study's own isolation system. */
  public static Setup setup(Alternative alternative) {
    alternative.file().root().findEntry(SweepReader.SWEEP);
    return new Setup(alternative.file(), MODEL, Optional.of(alternative.inheritance()));
  }

  /** The study's {@code multi_fidelity}, if it has one. */
  public static Optional<MultiFidelity> fidelity(Setup setup) {
    return setup
        .file()
        .root()
        .find(FIDELITY)
        .map(options -> MultiFidelity.read(options, LOW_FIDELITY_MODEL, setup));
  }

  /** The study's tasks in the report's order, with those that every study has. */
  public static List<Task> tasks(Setup setup) {
    return List.copyOf(analyses(setup).values());
  }

  /** The same, each under the name of its analysis. */
  public static Map<String, Task> analyses(Setup setup) {
    StudyFile file = setup.file();
    setup.warnOfUnusedVariables();
    Section analyses = file.root().orDefaults(ANALYSES);
    Map<String, Task> tasks = new LinkedHashMap<>();
    if (setup.seismicInput() instanceof SeismicInput.Absent
        && !OPTIONS.stream()
            .filter(analyses::has)
            .map(Key::name)
            .toList()
            .equals(List.of(EquivalentLinearTask.METHOD.key()))) {
      SeismicInputReader.requireRecords(file.root());
      OPTIONS.forEach(analyses::findEntry);
      return tasks;
    }
    for (int m = 0; m < METHODS.size(); m++) {
      Method method = METHODS.get(m);
      task(method, analyses, OPTIONS.get(m), setup)
          .ifPresent(
              task -> {
                file.check(task.points(), "'" + method.key() + "'");
                tasks.put(method.key(), task);
              });
    }
    Map<String, Task> all = new LinkedHashMap<>();
    // A calculation report goes from its inputs straight to the design.
    Stream.of(EquivalentLinearTask.METHOD, DesignCheckTask.METHOD)
        .map(Method::key)
        .filter(tasks::containsKey)
        .forEach(key -> all.put(key, tasks.get(key)));
    if (setup.seismicInput() instanceof SeismicInput.Random && tasks.isEmpty()) {
      all.put(VibrationTask.METHOD.key(), new VibrationTask(setup));
    } else if (setup.seismicInput().needsEngine() && !setup.levels().isEmpty()) {
      Stream<Variant> asked =
          tasks.values().stream()
              .flatMap(task -> task.plan().stream())
              .map(Task.Request::variant)
              .map(Variant::plain);
      all.put(
          "stripes",
          new StripesTask(
              setup,
              Stream.of(
                      Stream.of(Variant.OWN),
                      setup.bounds().stream(),
                      asked,
                      Stream.of(Variant.FIXED_BASE)
                          .filter(
                              variant ->
                                  setup.hasFixedBase()
                                      && setup
                                          .settings()
                                          .extras()
                                          .kinds()
                                          .contains(ResponseKind.STOREY_SHEAR)))
                  .flatMap(variants -> variants)
                  .distinct()
                  .toList()));
    } else if (tasks.isEmpty() && setup.inheritance().isEmpty()) {
      file.root()
          .entry()
          .unmet("The study has nothing to run. Add 'intensity: {levels: ...}' or 'analyses'.");
    }
    all.putAll(tasks);
    new Preconditions(file.root(), setup)
        .runs(
            all.values().stream()
                .mapToLong(
                    task ->
                        task.unplannedRuns()
                            + task.plan().stream().mapToLong(Task.Request::size).sum())
                .sum());
    return all;
  }

  /**
   * A method's task, if the study asks for it. An alternative leaves out one whose needs it does
   * not meet.
   */
  private static Optional<Task> task(
      Method method, Section analyses, Key<Section> options, Setup setup) {
    if (setup.inheritance().isEmpty() || analyses.findEntry(options).isEmpty()) {
      return analyses.find(options).map(section -> method.reader().apply(section, setup));
    }
    List<Task> read = new ArrayList<>();
    Optional<String> need =
        method.needsIsolation() && setup.modelFails(model -> setup.median().isolated())
            ? Optional.of("it needs an isolation layer")
            : setup
                .file()
                .tryReading(() -> read.add(method.reader().apply(analyses.get(options), setup)));
    // The remedy that follows the first sentence is meant for the study's own system.
    need.map(text -> StringUtils.uncapitalize(text.split("\\.( |$)", 2)[0]))
        .ifPresent(
            why ->
                setup.inheritance().get().omit("the analysis " + method.key() + " (" + why + ")"));
    return read.stream().filter(task -> need.isEmpty()).findFirst();
  }
}
