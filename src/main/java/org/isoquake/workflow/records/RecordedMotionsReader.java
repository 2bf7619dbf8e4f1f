package org.isoquake.workflow.records;

import static org.isoquake.input.Values.FILE;
import static org.isoquake.input.Values.FLAG;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.format.RecordSource;
import org.isoquake.text.Sheet;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/** The keys of {@code records} that name files, and the recordings that those files make up. */
final class RecordedMotionsReader {
  static final Keys KEYS = new Keys(RecordFilesReader.OPTIONS);
  private static final Key<Optional<Path>> FOLDER =
      KEYS.optional(
          "folder",
          FILE,
          "The folder to which the paths of the record files are relative; by default, the study's"
              + " folder");
  private static final Key<Entry> FILES =
      KEYS.optional(
          "files",
          RecordFilesReader.LIST,
          "The record files: file names, wildcard patterns, folders or zip archives");
  private static final Key<Entry> FILES_Y =
      KEYS.optional(
          "files_y",
          RecordFilesReader.LIST,
          "The second horizontal components, in the same order as 'files'");
  private static final Key<Entry> FILES_Z =
      KEYS.optional(
          "files_z",
          RecordFilesReader.LIST,
          "The vertical components, in the same order as 'files'");
  private static final Key<Boolean> VERTICAL =
      KEYS.optional(
          "vertical",
          FLAG,
          "false",
          "Whether the vertical component of each record is taken from the catalogue or found among"
              + " the files");
  private static final Key<Optional<Path>> CATALOGUE =
      KEYS.optional(
          "catalogue", FILE, "A table (flatfile) of the records' files, earthquakes and sites");

  private final Section records;
  private final RecordFilesReader reader;
  private final Path folder;
  private final int components;
  private final boolean asGiven;

  /** For a model that is excited in so many horizontal directions, and perhaps vertically. */
  RecordedMotionsReader(Section records, int components, boolean vertical, boolean asGiven) {
    Stream.of(FILES_Z, VERTICAL)
        .flatMap(key -> records.findEntry(key).stream())
        .filter(entry -> !vertical)
        .forEach(
            entry ->
                entry.problem(
                    "Vertical excitation needs a frame, or a script model with the key 'vertical'."
                        + " Remove %s.",
                    entry.name()));
    this.records = records;
    this.folder =
        records.find(FOLDER).flatMap(path -> path).orElse(records.entry().study().folder());
    this.reader = new RecordFilesReader(records, folder, records.get(VERTICAL));
    this.components = components;
    this.asGiven = asGiven;
  }

  Path folder() {
    return folder;
  }

  boolean namesFiles() {
    return records.has(FILES) || records.has(CATALOGUE);
  }

  boolean asksForVertical() {
    return records.get(VERTICAL) || records.has(FILES_Z);
  }

  /**
   * The recordings, each with all its components and their factors.
   *
   * @param inPairs whether horizontal components are put together
   * @param selecting whether the events and sites are needed
   */
  List<CandidateRecord> read(boolean inPairs, boolean selecting) {
    Optional<List<Listings.Listing>> given = givenCatalogue();
    List<Component> first =
        records
            .find(FILES)
            .map(reader::readHorizontal)
            .or(() -> given.map(listed -> reader.readListed(records.entry(CATALOGUE), listed)))
            .orElse(List.of());
    List<Component> second = records.find(FILES_Y).map(reader::readHorizontal).orElse(List.of());
    List<Component> third = records.find(FILES_Z).map(reader::readVertical).orElse(List.of());
    boolean needed = asGiven || inPairs || selecting || asksForVertical();
    Listings listings =
        new Listings(
            given.orElseGet(() -> needed ? searchReports(first) : List.of()),
            Stream.of(first, second, third, reader.verticals())
                .flatMap(List::stream)
                .map(Component::source),
            records.findEntry(CATALOGUE).orElse(records.entry()),
            asGiven);
    List<Component> verticals = new ArrayList<>(described(reader.verticals(), listings));
    List<Component> alongX = withoutListedVerticals(described(first, listings), verticals);
    List<Component> alongY = withoutListedVerticals(described(second, listings), verticals);
    List<CandidateRecord> recordings = horizontal(alongX, alongY, inPairs);
    if (records.has(FILES_Z)) {
      recordings = Pairs.upright(recordings, described(third, listings), records.entry(FILES_Z));
    } else if (records.get(VERTICAL)) {
      Verticals finder =
          new Verticals(
              Stream.concat(alongX.stream(), alongY.stream()).toList(),
              verticals,
              listings,
              reader);
      recordings = recordings.stream().map(pair -> finder.addTo(pair, records.entry())).toList();
    }
    return Pairs.distinct(
        new ScaleFactors(records.entry(), asGiven, selecting, !listings.isEmpty())
            .applyTo(recordings),
        folder,
        records.entry());
  }

