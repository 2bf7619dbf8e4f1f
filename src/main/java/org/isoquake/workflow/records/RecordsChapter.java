package org.isoquake.workflow.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.motion.Direction;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.Provenance;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Selection;
import org.isoquake.motion.Suite;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Mode;
import org.isoquake.text.Words;

/** The suite of records and its spectra. */
public final class RecordsChapter {
  private static final double[] PERIODS = ResponseSpectrum.periods(0.03, 6, 70);
  private static final int MOST_LEVELS = 5;
  private static final int OPEN_RECORDS = 11;
  static final Display ORDINATE = Display.ACCELERATION.named("pseudo-acceleration");

  private RecordsChapter() {}

  /** The chapter, with the spectra scaled to the strongest intensity level. */
  public static Chapter of(
      SeismicInput input,
      List<Mode> modes,
      Display measure,
      Function<IntensityLevel, String> levelNames) {
    Chapter chapter =
        input.suite().common()
            ? ofSuite(input, modes, measure, levelNames, true)
            : byLevel(input, modes, measure, levelNames);
    ReturnPeriods.addTo(chapter, input, measure);
    return chapter;
  }

  private static Chapter byLevel(
      SeismicInput input,
      List<Mode> modes,
      Display measure,
      Function<IntensityLevel, String> levelNames) {
    Chapter chapter =
        new Chapter("Ground motions")
            .paragraph(
                "Each intensity level has its own suite of %s. Each record is scaled as a whole so"
                    + " that its %s equals its level.",
                input.recordCount(), measure.label());
    ConditionalSection.addTo(chapter, input, levelNames);
    for (int l = 0; l < input.levels().size(); l++) {
      IntensityLevel level = input.levels().get(l);
      SeismicInput own =
          new SeismicInput.Records(
              input.suite(level), List.of(level), Set.of(), Optional.empty(), Optional.empty());
      chapter.addLevel(
          ofSuite(own, modes, measure, levelNames, false),
          level.name(),
          "Level " + levelNames.apply(level),
          "-" + (l + 1));
    }
    return chapter;
  }

  /** {@code common} says whether the suite is the study's only one. */
  private static Chapter ofSuite(
      SeismicInput input,
      List<Mode> modes,
      Display measure,
      Function<IntensityLevel, String> levelNames,
      boolean common) {
    Suite suite = input.suite();
    double intensity = input.shownLevel().intensity();
    int count = suite.size();
    boolean asGiven = intensity == suite.asGiven();
    Provenance origin = suite.provenance();

    Chapter chapter = introduction(input, measure, common);
    origin
        .selection()
        .ifPresent(
            selection -> SelectionSection.addTo(chapter, selection, suite, onlyAsGiven(input)));
    if (origin.synthetic() > 0) {
      chapter.warning(
          "%s motions are synthetic. They have less record-to-record variability than real records,"
              + " and no velocity pulses. Use real records for a design.",
          origin.synthetic() == count ? "The" : origin.synthetic() + " of the");
    }
    Plot plot =
        new Plot(
            "",
            Axis.of("Period (s)").logarithmic().between(PERIODS[0], PERIODS[PERIODS.length - 1]),
            ORDINATE.axis().fromZero());
    chapter.figure(
        "spectra",
        String.format(
            "Response spectra at 5%% damping%s, %s.",
            suite
                .componentName()
                .map(name -> " (" + name + " of each pair)")
                .or(
                    () ->
                        origin
                            .selection()
                            .filter(Selection::inPairs)
                            .map(
                                pairs ->
                                    " (each component on its own, whereas the selection fitted the "
                                        + pairs.component().label()
                                        + " of each pair)"))
                .orElse(""),
            asGiven
                ? "with each record's own scale factor"
                : "scaled to " + measure.label() + " " + measure.write(intensity)),
        List.of(plot));
    Table records =
        chapter.file(
            "records",
            "record samples time_step pga intensity file_x scale_x file_y scale_y file_z scale_z");
    Table ordinates = chapter.file("spectra", "record period pseudo_acceleration");
    showRecords(chapter, input, measure, levelNames);
    List<double[]> spectra =
        suite.recordings().parallelStream()
            .map(
                recording ->
                    ResponseSpectrum.of(
                        recording, suite.component(), PERIODS, ResponseSpectrum.USUAL_DAMPING))
            .toList();
    double[] sum = new double[PERIODS.length];
    for (int r = 0; r < count; r++) {
      String name = suite.recordings().get(r).name();
      GroundMotion motion = suite.recordings().get(r).first();
      records.add(
          name,
          motion.size(),
          motion.timeStep(),
          motion.peak(),
          suite.intensity(r),
          fileCells(origin.filesOf(r)));

      for (int p = 0; p < PERIODS.length; p++) {
        ordinates.add(name, PERIODS[p], spectra.get(r)[p]);
      }
      double[] scaled = MathArrays.scale(suite.scale(r, intensity), spectra.get(r));
      sum = MathArrays.ebeAdd(sum, scaled);
      plot.line("Records", PERIODS, scaled, Pen.FAINT);
    }
    plot.line(
        origin.selection().isPresent() && origin.synthetic() > 0
            ? "Mean, with the synthetic motions"
            : "Mean",
        PERIODS,
        MathArrays.scale(1.0 / count, sum),
        Pen.series(0));
    origin
        .target()
        .ifPresent(
            target -> {
              OptionalDouble unscaled = suite.measure().of(target);
              if (asGiven) {
                drawTarget(plot, target, 1);
              } else if (unscaled.isPresent()) {
                drawTarget(plot, target, intensity / unscaled.getAsDouble());
              }
            });
    modes.stream()
        .limit(1)
        .forEach(mode -> plot.vertical("Fundamental period", mode.period(), Pen.LIMIT));
    return chapter;
  }

