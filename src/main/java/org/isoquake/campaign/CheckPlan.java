package org.isoquake.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.motion.Recording;

/**
 * Which runs a cross-check repeats on OpenSees. It rests on estimates of their cost and never on
 * the clock, so that it is the same each time.
 *
 * @param offered how many there were to choose from
 * @param excerpt what is left of the record, if there is time for only a part of one run
 */
public record CheckPlan(List<Run> runs, int offered, Optional<RecordExcerpt> excerpt) {
  /** Less excitation than this would check little. */
  private static final double LEAST_SECONDS = 1;

  /** As many of the runs, from the first, as OpenSees does in so many seconds. */
  public static CheckPlan within(double seconds, List<Run> offered) {
    List<Run> chosen = new ArrayList<>();
    double left = seconds;
    for (Run run : offered) {
      left -= OpenSeesEngine.typicalSeconds(run);
      if (left < 0) {
        break;
      }
      chosen.add(run);
    }
    if (!chosen.isEmpty() || offered.isEmpty()) {
      return new CheckPlan(chosen, offered.size(), Optional.empty());
    }
    Run first = offered.get(0);
    Recording whole = first.recording();
    double step = whole.first().timeStep();
    return IntStream.iterate(
            whole.first().size(), size -> (size - 1) * step >= LEAST_SECONDS, size -> size * 9 / 10)
        .filter(size -> OpenSeesEngine.typicalSeconds(part(first, 0, size)) <= seconds)
        .mapToObj(
            size -> {
              int from = whole.strongest(size);
              return new CheckPlan(
                  List.of(part(first, from, size)),
                  offered.size(),
                  Optional.of(
                      new RecordExcerpt(whole.name(), from * step, (from + size - 1) * step)));
            })
        .findFirst()
        .orElse(new CheckPlan(List.of(), offered.size(), Optional.empty()));
  }

  private static Run part(Run run, int from, int size) {
    Settings settings = run.settings();
    return new Run(
        run.building(),
        run.recording().part(from, size),
        run.scale(),
        new Settings(
            settings.timeStep(),
            settings.collapseDrift(),
            0,
            settings.extras(),
            settings.halvings()));
  }
}
