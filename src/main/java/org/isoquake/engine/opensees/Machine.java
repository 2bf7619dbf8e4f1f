package org.isoquake.engine.opensees;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.SystemUtils;

/** Where a machine keeps its programs and the user's cache. */
record Machine(Platform platform, Map<String, String> environment) {
  /** The families of operating systems. Any other Unix counts as Linux. */
  enum Platform {
    LINUX,
    WINDOWS,
    MACOS
  }

  // PATHEXT also lists scripts, such as .vbs, which only a shell can start.
  private static final List<String> STARTABLE = List.of(".com", ".exe", ".bat", ".cmd");

  static Machine current() {
    return new Machine(
        SystemUtils.IS_OS_WINDOWS
            ? Platform.WINDOWS
            : SystemUtils.IS_OS_MAC ? Platform.MACOS : Platform.LINUX,
        System.getenv());
  }

  boolean windows() {
    return platform == Platform.WINDOWS;
  }

  /** An environment variable that is not blank. Windows ignores the case of its name. */
  Optional<String> variable(String name) {
    return environment.entrySet().stream()
        .filter(set -> windows() ? set.getKey().equalsIgnoreCase(name) : set.getKey().equals(name))
        .map(Map.Entry::getValue)
        .filter(value -> !value.isBlank())
        .findFirst();
  }

  /**
   * On Windows this is not under AppData, since what the Microsoft Store's Python writes there is
   * hidden from other programs. HOME is not used there, since only some shells set it.
   */
  Path cache() {
    String home =
        variable(windows() ? "USERPROFILE" : "HOME").orElse(System.getProperty("user.home"));
    return variable("XDG_CACHE_HOME")
        .map(Path::of)
        .orElseGet(() -> Path.of(home, ".cache"))
        .resolve("isoquake")
        .toAbsolutePath();
  }

  /** The first of these programs that is on the PATH. */
  Optional<File> program(List<String> names) {
    return names.stream()
        .flatMap(name -> folders().flatMap(folder -> in(folder, name)))
        .findFirst();
  }

  /** From each folder of the PATH, the first of these programs that it has. */
  List<File> programs(List<String> names) {
    return folders()
        .flatMap(folder -> names.stream().flatMap(name -> in(folder, name)).limit(1))
        .toList();
  }

  private Stream<String> folders() {
    return Arrays.stream(variable("PATH").orElse("").split(windows() ? ";" : ":"))
        .map(folder -> windows() ? folder.replace("\"", "") : folder)
        .filter(folder -> !folder.isEmpty());
  }

  private Stream<File> in(String folder, String name) {
    Stream<String> extensions =
        windows()
            ? variable("PATHEXT")
                .map(list -> Stream.of(list.toLowerCase(Locale.ROOT).split(";")))
                .orElseGet(STARTABLE::stream)
                .filter(STARTABLE::contains)
            : Stream.of("");
    return extensions
        .map(extension -> new File(folder, name + extension).getAbsoluteFile())
        .filter(file -> file.isFile() && file.canExecute());
  }
}
