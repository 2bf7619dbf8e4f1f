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
          "Submits the runs to Slurm as job arrays, and waits for them. Stopped and run again, it"
              + " submits nothing twice.")
  boolean slurm;

  @Option(
      names = "--partition",
      paramLabel = "NAME",
      description = "The partition. Default: the site's.")
  @Nullable String partition;

  @Option(
      names = "--account",
      paramLabel = "NAME",
      description = "The account. Default: the site's.")
  @Nullable String account;

  @Option(
      names = {"--time", "--time-limit"},
      paramLabel = "LIMIT",
      description =
          "Each task's time limit, as Slurm writes it: 90, 4:00:00 or 1-12. Default: the"
              + " partition's.")
  @Nullable String time;

  @Option(names = "--cores", paramLabel = "N", description = "Each task's cores. Default: 1.")
  @Nullable Integer cores;

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description =
          "Into how many tasks a round of runs is divided. Default: by their estimated time.")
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
