package org.isoquake.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.Finished;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.Trials;
import org.isoquake.engine.builtin.BuiltinEngine;
import org.isoquake.motion.Recording;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Level;
import org.isoquake.structure.Response;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.Spring;
import org.isoquake.structure.StoreyFit;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.file.StudyException;
import org.isoquake.study.setup.Setup;
import org.isoquake.text.Words;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;

/**
 * Makes a shear-model study from the pushover of a study's median frame, and measures its error.
 */
final class EquivalentShear {
  private static final List<String> COMPARED =
      List.of("max_drift", "isolator_displacement", "floor_acceleration", "base_shear");

  private final Setup setup;
  private final Frame frame;

  EquivalentShear(Setup setup) {
    this.setup = setup;
    if (!(setup.median().orElseThrow() instanceof Frame median)) {
      throw setup
          .file()
          .root()
          .required("model")
          .failure("Only a model of 'type: frame' can be simplified.");
    }
    frame = median;
  }

  /** Writes the study, and gives the lines on its error, with which the file also starts. */
  List<String> write(Path file, int recordCount, RunOptions options) throws IOException {
    if (Files.exists(file)) {
      throw new StudyException(
          file + " exists, and was left as it is. Name another file with --to.");
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                "A shear model of the median frame"
                    + (frame.plan().spatial() ? " along x" : "")
                    + ", from its pushover. It has no variables."));
    ShearBuilding shear;
    try (Execution execution = new Execution(setup, options)) {
      shear = fit(execution.trials());
      lines.addAll(
          errors(shear, execution.campaign(), Math.min(recordCount, setup.suite().size())));
    } catch (ModelException e) {
      throw Portrait.failedTrial(setup, e);
    }
    Files.createDirectories(file.toAbsolutePath().getParent());
    String yaml =
        new Dump(DumpSettings.builder().setWidth(200).build()).dumpToString(study(shear, file));
    Files.writeString(
        file,
        lines.stream()
                .map(line -> "# " + line.replaceAll("\\R", " ") + "\n")
                .collect(Collectors.joining())
            + yaml,
        StandardOpenOption.CREATE_NEW);
    return lines;
  }

  /**
   * The load follows the masses of an isolated frame, and the masses times the heights of a fixed
   * one.
   */
  private ShearBuilding fit(Trials trials) throws IOException {
    int count = frame.levels().size();
    double[] masses =
        IntStream.range(0, count)
            .mapToDouble(level -> StatUtils.sum(frame.nodeMasses(level)))
            .toArray();
    double[] shares =
        MathArrays.normalizeArray(
            IntStream.range(0, count)
                .mapToDouble(
                    level -> masses[level] * (frame.isolated() ? 1 : frame.elevation(level)))
                .toArray(),
            1);
    double[] loads = trials.inspect(frame).bearingLoads();
    double[][] curve = trials.push(frame, shares);
    if (curve.length < 10) {
      throw new ModelException("its pushover stopped converging at once", "");
    }
    List<Level> levels = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int level = i;
      if (frame.levels().get(i) instanceof FrameLevel.Storey storey) {
        ToDoubleFunction<double[]> across = row -> row[level + 1] - (level == 0 ? 0 : row[level]);
        double share = StatUtils.sum(shares, level, count - level);
        Spring spring =
            StoreyFit.of(
                Arrays.stream(curve)
                    .mapToDouble(row -> across.applyAsDouble(row) - across.applyAsDouble(curve[0]))
                    .toArray(),
                Arrays.stream(curve).mapToDouble(row -> share * row[0]).toArray());
        levels.add(
            new Level.Storey(
                storey.number(), storey.part(), storey.height(), masses[i], spring, List.of()));
      } else {
        levels.add(new Level.Isolation(i + 1, masses[i], bearings(loads), 0, List.of()));
      }
    }
    return new ShearBuilding(levels, frame.dampingRatio());
  }

  /** Like bearings as one group. A pendulum becomes the bilinear bearing that its load makes it. */
  private List<Bearing> bearings(double[] loads) {
    Map<Bearing, List<Spring>> groups = new LinkedHashMap<>();
    for (int b = 0; b < loads.length; b++) {
      Bearing law = frame.bearings().get(b).law();
      groups.computeIfAbsent(law, key -> new ArrayList<>()).add(law.springs(loads[b]).get(0));
    }
    return groups.values().stream()
        .<Bearing>map(
            springs -> {
              ToDoubleFunction<ToDoubleFunction<Spring>> mean =
                  part -> springs.stream().mapToDouble(part).average().orElseThrow();
              return springs.get(0) instanceof Spring.Linear
                  ? new Bearing.Linear(springs.size(), mean.applyAsDouble(Spring::initialStiffness))
                  : new Bearing.LeadRubber(
                      springs.size(),
                      mean.applyAsDouble(Spring::initialStiffness),
                      mean.applyAsDouble(Spring::postYieldStiffness),
                      mean.applyAsDouble(
                          spring -> ((Spring.Bilinear) spring).characteristicStrength()));
            })
        .toList();
  }

  private List<String> errors(ShearBuilding shear, Campaign campaign, int recordCount)
      throws IOException {
    IntensityLevel level = setup.shownLevel();
    List<Run> runs =
        IntStream.range(0, recordCount)
            .mapToObj(
                r -> setup.run(frame, new Trial(setup.space().median(), r, level.intensity())))
            .map(
                run ->
                    new Run(
                        frame,
                        new Recording(run.recording().name(), run.recording().first()),
                        run.scale(),
                        run.settings()))
            .toList();
    Map<String, Response> ofFrame = Response.catalogue(frame.gauges());
    Map<String, Response> ofShear = Response.catalogue(shear.gauges());
    List<String> lines =
        new ArrayList<>(
            List.of("Its error against the frame at " + setup.vocabulary().level(level) + ":"));
    for (Finished exact : campaign.run(runs)) {
      Run run = exact.run();
      Outcome simple =
          new BuiltinEngine().run(new Run(shear, run.recording(), run.scale(), run.settings()));
      boolean both =
          simple.status() == Status.COMPLETED && exact.outcome().status() == Status.COMPLETED;
      lines.add(
          "  "
              + run.recording().name()
              + ": "
              + (!both
                  ? "frame "
                      + exact.outcome().status().label()
                      + ", shear model "
                      + simple.status().label()
                  : ofShear.values().stream()
                      .filter(response -> COMPARED.contains(response.name()))
                      .map(
                          response ->
                              String.format(
                                  Locale.ROOT,
                                  "%s %+.0f%%",
                                  response.name(),
                                  100
                                      * (response.of(simple.values())
                                              / Objects.requireNonNull(ofFrame.get(response.name()))
                                                  .of(exact.outcome().values())
                                          - 1)))
                      .collect(Collectors.joining(", "))));
    }
    return lines;
  }

  private Map<String, Object> study(ShearBuilding shear, Path file) {
    Section root = setup.file().root();
    Set<String> responses = Response.catalogue(shear.gauges()).keySet();
    Map<String, Object> study =
        mapping(
            "title",
            setup.title() + ", as a shear model",
            "model",
            mapping(
                "type",
                "shear",
                "damping",
                mapping("ratio", shear.dampingRatio()),
                "levels",
                shear.levels().stream().map(EquivalentShear::level).toList()));
    Map<String, Object> records = new LinkedHashMap<>();
    Map<String, Entry> given = root.required("records").named();
    given.forEach((key, value) -> records.put(key, value.plain()));
    records.remove("files_y");
    Path folder =
        Optional.ofNullable(given.get("folder"))
            .flatMap(Entry::file)
            .orElse(setup.file().folder())
            .normalize();
    records.put(
        "folder",
        Path.of(".")
            .resolve(
                Objects.requireNonNull(file.toAbsolutePath().normalize().getParent())
                    .relativize(folder))
            .toString());
    study.put("records", records);
    Stream.of("intensity", "time_history")
        .forEach(key -> root.optional(key).ifPresent(entry -> study.put(key, entry.plain())));
    study.put("responses", COMPARED.stream().filter(responses::contains).toList());
    Map<String, Object> limits = new LinkedHashMap<>();
    root.optional("limits")
        .map(Entry::named)
        .orElse(Map.of())
        .forEach(
            (name, limit) -> {
              if (setup.limits().stream()
                  .anyMatch(
                      each ->
                          each.name().startsWith(name) && responses.contains(each.response()))) {
                limits.put(name, limit.plain());
              }
            });
    study.put("limits", limits);
    return study;
  }

  private static Map<String, Object> level(Level level) {
    Map<String, Object> values = mapping("mass", written(level.mass(), Dimension.MASS));
    if (level instanceof Level.Storey storey) {
      values.putAll(
          mapping(
              "height",
              written(storey.height(), Dimension.LENGTH),
              "stiffness",
              written(storey.spring().initialStiffness(), Dimension.STIFFNESS)));
      if (storey.spring() instanceof Spring.Bilinear spring) {
        values.putAll(
            mapping(
                "yield_force",
                written(spring.yieldForce(), Dimension.FORCE),
                "hardening",
                Double.valueOf(
                    Words.number(spring.postYieldStiffness() / spring.initialStiffness(), 4))));
      }
      return Map.of("storey", values);
    }
    values.put(
        "bearings",
        ((Level.Isolation) level)
            .bearings().stream()
                .map(
                    bearing ->
                        bearing instanceof Bearing.LeadRubber rubber
                            ? mapping(
                                "type",
                                "lead-rubber",
                                "count",
                                rubber.count(),
                                "initial_stiffness",
                                written(rubber.initialStiffness(), Dimension.STIFFNESS),
                                "post_yield_stiffness",
                                written(rubber.postYieldStiffness(), Dimension.STIFFNESS),
                                "characteristic_strength",
                                written(rubber.characteristicStrength(), Dimension.FORCE))
                            : mapping(
                                "type",
                                "linear",
                                "count",
                                ((Bearing.Linear) bearing).count(),
                                "stiffness",
                                written(
                                    ((Bearing.Linear) bearing).stiffness(), Dimension.STIFFNESS)))
                .toList());
    return Map.of("isolation", values);
  }

  private static String written(double value, Dimension dimension) {
    return dimension.write(value, 6);
  }

  private static Map<String, Object> mapping(Object... keysAndValues) {
    Map<String, Object> mapping = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      mapping.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return mapping;
  }
}
