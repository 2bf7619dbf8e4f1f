package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.util.MathArrays;
import org.assertj.core.api.SoftAssertions;
import org.isoquake.engine.capture.Command;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;
import org.isoquake.structure.Language;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.Vector3;
import org.isoquake.testing.Outside;

/** Moves the tip of a loaded member through growing cycles, here and in OpenSees. */
final class CyclicTrial {
  static final double LENGTH = 120;
  private static final int STEPS = 90;
  private static final MemberLoad LOAD = new MemberLoad(-0.05, -0.1, 0.07);
  private static final List<String> RESPONSES =
      List.of(
          "localForce",
          "basicForce",
          "basicDeformation",
          "plasticDeformation",
          "section 1 force",
          "section 1 deformation",
          "section 2 forces",
          "section 2 deformations");

  /**
   * A member along x.
   *
   * @param commands lines of plain words, of which the last is the element without tag and nodes
   * @param drift the largest drift ratio
   */
  record Case(int dimensions, String commands, double drift) {
    int freedoms() {
      return 3 * (dimensions - 1);
    }

    /** The member grows as it bends, as cracked concrete does. */
    double[] tip(int step) {
      double size = drift * step / STEPS;
      double y = size * Math.sin(0.21 * step);
      double z = 0.5 * size * Math.sin(0.13 * step);
      double x = LENGTH * (0.03 * Math.abs(y) - 1e-4);
      double aboutZ = 0.6 * size * Math.sin(0.21 * step + 0.4);
      return dimensions == 2
          ? new double[] {x, LENGTH * y, aboutZ}
          : new double[] {x, LENGTH * y, LENGTH * z, z, -0.7 * z, aboutZ};
    }

    Behaviour read(Language language) {
      Definitions definitions = new Definitions(language);
      definitions.setDimensions(dimensions);
      Vocabulary vocabulary = new Vocabulary();
      List<Command> all = PlainScript.commands(commands);
      for (int i = 0; i < all.size(); i++) {
        List<Command> body =
            all.stream()
                .skip(i + 1L)
                .takeWhile(c -> c.name().matches("patch|layer|fiber"))
                .toList();
        vocabulary.define(all.get(i), body, definitions);
      }
      Command last = all.get(all.size() - 1);
      Ends ends =
          new Ends(
              new Node(1, new Vector3(0, 0, 0)),
              new Node(2, new Vector3(LENGTH, 0, 0)),
              dimensions,
              freedoms());
      Arguments arguments = new Arguments(last, 1, List.of(), definitions);
      return vocabulary.element(last.words().get(0)).orElseThrow().apply(arguments, ends);
    }
  }

  private CyclicTrial() {}

  /** Checks the end forces and each response, relative to its largest value, in one process. */
  static void agree(Path folder, List<Case> cases, double tolerance) throws Exception {
    Outside.upstream();
    String script = cases.stream().map(CyclicTrial::script).collect(Collectors.joining());
    String log =
        Outside.tcl(
            Files.writeString(
                folder.resolve("trial.tcl"),
                "set out [open trial.out w]\n" + script + "close $out\n"));
    List<double[]> rows = PlainScript.rows(folder.resolve("trial.out"));
    assertThat(rows.size()).as(log).isEqualTo(cases.size() * STEPS * (RESPONSES.size() + 1));
    Iterator<double[]> expected = rows.iterator();
    SoftAssertions.assertSoftly(
        softly -> {
          for (Case trial : cases) {
            softly
                .assertThat(DoubleStream.of(errors(trial, expected)).max().orElseThrow())
                .as(trial.commands().lines().reduce("", (earlier, last) -> last))
                .isLessThan(tolerance);
          }
        });
  }

  private static String script(Case trial) {
    boolean spatial = trial.dimensions() == 3;
    StringBuilder imposed = new StringBuilder();
    for (int i = 0; i < trial.freedoms(); i++) {
      int freedom = i;
      double[] path =
          IntStream.range(0, STEPS + 2).mapToDouble(n -> trial.tip(n)[freedom]).toArray();
      imposed.append(
          "timeSeries Path %1$d -dt 1 -values {%2$s}; pattern Plain %1$d %1$d {sp 2 %1$d 1}\n"
              .formatted(i + 1, StringUtils.join(path, ' ')));
    }
    return """
    wipe
    model basic -ndm %d -ndf %d
    node 1 0 0 %s
    node 2 %s 0 %s
    fix 1 %s
    %s
    %s
    pattern Plain 9 Constant {eleLoad -ele 1 -type -beamUniform %s %s %s}
    constraints Lagrange; numberer Plain; system FullGeneral; test NormDispIncr 1e-3 20
    algorithm Newton; integrator LoadControl 1; analysis Static
    for {set n 0} {$n < %d && [analyze 1] == 0} {incr n} {
      foreach words {force {%s}} {puts $out [eleResponse 1 {*}$words]}
    }
    """
        .formatted(
            trial.dimensions(),
            trial.freedoms(),
            spatial ? "0" : "",
            LENGTH,
            spatial ? "0" : "",
            "1 ".repeat(trial.freedoms()),
            trial.commands().replaceFirst("element \\w+", "$0 1 1 2"),
            imposed,
            LOAD.alongY(),
            spatial ? LOAD.alongZ() : "",
            LOAD.axial(),
            STEPS,
            String.join("} {", RESPONSES));
  }

  private static double[] errors(Case trial, Iterator<double[]> expected) {
    MemberLoad load =
        trial.dimensions() == 3 ? LOAD : new MemberLoad(LOAD.axial(), LOAD.alongY(), 0);
    Part part = trial.read(Language.TCL).parts(load).get(0);
    List<Supplier<double[]>> responses = new ArrayList<>(List.of(part.force::clone));
    RESPONSES.forEach(
        words -> responses.add(part.response(List.of(words.split(" "))).orElseThrow()));
    double[] errors = new double[responses.size()];
    double[] largest = new double[responses.size()];
    double[] still = new double[part.force.length];
    for (int step = 1; step <= STEPS; step++) {
      // A rejected step must leave no trace.
      part.update(
          ArrayUtils.addAll(new double[trial.freedoms()], trial.tip(step - 2)),
          still,
          Step.gravity(0.5));
      part.revert();
      for (int iteration = 0; iteration < 2; iteration++) {
        part.update(
            ArrayUtils.addAll(new double[trial.freedoms()], trial.tip(step)),
            still,
            Step.gravity(1));
      }
      part.commit();
      for (int i = 0; i < errors.length; i++) {
        double[] reference = expected.next();
        errors[i] = Math.max(errors[i], MathArrays.distanceInf(reference, responses.get(i).get()));
        largest[i] = Math.max(largest[i], MathArrays.safeNorm(reference));
      }
    }
    // The plastic deformations of an elastic member are zero, so the total ones are their scale.
    largest[1 + RESPONSES.indexOf("plasticDeformation")] = trial.drift();
    return MathArrays.ebeDivide(errors, largest);
  }
}
