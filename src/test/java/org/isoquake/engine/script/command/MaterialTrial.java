package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.law.uniaxial.UniaxialState;
import org.isoquake.structure.Language;
import org.isoquake.testing.Outside;

/** Compares a uniaxial material with that of upstream OpenSees, on the same strain histories. */
public final class MaterialTrial {
  private MaterialTrial() {}

  /**
   * A material and its history.
   *
   * @param commands lines of plain words that define materials; the one with the tag 1 is tested
   */
  public record Case(String commands, double[] strains) {}

  /** The material with the tag 1 among some lines of plain words. */
  public static UniaxialLaw law(String commands) {
    Definitions definitions = new Definitions(Language.TCL);
    Vocabulary vocabulary = new Vocabulary();
    PlainScript.commands(commands).forEach(line -> vocabulary.define(line, List.of(), definitions));
    return definitions.find(UniaxialLaw.class, 1).orElseThrow();
  }

  /** Cycles of random and mostly growing amplitude, with partial reversals and uneven steps. */
  public static double[] cycles(long seed, double largest) {
    Random random = new Random(seed);
    DoubleStream.Builder strains = DoubleStream.builder();
    double from = 0;
    for (int leg = 1; leg <= 30; leg++) {
      double to = largest * Math.min(1, leg / 24.0) * (2 * random.nextDouble() - 1);
      int steps = 3 + random.nextInt(25);
      for (int step = 1; step <= steps; step++) {
        strains.add(from + (to - from) * step / steps);
      }
      from = to;
    }
    return strains.build().toArray();
  }

  /** The same history, which starts at zero strain and repeats every seventh strain. */
  public static double[] withRests(double[] strains) {
    DoubleStream.Builder rested = DoubleStream.builder().add(0);
    for (int i = 0; i < strains.length; i++) {
      rested.add(strains[i]);
      if (i % 7 == 6) {
        rested.add(strains[i]);
      }
    }
    return rested.build().toArray();
  }

  /**
   * Checks stresses and tangents, each relative to its largest value, in one OpenSees process. A
   * rejected trial precedes every step of the built-in law.
   */
  public static void agree(Path folder, List<Case> cases, double onStress, double onTangent)
      throws Exception {
    Outside.upstream();
    StringBuilder script = new StringBuilder("set out [open trial.out w]\n");
    for (Case trial : cases) {
      script.append(
          """
          wipe
          model test
          %s
          uniaxialTest 1
          foreach strain {%s} {
            strainUniaxialTest $strain
            puts $out "[stressUniaxialTest] [tangUniaxialTest]"
          }
          """
              .formatted(trial.commands(), StringUtils.join(trial.strains(), ' ')));
    }
    String log =
        Outside.tcl(Files.writeString(folder.resolve("trial.tcl"), script + "close $out\n"));
    List<double[]> rows = PlainScript.rows(folder.resolve("trial.out"));
    assertThat(rows)
        .as(log)
        .hasSize(cases.stream().mapToInt(trial -> trial.strains().length).sum());
    for (Case trial : cases) {
      List<double[]> own = rows.subList(0, trial.strains().length);
      rows = rows.subList(own.size(), rows.size());
      double stress = own.stream().mapToDouble(row -> Math.abs(row[0])).max().orElseThrow();
      double tangent = own.stream().mapToDouble(row -> Math.abs(row[1])).max().orElseThrow();
      assertThat(stress).as(trial.commands()).isPositive();
      UniaxialState state = law(trial.commands()).atRest();
      for (int i = 0; i < own.size(); i++) {
        state.follow(-1.7 * trial.strains()[i], 0, 0);
        state.follow(trial.strains()[i], 0, 0);
        state.commit();
        String where =
            " of " + trial.commands() + " at step " + i + ", strain " + trial.strains()[i];
        assertThat(state.stress)
            .as("stress" + where)
            .isCloseTo(own.get(i)[0], within(onStress * stress));
        assertThat(state.tangent)
            .as("tangent" + where)
            .isCloseTo(own.get(i)[1], within(onTangent * tangent));
      }
    }
  }
}
