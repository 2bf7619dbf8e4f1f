package org.isoquake.engine.fem;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.isoquake.engine.Contact;
import org.isoquake.engine.Eigenpair;
import org.isoquake.engine.EnergyBalance;
import org.isoquake.engine.Engine;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Pushover;
import org.isoquake.engine.Run;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.engine.Status;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameSize;
import org.isoquake.structure.mesh.Mesh;

/** Runs frames, one to a thread. Gravity and the period are found once for each frame. */
public final class FrameEngine implements Engine, StaticAnalyses {
  // Raise it with any change to a result, so that stored runs are not taken for new ones.
  private static final int REVISION = 1;

  private static final int REDUCED_REVISION = 1;
  private static final String CONTACT_REVISION = " contact 1";

  /** A smaller frame gains little from being reduced. */
  private static final int UNKNOWNS_WORTH_REDUCING = 400;

  private static final long MEGABYTE = 1 << 20;
  private static final long BYTES_OF_A_FRAME = 10_000;

  private final long heap = Runtime.getRuntime().maxMemory();

  /** The megabytes that runs may take. One waits while others have too many of them. */
  private final int room = (int) (0.7 * heap / MEGABYTE);

  private final Semaphore free = new Semaphore(room, true);
  private final PreparationCache<GravityState> gravityState;
  private final PreparationCache<Double> frequencies;
  private final PreparationCache<Reduction> reductions;
  private final Solving solving;

  /** Which frames are reduced to a few shapes. */
  enum Solving {
    WHOLE,
    /** Large elastic ones, with as many shapes as their results need. */
    FASTEST,
    /** All, which makes a frame of fibres its own cheap and inexact twin. */
    TWIN
  }

  /** An engine that chooses its own inner loops. All of them give the same bits. */
  public FrameEngine() {
    this(Lanes.fastest(), Solving.FASTEST);
  }

  /** An engine whose members stay as stiff as they are under gravity. */
  public static FrameEngine twin() {
    return new FrameEngine(Lanes.fastest(), Solving.TWIN);
  }

  FrameEngine(Lanes lanes) {
    this(lanes, Solving.WHOLE);
  }

  private FrameEngine(Lanes lanes, Solving solving) {
    this.solving = solving;
    gravityState =
        new PreparationCache<>(
            frame -> GravityState.of(Mesh.of(frame), lanes),
            frame -> BYTES_OF_A_FRAME + stateBytes(frame),
            Math.min(heap / 16, 256 * MEGABYTE));
    frequencies =
        new PreparationCache<>(
            frame ->
                Math.sqrt(new Modes(gravityState.of(frame).start()).lowest(1).get(0).eigenvalue()),
            frame -> BYTES_OF_A_FRAME,
            16 * MEGABYTE);
    reductions =
        new PreparationCache<>(
            frame -> Reduction.of(gravityState.of(frame)),
            frame -> BYTES_OF_A_FRAME + 2000 * FrameSize.of(frame).unknowns(),
            Math.min(heap / 16, 256 * MEGABYTE));
  }

  @Override
  public String name() {
    return "builtin";
  }

  @Override
  public String description() {
    return "the built-in engine";
  }

  @Override
  public String identity(Building building) {
    return (solving == Solving.TWIN ? "builtin twin " : "builtin frame ")
        + REVISION
        + (reduces((Frame) building) ? " reduced " + REDUCED_REVISION : "")
        + (Contact.possible(building) || hasStiffArms((Frame) building) ? CONTACT_REVISION : "");
  }

  @Override
  public boolean inherits(String identity, Run run, Outcome outcome) {
    String whole = (solving == Solving.TWIN ? "builtin twin " : "builtin frame ") + REVISION;
    String equations = identity.replace(CONTACT_REVISION, "");
    return (equations.equals(whole + " reduced " + REDUCED_REVISION)
            ? reduces((Frame) run.building())
            : equations.equals(whole))
        && (identity.endsWith(CONTACT_REVISION)
            || (Contact.avoided(run, outcome)
                && (outcome.status() == Status.COMPLETED
                    || !hasStiffArms((Frame) run.building()))));
  }

  @Override
  public boolean iterates() {
    return true;
  }

  @Override
  public double estimateSeconds(Run run) {
    Frame frame = (Frame) run.building();
    FrameSize size = FrameSize.of(frame);
    if (reduces(frame)) {
      return run.steps() * (solving == Solving.TWIN ? 1 : 3) * (3e-6 + 1e-8 * size.unknowns());
    }
    double perMember = (frame.plan().spatial() ? 4.5 : 1) * (size.fibres() ? 6e-7 : 2e-7);
    return run.steps() * (size.members() * perMember + 2e-9 * size.entries());
  }

  /** The runs of a frame follow each other, the longest first. */
  @Override
  public List<List<Run>> batches(List<Run> runs, int workers) {
    Map<Building, List<Run>> byFrame = new LinkedHashMap<>();
    runs.forEach(run -> byFrame.computeIfAbsent(run.building(), key -> new ArrayList<>()).add(run));
    return byFrame.values().stream()
        .flatMap(alike -> alike.stream().sorted(Comparator.comparingInt(Run::steps).reversed()))
        .map(List::of)
        .toList();
  }

