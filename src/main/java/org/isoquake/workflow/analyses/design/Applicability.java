package org.isoquake.workflow.analyses.design;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.isoquake.design.DesignRules;
import org.isoquake.design.PreliminaryDesign;
import org.isoquake.law.Cycle;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Units;
import org.isoquake.structure.BearingRange;
import org.isoquake.structure.IsolationLayer;
import org.isoquake.text.Words;
import org.isoquake.workflow.records.DesignSpectrumReader;
import org.isoquake.workflow.setup.Variant;

/** Warns where the equivalent-linear method does not apply, or where its result fails a check. */
record Applicability(
    Units units,
    DesignRules rules,
    Map<Variant, IsolationLayer> layers,
    Map<Variant, PreliminaryDesign> designs) {
  // The usual conditions for treating an isolated building as one rigid mass.
  private static final double LEAST_PERIOD_RATIO = 3;
  private static final double MOST_DAMPING = 0.3;
  private static final double LONGEST_PERIOD = 5;

  /** The share of the first cycle's energy beyond which its scragging matters. */
  private static final double SCRAGGING = 0.05;

  void warn(Chapter chapter) {
    IsolationLayer nominal = Objects.requireNonNull(layers.get(Variant.OWN));
    warnOfMethod(nominal, chapter);
    warnOfChecks(nominal, chapter);
    warnOfCalibration(nominal, chapter);
  }

  private void warnOfCalibration(IsolationLayer nominal, Chapter chapter) {
    Display length = units.display("", Dimension.LENGTH);
    for (BearingRange kind : BearingRange.values()) {
      nominal.bearings().stream()
          .flatMap(group -> kind.of(group.bearing()).stream())
          .min(Double::compare)
          .ifPresent(
              range ->
                  worst(
                      design -> design.largestDisplacement() / range,
                      (properties, design) ->
                          chapter.alarm(
                              "%s",
                              kind.warning(
                                  "With the "
                                      + properties
                                      + " properties, the equivalent-linear method moves a bearing",
                                  length.write(design.largestDisplacement()),
                                  length.write(range)))));
    }
    worst(
        design -> {
          Cycle first =
              nominal.cycle(design.effective().displacement(), design.effective().period());
          return first.lostToDamage() / (SCRAGGING * first.energy());
        },
        (properties, design) ->
            chapter.warning(
                "The bearings scrag, and the equivalent-linear method takes their first cycle,"
                    + " which is stiffer and more damped than the later ones. For the displacement,"
                    + " repeat the design with 'scragged_to'."));
  }

  private void warnOfMethod(IsolationLayer nominal, Chapter chapter) {
    if (nominal.storeysBelow() > 0) {
      chapter.alarm(
          "The equivalent-linear method does not apply to this building, because its isolation"
              + " layer stands on %s. The method ignores how the structure below the layer"
              + " amplifies the ground motion, and its base shear is only the shear in the layer."
              + " Use time-history analysis.",
          Words.count(nominal.storeysBelow(), "storey"));
    }
    if (nominal.layers() > 1) {
      chapter.alarm(
          "The equivalent-linear method does not apply to this building, because it has %s"
              + " isolation layers. Only the lowest is analysed, and all above it is taken as"
              + " rigid. Use time-history analysis.",
          nominal.layers());
    }
    Display force = units.display("", Dimension.FORCE);
    worst(
        design ->
            nominal.storeysBelow() > 0
                ? 0
                : LEAST_PERIOD_RATIO * nominal.fixedBasePeriod() / design.effective().period(),
        (properties, design) ->
            chapter.warning(
                "The superstructure is too flexible to be taken as rigid. With the %s properties,"
                    + " the effective period of %s s is less than %s times the fixed-base period of"
                    + " %s s. Confirm the preliminary design by time-history analysis.",
                properties,
                Words.number(design.effective().period()),
                Words.number(LEAST_PERIOD_RATIO),
                Words.number(nominal.fixedBasePeriod())));
    worst(
        design -> design.effective().damping() / MOST_DAMPING,
        (properties, design) ->
            chapter.warning(
                "With the %s properties, the effective damping is %s. Above %s, the"
                    + " equivalent-linear method is unreliable, and it misses the higher modes that"
                    + " such damping excites.",
                properties,
                Words.percent(design.effective().damping()),
                Words.percent(MOST_DAMPING)));
    worst(
        design -> design.effective().period() / LONGEST_PERIOD,
        (properties, design) ->
            chapter.warning(
                "With the %s properties, the effective period is %s s. Beyond %s s, design spectra"
                    + " are poorly constrained.",
                properties,
                Words.number(design.effective().period()),
                Words.number(LONGEST_PERIOD)));
    worst(
        design -> design.effective().largestForce() / (1.05 * design.effective().baseShear()),
        (properties, design) ->
            chapter.warning(
                "With the %s properties, the largest force in the cycle is %s, which exceeds the"
                    + " base shear Keff D of %s. The force depends on the velocity, or falls with"
                    + " the displacement or with scragging, so design for the larger force.",
                properties,
                force.write(design.effective().largestForce()),
                force.write(design.effective().baseShear())));
  }

  private void warnOfChecks(IsolationLayer nominal, Chapter chapter) {
    Display length = units.display("", Dimension.LENGTH);
    Display force = units.display("", Dimension.FORCE);
    worst(
        design ->
            design.recentres()
                ? 0
                : 2 - design.restoringForce() / (1 + design.requiredRestoringForce()),
        (properties, design) ->
            chapter.alarm(
                "The restoring-force check fails with the %s properties: F(D) − F(D/2) is %s, and"
                    + " %s is required. Use a larger post-yield stiffness or a smaller radius.",
                properties,
                force.write(design.restoringForce()),
                force.write(design.requiredRestoringForce())));
    worst(
        design ->
            design.largestDisplacement()
                / (PreliminaryDesign.SMALL_ANGLE * nominal.smallestRadius()),
        (properties, design) ->
            chapter.alarm(
                "With the %s properties, the equivalent-linear displacement of %s is more than %s"
                    + " of the pendulum's radius of %s. The small-angle law then understates the"
                    + " force. Use a larger radius.",
                properties,
                length.write(design.largestDisplacement()),
                Words.percent(PreliminaryDesign.SMALL_ANGLE),
                length.write(nominal.smallestRadius())));
    nominal
        .moatGap()
        .ifPresent(
            gap ->
                worst(
                    design -> design.largestDisplacement() / gap,
                    (properties, design) ->
                        chapter.alarm(
                            "With the %s properties, the equivalent-linear displacement of %s"
                                + " exceeds the moat clearance of %s. The method does not include"
                                + " the impact on the wall.",
                            properties,
                            length.write(design.largestDisplacement()),
                            length.write(gap))));
    designs.forEach(
        (variant, design) -> {
          double capacity = Objects.requireNonNull(layers.get(variant)).capacity();
          if (design.largestDisplacement() > capacity) {
            chapter.alarm(
                "With the %s properties, the equivalent-linear displacement of %s exceeds the"
                    + " displacement capacity of the bearings, which is %s.",
                EquivalentLinearChapter.describe(variant),
                length.write(design.largestDisplacement()),
                length.write(capacity));
          }
        });
    designs.values().stream()
        .flatMap(
            design ->
                DesignSpectrumReader.extension(rules.spectrum(), design.effective().period())
                    .stream())
        .findFirst()
        .ifPresent(caution -> chapter.warning("%s", caution));
  }

  /** Warns of the set of properties with the largest ratio, if that is above 1. */
  private void worst(
      ToDoubleFunction<PreliminaryDesign> ratio, BiConsumer<String, PreliminaryDesign> warning) {
    designs.entrySet().stream()
        .max(Comparator.comparingDouble(entry -> ratio.applyAsDouble(entry.getValue())))
        .filter(entry -> ratio.applyAsDouble(entry.getValue()) > 1)
        .ifPresent(
            entry ->
                warning.accept(EquivalentLinearChapter.describe(entry.getKey()), entry.getValue()));
  }
}
