package org.isoquake.report;

import org.isoquake.text.Words;

/**
 * The analysis that a result comes from, and the buildings that it describes. A summary mixes the
 * results of several analyses, so each is labelled with this.
 *
 * @param analysis its name, as it stands in a sentence
 * @param samples the number of sampled buildings, or zero if it is not stated
 */
public record ResultProvenance(String analysis, BuildingScope buildings, int samples) {
  /** For a result of the median model. */
  public static ResultProvenance medianModel(String analysis) {
    return new ResultProvenance(analysis, BuildingScope.MEDIAN_MODEL, 0);
  }

  /** For a sensitivity that changes one variable of the median model at a time. */
  public static ResultProvenance aboutMedianModel(String analysis) {
    return new ResultProvenance(analysis, BuildingScope.ABOUT_MEDIAN_MODEL, 0);
  }

  /** For a result of so many sampled buildings. */
  public static ResultProvenance sampled(String analysis, int samples) {
    return new ResultProvenance(analysis, BuildingScope.SAMPLED_BUILDINGS, samples);
  }

  /** For a result that is integrated over the random variables. */
  public static ResultProvenance overVariables(String analysis) {
    return new ResultProvenance(analysis, BuildingScope.RANDOM_VARIABLES, 0);
  }

  /** The same without the size of the sample, which may differ between the cases of a sweep. */
  public ResultProvenance withoutSampleSize() {
    return new ResultProvenance(analysis, buildings, 0);
  }

  /** For example "Monte Carlo, 30 sampled buildings". */
  public String text() {
    return analysis
        + ", "
        + switch (buildings) {
          case MEDIAN_MODEL -> "median model";
          case ABOUT_MEDIAN_MODEL -> "about the median model";
          case SAMPLED_BUILDINGS ->
              samples > 0 ? Words.count(samples, "sampled building") : "sampled buildings";
          case RANDOM_VARIABLES -> "over the random variables";
        };
  }

  /** A caption that starts with this provenance. */
  String caption(String content) {
    return Words.capitalised(text()) + ": " + content;
  }
}
