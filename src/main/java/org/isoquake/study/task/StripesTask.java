package org.isoquake.study.task;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Stripe;
import org.isoquake.report.Chapter;
import org.isoquake.report.chapter.Profiles;
import org.isoquake.report.chapter.StripesChapter;
import org.isoquake.structure.Gauge;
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

    Chapter chapter =
        new StripesChapter(setup.levels(), byModel, setup.limits(), setup.vocabulary())
            .of(setup.suite().names());
    if (setup.shaken()) {
      List<Profiles.Readings> readings = new ArrayList<>();
      for (Request request : plan()) {
        List<Gauge> gauges = setup.building(request.variant(), setup.space().median()).gauges();
        for (int level = 0; level < setup.levels().size(); level++) {
          readings.add(
              new Profiles.Readings(
                  setup.label(request.variant()),
                  setup.levels().get(level),
                  gauges,
                  session.gauges(request.variant(), request.stripes().get(level))));
        }
      }
      Profiles.addTo(chapter, readings, setup.vocabulary());
    }
    return new Product(chapter, List.of());
  }
}
