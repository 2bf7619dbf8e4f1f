package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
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
    StringBuilder script = new StringBuilder();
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
    Iterator<List<double[]>> results = run(folder, script, cases).iterator();
    for (Case trial : cases) {
      List<double[]> own = results.next();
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

  /**
   * Checks the stresses of laws that need a rate, a time step or iterations. OpenSees shakes a
   * heavy oscillator that holds the material, with the case's strains as static displacements 0.01
   * s apart, and the built-in law follows the motion that results.
   */
  public static void agreeInMotion(Path folder, List<Case> cases, double onStress)
      throws Exception {
    StringBuilder script = new StringBuilder();
    for (Case trial : cases) {
      script.append(
          """
          wipe
          model basic -ndm 1 -ndf 1
          node 1 0
          node 2 0 -mass 1e4
          fix 1 1
          %s
          uniaxialMaterial Elastic 99 4e6 2e5
          element zeroLength 1 1 2 -mat 1 -dir 1
          element zeroLength 2 1 2 -mat 99 -dir 1
          timeSeries Path 1 -dt 0.01 -values {0 %s}
          pattern Plain 1 1 {load 2 4e6}
          constraints Plain
          numberer Plain
          system FullGeneral
          test NormDispIncr 1e-14 50
          algorithm Newton
          integrator Newmark 0.5 0.25
          analysis Transient
          for {set i 0} {$i < %d && [analyze 1 0.01] == 0} {incr i} {
            puts $out "[nodeDisp 2 1] [nodeVel 2 1] [eleResponse 1 material 1 stress]"
          }
          """
              .formatted(
                  trial.commands(),
                  StringUtils.join(trial.strains(), ' '),
                  trial.strains().length));
    }
    Iterator<List<double[]>> results = run(folder, script, cases).iterator();
    for (Case trial : cases) {
      List<double[]> own = results.next();
      UniaxialState state = law(trial.commands()).atRest();
      double largest = 0;
      double error = 0;
      for (double[] row : own) {
        state.follow(-1.7 * row[0], -1.7 * row[1], 0.01);
        state.follow(row[0], row[1], 0.01);
        state.commit();
        largest = Math.max(largest, Math.abs(row[2]));
        error = Math.max(error, Math.abs(state.stress - row[2]));
      }
      assertThat(error / largest).as(trial.commands()).isLessThan(onStress);
    }
  }

  /** Runs a script that writes one line to $out for each strain, and returns each case's lines. */
  private static List<List<double[]>> run(Path folder, CharSequence script, List<Case> cases)
      throws Exception {
    Outside.upstream();
    String whole = "set out [open trial.out w]\n" + script + "close $out\n";
    String log = Outside.tcl(Files.writeString(folder.resolve("trial.tcl"), whole));
    List<double[]> rows = PlainScript.rows(folder.resolve("trial.out"));
    assertThat(rows.size())
        .as(log)
        .isEqualTo(cases.stream().mapToInt(trial -> trial.strains().length).sum());
    List<List<double[]>> results = new ArrayList<>();
    int from = 0;
    for (Case trial : cases) {
      results.add(rows.subList(from, from + trial.strains().length));
      from += trial.strains().length;
    }
    return results;
  }
}
