package org.isoquake.engine.shear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Run;
import org.jspecify.annotations.Nullable;

/** Takes runs of the same number of levels through time together, one in each lane of a kernel. */
final class RunBatch {
  // So many steps of ground motion are laid out at once; they stay in the fastest cache.
  private static final int STRETCH = 128;

  private final Kernel kernel;
  private final int levels;
  private final int groundAt;
  private final double[] data;
  private final Map<List<Object>, double[]> groundSums = new HashMap<>();

  private @Nullable VectorBoucWen smooth;

  /** A run under way. */
  private record Underway(BatchedRun lane, int place, int steps, double[] groundSums) {}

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

  /**
   * Does as many runs as there are lanes, at most. Those that leave the range of their simplified
   * laws are done again with the whole laws.
   */
  void run(List<Run> runs, Engine.Sink sink) {
    List<Run> again = run(runs, true, sink);
    if (!again.isEmpty()) {
      run(again, false, sink);
    }
  }

  private List<Run> run(List<Run> runs, boolean simplified, Engine.Sink sink) {
    List<Run> again = new ArrayList<>();
    Arrays.fill(data, 0, groundAt + STRETCH * Kernel.MOST_LANES, 0);
    List<Underway> going = new ArrayList<>();
    for (Run run : runs) {
      int place = going.size();
      BatchedRun lane = new BatchedRun(run, simplified, data, Kernel.ORIGIN + place);
      going.add(
          new Underway(
              lane,
              place,
              run.steps(),
              groundSums.computeIfAbsent(
                  List.of(run.recording(), run.settings()), key -> groundSums(run))));
    }
    smooth = inLanes(going);
    int step = 0;
    while (!going.isEmpty()) {
      int end = step + STRETCH;
      for (Underway underway : going) {
        end = Math.min(end, underway.steps);
      }
      Underway[] lanes = going.toArray(Underway[]::new);
      for (Underway underway : lanes) {
        layOut(underway, step, end);
      }
      advance(lanes, step, end);
      step = end;
      for (int i = lanes.length - 1; i >= 0; i--) {
        BatchedRun lane = lanes[i].lane;
        Run run = lane.run();
        if (!lane.failed() && lane.beyondRange(copyBefore(step))) {
          again.add(run);
          clear(going.remove(i).place);
        } else if (lane.astray()) {
          // A lane cannot retry or divide a step.
          sink.accept(run, Integrator.outcome(run));
          clear(going.remove(i).place);
        } else if (going.get(i).steps == step || lane.failed()) {
          sink.accept(run, lane.outcome(copyBefore(step)));
          clear(going.remove(i).place);
        }
      }
    }
    return again;
  }

  private @Nullable VectorBoucWen inLanes(List<Underway> going) {
    int level = going.get(0).lane.smoothLevel;
    if (kernel instanceof LoopKernel
        || going.stream()
            .anyMatch(run -> run.lane.smoothLaw == null || run.lane.smoothLevel != level)) {
      return null;
    }
    VectorBoucWen law = new VectorBoucWen(data, level);
    going.forEach(
        run -> law.admit(run.place, Objects.requireNonNull(run.lane.smoothLaw), run.lane.devices));
    return law;
  }

  private void advance(Underway[] lanes, int start, int end) {
    VectorBoucWen together = smooth;
    boolean acting = false;
    boolean followed = false;
    for (Underway underway : lanes) {
      acting |= together == null && !underway.lane.plain();
      followed |= acting || underway.lane.followed();
    }
    for (int step = start; step < end; step++) {
      int from = copyBefore(step);
      kernel.down(data, levels, from, groundAt + (step - start) * Kernel.MOST_LANES);
      for (int i = 0; acting && i < lanes.length; i++) {
        lanes[i].lane.act(from);
      }
      long unsettled = together == null ? 0 : together.act(from);
      if (kernel.up(data, levels, from) || unsettled != 0) {
        settle(lanes, from, unsettled);
      }
      if (together != null) {
        together.commit();
      }
      for (int i = 0; followed && i < lanes.length; i++) {
        lanes[i].lane.finish(step, Kernel.SECOND_COPY - from);
      }
    }
  }

  private void settle(Underway[] lanes, int from, long unsettled) {
    for (Underway underway : lanes) {
      BatchedRun lane = underway.lane;
      if ((unsettled >> underway.place & 1) != 0) {
        lane.goAstray();
      } else if (lane.marked() && smooth != null) {
        smooth.lend(underway.place, lane.devices);
        lane.settle(from);
        smooth.takeBack(underway.place, lane.devices);
      } else if (lane.marked()) {
        lane.settle(from);
      }
    }
  }

  private static int copyBefore(int step) {
    return (step & 1) * Kernel.SECOND_COPY;
  }

  private void layOut(Underway underway, int start, int end) {
    double scale = underway.lane.run().scale();
    double[] sums = underway.groundSums;
    int at = groundAt + underway.place;
    for (int step = start; step < end; step++) {
      data[at + (step - start) * Kernel.MOST_LANES] = scale * sums[step];
    }
  }

  /** A lane of zeros stays at rest, and is never marked. */
  private void clear(int place) {
    if (smooth != null) {
      smooth.clear(place);
    }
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
