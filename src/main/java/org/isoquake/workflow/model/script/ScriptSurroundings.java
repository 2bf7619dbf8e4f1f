package org.isoquake.workflow.model.script;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isoquake.structure.UserScript;

/** What a script takes from outside its files and its parameters. */
final class ScriptSurroundings {
  private static final Pattern CODE = Pattern.compile(".*\\.(tcl|py|ipynb)");
  private static final Pattern OF_THE_MACHINE =
      Pattern.compile(
          "HOME|USER|USERNAME|USERPROFILE|PWD|DISPLAY|TMP|TEMP|TMPDIR|(PYTHON|LD_LIBRARY_)?PATH|(SLURM|OMP|MPL|ISOQUAKE).*");
  private static final Pattern DRAW =
      Pattern.compile("(?m)^[^#\\n]*(\\brandom\\.\\w+\\(|\\brand\\(\\)|\\.rvs\\()");
  private static final Pattern SEED =
      Pattern.compile("(?i)seed|srand\\(|random_state|(default_rng|RandomState|Random)\\([^)]");

  private ScriptSurroundings() {}

  /**
   * The files, with one more if they name an environment variable that is set. It holds a digest of
   * the values, so that they are part of each run's id and are never stored.
   */
  static List<UserScript.Attachment> withEnvironment(
      List<UserScript.Attachment> files, Map<String, String> environment) {
    Map<String, String> named = new TreeMap<>();
    code(files)
        .flatMap(text -> PathWords.ENVIRONMENT.matcher(text).results())
        .map(found -> found.group(found.group(1) == null ? 2 : 1))
        .filter(name -> environment.containsKey(name) && !OF_THE_MACHINE.matcher(name).matches())
        .forEach(name -> named.put(name, environment.getOrDefault(name, "")));
    if (named.isEmpty()) {
      return files;
    }
    String digest =
        UUID.nameUUIDFromBytes(named.toString().getBytes(StandardCharsets.UTF_8)).toString();
    return Stream.concat(
            files.stream(),
            Stream.of(
                new UserScript.Attachment(
                    "isoquake-environment.txt", digest.getBytes(StandardCharsets.UTF_8))))
        .toList();
  }

  /** Whether the code draws random numbers, and nowhere mentions a seed. */
  static boolean drawsWithoutSeed(List<UserScript.Attachment> files) {
    return code(files).anyMatch(DRAW.asPredicate()) && code(files).noneMatch(SEED.asPredicate());
  }

  private static Stream<String> code(List<UserScript.Attachment> files) {
    return files.stream()
        .filter(file -> CODE.matcher(file.path()).matches())
        .map(file -> PathWords.code(file.path(), file.content()));
  }
}
