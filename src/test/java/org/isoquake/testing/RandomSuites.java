package org.isoquake.testing;

import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives some random studies a suite for each level, and a level as a return period. */
final class RandomSuites {
  private static final Pattern RECORDS = Pattern.compile("(?m)^records: (\\{files: .*)$");

  private RandomSuites() {}

  /** It draws from a generator of its own, so that the other choices of a seed stay the same. */
  static String vary(String study, long seed) {
    SplittableRandom random = new SplittableRandom(41 * seed + 3);
    Matcher records = RECORDS.matcher(study);
    if (random.nextInt(4) > 0
        || Stream.of("multi_fidelity", "response_surface", "select:").anyMatch(study::contains)
        || !records.find()) {
      return study;
    }
    String all = records.group(1);
    String suites =
        "records: {by_level: {Lev1: %s, Lev2: %s, Lev3: %s}}"
            .formatted(
                without(all, 1),
                without(all, 2),
                study.contains("tornado") ? without(all, 1 + random.nextInt(2)) : all);
    return study
        .replace(records.group(), suites)
        .replaceAll("methods: \\[(stripes, cloud]|ida, stripes], cap: 3 g)", "methods: [stripes]")
        .replaceAll(
            "Lev2: (0\\.\\d g)(.*)}}",
            "Lev2: 475 years$2}, hazard: {intensity: $1, annual_rate: 1/475, exponent: 3}}");
  }

  /** The record is neither the first nor the last of its list. */
  private static String without(String files, int record) {
    return files.replaceAll(", [xyz]" + record + "\\.AT2", "");
  }
}