  private List<CandidateRecord> horizontal(
      List<Component> alongX, List<Component> alongY, boolean inPairs) {
    if (records.has(FILES_Y) && components > 1) {
      return Pairs.inOrder(alongX, alongY, records.entry(FILES_Y));
    }
    records
        .findEntry(FILES_Y)
        .ifPresent(
            entry ->
                entry.problem(
                    "Bidirectional excitation needs a frame with bays along y, or a script model"
                        + " with two directions. Remove 'files_y'."));
    return inPairs
        ? Pairs.found(alongX, records.entry())
        : alongX.stream().map(CandidateRecord::new).toList();
  }

  /** Each with its row, and named by its file, with its folders where two files share a name. */
  private List<Component> described(List<Component> list, Listings listings) {
    Map<String, Set<String>> namesakes =
        list.stream()
            .collect(
                Collectors.groupingBy(
                    Component::name, Collectors.mapping(Component::identity, Collectors.toSet())));
    return list.stream()
        .map(
            component ->
                namesakes.getOrDefault(component.name(), Set.of()).size() == 1
                    ? component
                    : component.named(component.pathFrom(folder)))
        .map(component -> component.listedAs(listings.find(component.source())))
        .toList();
  }

  /** Moves to the verticals those files of which only the catalogue says that they are. */
  private List<Component> withoutListedVerticals(List<Component> list, List<Component> verticals) {
    Map<Boolean, List<Component>> byVertical =
        list.stream()
            .collect(
                Collectors.partitioningBy(
                    component ->
                        component.suffix().isEmpty()
                            && !component.channel().vertical()
                            && component
                                .listing()
                                .filter(listing -> listing.file().vertical())
                                .isPresent()));
    List<Component> moved = byVertical.getOrDefault(true, List.of());
    if (moved.size() == list.size() && !list.isEmpty()) {
      records
          .entry()
          .problem(
              "The catalogue lists %s as a vertical component. List the horizontal components.",
              moved.get(0).name());
    } else if (!moved.isEmpty() && !asksForVertical()) {
      records
          .entry()
          .warning(
              "The suite of records omits %s that the catalogue lists as vertical, such as %s.",
              Words.count(moved.size(), "file"), moved.get(0).name());
    }
    verticals.addAll(moved);
    return byVertical.getOrDefault(false, List.of());
  }

  private Optional<List<Listings.Listing>> givenCatalogue() {
    return records
        .find(CATALOGUE)
        .flatMap(path -> path)
        .map(
            path ->
                Files.exists(path) || !records.has(FOLDER)
                    ? path
                    : folder.resolve(records.entry(CATALOGUE).path().replace('\\', '/')))
        .flatMap(file -> catalogue(records.entry(CATALOGUE), RecordSource.of(file)));
  }

  private List<Listings.Listing> searchReports(List<Component> found) {
    return reader.searchReports(found).stream()
        .flatMap(report -> catalogue(records.entry(), report).stream())
        .flatMap(List::stream)
        .toList();
  }

  private Optional<List<Listings.Listing>> catalogue(Entry asker, RecordSource source) {
    try {
      byte[] content = source.bytes();
      Catalogue catalogue = Catalogue.of(Sheet.parse(Sheet.textOf(content)));
      asker.note("The catalogue %s is read as %s.", source.pathFrom(folder), catalogue.reading());
      Sheet.passedOver(content)
          .ifPresent(text -> asker.warning("In the catalogue %s, %s", source.name(), text));
      if (asGiven || components > 1 || asksForVertical()) {
        catalogue
            .doubts()
            .forEach(text -> asker.warning("The catalogue %s: %s", source.name(), text));
      }
      Path beside = Path.of(source.path()).resolveSibling("");
      return Optional.of(
          Listings.of(catalogue, records.has(FOLDER) ? List.of(beside, folder) : List.of(beside)));
    } catch (IOException e) {
      asker.problem("The catalogue cannot be read: %s", TextFiles.reason(e));
    } catch (IllegalArgumentException e) {
      asker.problem("The catalogue %s cannot be used: %s", source.name(), e.getMessage());
    }
    return Optional.empty();
  }
}
