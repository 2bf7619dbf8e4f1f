package org.isoquake.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.text.Words;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** Finds decimal commas inside brackets, where YAML takes them for separators. */
final class Commas {
  private Commas() {}

  /** The first number that a list's commas seem to have split, as it is written. */
  static Optional<String> inList(List<Node> items) {
    boolean spaced =
        IntStream.range(1, items.size()).anyMatch(i -> !touch(items.get(i - 1), items.get(i)));
    return IntStream.range(1, items.size())
        .boxed()
        .flatMap(
            i ->
                split(items.get(i - 1), items.get(i))
                    .filter(
                        text -> spaced || text.matches("\\d+,0\\d.*|[-+]?\\d+,\\d+ ?[\\p{L}%].*"))
                    .stream())
        .findFirst();
  }

  /** The number that a value and the key or item after it make, if they look like its halves. */
  static Optional<String> split(Node first, Node second) {
    return first instanceof ScalarNode whole
            && second instanceof ScalarNode decimals
            && touch(first, second)
            && whole.getValue().matches("(.*[^\\w.])?\\d+")
            && decimals.getValue().matches("\\d+([^.\\d].*)?")
        ? Optional.of(whole.getValue() + "," + decimals.getValue())
        : Optional.empty();
  }

  static String advice(String written) {
    return "Inside [] or {} a comma separates values, so '"
        + Words.excerpt(written)
        + "' is read as two values. For one number, use a decimal point and no thousands separator."
        + " For two numbers, put a space after the comma.";
  }

  private static boolean touch(Node first, Node second) {
    return first
        .getEndMark()
        .flatMap(end -> second.getStartMark().map(start -> start.getIndex() == end.getIndex() + 1))
        .orElse(false);
  }
}
