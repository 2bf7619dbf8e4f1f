package org.isoquake.workflow.analyses.chaos;

import static org.isoquake.input.Values.whole;

import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.chaos.Chaos;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.analysis.chaos.HermiteBasis;
import org.isoquake.analysis.chaos.Largest;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.report.Chapter;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.ResponseParts;
import org.isoquake.workflow.analyses.ResponseSource;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.surrogates.FittedFunction;

/** Polynomial chaos and Sobol indices. */
public final class ChaosTask implements Task {
  private static final int MOST_TERMS = 3000;

  private static final Keys KEYS = new Keys(ResponseSource.KEYS);
  private static final Key<Integer> ORDER =
      KEYS.optional("order", whole(1, 20), "2", "The highest total order of the polynomials");
  private static final Key<Integer> SAMPLES =
      KEYS.optional(
          "samples",
          whole(2, 100_000),
          "The number of points for a sparse regression, in place of collocation");
  private static final Key<Integer> FRESH =
      KEYS.optional(
          "fresh_points",
          whole(3, 100_000),
          "The number of additional points that validate the fit");

  public static final Method METHOD =
      new Method("chaos", "Polynomial chaos expansion and Sobol indices", KEYS, ChaosTask::new);

  /** What later analyses can use. */
  public record Fitted(
      ResponseSource source, List<Expansion> expansions, List<Largest> responses) {}

  private final Setup setup;
  private final ResponseSource source;
  private final Chaos chaos;

  private ChaosTask(Section options, Setup setup) {
    this.setup = new Preconditions(options, setup).variables().setup();
    source = ResponseSource.read(options, setup);
    HermiteBasis basis = basis(options.entry(), setup, options.get(ORDER));
    int terms = basis.size();
    options
        .find(SAMPLES)
        .filter(count -> count <= terms)
        .ifPresent(
            count ->
                options
                    .entry(SAMPLES)
                    .problem(
                        "The expansion has more terms than the points can determine: %s terms and"
                            + " %s samples. Set 'samples' to about %s, or lower the order.",
                        terms, count, 2 * terms));
    options
        .entry()
        .requireRoom(
            32.0
                * terms
                * (options.find(SAMPLES).orElse(terms) + options.find(FRESH).orElse(terms)),
            "the terms at these points");
    chaos =
        new Chaos(
            basis,
            options.find(SAMPLES).orElse(0),
            options.find(FRESH).orElse(Math.max(30, terms + 20)),
            setup.seed());
  }

  /** The basis of an order in the study's variables, unless it would be too large. */
  public static HermiteBasis basis(Entry asker, Setup setup, int order) {
    double terms = HermiteBasis.sizeOf(setup.space().size(), order);
    if (terms > MOST_TERMS) {
      throw asker.failure(
          "A polynomial chaos expansion of order %s in %s variables has %s terms, but at most %s"
              + " are allowed. Lower the order, or use fewer variables.",
          order, setup.space().size(), Words.number(terms, 6), MOST_TERMS);
    }
    return new HermiteBasis(setup.space(), order);
  }

  @Override
  public List<Request> plan() {
    return source.requests(points());
  }

  @Override
  public List<Point> points() {
    return chaos.points().stream().map(setup.space()::at).toList();
  }

  @Override
  public Chapter run(Session session) {
    Alternatives<Fitted> fits = session.analyse(this::fit);
    List<Largest> responses = fits.best().responses();
    List<double[]> points = chaos.points();
    List<double[]> fresh = points.subList(points.size() - chaos.freshPoints(), points.size());
    Alternatives<List<Expansion>> expansions =
        fits.map(
            fit ->
                IntStream.range(0, responses.size())
                    .mapToObj(
                        r ->
                            fit.responses()
                                .get(r)
                                .projected(fit.expansions().get(r), setup.space(), fresh))
                    .toList());
    session.keep(expansions.best());
    session.keep(List.of(fits.best()));
    session.keep(
        responses.stream()
            .map(
                largest ->
                    source.surrogate(
                        METHOD.key(),
                        largest.response(),
                        points.subList(0, points.size() - fresh.size()),
                        false,
                        new FittedFunction.Hermite(
                            chaos.basis().order(),
                            largest.parts().stream().map(Expansion::coefficients).toList())))
            .toList());
    return source.qualify(
        new ChaosChapter(
                setup,
                setup.space(),
                setup.vocabulary(),
                response -> source.recordStd(session, response))
            .write(chaos, expansions),
        "polynomial chaos expansion");
  }

  private Fitted fit(Session session) {
    ResponseParts parts = new ResponseParts(setup);
    List<Expansion> all = chaos.run(parts.model(source, session).over(setup.space()));
    return new Fitted(source, all, parts.largest(all));
  }
}