  private static boolean onlyAsGiven(SeismicInput input) {
    return input.levels().size() == 1
        && input.levels().get(0).intensity() == input.suite().asGiven();
  }

  private static void showRecords(
      Chapter chapter,
      SeismicInput input,
      Display measure,
      Function<IntensityLevel, String> levelNames) {
    Suite suite = input.suite();
    List<IntensityLevel> sorted =
        input.levels().stream()
            .sorted(Comparator.comparingDouble(IntensityLevel::intensity))
            .toList();
    List<IntensityLevel> levels =
        sorted.size() <= MOST_LEVELS
            ? input.levels()
            : List.of(sorted.get(0), sorted.get(sorted.size() - 1));
    boolean paired = suite.recordings().get(0).components().size() > 1;
    boolean byPga = suite.measure() instanceof IntensityMeasure.Pga && !paired;
    Table table =
        chapter.show(
            "records",
            "The records before scaling"
                + (levels.isEmpty()
                    ? "."
                    : ", and their scale factors at "
                        + (levels.size() < sorted.size() ? "the lowest and the highest" : "each")
                        + " intensity level."),
            "Record | Duration (s) | Time step (s)",
            List.of(paired ? "PGA along x (g)" : "PGA (g)"),
            byPga ? List.of() : List.of(measure.heading()),
            levels.stream().map(level -> "Scale factor, " + levelNames.apply(level)).toList());
    for (int r = 0; r < suite.size(); r++) {
      int record = r;
      GroundMotion motion = suite.recordings().get(r).first();
      table.add(
          suite.recordings().get(r).name(),
          motion.duration(),
          motion.timeStep(),
          ORDINATE.of(motion.peak()),
          byPga ? List.of() : List.of(measure.of(suite.intensity(r))),
          levels.stream().map(level -> suite.scale(record, level.intensity())).toList());
    }
    if (suite.size() > OPEN_RECORDS) {
      chapter.folded();
    }
    Table components =
        chapter.show(
            "records",
            "Factors on the separate components. Their ratios apply at every intensity level.",
            "Record | Component | File | Factor");
    for (int r = 0; r < suite.size(); r++) {
      List<Provenance.ComponentFile> files = suite.provenance().filesOf(r);
      if (files.stream().map(Provenance.ComponentFile::scale).distinct().count() > 1) {
        for (Provenance.ComponentFile file : files) {
          components.add(r + 1, file.direction().letter(), file.path(), file.scale());
        }
      }
    }
  }

  /** The legend gives any factor, so that a scaled curve does not pass for the target itself. */
  private static void drawTarget(Plot plot, TargetSpectrum target, double factor) {
    String shown = Words.number(factor);
    plot.curve(
        target.name() + (shown.equals("1") ? "" : ", scaled by " + shown),
        PERIODS,
        period -> factor * target.at(period),
        Pen.BLACK.broken());
  }

  /** The file and the scale factor of x, y and z; both are empty where there is no such file. */
  private static List<Object> fileCells(List<Provenance.ComponentFile> files) {
    List<Object> cells = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      cells.addAll(
          files.stream()
              .filter(file -> file.direction() == direction)
              .map(file -> List.<Object>of(file.path(), file.scale()))
              .findFirst()
              .orElse(List.of("", Double.NaN)));
    }
    return cells;
  }

  private static Chapter introduction(SeismicInput input, Display measure, boolean common) {
    Suite suite = input.suite();
    Provenance origin = suite.provenance();
    int count = suite.size();
    Optional<String> matched =
        origin.target().filter(target -> origin.selection().isEmpty()).map(TargetSpectrum::name);
    Chapter chapter =
        new Chapter("Ground motions")
            .paragraph(
                "The suite has %s.%s%s%s%s",
                Words.count(count, "record"),
                origin.preparation().isEmpty()
                    ? ""
                    : " Each recorded motion was " + origin.preparation() + ".",
                matched
                    .filter(name -> origin.synthetic() > 0)
                    .map(name -> " The synthetic motions match a target spectrum (" + name + ").")
                    .orElse(""),
                Double.isNaN(suite.asGiven())
                    ? ""
                    : (onlyAsGiven(input)
                            ? " Each record has"
                            : " When the records are run as given, each has")
                        + " its own scale factor"
                        + (origin.selection().isPresent() ? ", from the selection." : ".")
                        + " The geometric mean of their "
                        + measure.label()
                        + " is then "
                        + measure.write(suite.asGiven())
                        + ".",
                onlyAsGiven(input) || !common
                    ? ""
                    : " At any "
                        + (Double.isNaN(suite.asGiven()) ? "" : "other ")
                        + "intensity level, each record is scaled as a whole so that its "
                        + measure.label()
                        + " equals that level.");
    return chapter;
  }
}
