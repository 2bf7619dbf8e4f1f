package org.isoquake.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.PointModel;
import org.isoquake.analysis.StandardModel;
import org.isoquake.analysis.chaos.Chaos;
import org.isoquake.analysis.chaos.HermiteBasis;
import org.isoquake.analysis.kriging.Kriging;
import org.isoquake.analysis.reliability.Simulation;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Run;
import org.isoquake.probability.Point;
import org.isoquake.probability.Sampling;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** Random vibration and its surrogate, beside a time history of the same model on OpenSees. */
final class ReliabilityBenchmark {
  private ReliabilityBenchmark() {}

  static void run(Workbench bench) throws Exception {
    Path study = Path.of("examples/inter-storey-random.yaml").toAbsolutePath();
    Setup setup = StudyFormat.setup(StudyFormat.open(study));
    Point median = setup.space().median();
    double one =
        best(
                () ->
                    IntStream.range(0, 100)
                        .forEach(i -> setup.stationary(Variant.OWN, median).of(0)))
            / 100;
    StandardModel surrogate =
        Chaos.surrogate(
            new Chaos(new HermiteBasis(6, 2), 0, 0, 1)
                .run(PointModel.of("y", point -> point.get(0)).over(setup.space())));
    double peer = onOpenSees(bench, setup, 2001);
    Workbench.say(
        "one evaluation of 19 levels: %.1f ms; one time history of 20 s on OpenSees takes %.0f"
            + " times that",
        1e3 * one, peer / one);
    Workbench.say(
        "a million surrogate samples: %.2f s",
        best(
            () ->
                new Simulation(1_000_000, 1)
                    .monteCarlo(surrogate, List.of(new Limit("limit", "y", 1)))));
    Workbench.say(
        "collocation points of 15 variables at order 2: %.4f s",
        best(() -> new HermiteBasis(15, 2).collocation()));
    Workbench.say(
        "the whole study: %.1f s",
        bench.isoquake("run", study.toString(), "--out", bench.path("results")));
  }

  /** The seconds of one time history of the median model, with so many samples. */
  static double onOpenSees(Workbench bench, Setup setup, int samples) throws IOException {
    Engine engine = Outside.engine(bench.folder());
    List<Run> runs =
        IntStream.range(0, 20)
            .mapToObj(i -> Samples.run(setup.median(), Samples.motion(1, samples, 0.01), 1))
            .toList();
    long start = System.nanoTime();
    engine.run(runs, (run, outcome) -> {});
    return (System.nanoTime() - start) / 2e10;
  }

  static double best(Runnable work) {
    return IntStream.range(0, 4)
        .mapToDouble(
            repeat -> {
              long start = System.nanoTime();
              work.run();
              return (System.nanoTime() - start) / 1e9;
            })
        .min()
        .orElseThrow();
  }

  /** A fit to 1,000 points in 10 variables, beside one inversion of a matrix of that size. */
  static void kriging(Workbench bench) {
    double[][] points = Sampling.latinHypercube(1000, 10, Sampling.generator(1));
    long start = System.nanoTime();
    Kriging fit =
        Kriging.fit(
            points,
            Arrays.stream(points)
                .mapToDouble(
                    x ->
                        Math.sin(x[0] + x[1])
                            + x[2] * x[3]
                            + Math.exp(0.3 * StatUtils.sum(x, 4, 5)))
                .toArray());
    double quality = fit.qSquared();
    long fitted = System.nanoTime();
    MatrixUtils.inverse(
        MatrixUtils.createRealMatrix(Sampling.latinHypercube(1000, 1000, Sampling.generator(1))));
    Workbench.say(
        "%.1f s, leave-one-out R² %.3f; %.1f times one inversion by Commons Math",
        (fitted - start) / 1e9, quality, (fitted - start) / (double) (System.nanoTime() - fitted));
  }
}
