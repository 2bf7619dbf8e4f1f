package org.isoquake.workflow.calibration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.calibration.fit.Calibration;
import org.isoquake.calibration.fit.Calibration.Verdict;
import org.isoquake.calibration.fit.Coefficient;
import org.isoquake.calibration.fit.Effect;
import org.isoquake.calibration.fit.FittedValue;
import org.isoquake.law.Cycle;
import org.isoquake.probability.Statistics;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** The report of a fit. */
record CalibrationChapter(Calibration calibration, MeasuredTests tests, Units units) {
  /** The figure of the extrapolation goes to this multiple of the tested displacement. */
  private static final double BEYOND = 2;

  private static final double PERIOD = 3;
  private static final int STEPS = 400;

  Chapter write(List<String> warnings, String yaml) {
    Chapter chapter = new Chapter("The calibrated bearing");
    List<Effect> included =
        calibration.effects().entrySet().stream()
            .filter(entry -> entry.getValue().included())
            .map(Map.Entry::getKey)
            .toList();
    chapter.finding(
        "A bearing of the type %s was fitted%s. The tests reach %s%s.",
        Words.hyphenated(calibration.request().type()),
        included.isEmpty() ? "" : ", with " + CalibrationWarnings.described(included),
        units.display("", Dimension.LENGTH).write(calibration.reach()),
        calibration.speed() > 0
            ? " and " + units.display("", Dimension.VELOCITY).write(calibration.speed(), 2)
            : "");
    warnings.forEach(warning -> chapter.warning("%s", warning));
    new ComparisonSection(calibration.comparisons(), units).addTo(chapter, "calibration");
    parameters(chapter);
    effects(chapter);
    extrapolation(chapter);
    tests.notes().forEach(note -> chapter.paragraph("%s", note));
    return chapter.paragraph("This is the bearing as it was written for a study.").listing(yaml);
  }

  /** The table of the parameters, for the console. */
  List<String> parameterLines() {
    return Words.aligned(
            Stream.concat(
                    Stream.of(List.of("Key", "Value", "95% interval", "Determined")),
                    coefficients().map(this::cells))
                .toList())
        .stream()
        .map(line -> "  " + line)
        .toList();
  }

  private Stream<Coefficient> coefficients() {
    return Stream.concat(
            calibration.values().values().keySet().stream(),
            calibration.estimates().keySet().stream())
        .distinct()
        .sorted();
  }

  private List<String> cells(Coefficient coefficient) {
    Display display = CalibratedYaml.display(coefficient, units);
    FittedValue estimate = calibration.estimates().get(coefficient);
    return List.of(
        coefficient.key(),
        display.write(calibration.values().of(coefficient), 4),
        estimate == null ? "" : CalibratedYaml.written(estimate.interval(), display),
        estimate == null
            ? "not fitted"
            : estimate.determined()
                ? "yes"
                : estimate.atLimit() ? "no, at the end of its range" : "no");
  }

  private void parameters(Chapter chapter) {
    Table file =
        chapter.file("calibration-parameters", "parameter unit value lower upper determined");
    Table shown =
        chapter.show(
            "calibration-parameters",
            "The parameters of one bearing.",
            "Key | Value | 95% confidence interval | Determined by the tests");
    coefficients()
        .forEach(
            coefficient -> {
              Optional<FittedValue> estimate =
                  Optional.ofNullable(calibration.estimates().get(coefficient));
              file.add(
                  coefficient.key(),
                  coefficient.dimension().siUnit(),
                  calibration.values().of(coefficient),
                  Table.cells(estimate.map(FittedValue::interval)),
                  estimate.map(value -> value.determined() ? "yes" : "no").orElse("not fitted"));
              shown.add(cells(coefficient));
            });
    chapter.paragraph(
        "The intervals allow for errors that persist from sample to sample. They do not cover the"
            + " variation between bearings, or a delay between the instruments, or errors in the"
            + " scale of the instruments. A value counts as determined if the ends of its interval"
            + " differ by less than a factor of %s.",
        Words.number(FittedValue.WIDEST));
  }

  private void effects(Chapter chapter) {
    Table table =
        chapter.show("", "The effects that were considered.", "Effect | In the law | Reason");
    calibration
        .effects()
        .forEach(
            (effect, verdict) ->
                table.add(
                    Words.capitalised(effect.description()),
                    verdict.included() ? "yes" : "no",
                    reason(verdict)));
  }

  private static String reason(Verdict verdict) {
    return switch (verdict) {
      case REQUIRED -> "The options ask for it.";
      case SHOWN -> "It improves the fit clearly.";
      case SHOWN_BY_SHAPE -> "It improves the fit, but only through the shape of the loops.";
      case INSEPARABLE -> "The tests cannot separate it from the strength.";
      case NOT_SHOWN -> "It does not improve the fit clearly.";
      case EXCLUDED -> "The options exclude it, or imply it.";
      case TOO_SLOW -> "The tests are too slow to show it, or have no times.";
      case TOO_FEW_VALUES -> "A summary has too few values to show it.";
    };
  }

  private void extrapolation(Chapter chapter) {
    double reach = calibration.reach();
    double farthest = Math.min(BEYOND * reach, 0.99 * calibration.law().capacity());
    if (farthest <= reach) {
      return;
    }
    Display length = units.display("displacement", Dimension.LENGTH);
    Display force = units.display("force", Dimension.FORCE);
    Plot plot =
        new Plot("", length.axis(), force.axis())
            .vertical("Range of the tests", reach, Pen.LIMIT)
            .vertical("", -reach, Pen.LIMIT);
    List<Cycle> within = Cycle.of(calibration.springs(), reach, PERIOD, 1);
    List<Cycle> beyond = Cycle.of(calibration.springs(), farthest, PERIOD, 2);
    plot.line(
        "First loading, slowly",
        Statistics.spaced(0, farthest, STEPS + 1),
        Cycle.firstLoading(calibration.springs(), farthest, STEPS),
        Pen.GREY.broken());
    plot.line(
        length.write(reach), within.get(0).displacement(), within.get(0).force(), Pen.series(0));
    beyond.forEach(
        cycle ->
            plot.line(
                length.write(farthest), cycle.displacement(), cycle.force(), Pen.series(1).thin()));
    chapter
        .figure(
            "calibration-extrapolation",
            "The law within the range of its tests and beyond it, in cycles with a period of 3 s.",
            List.of(plot))
        .paragraph(
            "The first peak of the force is %s at %s, and %s at %s. The second value is an"
                + " extrapolation, and a study warns of every run that goes beyond the tests.",
            force.write(within.get(0).force()[0]),
            length.write(reach),
            force.write(beyond.get(0).force()[0]),
            length.write(farthest));
  }
}
