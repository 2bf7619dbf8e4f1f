package org.isoquake.study.task;

import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.analysis.optimum.DesignValue;
import org.isoquake.analysis.optimum.Optimum;
import org.isoquake.probability.Point;
import org.isoquake.report.chapter.OptimumTable;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.text.Words;

/** {@code analyses: optimum}. */
final class OptimumTask {
  private static final String PROBABILITY = "mean_failure_probability";

  private OptimumTask() {}

  static Task read(Section options, Setup setup) {
    if (setup.design().isEmpty() && setup.file().root().complete()) {
      options
          .entry()
          .problem(
              "'optimum' needs values to choose. Add 'design: {NAME: {between: [..., ...]}}', and"
                  + " use NAME in the model.");
    }
    setup.design().stream()
        .map(DesignValue::name)
        .filter(name -> !setup.file().uses(name) && setup.sound())
        .forEach(
            name ->
                options
                    .entry()
                    .problem(
                        "The model does not use the design value "
                            + name
                            + ". Use it, or remove it."));
    setup.design().stream()
        .map(DesignValue::name)
        .filter(OptimumTable.OWN_ROWS::contains)
        .forEach(
            name ->
                options
                    .entry()
                    .problem(
                        "The name '"
                            + name
                            + "' is kept for a row of optimum.csv. Rename that design value."));
    Entry objective = options.required("minimise");
    String name = objective.text();
    return name.equals(PROBABILITY) || Words.resembles(name, PROBABILITY)
        ? new RobustDesignTask(options, setup, objective.choice(List.of(PROBABILITY)).isPresent())
        : new TradeOffTask(options, setup, objective);
  }

  /** The median model at every corner of the design ranges. */
  static List<Point> corners(Setup setup) {
    int size = setup.design().size();
    return IntStream.range(0, 1 << size)
        .mapToObj(
            corner ->
                DesignValue.at(
                    setup.design(),
                    IntStream.range(0, size).mapToDouble(i -> (corner >> i) & 1).toArray()))
        .map(setup.space().median()::and)
        .toList();
  }

  /** Gives the study's other analyses the design that was found, and says what it is. */
  static OptimumTable adopt(Setup setup, Optimum optimum) {
    setup.file().choose(optimum.design());
    return new OptimumTable(
        optimum,
        setup.median().orElseThrow() instanceof ShearBuilding shear
            ? shear.tunedMasses()
            : List.of(),
        setup.vocabulary());
  }
}
