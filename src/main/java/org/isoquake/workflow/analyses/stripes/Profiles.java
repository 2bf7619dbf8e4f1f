package org.isoquake.workflow.analyses.stripes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.response.StoreyPosition;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/** What the median model's demands show: profiles up the building. */
record Profiles(Chapter chapter, Setup setup, Vocabulary words) {

  /** Adds the profiles. The study's own model comes first. */
  void add(List<StripePeaks> all) {
    List<IntensityLevel> levels = all.stream().map(StripePeaks::level).distinct().toList();
    Table table = chapter.file("profiles", "model level response mean largest runs");
    List<Plot> panels = new ArrayList<>();
    Axis floors = Axis.of("Building level").whole();
    for (ResponseKind kind :
        List.of(
            ResponseKind.DRIFT,
            ResponseKind.ACCELERATION,
            ResponseKind.VELOCITY,
            ResponseKind.STOREY_SHEAR,
            ResponseKind.OVERTURNING_MOMENT,
            ResponseKind.STEEL_STRAIN,
            ResponseKind.CONCRETE_STRAIN)) {
      if (kind.extra() && all.get(0).ofKind(kind).isEmpty()) {
        continue;
      }
      Demand any = new Demand(kind, 0, StoreyPosition.SUPERSTRUCTURE);
      Display display =
          words
              .demand(any)
              .named(
                  (kind == ResponseKind.DRIFT
                          ? "storey "
                          : kind == ResponseKind.ACCELERATION || kind == ResponseKind.VELOCITY
                              ? "floor "
                              : "")
                      + words.demand(any).label());
      Plot plot = profile(display.axis(), floors);
      for (StripePeaks readings : all) {
        List<Demand> demands = readings.ofKind(kind);

        for (Demand demand : demands) {
          table.add(
              setup.label(readings.variant()),
              readings.level().name(),
              demand.name(),
              readings.mean(demand),
              readings.worst(kind, demand),
              readings.runs().size());
        }
        Pen pen = Pen.series(levels.indexOf(readings.level()));
        boolean isolated = readings.variant().equals(Variant.OWN);
        String label =
            words.level(readings.level())
                + (isolated ? "" : ", " + setup.label(readings.variant()));
        plot.line(label, demands, readings::mean, Demand::number, isolated ? pen : pen.broken())
            .points("", demands, readings::mean, Demand::number, pen.thin());
      }
      if (!plot.isEmpty()) {
        panels.add(plot);
      }
    }
    chapter.figure(
        "profiles",
        "Peak responses over the height of the median model. Each point is the mean of the runs"
            + " that completed.",
        panels);
    if (all.stream().allMatch(readings -> readings.runs().isEmpty())) {
      chapter.paragraph(
          "The peak responses over the height are not drawn, because every run of the median model"
              + " collapsed or gave no result.");
    }
    addShearRatios(all, levels);
    addYielding(
        all.stream()
            .filter(
                readings ->
                    readings.level().equals(setup.seismicInput().shownLevel())
                        && !readings.runs().isEmpty())
            .toList());
  }

  /** A panel that always starts at zero, however little its values vary with height. */
  private static Plot profile(Axis values, Axis height) {
    return new Plot("", values.fromZero(), height).vertical("", 0, Pen.BLACK.thin());
  }

  /**
   * Only where every run of both models completed, since means of different records cannot be
   * compared.
   */
  private void addShearRatios(List<StripePeaks> all, List<IntensityLevel> levels) {
    List<StripePeaks> counterparts =
        all.stream()
            .filter(
                readings ->
                    !readings.variant().equals(Variant.OWN)
                        && !readings.ofKind(ResponseKind.STOREY_SHEAR).isEmpty())
            .toList();
    if (counterparts.isEmpty()) {
      return;
    }
    Table table = chapter.file("shear-ratio", "level storey isolated fixed_base ratio");
    Plot plot =
        profile(
                Axis.of("Ratio of isolated to fixed-base storey shear"),
                Axis.of("Building level").whole())
            .ifEmpty("At every intensity level, at least one run collapsed or gave no result.");
    for (StripePeaks fixed : counterparts) {
      StripePeaks readings = all.get(levels.indexOf(fixed.level()));
      boolean whole =
          readings.runs().size() + fixed.runs().size()
              == 2 * setup.seismicInput().suite(fixed.level()).size();
      ToDoubleFunction<Demand> ratio =
          demand -> whole ? readings.mean(demand) / fixed.mean(demand) : Double.NaN;
      List<Demand> storeys = fixed.ofKind(ResponseKind.STOREY_SHEAR);
      storeys.forEach(
          demand ->
              table.add(
                  fixed.level().name(),
                  demand.number(),
                  readings.mean(demand),
                  fixed.mean(demand),
                  ratio.applyAsDouble(demand)));
      plot.line(
          words.level(fixed.level()),
          storeys,
          ratio,
          Demand::number,
          Pen.series(levels.indexOf(fixed.level())));
      storeys.stream()
          .mapToDouble(ratio)
          .filter(
              value ->
                  Double.isFinite(value) && fixed.level().equals(setup.seismicInput().shownLevel()))
          .max()
          .ifPresent(
              most ->
                  chapter.finding(
                      "%s, the mean peak shear in every storey is at most %s of that in the"
                          + " fixed-base counterpart.",
                      Words.capitalised(words.where(fixed.level())), Words.percent(most)));
    }
    chapter.figure(
        "shear-ratio",
        "The mean peak storey shear of the isolated building divided by that of its fixed-base"
            + " counterpart. An intensity level is shown only if every run of both models"
            + " completed.",
        List.of(plot));
  }

  private void addYielding(List<StripePeaks> shown) {
    chapter.figure(
        "yielding",
        "The sections whose reinforcement yielded in any completed run, viewed along y, "
            + words.where(setup.seismicInput().shownLevel())
            + ".",
        shown.stream()
            .filter(
                readings ->
                    readings.ofKind(ResponseKind.MEMBER_STRAIN).stream()
                        .limit(1)
                        .anyMatch(demand -> Double.isFinite(readings.mean(demand))))
            .flatMap(
                readings ->
                    setup
                        .model()
                        .yielding(
                            setup.space().median(),
                            !readings.variant().equals(Variant.OWN),
                            Words.capitalised(setup.label(readings.variant())),
                            readings.ofKind(ResponseKind.MEMBER_STRAIN).stream()
                                .mapToDouble(demand -> readings.largest(demand))
                                .toArray(),
                            words.units())
                        .stream())
            .toList());
  }
}
