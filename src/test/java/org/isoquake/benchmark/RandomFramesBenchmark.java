package org.isoquake.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.isoquake.analysis.Trial;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.fem.FrameEngine;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.motion.Recording;
import org.isoquake.response.Response;
import org.isoquake.structure.Frame;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.RandomFrames;
import org.isoquake.workflow.setup.Setup;

/** Seeded random frames on the far-field records of ../shared. One in five is two-way. */
final class RandomFramesBenchmark {
  private static final double CLEAR_OF_COLLAPSE = 0.04;

  private RandomFramesBenchmark() {}

  /** How a thousand runs end, at peak ground accelerations from 4 to 40 m/s2. */
  static void convergence(Workbench bench) throws Exception {
    List<Run> runs = runs(bench, 2000, 1000, 4, 40);
    List<Outcome> outcomes = outcomes(new FrameEngine(), runs);
    Workbench.say(
        "%s; steps were cut in %d, and a pendulum passed its law's range in %d",
        outcomes.stream()
            .collect(Collectors.groupingBy(Outcome::status, TreeMap::new, Collectors.counting())),
        outcomes.stream().filter(outcome -> outcome.note().contains("steps cut")).count(),
        outcomes.stream().filter(outcome -> outcome.note().contains("pendulum")).count());
  }

  /** Sixty runs on both engines, from 1 to 10 m/s2. The hard ones are listed one by one. */
  static void agreement(Workbench bench) throws Exception {
    List<Run> runs = runs(bench, 0, 60, 1, 10);
    List<Outcome> ours = outcomes(new FrameEngine(), runs);
    List<Outcome> theirs =
        outcomes(
            new OpenSeesEngine(
                OpenSees.require(Optional.empty()), bench.folder(), Optional.empty()),
            runs);
    List<Integer> clear = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Response drift = Response.catalogue(runs.get(i).building().demands()).get("max_drift");
      Outcome outcome = ours.get(i);
      Outcome other = theirs.get(i);
      if (outcome.status() != Status.COMPLETED || other.status() != Status.COMPLETED) {
        Workbench.say("seed %d: %s, and %s on OpenSees", i, outcome.status(), other.status());
      } else if (drift.of(other.values()) > CLEAR_OF_COLLAPSE || !other.note().isEmpty()) {
        Workbench.say(
            "seed %d: drift %.4f, and %.4f on OpenSees (%s)",
            i, drift.of(outcome.values()), drift.of(other.values()), other.note());
      } else {
        clear.add(i);
      }
    }
    for (String name :
        List.of("isolator_displacement", "max_drift", "floor_acceleration", "base_shear")) {
      DescriptiveStatistics differences = new DescriptiveStatistics();
      DescriptiveStatistics sizes = new DescriptiveStatistics();
      for (int i : clear) {
        Map<String, Response> responses = Response.catalogue(runs.get(i).building().demands());
        if (responses.containsKey(name)) {
          double reference = responses.get(name).of(theirs.get(i).values());
          sizes.addValue(reference);
          differences.addValue(
              100 * Math.abs(responses.get(name).of(ours.get(i).values()) / reference - 1));
        }
      }
      Workbench.say(
          "%s, up to %.3g, in %d runs: median difference %.3f%%, largest %.3f%%",
          name,
          sizes.getMax(),
          differences.getN(),
          differences.getPercentile(50),
          differences.getMax());
    }
  }

  private static List<Run> runs(
      Workbench bench, int first, int count, double least, double greatest) throws Exception {
    Setup setup =
        StudyFormat.setup(
            StudyFormat.open(
                Files.writeString(
                    bench.folder().resolve("study.yaml"), FrameBenchmark.reference("wang-full"))));
    List<Run> runs = new ArrayList<>();
    for (int seed = first; seed < first + count; seed++) {
      boolean spatial = seed % 5 == 0;
      Frame frame = RandomFrames.of(seed, spatial, spatial ? 4 : 8);
      SplittableRandom random = new SplittableRandom(-seed - 1);
      Run run =
          setup.run(
              frame,
              new Trial(
                  setup.space().median(),
                  random.nextInt(setup.suite().size()),
                  least * Math.pow(greatest / least, random.nextDouble())));
      Recording alongX = new Recording(run.recording().name(), run.recording().first());
      runs.add(spatial ? run : new Run(frame, alongX, run.scale(), run.settings()));
    }
    return runs;
  }

  private static List<Outcome> outcomes(Engine engine, List<Run> runs) {
    return IntStream.range(0, runs.size())
        .parallel()
        .mapToObj(
            i -> {
              try {
                return engine.run(runs.get(i));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .toList();
  }
}
