package org.isoquake.engine.opensees;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.isoquake.text.Words;

/** The recorder files of one run. One that is short or empty is a failure, never a zero. */
record Recorders(Path folder, String prefix) {
  /** The peak absolute values in an envelope recorder's file. */
  double[] peaks(String name, int count) throws IOException {
    return envelope(name, count)[2];
  }

  /** The least, the greatest and the peak absolute values in an envelope recorder's file. */
  double[][] envelope(String name, int count) throws IOException {
    double[][] rows = rows(name, count);
    if (rows.length != 3) {
      throw new IOException(
          "the recorder file "
              + name
              + ".out has "
              + Words.count(rows.length, "row")
              + " instead of 3");
    }
    return rows;
  }

  /** The values in a file of one row. */
  double[] row(String name, int count) throws IOException {
    return rows(name, count)[0];
  }

  /** The columns of a history. */
  double[][] columns(String name, int count) throws IOException {
    return MatrixUtils.createRealMatrix(rows(name, count)).transpose().getData();
  }

  private double[][] rows(String name, int count) throws IOException {
    String text =
        Files.readString(folder.resolve(prefix + name + ".out"), StandardCharsets.ISO_8859_1);
    if (text.isBlank() || !text.endsWith("\n")) {
      throw new IOException("the recorder file " + name + ".out is empty or cut off");
    }
    List<double[]> rows = new ArrayList<>();
    for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
      double[] row =
          Arrays.stream(line.strip().split("\\s+")).mapToDouble(Recorders::number).toArray();
      if (row.length != count) {
        throw new IOException(
            "the recorder file "
                + name
                + ".out has "
                + Words.count(row.length, "column")
                + " instead of "
                + count);
      }
      rows.add(row);
    }
    return rows.toArray(double[][]::new);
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
