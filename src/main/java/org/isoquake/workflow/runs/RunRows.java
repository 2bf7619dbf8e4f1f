package org.isoquake.workflow.runs;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.isoquake.campaign.RunId;
import org.isoquake.report.Csv;
import org.isoquake.report.Table;

/**
 * Writes the rows of {@code runs.csv}, each ending with the analyses that used the run and its
 * sample number. A later analysis may use a run again, so the rows wait in a scratch file until the
 * end.
 */
final class RunRows implements Closeable {

  private final Path file;
  private final Path scratch;
  private final List<String> header;
  private final Writer waiting;
  private boolean closed;
  private final Map<RunId, Row> rows = new LinkedHashMap<>();
  private final List<String> analyses = new ArrayList<>();

  private static final class Row {
    final int length;
    final int sample;
    // One bit for each analysis.
    long users;

    Row(int length, int sample) {
      this.length = length;
      this.sample = sample;
    }
  }

  RunRows(Path file, List<String> columns) throws IOException {
    this.file = file;
    scratch = file.resolveSibling(file.getFileName() + ".rows");
    header = Stream.concat(columns.stream(), columnsAfter(columns).stream()).toList();
    waiting = Files.newBufferedWriter(scratch);
  }

  /**
   * The two columns that end each row. A variable or an output of the same name keeps its column.
   */
  static List<String> columnsAfter(List<String> columns) {
    return Table.freeColumns(List.of("analysis", "sample"), columns, "run_");
  }

  /** The runs that follow are used by the analysis of this key. */
  void begin(String analysis) {
    analyses.add(analysis);
  }

  /** Notes that the current analysis uses a run, and says whether the run has a row. */
  boolean reuse(RunId id) {
    Row row = rows.get(id);
    if (row != null && !analyses.isEmpty()) {
      row.users |= 1L << (analyses.size() - 1);
    }
    return row != null;
  }

  void add(RunId id, List<Object> cells, int sample) throws IOException {
    StringBuilder text = new StringBuilder();
    Csv.writeRow(text, cells);
    text.setCharAt(text.length() - 1, ',');
    waiting.append(text);
    rows.put(id, new Row(text.length(), sample));
    reuse(id);
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    waiting.close();
    Map<Long, String> names = new HashMap<>();
    try (Reader in = Files.newBufferedReader(scratch);
        Writer out = Files.newBufferedWriter(file)) {
      Csv.writeRow(out, header);
      for (Row row : rows.values()) {
        char[] text = new char[row.length];
        IOUtils.readFully(in, text);
        out.write(text);
        out.write(names.computeIfAbsent(row.users, this::named) + "," + row.sample + "\n");
      }
    }
    Files.delete(scratch);
  }

  private String named(long users) {
    return BitSet.valueOf(new long[] {users}).stream()
        .mapToObj(analyses::get)
        .collect(Collectors.joining(";"));
  }
}
