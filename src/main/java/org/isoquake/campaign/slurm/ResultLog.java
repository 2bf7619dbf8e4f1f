package org.isoquake.campaign.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.lang3.ArrayUtils;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.campaign.RunId;
import org.isoquake.campaign.StoredOutcome;
import org.isoquake.engine.Outcome;
import org.isoquake.text.AtomicFiles;

/**
 * The outcomes of one task, a line each, in a file that only grows. A line carries its own
 * checksum, so one that is half written or damaged is never read as a result.
 */
record ResultLog(Path file) {
  private static final int CHECKSUM_LENGTH = 9;

  private record Line(RunId id, StoredOutcome outcome) {}

  /** How far the file has been read into the store, in bytes and in outcomes. */
  record Mark(long bytes, long outcomes) {}

  /** Takes outcomes for good. */
  interface Keeper {
    void keep(Map<RunId, Outcome> outcomes) throws IOException;
  }

  /** Returns once the outcomes are on the disk. */
  void append(List<FinishedRun> runs) throws IOException {
    // The first line break ends whatever an earlier writer left unfinished.
    StringBuilder text = new StringBuilder("\n");
    for (FinishedRun run : runs) {
      String json =
          Json.MAPPER.writeValueAsString(new Line(run.id(), StoredOutcome.of(run.outcome())));
      text.append(checksum(json)).append(json).append('\n');
    }
    try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
      out.write(text.toString().getBytes(UTF_8));
      out.getFD().sync();
    }
  }

  /** Hands over the outcomes that are new, and only then notes that they were. */
  void collect(Keeper keeper) throws IOException {
    Mark from = mark();
    Map<RunId, Outcome> outcomes = new LinkedHashMap<>();
    long bytes = readFrom(from.bytes, outcomes);
    if (!outcomes.isEmpty()) {
      keeper.keep(outcomes);
      AtomicFiles.write(
          markFile(),
          Json.MAPPER.writeValueAsBytes(new Mark(bytes, from.outcomes + outcomes.size())));
    }
  }

  /** How many outcomes wait to be collected. */
  int uncollected() throws IOException {
    Map<RunId, Outcome> outcomes = new HashMap<>();
    readFrom(mark().bytes, outcomes);
    return outcomes.size();
  }

  Mark mark() throws IOException {
    return Files.exists(markFile())
        ? Json.MAPPER.readValue(markFile().toFile(), Mark.class)
        : new Mark(0, 0);
  }

  /**
   * Gives the end of the last sound line. Opening the file anew makes a network file system show
   * its latest state.
   */
  private long readFrom(long start, Map<RunId, Outcome> outcomes) throws IOException {
    byte[] fresh;
    try (InputStream in = Files.newInputStream(file)) {
      if (in.skip(start) < start) {
        return start;
      }
      fresh = in.readAllBytes();
    }
    long end = start;
    int from = 0;
    for (int to = ArrayUtils.indexOf(fresh, (byte) '\n');
        to >= 0;
        to = ArrayUtils.indexOf(fresh, (byte) '\n', from)) {
      String line = new String(fresh, from, to - from, UTF_8);
      from = to + 1;
      if (line.length() > CHECKSUM_LENGTH
          && line.startsWith(checksum(line.substring(CHECKSUM_LENGTH)))) {
        Line read = Json.MAPPER.readValue(line.substring(CHECKSUM_LENGTH), Line.class);
        outcomes.put(read.id, read.outcome.restore());
        end = start + from;
      }
    }
    return end;
  }

  private Path markFile() {
    return file.resolveSibling(file.getFileName() + ".read");
  }

  private static String checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) sum.getValue()) + " ";
  }
}
