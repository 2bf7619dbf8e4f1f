package org.isoquake.study.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.analysis.optimum.DesignValue;
import org.isoquake.analysis.optimum.Optimum;
import org.isoquake.probability.Point;
import org.isoquake.report.chapter.OptimumTable;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;
import org.isoquake.text.Words;

/** {@code analyses: optimum}: what the searches for a design have in common. */
abstract class OptimumTask implements Task {
  private static final String PROBABILITY = "mean_failure_probability";

  final Setup setup;

  OptimumTask(Section options, Setup setup) {
    this.setup = setup;
    if (setup.design().isEmpty() && setup.file().root().complete()) {
      options
          .entry()
          .problem(
              "'optimum' needs values to choose. Add 'design: {NAME: {between: [..., ...]}}', and"
                  + " use NAME in the model.");
    }
    for (DesignValue value : setup.design()) {
      if (!setup.file().uses(value.name()) && setup.sound()) {
        options
            .entry()
            .problem(
                "The model does not use the design value "
                    + value.name()
                    + ". Use it, or remove it.");
      } else if (OptimumTable.OWN_ROWS.contains(value.name())) {
        options
            .entry()
            .problem(
                "The name '"
                    + value.name()
                    + "' is kept for a row of optimum.csv. Rename that design value.");
      }
    }
  }

  static Task read(Section options, Setup setup) {
    Entry objective = options.required("minimise");
    return Words.resembles(objective.text(), PROBABILITY)
        ? new RobustDesignTask(options, setup, objective.choice(List.of(PROBABILITY)).isPresent())
        : new TradeOffTask(options, setup, objective);
  }

  @Override
  public String name() {
    return "the design range";
  }

  /** The median model at every corner of the design ranges. */
  @Override
  public List<Point> points() {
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

  @Override
  public boolean choosesDesign() {
    return true;
  }

  /** Gives the study's other analyses the design that was found, and says what it is. */
  OptimumTable adopt(Optimum optimum) {
    setup.file().choose(optimum.design());
    boolean contested = points().stream().map(this::lacksInerter).distinct().count() > 1;
    return new OptimumTable(
        optimum,
        Optional.of(lacksInerter(setup.space().median())).filter(plain -> contested),
        setup.vocabulary());
  }

  private boolean lacksInerter(Point point) {
    return setup.building(Variant.OWN, point) instanceof ShearBuilding shear
        && shear.ties().stream().allMatch(tie -> tie.inertance() == 0);
  }
}
