package org.isoquake.campaign.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteException;
import org.apache.commons.exec.ExecuteWatchdog;
import org.apache.commons.exec.PumpStreamHandler;
import org.isoquake.engine.EngineException;

/** Slurm's commands. Accounting is not used, since many sites have none. */
final class Scheduler {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "REVOKED",
          "TIMEOUT");

  /** A task that Slurm has forgotten. */
  static final String GONE = "GONE";

  /** The states of some array tasks at one moment, by job name and index. */
  record Snapshot(Map<String, String> states) {
    String state(String name, int task) {
      // Tasks that never started may stand under their job's name alone.
      return states.getOrDefault(name + "|" + task, states.getOrDefault(name + "|N/A", GONE));
    }

    /** A state that is unknown here counts as active, so that nothing is submitted twice. */
    boolean active(String name, int task) {
      return !state(name, task).equals(GONE) && !ENDED.contains(state(name, task));
    }
  }

  private Scheduler() {}

  /**
   * By default squeue would leave out suspended jobs, and those of hidden partitions. Jobs are
   * found by name, since a colleague may have submitted them.
   */
  static Snapshot queue(List<Submission> submissions) throws IOException {
    if (submissions.isEmpty()) {
      return new Snapshot(Map.of());
    }
    return new Snapshot(
        call(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                submissions.stream()
                    .map(Submission::name)
                    .collect(Collectors.joining(",", "--name=", "")),
                "--format=%j|%K|%T")
            .lines()
            .filter(line -> line.startsWith(Submission.PREFIX) && line.contains("|"))
            .collect(
                Collectors.toMap(
                    line -> line.substring(0, line.lastIndexOf('|')),
                    line -> line.substring(line.lastIndexOf('|') + 1).strip(),
                    (first, second) -> ENDED.contains(first) ? second : first)));
  }

  /** The most tasks that one array may have. */
  static int arrayLimit() throws IOException {
    int limit =
        Pattern.compile("(?:MaxArraySize\\s*|max_array_tasks)=\\s*(\\d+)")
            .matcher(call("scontrol", "show", "config"))
            .results()
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .min()
            .orElse(1001);
    if (limit == 0) {
      throw new EngineException(
          "This cluster allows no job arrays (MaxArraySize is 0). Run isoquake inside one job"
              + " instead, without --slurm.");
    }
    return limit;
  }

  /**
   * Submits an array, and gives its job id. Slurm must not start a task again itself, since
   * resubmissions are counted here.
   */
  static String submit(Submission submission, SlurmOptions options) throws IOException {
    String folder = submission.folder().toAbsolutePath().toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--job-name=" + submission.name(),
                "--array=0-" + (submission.size() - 1),
                "--nodes=1",
                "--ntasks=1",
                "--no-requeue",
                "--export=ALL",
                "--chdir=" + folder,
                "--output=" + folder.replace("%", "%%") + "/%a.log"));
    command.addAll(options.arguments());
    command.add(submission.script().toAbsolutePath().toString());
    return call(command.toArray(String[]::new)).strip().split(";", 2)[0];
  }

  private static String call(String... command) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    DefaultExecutor executor =
        DefaultExecutor.builder().setExecuteStreamHandler(new PumpStreamHandler(out, err)).get();
    executor.setWatchdog(ExecuteWatchdog.builder().setTimeout(PATIENCE).get());
    org.apache.commons.exec.CommandLine line =
        new org.apache.commons.exec.CommandLine(command[0])
            .addArguments(Arrays.copyOfRange(command, 1, command.length), false);
    Map<String, String> environment = new HashMap<>(System.getenv());
    // These would hide tasks from squeue, make sbatch wait, or send the log elsewhere.
    environment
        .keySet()
        .removeIf(
            name ->
                name.startsWith("SQUEUE_")
                    || name.equals("SBATCH_WAIT")
                    || name.equals("SBATCH_ERROR"));
    // squeue must look where sbatch submits.
    Optional.ofNullable(environment.get("SBATCH_CLUSTERS"))
        .ifPresent(clusters -> environment.put("SLURM_CLUSTERS", clusters));
    try {
      executor.execute(line, environment);
    } catch (ExecuteException e) {
      throw new IOException(
          command[0]
              + " failed: "
              + (err.size() == 0 ? "it printed no message" : err.toString(UTF_8).strip()),
          e);
    } catch (IOException e) {
      throw new EngineException(
          "Slurm's "
              + command[0]
              + " could not be started. Use --slurm on a cluster's login node, with Slurm's"
              + " commands on the PATH.");
    }
    return out.toString(UTF_8);
  }
}
