package org.isoquake.engine.opensees;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.function.Uncheck;
import org.isoquake.engine.opensees.Machine.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MachineTest {
  @TempDir Path folder;

  private File program(String path) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    File file = Files.createFile(folder.resolve(path)).toFile();
    file.setExecutable(true);
    return file;
  }

  @Test
  void windowsFindsProgramsByPathAndPathextInAnyCase() throws IOException {
    program("a/conda");
    program("a/conda.vbs");
    File executable = program("b c/conda.exe");
    File batch = program("b c/conda.bat");
    String path = folder.resolve("a") + ";;\"" + folder.resolve("b c") + "\"";
    assertThat(
            new Machine(Platform.WINDOWS, Map.of("Path", path)).program(List.of("mamba", "conda")))
        .contains(executable);
    assertThat(
            new Machine(Platform.WINDOWS, Map.of("Path", path, "PathExt", ".VBS;.BAT;.EXE"))
                .programs(List.of("conda")))
        .containsExactly(batch);
  }

  @Test
  void linuxTakesNamesAsTheyAre() throws IOException {
    File conda = program("conda");
    assertThat(
            new Machine(Platform.LINUX, Map.of("Path", folder.toString()))
                .program(List.of("conda")))
        .isEmpty();
    assertThat(new Machine(Platform.LINUX, Map.of("PATH", ":" + folder)).program(List.of("conda")))
        .contains(conda);
  }

  @Test
  void theCacheOnWindowsIsTheSameInEveryShell() {
    Map<String, String> shell = Map.of("HOME", "/shell", "UserProfile", "/profile");
    assertThat(new Machine(Platform.WINDOWS, shell).cache())
        .hasToString("/profile/.cache/isoquake");
    assertThat(new Machine(Platform.MACOS, shell).cache()).hasToString("/shell/.cache/isoquake");
  }

  @Test
  void anInterruptedCommandEndsTheChildrenOfItsChild() throws Exception {
    CompletableFuture<ProcessHandle> grandchild = new CompletableFuture<>();
    ChildProcess child = new ChildProcess(List.of("sh", "-c", "sleep 120 & echo $!; wait"), folder);
    Thread command =
        new Thread(
            () ->
                Uncheck.get(
                    () ->
                        child.run(
                            Duration.ofMinutes(2),
                            id ->
                                ProcessHandle.of(Long.parseLong(id))
                                    .ifPresent(grandchild::complete))));
    command.start();
    ProcessHandle sleeper = grandchild.get(1, TimeUnit.MINUTES);
    command.interrupt();
    assertThat(sleeper.onExit()).succeedsWithin(Duration.ofMinutes(1));
    command.join();
  }
}
