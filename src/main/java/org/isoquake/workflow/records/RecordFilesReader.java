package org.isoquake.workflow.records;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.TEXT;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.either;
import static org.isoquake.input.Values.number;
import static org.isoquake.input.Values.quantity;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isoquake.input.Entry;
import org.isoquake.input.Globs;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Type;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.format.Channel;
import org.isoquake.motion.format.Reading;
import org.isoquake.motion.format.RecordException;
import org.isoquake.motion.format.RecordFile;
import org.isoquake.motion.format.RecordSource;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/** Reads the record files that a study names: by name, pattern, folder or zip. */
final class RecordFilesReader {
  static final Keys OPTIONS = new Keys();
  private static final Key<Double> SIZE =
      OPTIONS.optional(
          "unit",
          quantity("g", POSITIVE),
          "The unit of acceleration, for files that do not state it");
  private static final Key<Double> STEP =
      OPTIONS.optional(
          "time_step", quantity("s", POSITIVE), "The time step, for files that do not state it");
  private static final Key<Double> RESAMPLE =
      OPTIONS.optional(
          "resample",
          quantity("s", POSITIVE),
          "The time step to which unevenly spaced samples are interpolated");
  private static final Key<List<String>> CHANNELS =
      OPTIONS.optional(
          "channels",
          TEXT.list(),
          "The channels to read from each file: horizontal, vertical, all, their labels, or their"
              + " positions, counted from 1");

  private static final Keys DETAILED = new Keys(OPTIONS);
  private static final Key<Entry> PATH =
      DETAILED.required(
          "path", VALUE, "A file name, a wildcard pattern, a folder or a zip archive");

  private static final Key<Double> SCALE =
      DETAILED.optional(
          "scale",
          number(POSITIVE),
          "The scale factor of these components, which is used with 'levels: as-given'");

  /** Paths, each alone or with options of its own. */
  static final Type<Entry> LIST =
      either(Entry::isMapping, DETAILED.type(Section::entry), VALUE).list().readBy(entry -> entry);

  private record Options(Reading reading, Optional<List<String>> channels, Optional<Double> scale) {
    Options overriddenBy(Section section) {
      Reading merged =
          new Reading(
              section.find(SIZE).or(reading::unit),
              section.find(STEP).or(reading::timeStep),
              section.find(RESAMPLE).or(reading::resample));
      return new Options(merged, section.find(CHANNELS).or(() -> channels), section.find(SCALE));
    }

    /** The channels that are named for all files are the horizontal ones. */
    Options ofAnyChannel() {
      return new Options(reading, Optional.empty(), scale);
    }
  }

  private final boolean keepsVerticals;
  private final Path folder;
  private final Options usual;
  private final List<Component> verticals = new ArrayList<>();
  private final List<RecordSource> searchReports = new ArrayList<>();

  /** One that {@code keepsVerticals} sets aside the vertical components that it comes across. */
  RecordFilesReader(Section records, Path folder, boolean keepsVerticals) {
    this.keepsVerticals = keepsVerticals;
    this.folder = folder;
    this.usual =
        new Options(Reading.AS_STATED, Optional.empty(), Optional.empty()).overriddenBy(records);
  }

  /** PEER's catalogues that lay among the files, or lie beside them. */
  List<RecordSource> searchReports(List<Component> found) {
    Stream<RecordSource> beside =
        found.stream()
            .map(component -> component.source().file().resolveSibling("_SearchResults.csv"))
            .distinct()
            .filter(Files::isRegularFile)
            .map(RecordSource::of);
    return searchReports.isEmpty() ? beside.toList() : searchReports.stream().distinct().toList();
  }

  /** The vertical components that lay among the horizontal ones, as often as they were named. */
  List<Component> verticals() {
    return List.copyOf(verticals);
  }

  /** The horizontal channels that a {@link #LIST} names, repeats included. */
  List<Component> readHorizontal(Entry list) {
    return read(list, usual, false);
  }

