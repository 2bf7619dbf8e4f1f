package org.isoquake.study;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.input.StudyFile;
import org.isoquake.report.Chapter;
import org.isoquake.report.Report;
import org.isoquake.report.Table;
import org.isoquake.workflow.setup.Setup;

/**
 * What lets a reviewer identify a report and reproduce it.
 *
 * @param engines the description of each engine that was used, by what it was used for
 */
record Imprint(Setup setup, Map<String, String> engines) {
  private static final int SHORT_HASH = 12;

  /** A report with a byline, and with these facts and the study file as its appendix. */
  Report on(String title, List<Chapter> chapters) {
    String date = LocalDate.now(ZoneId.systemDefault()).toString();
    StudyFile file = setup.file();
    String name = String.valueOf(file.path().getFileName());
    String hash = file.source().sha256();
    Chapter appendix = new Chapter("Appendix: software and study file");
    Table facts =
        appendix
            .show("", "The software and the input that produced this report.", "Item | Value")
            .add("Date", date)
            .add("Version of isoquake and of its built-in engine", Study.version())
            .add("Java", System.getProperty("java.version"));
    appendix.folded();
    engines.forEach(facts::add);
    facts.add("Study file", name).add("SHA-256 hash of the study file", hash);
    appendix
        .paragraph(
            "The study file is listed in full below. The hash does not cover the files that it"
                + " names, such as records and scripts.")
        .listing(file.source().text())
        .folded();
    return new Report(
        title,
        "Written on %s by isoquake %s from %s (SHA-256 %s…)."
            .formatted(date, Study.version(), name, hash.substring(0, SHORT_HASH)),
        setup.siUnits(),
        Stream.concat(chapters.stream(), Stream.of(appendix)).toList());
  }
}
