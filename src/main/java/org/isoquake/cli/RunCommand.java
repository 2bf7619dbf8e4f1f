package org.isoquake.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.io.function.Uncheck;
import org.isoquake.report.Report;
import org.isoquake.study.CrossCheckChoice;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.study.StudyResults;
import org.isoquake.workflow.surrogates.SurrogateFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code isoquake run}. */
@Command(
    name = "run",
    description =
        "Runs a study. Finished runs are stored, and are reused when the study is run again.")
final class RunCommand extends Subcommand {
  private static final int CONSOLE_LINES = 15;
  private static final int DESIGN_CONSOLE_LINES = 24;
  private static final AtomicBoolean PRELOADED = new AtomicBoolean();

  @Mixin StudyOptions given = new StudyOptions();

  @Option(names = "--retry-failed", description = "Repeats the stored runs that gave no result.")
  boolean retryFailed;

  @Option(
      names = "--cross-check",
      paramLabel = "auto|full|none",
      description =
          "How many severe runs are repeated on OpenSees and with a shorter time step. Default:"
              + " auto, which limits the cross-check to about 20%% of the total time.")
  CrossCheckChoice crossCheck = CrossCheckChoice.AUTO;

  @Option(
      names = "--verbose",
      description = "Prints every finding and warning in full, before the summary.")
  boolean verbose;

  // For the tests that read only tables and messages. The page takes most of a small study's time.
  @Option(names = "--no-page", hidden = true)
  boolean noPage;

  @CommandLine.ArgGroup(exclusive = false, heading = "%nOn a cluster:%n")
  @Nullable ClusterOptions cluster;

  @Override
  public Integer call() throws IOException {
    RunOptions options =
        given.options().retryFailed(retryFailed).crossCheck(crossCheck).page(!noPage);
    Optional.ofNullable(cluster).map(ClusterOptions::options).ifPresent(options::slurm);
    // Analyses and figures use Java's common pool, whose caller works too.
    System.getProperties()
        .putIfAbsent(
            "java.util.concurrent.ForkJoinPool.common.parallelism", String.valueOf(given.jobs - 1));
    Study study = Study.read(given.study, options);
    if (given.jobs > 1 && !noPage) {
      preloadLibraries();
    }
    // What may be a slip in the file is worth knowing before the wait.
    List<String> told = study.cautions();
    study.warnings().forEach(warning -> err().println("Warning: " + warning));
    StudyResults results;
    try (ProgressDisplay progress = new ProgressDisplay(err(), verbose)) {
      results = study.run(options.progress(progress));
    }
    if (verbose) {
      results.findings().forEach(finding -> out().println("- " + finding));
      results.warnings().forEach(warning -> out().println("Warning: " + warning));
    }
    // Two more lines follow, and the launcher may have printed one.
    results
        .summary(
            (results.table("design-check").or(() -> results.table("sweep-design-check")).isPresent()
                    ? DESIGN_CONSOLE_LINES
                    : CONSOLE_LINES)
                - 3,
            verbose ? results.warnings() : told)
        .forEach(out()::println);
    if (results.runs() > 0) {
      out()
          .println(
              String.format(
                  Locale.ROOT,
                  "Runs: %,d, of which %,d new.",
                  results.runs(),
                  Math.min(results.runs(), results.newRuns())));
    }
    out()
        .println(
            noPage ? "Tables: " + results.report().getParent() : "Report: " + results.report());
    return results.failedRuns() > 0 ? Main.INCOMPLETE : Main.DONE;
  }

  /**
   * Opening the store and looking up runs leave a core idle. A failure here shows again in the
   * report.
   */
  private static void preloadLibraries() {
    if (PRELOADED.getAndSet(true)) {
      return;
    }
    Thread loader =
        new Thread(
            () -> {
              Uncheck.run(Report::preload);
              SurrogateFile.preload();
            });
    loader.setUncaughtExceptionHandler((thread, failure) -> {});
    loader.setDaemon(true);
    loader.start();
  }
}
