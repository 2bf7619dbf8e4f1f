package org.isoquake.engine.opensees;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.isoquake.engine.RecordedRows;
import org.isoquake.text.Words;

/**
 * The recorder files of one run. One that is short or empty is a failure, never a zero.
 *
 * @param leastRows how many rows a history must have
 */
record Recorders(Path folder, String prefix, int leastRows) implements RecordedRows {

  /** The peak absolute values in an envelope recorder's file. */
  double[] peaks(String name, int count) throws IOException {
    return envelope(name, count)[2];
  }

  @Override
  public double[][] envelope(String name, int count) throws IOException {
    return read(name, count, 3);
  }

  @Override
  public double[] row(String name, int count) throws IOException {
    return read(name, count, 1)[0];
  }

  @Override
  public void eachStep(Map<String, Integer> widths, Consumer<Map<String, double[]>> action)
      throws IOException {
    Map<String, BufferedReader> files = new LinkedHashMap<>();
    try {
      for (String name : widths.keySet()) {
        files.put(name, open(name));
      }
      Map<String, double[]> rows = new HashMap<>();
      for (int step = 0; ; step++) {
        for (Map.Entry<String, BufferedReader> file : files.entrySet()) {
          String line = file.getValue().readLine();
          if (line == null) {
            requireRows(file.getKey(), step, leastRows);
            return;
          }
          rows.put(
              file.getKey(),
              numbers(file.getKey(), line, widths.getOrDefault(file.getKey(), ANY_WIDTH)));
        }
        action.accept(rows);
      }
    } finally {
      IOUtils.close(files.values().toArray(BufferedReader[]::new));
    }
  }

  @Override
  public boolean has(String name) throws IOException {
    return Files.exists(file(name)) && Files.size(file(name)) > 0;
  }

  private double[][] read(String name, int count, int wanted) throws IOException {
    List<double[]> rows = new ArrayList<>();
    try (BufferedReader lines = open(name)) {
      for (String line = lines.readLine();
          line != null && rows.size() < wanted;
          line = lines.readLine()) {
        rows.add(numbers(name, line, count));
      }
    }
    requireRows(name, rows.size(), wanted);
    return rows.toArray(double[][]::new);
  }

  private Path file(String name) {
    return folder.resolve(prefix + name + ".out");
  }

  private BufferedReader open(String name) throws IOException {
    try (RandomAccessFile end = new RandomAccessFile(file(name).toFile(), "r")) {
      end.seek(Math.max(0, end.length() - 1));
      if (end.read() != '\n') {
        throw fault(name, "is empty or cut off");
      }
    }
    return Files.newBufferedReader(file(name), StandardCharsets.ISO_8859_1);
  }

  private static double[] numbers(String name, String line, int count) throws IOException {
    java.util.StringTokenizer words = new java.util.StringTokenizer(line);
    double[] row = new double[words.countTokens()];
    if (row.length != count && count != ANY_WIDTH) {
      throw fault(name, "has " + Words.count(row.length, "column") + " instead of " + count);
    }
    Arrays.setAll(row, i -> number(words.nextToken()));
    return row;
  }

  private static void requireRows(String name, int rows, int wanted) throws IOException {
    if (rows < wanted) {
      throw fault(name, "has " + Words.count(rows, "row") + " instead of " + wanted);
    }
  }

  private static IOException fault(String name, String what) {
    return new IOException("the recorder file " + name + ".out " + what);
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
