package org.isoquake.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.RunIds;
import org.isoquake.campaign.RunStore;
import org.isoquake.engine.Run;
import org.isoquake.engine.opensees.OpenSeesStaticAnalyses;
import org.isoquake.input.StudyFile;
import org.isoquake.study.folder.FolderStatus;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.workflow.alternatives.Alternative;
import org.isoquake.workflow.alternatives.AlternativesReader;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.multifidelity.MultiFidelity;
import org.isoquake.workflow.runs.RunFinder;
import org.isoquake.workflow.runs.RunLedger;
import org.isoquake.workflow.setup.Setup;

/** A study without a sweep, one case of a sweep, or one alternative of either. */
record SingleStudy(
    Setup setup,
    Map<String, Task> analyses,
    Optional<MultiFidelity> fidelity,
    OtherSystems others) {
  static SingleStudy read(StudyFile file) {
    Setup setup = StudyFormat.setup(file);
    AlternativesReader reader = new AlternativesReader(setup);
    // These come first, to tell the study which variables they use. The study's own problems are
    // still reported first, since every alternative would repeat them.
    Map<Alternative, Setup> setups = new LinkedHashMap<>();
    reader
        .alternatives()
        .forEach(alternative -> setups.put(alternative, StudyFormat.setup(alternative)));
    SingleStudy own = withAnalyses(setup);
    List<OtherSystems.Member> members = new ArrayList<>();
    setups.forEach(
        (alternative, its) ->
            members.add(
                new OtherSystems.Member(
                    alternative,
                    Uncheck.get(() -> OtherSystems.within(alternative, () -> withAnalyses(its))))));
    return new SingleStudy(
        setup, own.analyses, own.fidelity, new OtherSystems(reader.ownName(), members));
  }

  private static SingleStudy withAnalyses(Setup setup) {
    StudyFile file = setup.file();
    Optional<MultiFidelity> fidelity = StudyFormat.fidelity(setup);
    Map<String, Task> analyses = StudyFormat.analyses(setup);
    Collection<Task> tasks = analyses.values();
    file.requireSound();
    fidelity.ifPresent(
        multiFidelity -> {
          tasks.stream()
              .flatMap(task -> task.needsExactRuns().stream())
              .forEach(why -> multiFidelity.entry().unmet("'multi_fidelity' cannot serve %s", why));
          tasks.stream()
              .flatMap(task -> task.plan().stream())
              .map(Task.Request::variant)
              .distinct()
              .forEach(variant -> multiFidelity.require(setup, variant));
        });
    file.requireSound();
    return new SingleStudy(setup, analyses, fidelity, OtherSystems.NONE);
  }

  Collection<Task> tasks() {
    return analyses.values();
  }

  StudyResults run(RunOptions options) throws IOException {
    try (Campaigns campaigns = new Campaigns(setup, options)) {
      return new Execution(setup, others, options, campaigns).run(analyses, fidelity);
    }
  }

  /**
   * Runs that follow a search for a design, and those that correct a low-fidelity model, are not
   * known ahead.
   */
  List<String> status(Path folder) throws IOException {
    recall(folder);
    List<String> own =
        new FolderStatus(
                folder,
                fidelity.isPresent() || tasks().stream().anyMatch(Task::choosesDesign)
                    ? Stream.empty()
                    : plannedRuns())
            .lines();
    return Stream.concat(own.stream(), others.status(folder).stream()).toList();
  }

  /** Makes the runs of a user's script what they were when the study was run in a folder. */
  void recall(Path folder) throws IOException {
    Path file = folder.resolve(RunStore.FILE_NAME);
    if (setup.model().writtenByUser() && Files.exists(file)) {
      try (RunStore store = new RunStore(file)) {
        setup.examine(OpenSeesStaticAnalyses.remembered(Campaign.memory(store)));
      }
    }
  }

  Stream<Run> plannedRuns() {
    return tasks().stream()
        .filter(task -> setup.seismicInput().needsEngine())
        .flatMap(task -> task.plan().stream())
        .flatMap(
            request ->
                request.stripes().stream()
                    .flatMap(
                        stripe ->
                            setup.runs(request.variant(), stripe.trials().toList()).stream()));
  }

  /**
   * The run that the runs table of this study, or of one of its alternatives, lists under an id.
   */
  Optional<ChosenRun> findListed(String id, RunOptions options) throws IOException {
    if (RunFinder.lists(options.folderFor(setup.file().path()).resolve(RunLedger.FILE_NAME), id)) {
      return Optional.of(ChosenRun.find(this, id, options));
    }
    for (OtherSystems.Member member : others.members()) {
      Optional<ChosenRun> found = member.study().findListed(id, member.options(options));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The same, or else a planned run, which has no table while the study is unfinished. */
  ChosenRun find(String id, RunOptions options) throws IOException {
    Optional<ChosenRun> listed = findListed(id, options);
    if (listed.isPresent()) {
      return listed.get();
    }
    RunIds ids = new RunIds();
    for (OtherSystems.Member member : others.members()) {
      if (member.study().plannedRuns().anyMatch(run -> ids.of(run).toString().equals(id))) {
        return ChosenRun.find(member.study(), id, member.options(options));
      }
    }
    return ChosenRun.find(this, id, options);
  }

  /** What the file allows but may not mean, in any of its systems, each with its line. */
  List<String> warnings() {
    return Stream.concat(
            setup.file().warnings().stream(),
            others.members().stream().flatMap(member -> member.study().warnings().stream()))
        .distinct()
        .toList();
  }

  /** The same as the report words them. */
  List<String> cautions() {
    List<String> own = setup.file().cautions();
    return Stream.concat(
            own.stream(),
            others
                .named(
                    others.members().stream().map(member -> member.study().cautions()).toList(),
                    own)
                .stream())
        .toList();
  }
}
