package org.isoquake;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * {@link #main} prints the public interface of the isoquake on the class path, as the fixture has
 * it.
 */
class PublicInterfaceTest {
  private static final String PUBLIC =
      "org\\.isoquake\\.(study\\.[^.]+|(probability|analysis)\\..+|study\\.file\\.StudyException|engine\\.EngineException|report\\.Table|campaign\\.(Progress|slurm\\.SlurmOptions))";

  // Reading every class would take most of the time.
  private static final Pattern PUBLIC_FILE =
      Pattern.compile(
          ".*/org/isoquake/((study|probability|analysis)/.*|.*/(EngineException|Table|Progress|SlurmOptions)\\.class)");

  public static void main(String[] arguments) {
    signatures().forEach(System.out::println);
  }

  @Test
  void everyReleasedSignatureStands() throws IOException {
    List<String> released = Files.readAllLines(Path.of("fixtures/released-interface.txt"));
    assertThat(released).hasSizeGreaterThan(500);
    Set<String> signatures = signatures();
    assertThat(released.stream().filter(line -> !signatures.contains(line))).as("lost").isEmpty();
    // A new abstract method would break a user's implementation.
    assertThat(
            signatures.stream()
                .filter(
                    line ->
                        line.contains(": public abstract")
                            && released.stream()
                                .anyMatch(
                                    old ->
                                        old.startsWith(line.substring(0, line.indexOf(':') + 1)))))
        .isSubsetOf(released);
  }

  private static Set<String> signatures() {
    Set<String> lines = new TreeSet<>();
    for (JavaClass imported :
        new ClassFileImporter()
            .withImportOption(file -> file.matches(PUBLIC_FILE))
            .importPackages("org.isoquake")) {
      if (imported.getName().matches(PUBLIC) && visible(imported.reflect())) {
        Class<?> type = imported.reflect();
        Stream<String> parents =
            Stream.concat(
                    Stream.ofNullable(type.getGenericSuperclass()),
                    Stream.of(type.getGenericInterfaces()))
                .map(parent -> "is a " + parent.getTypeName());
        Stream<String> members =
            Stream.of(
                    Stream.of(type.getDeclaredConstructors())
                        .map(java.lang.reflect.Constructor::toGenericString),
                    Stream.of(type.getDeclaredMethods())
                        .filter(method -> !method.isSynthetic())
                        .map(java.lang.reflect.Method::toGenericString),
                    Stream.of(type.getDeclaredFields())
                        .map(java.lang.reflect.Field::toGenericString))
                .flatMap(stream -> stream)
                .filter(text -> text.matches("(public|protected) .*"))
                .map(
                    text ->
                        text.replaceAll("synchronized |(?<=public )final ", "")
                            .replace(type.getName() + ".", ""));
        Stream.of(Stream.of("is " + type.toGenericString()), parents, members)
            .flatMap(stream -> stream)
            .forEach(
                text -> lines.add((type.getName() + ": " + text).replace("org.isoquake.", "")));
      }
    }
    return lines;
  }

  private static boolean visible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || visible(type.getEnclosingClass()));
  }
}
