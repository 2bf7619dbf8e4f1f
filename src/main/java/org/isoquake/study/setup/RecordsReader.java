package org.isoquake.study.setup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.Preparation;
import org.isoquake.motion.Provenance;
import org.isoquake.motion.Recording;
import org.isoquake.motion.Selection;
import org.isoquake.motion.Suite;
import org.isoquake.motion.format.RecordSource;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.text.Sheet;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/**
 * Reads {@code records}: files, chosen and prepared if that is asked for, and synthetic motions.
 */
final class RecordsReader {
  private static final Pattern SEQUENCE_NUMBER = Pattern.compile("RSN\\d+");

  private final Entry entry;
  private final Section records;
  private final RecordFilesReader reader;
  private final int components;

  /** For a model that is shaken in so many directions; 0 if that is unknown. */
  RecordsReader(Entry entry, Path studyFolder, int components) {
    this.entry = entry;
    this.records = entry.section();
    this.reader =
        new RecordFilesReader(
            records, records.optional("folder").flatMap(Entry::file).orElse(studyFolder));
    this.components = components;
  }

  Suite read(IntensityMeasure measure) {
    Optional<Entry> files = records.optional("files");
    Optional<Entry> across = records.optional("files_y");
    Optional<Entry> listed = records.optional("catalogue");
    Optional<Section> select = records.optional("select").map(Entry::section);
    Optional<SyntheticReader> synthetic =
        records.optional("synthetic").map(Entry::section).map(SyntheticReader::new);
    Preparation preparation = preparation(records.subsection("prepare"));
    if (files.isEmpty() && listed.isEmpty() && synthetic.isEmpty() && records.complete()) {
      entry.problem("'records' needs 'files', a 'catalogue' or 'synthetic'. Add one.");
    }
    Optional<Catalogue> given =
        listed.flatMap(name -> name.file().flatMap(file -> catalogue(name, RecordSource.of(file))));
    List<RecordFilesReader.Found> found =
        files
            .map(reader::read)
            .or(() -> given.map(catalogue -> reader.readListed(listed.orElseThrow(), catalogue)))
            .orElse(List.of());
    List<Recording> alongX = reader.name(found);
    List<Recording> recorded =
        across.map(list -> paired(alongX, list)).orElse(alongX).stream()
            .map(preparation::apply)
            .toList();
    Optional<Selection> selection =
        select.flatMap(options -> select(options, found, recorded, given));
    List<Recording> generated =
        synthetic.map(generator -> generator.generate(components == 2)).orElse(List.of());
    List<Recording> all =
        Stream.concat(
                selection
                    .map(result -> result.chosen().stream().map(Selection.Candidate::recording))
                    .orElseGet(recorded::stream),
                generated.stream())
            .toList();
    Suite suite =
        new Suite(
            all,
            measure,
            new Provenance(
                generated.size(),
                selection
                    .map(Selection::target)
                    .or(() -> synthetic.flatMap(SyntheticReader::target)),
                selection,
                preparation.description()));
    IntStream.range(0, suite.size())
        .filter(i -> !(suite.intensity(i) > 0))
        .forEach(
            i ->
                entry.problem(
                    "The record "
                        + all.get(i).name()
                        + " is all zeros and cannot be scaled. Leave it out."));
    return suite;
  }

  private Optional<Selection> select(
      Section options,
      List<RecordFilesReader.Found> found,
      List<Recording> recorded,
      Optional<Catalogue> given) {
    Catalogue catalogue =
        given.orElseGet(
            () ->
                new Catalogue(
                    reader.searchReports().stream()
                        .flatMap(report -> catalogue(entry, report).stream())
                        .flatMap(each -> each.items().stream())
                        .toList()));
    Map<Recording, Catalogue.Item> library = new LinkedHashMap<>();
    for (int i = 0; i < recorded.size(); i++) {
      String path = found.get(i).source().path();
      library.put(
          recorded.get(i),
          catalogue
              .find(path)
              .orElse(new Catalogue.Item(path, "", Double.NaN, Double.NaN, Double.NaN)));
    }
    long unknown = library.values().stream().filter(item -> item.event().isEmpty()).count();
    if (unknown > 0) {
      options
          .entry()
          .warning(
              "No catalogue gives the event of "
                  + Words.count(unknown, "record")
                  + ", so 'per_event' cannot limit those.");
    }
    Optional<Selection> selection = SelectionReader.read(options, library);
    selection.ifPresent(
        result -> {
          if (result.chosen().isEmpty() && !recorded.isEmpty()) {
            options
                .entry()
                .problem("No record could be selected. " + String.join(" ", result.shortfalls()));
          } else {
            result.shortfalls().forEach(options.entry()::warning);
          }
        });
    return selection;
  }

  private static Optional<Catalogue> catalogue(Entry asker, RecordSource source) {
    try {
      return Optional.of(Catalogue.of(Sheet.parse(Sheet.textOf(source.bytes()))));
    } catch (IOException e) {
      asker.problem("The catalogue cannot be read: " + TextFiles.reason(e));
    } catch (IllegalArgumentException e) {
      asker.problem("The catalogue " + source.name() + " cannot be used: " + e.getMessage());
    }
    return Optional.empty();
  }

  private static Preparation preparation(Section prepare) {
    return new Preparation(
        prepare
            .optional("band_pass")
            .map(list -> list.range(Dimension.FREQUENCY))
            .map(band -> new double[] {band.lower() / (2 * Math.PI), band.upper() / (2 * Math.PI)}),
        prepare
            .optional("trim")
            .map(
                list -> {
                  Interval shares = list.range(Dimension.NONE);
                  if (shares.upper() > 1) {
                    list.problem(
                        "'trim' takes two shares of the Arias intensity, such as [0.5 %, 99.5 %].");
                  }
                  return list.sound()
                      ? new double[] {shares.lower(), shares.upper()}
                      : new double[] {0, 1};
                }),
        prepare.optional("baseline").map(degree -> degree.integer(0, 3)));
  }

  private List<Recording> paired(List<Recording> alongX, Entry list) {
    List<Recording> alongY = reader.name(reader.read(list));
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
}
