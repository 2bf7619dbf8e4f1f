package org.isoquake.workflow.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.isoquake.input.Entry;
import org.isoquake.motion.Direction;
import org.isoquake.motion.Provenance;
import org.isoquake.text.Words;

/** Puts the components of each recording together. */
final class Pairs {
  private static final String REPEATED =
      "The record %s is listed more than once, but is used only once.";

  private Pairs() {}

  /**
   * The components of each recording. Those of one origin belong together, unless they are too many
   * or two have one name; then their folders tell them apart.
   */
  static List<List<Component>> recordings(
      List<Component> components, Function<Component, String> origin) {
    return groups(components, origin).stream()
        .flatMap(
            group ->
                couldBeOneRecording(group)
                    ? Stream.of(group)
                    : groups(group, component -> component.source().recordingFolder()).stream())
        .toList();
  }

  /**
   * Those that a catalogue or their headers show to be of one recording, in the order of the list.
   * The second mention of a channel goes with the second mention of its partner. The rest stay
   * single.
   */
  static List<CandidateRecord> found(List<Component> singles, Entry list) {
    IdentityHashMap<Component, Integer> places = new IdentityHashMap<>();
    IdentityHashMap<Component, Integer> mentions = new IdentityHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Component single : singles) {
      places.put(single, places.size());
      mentions.put(single, counts.merge(single.identity(), 1, Integer::sum));
    }
    List<List<Component>> groups =
        new ArrayList<>(
            recordings(singles, single -> mentions.get(single) + " " + single.origin()));
    groups.sort(Comparator.comparing(group -> places.getOrDefault(group.get(0), 0)));
    List<CandidateRecord> all = new ArrayList<>();
    Set<List<Object>> used = new HashSet<>();
    for (List<Component> group : groups) {
      List<Component> fresh =
          group.stream()
              .filter(single -> used.add(List.of(single.identity(), single.scale())))
              .toList();
      if (group.size() == 2
          && !same(group.get(0), group.get(1))
          && sameStep(group.get(0), group.get(1))) {
        List<Component> pair =
            group.stream().sorted(Comparator.comparing(Pairs::listedDirection)).toList();
        all.add(new CandidateRecord(pair.get(0)).withY(pair.get(1)));
      } else {
        fresh.forEach(single -> all.add(new CandidateRecord(single)));
        group.stream()
            .filter(single -> !fresh.contains(single))
            .forEach(single -> list.warning(REPEATED, single.name()));
      }
    }
    return all;
  }

  /**
   * Without repeats of the same files and factors, and with full names where short ones are shared.
   */
  static List<CandidateRecord> distinct(List<CandidateRecord> recordings, Path folder, Entry list) {
    Map<List<Provenance.ComponentFile>, CandidateRecord> once = new LinkedHashMap<>();
    for (CandidateRecord recording : recordings) {
      if (once.putIfAbsent(recording.files(folder), recording) != null) {
        list.warning(REPEATED, recording.name());
      }
    }
    Map<String, Long> namesakes =
        once.values().stream()
            .collect(Collectors.groupingBy(CandidateRecord::name, Collectors.counting()));
    return once.values().stream()
        .map(
            recording ->
                namesakes.getOrDefault(recording.name(), 1L) == 1
                    ? recording
                    : recording.namedInFull())
        .toList();
  }

  /** Those of two lists, in order. */
  static List<CandidateRecord> inOrder(List<Component> alongX, List<Component> alongY, Entry list) {
    List<CandidateRecord> singles = alongX.stream().map(CandidateRecord::new).toList();
    if (alongX.size() != alongY.size()) {
      list.problem(
          "'files_y' names %s and 'files' names %s. The two lists are paired in order, so they must"
              + " have the same length.",
          Words.count(alongY.size(), "record"), alongX.size());
      return singles;
    }
    List<CandidateRecord> pairs = new ArrayList<>();
    for (int i = 0; i < alongX.size(); i++) {
      if (!sameStep(alongX.get(i), alongY.get(i))) {
        list.problem(
            "%s and %s have different time steps, and cannot be a pair.",
            alongX.get(i).name(), alongY.get(i).name());
        return singles;
      }
      pairs.add(singles.get(i).withY(alongY.get(i)));
    }
    List<CandidateRecord> doubled =
        pairs.stream().filter(pair -> same(pair.x(), pair.y().orElseThrow())).toList();
    if (!doubled.isEmpty()) {
      list.warning(
          "In %s of records, such as that of %s, a component is paired with itself. The excitation"
              + " then acts in one direction only, along the diagonal. Give the other component in"
              + " 'files_y'.",
          Words.count(doubled.size(), "pair"), doubled.get(0).x().name());
    }
    questionOrder(alongX, alongY, list);
    return pairs;
  }

  /** Each with the vertical component in its place in another list. */
  static List<CandidateRecord> upright(
      List<CandidateRecord> horizontal, List<Component> vertical, Entry list) {
    if (horizontal.size() != vertical.size()) {
      list.problem(
          "'files_z' names %s, for %s. The lists are matched in order, so each recording needs one"
              + " vertical component.",
          Words.count(vertical.size(), "record"), Words.count(horizontal.size(), "recording"));
      return horizontal;
    }
    questionOrder(horizontal.stream().map(CandidateRecord::x).toList(), vertical, list);
    return IntStream.range(0, vertical.size())
        .mapToObj(i -> withVertical(horizontal.get(i), vertical.get(i), list))
        .toList();
  }

  static CandidateRecord withVertical(CandidateRecord horizontal, Component vertical, Entry asker) {
    if (!sameStep(horizontal.x(), vertical)) {
      asker.problem("%s and its vertical component have different time steps.", horizontal.name());
      return horizontal;
    }
    return horizontal.withZ(Optional.of(vertical));
  }

  /** Warns where two lists that are matched in order are known to be out of step. */
  private static void questionOrder(List<Component> first, List<Component> second, Entry list) {
    for (int i = 0; i < first.size(); i++) {
      Component component = first.get(i);
      Component partner = second.get(i);
      if (!related(component, partner)
          && (component.channel().origin().matches("rsn\\d+")
              || second.stream().anyMatch(other -> related(component, other)))) {
        list.warning(
            "The record files are paired in the order of their lists, but %s + %s are not from one"
                + " recording. Check the order of the lists.",
            component.name(), partner.name());
        return;
      }
    }
  }

  private static boolean related(Component first, Component second) {
    return first.origin().equals(second.origin())
        || (first.channel().origin().equals(second.channel().origin())
            && (first.row().isEmpty() || second.row().isEmpty()));
  }

  private static boolean couldBeOneRecording(List<Component> group) {
    long vertical = group.stream().filter(component -> component.channel().vertical()).count();
    return vertical <= 1
        && group.size() - vertical <= 2
        && groups(group, component -> component.source().name() + component.suffix()).stream()
            .allMatch(
                namesakes -> namesakes.size() == 1 || namesakes.stream().allMatch(Pairs::inPair));
  }

  /** Whether a row of the catalogue gives it a partner. */
  private static boolean inPair(Component component) {
    return component
        .row()
        .filter(row -> row.files().stream().filter(file -> !file.vertical()).count() > 1)
        .isPresent();
  }

  private static Direction listedDirection(Component component) {
    return component.listing().flatMap(listing -> listing.file().direction()).orElse(Direction.X);
  }

  private static Collection<List<Component>> groups(
      List<Component> components, Function<Component, String> key) {
    return components.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static boolean sameStep(Component first, Component second) {
    return first.motion().hasStepOf(second.motion());
  }

  /** Whether one is the other, but for a factor. */
  private static boolean same(Component first, Component second) {
    double[] x = first.motion().acceleration();
    double[] y = second.motion().acceleration();
    return x.length == y.length && Math.abs(new PearsonsCorrelation().correlation(x, y)) > 0.9999;
  }
}
