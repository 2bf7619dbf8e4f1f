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
 * @param provenance the analysis that gives the estimate, and the buildings that it describes
 */
public record Claim(
    String subject,
    ClaimScope scope,
    ResultProvenance provenance,
    Display display,
    Estimate estimate) {
  // A probability without an interval is allowed this much of its normal score.
  private static final double ALLOWANCE = 0.2;
  private static final int MOST_SENTENCES = 3;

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
    for (List<Claim> competing : bySubject.values()) {
      Claim low =
          Collections.min(competing, Comparator.comparingDouble(claim -> claim.range().upper()));
      Claim high =
          Collections.max(competing, Comparator.comparingDouble(claim -> claim.range().lower()));
      if (low.range().upper() < high.range().lower()) {
        sentences.add(
            String.format(
                "Two methods disagree by more than their uncertainty explains: %s is %s (%s) or %s"
                    + " (%s).",
                low.subject,
                low.display.write(low.estimate, 2),
                low.provenance.text(),
                high.display.write(high.estimate, 2),
                high.provenance.text()));
      }
    }
    return sentences.size() <= MOST_SENTENCES
        ? sentences
        : List.of(
            sentences.get(0),
            sentences.get(1),
            "The methods disagree on "
                + (sentences.size() - 2)
                + " more results. Compare the tables in their chapters.");
  }
}
