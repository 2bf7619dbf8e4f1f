package org.isoquake.engine.script.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimpleMaterialsTest {
  private static final int DRAWS = Integer.getInteger("draws", 2);
  private static final Pattern RANGE = Pattern.compile("(\\S+)~(\\S+)");
  private static final String STEEL = "300~500 1.8e5~2.1e5 0~0.05";
  private static final String CURVE = " 10~20 0.85~0.95 0.1~0.2";
  private static final String SHIFTS = " 0~0.06 1~5 0~0.06 1~5";

  @TempDir Path folder;

  @Test
  void lawsFollowOpenSeesThroughCyclesAndRests() throws Exception {
    List<MaterialTrial.Case> cases = new ArrayList<>();
    cases.addAll(
        drawn(
            0.03,
            "Elastic 1 100~300",
            "Elastic 1 50~100 0 200~300",
            "Steel01 1 " + STEEL,
            "Steel01 1 " + STEEL + SHIFTS,
            "Steel02 1 " + STEEL,
            "Steel02 1 " + STEEL + CURVE,
            "Steel02 1 " + STEEL + CURVE + SHIFTS,
            "Steel02 1 " + STEEL + CURVE + SHIFTS + " -250~250",
            "ImpactMaterial 1 1e5~2e5 2e4~5e4 -0.004~-0.001 -0.005~0.005"));
    cases.addAll(drawn(0.003, "Steel02 1 " + STEEL + CURVE + SHIFTS));
    MaterialTrial.agree(folder, cases, 1e-9, 1e-9);
  }

  /** Materials, with semicolons between them, in which "low~high" is a random number. */
  private static List<MaterialTrial.Case> drawn(double largest, String... patterns) {
    List<MaterialTrial.Case> cases = new ArrayList<>();
    for (String pattern : patterns) {
      Random random = new Random(pattern.hashCode());
      for (int draw = 0; draw < DRAWS; draw++) {
        String materials =
            RANGE
                .matcher(pattern.replace(";", " ;"))
                .replaceAll(
                    range ->
                        String.valueOf(
                            random.nextDouble(
                                Double.parseDouble(range.group(1)),
                                Double.parseDouble(range.group(2)))));
        cases.add(
            new MaterialTrial.Case(
                commands(materials),
                MaterialTrial.withRests(MaterialTrial.cycles(random.nextLong(), largest))));
      }
    }
    return cases;
  }

  private static String commands(String materials) {
    return "uniaxialMaterial " + materials.replace(";", "\nuniaxialMaterial");
  }
}
