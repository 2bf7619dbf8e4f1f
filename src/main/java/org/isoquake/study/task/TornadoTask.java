package org.isoquake.study.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.isoquake.analysis.tornado.Diagram;
import org.isoquake.analysis.tornado.Tornado;
import org.isoquake.report.chapter.TornadoChapter;
import org.isoquake.structure.Building;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;

/** {@code analyses: tornado}. */
final class TornadoTask implements Task {
  private final Setup setup;
  private final Tornado tornado;
  private final List<Variant> variants;

  TornadoTask(Section options, Setup setup) {
    this.setup = setup;
    double sigmas =
        options
            .optional("sigmas")
            .map(
                entry -> {
                  double value = entry.number(Bound.POSITIVE);
                  if (value > 6) {
                    entry.problem("'sigmas' may be 6 at most.");
                  }
                  return Math.min(6, value);
                })
            .orElse(Tornado.PAPER_SIGMAS);
    Tasks.requireLevels(options.entry(), setup);
    tornado = new Tornado(setup.space(), Tasks.variables(options, setup), sigmas, setup.seed());
    variants =
        options.optional("compare_fixed_base").filter(Entry::flag).filter(this::hasTwin).isPresent()
            ? List.of(Variant.OWN, Variant.FIXED_BASE)
            : List.of(Variant.OWN);
  }

  @Override
  public String name() {
    return "the tornado";
  }

  @Override
  public List<Request> plan() {
    return variants.stream()
        .map(variant -> new Request(variant, tornado.stripes(setup.levels(), setup.suite().size())))
        .toList();
  }

  @Override
  public Product run(Session session) {
    Map<String, List<Diagram>> byModel = new LinkedHashMap<>();
    variants.forEach(
        variant ->
            byModel.put(
                setup.label(variant),
                tornado.run(session.model(variant), setup.levels(), setup.suite().size())));
    return new Product(
        new TornadoChapter(byModel, tornado.sigmas(), setup.vocabulary()).of(setup.suite().size()),
        byModel.values().iterator().next());
  }

  private boolean hasTwin(Entry flag) {
    Optional<Building> building = setup.median();
    boolean twin =
        building
            .filter(Building::isolated)
            .filter(own -> !own.fixedBase().gauges().isEmpty())
            .isPresent();
    if (!twin && building.isPresent()) {
      flag.warning(
          "'compare_fixed_base' is passed over: a twin needs a shear model or a frame, with an"
              + " isolation layer and a storey.");
    }
    return twin;
  }
}
