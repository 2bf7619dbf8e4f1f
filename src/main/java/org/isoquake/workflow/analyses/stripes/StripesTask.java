package org.isoquake.workflow.analyses.stripes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Stripe;
import org.isoquake.report.Chapter;
import org.isoquake.response.Demand;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** The median model of each variant, on every record at every level. */
public record StripesTask(Setup setup, List<Variant> variants) implements Task {
  @Override
  public List<Request> plan() {
    List<Stripe> stripes =
        setup.seismicInput().stripes(List.of(setup.space().median()), setup.levels());
    return variants.stream().map(variant -> new Request(variant, stripes)).toList();
  }

  @Override
  public Chapter run(Session session) {
    Map<Variant, Alternatives<List<Map<String, Observations>>>> byVariant = new LinkedHashMap<>();
    List<StripePeaks> readings = new ArrayList<>();
    for (Request request : plan()) {
      byVariant.put(
          request.variant(),
          session.analyse(asked -> asked.model(request.variant()).observe(request.stripes())));
      List<Demand> demands = setup.demands(request.variant());
      for (int l = 0; l < setup.levels().size() && setup.seismicInput().byRecords(); l++) {
        readings.add(
            new StripePeaks(
                request.variant(),
                setup.levels().get(l),
                demands,
                session.demands(request.variant(), request.stripes().get(l))));
      }
    }
    StripeResults results = new StripeResults(setup.levels(), byVariant);
    session.keep(List.of(results.recordVariability()));
    Chapter chapter = new StripesChapter(setup, setup.vocabulary(), results).write();
    if (!readings.isEmpty()) {
      new Profiles(chapter, setup, setup.vocabulary())
          .add(
              readings.stream()
                  .filter(peaks -> !setup.bounds().contains(peaks.variant()))
                  .toList());
      new BearingExtremes(chapter, setup, setup.vocabulary()).add(readings);
      session.noteWithoutIntervals(
          chapter, "The profiles, the counts of records, and any shear ratios and bearing tables");
    }
    if (!setup.bounds().isEmpty()) {
      new BoundsSection(setup, setup.vocabulary(), results).addTo(chapter);
    }
    return chapter;
  }
}
