package org.isoquake.method;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.Uncheck;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.Finished;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.probability.Point;
import org.isoquake.runs.Ledger;
import org.isoquake.setup.Setup;
import org.isoquake.setup.Variant;
import org.isoquake.structure.Extras;
import org.isoquake.structure.Response;

/** Answers the analyses' questions from a campaign, and notes every run in the ledger. */
public final class Session {
  // Bounds the memory of a campaign, however many runs an analysis asks for.
  private static final int CHUNK = 1 << 15;

  private final Setup setup;
  private final Campaign campaign;
  private final Ledger ledger;
  private final List<Object> results = new ArrayList<>();

  /** A session on a sound setup. */
  public Session(Setup setup, Campaign campaign, Ledger ledger) {
    this.setup = setup;
    this.campaign = campaign;
    this.ledger = ledger;
  }

  /** The runs that trials stand for. Trials in a row at one point share their building. */
  public static List<Run> runs(Setup setup, Variant variant, List<Trial> trials) {
    List<Run> runs = new ArrayList<>(trials.size());
    for (int i = 0; i < trials.size(); i++) {
      Point point = trials.get(i).point();
      boolean again = i > 0 && point.equals(trials.get(i - 1).point());
      runs.add(
          setup.run(
              again ? runs.get(i - 1).building() : setup.building(variant, point), trials.get(i)));
    }
    return runs;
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
            runs(
                setup,
                request.variant(),
                request.stripes().stream().flatMap(Stripe::trials).toList()));
      } else {
        later += request.size();
      }
    }
    campaign.expect(runs.size() + later);
    campaign.run(runs);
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

  /** A variant's time histories, as an analysis sees them. */
  public ShakenModel model(Variant variant) {
    return model(variant, setup.responses(variant));
  }

  /** The same, for responses that start with the study's. */
  ShakenModel model(Variant variant, List<Response> responses) {
    return new ShakenModel() {
      @Override
      public List<String> responses() {
        return responses.stream().map(Response::name).toList();
      }

      @Override
      public List<double[]> respond(List<Trial> trials) {
        if (!setup.shaking().needsEngine()) {
          return new Vibrations(setup, variant)
              .peaks(responses)
              .at(trials.stream().map(Trial::point).toList());
        }
        List<double[]> answers = new ArrayList<>(trials.size());
        for (int from = 0; from < trials.size(); from += CHUNK) {
          answer(
              variant,
              responses,
              trials.subList(from, Math.min(trials.size(), from + CHUNK)),
              answers);
        }
        return answers;
      }
    };
  }

  /**
   * All the gauges' values in each completed run of a stripe, with these extras. The ledger is not
   * told.
   */
  public List<double[]> gauges(Variant variant, Stripe stripe, Extras extras) {
    return done(
            runs(setup, variant, stripe.trials().toList()).stream()
                .map(
                    run ->
                        new Run(
                            run.building(),
                            run.recording(),
                            run.scale(),
                            run.settings().measuring(extras)))
                .toList())
        .stream()
        .filter(outcome -> outcome.status() == Status.COMPLETED)
        .map(Outcome::values)
        .toList();
  }

  /** How trials of the study's own building ended, which have been asked for before. */
  public List<Outcome> outcomes(List<Trial> trials) {
    return done(runs(setup, Variant.OWN, trials));
  }

  private List<Outcome> done(List<Run> runs) {
    return Uncheck.get(() -> campaign.run(runs)).stream().map(Finished::outcome).toList();
  }

  private void answer(
      Variant variant, List<Response> responses, List<Trial> trials, List<double[]> answers) {
    setup.file().check(trials.stream().map(Trial::point).distinct().toList(), "an analysis");
    setup.file().requireSound();
    int listed = setup.responses(variant).size();
    try {
      List<Finished> finished = campaign.run(runs(setup, variant, trials));
      for (int i = 0; i < trials.size(); i++) {
        Outcome outcome = finished.get(i).outcome();
        double[] values = new double[responses.size()];
        Arrays.setAll(
            values,
            r ->
                switch (outcome.status()) {
                  case COMPLETED -> responses.get(r).of(outcome.values());
                  case COLLAPSED -> ShakenModel.COLLAPSE;
                  default -> ShakenModel.NO_RESULT;
                });
        ledger.note(
            variant,
            trials.get(i),
            finished.get(i),
            listed == values.length ? values : Arrays.copyOf(values, listed));
        answers.add(values);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