  /** The vertical channels that a {@link #LIST} names, repeats included. */
  List<Component> readVertical(Entry list) {
    return read(list, usual.ofAnyChannel(), true);
  }

  /** The vertical channel of one file. */
  Optional<Component> readVertical(Entry asker, RecordSource source) {
    return read(asker, List.of(source), usual.ofAnyChannel(), true).stream().findFirst();
  }

  /** The horizontal components that a catalogue lists. */
  List<Component> readListed(Entry entry, List<Listings.Listing> listings) {
    List<Listings.Listing> horizontal =
        listings.stream().filter(listing -> !listing.file().vertical()).toList();
    List<Listings.Listing> absent =
        horizontal.stream().filter(listing -> listing.located().isEmpty()).toList();
    if (!absent.isEmpty()) {
      entry.problem(
          "The catalogue lists files that cannot be found (%s in all), starting with %s. List the"
              + " files that you have under 'files'.",
          absent.size(), absent.get(0).written());
      return List.of();
    }
    Map<Path, Catalogue.Row> paths = new LinkedHashMap<>();
    for (Listings.Listing listing : horizontal) {
      Catalogue.Row earlier = paths.putIfAbsent(listing.located().orElseThrow(), listing.row());
      if (earlier != null && !earlier.equals(listing.row())) {
        entry.warning(
            "The record %s is in several rows of the catalogue. It is used only once, with the"
                + " values of the first row.",
            listing.written());
      }
    }
    return read(entry, paths.keySet().stream().map(RecordSource::of).toList(), usual, false);
  }

  private List<Component> read(Entry list, Options options, boolean upright) {
    List<Component> found = new ArrayList<>();
    for (Entry item : list.items()) {
      Optional<Section> detailed =
          Optional.of(item).filter(Entry::isMapping).map(DETAILED.type()::read);
      Entry pattern = detailed.map(section -> section.get(PATH)).orElse(item);
      found.addAll(
          read(
              pattern,
              sources(pattern),
              detailed.map(options::overriddenBy).orElse(options),
              upright));
    }
    if (found.isEmpty() && !verticals.isEmpty()) {
      list.problem(
          "%s contains only vertical components. List the horizontal components.", list.name());
    }
    return found;
  }

  private List<Component> read(
      Entry entry, List<RecordSource> sources, Options options, boolean upright) {
    List<Component> found = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    Map<String, List<String>> readings = new LinkedHashMap<>();
    Set<RecordSource> uncorrected = RecordSource.superseded(sources);
    boolean setAside = false;
    for (RecordSource source : sources) {
      if (uncorrected.contains(source)) {
        skipped.add(source.name() + " (uncorrected, beside its corrected file)");
        continue;
      }
      Optional<RecordFile> read = open(entry, source, options, sources.size() == 1, skipped);
      if (read.isEmpty()) {
        continue;
      }
      RecordFile file = read.get();
      boolean kept = keepsVerticals && !upright && keepVerticals(source, file, options);
      setAside |= kept;
      List<Channel> channels =
          file.choose(
              options.channels.orElse(
                  List.of(
                      !upright ? "horizontal" : file.channels().size() == 1 ? "all" : "vertical")));
      if (channels.isEmpty() && !kept) {
        if (sources.size() == 1 && options.channels.isEmpty() && file.channels().size() == 1) {
          entry.warning(
              "The record %s is %s, but it is applied as horizontal ground motion.",
              source.name(), file.channels().get(0).kind());
          channels = file.channels();
        } else {
          List<String> kinds = file.channels().stream().map(Channel::kind).distinct().toList();
          skipped.add(source.name() + " (" + Words.list(kinds) + ")");
        }
      }
      channels.forEach(channel -> found.add(component(source, file, channel, options)));
      if (kept || !channels.isEmpty()) {
        file.warnings().forEach(text -> entry.warning("The record %s: %s", source.name(), text));
        readings.computeIfAbsent(file.reading(), key -> new ArrayList<>()).add(source.name());
      }
    }
    // A folder of whole recordings may stand for their vertical components.
    if (upright
        && options.channels.isEmpty()
        && found.stream().anyMatch(component -> component.channel().vertical())) {
      found.stream()
          .filter(component -> !component.channel().vertical())
          .forEach(component -> skipped.add(component.name() + " (not vertical)"));
      found.removeIf(component -> !component.channel().vertical());
    }
    readings.forEach(
        (reading, names) ->
            entry.note(
                "%s read as %s.",
                names.size() == 1
                    ? names.get(0) + " is"
                    : names.get(0) + " and " + Words.count(names.size() - 1, "other file") + " are",
                reading));
    String which =
        String.join(", ", skipped.subList(0, Math.min(4, skipped.size())))
            + (skipped.size() > 4 ? " and more" : "");
    if (found.isEmpty() && !setAside) {
      entry.problem(
          "'%s' contains no usable acceleration channel. These files were skipped: %s. Use"
              + " 'channels' to choose other channels.",
          entry.text(), which.isEmpty() ? "all" : which);
    } else if (!skipped.isEmpty()) {
      entry.warning(
          "The study skips %s of '%s' when it reads the %s components: %s.",
          Words.count(skipped.size(), "file"),
          entry.text(),
          upright ? "vertical" : "horizontal",
          which);
    }
    return found;
  }

