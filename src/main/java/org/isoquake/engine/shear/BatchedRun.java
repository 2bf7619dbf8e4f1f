package org.isoquake.engine.shear;

import static org.isoquake.engine.shear.Kernel.ACCELERATION;
import static org.isoquake.engine.shear.Kernel.BETA;
import static org.isoquake.engine.shear.Kernel.BLOCK;
import static org.isoquake.engine.shear.Kernel.DASHPOT;
import static org.isoquake.engine.shear.Kernel.DEFORMATION;
import static org.isoquake.engine.shear.Kernel.DIRECTION;
import static org.isoquake.engine.shear.Kernel.FLEXIBILITY;
import static org.isoquake.engine.shear.Kernel.GREATEST;
import static org.isoquake.engine.shear.Kernel.LEAST;
import static org.isoquake.engine.shear.Kernel.MARGIN;
import static org.isoquake.engine.shear.Kernel.MASS;
import static org.isoquake.engine.shear.Kernel.PARTIAL;
import static org.isoquake.engine.shear.Kernel.PEAK_ACCELERATION;
import static org.isoquake.engine.shear.Kernel.PEAK_DEFORMATION;
import static org.isoquake.engine.shear.Kernel.PEAK_SHEAR;
import static org.isoquake.engine.shear.Kernel.PREDICTOR;
import static org.isoquake.engine.shear.Kernel.SECOND_COPY;
import static org.isoquake.engine.shear.Kernel.SHARE;
import static org.isoquake.engine.shear.Kernel.SHEAR;
import static org.isoquake.engine.shear.Kernel.VELOCITY;

import java.util.Arrays;
import java.util.List;
import org.isoquake.engine.Contact;
import org.isoquake.engine.ContactSteps;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.law.BoucWenLaw;
import org.isoquake.law.LawState;
import org.isoquake.law.Spring;
import org.isoquake.structure.Link;
import org.isoquake.structure.ShearBuilding;
import org.jspecify.annotations.Nullable;

/** One run in a lane of the kernel, and the Newton iterations of the steps in which it yields. */
final class BatchedRun {
  private static final int MOST_ITERATIONS = 20;

  private final Run run;
  private final ShearBuilding building;
  private final double[] data;
  private final int origin;
  private final int levels;
  private final double dt;
  private final BilinearLevel[] springs;
  private final double[] stiffnessAbove;
  private final Trace trace;
  private final LawState[][] laws;
  final Devices devices;
  private final double[] failsAt;
  private final boolean plain;
  private final boolean followed;

  /** For each level, the deformation up to which bilinear springs stand for its laws. */
  private final double[] ranges;

  /** The one law outside the kernel, if it has a form for vector lanes, and its level. */
  final @Nullable BoucWenLaw smoothLaw;

  final int smoothLevel;

  private final @Nullable ContactSteps contacts;
  private boolean astray;
  private @Nullable Outcome failure;

  /** If {@code simplified}, bilinear springs stand for the laws that they equal within a range. */
  BatchedRun(Run run, boolean simplified, double[] data, int origin) {
    List<Link> links = ((ShearBuilding) run.building()).links();
    this.run = run;
    this.building = (ShearBuilding) run.building();
    this.data = data;
    this.origin = origin;
    this.levels = links.size();
    this.dt = run.timeStep();
    this.springs = new BilinearLevel[levels];
    this.stiffnessAbove = new double[levels];
    this.trace = new Trace(run);
    boolean bilinear = building.bilinear();
    ranges = new double[bilinear || !simplified ? 0 : levels];
    for (int level = 0; level < ranges.length; level++) {
      Link link = links.get(level);
      ranges[level] =
          link.springs().stream()
              .mapToDouble(Spring::bilinearRange)
              .filter(range -> range > 0)
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      links.set(
          level,
          new Link(
              link.mass(),
              link.springs().stream().flatMap(spring -> spring.asBilinear().stream()).toList(),
              link.dashpot()));
    }
    contacts =
        !bilinear && Contact.possible(building)
            ? new ContactSteps(run, Contact.of(run, building))
            : null;
    failsAt = bilinear ? new double[0] : building.failsAt();
    laws = new LawState[bilinear ? 0 : levels][];
    Arrays.setAll(
        laws,
        level ->
            links.get(level).springs().stream()
                .filter(spring -> !spring.bilinear())
                .map(Spring::springState)
                .toArray(LawState[]::new));
    int others = 0;
    int lawLevel = 0;
    boolean canFail = false;
    for (int level = 0; level < laws.length; level++) {
      others += laws[level].length;
      lawLevel = laws[level].length > 0 ? level : lawLevel;
      canFail |= failsAt[level] < (simplified ? ranges[level] : Double.POSITIVE_INFINITY);
    }
    plain = others == 0;
    followed = trace.wanted() || contacts != null || canFail;
    smoothLevel = lawLevel;
    smoothLaw =
        others == 1
                && links.get(lawLevel).springs().stream()
                        .filter(spring -> !spring.bilinear())
                        .findFirst()
                        .orElseThrow()
                    instanceof BoucWenLaw law
                && law.exponent() == 2
            ? law
            : null;
    devices = plain ? Devices.NONE : new Devices(laws, building.weight(), dt, data, origin);
    data[origin + BETA] = 4 / (dt * dt);
    for (int level = 0; level < levels; level++) {
      springs[level] = new BilinearLevel(links.get(level).springs());
      data[block(level) + MASS] = links.get(level).mass();
      data[block(level) + DASHPOT] = links.get(level).dashpot() * dt;
      publishRange(level);
    }
    factorise(levels - 1);
  }

