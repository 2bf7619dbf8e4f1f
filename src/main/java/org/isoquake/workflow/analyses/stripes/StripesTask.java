package org.isoquake.workflow.analyses.stripes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Stripe;
import org.isoquake.report.Chapter;
import org.isoquake.report.EvidenceRank;
import org.isoquake.structure.Gauge;
import org.isoquake.workflow.analyses.ExceedanceSummary;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.sweep.SweepAggregation;
import org.isoquake.workflow.sweep.Trend;

/** The median model of each variant, on every record at every level. */
public record StripesTask(Setup setup, List<Variant> variants) implements Task {
  @Override
  public List<Request> plan() {
    List<Stripe> stripes =
        Stripe.grid(List.of(setup.space().median()), setup.levels(), setup.suite().size());
    return variants.stream().map(variant -> new Request(variant, stripes)).toList();
  }

  @Override
  public Chapter run(Session session) {
    Map<String, List<Map<String, Observations>>> byModel = new LinkedHashMap<>();
    List<Profiles.Readings> readings = new ArrayList<>();
    for (Request request : plan()) {
      String model = setup.label(request.variant());
      byModel.put(model, session.model(request.variant()).observe(request.stripes()));
      List<Gauge> gauges = setup.gauges(request.variant());
      for (int l = 0;
          l < setup.levels().size()
              && setup.seismicInput().byRecords()
              && !setup.bounds().contains(request.variant());
          l++) {
        readings.add(
            new Profiles.Readings(
                model,
                setup.levels().get(l),
                gauges,
                session.gauges(request.variant(), request.stripes().get(l))));
      }
    }
    Chapter chapter =
        new StripesChapter(
                setup,
                setup.vocabulary(),
                byModel,
                session.alternatives(
                    other -> other.model(Variant.OWN).observe(plan().get(0).stripes())))
            .write();
    if (!readings.isEmpty()) {
      new Profiles(chapter, setup, setup.vocabulary()).add(readings);
    }
    if (!setup.bounds().isEmpty()) {
      new BoundsSection(setup, setup.vocabulary(), byModel).addTo(chapter);
    }
    return chapter;
  }

  @Override
  public SweepAggregation aggregation() {
    return (setup.bounds().isEmpty()
            ? SweepAggregation.of("stripes", "stripe-exceedance")
            : SweepAggregation.of("stripes", "stripe-exceedance", "bounds"))
        .with(
            new Trend(
                "stripes",
                "",
                "value",
                Trend.ofResponses(setup.vocabulary(), "mean peak"),
                "response model",
                "level",
                EvidenceRank.MEDIAN_MODEL))
        .with(ExceedanceSummary.trend("stripe-exceedance", EvidenceRank.MEDIAN_MODEL));
  }
}
