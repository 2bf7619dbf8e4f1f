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
          "How a response is distributed over the records");
  private static final Key<Integer> DEALT =
      KEYS.optional(
          "records_per_level",
          whole(2, 100_000),
          "Gives each of the three levels so many records of its own");

  private static final Key<SurfaceKind> KIND =
      KEYS.optional("form", choice(SurfaceKind.class), "quadratic", "What is fitted");
  private static final Key<Integer> SAMPLES =
      KEYS.optional(
          "samples",
          whole(0, 900),
          "So many more design points, evenly spread; by default none, or for Kriging nine for each"
              + " variable");

  public static final Method METHOD =
      new Method(
          "response_surface",
          "Quadratics or Krigings for the mean and the deviation over records",
          KEYS,
          SurfaceTask::new);

  private final Setup setup;
  private final DualResponseSurface method;

  private SurfaceTask(Section options, Setup setup) {
    this.setup = setup;
    Preconditions needs = new Preconditions(options, setup).records();
    List<String> variables = needs.variables(options);
    int count = setup.suite().size();
    String term = setup.suite().measure().key();
    needs.that(
        variables.size() <= MOST_VARIABLES,
        MOST_VARIABLES
            + " variables at most, since its design doubles with each. List the tornado's strongest"
            + " under 'variables'.");
    needs.that(
        !variables.contains(term),
        "the name " + term + " for the intensity's term. Rename that variable.");
    if (setup.seismicInput().byRecords()) {
      needs.that(
          setup.levels().size() >= 3,
          "at least three intensity levels, and the study has "
              + setup.levels().size()
              + ". Add levels.");
      needs.that(count > 1, "at least two records for its deviation. Add records.");
    }
    Optional<Integer> dealt = options.find(DEALT);
    dealt
        .filter(perLevel -> 3 * perLevel > count)
        .ifPresent(
            perLevel ->
                options
                    .entry(DEALT)
                    .unmet(
                        "Three levels of %s records need %s, and the study has %s. Add records, or"
                            + " ask for fewer.",
                        perLevel, 3 * perLevel, count));
    // The paper gives each level its own records, which are dealt in turn.
    IntFunction<List<Integer>> records =
        level ->
            dealt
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
        "The coefficients, the influence of each factor and the curves between the levels");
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
