package org.isoquake.engine.opensees;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.text.Words;

/** A program's output, of which only the start and the end are kept when it is long. */
final class Transcript {
  private static final int KEPT_LINES = 60;

  private final List<String> start = new ArrayList<>();
  private final Deque<String> end = new ArrayDeque<>();
  private long leftOut;

  void add(String line) {
    if (start.size() < KEPT_LINES) {
      start.add(line);
      return;
    }
    end.add(line);
    if (end.size() > KEPT_LINES) {
      end.remove();
      leftOut++;
    }
  }

  void clear() {
    start.clear();
    end.clear();
    leftOut = 0;
  }

  String text() {
    Stream<String> gap =
        leftOut == 0
            ? Stream.empty()
            : Stream.of("[" + Words.count(leftOut, "line") + " left out]");
    return Stream.of(start.stream(), gap, end.stream())
        .flatMap(lines -> lines)
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }
}
