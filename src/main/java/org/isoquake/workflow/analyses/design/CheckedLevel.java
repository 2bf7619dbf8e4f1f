package org.isoquake.workflow.analyses.design;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.response.Demand;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.workflow.runs.TrialResponses;
import org.isoquake.workflow.setup.Variant;

/**
 * The runs of the design check at one intensity level.
 *
 * @param limits those that apply at this level, which may be none
 * @param demands what the runs of every case measured
 */
record CheckedLevel(
    IntensityLevel level,
    List<Limit> limits,
    RecordStatistic statistic,
    List<Demand> demands,
    Map<Variant, List<FinishedRun>> cases) {
  /**
   * By the design displacement, since records that are run as given can be more severe than a level
   * of higher intensity. Where runs did not complete, it is the largest.
   */
  static final Comparator<CheckedLevel> SEVERITY =
      Comparator.comparingDouble(
          level ->
              level
                  .envelope(ResponseKind.ISOLATOR_DISPLACEMENT.word())
                  .map(envelope -> envelope.demand().value())
                  .orElse(0.0));

  /** Of the response of this name, if the building has it. */
  Optional<Envelope> envelope(String response) {
    return Optional.ofNullable(Response.catalogue(demands).get(response)).map(this::envelope);
  }

  /** Of one of {@link #demands}. */
  Envelope envelope(Demand demand) {
    return envelope(Response.of(demand, demands.indexOf(demand)));
  }

  /** Any one response, which tells how the runs ended. */
  Envelope endings() {
    return envelope(demands.get(0));
  }

  /** A collapse fails the check even at a level where no limit applies. */
  Verdict verdictOnEndings() {
    return endings().against(Double.POSITIVE_INFINITY);
  }

  /** The demands of a kind, with their components. */
  List<Demand> ofKind(ResponseKind kind) {
    return demands.stream().filter(demand -> demand.kind() == kind).toList();
  }

  private Envelope envelope(Response response) {
    return new Envelope(
        cases.entrySet().stream()
            .map(
                runs ->
                    new CaseDemand(
                        runs.getKey(),
                        new Observations(
                            runs.getValue().stream()
                                .mapToDouble(
                                    run -> TrialResponses.of(run, List.of(response)).values()[0])
                                .toArray()),
                        statistic,
                        runs.getValue()))
            .toList());
  }
}
