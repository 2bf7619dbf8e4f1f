package org.isoquake.engine.shear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import org.isoquake.engine.Contact;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.structure.Building;
import org.isoquake.structure.ShearBuilding;

/**
 * Runs shear buildings many at a time in vector lanes, and singly those whose masses are joined by
 * more than their levels.
 */
public final class ShearEngine implements Engine {
  // Raise these with any change to a result, so that stored runs are not taken for new ones.
  private static final String IDENTITY = "builtin 1";
  private static final int CONTACT_REVISION = 1;
  private static final double BATCH_SECONDS = 0.04;
  // The Vector API is slow until it has been compiled, which only a long campaign repays.
  private static final double SECONDS_WORTH_VECTORS = 0.4;

  // A Java that cannot compile it runs it a hundred times slower than plain loops, for good.
  private static final double PATIENCE_SECONDS = 4;
  private static final double SLOW = 15;

  private final DoubleAdder secondsLost = new DoubleAdder();
  private final DoubleAdder secondsAskedFor = new DoubleAdder();
  private final Optional<Kernel> chosen;
  private volatile int workers = 1;

  /** An engine that chooses its own kernel. Every kernel gives the same bits. */
  public ShearEngine() {
    this(Optional.empty());
  }

  ShearEngine(Optional<Kernel> chosen) {
    this.chosen = chosen;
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
    return IDENTITY + (Contact.possible(building) ? " contact " + CONTACT_REVISION : "");
  }

  @Override
  public boolean inherits(String identity, Run run, Outcome outcome) {
    return identity.equals(IDENTITY + " contact " + CONTACT_REVISION)
        || (identity.equals(IDENTITY) && Contact.avoided(run, outcome));
  }

  @Override
  public double estimateSeconds(Run run) {
    ShearBuilding building = (ShearBuilding) run.building();
    return (double) run.steps()
        * building.levels().size()
        * (!building.chain()
            ? 1e-7
            : building.bilinear() && !run.settings().extras().any() ? 2.5e-9 : 1.5e-8);
  }

  /** Runs of one record go together, since they end together and yield at about the same times. */
  @Override
  public List<List<Run>> batches(List<Run> runs, int workers) {
    this.workers = workers;
    Map<List<Object>, List<Run>> alike = new LinkedHashMap<>();
    for (Run run : runs) {
      alike
          .computeIfAbsent(
              List.of(((ShearBuilding) run.building()).levels().size(), run.recording()),
              key -> new ArrayList<>())
          .add(run);
    }
    List<List<Run>> groups = new ArrayList<>(alike.values());
    groups.forEach(group -> group.sort(Comparator.comparingDouble(Run::scale)));
    groups.sort(
        Comparator.<List<Run>>comparingInt(
                group -> -((ShearBuilding) group.get(0).building()).levels().size())
            .thenComparingInt(group -> -group.get(0).steps()));
    List<List<Run>> batches = new ArrayList<>();
    List<Run> batch = new ArrayList<>();
    double seconds = 0;
    for (List<Run> group : groups) {
      for (Run run : group) {
        if (batches.isEmpty()
            || (seconds > BATCH_SECONDS && batch.size() % Kernel.MOST_LANES == 0)) {
          batch = new ArrayList<>();
          batches.add(batch);
          seconds = 0;
        }
        batch.add(run);
        double estimate = estimateSeconds(run);
        seconds += estimate;
        secondsAskedFor.add(estimate);
      }
    }
    return batches;
  }

  @Override
  public void run(List<Run> batch, Sink sink) {

    Map<Integer, List<Run>> byLevels = new LinkedHashMap<>();
    for (Run run : batch) {
      ShearBuilding building = (ShearBuilding) run.building();
      if (building.chain()) {
        byLevels.computeIfAbsent(building.levels().size(), count -> new ArrayList<>()).add(run);
      } else {
        sink.accept(run, Integrator.outcome(run));
      }
    }
    byLevels.forEach(
        (levels, runs) -> {
          RunBatch runBatch = new RunBatch(kernel(), levels);
          for (int from = 0; from < runs.size(); ) {
            List<Run> together = runs.subList(from, Math.min(runs.size(), from + runBatch.lanes()));
            long start = System.nanoTime();
            runBatch.run(together, sink);
            double seconds = (System.nanoTime() - start) / 1e9;
            if (seconds > SLOW * runBatch.lanes() * estimateSeconds(together.get(0))) {
              secondsLost.add(seconds);
              runBatch = new RunBatch(kernel(), levels);
            } else if (secondsLost.sum() < PATIENCE_SECONDS * workers) {
              secondsLost.reset();
            }
            from += together.size();
          }
        });
  }

  private Kernel kernel() {
    boolean vectors =
        secondsAskedFor.sum() > SECONDS_WORTH_VECTORS
            && secondsLost.sum() < PATIENCE_SECONDS * workers;
    return chosen.orElseGet(() -> vectors ? Kernel.fastest() : new LoopKernel());
  }
}
