package org.isoquake.engine.capture;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * One OpenSees command, as a script called it.
 *
 * @param words its arguments after substitution. The body of a Tcl {@code pattern} or {@code
 *     section} is not among them, because its commands follow in the log.
 * @param place the file and the line, such as "model.tcl, line 12"
 */
public record Command(String name, List<String> words, String place) {
  /** The word at a position from 0, which is empty past the last. */
  public String word(int position) {
    return position < words.size() ? words.get(position) : "";
  }

  /** So many numbers from a position on, with zero for any that is missing. */
  public double[] numbers(int from, int count) {
    return IntStream.range(from, from + count)
        .mapToDouble(position -> NumberUtils.toDouble(word(position)))
        .toArray();
  }

  /** Its name and its words. */
  public List<String> spelt() {
    return Stream.concat(Stream.of(name), words.stream()).toList();
  }
}
