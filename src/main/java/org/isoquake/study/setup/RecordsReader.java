package org.isoquake.study.setup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.Recording;
import org.isoquake.motion.Suite;
import org.isoquake.motion.SyntheticSuite;
import org.isoquake.motion.format.PeerAt2;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/** Reads {@code records}: files, synthetic motions, or both. */
final class RecordsReader {
  private static final Pattern SEQUENCE_NUMBER = Pattern.compile("RSN\\d+");

  private final Entry entry;
  private final Section records;
  private final Path folder;
  private final int components;

  /** For a model that is shaken in so many directions; 0 if that is unknown. */
  RecordsReader(Entry entry, Path studyFolder, int components) {
    this.entry = entry;
    this.records = entry.section();
    this.folder = records.optional("folder").flatMap(Entry::file).orElse(studyFolder);
    this.components = components;
  }

  Suite read(IntensityMeasure measure) {
    Optional<Entry> files = records.optional("files");
    Optional<Entry> across = records.optional("files_y");
    Optional<Entry> synthetic = records.optional("synthetic");
    if (files.isEmpty() && synthetic.isEmpty() && records.complete()) {
      entry.problem("'records' needs 'files' or 'synthetic'. Add one.");
    }
    List<Recording> alongX = files.map(list -> files(list, folder)).orElse(List.of());
    List<Recording> recordings =
        new ArrayList<>(across.map(list -> paired(alongX, list)).orElse(alongX));
    Optional<SyntheticSuite> generator =
        synthetic.map(Entry::section).flatMap(RecordsReader::synthetic);
    generator.ifPresent(
        suite -> recordings.addAll(components == 2 ? suite.generatePairs() : suite.generate()));
    Suite suite =
        new Suite(
            recordings,
            measure,
            generator.map(SyntheticSuite::count).orElse(0),
            generator.map(SyntheticSuite::target));
    for (int i = 0; i < suite.size(); i++) {
      if (!(suite.intensity(i) > 0)) {
        entry.problem(
            "The record "
                + recordings.get(i).name()
                + " is all zeros and cannot be scaled. Leave it out.");
      }
    }
    return suite;
  }

  private List<Recording> paired(List<Recording> alongX, Entry list) {
    List<Recording> alongY = files(list, folder);
    try {
      if (components == 1) {
        throw new IllegalArgumentException(
            "Only a frame with bays along y is shaken both ways. Remove 'files_y'.");
      }
      if (alongX.size() != alongY.size()) {
        throw new IllegalArgumentException(
            "'files_y' names "
                + Words.count(alongY.size(), "record")
                + " and 'files' names "
                + alongX.size()
                + ". They are paired in order.");
      }
      List<Recording> pairs =
          IntStream.range(0, alongX.size())
              .mapToObj(i -> Recording.pair(alongX.get(i), alongY.get(i)))
              .toList();
      pairs.stream()
          .filter(
              pair ->
                  SEQUENCE_NUMBER
                          .matcher(pair.name())
                          .results()
                          .map(MatchResult::group)
                          .distinct()
                          .count()
                      > 1)
          .findFirst()
          .ifPresent(
              pair ->
                  list.warning(
                      "Files are paired in order, and "
                          + pair.name()
                          + " are not from one recording."));
      return pairs;
    } catch (IllegalArgumentException e) {
      list.problem(String.valueOf(e.getMessage()));
      return alongX;
    }
  }

  private static List<Recording> files(Entry list, Path folder) {
    Map<Path, GroundMotion> motions = new LinkedHashMap<>();
    for (Entry pattern : list.items()) {
      for (Path file : find(pattern, folder)) {
        try {
          if (motions.putIfAbsent(file.normalize(), PeerAt2.read(file)) != null) {
            pattern.warning(
                "The record " + file.getFileName() + " is named more than once, and is used once.");
          }
        } catch (IOException e) {
          pattern.problem("A record cannot be read: " + TextFiles.reason(e));
        } catch (IllegalArgumentException e) {
          pattern.problem(
              "The record " + file.getFileName() + " cannot be used: " + e.getMessage());
        }
      }
    }
    Map<Path, Long> namesakes =
        motions.keySet().stream()
            .collect(Collectors.groupingBy(Path::getFileName, Collectors.counting()));
    return motions.entrySet().stream()
        .map(
            motion -> {
              Path file = motion.getKey();
              Path name =
                  namesakes.getOrDefault(file.getFileName(), 1L) > 1
                      ? folder.relativize(file)
                      : file.getFileName();
              return new Recording(name.toString(), motion.getValue());
            })
        .toList();
  }

  private static List<Path> find(Entry pattern, Path folder) {
    String text = pattern.text();
    try {
      List<Path> files = pattern.sound() ? Globs.expand(folder, text) : List.of();
      if (files.isEmpty() && pattern.sound()) {
        pattern.problem(
            "No record file matches '"
                + text
                + "'. Paths are relative to the study's folder, "
                + folder.normalize()
                + ".");
      }
      return files;
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      pattern.problem(
          "'"
              + text
              + "' cannot be searched: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      return List.of();
    }
  }

  private static Optional<SyntheticSuite> synthetic(Section section) {
    int count = section.required("count").integer(1, 10_000);
    Optional<Entry> durationEntry = section.optional("duration");
    double duration =
        durationEntry.map(entry -> entry.quantity(Dimension.TIME, Bound.POSITIVE)).orElse(30.0);
    if (duration < 10 || duration > 600) {
      durationEntry
          .filter(Entry::sound)
          .ifPresent(
              entry ->
                  entry.problem(
                      "'duration' must be from 10 s to 600 s; shorter motions cannot match long"
                          + " periods."));
      duration = 30;
    }
    double scatter =
        section.optional("scatter").map(entry -> entry.number(Bound.FRACTION)).orElse(0.0);
    int seed = section.optional("seed").map(entry -> entry.integer(0, Integer.MAX_VALUE)).orElse(1);
    double seconds = duration;
    return SpectrumReader.read(section.required("spectrum"))
        .map(target -> new SyntheticSuite(target, count, seconds, scatter, seed));
  }
}
