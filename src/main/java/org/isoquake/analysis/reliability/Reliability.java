package org.isoquake.analysis.reliability;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.probability.StandardNormal;

/**
 * The probability that a limit is exceeded, by one method. Both numbers are NaN where it gave none.
 *
 * @param beta the score that has this probability beyond it
 * @param interval of a sampled probability
 * @param note what a reader must know: that it is only a bound, or why there is none
 * @param qualifier what kind of number the probability is; the note says the same in words
 * @param lacksSamples whether some of its samples gave no result
 */
public record Reliability(
    String limit,
    String method,
    double beta,
    double probability,
    Optional<Interval> interval,
    String note,
    Qualifier qualifier,
    boolean lacksSamples) {
  /** What kind of number a probability is. */
  public enum Qualifier {
    /** An estimate of the probability itself. */
    ESTIMATE,
    /** An estimate for a system whose limits are taken as independent. */
    INDEPENDENT_LIMITS,
    /** An upper bound, because no failure was found. */
    NO_FAILURE,
    /** A lower bound, because every sample failed. */
    ALL_FAILED,
    /** A lower bound, because a failure mode is left out. */
    MODE_LEFT_OUT,
    /** There is no number, but the limit is too safe to add to the probability of a system. */
    OUT_OF_REACH,
    /** There is no number, because the response does not depend on the variables. */
    CONSTANT_RESPONSE,
    /** There is no number, for any other reason. */
    UNKNOWN
  }

  /** The name for any of the limits being exceeded. */
  public static final String SYSTEM = "system";

  /** A plain estimate, or an unknown probability if that is NaN. */
  public Reliability(
      String limit,
      String method,
      double beta,
      double probability,
      Optional<Interval> interval,
      String note) {
    this(
        limit,
        method,
        beta,
        probability,
        interval,
        note,
        Double.isNaN(probability) ? Qualifier.UNKNOWN : Qualifier.ESTIMATE,
        false);
  }

  /** The probability, as the kind of number that it is. */
  public Estimate estimate() {
    return switch (qualifier) {
      case NO_FAILURE -> new Estimate.UpperBound(probability);
      case ALL_FAILED, MODE_LEFT_OUT ->
          Double.isNaN(probability)
              ? Estimate.of(probability)
              : new Estimate.LowerBound(probability);
      default -> Estimate.of(probability, interval);
    };
  }

  /** The reliability index β. An upper bound on the probability is a lower bound on it. */
  public Estimate index() {
    Estimate found = estimate();
    if (!Double.isFinite(beta) || found instanceof Estimate.Value) {
      return Estimate.of(
          beta,
          interval.map(
              range ->
                  new Interval(
                      -StandardNormal.score(Math.min(1, range.upper())),
                      -StandardNormal.score(range.lower()))));
    }
    return found instanceof Estimate.UpperBound
        ? new Estimate.LowerBound(beta)
        : new Estimate.UpperBound(beta);
  }

  /** This result with a wider interval on its {@link #index}, or with a weaker bound. */
  public Reliability withIndex(Estimate index) {
    if (index.equals(index())) {
      return this;
    }
    double moved =
        index instanceof Estimate.Value ? probability : StandardNormal.probability(-index.value());
    Optional<Interval> widened =
        index
            .interval()
            .map(
                range ->
                    new Interval(
                        StandardNormal.probability(-range.upper()),
                        StandardNormal.probability(-range.lower())))
            .or(
                () ->
                    interval.map(
                        range ->
                            new Interval(
                                Math.min(moved, range.lower()), Math.max(moved, range.upper()))));
    return new Reliability(
        limit, method, index.value(), moved, widened, note, qualifier, lacksSamples);
  }

  /** This result as another kind of number. */
  public Reliability as(Qualifier other) {
    return new Reliability(limit, method, beta, probability, interval, note, other, lacksSamples);
  }

  Reliability lackingSamples(boolean lacking) {
    return new Reliability(limit, method, beta, probability, interval, note, qualifier, lacking);
  }

  /** By the mean and the deviation of the response: Eq. 13 of Zhang et al. (2020). */
  public static Reliability byMoments(Limit limit, Expansion response) {
    return response.std() == 0
        ? none(limit.name(), "moments", "the response does not depend on the variables")
            .as(Qualifier.CONSTANT_RESPONSE)
        : ofBeta(limit.name(), "moments", (limit.value() - response.mean()) / response.std(), "");
  }

  /**
   * Of any limit being exceeded, were they independent. That is an upper bound if they tend to fail
   * together.
   */
  public static Reliability inSeries(List<Reliability> parts) {
    double probability =
        -Math.expm1(
            parts.stream()
                .mapToDouble(
                    part ->
                        part.qualifier == Qualifier.OUT_OF_REACH
                            ? 0
                            : Math.log1p(-part.probability))
                .sum());
    String method = parts.get(0).method;
    if (Double.isNaN(probability)
        || (probability == 0 && parts.stream().anyMatch(part -> Double.isNaN(part.beta)))) {
      return none(SYSTEM, method, "a limit has no result");
    }
    return ofBeta(
            SYSTEM,
            method,
            probability > 0 && probability < 1
                ? -StandardNormal.score(probability)
                : parts.stream().mapToDouble(Reliability::beta).min().orElseThrow(),
            "limits taken as independent")
        .as(Qualifier.INDEPENDENT_LIMITS);
  }

  /**
   * One method's results, with none for the limits that it does not suit, nor then for the system.
   * If the method gave up on a limit, the system's is a lower bound.
   */
  public static List<Reliability> withheld(
      List<Reliability> results, Set<String> unsuited, String reason) {
    return results.stream()
        .map(
            reliability ->
                unsuited.contains(reliability.limit)
                    ? none(reliability.limit, reliability.method, reason)
                    : results.size() > 1 && reliability.limit.equals(SYSTEM)
                        ? reliability.asSystemOf(results, unsuited)
                        : reliability)
        .toList();
  }

  private Reliability asSystemOf(List<Reliability> parts, Set<String> unsuited) {
    if (!unsuited.isEmpty()) {
      return none(
          SYSTEM,
          method,
          parts.stream()
                  .map(Reliability::limit)
                  .filter(unsuited::contains)
                  .findFirst()
                  .orElse("a limit")
              + " has no result");
    }
    return parts.stream()
        .filter(part -> qualifier == Qualifier.ESTIMATE && part.qualifier == Qualifier.UNKNOWN)
        .findFirst()
        .map(
            part ->
                new Reliability(
                    SYSTEM,
                    method,
                    beta,
                    probability,
                    interval,
                    part.limit
                        + " has no result, so this is a lower bound"
                        + (note.isEmpty() ? "" : "; " + note),
                    Qualifier.MODE_LEFT_OUT,
                    lacksSamples))
        .orElse(this);
  }

  /** From a sampled probability. */
  public static Reliability sampled(
      String limit, String method, double probability, Interval interval, String note) {
    return new Reliability(
        limit,
        method,
        -StandardNormal.score(probability),
        probability,
        Optional.of(interval),
        note);
  }

  static Reliability ofBeta(String limit, String method, double beta, String note) {
    return new Reliability(
        limit, method, beta, StandardNormal.probability(-beta), Optional.empty(), note);
  }

  static Reliability none(String limit, String method, String reason) {
    return new Reliability(limit, method, Double.NaN, Double.NaN, Optional.empty(), reason);
  }
}
