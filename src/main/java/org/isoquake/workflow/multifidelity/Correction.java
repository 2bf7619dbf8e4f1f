package org.isoquake.workflow.multifidelity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.campaign.RunId;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.report.Chapter;
import org.isoquake.response.Response;
import org.isoquake.workflow.runs.ResponseProvider;
import org.isoquake.workflow.runs.RunLedger;
import org.isoquake.workflow.runs.TrialResponses;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/**
 * Learns a low-fidelity model's correction. It is first shown the trials that a study asks for, and
 * then chooses exact runs among them in rounds. No choice depends on how many are allowed, so that
 * allowing more repeats none.
 */
public final class Correction {
  private static final int OPENING_STEPS = 5;
  private static final int LEAST_ROUND = 4;

  private final Setup setup;
  private final MultiFidelity fidelity;
  private final LowFidelityModel lowFidelityModel;
  private final CandidateRun opening;
  private final Map<Variant, CandidatePool> pools = new TreeMap<>();
  private final Map<Variant, CorrectedVariant> correctedVariants = new TreeMap<>();

  /** Does exact runs. */
  @FunctionalInterface
  public interface ExactRunner {
    List<FinishedRun> run(List<Run> runs) throws IOException;
  }

  /**
   * Of a low-fidelity model, which runs in its own campaign, and is tried on {@code first}. That is
   * the first exact run too.
   */
  public Correction(Setup setup, MultiFidelity fidelity, Campaign campaign, Trial first)
      throws IOException {
    this.setup = setup;
    this.fidelity = fidelity;
    lowFidelityModel = new LowFidelityModel(setup, fidelity.model(setup), campaign);
    opening = lowFidelityModel.cases(Variant.OWN, List.of(first)).get(0);
    if (!opening.known() && opening.ending().status().failed()) {
      throw fidelity
          .entry()
          .failure("The trial run of the low-fidelity model failed: %s", opening.ending().note());
    }
    pool(Variant.OWN).add(opening);
  }

  /**
   * The low-fidelity model's answers as they are. What is asked of them is what exact runs are
   * chosen from.
   */
  public ResponseProvider rehearsal() {
    return (variant, trials, responses) -> {
      Collection<Response> catalogue = Response.catalogue(setup.demands(variant)).values();
      List<String> names =
          responses.stream().map(asked -> CorrectedVariant.named(catalogue, asked).name()).toList();
      CandidatePool pool = pool(CorrectedVariant.of(variant));
      return lowFidelityModel.cases(variant, trials).stream()
          .map(
              candidate -> {
                pool.add(candidate);
                FinishedRun run =
                    new FinishedRun(candidate.id(), candidate.run(), candidate.ending());
                return new TrialResponses(
                    run,
                    candidate.ending().status() == Status.COMPLETED
                        ? names.stream()
                            .mapToDouble(name -> lowFidelityModel.value(candidate, name))
                            .toArray()
                        : TrialResponses.of(run, responses).values(),
                    true);
              })
          .toList();
    };
  }

  /** Does the exact runs, and gives the corrected answers. */
  public ResponseProvider learn(ExactRunner runner) throws IOException {
    int most = fidelity.exactRuns();
    List<CandidateRun> next = new ArrayList<>(List.of(opening));
    pools.forEach(
        (variant, pool) -> {
          correctedVariants.put(
              variant, new CorrectedVariant(setup, lowFidelityModel, variant, pool.cases()));
          next.addAll(pool.openings(OPENING_STEPS));
        });
    Set<RunId> asked = new HashSet<>();
    while (!next.isEmpty()) {
      List<CandidateRun> round =
          next.stream()
              .filter(candidate -> asked.size() < most && asked.add(candidate.id()))
              .toList();
      List<FinishedRun> done = runner.run(round.stream().map(CandidateRun::run).toList());
      for (int i = 0; i < round.size(); i++) {
        Objects.requireNonNull(correctedVariants.get(CorrectedVariant.of(round.get(i).variant())))
            .learn(new TrainingRun(round.get(i), done.get(i)));
      }
      next.clear();
      List<AcquisitionFunction> acquisitions = asked.size() < most ? acquisitions() : List.of();
      // Nothing is learnt until some runs complete.
      correctedVariants.values().stream()
          .filter(
              correctedVariant ->
                  asked.size() < most
                      && correctedVariant.trainingRuns.stream()
                              .filter(run -> run.status() == Status.COMPLETED)
                              .count()
                          < DiscrepancyModel.FEWEST)
          .forEach(
              correctedVariant ->
                  pool(correctedVariant.variant).rising().stream()
                      .filter(candidate -> !asked.contains(candidate.id()))
                      .limit(2)
                      .forEach(next::add));
      // Rounds grow with what is known, in even numbers for pairs of cores.
      for (int i = 0; i < Math.max(LEAST_ROUND, asked.size() / 12 * 2); i++) {
        takeBest(acquisitions).ifPresent(next::add);
      }
    }
    return new CorrectedRuns(setup, lowFidelityModel, correctedVariants, 0, false);
  }

  /** Lists the exact runs, some of which no analysis may ask for. */
  public void note(RunLedger ledger) throws IOException {
    for (CorrectedVariant correctedVariant : correctedVariants.values()) {
      for (TrainingRun training : correctedVariant.trainingRuns) {
        ledger.note(
            training.candidate().variant(),
            training.candidate().trial(),
            TrialResponses.of(training.exact(), setup.responses(training.candidate().variant())));
      }
    }
  }

  /** What was learnt, and how well. */
  public Chapter chapter() {
    return new CorrectionChapter(
            fidelity, new CorrectedRuns(setup, lowFidelityModel, correctedVariants, 0, false))
        .write(moreNeeded(fidelity.exactRuns()));
  }

  /**
   * How many more exact runs would bring the main answers within their tolerances, as the errors
   * now stand.
   */
  private int moreNeeded(int allowed) {
    List<AcquisitionFunction> acquisitions = acquisitions();
    int more = 0;
    while (allowed + more <= MultiFidelity.MOST_RUNS
        && acquisitions.stream().anyMatch(acquisition -> acquisition.worst() > 1)
        && takeBest(acquisitions).isPresent()) {
      more++;
    }
    return more;
  }

  private CandidatePool pool(Variant variant) {
    return pools.computeIfAbsent(variant, key -> new CandidatePool(setup, lowFidelityModel, key));
  }

  private List<AcquisitionFunction> acquisitions() {
    return correctedVariants.values().stream()
        .map(correctedVariant -> new AcquisitionFunction(setup, correctedVariant))
        .toList();
  }

  private static Optional<CandidateRun> takeBest(List<AcquisitionFunction> acquisitions) {
    return acquisitions.stream()
        .filter(acquisition -> acquisition.posterior.bestGain() >= 0)
        .max(Comparator.comparingDouble(acquisition -> acquisition.posterior.bestGain()))
        .map(acquisition -> acquisition.open.get(acquisition.posterior.takeBest()));
  }
}
