package org.isoquake.engine.fem;

import java.io.InterruptedIOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import org.isoquake.engine.Contact;
import org.isoquake.engine.Engine;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.PreparationCache;
import org.isoquake.engine.Run;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.engine.Status;
import org.isoquake.engine.fem.ModelSolver.Equations;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameSize;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.FrameMesher;

/**
 * Runs frames, one to a thread, by handing their finite-element models to a {@link ModelSolver}.
 */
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
  private final PreparationCache<Frame, ModelSolver> solvers;
  private final PreparationCache<FiniteElementModel, Double> frequencies;
  private final Equations equations;

  /** An engine that chooses its own inner loops. All of them give the same bits. */
  public FrameEngine() {
    this(Lanes.fastest(), Equations.REFINED);
  }

  /** An engine whose members stay as stiff as they are under gravity. */
  public static FrameEngine lowFidelity() {
    return new FrameEngine(Lanes.fastest(), Equations.REDUCED);
  }

  FrameEngine(Lanes lanes) {
    this(lanes, Equations.WHOLE);
  }

  private FrameEngine(Lanes lanes, Equations equations) {
    this.equations = equations;
    frequencies =
        new PreparationCache<>(
            model -> new ModelSolver(model, lanes, this::frequency).firstFrequency(),
            model -> BYTES_OF_A_FRAME + 500L * model.elements().size(),
            16 * MEGABYTE);
    solvers =
        new PreparationCache<>(
            frame -> new ModelSolver(FrameMesher.mesh(frame), lanes, this::frequency),
            frame ->
                BYTES_OF_A_FRAME
                    + stateBytes(frame)
                    + (reduces(frame) ? 2000 * FrameSize.of(frame).unknowns() : 0),
            Math.min(heap / 8, 512 * MEGABYTE));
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
    return (equations == Equations.REDUCED ? "builtin twin " : "builtin frame ")
        + REVISION
        + (reduces((Frame) building) ? " reduced " + REDUCED_REVISION : "")
        + (Contact.possible(building) || hasStiffArms((Frame) building) ? CONTACT_REVISION : "");
  }

  @Override
  public boolean inherits(String identity, Run run, Outcome outcome) {
    String whole = (equations == Equations.REDUCED ? "builtin twin " : "builtin frame ") + REVISION;
    String stored = identity.replace(CONTACT_REVISION, "");
    return (stored.equals(whole + " reduced " + REDUCED_REVISION)
            ? reduces((Frame) run.building())
            : stored.equals(whole))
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
      return run.steps()
          * (equations == Equations.REDUCED ? 1 : 3)
          * (3e-6 + 1e-8 * size.unknowns());
    }
    double perMember = (frame.plan().spatial() ? 4.5 : 1) * (size.fibres() ? 6e-7 : 2e-7);
    return run.steps() * (size.members() * perMember + 2e-9 * size.entries());
  }

  @Override
  public List<List<Run>> batches(List<Run> runs, int workers) {
    return Engine.oneByOne(runs);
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
    return solvers.of(frame).inspect();
  }

  @Override
  public double[][] push(Frame frame, double[] shares) {
    requireRoom(frame);
    return solvers.of(frame).push(shares);
  }

  private Outcome outcome(Run run, Sink sink) throws InterruptedIOException {
    Frame frame = (Frame) run.building();
    return solvers
        .of(frame)
        .outcome(
            run,
            reduces(frame) ? equations : Equations.WHOLE,
            fraction -> sink.advanced(run, fraction));
  }

  private double frequency(FiniteElementModel reference) {
    return frequencies.of(reference);
  }

  /** Earlier releases could take such a frame to fail under gravity. */
  private static boolean hasStiffArms(Frame frame) {
    return frame.layer().filter(layer -> layer.bearingHeight() > 0).isPresent();
  }

  private boolean reduces(Frame frame) {
    FrameSize size = FrameSize.of(frame);
    return equations == Equations.REDUCED
        || (equations == Equations.REFINED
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
              "This frame has %,d degrees of freedom, and one run needs more memory than the %,d MB"
                  + " available to Java. Allow more with JAVA_OPTS=-Xmx%dm, or use a smaller"
                  + " frame.",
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
