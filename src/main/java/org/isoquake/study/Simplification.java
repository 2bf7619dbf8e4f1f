package org.isoquake.study;

import static org.isoquake.input.Values.FILE;
import static org.isoquake.input.Values.VALUE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.input.Entry;
import org.isoquake.motion.Recording;
import org.isoquake.motion.Suite;
import org.isoquake.response.Response;
import org.isoquake.structure.Building;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.FilePaths;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.model.shear.ShearText;
import org.isoquake.workflow.setup.Setup;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;

/**
 * Writes a study of the shear model that stands for another study's median model, with its error.
 */
record Simplification(Setup setup) {
  private static final List<String> COMPARED =
      List.of("max_drift", "isolator_displacement", "floor_acceleration", "base_shear");

  /** Writes the study, and gives the lines on its error, with which the file also starts. */
  List<String> write(Path file, int recordCount, RunOptions options) throws IOException {
    Model.Simplifier simplifier =
        setup
            .model()
            .simplifier(setup.space().median())
            .orElseThrow(
                () ->
                    setup.modelEntry().failure("Only a model of 'type: frame' can be simplified."));
    if (Files.exists(file)) {
      throw new StudyException(
          file + " already exists, and was not changed. Name another file with --to.");
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "This shear model is derived from a pushover analysis of the median frame"
            + (setup.model().components() > 1 ? " along x" : "")
            + ". It has no random variables, moat wall or dampers, and its bearings are bilinear"
            + " and never fail. Only the scragging, stiffening and viscosity of rubber are kept.");
    ShearBuilding shear;
    try (Campaigns campaigns = new Campaigns(setup, options)) {
      shear = simplifier.on(campaigns.statics());
      lines.addAll(errors(shear, campaigns.campaign(), recordCount));
    } catch (ModelException e) {
      throw setup.failedTrial(e);
    }
    Files.createDirectories(file.toAbsolutePath().getParent());
    String comments =
        lines.stream()
            .map(line -> "# " + line.replaceAll("\\R", " ") + "\n")
            .collect(Collectors.joining());
    Files.writeString(
        file,
        comments
            + new Dump(DumpSettings.builder().setWidth(200).build())
                .dumpToString(study(shear, file)),
        StandardOpenOption.CREATE_NEW);
    return lines;
  }

  private List<String> errors(ShearBuilding shear, Campaign campaign, int recordCount)
      throws IOException {
    IntensityLevel level = setup.seismicInput().shownLevel();
    Building building = setup.median();
    List<Run> runs = new ArrayList<>();
    Suite suite = setup.seismicInput().suite(level);
    for (int r = 0; r < Math.min(recordCount, suite.size()); r++) {
      Recording recording = suite.recordings().get(r);
      runs.add(
          new Run(
              building,
              new Recording(recording.name(), recording.first()),
              suite.scale(r, level.intensity()),
              setup.settings()));
    }
    Map<String, Response> exactly = Response.catalogue(building.demands());
    List<Response> compared =
        Response.catalogue(shear.demands()).values().stream()
            .filter(response -> COMPARED.contains(response.name()))
            .toList();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Its errors relative to the frame at "
                    + setup.vocabulary().level(level)
                    + " are:"));
    for (FinishedRun finished : campaign.run(runs)) {
      Run run = finished.run();
      Outcome exact = finished.outcome();
      Outcome simple =
          new ShearEngine().run(new Run(shear, run.recording(), run.scale(), run.settings()));
      StringJoiner errors =
          new StringJoiner(", ")
              .setEmptyValue(
                  "frame " + exact.status().label() + ", shear model " + simple.status().label());
      for (Response response :
          simple.status() == Status.COMPLETED && exact.status() == Status.COMPLETED
              ? compared
              : List.<Response>of()) {
        double ratio =
            response.of(simple.values())
                / Objects.requireNonNull(exactly.get(response.name())).of(exact.values());
        errors.add(String.format(Locale.ROOT, "%s %+.0f%%", response.name(), 100 * (ratio - 1)));
      }
      lines.add("  " + run.recording().name() + ": " + errors);
    }
    return lines;
  }

  /** The records along x, for a study in the folder {@code home}. */
  private Map<String, Object> motions(Entry records, Path home) {
    Entry byLevel = records.named().get("by_level");
    if (byLevel != null) {
      return Map.of("by_level", VALUE.map(level -> motions(level, home)).byName().read(byLevel));
    }
    Map<String, Object> motions = VALUE.map(Entry::plain).byName().read(records);
    motions.remove("files_y");
    motions.remove("files_z");
    Path folder =
        Optional.ofNullable(records.named().get("folder"))
            .flatMap(FILE::read)
            .orElse(setup.file().folder());
    motions.put("folder", pathFrom(home, folder));
    return motions;
  }

  private static Map<String, Object> withHazardFrom(Entry intensity, Path home) {
    Map<String, Object> keys = VALUE.map(Entry::plain).byName().read(intensity);
    Entry hazard = intensity.named().get("hazard");
    if (hazard != null && hazard.isMapping()) {
      Map<String, Object> curve = VALUE.map(Entry::plain).byName().read(hazard);
      Optional.ofNullable(hazard.named().get("file"))
          .flatMap(FILE::read)
          .ifPresent(table -> curve.put("file", pathFrom(home, table)));
      keys.put("hazard", curve);
    }
    return keys;
  }

  private static String pathFrom(Path home, Path path) {
    return FilePaths.text(Path.of(".").resolve(FilePaths.relative(home, path.normalize())));
  }

  private Map<String, Object> study(ShearBuilding shear, Path file) {
    Map<String, Entry> given = setup.file().root().entry().named();
    Map<String, Object> study =
        new LinkedHashMap<>(Map.of("title", setup.title() + ", as a shear model"));
    study.put("model", ShearText.of(shear));

    Path home = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    study.put("records", motions(Objects.requireNonNull(given.get("records")), home));
    Stream.of("time_history", "report")
        .forEach(
            key ->
                Optional.ofNullable(given.get(key))
                    .ifPresent(entry -> study.put(key, entry.plain())));
    Optional.ofNullable(given.get("intensity"))
        .ifPresent(intensity -> study.put("intensity", withHazardFrom(intensity, home)));
    Set<String> responses = Response.catalogue(shear.demands()).keySet();
    study.put("responses", COMPARED.stream().filter(responses::contains).toList());
    Map<String, Object> limits =
        Optional.ofNullable(given.get("limits"))
            .map(VALUE.map(Entry::plain).byName()::read)
            .orElse(new HashMap<>());
    limits
        .keySet()
        .removeIf(
            name ->
                setup.limitsNamed(name).stream()
                    .noneMatch(limit -> responses.contains(limit.response())));
    study.put("limits", limits);
    return study;
  }
}
