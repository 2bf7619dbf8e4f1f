package org.isoquake.cli;

import java.util.Optional;
import org.isoquake.campaign.slurm.SlurmOptions;
import org.isoquake.study.file.StudyException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a run on Slurm. */
final class ClusterOptions {
  @Option(
      names = "--slurm",
      required = true,
      description =
          "Submits the runs to Slurm as job arrays, and waits for them. If the command is stopped"
              + " and run again, no run is submitted twice.")
  boolean slurm;

  @Option(
      names = "--partition",
      paramLabel = "NAME",
      description = "The Slurm partition. Default: the cluster's default.")
  @Nullable String partition;

  @Option(
      names = "--account",
      paramLabel = "NAME",
      description = "The Slurm account. Default: the cluster's default.")
  @Nullable String account;

  @Option(
      names = {"--time", "--time-limit"},
      paramLabel = "LIMIT",
      description =
          "The time limit of each task, in Slurm's format: 90, 4:00:00 or 1-12. Default: the"
              + " partition's limit.")
  @Nullable String time;

  @Option(
      names = "--cores",
      paramLabel = "N",
      description = "The number of cores for each task. Default: 1.")
  @Nullable Integer cores;

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description =
          "The number of tasks into which each batch of runs is divided. Default: chosen from the"
              + " estimated time of the runs.")
  @Nullable Integer tasks;

  SlurmOptions options() {
    SlurmOptions options = new SlurmOptions();
    try {
      Optional.ofNullable(partition).ifPresent(options::partition);
      Optional.ofNullable(account).ifPresent(options::account);
      Optional.ofNullable(time).ifPresent(options::time);
      Optional.ofNullable(cores).ifPresent(options::cores);
      Optional.ofNullable(tasks).ifPresent(options::tasks);
    } catch (IllegalArgumentException e) {
      throw new StudyException(String.valueOf(e.getMessage()));
    }
    return options;
  }
}
