package org.isoquake.shaking;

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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.isoquake.input.Entry;
import org.isoquake.input.Globs;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Type;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.Recording;
import org.isoquake.motion.format.Channel;
import org.isoquake.motion.format.Reading;
import org.isoquake.motion.format.RecordException;
import org.isoquake.motion.format.RecordFile;
import org.isoquake.motion.format.RecordSource;
import org.isoquake.text.FilePaths;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/** Reads the record files that a study names: by name, pattern, folder or zip. */
final class RecordFilesReader {
  static final Keys OPTIONS = new Keys();
  private static final Key<Double> SIZE =
      OPTIONS.optional(
          "unit", quantity("g", POSITIVE), "The unit of acceleration, where a file does not say");
  private static final Key<Double> STEP =
      OPTIONS.optional("time_step", quantity("s", POSITIVE), "The step, where a file does not say");
  private static final Key<Double> RESAMPLE =
      OPTIONS.optional(
          "resample", quantity("s", POSITIVE), "A step to interpolate uneven samples to");
  private static final Key<List<String>> CHANNELS =
      OPTIONS.optional(
          "channels", TEXT.list(), "horizontal, vertical, all, labels, or places from 1");

  private static final Keys DETAILED = new Keys(OPTIONS);
  private static final Key<Entry> PATH =
      DETAILED.required("path", VALUE, "A name, a pattern, a folder or a zip");

  private static final Key<Double> SCALE =
      DETAILED.optional(
          "scale", number(POSITIVE), "The factor that these are run with at 'levels: as-given'");

  /** Paths, each alone or with options of its own. */
  static final Type<Entry> LIST =
      either(Entry::isMapping, DETAILED.type(Section::entry), VALUE).list().readBy(entry -> entry);

  /** A channel of a file. */
  record Found(RecordSource source, String suffix, Channel channel, Optional<Double> scale) {}

  private record Options(Reading reading, Optional<List<String>> channels, Optional<Double> scale) {
    Options overriddenBy(Section section) {
      Reading own =
          new Reading(
              section.find(SIZE).or(reading::unit),
              section.find(STEP).or(reading::timeStep),
              section.find(RESAMPLE).or(reading::resample));
      return new Options(own, section.find(CHANNELS).or(() -> channels), section.find(SCALE));
    }
  }

  private final Entry records;
  private final boolean keepsVerticals;
  private final Path folder;
  private final Options usual;
  private final List<Found> verticals = new ArrayList<>();
  private final List<RecordSource> searchReports = new ArrayList<>();

  /** One that {@code keepsVerticals} gives each record the vertical component of its recording. */
  RecordFilesReader(Section records, Path folder, boolean keepsVerticals) {
    this.keepsVerticals = keepsVerticals;
    this.records = records.entry();
    this.folder = folder;
    this.usual =
        new Options(Reading.AS_STATED, Optional.empty(), Optional.empty()).overriddenBy(records);
  }

  /** PEER's catalogues that lay among the files, or lie beside them. */
  List<RecordSource> searchReports(List<Found> found) {
    Stream<RecordSource> beside =
        found.stream()
            .map(each -> each.source.file().resolveSibling("_SearchResults.csv"))
            .distinct()
            .filter(Files::isRegularFile)
            .map(RecordSource::of);
    return searchReports.isEmpty() ? beside.toList() : searchReports;
  }

