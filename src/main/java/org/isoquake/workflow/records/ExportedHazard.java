package org.isoquake.workflow.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.NamedMeasure;
import org.isoquake.motion.hazard.HazardCurve;
import org.isoquake.motion.hazard.HazardExport;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Words;

/** The hazard curve of the study's intensity measure, from an agency's export. */
record ExportedHazard(HazardTable table, ExportChoice choice) {
  Hazard read(HazardExport export) {
    if (!export.spectra().isEmpty()) {
      throw new IllegalArgumentException(
          "it contains spectra, but no hazard curve. Export the hazard curve of "
              + table.measure().label()
              + ".");
    }
    HazardCurve curve = ofMeasure(choice.narrow(export.curves(), HazardCurve::scope));
    Dimension dimension = table.measure().dimension();
    boolean velocity = dimension.equals(Dimension.VELOCITY);
    double[] rates = curve.annualRates(table.years());
    List<String> words = new ArrayList<>(ExportChoice.words(curve.scope()));
    words.add(table.require(curve.measure()) + (velocity ? " in cm/s" : " in g"));
    Optional<Double> span = curve.exceedance().span(table.years());
    words.add(span.map(HazardTable::probabilitiesWithin).orElse("annual rates"));
    if (span.isEmpty() && table.years().isPresent()) {
      table
          .file()
          .entry()
          .warning("The file contains annual rates, so 'years' has no effect. Remove it.");
    }
    table.file().noteReading(export.layout(), words);
    double unit =
        table.file().unit(Optional.of(velocity ? 0.01 : Unit.G), dimension, "such exports");
    return table.curve(MathArrays.scale(unit, curve.intensities()), rates);
  }

  private HazardCurve ofMeasure(List<HazardCurve> curves) {
    IntensityMeasure measure = table.measure();
    if (curves.size() == 1) {
      return curves.get(0);
    }
    List<NamedMeasure> offered =
        curves.stream().flatMap(curve -> curve.measure().stream()).toList();
    // The USGS gives both PGA and Sa(0.01 s), either of which fits a study in PGA.
    NamedMeasure nearest =
        offered.stream()
            .filter(named -> named.fits(measure))
            .min(Comparator.comparing(named -> !named.key().equals(measure.key())))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        String.format(
                            "it has no curve of %s, but curves of %s. Give the curve of that"
                                + " measure, or change 'intensity'.",
                            measure.label(),
                            Words.list(offered.stream().map(NamedMeasure::written).toList()))));
    List<HazardCurve> chosen =
        curves.stream().filter(curve -> curve.measure().equals(Optional.of(nearest))).toList();
    if (chosen.size() > 1) {
      throw new IllegalArgumentException(
          "it has several curves of "
              + nearest.written()
              + " for one site. Keep only one of them in the file.");
    }
    return chosen.get(0);
  }
}