  @Override
  public void run(List<Run> batch, Sink sink) throws InterruptedIOException {
    for (Run run : batch) {
      int megabytes = requireRoom((Frame) run.building());
      try {
        free.acquire(megabytes);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("The campaign was interrupted.");
      }
      try {
        sink.accept(run, outcome(run, sink));
      } finally {
        free.release(megabytes);
      }
    }
  }

  @Override
  public Inspection inspect(Frame frame) {
    requireRoom(frame);
    Equilibrium statics = gravityState.of(frame).start();
    Assembly state = statics.frame;
    Mesh mesh = state.mesh;
    statics.balance();
    double reactions =
        IntStream.range(0, mesh.nodes().size())
            .filter(node -> mesh.nodes().get(node).fixed())
            .mapToDouble(node -> -statics.residual[state.numbering.place(node, Numbering.Z)])
            .sum();
    double[] loads = new double[mesh.bearings().size()];
    state.bearingForces(loads);
    Vectors.scale(-1, loads, loads.length);
    int[] places =
        mesh.floorNodes().stream()
            .flatMapToInt(
                node ->
                    IntStream.concat(
                            IntStream.range(0, mesh.directions()), IntStream.of(Numbering.Z))
                        .map(movement -> state.numbering.place(node, movement)))
            .toArray();
    return Inspection.of(
        mesh,
        reactions,
        loads,
        new Modes(statics)
            .lowest(Inspection.modeCount(mesh)).stream()
                .map(
                    pair ->
                        new Eigenpair(
                            pair.eigenvalue(),
                            Arrays.stream(places).mapToDouble(i -> pair.shape()[i]).toArray()))
                .toList());
  }

  @Override
  public double[][] push(Frame frame, double[] shares) {
    requireRoom(frame);
    GravityState start = gravityState.of(frame);
    return new PushoverAnalysis(start.start(), Pushover.of(start.mesh(), shares)).curve();
  }

  private Outcome outcome(Run run, Sink sink) throws InterruptedIOException {
    Frame frame = (Frame) run.building();
    try {
      double beta =
          frame.dampingRatio() == 0
              ? 0
              : 2 * frame.dampingRatio() / frequencies.of(frame.fixedBase());
      EnergyBalance.Integration<InterruptedIOException> integration =
          tried -> attempt(tried, beta, share -> sink.advanced(run, share));
      Outcome outcome = EnergyBalance.balanced(run, integration);
      // A frame that rocks can reach a state that no part of a step leaves, and miss it on other
      // steps.
      return outcome.status() == Status.NOT_CONVERGED && Contact.possible(frame)
          ? EnergyBalance.balanced(run.atHalfStep(), integration)
              .after("repeated at half the step because it did not converge")
          : outcome;
    } catch (ModelException e) {
      return e.outcome();
    }
  }

  private EnergyBalance.Attempt attempt(Run run, double beta, DoubleConsumer progress)
      throws InterruptedIOException {
    Frame frame = (Frame) run.building();
    if (solving == Solving.TWIN) {
      return new ReducedTimeHistory(run, reductions.of(frame), beta, false).attempt();
    }
    Optional<EnergyBalance.Attempt> reduced =
        reduces(frame)
            ? RitzRefinement.of(run, reductions.of(frame), gravityState.of(frame), beta)
            : Optional.empty();
    if (reduced.isPresent()) {
      return reduced.get();
    }
    GravityState start = gravityState.of(frame);
    return new TimeHistory(run, start.start(), beta)
        .attempt(Contact.of(run, start.mesh()), progress);
  }

  /** Earlier releases could take such a frame to fail under gravity. */
  private static boolean hasStiffArms(Frame frame) {
    return frame.layer().filter(layer -> layer.bearingHeight() > 0).isPresent();
  }

  private boolean reduces(Frame frame) {
    FrameSize size = FrameSize.of(frame);
    return solving == Solving.TWIN
        || (solving == Solving.FASTEST
            && !size.fibres()
            && size.unknowns() >= UNKNOWNS_WORTH_REDUCING);
  }

  /** The megabytes that a run takes. */
  private int requireRoom(Frame frame) {
    FrameSize size = FrameSize.of(frame);
    long megabytes =
        1 + (2 * stateBytes(frame) + 3000 * size.members() + 9 * size.entries()) / MEGABYTE;
    if (megabytes > room) {
      throw new EngineException(
          String.format(
              Locale.ROOT,
              "This frame has %,d unknowns, and a run of it needs more memory than Java's %,d MB."
                  + " Allow more with JAVA_OPTS=-Xmx%dm, or take a smaller frame.",
              size.unknowns(),
              heap / MEGABYTE,
              Math.round(megabytes / 0.6)));
    }
    return (int) megabytes;
  }

  /** The fibres' past, if they carry tension. */
  private static long stateBytes(Frame frame) {
    FrameSize size = FrameSize.of(frame);
    return size.members() * (!size.fibres() ? 500 : frame.plan().spatial() ? 14_000 : 3000);
  }
}
