package org.isoquake.shaking;

import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Values.FILE;
import static org.isoquake.input.Values.range;
import static org.isoquake.input.Values.whole;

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
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.Preparation;
import org.isoquake.motion.Provenance;
import org.isoquake.motion.Recording;
import org.isoquake.motion.Selection;
import org.isoquake.motion.Suite;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.motion.format.RecordSource;
import org.isoquake.probability.Interval;
import org.isoquake.text.Sheet;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/**
 * The keys of {@code records}: files, chosen and prepared if that is asked for, and synthetic
 * motions.
 */
final class RecordsReader {
  private static final Pattern SEQUENCE_NUMBER = Pattern.compile("RSN\\d+");

  private static final Keys STEPS = new Keys();
  private static final Key<Interval> BAND =
      STEPS.optional("band_pass", range("Hz", NOT_NEGATIVE), "The frequencies to keep");
  private static final Key<Interval> TRIM =
      STEPS.optional(
          "trim",
          range("", Bound.between(0, 1)),
          "The shares of the Arias intensity to keep, such as [0.5 %, 99.5 %]");
  private static final Key<Integer> BASELINE =
      STEPS.optional("baseline", whole(0, 3), "The degree of a baseline to take off");

  static final Keys KEYS = new Keys(RecordFilesReader.OPTIONS);
  private static final Key<Optional<Path>> FOLDER =
      KEYS.optional("folder", FILE, "The folder that the files' paths start from");
  private static final Key<Entry> FILES =
      KEYS.optional("files", RecordFilesReader.LIST, "Names, patterns, folders or zips");
  private static final Key<Entry> FILES_Y =
      KEYS.optional("files_y", RecordFilesReader.LIST, "The second components, in the same order");
  private static final Key<Optional<Path>> CATALOGUE =
      KEYS.optional("catalogue", FILE, "A table of the records' files, events and sites");
  private static final Key<Optional<SelectionReader.Chooser>> SELECT =
      KEYS.optional("select", SelectionReader.TYPE, "Chooses among the files for a spectrum");
  private static final Key<Preparation> PREPARE =
      KEYS.optional(
          "prepare",
          STEPS.type(RecordsReader::preparation),
          "What is done to each recorded motion");
  private static final Key<SyntheticReader> SYNTHETIC =
      KEYS.optional(
          "synthetic", SyntheticReader.KEYS.type(SyntheticReader::new), "Motions to generate");

  private final Section records;
  private final RecordFilesReader reader;
  private final int components;

  /** For a model that is shaken in so many directions. */
  RecordsReader(Section records, int components) {
    this.records = records;
    this.reader =
        new RecordFilesReader(
            records,
            records.find(FOLDER).flatMap(path -> path).orElse(records.entry().study().folder()));
    this.components = components;
  }

  Suite read(IntensityMeasure measure) {
    if (Stream.of(FILES, CATALOGUE, SYNTHETIC).noneMatch(records::has)) {
      records.entry().unmet("'records' needs 'files', a 'catalogue' or 'synthetic'. Add one.");
    }
    Preparation preparation = records.orDefaults(PREPARE);
    Optional<Path> listed = records.find(CATALOGUE).flatMap(path -> path);
    Optional<Catalogue> given =
        listed.flatMap(file -> catalogue(records.entry(CATALOGUE), RecordSource.of(file)));
    List<RecordFilesReader.Found> found =
        records
            .find(FILES)
            .map(reader::read)
            .or(
                () ->
                    given.map(
                        catalogue ->
                            reader.readListed(
                                records.entry(CATALOGUE), listed.orElseThrow(), catalogue)))
            .orElse(List.of());
    List<Recording> alongX = reader.name(found);
    List<Recording> recorded =
        records.find(FILES_Y).map(list -> paired(alongX, list)).orElse(alongX).stream()
            .map(preparation::apply)
            .toList();
    Optional<Selection> selection =
        records
            .find(SELECT)
            .flatMap(read -> read)
            .flatMap(chooser -> select(chooser, found, recorded, given));
    List<Recording> generated =
        records.find(SYNTHETIC).map(synthetic -> synthetic.generate(components)).orElse(List.of());
    List<Recording> all =
        Stream.concat(
                selection
                    .map(result -> result.chosen().stream().map(Selection.Candidate::recording))
                    .orElseGet(recorded::stream),
                generated.stream())
            .toList();
    Optional<TargetSpectrum> target =
        selection
            .map(Selection::target)
            .or(() -> records.find(SYNTHETIC).flatMap(SyntheticReader::target));
    Suite suite =
        new Suite(
            all,
            measure,
            new Provenance(generated.size(), target, selection, preparation.description()));
    for (int i = 0; i < suite.size(); i++) {
      if (!(suite.intensity(i) > 0)) {
        records
            .entry()
            .problem(
                "The record %s is all zeros and cannot be scaled. Leave it out.",
                all.get(i).name());
      }
    }
    return suite;
  }

  private Optional<Selection> select(
      SelectionReader.Chooser chooser,
      List<RecordFilesReader.Found> found,
      List<Recording> recorded,
      Optional<Catalogue> given) {
    Entry entry = records.entry(SELECT);
    Catalogue catalogue =
        given.orElseGet(
            () ->
                new Catalogue(
                    reader.searchReports().stream()
                        .flatMap(report -> catalogue(records.entry(), report).stream())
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
      entry.warning(
          "No catalogue gives the event of %s, so 'per_event' cannot limit those.",
          Words.count(unknown, "record"));
    }
    Optional<Selection> selection = chooser.apply(library);
    List<String> shortfalls = selection.map(Selection::shortfalls).orElse(List.of());
    if (selection.filter(result -> result.chosen().isEmpty()).isPresent() && !recorded.isEmpty()) {
      entry.problem("No record could be selected. %s", String.join(" ", shortfalls));
    }
    shortfalls.forEach(text -> entry.warning("%s", text));
    return selection;
  }

  private static Optional<Catalogue> catalogue(Entry asker, RecordSource source) {
    try {
      return Optional.of(Catalogue.of(Sheet.parse(Sheet.textOf(source.bytes()))));
    } catch (IOException e) {
      asker.problem("The catalogue cannot be read: %s", TextFiles.reason(e));
    } catch (IllegalArgumentException e) {
      asker.problem("The catalogue %s cannot be used: %s", source.name(), e.getMessage());
    }
    return Optional.empty();
  }

  private static Preparation preparation(Section steps) {
    return new Preparation(
        steps
            .find(BAND)
            .map(band -> new double[] {band.lower() / (2 * Math.PI), band.upper() / (2 * Math.PI)}),
        steps.find(TRIM).map(shares -> new double[] {shares.lower(), shares.upper()}),
        steps.find(BASELINE));
  }

  private List<Recording> paired(List<Recording> alongX, Entry list) {
    List<Recording> alongY = reader.name(reader.read(list));
    if (components == 1) {
      list.problem("Only a frame with bays along y is shaken both ways. Remove 'files_y'.");
      return alongX;
    } else if (alongX.size() != alongY.size()) {
      list.problem(
          "'files_y' names %s and 'files' names %s. They are paired in order.",
          Words.count(alongY.size(), "record"), alongX.size());
      return alongX;
    }
    try {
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
                      "Files are paired in order, and %s are not from one recording.",
                      pair.name()));
      return pairs;
    } catch (IllegalArgumentException e) {
      list.problem("%s", e.getMessage());
      return alongX;
    }
  }
}
