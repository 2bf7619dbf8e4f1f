package org.isoquake.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The zips that users get. */
public final class Zips {
  /** The name of the folder in each. */
  public static final String NAME = "isoquake-" + System.getProperty("isoquake.version");

  /** The one that {@code mvn package} made. */
  public static final Path PLAIN = Path.of("target", NAME + ".zip").toAbsolutePath();

  private Zips() {}

  /** Makes the one with its own Java in a folder, as the manual says to. */
  public static Path withRuntime(Path jdk, Path folder) throws Exception {
    Outside.require(Files.isDirectory(jdk.resolve("jmods")), "the jmods of " + jdk);
    String said =
        Outside.execute(
                folder,
                List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    Path.of("src/build/Bundle.java").toAbsolutePath().toString(),
                    Files.copy(PLAIN, folder.resolve(PLAIN.getFileName())).toString(),
                    jdk.toString()))
            .exits(0)
            .out();
    return Path.of(said.substring(said.indexOf("Wrote ") + "Wrote ".length()).strip());
  }
}
