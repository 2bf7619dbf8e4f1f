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
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.Digest;
import org.isoquake.engine.Eigenpair;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Pushover;
import org.isoquake.engine.Trials;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;
import org.isoquake.structure.Mode;
import org.isoquake.structure.TclBuilding;
import org.isoquake.structure.mesh.Mesh;

/** Trials as scripts for OpenSees. */
public final class OpenSeesTrials implements Trials {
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

  public OpenSeesTrials(OpenSees opensees, Memory memory) {
    this.opensees = opensees;
    this.memory = memory;
  }

  @Override
  public Inspection inspect(Building building) throws IOException {
    if (building instanceof Frame frame) {
      return inspect(frame);
    }
    int floors = ((TclBuilding) building).floors().size();
    DoubleBuffer numbers =
        DoubleBuffer.wrap(
            run(
                "inspect.tcl.ftl",
                building,
                Map.of("modeCount", Math.min(Inspection.MODES, floors))));
    List<Mode> modes = new ArrayList<>();
    while (numbers.remaining() > floors) {
      modes.add(
          new Mode(
              Math.sqrt(numbers.get()), Inspection.normalised(take(numbers, floors)), Double.NaN));
    }
    if (!modes.stream().allMatch(mode -> mode.period() < Double.POSITIVE_INFINITY)) {
      modes.clear();
    }
    return new Inspection(Double.NaN, new double[0], modes, new double[modes.size()]);
  }

  @Override
  public double[][] push(Frame frame, double[] shares) throws IOException {
    Pushover push = Pushover.of(Mesh.of(frame), shares);
    DoubleBuffer numbers =
        DoubleBuffer.wrap(
            run(
                "pushover.tcl.ftl",
                frame,
                Map.of("push", push, "loads", Arrays.stream(push.loads()).boxed().toList())));
    return Stream.generate(() -> take(numbers, 1 + shares.length))
        .limit(numbers.remaining() / (1 + shares.length))
        .toArray(double[][]::new);
  }

  private Inspection inspect(Frame frame) throws IOException {
    Mesh mesh = Mesh.of(frame);
    DoubleBuffer numbers =
        DoubleBuffer.wrap(
            run("inspect.tcl.ftl", frame, Map.of("modeCount", Inspection.modeCount(mesh))));
    int massive = mesh.floorNodes().size();
    double reactions = StatUtils.sum(take(numbers, mesh.nodes().size() - massive));
    double[] forces = FrameScript.bearingForces(mesh, take(numbers, mesh.bearings().size()), 1);
    List<Eigenpair> pairs = new ArrayList<>();
    while (numbers.hasRemaining()) {
      pairs.add(new Eigenpair(numbers.get(), take(numbers, massive * (mesh.directions() + 1))));
    }
    return Inspection.of(mesh, reactions, MathArrays.scale(-1, forces), pairs);
  }

  private double[] run(String template, Building building, Map<String, Object> more)
      throws IOException {
    return memory.recall(
        Digest.of(template, building),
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
}