  /**
   * The channels that a {@link #LIST} names, each once: the horizontal ones, unless they are to be
   * {@code upright}.
   */
  List<Found> read(Entry list, boolean upright) {
    Map<String, Found> found = new LinkedHashMap<>();
    for (Entry item : list.items()) {
      Optional<Section> detailed =
          Optional.of(item).filter(Entry::isMapping).map(DETAILED.type()::read);
      Entry pattern = detailed.map(section -> section.get(PATH)).orElse(item);
      for (Found channel :
          read(
              pattern,
              sources(pattern),
              detailed.map(usual::overriddenBy).orElse(usual),
              upright)) {
        if (found.putIfAbsent(channel.source.path() + channel.suffix, channel) != null) {
          pattern.warning(
              "The record %s is named more than once, and is used once.", channel.source.name());
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** The files that a catalogue lists: beside it, or else in the study's folder of records. */
  List<Found> readListed(Entry entry, Path file, Catalogue catalogue, boolean hasFolder) {
    List<Path> paths =
        catalogue.items().stream()
            .map(item -> item.file().replace('\\', '/').replace("\0", ""))
            .map(
                name ->
                    hasFolder && !Files.isRegularFile(file.resolveSibling(name))
                        ? folder.resolve(name)
                        : file.resolveSibling(name))
            .distinct()
            .toList();
    List<Path> absent = paths.stream().filter(path -> !Files.isRegularFile(path)).toList();
    if (!absent.isEmpty()) {
      entry.problem(
          "%s of the catalogue's files are not there, the first being %s. Name those that you have"
              + " under 'files'.",
          absent.size(), absent.get(0));
      return List.of();
    }
    return read(entry, paths.stream().map(RecordSource::of).toList(), usual, false);
  }

  /** Each is named by its file, with its folders where two files share a name. */
  List<Candidate> describe(List<Found> found, Catalogue catalogue) {
    Map<String, Long> namesakes =
        found.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.source.name() + each.suffix, Collectors.counting()));
    List<Candidate> named = new ArrayList<>();
    for (Found each : found) {
      RecordSource source = each.source;
      String name =
          namesakes.getOrDefault(source.name() + each.suffix, 1L) == 1
              ? source.name()
              : FilePaths.relative(folder.normalize(), source.file())
                  + (source.member().isEmpty() ? "" : "/" + source.member());
      Catalogue.Item about =
          catalogue
              .find(source.path())
              .orElse(new Catalogue.Item(source.path(), "", Double.NaN, Double.NaN, Double.NaN));
      String origin =
          about.recording().isEmpty() || !each.suffix.isEmpty()
              ? each.channel.origin()
              : about.recording();
      Optional<Double> scale =
          each.scale.or(() -> Optional.of(about.scale()).filter(factor -> !factor.isNaN()));
      named.add(
          new Candidate(
              recording(name + each.suffix, each, about), about, origin, scale, List.of()));
    }
    return named;
  }

  private Recording recording(String name, Found found, Catalogue.Item about) {
    Recording alone = new Recording(name, found.channel.motion());
    if (!keepsVerticals) {
      return alone;
    }
    Path listed =
        found
            .source
            .file()
            .resolveSibling(FilenameUtils.getName(about.vertical().replace("\0", "")));
    Predicate<Found> own =
        each ->
            about.vertical().contains(".")
                ? each.source.name().equalsIgnoreCase(String.valueOf(listed.getFileName()))
                : each.channel.origin().equals(found.channel.origin());
    Optional<Found> up =
        verticals.stream()
            .filter(own)
            .findFirst()
            .or(
                () ->
                    Files.isRegularFile(listed)
                        ? read(records, List.of(RecordSource.of(listed)), usual, true).stream()
                            .findFirst()
                        : Optional.empty());
    return up.map(each -> Pairs.withVertical(alone, each.channel.motion(), records)).orElse(alone);
  }

  private List<Found> read(
      Entry entry, List<RecordSource> sources, Options options, boolean upright) {
    List<Found> found = new ArrayList<>();
    List<String> passedOver = new ArrayList<>();
    for (RecordSource source : sources) {
      try {
        RecordFile file = RecordFile.read(source, options.reading);
        file.channels().stream()
            .filter(channel -> channel.vertical() && channel.place().isEmpty())
            .forEach(channel -> verticals.add(new Found(source, "", channel, Optional.empty())));
        List<Channel> channels =
            file.choose(
                options.channels.orElse(
                    List.of(
                        !upright
                            ? "horizontal"
                            : file.channels().size() == 1 ? "all" : "vertical")));
        if (channels.isEmpty()
            && sources.size() == 1
            && options.channels.isEmpty()
            && file.channels().size() == 1) {
          entry.warning(
              "The record %s is %s, and is applied as the ground's horizontal motion.",
              source.name(), file.channels().get(0).kind());
          channels = file.channels();
        } else if (channels.isEmpty() && !(keepsVerticals && file.channels().get(0).vertical())) {
          passedOver.add(
              source.name()
                  + " ("
                  + Words.list(file.channels().stream().map(Channel::kind).distinct().toList())
                  + ")");
        }
        for (Channel channel : channels) {
          found.add(
              new Found(
                  source,
                  file.channels().size() > 1 ? " [" + channel.label() + "]" : "",
                  channel,
                  options.scale));
        }
        file.warnings().forEach(text -> entry.warning("The record %s: %s", source.name(), text));
      } catch (IOException e) {
        entry.anotherProblem("A record cannot be read: " + TextFiles.reason(e));
      } catch (RecordException e) {
        if (source.name().toLowerCase(Locale.ROOT).endsWith("_searchresults.csv")
            && sources.size() > 1) {
          searchReports.add(source);
        } else if (source.named() || !e.ofOtherKind()) {
          entry.anotherProblem(
              "The record " + source.name() + " cannot be used: " + e.getMessage());
        } else if (!source.name().matches("(?i).*\\.[VD]T2")) {
          passedOver.add(source.name() + " (no accelerogram)");
        }
      }
    }
    String which =
        String.join(", ", passedOver.subList(0, Math.min(4, passedOver.size())))
            + (passedOver.size() > 4 ? " and more" : "");
    if (found.isEmpty()) {
      entry.problem(
          "No channel of acceleration is left in '%s'. Passed over: %s. See 'channels'.",
          entry.text(), which.isEmpty() ? "all" : which);
    } else if (!passedOver.isEmpty()) {
      entry.warning("%s passed over: %s.", Words.count(passedOver.size(), "file"), which);
    }
    return found;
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
