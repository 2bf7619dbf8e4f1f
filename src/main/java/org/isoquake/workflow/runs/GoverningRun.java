package org.isoquake.workflow.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.engine.Status;
import org.isoquake.probability.Point;
import org.isoquake.report.Display;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * Finds the run whose history the report shows. It is one of the study's own building, or of a
 * bound of it. Runs at the highest intensity level go before others, and then those of the median
 * model. Among those, a collapse governs, or else the largest ratio of demand to limit.
 */
public final class GoverningRun {
  private static final Comparator<Candidate> SEVERITY =
      Comparator.comparingInt(Candidate::precedence)
          .thenComparingDouble(Candidate::severity)
          .thenComparing(candidate -> candidate.run.id().toString());

  private final Setup setup;
  private final Point median;
  private final double highestIntensity;
  private final List<Criterion> criteria = new ArrayList<>();
  private @Nullable Candidate worst;
  private boolean hasCounterpart;
  private final Set<Variant> ofOwnBuilding;
  private boolean hasOtherModels;
  private boolean hasOtherIntensities;

  /** A response by its place among the study's, with its limit if it has one. */
  private record Criterion(int place, Optional<Limit> limit) {
    double severity(double[] values) {
      return values[place] / limit.map(Limit::value).orElse(1.0);
    }
  }

  private record Candidate(
      int precedence,
      double severity,
      Variant variant,
      Trial trial,
      FinishedRun run,
      double[] values) {}

  /** A run with the sentences that name it, and say why it governs. */
  public record Choice(FinishedRun run, String subject, String reason) {}

  GoverningRun(Setup setup) {
    this.setup = setup;
    ofOwnBuilding = setup.propertySets().keySet();
    median = setup.space().median();
    highestIntensity =
        setup.levels().stream().mapToDouble(IntensityLevel::intensity).max().orElse(Double.NaN);
    List<Response> responses = setup.responses(Variant.OWN);
    List<String> names = setup.responseNames(Variant.OWN);
    // A limit that is not above zero, as on a bearing's tension or on a contact, gives no ratio.
    setup.limits().stream()
        .filter(limit -> limit.value() > Vocabulary.ANY_AT_ALL)
        .forEach(
            limit ->
                criteria.add(new Criterion(names.indexOf(limit.response()), Optional.of(limit))));
    if (criteria.isEmpty() && !responses.isEmpty()) {
      criteria.add(
          new Criterion(
              IntStream.range(0, responses.size())
                  .filter(r -> responses.get(r).kind() == ResponseKind.ISOLATOR_DISPLACEMENT)
                  .findFirst()
                  .orElse(0),
              Optional.empty()));
    }
  }

  /** Considers a time history, whose values start with the study's responses. */
  void offer(Variant variant, Trial trial, FinishedRun run, double[] values) {
    hasCounterpart |= variant.equals(Variant.FIXED_BASE);
    if (criteria.isEmpty()
        || run.outcome().status().failed()
        || !ofOwnBuilding.contains(variant.plain())) {
      return;
    }
    hasOtherModels |= !trial.point().equals(median);
    hasOtherIntensities |= trial.intensity() != highestIntensity;
    int precedence =
        (trial.intensity() == highestIntensity ? 2 : 0) + (trial.point().equals(median) ? 1 : 0);
    if (worst == null || precedence >= worst.precedence) {
      Candidate offered =
          new Candidate(
              precedence,
              run.outcome().status() == Status.COLLAPSED
                  ? Double.POSITIVE_INFINITY
                  : critical(values).severity(values),
              variant,
              trial,
              run,
              values.clone());
      worst = worst == null || SEVERITY.compare(offered, worst) > 0 ? offered : worst;
    }
  }

  /** Nothing if no time history of the building gave a result. */
  public Optional<Choice> choice() {
    return Optional.ofNullable(worst)
        .map(chosen -> new Choice(chosen.run, subject(chosen), reason(chosen)));
  }

  private Criterion critical(double[] values) {
    return Collections.max(
        criteria, Comparator.comparingDouble(criterion -> criterion.severity(values)));
  }

  private String subject(Candidate chosen) {
    Vocabulary words = setup.vocabulary();
    double intensity = setup.suite().intensity(chosen.trial.record(), chosen.trial.intensity());
    return (chosen.trial.point().equals(median)
            ? "The median model"
            : "The model with " + words.write(chosen.trial.point()))
        + (chosen.variant.equals(Variant.OWN) ? "" : " (" + setup.label(chosen.variant) + ")")
        + " under "
        + chosen.run.run().recording().name()
        + " at "
        + words.intensity().label()
        + " "
        + words.intensity().write(intensity);
  }

  private String reason(Candidate chosen) {
    if (chosen.run.outcome().status() == Status.COLLAPSED) {
      return "It governs because it collapsed: "
          + chosen.run.outcome().cause().orElseThrow().description()
          + ".";
    }
    Criterion criterion = critical(chosen.values);
    Display response =
        setup.vocabulary().response(setup.responseNames(Variant.OWN).get(criterion.place));
    String among =
        " of all runs"
            + (hasOtherModels && chosen.precedence % 2 == 1 ? " of the median model" : "")
            + (hasOtherIntensities && chosen.precedence >= 2
                ? " at the highest intensity level"
                : "")
            + (hasCounterpart ? ", excluding the fixed-base counterpart" : "");
    String value = response.write(chosen.values[criterion.place]);
    return criterion
        .limit
        .map(
            limit ->
                "This run has the largest demand-to-limit ratio%s. Its %s is %s, and the limit %s is %s."
                    .formatted(
                        among,
                        response.label(),
                        value,
                        Vocabulary.quoted(limit.name()),
                        response.write(limit.value())))
        .orElse(
            "The %s of this run, %s, is the greatest%s.".formatted(response.label(), value, among));
  }
}
