package org.isoquake.report.chapter;

import java.util.Arrays;
import java.util.stream.Stream;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.motion.GroundMotion;
import org.isoquake.probability.Statistics;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;

/** One response history, with the loop of its isolation layer. */
public final class HistoryChapter {
  private HistoryChapter() {}

  /** The chapter for a traced run; {@code level} says how strongly it was shaken. */
  public static Chapter of(Run run, Outcome outcome, String level) {
    Chapter chapter = new Chapter("A response history");
    String subject = "The median model under " + run.recording().name() + " at " + level;
    if (outcome.history().isEmpty()) {
      return chapter.paragraph(
          subject
              + " has no history to show: "
              + outcome.status().label()
              + ", "
              + outcome.note()
              + ".");
    }
    History history = outcome.history().get();
    GroundMotion ground = run.recording().first().scaled(run.scale());
    String part = run.building().isolated() ? "Isolation layer" : "Lowest storey";
    Display acceleration = Display.of("acceleration", Dimension.ACCELERATION);
    Display displacement = Display.of("displacement", Dimension.LENGTH);
    Display force = Display.of("shear", Dimension.FORCE);
    double end = history.time()[history.time().length - 1];
    Axis accelerations = acceleration.axis();
    Axis time = Axis.of("Time (s)").between(0, end);
    return chapter
        .paragraph(
            subject
                + ". Of the suite, this record has the largest spectral ordinate at the first"
                + " period.")
        .figure(
            Figure.of(
                "history",
                subject
                    + (run.recording().components().size() > 1 ? ", along x" : "")
                    + ". The roof's acceleration is absolute, and the shear includes any"
                    + " dashpot's.",
                Stream.of(
                        new Plot("Ground", time, accelerations)
                            .line(
                                "",
                                Statistics.spaced(0, ground.duration(), ground.size()),
                                acceleration.of(ground.acceleration()),
                                Pen.BLACK.thin()),
                        new Plot("Roof", time, accelerations)
                            .line(
                                "",
                                history.time(),
                                acceleration.of(history.roofAcceleration()),
                                Pen.series(0).thin()),
                        new Plot(part, time, displacement.axis())
                            .line(
                                "",
                                history.time(),
                                displacement.of(history.displacement()),
                                Pen.series(0).thin()),
                        new Plot(part + ", loop", displacement.axis(), force.axis())
                            .line(
                                "",
                                displacement.of(
                                    Arrays.copyOf(history.displacement(), history.force().length)),
                                force.of(history.force()),
                                Pen.series(0).thin()))
                    .limit(history.force().length > 0 ? 4 : 3)
                    .toList()));
  }
}
