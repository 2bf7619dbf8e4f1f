package org.isoquake.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOSupplier;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.report.Chapter;
import org.isoquake.report.Report;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.Words;
import org.isoquake.workflow.alternatives.Alternative;
import org.isoquake.workflow.alternatives.ComparisonChapter;
import org.isoquake.workflow.alternatives.SystemResults;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/**
 * The alternatives to a study's own isolation system. Each is a study of its own, with a results
 * folder inside that of the study.
 */
record OtherSystems(String ownName, List<OtherSystems.Member> members) {
  static final OtherSystems NONE = new OtherSystems("", List.of());

  /** One alternative, read and checked. */
  record Member(Alternative alternative, SingleStudy study) {
    Path folder(Path results) {
      return results.resolve(alternative.folder());
    }

    RunOptions options(RunOptions parent) {
      return parent.copy().out(folder(parent.folderFor(study.setup().file().path())));
    }
  }

  /** Does something for an alternative, and names that alternative in any error. */
  static <T> T within(Alternative alternative, IOSupplier<T> action) throws IOException {
    try {
      return action.get();
    } catch (StudyException e) {
      throw new StudyException(
          e.getMessage() + "\nThat is in the alternative '" + alternative.name() + "'.");
    } catch (AnalysisException e) {
      throw new AnalysisException(
          "for the alternative '" + alternative.name() + "', " + e.getMessage());
    }
  }

  /** Runs each alternative into its folder. */
  List<StudyResults> run(RunOptions options) throws IOException {
    List<StudyResults> results = new ArrayList<>();
    for (Member member : members) {
      options
          .progress()
          .stage(
              "Alternative "
                  + (results.size() + 1)
                  + " of "
                  + members.size()
                  + ": "
                  + member.alternative.name());
      results.add(within(member.alternative, () -> member.study.run(member.options(options))));
    }
    return results;
  }

  /** The chapter that compares the results of {@link #run} with the study's own report. */
  Chapter compare(Setup setup, Report own, List<StudyResults> results) {
    List<SystemResults> systems =
        new ArrayList<>(List.of(new SystemResults(ownName, "", setup, own)));
    for (int m = 0; m < members.size(); m++) {
      Member member = members.get(m);
      systems.add(
          new SystemResults(
              member.alternative.name(),
              member.alternative.folder(),
              member.study.setup(),
              results.get(m).contents()));
    }
    return ComparisonChapter.of(systems);
  }

  /**
   * The alternatives' warnings, each after the names of its systems.
   *
   * @param texts those of each alternative in turn
   * @param ofFile those about the file that the study itself has, and that are not repeated
   */
  List<String> named(List<List<String>> texts, List<String> ofFile) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (int m = 0; m < members.size(); m++) {
      String name = Vocabulary.quoted(members.get(m).alternative.name());
      texts.get(m).stream()
          .filter(text -> !ofFile.contains(text))
          .forEach(text -> names.computeIfAbsent(text, first -> new ArrayList<>()).add(name));
    }
    return names.entrySet().stream()
        .map(
            warning ->
                (warning.getValue().size() > 1 ? "Alternatives " : "Alternative ")
                    + Words.list(warning.getValue())
                    + ": "
                    + warning.getKey())
        .toList();
  }

  Set<Path> folders(Path results) {
    return members.stream().map(member -> member.folder(results)).collect(Collectors.toSet());
  }

  List<String> status(Path results) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Member member : members) {
      lines.add("Alternative " + member.alternative.name() + ":");
      member.study.status(member.folder(results)).forEach(line -> lines.add("  " + line));
    }
    return lines;
  }
}
