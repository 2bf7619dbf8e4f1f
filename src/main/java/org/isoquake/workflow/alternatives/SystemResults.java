package org.isoquake.workflow.alternatives;

import java.util.stream.Stream;
import org.isoquake.report.CaseResult;
import org.isoquake.report.Report;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.SamePanel;

/**
 * What the comparison takes from one isolation system.
 *
 * @param folder its results folder, from the study's; empty for the study's own system
 */
public record SystemResults(String name, String folder, Setup setup, Report report) {
  <T extends CaseResult> Stream<T> all(Class<T> type) {
    return report.caseResults().stream().filter(type::isInstance).map(type::cast);
  }

  /** Its name as it stands in a sentence. */
  String quoted() {
    return Vocabulary.quoted(name);
  }

  /** The panel that has this system's values for a panel of the comparison. */
  String panel(String table, String panel) {
    return all(SamePanel.class)
        .filter(same -> same.table().equals(table) && same.panel().equals(panel))
        .map(SamePanel::sameAs)
        .findFirst()
        .orElse(panel);
  }
}
