package org.isoquake.engine.opensees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.IOUtils;
import org.isoquake.input.Globs;
import org.isoquake.study.folder.ResultsFolder;
import org.isoquake.text.FilePaths;

/** Checks that need Windows's rules for files. {@code WindowsIT} runs them in a Windows Java. */
public final class WindowsFiles {
  private static final Path HERE = Path.of("").toAbsolutePath();

  private WindowsFiles() {}

  /** Takes the folder of a Python. */
  public static void main(String[] python) throws Exception {
    filesAreInTheOrderThatTheyHaveOnLinux();
    aFileOnAnotherDriveKeepsItsWholePath();
    anOpenTableIsNamedAndLosesNoReport();
    aHungProcessEndsWithItsChildAndLeavesNoFolder(python[0] + "\\python.exe");
  }

  private static void filesAreInTheOrderThatTheyHaveOnLinux() throws IOException {
    Path records = Files.createDirectory(Path.of("\\\\server\\share\\records"));
    Files.createFile(records.resolve("a.at2"));
    Files.createFile(records.resolve("B.at2"));
    for (String pattern :
        List.of("\\\\server\\share\\records\\*.AT2", "//server/share/rec*/**/?.at2")) {
      assertThat(Globs.expand(HERE, pattern))
          .map(Path::toString)
          .containsExactly(
              "\\\\server\\share\\records\\B.at2", "\\\\server\\share\\records\\a.at2");
    }
    Path local = Files.createFile(HERE.resolve("c.at2"));
    assertThat(Globs.expand(records, HERE + "\\*.at2")).containsExactly(local);
  }

  private static void aFileOnAnotherDriveKeepsItsWholePath() {
    assertThat(FilePaths.relative(Path.of("C:\\a"), Path.of("c:\\b\\c"))).isEqualTo("../b/c");
    assertThat(FilePaths.relative(Path.of("C:\\a"), Path.of("D:\\b"))).isEqualTo("D:/b");
  }

  private static void anOpenTableIsNamedAndLosesNoReport() throws IOException {
    Path table = HERE.resolve("results/runs.csv");
    publish("first");
    // Like a spreadsheet, this stream does not let others delete its file.
    try (InputStream spreadsheet = new FileInputStream(table.toFile())) {
      assertThatThrownBy(() -> publish("second"))
          .hasMessageContainingAll("runs.csv", "Close any program");
      assertThat(spreadsheet).hasContent("first");
    }
    ResultsFolder.take(table.getParent()).close();
    assertThat(table).hasContent("second");

    InputStream scanner = new FileInputStream(table.toFile());
    CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS)
        .execute(() -> IOUtils.closeQuietly(scanner));
    publish("third");
    assertThat(table).hasContent("third");
  }

  private static void publish(String text) throws IOException {
    try (ResultsFolder results = ResultsFolder.take(HERE.resolve("results"))) {
      Files.writeString(results.staging().resolve("runs.csv"), text);
      results.publish(Set.of());
    }
  }

  private static void aHungProcessEndsWithItsChildAndLeavesNoFolder(String python)
      throws Exception {
    List<ProcessHandle> grandchildren = new CopyOnWriteArrayList<>();
    try (Scratch scratch = Scratch.in(HERE.resolve("work"))) {
      Files.writeString(
          scratch.path().resolve("hang.py"),
          """
          import os, subprocess, sys, time
          if len(sys.argv) == 1:
              sys.exit(subprocess.call([sys.executable, "hang.py", "child"]))
          recorder = open("recorder.out", "w")
          print(os.getpid(), flush=True)
          time.sleep(3600)
          """);
      ChildProcess child = new ChildProcess(List.of(python, "hang.py"), scratch.path());
      child.run(
          Duration.ofMinutes(2),
          id -> {
            ProcessHandle.of(Long.parseLong(id)).ifPresent(grandchildren::add);
            child.allow(Duration.ZERO);
          });
    }
    assertThat(grandchildren).hasSize(1);
    grandchildren.get(0).onExit().get(1, TimeUnit.MINUTES);
    assertThat(HERE.resolve("work")).isEmptyDirectory();
  }
}
