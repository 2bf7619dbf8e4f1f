package org.isoquake.workflow.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.input.Entry;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.format.RecordException;
import org.isoquake.motion.format.RecordSource;
import org.isoquake.text.Words;

/**
 * Finds the catalogue's row for each record file. A name alone is enough where it is unique; among
 * files or rows of one name, the folders decide.
 */
final class Listings {
  private static final int SAME_PATH = 10_000;

  /**
   * A file in a catalogue.
   *
   * @param folders where its path may start, the likeliest first
   */
  record Listing(Catalogue.Row row, Catalogue.ListedFile file, List<Path> folders) {
    String written() {
      return file.names().get(0);
    }

    /** The file on disk, if it is where the catalogue says. */
    Optional<Path> located() {
      return file.names().stream()
          .flatMap(name -> folders.stream().flatMap(folder -> resolve(folder, name).stream()))
          .filter(Files::isRegularFile)
          .findFirst();
    }

    /** The vertical component in the same row. */
    Optional<Listing> vertical() {
      return row.files().stream()
          .filter(Catalogue.ListedFile::vertical)
          .findFirst()
          .map(vertical -> new Listing(row, vertical, folders));
    }

    /** The more of its path a file has, the higher. */
    private int likeness(RecordSource source) {
      List<String> actual = steps(source.absolutePath());
      int best = 0;
      for (String name : file.names()) {
        for (int i = 0; i < folders.size(); i++) {
          if (steps(folders.get(i).toAbsolutePath() + "/" + name).equals(actual)) {
            return SAME_PATH - i;
          }
        }
        List<String> listed = steps(name);
        int common = 0;
        while (common < Math.min(listed.size(), actual.size())
            && listed.get(common).equals(actual.get(common))) {
          common++;
        }
        best = Math.max(best, common < listed.size() && isAnotherFile(source) ? 0 : common);
      }
      return best;
    }

    /** Whether the listed path leads to a file of which this is not a copy. */
    private boolean isAnotherFile(RecordSource source) {
      Optional<Path> listed = located();
      try {
        return listed.isPresent()
            && !Arrays.equals(RecordSource.of(listed.get()).bytes(), source.bytes());
      } catch (IOException | RecordException e) {
        return true;
      }
    }
  }

  private final Entry asker;
  private final boolean asGiven;
  private final Map<String, List<Listing>> rowsByName = new HashMap<>();
  private final Map<String, List<RecordSource>> filesByName;

  /** Among these files, which are all that the study names. */
  Listings(List<Listing> listings, Stream<RecordSource> files, Entry asker, boolean asGiven) {
    this.asker = asker;
    this.asGiven = asGiven;
    for (Listing listing : listings) {
      for (String name : listing.file.names()) {
        rowsByName.computeIfAbsent(key(name), key -> new ArrayList<>()).add(listing);
      }
    }
    filesByName = files.distinct().collect(Collectors.groupingBy(file -> key(file.name())));
  }

  /** Every file of a catalogue, whose paths start from one of these folders. */
  static List<Listing> of(Catalogue catalogue, List<Path> folders) {
    return catalogue.rows().stream()
        .flatMap(row -> row.files().stream().map(file -> new Listing(row, file, folders)))
        .toList();
  }

  Optional<Listing> find(RecordSource source) {
    List<Listing> rows =
        best(
            rowsByName.getOrDefault(key(source.name()), List.of()),
            listing -> listing.likeness(source));
    rows.removeIf(listing -> filesOf(listing).stream().noneMatch(source::isSameFile));
    // A file of several channels may be listed for each of them.
    if (!rows.stream().allMatch(listing -> listing.file.vertical())) {
      rows.removeIf(listing -> listing.file.vertical());
    }
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Listing first = rows.get(0);
    List<String> paths = rows.stream().map(Listing::written).distinct().limit(4).toList();
    List<RecordSource> files = filesOf(first);
    if (paths.stream().map(Listings::steps).distinct().count() > 1) {
      asker.problem(
          "The file %s could be any of %s in the catalogue. Move it into a folder with the name"
              + " that the catalogue gives, or remove the other rows.",
          source.path(), Words.list(paths));
    } else if (files.stream().map(RecordSource::recordingFolder).distinct().count() > 1) {
      asker.problem(
          "The catalogue's %s could be any of %s. Add the folder to the file's name in the"
              + " catalogue.",
          first.written(), Words.list(files.stream().limit(4).map(RecordSource::path).toList()));
    } else if (asGiven
        && !first.file.vertical()
        && rows.stream()
            .anyMatch(
                other ->
                    !other.row.scale().equals(first.row.scale())
                        || !other.row.componentScales().equals(first.row.componentScales()))) {
      asker.problem(
          "The catalogue gives %s two scale factors. Keep one, or copy the file.", first.written());
    }
    return Optional.of(first);
  }

  /** The study's files that a listing fits best. */
  List<RecordSource> filesOf(Listing listing) {
    return best(
        listing.file.names().stream()
            .flatMap(name -> filesByName.getOrDefault(key(name), List.of()).stream())
            .toList(),
        listing::likeness);
  }

  /** Whether no other file of the study, and no other row, has this file's name. */
  boolean isOnlyOneNamed(RecordSource source) {
    return filesByName.getOrDefault(key(source.name()), List.of()).size() == 1
        && rowsByName.getOrDefault(key(source.name()), List.of()).size() == 1;
  }

  boolean isEmpty() {
    return rowsByName.isEmpty();
  }

  /** A path as a catalogue writes it, from a folder. */
  static Optional<Path> resolve(Path folder, String written) {
    try {
      return Optional.of(folder.resolve(written.replace('\\', '/')).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static <T> List<T> best(List<T> items, ToIntFunction<T> likeness) {
    List<T> best = new ArrayList<>();
    int highest = 1;
    for (T item : items) {
      int score = likeness.applyAsInt(item);
      if (score > highest) {
        highest = score;
        best.clear();
      }
      if (score == highest) {
        best.add(item);
      }
    }
    return best;
  }

  private static String key(String path) {
    return steps(path).stream().findFirst().orElse("");
  }

  /** A path's names in lower case, from the file's upward. */
  private static List<String> steps(String path) {
    List<String> steps = new ArrayList<>();
    for (String step : path.toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
      if (step.equals("..") && !steps.isEmpty()) {
        steps.remove(steps.size() - 1);
      } else if (!step.matches("\\.{0,2}")) {
        steps.add(step);
      }
    }
    Collections.reverse(steps);
    return steps;
  }
}
