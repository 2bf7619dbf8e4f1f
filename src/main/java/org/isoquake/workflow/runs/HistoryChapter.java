package org.isoquake.workflow.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Trial;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Statistics;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Mode;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/** One response history, with the loop of its isolation layer. */
public final class HistoryChapter {
  private HistoryChapter() {}

  /**
   * The trial whose history is shown. It is chosen before any run, so that it is not done twice.
   */
  public static Trial choose(Setup setup, List<Mode> modes) {
    Suite suite = setup.suite();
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

  /** The chapter for that run. */
  public static Chapter of(Setup setup, Run run, Outcome outcome) {
    Chapter chapter = new Chapter("A response history");
    Vocabulary words = setup.vocabulary();
    String subject =
        "The median model under "
            + run.recording().name()
            + " at "
            + words.level(setup.seismicInput().shownLevel());
    if (outcome.history().isEmpty()) {
      return chapter.paragraph(
          "%s has no history to show: %s, %s.", subject, outcome.status().label(), outcome.note());
    }
    History history = outcome.history().get();
    GroundMotion ground = run.recording().first().scaled(run.scale());
    String part = run.building().isolated() ? "Isolation layer" : "Lowest storey";
    Display displacement = words.units().display("displacement", Dimension.LENGTH);
    Axis acceleration = Display.ACCELERATION.axis();
    Axis time = Axis.of("Time (s)").between(0, history.time()[history.time().length - 1]);
    Pen pen = Pen.series(0).thin();
    List<Plot> panels = new ArrayList<>();
    panels.add(
        new Plot("Ground", time, acceleration)
            .line(
                "",
                Statistics.spaced(0, ground.duration(), ground.size()),
                ground.acceleration(),
                Pen.BLACK.thin()));
    panels.add(
        new Plot("Roof", time, acceleration)
            .line("", history.time(), history.roofAcceleration(), pen));
    panels.add(
        new Plot(part, time, displacement.axis())
            .line("", history.time(), history.displacement(), pen));
    if (history.force().length > 0) {
      panels.add(
          new Plot(
                  part + ", loop",
                  displacement.axis(),
                  words.units().display("shear", Dimension.FORCE).axis())
              .line("", history.displacement(), history.force(), pen));
    }
    String along = run.recording().components().size() > 1 ? ", along x" : "";
    return chapter
        .paragraph(
            "%s. Of the suite, this record has the largest spectral ordinate at the first period.",
            subject)
        .figure(
            "history",
            subject
                + along
                + ". The roof's acceleration is absolute, and the shear includes any dashpot's.",
            panels);
  }
}
