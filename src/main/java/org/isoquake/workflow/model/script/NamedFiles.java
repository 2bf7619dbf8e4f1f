package org.isoquake.workflow.model.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.structure.Language;
import org.isoquake.text.FilePaths;
import org.isoquake.text.TextFiles;

/**
 * Finds the files that a user's scripts may read, without running them, so that the key of a run is
 * known wherever the study is read. Each word that may be a file's name is tried in each folder
 * that the scripts name. A run refuses a file that this search has missed.
 */
final class NamedFiles {
  // A computed name that fits more files is most likely one record out of a library.
  private static final int MOST_MATCHES = 100;
  private static final int MOST_CLIMBS = 4;
  private static final int MOST_FOLDERS = 200;
  private static final long LARGEST_SETTINGS = 1 << 16;
  private static final List<String> SYSTEM =
      List.of("/dev", "/proc", "/sys", "/etc", "/bin", "/usr/bin", "/usr/lib", "/usr/share");

  /**
   * The files, in a fixed order.
   *
   * @param relative those in the model's folder, and those that are reached from it
   * @param absolute the others
   * @param namesFolder whether a script has the absolute path of the model's folder
   */
  record Found(List<Path> relative, List<Path> absolute, boolean namesFolder) {}

  /** A file or a folder, and whether the way to it starts with an absolute path. */
  private record Place(Path path, boolean absolute) {
    Place resolve(String name) {
      return new Place(path.resolve(name).normalize(), absolute || Path.of(name).isAbsolute());
    }
  }

  private final Path folder;
  private final Path study;
  private final Language language;
  private final PathWords words = new PathWords();
  private final List<Path> mains = new ArrayList<>();
  private final List<Path> listed = new ArrayList<>();
  // The folders of the scripts, from which alone a path may lead up.
  private final Set<Place> homes = new LinkedHashSet<>();
  private final Set<Place> folders = new LinkedHashSet<>();
  private final Set<Place> files = new LinkedHashSet<>();
  private final Set<Map.Entry<Place, String>> tried = new HashSet<>();
  private boolean namesFolder;

  NamedFiles(Path folder, Path study, Language language) {
    this.folder = folder;
    this.study = study.toAbsolutePath().normalize();
    this.language = language;
  }

  void addMain(Path script) {
    mains.add(script);
  }

  void addCommands(String commands) {
    words.addScript(commands, language);
  }

  void addName(String text) {
    words.addText(text);
  }

  /** A file or a folder that the study lists. The script may reach it either way. */
  void addListed(Path path) {
    listed.add(path);
  }

  Found find() throws IOException {
    for (Path main : mains) {
      if (Files.isRegularFile(main) && main.startsWith(folder)) {
        take(new Place(main, false), true);
      }
    }
    for (Path path : listed) {
      for (Path file : Files.isDirectory(path) ? ScriptFiles.contents(path) : List.of(path)) {
        take(new Place(file, true), false);
        if (Objects.equals(file.getRoot(), folder.getRoot())) {
          take(new Place(file, false), false);
        }
      }
    }
    int before = -1;
    while (tried.size() > before) {
      before = tried.size();
      for (Place place : List.copyOf(folders)) {
        for (String word : List.copyOf(words.all())) {
          if ((homes.contains(place) || !word.startsWith(".."))
              && tried.add(Map.entry(place, word))) {
            look(place, word);
          }
        }
      }
    }
    return new Found(
        sorted(file -> !file.absolute || file.path.startsWith(folder)),
        sorted(file -> file.absolute && !file.path.startsWith(folder)),
        namesFolder);
  }

  private List<Path> sorted(Predicate<Place> kind) {
    return files.stream().filter(kind).map(Place::path).distinct().sorted(FilePaths.ORDER).toList();
  }

  private void look(Place from, String word) throws IOException {
    boolean computed = word.contains("*");
    // Without a folder or an extension, it is more likely a product or a label than a file's name.
    if (computed && !word.matches(".*(/.*|\\.\\w+)")) {
      return;
    }
    List<Place> matches;
    try {
      Place start =
          from.resolve(
              computed ? word.substring(0, word.lastIndexOf('/', word.indexOf('*')) + 1) : word);
      namesFolder |= start.absolute && start.path.startsWith(folder);
      matches =
          computed
              ? matches(start, word.substring(word.lastIndexOf('/', word.indexOf('*')) + 1))
              : List.of(start);
    } catch (InvalidPathException notAPath) {
      return;
    }
    for (Place match : matches) {
      if (SYSTEM.stream().anyMatch(match.path::startsWith) || !Files.isReadable(match.path)) {
        continue;
      }
      if (Files.isDirectory(match.path)) {
        if (!computed && folders.size() < MOST_FOLDERS) {
          folders.add(match);
        }
      } else if (Files.isRegularFile(match.path)
          && !words.written().contains(word)
          && !(computed && byChance(match.path))) {
        take(match, false);
      }
    }
  }

  /** Whether a file that fits a computed name is one that changes while the model does not. */
  private boolean byChance(Path file) {
    String name = String.valueOf(file.getFileName());
    return file.equals(study)
        || name.startsWith(".")
        || name.matches("(?i).*\\.log|nohup\\.out|slurm-.*\\.out")
        || Files.exists(file.resolveSibling(".isoquake"))
        || words.written().stream()
            .anyMatch(
                word ->
                    FilenameUtils.wildcardMatch(name, word.substring(word.lastIndexOf('/') + 1))
                        && !word.endsWith("*"));
  }

  private static List<Place> matches(Place start, String pattern) {
    List<Place> found = List.of(start);
    for (String part : StringUtils.split(pattern, '/')) {
      found =
          found.stream()
              .flatMap(
                  place ->
                      part.contains("*")
                          ? Stream.ofNullable(place.path.toFile().list())
                              .flatMap(Stream::of)
                              .filter(name -> FilenameUtils.wildcardMatch(name, part))
                              .sorted()
                              .map(place::resolve)
                          : Stream.of(place.resolve(part)))
              .toList();
      if (found.size() > MOST_MATCHES) {
        return List.of();
      }
    }
    return found;
  }

  /** Adds a file, and the words in it if it is a script or holds settings. */
  private void take(Place file, boolean main) throws IOException {
    if (!files.add(file)) {
      return;
    }
    String name = String.valueOf(file.path.getFileName());
    boolean python = name.matches("(?i).*\\.(py|ipynb)");
    boolean small = Files.size(file.path) <= LARGEST_SETTINGS;
    if (small && name.matches("(?i).*\\.(ya?ml|json|toml|ini|cfg)") && !file.path.equals(study)) {
      words.addSettings(TextFiles.decode(Files.readAllBytes(file.path)));
    } else if (main || python || name.matches("(?i).*\\.tcl|tclIndex")) {
      String code = PathWords.code(name, Files.readAllBytes(file.path));
      int climbs = words.addScript(code, python ? Language.PYTHON : main ? language : Language.TCL);
      homes.add(file.resolve(".."));
      for (int up = 0; up <= Math.min(climbs, MOST_CLIMBS); up++) {
        folders.add(file.resolve("../".repeat(up + 1)));
      }
    }
  }
}
