package org.isoquake.study.task;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.isoquake.analysis.montecarlo.MonteCarlo;
import org.isoquake.analysis.montecarlo.Simulated;
import org.isoquake.analysis.surface.SurfaceResult;
import org.isoquake.report.chapter.MonteCarloChapter;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;

/** {@code analyses: monte_carlo}. */
final class MonteCarloTask implements Task {
  private final Setup setup;
  private final MonteCarlo method;
  private final List<Request> plan;

  MonteCarloTask(Section options, Setup setup) {
    this.setup = setup;
    Tasks.requireVariables(options.entry(), setup);
    Tasks.requireLevels(options.entry(), setup);
    Entry samples = options.required("samples");
    method = new MonteCarlo(setup.space(), samples.integer(2, (int) Tasks.MOST_RUNS), setup.seed());
    Tasks.requireFewEnough(
        samples, (long) method.samples() * setup.levels().size() * setup.suite().size());
    plan = List.of(new Request(Variant.OWN, method.stripes(setup.levels(), setup.suite().size())));
  }

  @Override
  public String name() {
    return "the Monte Carlo sample";
  }

  @Override
  public List<Request> plan() {
    return plan;
  }

  @Override
  public Product run(Session session) {
    List<Simulated> results =
        method.run(session.model(Variant.OWN), setup.levels(), setup.suite().size());
    return new Product(
        new MonteCarloChapter(
                results, setup.limits(), session.earlier(SurfaceResult.class), setup.vocabulary())
            .of(method.samples()),
        results);
  }
}
