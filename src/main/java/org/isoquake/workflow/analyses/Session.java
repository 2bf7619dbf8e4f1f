package org.isoquake.workflow.analyses;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.report.Chapter;
import org.isoquake.response.Demand;
import org.isoquake.response.Response;
import org.isoquake.structure.Extras;
import org.isoquake.workflow.runs.ResponseProvider;
import org.isoquake.workflow.runs.RunLedger;
import org.isoquake.workflow.runs.TrialResponses;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** Answers the analyses' questions, and notes every run in the ledger if it has one. */
public final class Session {
  // Bounds the memory of a campaign, however many runs an analysis asks for.
  private static final int CHUNK = 1 << 15;

  private final Setup setup;
  private final Campaign campaign;
  private final ResponseProvider histories;
  private final Optional<RunLedger> ledger;
  private final List<Object> results = new ArrayList<>();

  /** A session on a sound setup, whose exact runs are the campaign's. */
  public Session(
      Setup setup, Campaign campaign, ResponseProvider histories, Optional<RunLedger> ledger) {
    this.setup = setup;
    this.campaign = campaign;
    this.histories = histories;
    this.ledger = ledger;
  }

  /**
   * Does the planned runs in one go, with {@code first}, so that no core idles between analyses. A
   * very large request is left to its own analysis.
   */
  public void prefetch(List<Task> tasks, List<Run> first) throws IOException {
    List<Run> runs = new ArrayList<>(first);
    long later = tasks.stream().mapToLong(Task::unplannedRuns).sum();
    for (Task.Request request : tasks.stream().flatMap(task -> task.plan().stream()).toList()) {
      if (runs.size() + request.size() <= CHUNK) {
        runs.addAll(
            setup.runs(
                request.variant(), request.stripes().stream().flatMap(Stripe::trials).toList()));
      } else {
        later += request.size();
      }
    }
    campaign.expect(runs.size() + later);
    campaign.run(runs);
  }

  /** Asks all that the tasks would, and drops the answers. */
  public void rehearse(List<Task> tasks) {
    tasks.stream()
        .flatMap(task -> task.plan().stream())
        .forEach(
            request ->
                read(
                    histories,
                    request.variant(),
                    request.stripes().stream().flatMap(Stripe::trials).toList(),
                    List.of(),
                    reading -> reading.values().length));
    for (Task task : tasks.stream().filter(task -> task.unplannedRuns() > 0).toList()) {
      try {
        task.rehearse(this);
      } catch (
          AnalysisException
              onlyHere) { // What it asked so far stands. If it fails on the true answers too, it
        // says so then.
      }
    }
  }

  /** Keeps typed results, for programs and for later tasks. */
  public <T> List<T> keep(List<T> found) {
    results.addAll(found);
    return found;
  }

  /** The typed results of the tasks so far. */
  public List<Object> results() {
    return List.copyOf(results);
  }

