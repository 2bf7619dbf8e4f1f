package org.isoquake.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isoquake.probability.Interval;
import org.isoquake.probability.StandardNormal;

/**
 * One method's estimate of something that another may estimate too.
 *
 * @param subject what is estimated, as it stands in a sentence
 * @param scope what is taken as uncertain; only claims of one scope are compared
 * @param range its 95% interval, or what a method without one is allowed
 */
public record Claim(
    String subject, String scope, String method, Display display, double value, Interval range) {
  // A method without an interval is allowed this much of its normal score.
  private static final double ALLOWANCE = 0.2;
  private static final int MOST_TOLD = 3;

  /** A probability. */
  public static Claim probability(
      String subject, String scope, String method, double value, Optional<Interval> interval) {
    double score = StandardNormal.score(value);
    return new Claim(
        subject,
        scope,
        method,
        Display.PERCENT,
        value,
        interval.orElse(
            new Interval(
                StandardNormal.probability(score - ALLOWANCE),
                StandardNormal.probability(score + ALLOWANCE))));
  }

  /** A sentence for each of the first subjects on which two ranges do not meet. */
  static List<String> disagreements(List<Claim> claims) {
    Map<List<String>, List<Claim>> byVariant =
        claims.stream()
            .filter(claim -> Double.isFinite(claim.value))
            .collect(
                Collectors.groupingBy(
                    claim -> List.of(claim.subject, claim.scope),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> sentences = new ArrayList<>();
    for (List<Claim> rivals : byVariant.values()) {
      Claim low = Collections.min(rivals, Comparator.comparingDouble(claim -> claim.range.upper()));
      Claim high =
          Collections.max(rivals, Comparator.comparingDouble(claim -> claim.range.lower()));
      if (low.range.upper() < high.range.lower()) {
        sentences.add(
            String.format(
                "The methods disagree beyond their intervals: %s is %s by %s, and %s by %s.",
                low.subject,
                low.display.write(low.value, 2),
                low.method,
                high.display.write(high.value, 2),
                high.method));
      }
    }
    return sentences.size() <= MOST_TOLD
        ? sentences
        : List.of(
            sentences.get(0),
            sentences.get(1),
            "The methods disagree in "
                + (sentences.size() - 2)
                + " more places; compare the chapters' tables.");
  }
}
