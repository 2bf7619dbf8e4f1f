package org.isoquake.campaign.slurm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isoquake.text.Words;

/** What to ask of a Slurm cluster. Whatever is not set is left to the site's defaults. */
public final class SlurmOptions {
  // Slurm's forms: minutes[:seconds], hours:minutes:seconds and days-hours[:minutes[:seconds]].
  private static final Pattern TIME =
      Pattern.compile("(?:(\\d{1,4})-)?(\\d{1,6})(?::(\\d{1,2}))?(?::(\\d{1,2}))?");

  private final Map<String, String> flags = new LinkedHashMap<>();
  private double seconds = 3600;
  private int cores = 1;
  private OptionalInt tasks = OptionalInt.empty();

  /** Sets the partition. */
  public SlurmOptions partition(String name) {
    flags.put("--partition", name);
    return this;
  }

  /** Sets the account that is charged. */
  public SlurmOptions account(String name) {
    flags.put("--account", name);
    return this;
  }

  /**
   * Sets each task's time limit, in one of Slurm's forms such as {@code 90} or {@code 1-12:00:00}.
   */
  public SlurmOptions time(String limit) {
    Matcher parts = TIME.matcher(limit);
    double total = 0;
    if (parts.matches()) {
      double unit = parts.group(1) != null || parts.group(4) != null ? 3600 : 60;
      total = parts.group(1) == null ? 0 : 86_400.0 * Integer.parseInt(parts.group(1));
      for (int group = 2; group <= 4 && parts.group(group) != null; group++, unit /= 60) {
        total += unit * Integer.parseInt(parts.group(group));
      }
    }
    if (total == 0) {
      throw new IllegalArgumentException(
          "'"
              + Words.excerpt(limit)
              + "' is not a time limit. Give minutes, hours:minutes:seconds or days-hours, such as"
              + " 90, 4:00:00 or 1-12.");
    }
    seconds = total;
    flags.put("--time", limit);
    return this;
  }

  /** Sets each task's cores, on which it does as many runs at once; by default 1. */
  public SlurmOptions cores(int count) {
    cores = counted(count, 4096, "cores");
    return this;
  }

  /**
   * Sets into how many tasks a round of runs is divided; by default that follows from their
   * estimated time.
   */
  public SlurmOptions tasks(int count) {
    tasks = OptionalInt.of(counted(count, 100_000, "tasks"));
    return this;
  }

  int coresPerTask() {
    return cores;
  }

  /**
   * The seconds of runs to give each task. Estimates are rough, so a task is filled to a quarter of
   * its time limit at most.
   */
  double load(double total) {
    return tasks.isPresent()
        ? total / tasks.getAsInt()
        : cores * Math.min(seconds / 4, Math.max(5, total / cores / 200));
  }

  List<String> arguments() {
    return Stream.concat(
            Stream.of("--cpus-per-task=" + cores),
            flags.entrySet().stream().map(flag -> flag.getKey() + "=" + flag.getValue()))
        .toList();
  }

  private static int counted(int count, int most, String noun) {
    if (count < 1 || count > most) {
      throw new IllegalArgumentException(
          "The number of " + noun + " must be from 1 to " + most + ".");
    }
    return count;
  }
}
