package org.isoquake.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.opensees.Build;
import org.isoquake.engine.opensees.Installer;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;

/** What tests need from outside the project. A test that lacks it says so, and is left out. */
public final class Outside {
  private static OpenSees opensees;
  private static OpenSees fork;
  private static OpenSees python;

  private Outside() {}

  /** A path under the shared folder beside the project. */
  public static Path shared(String path) {
    Path folder = Path.of("../shared").toAbsolutePath().normalize();
    leaveOutUnless(Files.isDirectory(folder), "../shared");
    return folder.resolve(path);
  }

  /** The OpenSees that the product would find, after the best for this machine was installed. */
  public static synchronized OpenSees opensees() throws IOException {
    if (opensees == null) {
      if (OpenSees.find(Optional.empty()).filter(found -> !found.fork()).isEmpty()) {
        Installer installer = new Installer();
        installer.install(installer.choose().build(), System.out::println);
      }
      opensees = OpenSees.require(Optional.empty());
    }
    return opensees;
  }

  /** The same, for a test that needs the reference itself. */
  public static OpenSees upstream() throws IOException {
    require(opensees().version().equals("3.8.0"), "upstream OpenSees 3.8.0");
    return opensees();
  }

  public static synchronized OpenSees fork() throws IOException {
    try {
      fork = fork != null ? fork : new Installer().install(Build.FORK, System.out::println);
      return fork;
    } catch (EngineException e) {
      require(false, "the fork of OpenSees (" + e.getMessage() + ")");
      throw e;
    }
  }

  /** PyPI's OpenSeesPy, installed if it is not yet. */
  public static synchronized OpenSees python() throws IOException {
    try {
      python = python != null ? python : new Installer().install(Build.PYTHON, System.out::println);
    } catch (EngineException e) {
      require(false, "OpenSeesPy (" + e.getMessage() + ")");
    }
    return python;
  }

  public static OpenSeesEngine engine(Path work) throws IOException {
    return new OpenSeesEngine(opensees(), work, Optional.empty());
  }

  /** The first of these programs that is on the PATH. CI must have it. */
  public static String program(String... names) {
    Optional<File> found =
        Arrays.stream(names)
            .flatMap(
                name ->
                    Arrays.stream((System.getenv("PATH") + ":/usr/sbin").split(":"))
                        .map(folder -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    require(found.isPresent(), names[0]);
    return found.get().getPath();
  }

  /** Leaves a test out for want of something, which CI must have. */
  public static void require(boolean present, String what) {
    assertThat(present || !"true".equals(System.getenv("CI"))).as("CI lacks " + what).isTrue();
    leaveOutUnless(present, what);
  }

  /**
   * The real OpenSees, started by a bash script in which {@code opensees} stands for it. Only
   * batches of runs go through {@code body}.
   */
  public static Path wrapped(Path folder, String body) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("wrapped.sh"),
            "#!/bin/bash\nset -o pipefail\nreal=('"
                + String.join("' '", opensees().command())
                + "' \"$@\")\nopensees() { \"${real[@]}\"; }\n"
                + "if [ \"$1\" != batch.tcl ]; then exec \"${real[@]}\"; fi\n"
                + body
                + "\n");
    script.toFile().setExecutable(true);
    return script;
  }

  public static boolean root() {
    return System.getProperty("user.name").equals("root");
  }

  /** Runs a program to its end, and gives what it printed. */
  public static Invocation execute(Path folder, List<String> command) throws Exception {
    try (Child child = new Child(folder, Map.of(), command)) {
      return child.end();
    }
  }

  /** Runs a Tcl file on OpenSees directly, and gives what it printed. */
  public static String tcl(Path script) throws Exception {
    return execute(
            script.getParent(),
            Stream.concat(opensees().command().stream(), Stream.of(script.getFileName().toString()))
                .toList())
        .out();
  }

  /** Holds a results folder against the expected one of a reference study. */
  public static void compare(String study, Path results) throws Exception {
    Invocation verdict =
        execute(
            results,
            List.of(
                program("python3"),
                shared("compare").toString(),
                shared("expected/" + study).toString(),
                results.toString()));
    assertThat(verdict.status()).as(verdict.out()).isZero();
  }

  private static void leaveOutUnless(boolean present, String what) {
    if (!present) {
      String test =
          StackWalker.getInstance()
              .walk(
                  frames ->
                      frames
                          .filter(frame -> frame.getClassName().matches(".*(Test|IT)"))
                          .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                          .findFirst()
                          .orElse("a test"));
      System.out.println("LEFT OUT for want of " + what + ": " + test);
    }
    assumeTrue(present, "needs " + what);
  }
}
