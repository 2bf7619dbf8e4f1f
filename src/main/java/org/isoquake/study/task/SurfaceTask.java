package org.isoquake.study.task;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.surface.DualResponseSurface;
import org.isoquake.analysis.surface.Form;
import org.isoquake.analysis.surface.SurfaceResult;
import org.isoquake.report.chapter.SurfaceChapter;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;

/** {@code analyses: response_surface}. */
final class SurfaceTask implements Task {
  private static final int MOST_VARIABLES = 10;

  private final Setup setup;
  private final DualResponseSurface method;

  SurfaceTask(Section options, Setup setup) {
    this.setup = setup;
    Entry entry = options.entry();
    List<String> variables = Tasks.variables(options, setup);
    if (variables.size() > MOST_VARIABLES) {
      entry.problem(
          "A response surface takes "
              + MOST_VARIABLES
              + " variables at most, since its design doubles with each. List the tornado's"
              + " strongest under 'variables'.");
    }
    if (variables.contains(setup.suite().measure().key())) {
      entry.problem(
          "The variable "
              + setup.suite().measure().key()
              + " has the name of the intensity's term. Rename it.");
    }
    Tasks.requireLevels(entry, setup);
    boolean shaken = Tasks.requireRecords(entry, setup);
    if (shaken && !setup.levels().isEmpty() && setup.levels().size() < 3) {
      entry.problem(
          "A response surface needs at least three intensity levels, and the study has "
              + setup.levels().size()
              + ". Add levels.");
    }
    if (shaken && setup.suite().size() == 1) {
      entry.problem(
          "A response surface needs at least two records for its deviation. Add records.");
    }
    Form form =
        options
            .optional("response_distribution")
            .flatMap(choice -> choice.choice(Form.class))
            .orElse(Form.LOGNORMAL);
    List<List<Integer>> records =
        options
            .optional("records_per_level")
            .map(this::dealt)
            .orElse(Collections.nCopies(3, Stripe.allRecords(setup.suite().size())));
    method = new DualResponseSurface(setup.space(), variables, form, setup.levels(), records);
  }

  @Override
  public String name() {
    return "the response surface";
  }

  @Override
  public List<Request> plan() {
    boolean feasible = setup.levels().size() >= 3 && method.variables().size() <= MOST_VARIABLES;
    return feasible ? List.of(new Request(Variant.OWN, method.stripes())) : List.of();
  }

  @Override
  public Product run(Session session) {
    SurfaceResult result = method.run(session.model(Variant.OWN));
    return new Product(
        SurfaceChapter.of(result, setup.limits(), setup.vocabulary()), List.of(result));
  }

  /** Deals the records to the three levels in turn, as the paper gives each level its own. */
  private List<List<Integer>> dealt(Entry entry) {
    int each = entry.integer(2, 100_000);
    if (3 * each > setup.suite().size() && setup.suite().size() > 0) {
      entry.problem(
          "Three levels of "
              + each
              + " records need "
              + 3 * each
              + ", and the study has "
              + setup.suite().size()
              + ". Add records, or ask for fewer.");
    }
    return IntStream.range(0, 3)
        .mapToObj(level -> IntStream.range(0, each).mapToObj(i -> 3 * i + level).toList())
        .toList();
  }
}
