package org.isoquake.workflow.analyses.loss;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.loss.ComponentGroup;
import org.isoquake.analysis.loss.DamageState;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Words;

/** The component groups of Hazus 5.1 for single storeys. */
final class Hazus {
  private static final Map<String, Map<String, double[]>> STRUCTURES = table("structures");
  private static final Map<String, Map<String, double[]>> OCCUPANCIES = table("occupancies");
  private static final double PERCENT = 0.01;
  private static final double DAY = 86_400;
  private static final double[] NO_TIMES = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
  private static final double[] NONSTRUCTURAL_DRIFTS = {0.004, 0.008, 0.025, 0.05};

  /** The seismic design level, with the acceleration in g that slightly damages half the parts. */
  private enum Code {
    HIGH(0.3),
    MODERATE(0.25),
    LOW(0.2),
    PRE(0.2);

    private final double slight;

    Code(double slight) {
      this.slight = slight;
    }
  }

  static final Keys KEYS = new Keys();
  private static final Key<String> STRUCTURE =
      KEYS.required(
          "structure",
          Values.choice(STRUCTURES.keySet().toArray(String[]::new)),
          "The type of structure, without the letter for its height");
  private static final Key<Code> CODE =
      KEYS.required("code", Values.choice(Code.class), "The seismic design level");
  private static final Key<String> OCCUPANCY =
      KEYS.required(
          "occupancy",
          Values.choice(OCCUPANCIES.keySet().toArray(String[]::new)),
          "The occupancy class, which sets the repair costs and times");

  private Hazus() {}

  static String source(Section choice) {
    return ("They are those of FEMA's Hazus 5.1 for single storeys (%s, %s-code, %s), from the"
            + " SimCenter's Damage and Loss Model Library")
        .formatted(
            choice.get(STRUCTURE), Words.hyphenated(choice.get(CODE)), choice.get(OCCUPANCY));
  }

  static List<ComponentGroup> read(Section choice) {
    Map<String, double[]> byCode = Objects.requireNonNull(STRUCTURES.get(choice.get(STRUCTURE)));
    Map<String, double[]> use = Objects.requireNonNull(OCCUPANCIES.get(choice.get(OCCUPANCY)));
    Code code = choice.get(CODE);
    double[] drifts = byCode.get(Words.hyphenated(code));
    if (drifts == null) {
      if (choice.entry(CODE).sound()) {
        choice
            .entry(CODE)
            .problem(
                "Hazus has no structure %s at the code level '%s'. Choose %s.",
                choice.get(STRUCTURE),
                Words.hyphenated(code),
                String.join(" or ", byCode.keySet()));
      }
      drifts = byCode.values().iterator().next();
    }
    Function<String, double[]> part = name -> Objects.requireNonNull(use.get(name));
    return List.of(
        group(
            "structure",
            ComponentGroup.Driver.DRIFT,
            MathArrays.scale(PERCENT, drifts),
            0.4,
            part.apply("structure"),
            part.apply("days")),
        group(
            "drift_sensitive",
            ComponentGroup.Driver.DRIFT,
            NONSTRUCTURAL_DRIFTS,
            0.5,
            part.apply("drift"),
            NO_TIMES),
        group(
            "acceleration_sensitive",
            ComponentGroup.Driver.ACCELERATION,
            MathArrays.scale(code.slight * Unit.G, new double[] {1, 2, 4, 8}),
            0.6,
            part.apply("acceleration"),
            NO_TIMES));
  }

  /** The cost of complete damage is the group's value. */
  private static ComponentGroup group(
      String name,
      ComponentGroup.Driver response,
      double[] medians,
      double dispersion,
      double[] costs,
      double[] days) {
    double value = costs[costs.length - 1];
    return new ComponentGroup(
        name,
        response,
        value * PERCENT,
        IntStream.range(0, costs.length)
            .mapToObj(i -> new DamageState(medians[i], dispersion, costs[i] / value, days[i] * DAY))
            .toList());
  }

  /** Each line has a name, and then named lists of numbers between bars. */
  private static Map<String, Map<String, double[]>> table(String name) {
    String path = "/org/isoquake/workflow/analyses/loss/hazus-" + name + ".txt";
    String text = Uncheck.get(() -> IOUtils.resourceToString(path, StandardCharsets.UTF_8));
    Map<String, Map<String, double[]>> table = new LinkedHashMap<>();
    for (String line : text.lines().filter(row -> !row.startsWith("#")).toList()) {
      String[] parts = line.split(" \\| ", -1);
      Map<String, double[]> lists = new LinkedHashMap<>();
      for (int i = 1; i < parts.length; i++) {
        String[] words = parts[i].split(" ", -1);
        lists.put(words[0], Stream.of(words).skip(1).mapToDouble(Double::parseDouble).toArray());
      }
      table.put(parts[0], lists);
    }
    return table;
  }
}
