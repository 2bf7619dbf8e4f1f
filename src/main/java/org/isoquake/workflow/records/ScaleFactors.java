package org.isoquake.workflow.records;

import java.util.List;
import java.util.Optional;
import org.isoquake.input.Entry;
import org.isoquake.text.Words;

/**
 * Gives every component its scale factor, and says where the factors may not do what was meant.
 *
 * @param selecting whether a selection will give the records factors of its own
 * @param catalogued whether the study has a catalogue
 */
record ScaleFactors(Entry records, boolean asGiven, boolean selecting, boolean catalogued) {
  List<CandidateRecord> applyTo(List<CandidateRecord> recordings) {
    List<CandidateRecord> scaled =
        recordings.stream()
            .map(CandidateRecord::scaledAsListed)
            .map(this::withValidFactors)
            .toList();
    if (asGiven && !selecting) {
      questionMissingFactors(scaled);
    } else {
      explainRescaling(recordings, scaled);
    }
    for (CandidateRecord recording : scaled) {
      Optional<Component> unscaled =
          recording.components().values().stream()
              .filter(component -> component.scale().isEmpty())
              .findFirst();
      if (recording.factor() != 1 && unscaled.isPresent()) {
        records.warning(
            "The scale factor of %s applies to that component alone, and %s has none. Give that"
                + " component a scale factor too, even if it is 1.",
            recording.x().name(), unscaled.get().name());
        break;
      }
    }
    return scaled;
  }

  private CandidateRecord withValidFactors(CandidateRecord recording) {
    for (Component component : recording.components().values()) {
      if (component.scale().filter(factor -> !(factor > 0)).isPresent()) {
        if (asGiven || recording.unevenlyScaled()) {
          records.problem(
              "The catalogue gives %s a scale factor of %s, which must be above zero.",
              component.name(), Words.number(component.scale().orElseThrow()));
        }
        return recording.unscaled();
      }
    }
    return recording;
  }

  private void questionMissingFactors(List<CandidateRecord> scaled) {
    long unscaled = scaled.stream().filter(recording -> !hasFactor(recording)).count();
    if (unscaled > 0 && (catalogued || unscaled < scaled.size())) {
      records.warning(
          "No scale factor is given for %s of the %s records, so those are run unscaled. A"
              + " catalogue can give the factors in one column headed 'scale'.",
          unscaled, scaled.size());
    }
  }

  private void explainRescaling(List<CandidateRecord> asKeyed, List<CandidateRecord> scaled) {
    String rescaler = selecting ? "the selection scales" : "the intensity levels scale";
    Optional<CandidateRecord> uneven =
        scaled.stream().filter(CandidateRecord::unevenlyScaled).findFirst();
    if (uneven.isPresent()) {
      records.warning(
          "The components of %s have different scale factors. Only their ratios remain, because %s"
              + " each record as a whole after those factors are applied.",
          uneven.get().name(), rescaler);
    } else if (asKeyed.stream().anyMatch(ScaleFactors::hasFactor)) {
      records.warning(
          "The records' 'scale' has no effect, because %s each record again. %s",
          rescaler,
          selecting
              ? "Remove it."
              : "To use these factors, write 'intensity: {levels: as-given}'.");
    }
  }

  private static boolean hasFactor(CandidateRecord recording) {
    return recording.components().values().stream()
        .anyMatch(component -> component.scale().isPresent());
  }
}
