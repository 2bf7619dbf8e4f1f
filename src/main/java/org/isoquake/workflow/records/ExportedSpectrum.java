package org.isoquake.workflow.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.input.TableFile;
import org.isoquake.motion.NamedMeasure;
import org.isoquake.motion.TabulatedSpectrum;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.motion.hazard.HazardCurve;
import org.isoquake.motion.hazard.HazardExport;
import org.isoquake.motion.hazard.SiteSpectrum;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Words;

/**
 * A target spectrum from an agency's export: one of its spectra, or else the uniform-hazard
 * spectrum of its hazard curves.
 *
 * @param returnPeriod in years
 */
record ExportedSpectrum(TableFile file, ExportChoice choice, Optional<Double> returnPeriod) {
  // 2,500 years is the usual name of 2% in 50 years, which is 2,475.
  private static final double RETURN_PERIOD_TOLERANCE = 0.02;

  TargetSpectrum read(HazardExport export) {
    boolean ofCurves = !export.curves().isEmpty();
    SiteSpectrum spectrum =
        ofCurves
            ? uniformHazard(choice.narrow(export.curves(), HazardCurve::scope))
            : ofReturnPeriod(choice.narrow(export.spectra(), SiteSpectrum::scope));
    Optional<String> years = spectrum.returnPeriod().map(period -> years(period) + " years");
    List<String> words = new ArrayList<>(ExportChoice.words(spectrum.scope()));
    years.ifPresent(text -> words.add("return period " + text));
    words.add(ofCurves ? "the uniform-hazard spectrum interpolated from the curves" : "in g");
    file.noteReading(export.layout(), words);
    double[] ordinates = spectrum.ordinates().get();
    if (ordinates.length != spectrum.periods().length) {
      throw new IllegalArgumentException(
          String.format(
              "its spectrum has %s periods and %s ordinates.",
              spectrum.periods().length, ordinates.length));
    }
    // A corner period of a code's spectrum may be rounded onto its neighbour.
    Map<Double, Double> points = new TreeMap<>();
    for (int i = 0; i < ordinates.length; i++) {
      points.merge(spectrum.periods()[i], ordinates[i], Math::max);
    }
    if (points.size() < 2) {
      throw new IllegalArgumentException(
          "it gives fewer than two periods, which is too few for a spectrum. Export more periods.");
    }
    String detail = years.orElse(spectrum.scope().name());
    TabulatedSpectrum table =
        SpectrumTable.tabulated(
            file,
            detail.isEmpty() ? "" : " (" + detail + ")",
            points.keySet().stream().mapToDouble(period -> period).toArray(),
            MathArrays.scale(
                file.unit(Optional.of(Unit.G), Dimension.ACCELERATION, "such exports"),
                points.values().stream().mapToDouble(ordinate -> ordinate).toArray()));
    // Only the design maps give spectra that have a name and no return period.
    return years.isEmpty() && !spectrum.scope().name().isEmpty()
        ? new DesignMapSpectrum(table)
        : table;
  }

  private SiteSpectrum ofReturnPeriod(List<SiteSpectrum> spectra) {
    List<String> offered =
        spectra.stream()
            .flatMap(spectrum -> spectrum.returnPeriod().stream())
            .map(ExportedSpectrum::years)
            .distinct()
            .toList();
    if (offered.isEmpty() && returnPeriod.isPresent()) {
      throw new IllegalArgumentException("it gives no return periods. Remove 'return_period'.");
    }
    List<SiteSpectrum> chosen =
        spectra.stream()
            .filter(
                spectrum ->
                    returnPeriod.isEmpty()
                        || Math.abs(spectrum.returnPeriod().orElse(0.0) / returnPeriod.get() - 1)
                            < RETURN_PERIOD_TOLERANCE)
            .toList();
    if (chosen.size() > 1 && offered.size() < 2) {
      throw new IllegalArgumentException("it has the same spectrum several times. Keep one.");
    } else if (chosen.size() != 1) {
      throw new IllegalArgumentException(
          String.format(
              "it has spectra for return periods of %s years. Choose one beside 'file', as in"
                  + " 'return_period: %s'.",
              Words.list(offered), offered.get(0)));
    }
    return chosen.get(0);
  }

  private SiteSpectrum uniformHazard(List<HazardCurve> curves) {
    List<HazardCurve> spectral =
        curves.stream().filter(curve -> period(curve).isPresent()).toList();
    if (spectral.size() < 2) {
      throw new IllegalArgumentException(
          "it contains hazard curves for fewer than two periods, and no spectrum. Give a"
              + " uniform-hazard spectrum, or a file with the curves of several periods.");
    }
    double years =
        returnPeriod.orElseThrow(
            () ->
                new IllegalArgumentException(
                    "it contains hazard curves. To use their uniform-hazard spectrum, add the"
                        + " return period in years beside 'file', as in 'return_period: 2475'."));
    return new SiteSpectrum(
        spectral.get(0).scope(),
        returnPeriod,
        spectral.stream().mapToDouble(curve -> period(curve).orElseThrow()).toArray(),
        () -> spectral.stream().mapToDouble(curve -> intensityAt(curve, years)).toArray());
  }

  /** The curve is a straight line in logarithms between its points, and is not extended. */
  private static double intensityAt(HazardCurve curve, double returnPeriod) {
    double[] intensities = curve.intensities();
    double[] rates = curve.annualRates(Optional.empty());
    double rate = 1 / returnPeriod;
    for (int i = 1; i < rates.length; i++) {
      if (rates[i] <= rate && rate <= rates[i - 1] && rates[i] > 0 && rates[i] < rates[i - 1]) {
        double fraction = Math.log(rate / rates[i - 1]) / Math.log(rates[i] / rates[i - 1]);
        return intensities[i - 1] * Math.pow(intensities[i] / intensities[i - 1], fraction);
      }
    }
    throw new IllegalArgumentException(
        String.format(
            "a return period of %s years is outside the range of its hazard curve for %s. Choose"
                + " another return period.",
            years(returnPeriod), curve.measure().orElseThrow().written()));
  }

  private static Optional<Double> period(HazardCurve curve) {
    return curve.measure().flatMap(NamedMeasure::spectralPeriod);
  }

  private static String years(double returnPeriod) {
    return returnPeriod < 100
        ? Words.number(returnPeriod)
        : Long.toString(Math.round(returnPeriod));
  }
}
