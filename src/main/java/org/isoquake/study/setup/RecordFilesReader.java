package org.isoquake.study.setup;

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
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.motion.format.Channel;
import org.isoquake.motion.format.Reading;
import org.isoquake.motion.format.RecordException;
import org.isoquake.motion.format.RecordFile;
import org.isoquake.motion.format.RecordSource;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/** Reads the record files that a study names: by name, pattern, folder or zip. */
final class RecordFilesReader {
  /** A channel of a file. */
  record Found(RecordSource source, String suffix, GroundMotion motion) {}

  private record Options(Reading reading, Optional<List<String>> channels) {
    Options overriddenBy(Section section) {
      Function<String, Optional<Double>> time =
          key -> section.optional(key).map(entry -> entry.quantity(Dimension.TIME, Bound.POSITIVE));
      return new Options(
          new Reading(
              section
                  .optional("unit")
                  .map(entry -> entry.quantity(Dimension.ACCELERATION, Bound.POSITIVE))
                  .or(reading::unit),
              time.apply("time_step").or(reading::timeStep),
              time.apply("resample").or(reading::resample)),
          section
              .optional("channels")
              .map(list -> list.items().stream().map(Entry::text).toList())
              .or(() -> channels));
    }
  }

  private final Path folder;
  private final Options usual;
  private final List<RecordSource> searchReports = new ArrayList<>();

  RecordFilesReader(Section records, Path folder) {
    this.folder = folder;
    this.usual = new Options(Reading.AS_STATED, Optional.empty()).overriddenBy(records);
  }

  /** PEER's catalogues that lay among the files. */
  List<RecordSource> searchReports() {
    return searchReports;
  }

  /** The channels that a list names, each once. */
  List<Found> read(Entry list) {
    Map<String, Found> found = new LinkedHashMap<>();
    for (Entry item : list.items()) {
      Optional<Section> detailed = Optional.of(item).filter(Entry::isMapping).map(Entry::section);
      Entry pattern = detailed.map(section -> section.required("path")).orElse(item);
      for (Found channel :
          read(pattern, sources(pattern), detailed.map(usual::overriddenBy).orElse(usual))) {
        if (found.putIfAbsent(channel.source.path() + channel.suffix, channel) != null) {
          pattern.warning(
              "The record "
                  + channel.source.name()
                  + " is named more than once, and is used once.");
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** The files that a catalogue lists, beside it, of those that are there. */
  List<Found> readListed(Entry entry, Catalogue catalogue) {
    List<Path> paths =
        catalogue.items().stream()
            .flatMap(
                item ->
                    entry
                        .file()
                        .map(
                            file ->
                                file.resolveSibling(
                                    item.file().replace('\\', '/').replace("\0", "")))
                        .stream())
            .distinct()
            .toList();
    List<Path> absent = paths.stream().filter(path -> !Files.isRegularFile(path)).toList();
    if (!absent.isEmpty()) {
      entry.problem(
          absent.size()
              + " of the catalogue's files are not there, the first being "
              + absent.get(0)
              + ". Name those that you have under 'files'.");
      return List.of();
    }
    return read(entry, paths.stream().map(RecordSource::of).toList(), usual);
  }

  /** Each is named by its file, with its folders where two files share a name. */
  List<Recording> name(List<Found> found) {
    Map<String, Long> namesakes =
        found.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.source.name() + each.suffix, Collectors.counting()));
    return found.stream()
        .map(
            each ->
                new Recording(
                    (namesakes.getOrDefault(each.source.name() + each.suffix, 1L) == 1
                            ? each.source.name()
                            : folder.normalize().relativize(each.source.file())
                                + (each.source.member().isEmpty()
                                    ? ""
                                    : "/" + each.source.member()))
                        + each.suffix,
                    each.motion))
        .toList();
  }

  private List<Found> read(Entry entry, List<RecordSource> sources, Options options) {
    List<Found> found = new ArrayList<>();
    List<String> passedOver = new ArrayList<>();
    for (RecordSource source : sources) {
      try {
        RecordFile file = RecordFile.read(source, options.reading);
        List<Channel> channels = file.choose(options.channels.orElse(List.of("horizontal")));
        if (channels.isEmpty()
            && sources.size() == 1
            && options.channels.isEmpty()
            && file.channels().size() == 1) {
          entry.warning(
              "The record " + source.name() + " is vertical, and is applied horizontally.");
          channels = file.channels();
        } else if (channels.isEmpty()) {
          passedOver.add(
              source.name()
                  + " ("
                  + Words.list(
                      file.channels().stream()
                          .map(each -> each.vertical() ? "vertical" : each.label())
                          .toList())
                  + ")");
        }
        channels.forEach(
            channel ->
                found.add(
                    new Found(
                        source,
                        file.channels().size() > 1 ? " [" + channel.label() + "]" : "",
                        channel.motion())));
        file.warnings()
            .forEach(warning -> entry.warning("The record " + source.name() + ": " + warning));
      } catch (IOException e) {
        entry.problem("A record cannot be read: " + TextFiles.reason(e));
      } catch (RecordException e) {
        if (source.name().toLowerCase(Locale.ROOT).endsWith("_searchresults.csv")
            && sources.size() > 1) {
          searchReports.add(source);
        } else if (source.named() || !e.ofOtherKind()) {
          entry.problem("The record " + source.name() + " cannot be used: " + e.getMessage());
        } else if (!source.name().matches("(?i).*\\.[VD]T2")) {
          passedOver.add(source.name() + " (no accelerogram)");
        }
      }
    }
    String which =
        String.join(", ", passedOver.subList(0, Math.min(4, passedOver.size())))
            + (passedOver.size() > 4 ? " and more" : "");
    if (found.isEmpty() && entry.sound()) {
      entry.problem(
          "No channel of acceleration is left in '"
              + entry.text()
              + "'. Passed over: "
              + (which.isEmpty() ? "all" : which)
              + ". See 'channels'.");
    } else if (!passedOver.isEmpty()) {
      entry.warning(Words.count(passedOver.size(), "file") + " passed over: " + which + ".");
    }
    return found;
  }

  private List<RecordSource> sources(Entry pattern) {
    String text = pattern.text();
    List<RecordSource> sources = new ArrayList<>();
    try {
      for (Path path : pattern.sound() ? Globs.expand(folder, text) : List.<Path>of()) {
        sources.addAll(RecordSource.in(path.normalize()));
      }
      if (sources.isEmpty() && pattern.sound()) {
        pattern.problem(
            "No record file matches '"
                + text
                + "'. Paths are relative to the study's folder, "
                + folder.normalize()
                + ".");
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      pattern.problem(
          "'"
              + text
              + "' cannot be searched: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
    return sources;
  }
}
