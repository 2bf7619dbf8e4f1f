package org.isoquake.engine.opensees;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;
import org.isoquake.engine.capture.ScriptLog;
import org.isoquake.structure.UserBuilding;
import org.isoquake.text.TextFiles;

/**
 * Follows a user's script to its end, to find out what models it builds and which it shakes.
 *
 * <p>Whatever comes before the first time history is analysed in full, since later models may use
 * its results. From there on the analyses have a budget, after which they are only pretended.
 */
final class ModelSearch {
  // In steps times nodes, which is a few seconds.
  private static final int BUDGET = 60_000;
  private static final Duration BEFORE_BUDGET = Duration.ofMinutes(10);
  private static final Duration WITH_BUDGET = Duration.ofSeconds(20);

  private static final Pattern SHAKES =
      Pattern.compile("(?m)^[^#\\n]*(UniformExcitation|MultipleSupport|MultiSupport)");

  private ModelSearch() {}

  /** The log that a memory holds for a building, or else the one that {@code text} gives. */
  static ScriptLog log(
      UserBuilding building, OpenSeesStaticAnalyses.Memory memory, IOSupplier<String> text)
      throws IOException {
    return new ScriptLog(memory.recall("models", building, text), building.script().language());
  }

  /** The text of the log, as far as the script got. */
  static String run(OpenSees opensees, UserBuilding building) throws IOException {
    UserBuildingScript script = new UserBuildingScript(building);
    Map<String, Object> plan = script.plan("1-", Optional.empty(), List.of());
    plan.put("take", List.of("none", 0));
    plan.put("budget", Map.of("work", BUDGET));
    plan.put("mayShake", mayShake(building) ? 1 : 0);
    try (Scratch scratch = Scratch.anywhere()) {
      ScriptFolder folder = new ScriptFolder(scratch.path());
      script.write(folder, "1-", "A search for the script's models", "search", plan);
      ChildProcess child =
          new ChildProcess(opensees.running(folder.batch(opensees.language(), 1)), scratch.path());
      AtomicBoolean finished = new AtomicBoolean();
      int status =
          child.run(
              BEFORE_BUDGET,
              line -> {
                ScriptSignal.Kind kind =
                    ScriptSignal.in(line).map(ScriptSignal::kind).orElse(ScriptSignal.Kind.OTHER);
                if (kind == ScriptSignal.Kind.ALIVE) {
                  child.allow(WITH_BUDGET);
                } else if (kind == ScriptSignal.Kind.FINISHED) {
                  finished.set(true);
                }
              });
      Path log = scratch.path().resolve("1-trial.out");
      String text = Files.exists(log) ? TextFiles.decode(Files.readAllBytes(log)) : "";
      if (finished.get()) {
        return text;
      }
      OpenSeesEngine.requireNoOutsideCause(scratch.path());
      return text
          + ScriptLog.unfinished(
              child.timedOut()
                  ? "its own analyses take too long"
                  : "OpenSees stopped with status " + status);
    }
  }

  /** A script that never mentions a ground motion has no time history to wait for. */
  private static boolean mayShake(UserBuilding building) {
    return building.script().files().stream()
        .anyMatch(
            file -> SHAKES.matcher(new String(file.content(), StandardCharsets.ISO_8859_1)).find());
  }
}
