package org.isoquake.study.task;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.isoquake.analysis.chaos.Chaos;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.analysis.chaos.HermiteBasis;
import org.isoquake.probability.Point;
import org.isoquake.report.chapter.ChaosChapter;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.text.Words;

/** {@code analyses: chaos}. */
final class ChaosTask implements Task {
  private static final int MOST_TERMS = 3000;

  /** What later analyses can use. */
  record Fitted(Source source, List<Expansion> expansions) {}

  private final Setup setup;
  private final Source source;
  private final Chaos chaos;

  ChaosTask(Section options, Setup setup) {
    this.setup = setup;
    source = Source.overVariables(options, setup);
    HermiteBasis basis =
        basis(
            options.entry(),
            setup,
            options.optional("order").map(entry -> entry.integer(1, 20)).orElse(2));
    int samples =
        options
            .optional("samples")
            .map(
                entry -> {
                  int count = entry.integer(2, 100_000);
                  if (count <= basis.size() && entry.sound()) {
                    entry.problem(
                        "The design has more terms than points can determine: "
                            + basis.size()
                            + " terms and "
                            + count
                            + " samples. Give about "
                            + 2 * basis.size()
                            + ", or lower the order.");
                  }
                  return count;
                })
            .orElse(0);
    chaos =
        new Chaos(
            basis,
            samples,
            options
                .optional("fresh_points")
                .map(entry -> entry.integer(3, 100_000))
                .orElse(Math.max(30, basis.size() + 20)),
            setup.seed());
  }

  static HermiteBasis basis(Entry asker, Setup setup, int order) {
    double terms = HermiteBasis.sizeOf(setup.space().size(), order);
    if (terms > MOST_TERMS) {
      throw asker.failure(
          "A chaos of order "
              + order
              + " in "
              + setup.space().size()
              + " variables has "
              + Words.number(terms, 6)
              + " terms, and may have "
              + MOST_TERMS
              + ". Lower the order, or use fewer variables.");
    }
    return new HermiteBasis(setup.space(), order);
  }

  @Override
  public String name() {
    return "the chaos";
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
  public Product run(Session session) {
    List<Expansion> expansions = chaos.run(source.model(session).over(setup.space()));
    return new Product(
        source.qualify(ChaosChapter.of(chaos, expansions, setup.space(), setup.vocabulary())),
        Stream.concat(Stream.of(new Fitted(source, expansions)), expansions.stream()).toList());
  }
}
