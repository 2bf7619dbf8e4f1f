package org.isoquake.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isoquake.testing.Samples;

/** Reading 1,000 records and computing their spectra, beside the time to read their bytes. */
final class RecordsBenchmark {
  private RecordsBenchmark() {}

  static void run(Workbench bench) throws Exception {
    Path folder = Files.createDirectories(bench.folder().resolve("records"));
    List<String> texts =
        IntStream.range(0, 20)
            .mapToObj(seed -> Samples.at2(Samples.motion(seed, 8000, 0.005)))
            .toList();
    for (int i = 0; i < 1000; i++) {
      Files.writeString(folder.resolve(i + ".AT2"), texts.get(i % texts.size()));
    }
    double ours =
        bench.isoquake("records", "spectrum", folder.toString(), "--out", bench.path("spectra"));
    double peer =
        bench.time(
            List.of(
                "sh",
                "-c",
                "cat records/*.AT2 | awk '{ for (i = 1; i <= NF; i++) sum += $i } END { print sum"
                    + " }'"),
            Map.of());
    Workbench.say("1,000 records of 8,000 samples, 100 periods, table and figure: %.1f s", ours);
    Workbench.say("awk, only adding up their numbers: %.1f s; ratio %.2f", peer, ours / peer);
  }
}
