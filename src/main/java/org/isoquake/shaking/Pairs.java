package org.isoquake.shaking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.isoquake.input.Entry;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.text.Words;

/** Puts the two horizontal components of each recording together. */
final class Pairs {
  private Pairs() {}

  /** Those that a catalogue or their headers show to be of one recording. The rest stay single. */
  static List<Candidate> found(List<Candidate> singles) {
    Map<String, List<Candidate>> byOrigin =
        singles.stream()
            .collect(
                Collectors.groupingBy(Candidate::origin, LinkedHashMap::new, Collectors.toList()));
    List<Candidate> all = new ArrayList<>();
    for (List<Candidate> group : byOrigin.values()) {
      boolean pair =
          group.size() == 2
              && !same(group.get(0), group.get(1))
              && Math.abs(group.get(0).motion().timeStep() / group.get(1).motion().timeStep() - 1)
                  < 1e-9;
      all.addAll(pair ? List.of(group.get(0).with(group.get(1))) : group);
    }
    return all;
  }

  /** Those of two lists, in order. */
  static List<Candidate> inOrder(List<Candidate> alongX, List<Candidate> alongY, Entry list) {
    if (alongX.size() != alongY.size()) {
      list.problem(
          "'files_y' names %s and 'files' names %s. They are paired in order.",
          Words.count(alongY.size(), "record"), alongX.size());
      return alongX;
    }
    List<Candidate> pairs = new ArrayList<>();
    List<String> doubled = new ArrayList<>();
    List<String> strangers = new ArrayList<>();
    for (int i = 0; i < alongX.size(); i++) {
      Candidate x = alongX.get(i);
      Candidate y = alongY.get(i);
      try {
        pairs.add(x.with(y));
      } catch (IllegalArgumentException e) {
        list.problem("%s", e.getMessage());
        return alongX;
      }
      if (same(x, y)) {
        doubled.add(x.recording().name());
      } else if (!x.origin().equals(y.origin())
          && (x.origin().matches("rsn\\d+")
              || alongY.stream().anyMatch(other -> other.origin().equals(x.origin())))) {
        strangers.add(pairs.get(i).recording().name());
      }
    }
    doubled.stream()
        .limit(1)
        .forEach(
            name ->
                list.warning(
                    "In %s, such as %s, a component is paired with itself. That shakes one way,"
                        + " along the diagonal. Give the other component in 'files_y'.",
                    Words.count(doubled.size(), "pair"), name));
    strangers.stream()
        .limit(1)
        .forEach(
            name ->
                list.warning(
                    "Files are paired in order, and %s are not from one recording.", name));
    return pairs;
  }

  /** Each with the vertical component in its place in another list. */
  static List<Candidate> upright(
      List<Candidate> horizontal, List<GroundMotion> vertical, Entry list) {
    if (horizontal.size() != vertical.size()) {
      list.problem(
          "'files_z' names %s, for %s. They are matched in order.",
          Words.count(vertical.size(), "record"), Words.count(horizontal.size(), "recording"));
      return horizontal;
    }
    return IntStream.range(0, vertical.size())
        .mapToObj(
            i ->
                horizontal
                    .get(i)
                    .changed(recording -> withVertical(recording, vertical.get(i), list)))
        .toList();
  }

  static Recording withVertical(Recording recording, GroundMotion vertical, Entry asker) {
    try {
      return new Recording(recording.name(), recording.components(), Optional.of(vertical));
    } catch (IllegalArgumentException e) {
      asker.problem("%s", e.getMessage());
      return recording;
    }
  }

  /** Whether one is the other, but for a factor. */
  private static boolean same(Candidate first, Candidate second) {
    double[] x = first.motion().acceleration();
    double[] y = second.motion().acceleration();
    return x.length == y.length && Math.abs(new PearsonsCorrelation().correlation(x, y)) > 0.9999;
  }
}
