package org.isoquake.workflow.analyses.optimum;

import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.whole;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isoquake.analysis.optimum.DesignValue;
import org.isoquake.analysis.optimum.Optimum;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Point;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.text.Words;
import org.isoquake.vibration.PassageFormula;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.ResponseSource;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.Trend;

/** What the searches for a design have in common. */
public abstract class OptimumTask implements Task {
  private static final String PROBABILITY = "mean_failure_probability";
  // The rows of optimum.csv that are not design values.
  private static final List<String> RESERVED_ROWS =
      List.of(
          "objective objective_error converged feasible on_bound plain_tuned_mass laplace_objective median_design_objective median_design_ratio without_device"
              .split(" ", -1));

  private static final Keys KEYS = new Keys(ResponseSource.KEYS);
  static final Key<Entry> MINIMISE =
      KEYS.required(
          "minimise", VALUE, "The objective: mean_failure_probability, or the name of a response");
  static final Key<Integer> SAMPLES =
      KEYS.optional(
          "samples",
          whole(4, 100_000),
          "For a response, the number of initial designs; for a failure probability, the sample"
              + " size, which must be at least 100");
  static final Key<List<Entry>> SUBJECT_TO =
      KEYS.optional(
          "subject_to",
          VALUE.list(),
          "The limits that act as constraints while a response is minimised; by default all");
  static final Key<Minimised> STATISTIC =
      KEYS.optional(
          "statistic",
          choice(Minimised.class),
          "peak",
          "The statistic of the response that is minimised");
  static final Key<PassageFormula> FORMULA =
      KEYS.optional(
          "first_passage",
          choice(PassageFormula.class),
          "taflanidis-beck",
          "The formula for the first-passage probability");
  static final Key<Map<String, Entry>> WEIGHTS =
      KEYS.optional(
          "weights",
          VALUE.byName(),
          "The weight of each limit in the mean failure probability, by name");

  public static final Method METHOD =
      new Method("optimum", "Optimisation of the design values", KEYS, OptimumTask::read);

  /** The statistic of a response that is minimised. */
  enum Minimised {
    PEAK,
    STD
  }

  final Setup setup;

  OptimumTask(Section options, Setup setup) {
    this.setup = setup;
    Preconditions needs =
        new Preconditions(options, setup)
            .that(
                !setup.design().isEmpty(),
                "design values to optimise. Add 'design: {NAME: {between: [..., ...]}}', and use"
                    + " NAME in the model.");
    for (DesignValue value : setup.design()) {
      if (!setup.file().uses(value.name())) {
        options
            .entry()
            .unmet(
                "The model does not use the design value %s. Use it, or remove it.", value.name());
      }
      needs.that(
          !RESERVED_ROWS.contains(value.name()),
          "the name '"
              + value.name()
              + "', which is reserved for a row of optimum.csv. Rename that design value.");
    }
  }

  private static Task read(Section options, Setup setup) {
    Entry objective = options.get(MINIMISE);
    if (!Words.resembles(objective.text(), PROBABILITY)) {
      return new TradeOffTask(options, setup);
    }
    objective.oneOf(List.of(PROBABILITY));
    return new RobustDesignTask(options, setup);
  }

  /** How the objective is shown. */
  abstract Display objective();

  /** Which buildings the objective is for. */
  abstract ResultProvenance provenance();

  /** The median model at every corner of the design ranges. */
  @Override
  public List<Point> points() {
    int size = setup.design().size();
    IntFunction<double[]> corner =
        bits -> IntStream.range(0, size).mapToDouble(i -> (bits >> i) & 1).toArray();
    return IntStream.range(0, 1 << size)
        .mapToObj(corner)
        .map(fractions -> setup.space().median().and(DesignValue.at(setup.design(), fractions)))
        .toList();
  }

  @Override
  public boolean choosesDesign() {
    return true;
  }

  /**
   * Gives the study's other analyses the design that was found, says how the search ended, and
   * gives its table.
   */
  Table adopt(Optimum optimum, Chapter chapter) {
    Point design = optimum.design();
    Vocabulary words = setup.vocabulary();
    setup.file().choose(design);
    Table table = chapter.summaryFile("optimum", "parameter value");
    design.names().forEach(name -> table.add(name, design.get(name)));
    table
        .add("objective", optimum.objective())
        .add("objective_error", optimum.error())
        .add("converged", optimum.converged() ? 1 : 0);
    table.add("feasible", optimum.feasible() ? 1 : 0).add("on_bound", optimum.onBound().size());
    Trend best = new Trend("optimum", Trend.Lines.METHODS, EvidenceRank.SAMPLED, provenance());
    best.addToComparison(
        chapter,
        objective().label() + " at the optimum",
        "",
        objective(),
        Estimate.of(optimum.objective()));
    design
        .names()
        .forEach(
            name ->
                best.addToComparison(
                    chapter, name, "", words.variable(name), Estimate.of(design.get(name))));
    boolean contested = points().stream().map(this::lacksInerter).distinct().count() > 1;
    boolean plain = contested && lacksInerter(setup.space().median());
    chapter.forSweep(
        new CaseOptimum(
            provenance(),
            design.names().stream()
                .map(
                    name ->
                        new KeyedEstimate(
                            name, "", words.variable(name), Estimate.of(design.get(name))))
                .toList(),
            objective(),
            optimum.objective(),
            optimum.converged(),
            optimum.feasible(),
            optimum.onBound().size(),
            contested ? Optional.of(plain) : Optional.empty()));
    if (contested) {
      table.add("plain_tuned_mass", plain ? 1 : 0);
      if (plain) {
        chapter.finding(
            "The optimal inertance is zero, so a tuned mass damper without an inerter is best.");
      }
    }
    if (!optimum.converged()) {
      chapter.warning(
          "The search did not converge. The reported design is only the best of those that were"
              + " tried.");
    }
    if (!optimum.feasible()) {
      chapter.warning(
          "No design that was tried meets the limits. The reported design exceeds them by the"
              + " smallest amount.");
    }
    // No inertance at all is a design of its own, and no range could go below it.
    for (String name :
        optimum.onBound().stream().filter(bounded -> !plain || design.get(bounded) != 0).toList()) {
      chapter.warning(
          "The optimum lies on a bound: %s = %s.%s",
          name,
          words.variable(name).write(design.get(name)),
          design.get(name) == 0 ? "" : " A wider range may contain a better design.");
    }
    chapter
        .paragraph("The other analyses in this report use the building with the chosen design.")
        .lead(
            Topic.DESIGN,
            EvidenceRank.SAMPLED,
            provenance(),
            "%s.%s",
            words.write(design),
            optimum.feasible() ? "" : " This design does not meet the limits.");
    return table;
  }

  private boolean lacksInerter(Point point) {
    return setup.building(Variant.OWN, point) instanceof ShearBuilding shear
        && shear.couplings().stream().allMatch(coupling -> coupling.inertance() == 0);
  }
}
