package org.isoquake.shaking;

import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Values.FILE;
import static org.isoquake.input.Values.FLAG;
import static org.isoquake.input.Values.range;
import static org.isoquake.input.Values.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private static final Key<Entry> FILES_Z =
      KEYS.optional(
          "files_z", RecordFilesReader.LIST, "The vertical components, in the same order");
  private static final Key<Boolean> VERTICAL =
      KEYS.optional(
          "vertical",
          FLAG,
          "false",
          "Whether each record takes its vertical component from the catalogue, or from among the"
              + " files");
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
  private final Path folder;
  private final int components;

  /** For a model that is shaken in so many directions. */
  RecordsReader(Section records, int components, boolean vertical) {
    Stream.of(FILES_Z, VERTICAL)
        .flatMap(key -> records.findEntry(key).stream())
        .filter(entry -> !vertical)
        .forEach(
            entry ->
                entry.problem(
                    "Only a frame, or a script whose 'vertical' is given, is shaken vertically."
                        + " Remove %s.",
                    entry.name()));
    this.records = records;
    this.folder =
        records.find(FOLDER).flatMap(path -> path).orElse(records.entry().study().folder());
    this.reader = new RecordFilesReader(records, folder, records.get(VERTICAL));
    this.components = components;
  }

  /** The suite; {@code asGiven} says whether it is also run with its records' own factors. */
  Suite read(IntensityMeasure measure, boolean asGiven) {
    if (Stream.of(FILES, CATALOGUE, SYNTHETIC).noneMatch(records::has)) {
      records.entry().unmet("'records' needs 'files', a 'catalogue' or 'synthetic'. Add one.");
    }
    Preparation preparation = records.orDefaults(PREPARE);
    Optional<SelectionReader.Chooser> chooser = records.find(SELECT).flatMap(read -> read);
    List<Candidate> horizontal =
        recorded(asGiven, chooser.filter(SelectionReader.Chooser::inPairs).isPresent());
    List<Candidate> offered =
        records
            .find(FILES_Z)
            .map(
                list ->
                    Pairs.upright(
                        horizontal,
                        reader.read(list, true).stream()
                            .map(each -> each.channel().motion())
                            .toList(),
                        list))
            .orElse(horizontal)
            .stream()
            .map(each -> each.changed(preparation::apply))
            .toList();
    Optional<Selection> selection = chooser.flatMap(own -> select(own, offered));
    List<Candidate> taken =
        selection
            .map(
                result ->
                    result.chosen().stream()
                        .map(
                            chosen ->
                                offered.stream()
                                    .filter(each -> each.recording().equals(chosen.recording()))
                                    .findFirst()
                                    .orElseThrow()
                                    .scaledBy(chosen.scale()))
                        .toList())
            .orElse(offered)
            .stream()
            .flatMap(
                each ->
                    components == 1 && !each.parts().isEmpty()
                        ? each.parts().stream()
                        : Stream.of(each))
            .toList();
    List<Candidate> single =
        taken.stream().filter(each -> each.recording().components().size() < components).toList();
    if (!single.isEmpty()) {
      records
          .entry()
          .warning(
              "%s of %s, such as %s, will shake this two-way model one way only, which understates"
                  + " its responses. Give the second components, in 'files' or in 'files_y'.",
              single.size(), Words.count(taken.size(), "record"), single.get(0).recording().name());
    }
    List<Recording> generated =
        records.find(SYNTHETIC).map(synthetic -> synthetic.generate(components)).orElse(List.of());
    List<Recording> all =
        Stream.concat(taken.stream().map(Candidate::recording), generated.stream()).toList();
    List<Recording> level = all.stream().filter(each -> each.vertical().isEmpty()).toList();
    if (!level.isEmpty() && (records.get(VERTICAL) || records.has(FILES_Z))) {
      records
          .entry()
          .warning(
              "%s of %s, such as %s, have no vertical component.",
              level.size(), Words.count(all.size(), "record"), level.get(0).name());
    }
    double[] factors =
        IntStream.range(0, all.size())
            .mapToDouble(i -> i < taken.size() ? taken.get(i).scale().orElse(1.0) : 1)
            .toArray();
    Optional<TargetSpectrum> target =
        selection
            .map(Selection::target)
            .or(() -> records.find(SYNTHETIC).flatMap(SyntheticReader::target));
    Suite suite =
        new Suite(
            all,
            measure,
            new Provenance(generated.size(), target, selection, preparation.description()),
            Optional.of(factors).filter(own -> asGiven));
    for (int i = 0; i < suite.size(); i++) {
      if (!(suite.intensity(i) > 0)) {
        records
            .entry()
            .problem(
                "The record %s is all zeros and cannot be scaled. Leave it out.",
                all.get(i).name());
      } else if (asGiven && !(factors[i] > 0)) {
        records
            .entry()
            .problem(
                "The catalogue gives %s a scale factor of %s, which must be above zero.",
                all.get(i).name(), Words.number(factors[i]));
      }
    }
    return suite;
  }

  /**
   * The files' motions: as pairs for a two-way model, or if they are to be selected {@code
   * inPairs}.
   */
  private List<Candidate> recorded(boolean asGiven, boolean inPairs) {
    Optional<Path> listed =
        records
            .find(CATALOGUE)
            .flatMap(path -> path)
            .map(
                path ->
                    Files.exists(path) || !records.has(FOLDER)
                        ? path
                        : folder.resolve(records.entry(CATALOGUE).path().replace('\\', '/')));
    Optional<Catalogue> given =
        listed.flatMap(file -> catalogue(records.entry(CATALOGUE), RecordSource.of(file)));
    List<RecordFilesReader.Found> found =
        records
            .find(FILES)
            .map(list -> reader.read(list, false))
            .or(
                () ->
                    given.map(
                        catalogue ->
                            reader.readListed(
                                records.entry(CATALOGUE),
                                listed.orElseThrow(),
                                catalogue,
                                records.has(FOLDER))))
            .orElse(List.of());
    boolean needed = asGiven || components > 1 || records.has(SELECT) || records.get(VERTICAL);
    Catalogue catalogue =
        given.orElseGet(
            () ->
                new Catalogue(
                    reader.searchReports(found).stream()
                        .filter(report -> needed)
                        .flatMap(report -> catalogue(records.entry(), report).stream())
                        .flatMap(each -> each.items().stream())
                        .toList()));
    if (!asGiven && found.stream().anyMatch(each -> each.scale().isPresent())) {
      records
          .entry()
          .warning(
              "A 'scale' has no effect where the levels scale each record anew. Write 'intensity:"
                  + " {levels: as-given}'.");
    }
    List<Candidate> alongX = reader.describe(found, catalogue);
    long unscaled = alongX.stream().filter(each -> each.scale().isEmpty()).count();
    if (asGiven
        && unscaled > 0
        && !(unscaled == alongX.size() && catalogue.items().isEmpty())
        && !records.has(SELECT)) {
      records
          .entry()
          .warning(
              "No factor is given for %s of the %s records, which are run as they were recorded. A"
                  + " catalogue gives them in one column headed 'scale'.",
              unscaled, alongX.size());
    }
    catalogue.items().stream()
        .filter(
            item ->
                asGiven
                    && catalogue.items().stream()
                        .anyMatch(
                            other ->
                                other.file().equals(item.file())
                                    && Double.compare(other.scale(), item.scale()) != 0))
        .limit(1)
        .forEach(
            item ->
                records
                    .entry()
                    .problem(
                        "The catalogue gives %s two scale factors. Keep one, or copy the file.",
                        item.file()));
    if (!records.has(FILES_Y)) {
      return components > 1 || inPairs ? Pairs.found(alongX) : alongX;
    }
    List<Candidate> alongY = reader.describe(reader.read(records.get(FILES_Y), false), catalogue);
    if (components == 1) {
      records
          .entry(FILES_Y)
          .problem(
              "Only a frame with bays along y, or a script with two directions, is shaken both"
                  + " ways. Remove 'files_y'.");
    }
    return components == 1 ? alongX : Pairs.inOrder(alongX, alongY, records.entry(FILES_Y));
  }

  private Optional<Selection> select(SelectionReader.Chooser chooser, List<Candidate> offered) {
    Entry entry = records.entry(SELECT);
    Map<Recording, Catalogue.Item> library = new LinkedHashMap<>();
    offered.forEach(each -> library.put(each.recording(), each.about()));
    long unknown = library.values().stream().filter(item -> item.event().isEmpty()).count();
    if (unknown > 0) {
      entry.warning(
          "No catalogue gives the event of %s, so 'per_event' cannot limit those.",
          Words.count(unknown, "record"));
    }
    Optional<Selection> selection = chooser.among().apply(library);
    List<String> shortfalls = selection.map(Selection::shortfalls).orElse(List.of());
    if (selection.filter(result -> result.chosen().isEmpty()).isPresent() && !offered.isEmpty()) {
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
}
