package org.isoquake.workflow.analyses.montecarlo;

import static org.isoquake.input.Values.whole;

import java.util.List;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.montecarlo.MonteCarlo;
import org.isoquake.analysis.montecarlo.Simulated;
import org.isoquake.analysis.surface.SurfaceResult;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.report.Chapter;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** A Latin-hypercube sample, on every record at every level. */
public final class MonteCarloTask implements Task {
  private static final Keys KEYS = new Keys();
  private static final Key<Integer> SAMPLES =
      KEYS.required(
          "samples", whole(2, Preconditions.MOST_RUNS), "The number of buildings that are sampled");

  public static final Method METHOD =
      new Method(
          "monte_carlo",
          "Monte Carlo simulation with a Latin hypercube sample",
          KEYS,
          MonteCarloTask::new);

  private final Setup setup;
  private final MonteCarlo method;
  private final List<Request> plan;

  private MonteCarloTask(Section options, Setup setup) {
    this.setup = setup;
    method = new MonteCarlo(setup.space(), options.get(SAMPLES), setup.seed());
    new Preconditions(options, setup)
        .variables()
        .levels()
        .runs((long) method.samples() * setup.levels().size() * setup.suite().most());
    double stripes = (double) method.samples() * setup.levels().size();
    double values = stripes * setup.suite().most() * setup.responses(Variant.OWN).size();
    options
        .entry(SAMPLES)
        .requireRoom(
            16 * values + 40 * stripes + (100 + 24.0 * setup.space().size()) * method.samples(),
            "this sample");
    plan =
        List.of(
            new Request(
                Variant.OWN,
                setup
                    .seismicInput()
                    .stripes(
                        setup.space().latinHypercube(method.samples(), setup.seed()),
                        setup.levels())));
  }

  @Override
  public List<Request> plan() {
    return plan;
  }

  private List<Simulated> simulate(ShakenModel model) {
    return setup.suite().common()
        ? method.run(model, setup.levels(), setup.suite().size())
        : setup.levels().stream()
            .flatMap(
                level ->
                    method
                        .run(model, List.of(level), setup.seismicInput().suite(level).size())
                        .stream())
            .toList();
  }

  @Override
  public Chapter run(Session session) {
    Alternatives<List<Simulated>> samples =
        session.analyse(asked -> simulate(asked.model(Variant.OWN)));
    session.keep(samples.best());
    Chapter chapter =
        new MonteCarloChapter(
                setup,
                setup.vocabulary(),
                Alternatives.split(samples),
                session.earlier(SurfaceResult.class),
                new Chapter("Monte Carlo simulation"))
            .write(method.samples());
    if (setup.seismicInput().byRecords()) {
      new VarianceSection(
              setup, setup.space().latinHypercube(method.samples(), setup.seed()), samples)
          .addTo(chapter);
    }
    return session.noteWithoutIntervals(chapter, "The standard deviations and the quantiles");
  }
}
