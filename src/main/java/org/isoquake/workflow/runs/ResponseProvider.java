package org.isoquake.workflow.runs;

import java.io.IOException;
import java.util.List;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.response.Response;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** Where the responses to trials come from. */
@FunctionalInterface
public interface ResponseProvider {
  List<TrialResponses> read(Variant variant, List<Trial> trials, List<Response> responses)
      throws IOException;

  /**
   * Others that might as well be the truth, where these are not exact. Their scatter is the error
   * of these.
   */
  default List<ResponseProvider> alternatives() {
    return List.of();
  }

  /** The same, without any scatter that would make them jump from one point to the next. */
  default ResponseProvider smooth() {
    return this;
  }

  /** A time history for every trial. */
  static ResponseProvider exact(Setup setup, Campaign campaign) {
    return (variant, trials, responses) ->
        campaign.run(setup.runs(variant, trials)).stream()
            .map(run -> TrialResponses.of(run, responses))
            .toList();
  }
}
