package org.isoquake.campaign.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isoquake.campaign.LocalWorkers;
import org.isoquake.engine.Engine;
import org.isoquake.engine.EngineException;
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
      Engine engine = submission.manifest().engine().make(scratch);
      new LocalWorkers(submission.manifest().cores())
          .work(engine, submission.runs(task), submission.results(task)::append);
    } catch (IOException | EngineException e) {
      System.err.println(e instanceof IOException io ? TextFiles.reason(io) : e.getMessage());
      System.exit(1);
    }
  }
}
