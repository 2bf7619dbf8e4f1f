package org.isoquake.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.isoquake.testing.RandomStudy.Wording;

/**
 * Names for the limits, variables and levels of a {@link RandomStudy} that look like the program's
 * own words.
 */
final class RandomNames {
  private static final List<String> LIMIT_NAMES =
      List.of(
          "upper_wall",
          "lower",
          "limits",
          "no result",
          "every sample",
          "system_1",
          "drift_2",
          "any_1",
          "probability",
          "isolated",
          "lower bound",
          "mean");
  private static final List<String> VARIABLE_NAMES =
      List.of(
          "upper",
          "level",
          "model",
          "id",
          "value",
          "scale",
          "limit",
          "note",
          "status",
          "mean",
          "response",
          "max_drift",
          "point",
          "method");
  private static final List<String> LEVEL_NAMES =
      List.of("upper bound", "in time", "lower", "any", "system", "mean", "isolated", "fixed-base");

  private RandomNames() {}

  static Map<String, String> of(long seed, Wording wording) {
    Map<String, String> names = new HashMap<>();
    Map.of("Lim", LIMIT_NAMES, "Var", VARIABLE_NAMES, "Lev", LEVEL_NAMES)
        .forEach(
            (stem, choices) -> {
              List<String> shuffled = new ArrayList<>(choices);
              Collections.shuffle(shuffled, new Random(31 * seed));
              IntStream.rangeClosed(1, 3)
                  .forEach(
                      i ->
                          names.put(
                              stem + i, wording == Wording.RENAMED ? shuffled.get(i) : stem + i));
            });
    return names;
  }
}
