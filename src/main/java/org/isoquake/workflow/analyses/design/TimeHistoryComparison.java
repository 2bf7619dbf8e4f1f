package org.isoquake.workflow.analyses.design;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Stripe;
import org.isoquake.design.EffectiveProperties;
import org.isoquake.design.PreliminaryDesign;
import org.isoquake.motion.DesignSpectrum;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/**
 * Sets the preliminary design beside the mean peaks of the time histories, with the mass at its own
 * position.
 */
record TimeHistoryComparison(
    Setup setup, DesignSpectrum spectrum, Map<Variant, PreliminaryDesign> designs) {
  // Standards allow a suite to fall a tenth below its target. A little more allows for periods
  // between those that were fitted.
  private static final double WEAKEST_RATIO = 0.88;
  private static final String TABLE = "equivalent-linear-comparison";

  void addTo(Chapter chapter, Session session) {
    Vocabulary words = setup.vocabulary();
    Display length = words.units().display("", Dimension.LENGTH);
    Display force = words.units().display("", Dimension.FORCE);
    Table table =
        chapter.file(
            TABLE,
            "level case spectrum_ratio displacement mean_displacement base_shear mean_base_shear");
    Table shown =
        chapter.show(
            TABLE,
            "The preliminary design, and the mean peaks of the time histories without accidental"
                + " eccentricity. They are comparable only where the ratio of the records' mean"
                + " spectrum"
                + setup.suite().parts().stream()
                    .flatMap(suite -> suite.componentName().stream())
                    .distinct()
                    .reduce((one, other) -> one + " or " + other)
                    .map(name -> " (" + name + ")")
                    .orElse("")
                + " to the design spectrum at Teff is near 1. There is no mean if a run collapsed"
                + " or gave no result.",
            "Intensity level | Properties | Records / spectrum",
            List.of(
                length.withUnit("D"),
                length.withUnit("Mean peak displacement"),
                force.withUnit("V"),
                force.withUnit("Mean peak base shear")));
    DoubleSummaryStatistics atHighest = new DoubleSummaryStatistics();
    for (IntensityLevel level : setup.levels()) {
      designs.forEach(
          (variant, design) -> {
            EffectiveProperties effective = design.effective();
            double ratio =
                setup.suite().meanSpectrum(level.intensity(), new double[] {effective.period()})[0]
                    / spectrum.elastic().at(effective.period());
            if (level.equals(setup.seismicInput().shownLevel())) {
              atHighest.accept(ratio);
            }
            List<double[]> runs =
                session.demands(
                    variant,
                    new Stripe(
                        setup.space().median(),
                        level.intensity(),
                        Stripe.allRecords(setup.seismicInput().suite(level).size())));
            Map<String, Response> responses = Response.catalogue(setup.demands(variant));
            ToDoubleFunction<ResponseKind> mean =
                kind ->
                    runs.size() < setup.seismicInput().suite(level).size()
                        ? Double.NaN
                        : runs.stream()
                            .mapToDouble(Objects.requireNonNull(responses.get(kind.word()))::of)
                            .average()
                            .orElseThrow();
            double displacement = mean.applyAsDouble(ResponseKind.ISOLATOR_DISPLACEMENT);
            double shear = mean.applyAsDouble(ResponseKind.BASE_SHEAR);
            table.add(
                level.name(),
                variant.properties(),
                ratio,
                effective.displacement(),
                displacement,
                effective.baseShear(),
                shear);
            shown.add(
                words.name(level),
                Words.capitalised(EquivalentLinearChapter.describe(variant)),
                ratio,
                length.of(effective.displacement()),
                length.of(displacement),
                force.of(effective.baseShear()),
                force.of(shear));
          });
    }
    if (atHighest.getMin() < WEAKEST_RATIO) {
      chapter.alarm(
          "The records are weaker than the design spectrum. Even %s, their mean spectrum is only %s"
              + " of it at an effective period of the isolation layer, so the time histories"
              + " understate the design earthquake. Scale them with 'select' and 'at_least'.",
          words.where(setup.seismicInput().shownLevel()), Words.percent(atHighest.getMin()));
    }
    session.noteWithoutIntervals(chapter, "The means of the time histories");
  }
}
