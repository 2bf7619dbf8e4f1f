package org.isoquake.study;

import java.io.IOException;
import java.util.List;
import org.isoquake.campaign.Engines;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.structure.IsolationLayer;
import org.isoquake.study.file.StudyException;
import org.isoquake.workflow.analyses.design.EquivalentLinearTask;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.sizing.Sizing;
import org.isoquake.workflow.sizing.SizingBasis;
import org.isoquake.workflow.sizing.SizingRequest;

/** Gives the sizing of bearings the isolation layer and the spectrum of a study. */
record BearingSizing(SingleStudy study) {
  List<String> propose(SizingRequest request) throws IOException {
    Setup setup = study.setup();
    if (setup.model().writtenByUser()) {
      throw setup
          .modelEntry()
          .failure(
              "Bearings cannot be sized for a script, because isoquake does not know its isolation"
                  + " layer. Describe the building as a shear model or a frame.");
    }
    if (!setup.median().isolated()) {
      throw setup
          .modelEntry()
          .failure(
              "This model has no isolation layer to size. Add one to its 'levels', with any"
                  + " bearings as a placeholder.");
    }
    EquivalentLinearTask task =
        study.tasks().stream()
            .filter(EquivalentLinearTask.class::isInstance)
            .map(EquivalentLinearTask.class::cast)
            .findFirst()
            .orElseThrow(
                () ->
                    new StudyException(
                        "Sizing takes its spectrum from the analysis 'equivalent_linear', which"
                            + " this study lacks. Add it under 'analyses', as in"
                            + " 'equivalent_linear: {spectrum: {code: asce7, sds: 1.5 g, sd1: 0.75"
                            + " g}}'."));
    IsolationLayer layer =
        setup
            .summarise(() -> Engines.builtin(setup.median()).map(StaticAnalyses.class::cast))
            .layer()
            .orElseThrow();
    return Sizing.propose(new SizingBasis(setup, layer, task.options()), request);
  }
}
