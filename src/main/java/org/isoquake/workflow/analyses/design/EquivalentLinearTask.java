package org.isoquake.workflow.analyses.design;

import static org.isoquake.input.Values.number;
import static org.isoquake.input.Values.quantity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.design.DesignRules;
import org.isoquake.design.EquivalentLinear;
import org.isoquake.design.PreliminaryDesign;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.structure.IsolationLayer;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.records.DesignSpectrumReader;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/**
 * The preliminary design of the isolation layer from a spectrum, for each set of bearing
 * properties.
 */
public final class EquivalentLinearTask implements Task {
  private static final Keys OF_PLAN = new Keys();
  private static final Key<Double> LENGTH_X =
      OF_PLAN.required(
          "x", quantity("m", Bound.POSITIVE.usually(2, 1000)), "The length of the plan along x");
  private static final Key<Double> LENGTH_Y =
      OF_PLAN.required(
          "y", quantity("m", Bound.POSITIVE.usually(2, 1000)), "The length of the plan along y");

  private static final Keys KEYS = new Keys(DesignSpectrumReader.KEYS, DesignCheckTask.ECCENTRIC);
  private static final Key<Section> PLAN =
      KEYS.optional(
          "plan",
          OF_PLAN.type(),
          "The plan of a shear model or a plane frame, from which the displacement with torsion is"
              + " estimated");
  private static final Key<Double> LEAST_TORSION =
      KEYS.optional(
          "min_torsion_factor",
          number(Bound.between(1, 3)),
          "1",
          "The smallest allowed ratio of the displacement with torsion to the displacement without"
              + " it");
  private static final Key<Double> RESTORING =
      KEYS.optional(
          "restoring_force",
          number(Bound.between(0, 0.2)),
          "2.5 %",
          "The required increase of the force from half the displacement to the whole, as a"
              + " fraction of the weight");

  public static final Method METHOD =
      new Method(
          "equivalent_linear",
          "The preliminary design of the isolation layer from a spectrum, by the equivalent-linear"
              + " method",
          KEYS,
          EquivalentLinearTask::new,
          true);

  private final Setup setup;
  private final Entry entry;
  private final Optional<DesignRules> rules;

  private EquivalentLinearTask(Section options, Setup setup) {
    this.setup = setup;
    entry = options.entry();
    new Preconditions(options, setup)
        .that(
            !setup.modelFails(model -> !model.writtenByUser()),
            "a shear model or a frame, because isoquake does not know the bearings of a script."
                + " Remove this analysis.")
        .that(
            !setup.modelFails(model -> model.at(setup.space().median()).isolated()),
            "an isolation layer. Add one to the model's 'levels', or remove this analysis.");
    List<Double> plan =
        options
            .find(PLAN)
            .map(lengths -> List.of(lengths.get(LENGTH_X), lengths.get(LENGTH_Y)))
            .orElse(List.of());
    if (!plan.isEmpty() && setup.modelFails(model -> model.components() == 1)) {
      options.entry(PLAN).problem("A three-dimensional frame has its own plan. Remove 'plan'.");
    }
    double eccentricity =
        options
            .find(DesignCheckTask.ECCENTRICITY)
            .orElseGet(
                () ->
                    DesignCheckTask.eccentricityIn(setup)
                        .orElseGet(() -> options.get(DesignCheckTask.ECCENTRICITY)));
    double leastTorsion = options.get(LEAST_TORSION);
    double restoring = options.get(RESTORING);
    rules =
        DesignSpectrumReader.read(options)
            .map(
                spectrum -> new DesignRules(spectrum, eccentricity, plan, leastTorsion, restoring));
  }

  /** The spectrum and the rules of a sound study. */
  public DesignRules options() {
    return rules.orElseThrow();
  }

  @Override
  public Chapter run(Session session) {
    IsolationLayer nominal = session.earlier(IsolationLayer.class).orElseThrow();
    Map<Variant, IsolationLayer> layers = new LinkedHashMap<>();
    Map<Variant, PreliminaryDesign> designs = new LinkedHashMap<>();
    List<String> failures = new ArrayList<>();
    setup
        .propertySets()
        .forEach(
            (variant, factors) -> {
              IsolationLayer layer = nominal.times(factors);
              layers.put(variant, layer);
              EquivalentLinear outcome = EquivalentLinear.solve(layer, options().spectrum());
              if (outcome instanceof EquivalentLinear.Solved solved) {
                designs.put(variant, options().apply(layer, solved.properties()));
              } else {
                failures.add(explain(variant, layer, (EquivalentLinear.Unsolved) outcome));
              }
            });
    // Time histories can still show how the design fails, so a study that has them goes on.
    if (!failures.isEmpty() && !setup.seismicInput().byRecords()) {
      throw entry.failure("%s", String.join(" ", failures));
    }
    Chapter chapter = new EquivalentLinearChapter(setup, options(), layers, designs).write(session);
    failures.forEach(failure -> chapter.alarm("%s", failure));
    return chapter;
  }

  private String explain(Variant variant, IsolationLayer layer, EquivalentLinear.Unsolved nearest) {
    Display length = setup.vocabulary().units().display("", Dimension.LENGTH);
    String start =
        "The equivalent-linear iteration does not converge with the "
            + EquivalentLinearChapter.describe(variant)
            + " properties, because ";
    if (nearest.feasibleFraction() == 0) {
      return start
          + "the bearings have no lateral stiffness under their gravity load. Use larger bearings.";
    }
    return start
        + "the spectrum demands more displacement than "
        + (layer.rangeOfLaws() < EquivalentLinear.FARTHEST
            ? "the bearings allow (" + length.write(layer.rangeOfLaws()) + ")"
            : length.write(EquivalentLinear.FARTHEST))
        + ". These bearings can take at most "
        + Words.percent(Math.floor(1000 * nearest.feasibleFraction()) / 1000)
        + " of this spectrum, at a displacement of "
        + length.write(nearest.displacement())
        + ". Give them more displacement capacity or more damping.";
  }
}
