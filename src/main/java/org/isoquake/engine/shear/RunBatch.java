package org.isoquake.engine.shear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Run;
import org.isoquake.structure.ShearBuilding;

/** Takes runs of the same number of levels through time together, one in each lane of a kernel. */
final class RunBatch {
  // So many steps of ground motion are laid out at once; they stay in the fastest cache.
  private static final int STRETCH = 128;

  private final Kernel kernel;
  private final int levels;
  private final int groundAt;
  private final double[] data;
  private final Map<List<Object>, double[]> groundSums = new HashMap<>();

  /** A run under way. */
  private record Traveller(BatchedRun lane, int place, int steps, double[] groundSums) {}

  RunBatch(Kernel kernel, int levels) {
    this.kernel = kernel;
    this.levels = levels;
    this.groundAt = Kernel.ORIGIN + (levels + 1) * Kernel.BLOCK;
    // An array of a two-thousandth of the heap is large enough to be aligned; see Kernel.ORIGIN.
    long aligned =
        kernel instanceof LoopKernel
            ? 0
            : Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 2000) + (1 << 19);
    this.data =
        new double
            [Math.max(groundAt + STRETCH * Kernel.MOST_LANES, (int) (aligned / Double.BYTES))];
  }

  int lanes() {
    return kernel.lanes();
  }

  void run(List<Run> runs, Engine.Sink sink) {
    Arrays.fill(data, 0, groundAt + STRETCH * Kernel.MOST_LANES, 0);
    List<Traveller> going = new ArrayList<>();
    for (Run run : runs) {
      int place = going.size();
      BatchedRun lane =
          new BatchedRun(
              run, ((ShearBuilding) run.building()).links(), data, Kernel.ORIGIN + place);
      going.add(
          new Traveller(
              lane,
              place,
              run.steps(),
              groundSums.computeIfAbsent(
                  List.of(run.recording(), run.settings()), key -> groundSums(run))));
    }
    int step = 0;
    while (!going.isEmpty()) {
      int end = step + STRETCH;
      for (Traveller traveller : going) {
        end = Math.min(end, traveller.steps);
      }
      BatchedRun[] lanes = new BatchedRun[going.size()];
      for (int i = 0; i < lanes.length; i++) {
        lanes[i] = going.get(i).lane;
        layOut(going.get(i), step, end);
      }
      advance(lanes, step, end);
      step = end;
      for (int i = lanes.length - 1; i >= 0; i--) {
        Run run = lanes[i].run();
        if (lanes[i].astray()) {
          // A lane cannot retry or divide a step.
          sink.accept(run, Integrator.outcome(run));
          clear(going.remove(i).place);
        } else if (going.get(i).steps == step || lanes[i].failed()) {
          sink.accept(run, lanes[i].outcome(copyBefore(step)));
          clear(going.remove(i).place);
        }
      }
    }
  }

  private void advance(BatchedRun[] lanes, int start, int end) {
    boolean plain = true;
    for (BatchedRun lane : lanes) {
      plain &= lane.plain();
    }
    for (int step = start; step < end; step++) {
      int from = copyBefore(step);
      kernel.down(data, levels, from, groundAt + (step - start) * Kernel.MOST_LANES);
      for (int i = 0; !plain && i < lanes.length; i++) {
        lanes[i].act(from);
      }
      if (kernel.up(data, levels, from)) {
        for (BatchedRun lane : lanes) {
          if (lane.marked()) {
            lane.settle(from);
          }
        }
      }
      for (int i = 0; !plain && i < lanes.length; i++) {
        lanes[i].finish(step, Kernel.SECOND_COPY - from);
      }
    }
  }

  private static int copyBefore(int step) {
    return (step & 1) * Kernel.SECOND_COPY;
  }

  private void layOut(Traveller traveller, int start, int end) {
    double scale = traveller.lane.run().scale();
    double[] sums = traveller.groundSums;
    int at = groundAt + traveller.place;
    for (int step = start; step < end; step++) {
      data[at + (step - start) * Kernel.MOST_LANES] = scale * sums[step];
    }
  }

  /** A lane of zeros stays at rest, and is never marked. */
  private void clear(int place) {
    for (int at = Kernel.ORIGIN + place;
        at < groundAt + STRETCH * Kernel.MOST_LANES;
        at += Kernel.MOST_LANES) {
      data[at] = 0;
    }
  }

  /** As in OpenSees, the building starts with no acceleration, whatever the first sample is. */
  private static double[] groundSums(Run run) {
    double[] sums = new double[run.steps()];
    double before = 0;
    for (int step = 0; step < sums.length; step++) {
      double after = run.unscaledGround(step + 1);
      sums[step] = before + after;
      before = after;
    }
    return sums;
  }
}
