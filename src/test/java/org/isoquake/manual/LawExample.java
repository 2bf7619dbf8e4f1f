package org.isoquake.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.input.StudyFile;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.LawState;
import org.isoquake.law.Spring;
import org.isoquake.manual.Sketch.Curve;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.workflow.setup.Setup;

/** The YAML example of one section of the manual's page on laws, as the product reads it. */
record LawExample(ShearBuilding building) {
  private static final Path PAGE = Path.of("docs/theory/bearings.md");
  private static final int STEPS = 1000;

  /** An input that makes a whole study of a model. */
  private static final String INPUT =
      """
      records:
        synthetic: {count: 1, duration: 10 s, spectrum: {code: asce7, sds: 1 g, sd1: 0.6 g}}
      intensity: {measure: pga, levels: [0.3 g]}
      """;

  /** The first example after the figure of this name. */
  static LawExample after(String figure, Path scratch) throws IOException {
    Matcher example =
        Pattern.compile("laws/" + figure + "\\.svg.*?```yaml(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(PAGE));
    if (!example.find()) {
      throw new IllegalStateException(PAGE + " has no example after the figure " + figure);
    }
    StudyFile file =
        StudyFormat.open(
            Files.writeString(scratch.resolve(figure + ".yaml"), example.group(1) + INPUT));
    Setup setup = StudyFormat.setup(file);
    file.requireNoProblem();
    return new LawExample((ShearBuilding) setup.median());
  }

  BearingLaw law() {
    return building.groups().get(0).bearing().law();
  }

  /** The gravity load on one bearing of the first group. */
  double load() {
    return building.groups().get(0).load() / building.groups().get(0).bearing().count();
  }

  /** The springs of one such bearing. */
  List<Spring> springs() {
    return law().springs(1, load());
  }

  Spring device() {
    return building.levels().get(0).devices().get(0);
  }

  /** The force of springs in parallel, moved slowly from rest through these displacements. */
  static Curve push(List<Spring> springs, double... turns) {
    List<LawState> states = springs.stream().map(Spring::springState).toList();
    return along(
        displacement -> {
          double force = 0;
          for (LawState state : states) {
            state.follow(displacement, 0, 0, 1);
            state.commit();
            force += state.fx();
          }
          return force;
        },
        turns);
  }

  /** A function, evaluated in order from zero through these arguments. */
  static Curve along(DoubleUnaryOperator function, double... turns) {
    double[] ends = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(turns)).toArray();
    double[] x =
        IntStream.rangeClosed(0, STEPS * turns.length)
            .mapToDouble(
                i -> {
                  int leg = Math.min(i / STEPS, turns.length - 1);
                  return ends[leg] + (ends[leg + 1] - ends[leg]) * (i - leg * STEPS) / STEPS;
                })
            .toArray();
    return new Curve(x, Arrays.stream(x).map(function).toArray());
  }

  /** First loading to an amplitude, and one whole cycle. */
  static Curve loop(List<Spring> springs, double amplitude) {
    return push(springs, amplitude, -amplitude, amplitude);
  }
}
