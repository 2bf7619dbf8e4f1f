package org.isoquake.workflow.analyses.design;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.isoquake.design.EffectiveProperties;
import org.isoquake.design.PreliminaryDesign;
import org.isoquake.motion.DesignSpectrum;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.probability.Statistics;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Building;
import org.isoquake.structure.IsolationLayer;
import org.isoquake.workflow.setup.Variant;

/** Draws capacity curves and demand spectra as acceleration against displacement. */
final class CapacitySpectra {
  private static final double[] PERIODS = ResponseSpectrum.periods(0.05, 12, 200);

  private CapacitySpectra() {}

  static Plot plot(
      Units units,
      DesignSpectrum spectrum,
      Map<Variant, IsolationLayer> layers,
      Map<Variant, PreliminaryDesign> designs) {
    IsolationLayer nominal = Objects.requireNonNull(layers.get(Variant.OWN));
    double mass = nominal.weight() / Building.GRAVITY;
    double widest =
        1.6
            * designs.values().stream()
                .mapToDouble(design -> design.effective().displacement())
                .max()
                .orElse(Math.max(0.1, Math.min(1, nominal.rangeOfLaws())));
    double highest =
        2.2
            * designs.values().stream()
                .mapToDouble(design -> design.effective().baseShear() / mass)
                .max()
                .orElse(0.3 * Building.GRAVITY);
    Plot plot =
        new Plot(
            "",
            units.display("displacement", Dimension.LENGTH).axis().between(0, widest),
            Display.ACCELERATION.named("V / W, and η Sa").axis().between(0, highest));
    drawDemand(plot, "Demand, 5%", spectrum, ResponseSpectrum.USUAL_DAMPING, Pen.GREY.broken());
    List<Variant> variants = List.copyOf(layers.keySet());
    layers.forEach(
        (variant, layer) -> {
          Pen pen = Pen.series(variants.indexOf(variant));
          Optional<EffectiveProperties> solution =
              Optional.ofNullable(designs.get(variant)).map(PreliminaryDesign::effective);
          double period = solution.map(EffectiveProperties::period).orElse(3.0);
          // The points are closest together near zero, where the bearings yield.
          double[] displacements =
              Arrays.stream(Statistics.spaced(0, 1, 30))
                  .map(step -> step * step * Math.min(widest, 0.999 * layer.rangeOfLaws()))
                  .toArray();
          plot.curve(
              "Capacity, " + EquivalentLinearChapter.describe(variant),
              displacements,
              displacement ->
                  displacement == 0
                      ? 0
                      : layer.cycle(displacement, period).effectiveStiffness()
                          * displacement
                          / mass,
              pen);
          solution.ifPresent(
              found -> {
                drawDemand(
                    plot,
                    "Demand, " + Display.PERCENT.write(found.damping(), 2),
                    spectrum,
                    found.damping(),
                    pen.thin().broken());
                plot.point("", found.displacement(), found.baseShear() / mass, pen.bold());
              });
        });
    return plot;
  }

  private static void drawDemand(
      Plot plot, String label, DesignSpectrum spectrum, double damping, Pen pen) {
    plot.line(
        label,
        Arrays.stream(PERIODS).map(period -> spectrum.displacement(period, damping)).toArray(),
        Arrays.stream(PERIODS).map(period -> spectrum.acceleration(period, damping)).toArray(),
        pen);
  }
}
