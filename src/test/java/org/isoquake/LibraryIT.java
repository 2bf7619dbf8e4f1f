package org.isoquake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.engine.JavaCommand;
import org.isoquake.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's program, in a Maven project of its own that depends on the installed jar. */
class LibraryIT {
  // Not the real version, so that a copy which the user has installed is left alone.
  private static final String VERSION = "0-test";

  @TempDir Path folder;

  private static String block(String language) throws IOException {
    return Files.readString(Path.of("docs/library.md"))
        .split("```" + language + "\n")[1]
        .split("```")[0];
  }

  private void maven(String... arguments) throws Exception {
    Outside.execute(
            folder,
            Stream.concat(Stream.of(Outside.program("mvn"), "-B", "-q"), Arrays.stream(arguments))
                .toList())
        .exits(0);
  }

  @Test
  void theManualsProgramRuns() throws Exception {
    String version = System.getProperty("isoquake.version");
    assertThat(block("xml")).contains(version);
    maven(
        "org.apache.maven.plugins:maven-install-plugin:3.1.4:install-file",
        "-Dfile=" + Path.of("target/isoquake.jar").toAbsolutePath(),
        "-DpomFile=" + Path.of("pom.xml").toAbsolutePath(),
        "-Dversion=" + VERSION);
    Files.writeString(
        folder.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>example</artifactId><version>1</version>
          <properties><maven.compiler.release>17</maven.compiler.release></properties>
          <dependencies>%s</dependencies>
        </project>
        """
            .formatted(block("xml").replace(version, VERSION)));
    Files.writeString(
        Files.createDirectories(folder.resolve("src/main/java")).resolve("Example.java"),
        block("java"));
    maven(
        "org.apache.maven.plugins:maven-compiler-plugin:3.14.1:compile",
        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
        "-Dmdep.outputFile=path");
    String classPath = Files.readString(folder.resolve("path"));
    try {
      Files.copy(Path.of("examples/pendulum.yaml"), folder.resolve("pendulum.yaml"));
      String said =
          Outside.execute(
                  folder,
                  List.of(
                      JavaCommand.of(LibraryIT.class).get(0),
                      "-cp",
                      "target/classes" + File.pathSeparator + classPath,
                      "Example"))
              .exits(0)
              .out();
      assertThat(said).contains("isolator displacement");
      assertThat(folder.resolve("pendulum-results/report.html")).exists();
      // The logarithm of a ratio of lognormal variables is normal.
      assertThat(Double.parseDouble(said.substring(said.indexOf("beta = ") + 7).strip()))
          .isCloseTo(
              Math.log(0.4 / 0.2) / Math.sqrt(Math.log(1 + 0.3 * 0.3) + Math.log(1 + 0.1 * 0.1)),
              within(1e-4));
    } finally {
      PathUtils.deleteDirectory(
          Arrays.stream(classPath.split(File.pathSeparator))
              .map(Path::of)
              .map(Path::getParent)
              .filter(path -> path.endsWith("org/isoquake/isoquake/" + VERSION))
              .findFirst()
              .orElseThrow());
    }
  }
}
