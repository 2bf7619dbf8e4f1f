package org.isoquake.engine.opensees;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.isoquake.text.Words;

/**
 * The recorder files of one run. One that is short or empty is a failure, never a zero.
 *
 * @param leastRows how many rows a history must have
 */
record Recorders(Path folder, String prefix, int leastRows) {
  /** For a file whose rows may have any number of columns. */
  static final int ANY_WIDTH = -1;

  /** The peak absolute values in an envelope recorder's file. */
  double[] peaks(String name, int count) throws IOException {
    return envelope(name, count)[2];
  }

  /** The least, the greatest and the peak absolute values in an envelope recorder's file. */
  double[][] envelope(String name, int count) throws IOException {
    List<double[]> rows = new ArrayList<>();
    read(name, count, 3, Integer.MAX_VALUE, rows::add);
    return rows.toArray(double[][]::new);
  }

  /** The values in a file's first row. */
  double[] row(String name, int count) throws IOException {
    List<double[]> rows = new ArrayList<>();
    read(name, count, 1, 1, rows::add);
    return rows.get(0);
  }

  /** Goes through a history, a row for each step. */
  void eachRow(String name, int count, Consumer<double[]> action) throws IOException {
    read(name, count, leastRows, Integer.MAX_VALUE, action);
  }

  /** One number from each row of a history. */
  double[] series(String name, int count, ToDoubleFunction<double[]> value) throws IOException {
    DoubleStream.Builder series = DoubleStream.builder();
    eachRow(name, count, row -> series.add(value.applyAsDouble(row)));
    return series.build().toArray();
  }

  private void read(String name, int count, int wanted, int most, Consumer<double[]> action)
      throws IOException {
    Path file = folder.resolve(prefix + name + ".out");
    String which = "the recorder file " + name + ".out ";
    try (RandomAccessFile end = new RandomAccessFile(file.toFile(), "r")) {
      end.seek(Math.max(0, end.length() - 1));
      if (end.read() != '\n') {
        throw new IOException(which + "is empty or cut off");
      }
    }
    int rows = 0;
    try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      for (String line = lines.readLine(); line != null && rows < most; line = lines.readLine()) {
        java.util.StringTokenizer words = new java.util.StringTokenizer(line);
        double[] row = new double[words.countTokens()];
        if (row.length != count && count != ANY_WIDTH) {
          throw new IOException(
              which + "has " + Words.count(row.length, "column") + " instead of " + count);
        }
        Arrays.setAll(row, i -> number(words.nextToken()));
        action.accept(row);
        rows++;
      }
    }
    if (rows < wanted) {
      throw new IOException(which + "has " + Words.count(rows, "row") + " instead of " + wanted);
    }
  }

  /**
   * C++ writes "nan" and "inf" in ways that Java does not read; such a run is judged unconverged.
   */
  private static double number(String word) {
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
