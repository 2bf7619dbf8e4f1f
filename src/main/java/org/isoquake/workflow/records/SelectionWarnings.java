package org.isoquake.workflow.records;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.input.Entry;
import org.isoquake.motion.Selection;
import org.isoquake.motion.SpectralComponent;
import org.isoquake.text.Words;

/**
 * Says where the scaling of a selection may not do what was meant.
 *
 * @param select the study's entry for the selection
 */
record SelectionWarnings(Entry select, SelectionReader.Chooser chooser, Selection selection) {
  /**
   * Gives every warning that applies.
   *
   * @param asGiven whether any intensity level keeps the selection's factors
   * @param synthetic whether the suite also has synthetic motions
   */
  void give(boolean asGiven, boolean synthetic) {
    boolean otherComponent = selection.component() != SpectralComponent.ROTD50;
    if (selection.inPairs() && !chooser.componentChosen()) {
      Targets.maximumDirection(selection.target()).ifPresent(this::ofMismatch);
    } else if (!selection.inPairs() && otherComponent) {
      select.warning(
          "'component' has no effect, because each record is a single horizontal component and is"
              + " fitted by its own spectrum. To fit the %s spectrum of each pair, give both"
              + " components in 'files' and add 'pairs: true'.",
          selection.component().label());
    }
    if (!asGiven && (selection.atLeast().isPresent() || (otherComponent && selection.inPairs()))) {
      select.warning(
          "No intensity level is as-given, so the analyses do not use the scale factors that '%s'"
              + " gives: each record is scaled again to each level. To use those factors, write"
              + " 'intensity: {levels: as-given}'.",
          selection.atLeast().isPresent() ? "at_least" : "component");
    }
    if (synthetic && selection.atLeast().isPresent()) {
      select.warning(
          "'at_least' applies to the mean spectrum of the selected records alone. The synthetic"
              + " motions are neither counted nor scaled, so the mean of the whole suite may be"
              + " lower. Remove 'synthetic' if the bound must hold for the whole suite.");
    }
    ofExceededCap();
  }

  private void ofMismatch(String definition) {
    double[] ratios = selection.meanRatios(SpectralComponent.ROTD100);
    double excess = StatUtils.geometricMean(ratios) - 1;
    select.warning(
        "%s The records are fitted to this target by their RotD50 spectra, because 'component' is"
            + " not given. With the factors of the selection, their mean RotD100 spectrum is on"
            + " average %s%% %s the target within 'periods'. Add 'component: rotd100' under"
            + " 'select', or 'component: rotd50' to keep this scaling.",
        definition, Words.number(100 * Math.abs(excess), 2), excess < 0 ? "below" : "above");
  }

  private void ofExceededCap() {
    double cap = chooser.greatestScale();
    List<Selection.Candidate> beyond =
        selection.chosen().stream()
            .filter(candidate -> candidate.scale() > cap)
            .sorted(Comparator.comparingDouble(Selection.Candidate::scale).reversed())
            .toList();
    if (!beyond.isEmpty()) {
      double largest = beyond.get(0).scale();
      // Both limits are rounded to the side on which they can be copied into the study.
      select.warning(
          "To meet 'at_least', the factors of the selection exceed the 'max_scale' of %s for %s."
              + " The largest is %s, for %s. With these records, 'max_scale' allows 'at_least: %s"
              + " %%' at most. Lower 'at_least', write 'max_scale: %s', or give stronger records.",
          Words.number(cap),
          Words.count(beyond.size(), "record"),
          Words.number(largest),
          beyond.get(0).recording().name(),
          Words.number(Math.floor(1000 * selection.mean().lowestRatio() * cap / largest) / 10, 4),
          Words.number(Math.ceil(100 * largest) / 100, 6));
    }
  }
}
