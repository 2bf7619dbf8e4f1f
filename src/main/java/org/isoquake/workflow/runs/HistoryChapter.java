package org.isoquake.workflow.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Trial;
import org.isoquake.engine.ChannelTrace;
import org.isoquake.engine.History;
import org.isoquake.engine.ModelRecorder;
import org.isoquake.engine.Run;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Suite;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Plot;
import org.isoquake.response.Channel;
import org.isoquake.response.ChannelKind;
import org.isoquake.structure.Mode;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;

/** One run's history, in the report or on its own. */
public final class HistoryChapter {
  private static final int LOOPS_IN_A_FIGURE = 12;

  private HistoryChapter() {}

  /**
   * The trial that is likeliest to govern, by its spectral ordinate. It is traced when it is first
   * run, which often saves a repeat.
   */
  public static Trial choose(Setup setup, List<Mode> modes) {
    Suite suite = setup.seismicInput().suite(setup.seismicInput().shownLevel());
    double period = modes.isEmpty() ? 1 : modes.get(0).period();
    double[] ordinates =
        IntStream.range(0, suite.size())
            .mapToDouble(
                r ->
                    ResponseSpectrum.at(suite.recordings().get(r).first(), period)
                        * suite.scale(r, setup.seismicInput().shownLevel().intensity()))
            .toArray();
    return new Trial(
        setup.space().median(),
        ArrayUtils.indexOf(ordinates, StatUtils.max(ordinates)),
        setup.seismicInput().shownLevel().intensity());
  }

  /** Its run. */
  public static Run run(Setup setup, Trial trial) {
    Run run = setup.run(setup.median(), trial);
    return setup.seismicInput().byRecords() ? run.withTrace() : run;
  }

  /** The report's chapter on the governing run. */
  public static Chapter of(Setup setup, GoverningRun.Choice governing, Optional<History> history) {
    Chapter chapter =
        new Chapter("Time histories of the governing run")
            .paragraph("%s. %s", governing.subject(), governing.reason());
    if (history.filter(kept -> kept.time().length > 0).isEmpty()) {
      return chapter.paragraph("No time history is available for this run.");
    }
    return chapter
        .paragraph(
            "The command `isoquake history` with `--run %s` writes all the time histories of this"
                + " run as a table, and draws the hysteresis loop of each bearing.",
            governing.run().id())
        .figure(overview(setup, governing.run().run(), history.get(), governing.subject()));
  }

  /** The table and the figures of {@code isoquake history}. */
  public static Chapter inFull(Setup setup, Run run, History history, List<String> remarks) {
    Chapter chapter = new Chapter("Time histories");
    remarks.forEach(remark -> chapter.paragraph("%s", remark));
    addTable(chapter, history);
    chapter.figure(
        overview(
            setup,
            run,
            history,
            run.recording().name() + ", scaled by " + Words.number(run.scale())));
    List<Plot> loops = new HistoryPlots(run, history, setup.vocabulary().units()).bearingLoops();
    for (int from = 0; from < loops.size(); from += LOOPS_IN_A_FIGURE) {
      chapter.figure(
          "bearing-loops" + (from == 0 ? "" : "-" + (from / LOOPS_IN_A_FIGURE + 1)),
          run.building() instanceof ShearBuilding
              ? "The hysteresis loop of each group of bearings, with the shear of the whole group."
              : "The hysteresis loop of each bearing.",
          loops.subList(from, Math.min(loops.size(), from + LOOPS_IN_A_FIGURE)));
    }
    return chapter;
  }

  private static Figure overview(Setup setup, Run run, History history, String subject) {
    return Figure.of(
        "history",
        subject
            + ". Accelerations and energies are absolute, not relative to the ground. The shear"
            + " force in a hysteresis loop includes the forces of any dampers and moat wall.",
        new HistoryPlots(run, history, setup.vocabulary().units()).overview());
  }

  /**
   * The isolator displacement has no number, as its response has none. With several layers it is
   * the largest, and each layer has its own columns too.
   */
  private static void addTable(Chapter chapter, History history) {
    Map<String, double[]> columns = new LinkedHashMap<>(Map.of("time", history.time()));
    for (ChannelTrace trace : history.traces()) {
      Channel channel = trace.channel();
      boolean ofLayer = channel.kind() == ChannelKind.ISOLATOR_DISPLACEMENT;
      if (ofLayer) {
        columns.merge(
            new Channel(channel.kind(), 0, channel.component()).name(),
            trace.samples(),
            (known, next) ->
                IntStream.range(0, known.length)
                    .mapToDouble(i -> ModelRecorder.farther(known[i], next[i]))
                    .toArray());
      }
      if (!ofLayer || history.of(channel.kind(), channel.component()).size() > 1) {
        columns.put(channel.name(), trace.samples());
      }
    }
    Table table = new Table("history", List.copyOf(columns.keySet()));
    IntStream.range(0, history.time().length)
        .forEach(
            step ->
                table.add(columns.values().stream().map(samples -> samples[step] + 0.0).toList()));
    for (ChannelTrace trace : history.traces()) {
      Channel channel = trace.channel();
      Stream.of(channel, new Channel(channel.kind(), 0, channel.component()))
          .forEach(
              named ->
                  chapter.explain(
                      table, named.name(), channel.kind().siUnit(), named.description()));
    }
    chapter.save(table);
  }
}
