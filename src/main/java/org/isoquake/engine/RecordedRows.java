package org.isoquake.engine;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;

/** What the recorders of one run have taken down, each under its name. */
public interface RecordedRows {
  /** For a recorder whose rows may have any number of columns. */
  int ANY_WIDTH = -1;

  /** The least, the greatest and the peak absolute values of an envelope recorder. */
  double[][] envelope(String name, int count) throws IOException;

  /** The values in a recorder's first row. */
  double[] row(String name, int count) throws IOException;

  /**
   * Goes through several histories together, a row of each for each step, as far as the shortest
   * goes. It takes each recorder's number of columns.
   */
  void eachStep(Map<String, Integer> widths, Consumer<Map<String, double[]>> action)
      throws IOException;

  /** Whether a recorder has anything. That of an element that does not know a response has not. */
  boolean has(String name) throws IOException;
}
