package org.isoquake.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.isoquake.cli.Main;
import org.isoquake.engine.JavaCommand;
import org.isoquake.text.TextFiles;

/** A real process, with both its streams in a file. Closing kills it. */
public final class Child implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Path output = Files.createTempFile("isoquake-test", ".out");
  private final Process process;

  /** Something that a test waits for. */
  public interface Condition {
    boolean holds() throws Exception;
  }

  public Child(Path folder, Map<String, String> environment, List<?> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command.stream().map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().putAll(environment);
    process = builder.start();
    process.getOutputStream().close();
  }

  /**
   * The command line in a Java of its own, which leads a process group as it would in a terminal.
   */
  public static Child isoquake(Path folder, Map<String, String> environment, Object... arguments)
      throws IOException {
    return new Child(
        folder,
        environment,
        Stream.of(
                List.of(Outside.program("setsid"), "env", "--default-signal=INT"),
                JavaCommand.of(
                    Main.class,
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-Duser.language=de"),
                Invocation.verbose(arguments))
            .flatMap(List::stream)
            .toList());
  }

  public static void await(String what, Condition condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.holds()) {
      assertThat(System.nanoTime() - start)
          .as("waiting for " + what)
          .isLessThan(PATIENCE.toNanos());
      Thread.sleep(20);
    }
  }

  /** Waits for something that must happen while this process lives. */
  public void until(String what, Condition condition) throws Exception {
    await(what, () -> !process.isAlive() || condition.holds());
    assertThat(process.isAlive()).as("alive at " + what + ": " + output()).isTrue();
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  public String output() throws IOException {
    return TextFiles.decode(Files.readAllBytes(output));
  }

  public Invocation end() throws Exception {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .as("it ends: " + output())
        .isTrue();
    return new Invocation(process.exitValue(), output(), "");
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    Files.delete(output);
  }
}
