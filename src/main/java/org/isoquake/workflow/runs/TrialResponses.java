package org.isoquake.workflow.runs;

import java.util.Arrays;
import java.util.List;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.engine.Outcome;
import org.isoquake.response.Response;

/**
 * What a trial gave.
 *
 * @param values of the responses that were asked for, as a {@link ShakenModel} gives them
 * @param corrected whether no time history of the model was run, and they are a low-fidelity
 *     model's, corrected
 */
public record TrialResponses(FinishedRun run, double[] values, boolean corrected) {
  /** Of a time history. */
  public static TrialResponses of(FinishedRun run, List<Response> responses) {
    Outcome outcome = run.outcome();
    double[] values = new double[responses.size()];
    Arrays.setAll(
        values,
        r ->
            switch (outcome.status()) {
              case COMPLETED -> responses.get(r).of(outcome.values());
              case COLLAPSED -> ShakenModel.COLLAPSE;
              default -> ShakenModel.NO_RESULT;
            });
    return new TrialResponses(run, values, false);
  }
}
