package org.isoquake.study.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Stripe;
import org.isoquake.report.chapter.StripesChapter;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;

/** The median model on every record at every level, which every study with levels has. */
record StripesTask(Setup setup, List<Variant> variants) implements Task {
  @Override
  public String name() {
    return "the median model";
  }

  @Override
  public List<Request> plan() {
    return variants.stream()
        .map(
            variant ->
                new Request(
                    variant,
                    Stripe.grid(
                        List.of(setup.space().median()), setup.levels(), setup.suite().size())))
        .toList();
  }

  @Override
  public Product run(Session session) {
    Map<String, List<Map<String, Observations>>> byModel = new LinkedHashMap<>();
    plan()
        .forEach(
            request ->
                byModel.put(
                    setup.label(request.variant()),
                    session.model(request.variant()).observe(request.stripes())));

    return new Product(
        new StripesChapter(setup.levels(), byModel, setup.limits(), setup.vocabulary())
            .of(setup.suite().names()),
        List.of());
  }
}