  /** The result of an earlier task, if the study has that task. */
  public <T> Optional<T> earlier(Class<T> type) {
    return results.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /**
   * Runs an analysis, and repeats it on each of the {@link ResponseProvider#alternatives}. One on
   * which it has no result is left out.
   */
  public <T> Alternatives<T> analyse(Function<Session, T> analysis) {
    return new Alternatives<>(analysis.apply(this), onAlternatives(analysis));
  }

  /** The repetitions alone, for an analysis that is done otherwise on the best model. */
  public <T> List<T> onAlternatives(Function<Session, T> analysis) {
    List<T> found = new ArrayList<>();
    for (ResponseProvider alternative : histories.alternatives()) {
      try {
        found.add(analysis.apply(new Session(setup, campaign, alternative, Optional.empty())));
      } catch (
          AnalysisException
              noResult) { // The remaining ones measure the error, with fewer degrees of freedom.
      }
    }
    return found;
  }

  /** Whether the responses are those of a corrected low-fidelity model. */
  public boolean corrected() {
    return !histories.alternatives().isEmpty();
  }

  /**
   * In a multi-fidelity study, says which of a chapter's results have no interval for the
   * correction's error.
   */
  public Chapter noteWithoutIntervals(Chapter chapter, String results) {
    return corrected()
        ? chapter.paragraph(
            "%s are based on the corrected low-fidelity model, and have no confidence intervals for"
                + " its error.",
            results)
        : chapter;
  }

  /** A variant's time histories, as an analysis sees them. */
  public ShakenModel model(Variant variant) {
    return model(histories, variant, setup.responses(variant));
  }

  /**
   * The same for an analysis that may take slopes, and for responses that start with the study's.
   */
  ShakenModel smoothModel(List<Response> responses) {
    return model(histories.smooth(), Variant.OWN, responses);
  }

  private ShakenModel model(ResponseProvider source, Variant variant, List<Response> responses) {
    return ShakenModel.ofBatches(
        responses.stream().map(Response::name).toList(),
        trials ->
            setup.seismicInput().needsEngine()
                ? read(source, variant, trials, responses, TrialResponses::values)
                : new RandomVibration(setup, variant)
                    .peaks(responses)
                    .at(trials.stream().map(Trial::point).toList()));
  }

  /**
   * All the demands' values in each completed run of a stripe. One that a correction cannot give is
   * NaN.
   */
  public List<double[]> demands(Variant variant, Stripe stripe) {
    List<Demand> demands = setup.demands(variant);
    List<Response> responses =
        IntStream.range(0, demands.size()).mapToObj(g -> Response.of(demands.get(g), g)).toList();
    return Uncheck.get(() -> histories.read(variant, stripe.trials().toList(), responses)).stream()
        .filter(reading -> reading.run().outcome().status() == Status.COMPLETED)
        .map(TrialResponses::values)
        .toList();
  }

  /** The same from exact runs with other extras, of which the ledger is not told. */
  public List<double[]> demands(Variant variant, Stripe stripe, Extras extras) {
    List<Run> runs =
        setup.runs(variant, stripe.trials().toList()).stream()
            .map(
                run ->
                    new Run(
                        run.building(),
                        run.recording(),
                        run.scale(),
                        run.settings().measuring(extras)))
            .toList();
    return Uncheck.get(() -> campaign.run(runs)).stream()
        .map(FinishedRun::outcome)
        .filter(outcome -> outcome.status() == Status.COMPLETED)
        .map(Outcome::values)
        .toList();
  }

  /** The runs of a variant's stripe, with everything that they measured. */
  public List<FinishedRun> runs(Variant variant, Stripe stripe) {
    return read(
        histories,
        variant,
        stripe.trials().toList(),
        setup.responses(variant),
        TrialResponses::run);
  }

  /** How trials of the study's own building ended. */
  public List<Outcome> outcomes(List<Trial> trials) {
    return read(
        histories,
        Variant.OWN,
        trials,
        setup.responses(Variant.OWN),
        reading -> reading.run().outcome());
  }

  private <T> List<T> read(
      ResponseProvider source,
      Variant variant,
      List<Trial> trials,
      List<Response> responses,
      Function<TrialResponses, T> kept) {
    List<T> answers = new ArrayList<>(trials.size());
    try {
      for (int from = 0; from < trials.size(); from += CHUNK) {
        List<Trial> chunk = trials.subList(from, Math.min(trials.size(), from + CHUNK));
        setup.file().check(chunk.stream().map(Trial::point).distinct().toList(), "an analysis");
        setup.file().requireSound();
        List<TrialResponses> readings = source.read(variant, chunk, responses);
        for (int i = 0; i < chunk.size() && ledger.isPresent(); i++) {
          ledger.get().note(variant, chunk.get(i), readings.get(i));
        }
        readings.forEach(reading -> answers.add(kept.apply(reading)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return answers;
  }
}