  Run run() {
    return run;
  }

  /** Whether the kernel alone takes its steps. */
  boolean plain() {
    return plain;
  }

  /** Whether it must look at the end of each step. */
  boolean followed() {
    return followed;
  }

  /** Whether it has passed the range in which bilinear springs stand for a law. */
  boolean beyondRange(int copy) {
    for (int level = 0; level < ranges.length; level++) {
      if (data[block(level) + copy + PEAK_DEFORMATION] >= ranges[level]) {
        return true;
      }
    }
    return false;
  }

  /** Notes that the forces of a step did not settle. */
  void goAstray() {
    astray = true;
  }

  /** Lets its devices act between the two sweeps of a step. */
  void act(int from) {
    astray |= !plain && !devices.act(from);
  }

  /** Whether it had a step that did not settle, or reached a wall, before any bearing failed. */
  boolean astray() {
    return astray && failure == null;
  }

  /** Whether a bearing has failed, which ends it. */
  boolean failed() {
    return failure != null;
  }

  /** Whether a spring changed branch in the step just taken. */
  boolean marked() {
    return Double.doubleToRawLongBits(data[origin + MARGIN]) < 0;
  }

  /** Takes the step again until no spring changes branch. */
  void settle(int from) {
    int to = SECOND_COPY - from;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      int highestChanged = -1;
      for (int level = 0; level < levels; level++) {
        if (springs[level].tryStep(
            data[block(level) + from + DEFORMATION], data[block(level) + to + DEFORMATION])) {
          highestChanged = level;
        }
      }
      if (highestChanged < 0) {
        for (int level = 0; level < levels; level++) {
          if (springs[level].commit(data[block(level) + to + DEFORMATION])) {
            publishRange(level);
          }
        }
        return;
      }
      factorise(highestChanged);
      sweep(from);
    }
    astray = true;
  }

  /** Ends a step, whose state is in {@code copy}. */
  void finish(int step, int copy) {
    // The kernel goes on to the end of its stretch of steps.
    if (failure != null) {
      return;
    }
    devices.commit();
    if (trace.wanted()) {
      trace.record(
          (step + 1) * dt,
          column(copy + DEFORMATION),
          column(copy + ACCELERATION),
          displacement(levels - 1, copy),
          data[origin + copy + SHEAR]);
    }
    for (int level = 0; level < failsAt.length; level++) {
      if (failure == null
          && Math.abs(data[block(level) + copy + DEFORMATION]) >= failsAt[level]
          && !astray
          && !beyondRange(copy)) {
        failure = outcome(copy);
      }
    }
    if (contacts != null) {
      astray |= contacts.next((level, direction) -> displacement(level, copy)) > 0;
    }
  }

  Outcome outcome(int copy) {
    if (failure != null) {
      return failure;
    }
    double[] values =
        building.demandValues(
            column(copy + PEAK_DEFORMATION),
            column(copy + PEAK_ACCELERATION),
            data[origin + copy + PEAK_SHEAR],
            column(copy + DEFORMATION));
    return trace.outcome(values, laws, true, "");
  }

  private double displacement(int level, int copy) {
    double sum = 0;
    for (int below = 0; below <= level; below++) {
      sum += data[block(below) + copy + DEFORMATION];
    }
    return sum;
  }

  private double[] column(int field) {
    double[] values = new double[levels];
    Arrays.setAll(values, level -> data[block(level) + field]);
    return values;
  }

  private int block(int level) {
    return origin + (level + 1) * BLOCK;
  }

  private void publishRange(int level) {
    data[block(level) + LEAST] = springs[level].least();
    data[block(level) + GREATEST] = springs[level].greatest();
    data[block(level) + DIRECTION] = springs[level].direction();
  }

  /** Elimination runs downward, so the levels above a change keep their factors. */
  private void factorise(int top) {
    for (int level = top; level >= 0; level--) {
      int at = block(level);
      double held = data[origin + BETA] * data[at + MASS] + stiffnessAbove[level];
      double tangent = springs[level].tangent() + data[origin + BETA] * data[at + DASHPOT] / 2;
      double flexibility = 1 / (tangent + held);
      data[at + FLEXIBILITY] = flexibility;
      data[at + SHARE] = tangent * flexibility;
      if (level > 0) {
        stiffnessAbove[level - 1] = tangent * flexibility * held;
      }
    }
    devices.factorise();
  }

  /** The kernel's step, with the force that each spring gains on its way to a new branch. */
  private void sweep(int from) {
    double passed = 0;
    for (int level = levels - 1; level >= 0; level--) {
      int at = block(level);
      double resisted =
          data[at + DASHPOT] * (data[at + from + VELOCITY] - data[at - BLOCK + from + VELOCITY])
              - springs[level].offset();
      double load =
          data[at + MASS] * (data[at + PREDICTOR] + data[at + from + ACCELERATION])
              + resisted
              + passed;
      data[at + PARTIAL] = load * data[at + FLEXIBILITY];
      passed = load * data[at + SHARE] - resisted;
    }
    LoopKernel.addShear(data, origin, from, passed);
    act(from);
    LoopKernel.upOne(data, origin, levels, from);
  }
}
