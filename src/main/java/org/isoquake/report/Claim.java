package org.isoquake.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.probability.StandardNormal;

/**
 * One method's estimate of something that another may estimate too.
 *
 * @param subject what is estimated, as it stands in a sentence
 */
public record Claim(
    String subject, ClaimScope scope, String method, Display display, Estimate estimate) {
  // A probability without an interval is allowed this much of its normal score.
  private static final double ALLOWANCE = 0.2;
  private static final int MOST_TOLD = 3;

  /** The values that it is compatible with. Only a probability may lack an interval. */
  private Interval range() {
    if (estimate.interval().isPresent()) {
      return estimate.interval().get();
    }
    double score = StandardNormal.score(estimate.value());
    return new Interval(
        estimate instanceof Estimate.UpperBound ? 0 : StandardNormal.probability(score - ALLOWANCE),
        estimate instanceof Estimate.LowerBound
            ? 1
            : StandardNormal.probability(score + ALLOWANCE));
  }

  /** A sentence for each of the first subjects on which two ranges do not meet. */
  static List<String> disagreements(List<Claim> claims) {
    Map<Map.Entry<String, ClaimScope>, List<Claim>> bySubject =
        claims.stream()
            .filter(claim -> !(claim.estimate instanceof Estimate.Unknown))
            .collect(
                Collectors.groupingBy(
                    claim -> Map.entry(claim.subject, claim.scope),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> sentences = new ArrayList<>();
    for (List<Claim> rivals : bySubject.values()) {
      Claim low =
          Collections.min(rivals, Comparator.comparingDouble(claim -> claim.range().upper()));
      Claim high =
          Collections.max(rivals, Comparator.comparingDouble(claim -> claim.range().lower()));
      if (low.range().upper() < high.range().lower()) {
        sentences.add(
            String.format(
                "The methods disagree beyond their intervals: %s is %s by %s, and %s by %s.",
                low.subject,
                low.display.write(low.estimate, 2),
                low.method,
                high.display.write(high.estimate, 2),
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