  /** The file, unless it is refused or is no record. Among several, the latter is skipped. */
  private Optional<RecordFile> open(
      Entry entry, RecordSource source, Options options, boolean alone, List<String> skipped) {
    try {
      return Optional.of(RecordFile.read(source, options.reading));
    } catch (IOException e) {
      entry.anotherProblem("A record cannot be read: " + TextFiles.reason(e));
    } catch (RecordException e) {
      if (source.name().toLowerCase(Locale.ROOT).endsWith("_searchresults.csv") && !alone) {
        searchReports.add(source);
      } else if ((source.named() && alone) || !e.ofOtherKind()) {
        entry.anotherProblem("The record " + source.name() + " cannot be used: " + e.getMessage());
      } else if (!source.name().matches("(?i).*\\.[VD]T2")) {
        skipped.add(source.name() + " (" + e.kind() + ")");
      }
    }
    return Optional.empty();
  }

  /** Whether the file has a vertical component of the ground's motion, which is then kept. */
  private boolean keepVerticals(RecordSource source, RecordFile file, Options options) {
    // The factor of a path that names its channels belongs to those alone.
    List<Channel> named = options.channels.map(file::choose).orElse(file.channels());
    List<Component> vertical =
        file.channels().stream()
            .filter(channel -> channel.vertical() && channel.place().isEmpty())
            .map(channel -> component(source, file, channel, options))
            .map(
                component ->
                    named.contains(component.channel())
                        ? component
                        : component.withScale(Optional.empty()))
            .toList();
    verticals.addAll(vertical);
    return !vertical.isEmpty();
  }

  private static Component component(
      RecordSource source, RecordFile file, Channel channel, Options options) {
    // Sensors of one array may share a label, and are still different channels.
    long namesakes =
        file.channels().stream().filter(other -> other.label().equals(channel.label())).count();
    String label =
        channel.label()
            + (namesakes > 1 ? ", channel " + (file.channels().indexOf(channel) + 1) : "");
    return new Component(
        source, file.channels().size() > 1 ? " [" + label + "]" : "", channel, options.scale);
  }

  private List<RecordSource> sources(Entry pattern) {
    String text = pattern.path();
    List<RecordSource> sources = new ArrayList<>();
    try {
      for (Path path : pattern.sound() ? Globs.expand(folder, text) : List.<Path>of()) {
        sources.addAll(RecordSource.in(path.normalize()));
      }
      if (sources.isEmpty()) {
        pattern.problem(
            "No record file matches '%s'. Paths are relative to the study's folder, %s.",
            text, folder.normalize());
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      pattern.problem(
          "'%s' cannot be searched: %s",
          text, String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
    return sources;
  }
}
