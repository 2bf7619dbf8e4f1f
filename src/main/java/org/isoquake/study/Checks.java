package org.isoquake.study;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.CheckPlan;
import org.isoquake.campaign.CrossCheck;
import org.isoquake.campaign.LocalWorkers;
import org.isoquake.campaign.Progress;
import org.isoquake.campaign.Workers;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.opensees.Installer;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.report.Chapter;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Topic;
import org.isoquake.workflow.runs.CampaignChapter;
import org.isoquake.workflow.runs.CrossCheckSection;
import org.isoquake.workflow.runs.RunLedger;
import org.isoquake.workflow.runs.TimeStepCheck;
import org.isoquake.workflow.setup.Setup;

/** Checks the most severe runs of a finished study at a shorter time step, and on OpenSees. */
record Checks(Setup setup, RunOptions options, Campaigns campaigns, RunLedger ledger) {
  /** What finding OpenSees and loading its templates takes. */
  private static final double START_SECONDS = 0.4;

  /**
   * The chapter on the runs, with the outcome of the checks. A multi-fidelity study is {@code
   * corrected}.
   */
  Chapter chapter(boolean corrected) throws IOException {
    Campaign campaign = campaigns.campaign();
    Chapter ran = CampaignChapter.of(setup, campaign.engine(), ledger);

    campaigns.enginesUsed().put("Engine", campaign.engine().description());
    if (ledger.borrowed() + ledger.handedOver() > 0) {
      campaigns
          .standIn()
          .ifPresent(
              other ->
                  campaigns
                      .enginesUsed()
                      .put("Engine of the remaining runs", other.engine().description()));
    }
    campaigns.reportDamage(ran);
    campaigns.reportEngine(ran);
    checkTimeStep(ran);
    Optional<String> unreliable =
        OpenSeesEngine.unreliable(setup.model().bearings(setup.space().median()).values());
    if (unreliable.isPresent() && campaigns.opensees().isEmpty()) {
      CrossCheckSection.none(ran, "because " + unreliable.get());
    } else if (unreliable.isPresent()) {
      ran.alarm("Use the built-in engine for this model, because %s", unreliable.get());
    } else if (campaigns.opensees().isEmpty()) {
      crossCheck(ran);
    } else {
      ran.lead(
          Topic.CHECK,
          EvidenceRank.SAMPLED,
          "every %s used %s itself, so no cross-check is needed.",
          corrected ? "exact run" : "run",
          campaign.engine().description());
    }
    return ran;
  }

  private void checkTimeStep(Chapter chapter) throws IOException {
    if (options.crossCheck() == CrossCheckChoice.NONE || !setup.seismicInput().byRecords()) {
      return;
    }
    double seconds =
        options.crossCheck() == CrossCheckChoice.FULL
            ? Double.POSITIVE_INFINITY
            : TimeStepCheck.allowedSeconds(ledger.seconds());

    TimeStepCheck.of(setup, ledger.severest(), seconds, campaigns.repeating()).addTo(chapter);
  }

  private void crossCheck(Chapter chapter) throws IOException {
    if (options.crossCheck() == CrossCheckChoice.NONE) {
      CrossCheckSection.none(chapter, "because --cross-check none was given.");
      return;
    }
    Optional<OpenSees> found;
    try {
      found = campaigns.reference();
    } catch (EngineException broken) {
      chapter.warning(
          "The results were not cross-checked against OpenSees. %s", broken.getMessage());
      return;
    }
    if (found.isEmpty()) {
      CrossCheckSection.none(
          chapter, "because OpenSees was not found. " + new Installer().howToGetInBrief());
      return;
    }
    // Limit the cross-check to 20% of the command's estimated time. With fewer jobs than cores
    // the command takes longer, so the fraction is smaller.
    double seconds =
        Overview.REPORT_SECONDS / 4
            - START_SECONDS
            + ledger.seconds() / Runtime.getRuntime().availableProcessors() / 10;
    CheckPlan plan =
        CheckPlan.within(
            options.crossCheck() == CrossCheckChoice.FULL ? Double.POSITIVE_INFINITY : seconds,
            ledger.severest().stream().map(severe -> severe.finished().run()).toList());
    if (plan.offered() > 0) {
      Campaign campaign = campaigns.campaign();
      campaigns.enginesUsed().put("Engine of the cross-check", found.get().description());
      Workers here = new LocalWorkers(options.jobs());
      boolean slow = plan.runs().stream().mapToDouble(OpenSeesEngine::typicalSeconds).sum() > 10;
      if (slow) {
        options.progress().stage("Cross-check on OpenSees");
      }
      CrossCheckSection.add(
          chapter,
          plan.excerpt().isEmpty()
              ? List.of()
              : CrossCheckSection.peaksMissed(
                  setup,
                  ledger.severest().get(0),
                  campaigns
                      .campaign(campaign.engine(), here, Progress.SILENT)
                      .run(plan.runs())
                      .get(0)
                      .outcome()),
          CrossCheck.of(
              plan,
              campaigns.campaign(campaign.engine(), here, Progress.SILENT),
              campaigns.campaign(
                  campaigns.engine(found.get()),
                  here,
                  slow ? options.progress() : Progress.SILENT)),
          campaign.engine().iterates() || OpenSeesEngine.departs(setup.median()));
    }
  }
}
