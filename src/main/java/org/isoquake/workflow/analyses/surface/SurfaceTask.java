package org.isoquake.workflow.analyses.surface;

import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.whole;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.surface.DesignPoint;
import org.isoquake.analysis.surface.DualResponseSurface;
import org.isoquake.analysis.surface.Form;
import org.isoquake.analysis.surface.Surface;
import org.isoquake.analysis.surface.SurfaceKind;
import org.isoquake.analysis.surface.SurfaceResult;
import org.isoquake.engine.CollapseCause;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.report.Chapter;
import org.isoquake.response.Response;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.surrogates.FittedFunction;
import org.isoquake.workflow.surrogates.Surrogate;

/** The dual response surface. */
public final class SurfaceTask implements Task {
  private static final int MOST_VARIABLES = 10;

  private static final Keys KEYS = new Keys(Preconditions.SOME_VARIABLES);
  private static final Key<Form> FORM =
      KEYS.optional(
          "response_distribution",
          choice(Form.class),
          "lognormal",
          "The distribution of a response over the records");
  private static final Key<Integer> RECORDS_PER_LEVEL =
      KEYS.optional(
          "records_per_level",
          whole(2, 100_000),
          "The number of separate records for each of the three intensity levels of the design");

  private static final Key<SurfaceKind> KIND =
      KEYS.optional(
          "form", choice(SurfaceKind.class), "quadratic", "The type of surface that is fitted");
  private static final Key<Integer> SAMPLES =
      KEYS.optional(
          "samples",
          whole(0, 900),
          "The number of additional space-filling design points; by default none, or nine for each"
              + " variable with Kriging");

  public static final Method METHOD =
      new Method(
          "response_surface",
          "Quadratic or Kriging response surfaces for the mean and the standard deviation over the"
              + " records",
          KEYS,
          SurfaceTask::new);

  private final Setup setup;
  private final DualResponseSurface method;

  private SurfaceTask(Section options, Setup setup) {
    this.setup = setup;
    Preconditions needs = new Preconditions(options, setup).records().commonSuite();
    List<String> variables = needs.variables(options);
    int count = setup.suite().most();
    String term = setup.suite().measure().key();
    needs.that(
        variables.size() <= MOST_VARIABLES,
        MOST_VARIABLES
            + " variables at most, because the number of design points doubles with each variable."
            + " List the most influential ones, as a tornado analysis ranks them, under"
            + " 'variables'.");
    needs.that(
        !variables.contains(term),
        "the name " + term + " for the intensity's term. Rename that variable.");
    if (setup.seismicInput().byRecords()) {
      needs.that(
          setup.levels().size() >= 3,
          "at least three intensity levels, but the study has "
              + setup.levels().size()
              + ". Add intensity levels.");
      needs.that(count > 1, "at least two records to estimate a standard deviation. Add records.");
    }
    Optional<Integer> separate = options.find(RECORDS_PER_LEVEL);
    separate
        .filter(perLevel -> 3 * perLevel > count)
        .ifPresent(
            perLevel ->
                options
                    .entry(RECORDS_PER_LEVEL)
                    .unmet(
                        "Three intensity levels with %s records each need %s records, but the study"
                            + " has %s. Add records, or lower 'records_per_level'.",
                        perLevel, 3 * perLevel, count));
    // The paper gives each level its own records, which are dealt in turn.
    IntFunction<List<Integer>> records =
        level ->
            separate
                .map(perLevel -> IntStream.range(0, perLevel).mapToObj(i -> 3 * i + level).toList())
                .orElse(Stripe.allRecords(count));
    method =
        new DualResponseSurface(
            setup.space(),
            variables,
            options.get(FORM),
            setup.levels(),
            IntStream.range(0, 3).mapToObj(records).toList(),
            options.get(KIND),
            options
                .find(SAMPLES)
                .orElse(options.get(KIND) == SurfaceKind.KRIGING ? 9 * variables.size() : 0),
            setup.responses(Variant.OWN).stream()
                .collect(
                    Collectors.toMap(
                        Response::name,
                        response -> CollapseCause.threshold(response.kind(), setup.settings()))));
  }

  @Override
  public List<Request> plan() {
    boolean feasible = setup.levels().size() >= 3 && method.variables().size() <= MOST_VARIABLES;
    return feasible ? List.of(new Request(Variant.OWN, method.stripes())) : List.of();
  }

  @Override
  public Chapter run(Session session) {
    SurfaceResult result = method.run(session.model(Variant.OWN));
    session.keep(List.of(result));
    session.keep(result.surfaces().stream().map(this::surrogate).toList());
    boolean whole =
        result.unfitted().isEmpty()
            && result.surfaces().get(0).observations().stream()
                .allMatch(runs -> runs.missing() == 0);
    Chapter chapter =
        new SurfaceChapter(
                result,
                session.onAlternatives(other -> other.model(Variant.OWN).observe(method.stripes())),
                setup)
            .write(whole ? result : method.run(session.model(Variant.OWN).missingAsFailed()));
    return session.noteWithoutIntervals(
        chapter,
        "The coefficients, the influence of each factor and the curves between the intensity"
            + " levels");
  }

  private Surrogate surrogate(Surface surface) {
    Function<Statistic, FittedFunction> shape =
        statistic ->
            surface
                .kriging(statistic)
                .<FittedFunction>map(
                    krigingSurface ->
                        FittedFunction.Kriged.of(krigingSurface.fit(), krigingSurface.levels()))
                .orElseGet(
                    () -> new FittedFunction.Parabolic(surface.of(statistic).fit().coefficients()));
    boolean logarithmic = method.form() == Form.LOGNORMAL;
    return new Surrogate(
        METHOD.key(),
        surface.response(),
        setup.vocabulary().response(surface.response()),
        (logarithmic ? "geometric mean" : "mean") + " over the records",
        method.variables(),
        Surrogate.reachOf(method.design().stream().map(DesignPoint::scores).toList()),
        new double[] {method.intensities()[0], method.intensities()[2]},
        logarithmic,
        shape.apply(Statistic.MEAN),
        Optional.of(shape.apply(Statistic.STD)),
        surface.collapseProbit(),
        surface.ceiling());
  }
}
