package org.isoquake.campaign.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.isoquake.campaign.LocalWorkers;
import org.isoquake.campaign.RunId;
import org.isoquake.engine.Engine;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.Run;
import org.isoquake.text.TextFiles;

/** What runs on a cluster's node: one task of the array in whose folder it starts. */
final class ArrayTask {
  private ArrayTask() {}

  public static void main(String[] index) throws IOException {
    int task = Integer.parseInt(index[0]);
    Path scratch = Files.createTempDirectory("isoquake-task-");
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> org.apache.commons.io.FileUtils.deleteQuietly(scratch.toFile())));
    try {
      Submission submission = Submission.open(Path.of("").toAbsolutePath());
      Map<RunId, Run> runs = submission.runs(task);
      Engine engine =
          submission.manifest().engine().make(scratch, runs.values().iterator().next().building());
      new LocalWorkers(submission.manifest().cores())
          .work(engine, runs, submission.results(task)::append);
    } catch (IOException | EngineException e) {
      System.err.println(e instanceof IOException io ? TextFiles.reason(io) : e.getMessage());
      System.exit(1);
    }
  }
}
