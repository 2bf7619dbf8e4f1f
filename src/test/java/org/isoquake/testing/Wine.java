package org.isoquake.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** A new Windows under Wine, with no Java and no Python. Closing it ends all of its processes. */
public final class Wine implements AutoCloseable {
  private static final Path DOWNLOADS =
      Path.of(System.getProperty("user.home"), ".cache", "isoquake-tests");

  private final Path prefix;
  private final Map<String, String> environment;
  private final Child keeper;

  public Wine(Path folder) throws Exception {
    Outside.program("wine");
    prefix = Files.createDirectories(folder);
    environment =
        Map.of(
            "WINEPREFIX", prefix.toString(),
            "WINEDEBUG", "-all",
            // Wine would download Mono and Gecko, add menu entries, and wait in a debugger.
            "WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=",
            "LC_ALL", "C.UTF-8");
    // With no graphics driver at all, a Java that has drawn a figure hangs at its exit.
    run(
            prefix,
            Map.of(),
            "reg",
            "add",
            "HKCU\\Software\\Wine\\Drivers",
            "/v",
            "Graphics",
            "/d",
            "null",
            "/f")
        .exits(0);
    stop();
    // Wine shuts down whenever its last program ends, and may take the next one with it.
    keeper =
        onHost(
            prefix,
            Map.of(),
            List.of("sh", "-c", "mkfifo idle && exec timeout 1h wine cmd <>idle"));
    keeper.until("Wine to start", () -> keeper.output().contains(">"));
  }

  /** Where a Windows program finds a file of this machine. */
  public static String path(Path file) {
    return "Z:" + file.toAbsolutePath().toString().replace('/', '\\');
  }

  /** The folder that is drive C. */
  public Path driveC() {
    return prefix.resolve("drive_c");
  }

  /** The folder that is \\server\share. Wine maps it itself, with no network. */
  public Path share() throws IOException {
    return Files.createDirectories(prefix.resolve("dosdevices/unc/server/share"));
  }

  public Child start(Path folder, Map<String, String> variables, String... command)
      throws IOException {
    return onHost(folder, variables, Stream.concat(Stream.of("wine"), Stream.of(command)).toList());
  }

  public Invocation run(Path folder, Map<String, String> variables, String... command)
      throws Exception {
    try (Child child = start(folder, variables, command)) {
      return child.end();
    }
  }

  /**
   * Starts a program of this machine that uses this Windows. None of the user's settings reach it.
   */
  public Child onHost(Path folder, Map<String, String> variables, List<String> command)
      throws IOException {
    Map<String, String> all = new HashMap<>(environment);
    all.putAll(Map.of("PATH", System.getenv("PATH"), "HOME", prefix.toString()));
    // Short commands do not repay Java's optimising compiler.
    all.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    all.putAll(variables);
    List<String> words = new ArrayList<>(List.of("env", "-i"));
    all.forEach((name, value) -> words.add(name + "=" + value));
    words.addAll(command);
    return new Child(folder, Map.of(), words);
  }

  /**
   * This Windows's live processes whose command lines match. Wine gives them no parent to go by.
   */
  public List<ProcessHandle> processes(String pattern) {
    return ProcessHandle.allProcesses()
        .filter(process -> fact(process, "environ").contains("WINEPREFIX=" + prefix + " "))
        .filter(process -> fact(process, "cmdline").matches(pattern))
        .toList();
  }

  private static String fact(ProcessHandle process, String name) {
    try {
      return Files.readString(Path.of("/proc", "" + process.pid(), name), ISO_8859_1)
          .replace('\0', ' ');
    } catch (IOException ended) {
      return "";
    }
  }

  /** The Windows build of the JDK that has this Java's major version. */
  public static Path jdk() throws Exception {
    return fromConda("openjdk=" + Runtime.version().feature()).resolve("Library/lib/jvm");
  }

  /** The folder of a Windows Python 3.12. */
  public static Path python() throws Exception {
    Path folder = fromConda("python=3.12");
    // Wine 8 lacks what this module calls, and Python does without it.
    Files.deleteIfExists(folder.resolve("DLLs/_wmi.pyd"));
    return folder;
  }

  /** A folder with the Windows wheels that {@code engine install} asks for. */
  public static Path wheels() throws Exception {
    String python = Outside.python().command().get(0);
    return downloaded(
        "wheels-3.8.0.0",
        List.of(
            python,
            "-m",
            "pip",
            "download",
            "--platform=win_amd64",
            "--python-version=3.12",
            "--only-binary=:all:",
            "openseespy==3.8.0.0",
            "openseespywin==3.8.0.0",
            "numpy",
            "scipy",
            "matplotlib",
            "--dest"));
  }

  private static Path fromConda(String spec) throws Exception {
    return downloaded(
        spec.replace('=', '-'),
        List.of(
            "env",
            "CONDA_SUBDIR=win-64",
            Outside.program("micromamba", "mamba", "conda"),
            "create",
            "--yes",
            "--override-channels",
            "--channel",
            "conda-forge",
            spec,
            "--prefix"));
  }

  /** Runs a command that fills the folder given to it last, unless that was done before. */
  private static Path downloaded(String name, List<String> command) throws Exception {
    Path folder = Files.createDirectories(DOWNLOADS).resolve("windows-" + name);
    try (FileChannel lock =
        FileChannel.open(
            DOWNLOADS.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      if (!Files.exists(folder.resolve("complete"))) {
        FileUtils.deleteDirectory(folder.toFile());
        Invocation download =
            Outside.execute(
                DOWNLOADS, Stream.concat(command.stream(), Stream.of(folder.toString())).toList());
        Outside.require(download.status() == 0, name + " for Windows (" + download.out() + ")");
        Files.createFile(folder.resolve("complete"));
      }
    }
    return folder;
  }

  private void stop() throws Exception {
    for (String option : List.of("--kill", "--wait")) {
      try (Child child = onHost(prefix, Map.of(), List.of("wineserver", option))) {
        child.end();
      }
    }
  }

  @Override
  public void close() throws Exception {
    try (keeper) {
      stop();
    }
    // The drives are links that lead out of the folder.
    Outside.execute(prefix.getParent(), List.of("rm", "-rf", prefix.toString())).exits(0);
  }
}
