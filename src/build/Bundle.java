import java.io.IOException;
import java.io.Reader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Writes a copy of isoquake's zip that has its own Java runtime, for the platform of a given JDK.
 * Run it with {@code java src/build/Bundle.java ZIP [JDK]}.
 */
public final class Bundle {
  // What jdeps finds, and jdk.charsets for the code pages of record files and consoles.
  private static final String MODULES =
      "java.base,java.desktop,java.scripting,java.sql,jdk.charsets,jdk.incubator.vector";

  private Bundle() {}

  public static void main(String[] arguments) {
    try {
      if (arguments.length < 1 || arguments.length > 2) {
        throw new IOException("Usage: java src/build/Bundle.java ZIP [JDK]");
      }
      Path jdk = Path.of(arguments.length > 1 ? arguments[1] : System.getProperty("java.home"));
      System.out.println("Wrote " + bundle(Path.of(arguments[0]), jdk));
    } catch (IOException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static Path bundle(Path zip, Path jdk) throws IOException {
    if (!Files.isRegularFile(zip)) {
      throw new IOException(zip + " is missing. Make it with: mvn package -DskipTests");
    }
    String name = zip.getFileName().toString().replaceFirst("\\.zip$", "");
    Path bundled = zip.resolveSibling(name + "-" + platform(jdk) + ".zip");
    Path scratch = Files.createTempDirectory("isoquake-bundle");
    try {
      link(jdk, scratch.resolve("runtime"));
      Path copy = Files.copy(zip, scratch.resolve("copy.zip"));
      addRuntime(scratch.resolve("runtime"), copy);
      return Files.move(copy, bundled, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      try (Stream<Path> tree = Files.walk(scratch)) {
        tree.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  /** Such as "windows-x86_64". */
  private static String platform(Path jdk) throws IOException {
    if (!Files.isRegularFile(jdk.resolve("release"))) {
      throw new IOException(jdk + " is not a JDK. Name the folder that has 'release' and 'jmods'.");
    }
    Properties release = new Properties();
    try (Reader text = Files.newBufferedReader(jdk.resolve("release"))) {
      release.load(text);
    }
    return (release.getProperty("OS_NAME") + "-" + release.getProperty("OS_ARCH"))
        .replace("\"", "")
        .toLowerCase(Locale.ROOT);
  }

  private static void link(Path jdk, Path runtime) throws IOException {
    List<String> options =
        new ArrayList<>(
            List.of(
                "--add-modules",
                MODULES,
                "--no-header-files",
                "--no-man-pages",
                "--output",
                runtime.toString()));
    // Without a module path, jlink would take this Java's own modules, whatever their platform.
    if (!Files.isSameFile(jdk, Path.of(System.getProperty("java.home")))) {
      if (!Files.isRegularFile(jdk.resolve("jmods/java.base.jmod"))) {
        throw new IOException(jdk + " has no modules in 'jmods'. Take a full JDK, not a JRE.");
      }
      options.addAll(List.of("--module-path", jdk.resolve("jmods").toString()));
    }
    ToolProvider jlink =
        ToolProvider.findFirst("jlink")
            .orElseThrow(() -> new IOException("This Java has no jlink. Run this with a JDK."));
    if (jlink.run(System.out, System.err, options.toArray(String[]::new)) != 0) {
      throw new IOException(
          "jlink failed. The JDK must be of the same major version as this Java, "
              + Runtime.version().feature()
              + ".");
    }
  }

  /** Puts the runtime beside the launchers, in the zip's only folder. */
  private static void addRuntime(Path runtime, Path zip) throws IOException {
    try (FileSystem archive =
            FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
        Stream<Path> top = Files.list(archive.getPath("/"));
        Stream<Path> tree = Files.walk(runtime, FileVisitOption.FOLLOW_LINKS)) {
      Path home = top.findFirst().orElseThrow(() -> new IOException("The zip is empty."));
      for (Path file : tree.toList()) {
        String name = runtime.getParent().relativize(file).toString().replace('\\', '/');
        Path entry = Files.copy(file, home.resolve(name));
        // By name, since Windows does not tell which files of a Unix runtime are programs.
        boolean executable =
            Files.isDirectory(file) || name.matches("runtime/(bin/.*|lib/(jspawnhelper|jexec))");
        Files.setPosixFilePermissions(
            entry, PosixFilePermissions.fromString(executable ? "rwxr-xr-x" : "rw-r--r--"));
      }
    }
  }
}
