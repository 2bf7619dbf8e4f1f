package org.isoquake.engine.opensees;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.Digest;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.ModelException;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;
import org.isoquake.structure.Mode;
import org.isoquake.structure.TclBuilding;

/** Scripts that are run once for a model: its state under gravity, and its pushover. */
public final class Trials {
  private static final int MODES = 3;
  private static final Duration TIME_LIMIT = Duration.ofHours(1);

  private final OpenSees opensees;
  private final Memory memory;

  /** Keeps the numbers that a script gave, so that it need not run again. */
  public interface Memory {
    /** Keeps nothing. */
    Memory NONE = (key, script) -> script.call();

    double[] recall(Digest key, Script script) throws IOException;
  }

  /** Something that runs OpenSees. */
  public interface Script {
    double[] call() throws IOException;
  }

  public Trials(OpenSees opensees, Memory memory) {
    this.opensees = opensees;
    this.memory = memory;
  }

  /**
   * Builds a frame or a user's building, and finds its modes.
   *
   * @throws ModelException if it cannot be built, or cannot stand
   */
  public Inspection inspect(Building building) throws IOException {
    if (building instanceof Frame frame) {
      return inspect(frame);
    }
    int floors = ((TclBuilding) building).floors().size();
    DoubleBuffer numbers =
        DoubleBuffer.wrap(
            run("inspect.tcl.ftl", building, Map.of("modeCount", Math.min(MODES, floors))));
    List<Mode> modes = new ArrayList<>();
    while (numbers.remaining() > floors) {
      modes.add(new Mode(Math.sqrt(numbers.get()), normalised(take(numbers, floors)), Double.NaN));
    }
    return new Inspection(Double.NaN, new double[0], modes, new double[modes.size()]);
  }

  /**
   * Pushes a frame along x, with these shares of the load on its floors, until a storey has drifted
   * by 2% or the bearings by 1 m. Each row is the whole load, then each floor's displacement.
   */
  public double[][] push(Frame frame, double[] shares) throws IOException {
    List<Double> loads =
        IntStream.range(0, shares.length)
            .boxed()
            .flatMap(
                level ->
                    Arrays.stream(MathArrays.normalizeArray(frame.nodeMasses(level), shares[level]))
                        .boxed())
            .toList();
    DoubleBuffer numbers =
        DoubleBuffer.wrap(run("pushover.tcl.ftl", frame, Map.of("loads", loads)));
    return Stream.generate(() -> take(numbers, 1 + shares.length))
        .limit(numbers.remaining() / (1 + shares.length))
        .toArray(double[][]::new);
  }

  private Inspection inspect(Frame frame) throws IOException {
    FrameScript script = new FrameScript(frame);
    int levels = frame.levels().size();
    int columns = frame.plan().columns().size();
    int directions = script.directions();
    DoubleBuffer numbers =
        DoubleBuffer.wrap(
            run(
                "inspect.tcl.ftl",
                frame,
                Map.of("modeCount", Math.min(MODES, levels) * (directions == 1 ? 1 : 2))));
    double reactions = StatUtils.sum(take(numbers, columns));
    double[] loads = take(numbers, frame.bearings().size());
    Arrays.setAll(loads, b -> -script.parts(b) * loads[b]);
    double[][] masses =
        IntStream.range(0, levels).mapToObj(frame::nodeMasses).toArray(double[][]::new);
    double total = Arrays.stream(masses).mapToDouble(StatUtils::sum).sum();
    List<Mode> modes = new ArrayList<>();
    DoubleStream.Builder sharesY = DoubleStream.builder();
    while (numbers.hasRemaining()) {
      double frequency = Math.sqrt(numbers.get());
      double[][] momenta = new double[3][levels];
      double modalMass = 0;
      for (int i = 0; i < levels * columns * (directions + 1); i++) {
        int node = i / (directions + 1);
        double mass = masses[node / columns][node % columns];
        double move = numbers.get();
        momenta[i % (directions + 1) == directions ? 2 : i % (directions + 1)][node / columns] +=
            mass * move;
        modalMass += mass * move * move;
      }
      double[] along =
          StatUtils.sumSq(momenta[0]) >= StatUtils.sumSq(momenta[1]) ? momenta[0] : momenta[1];
      modes.add(
          new Mode(
              frequency,
              normalised(
                  IntStream.range(0, levels)
                      .mapToDouble(level -> along[level] / StatUtils.sum(masses[level]))
                      .toArray()),
              Math.pow(StatUtils.sum(momenta[0]), 2) / modalMass / total));
      sharesY.add(Math.pow(StatUtils.sum(momenta[1]), 2) / modalMass / total);
    }
    return new Inspection(reactions, loads, modes, sharesY.build().toArray());
  }

  private double[] run(String template, Building building, Map<String, Object> more)
      throws IOException {
    return memory.recall(
        Digest.of(template, building, Templates.source(template)),
        () -> {
          try (Scratch scratch = Scratch.anywhere()) {
            new ScriptFolder(scratch.path()).add(ModelScript.of(building), template, "1-", more);
            Files.writeString(
                scratch.path().resolve("batch.tcl"),
                Templates.fill("batch.tcl.ftl", Map.of("count", 1)));
            Transcript log = new Transcript();
            List<String> endings = Collections.synchronizedList(new ArrayList<>());
            int status =
                new ChildProcess(opensees.running("batch.tcl"), scratch.path())
                    .run(
                        TIME_LIMIT,
                        line -> {
                          Matcher marker = BatchProcess.MARKER.matcher(line);
                          if (!marker.find()) {
                            log.add(line);
                          } else if (marker.group(1).equals("begin")) {
                            log.clear();
                          } else if (List.of("finished", "stopped", "error")
                              .contains(marker.group(1))) {
                            endings.add(marker.group(1).equals("finished") ? "" : marker.group(2));
                          }
                        });
            if (endings.isEmpty() || !endings.get(0).isEmpty()) {
              throw new ModelException(
                  endings.isEmpty() ? "OpenSees stopped with status " + status : endings.get(0),
                  log.text());
            }
            return Arrays.stream(
                    Files.readString(scratch.path().resolve("1-trial.out")).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
          }
        });
  }

  private static double[] take(DoubleBuffer numbers, int count) {
    double[] taken = new double[count];
    numbers.get(taken);
    return taken;
  }

  private static double[] normalised(double[] shape) {
    double largest = Arrays.stream(shape).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    return Arrays.stream(shape).map(value -> largest == 0 ? 0 : value / largest).toArray();
  }
}
