package org.isoquake.study;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.LocalWorkers;
import org.isoquake.campaign.OpenSeesFallback;
import org.isoquake.campaign.Progress;
import org.isoquake.campaign.RunStore;
import org.isoquake.campaign.StoreRepair;
import org.isoquake.campaign.Workers;
import org.isoquake.campaign.slurm.EngineRecipe;
import org.isoquake.campaign.slurm.SlurmWorkers;
import org.isoquake.engine.Engine;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.engine.opensees.OpenSeesStaticAnalyses;
import org.isoquake.engine.script.Agreement;
import org.isoquake.engine.script.ScriptEngine;
import org.isoquake.probability.Point;
import org.isoquake.report.Chapter;
import org.isoquake.structure.Building;
import org.isoquake.study.file.StudyException;
import org.isoquake.study.folder.ResultsFolder;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.multifidelity.MultiFidelity;
import org.isoquake.workflow.setup.Setup;

/**
 * A study's results folder and store while it runs, and the campaigns that compute its runs on each
 * engine.
 */
final class Campaigns implements Closeable {

  private final Setup setup;
  private final RunOptions options;

  /**
   * The OpenSees that runs the study, or that evaluates the user's script for the built-in engine.
   */
  private final Optional<OpenSees> opensees;

  private final Path out;
  private final ResultsFolder folder;
  private final RunStore store;
  private final Optional<String> repair;
  private final Campaign campaign;
  private Optional<Campaign> standIn = Optional.empty();
  private boolean searched;
  private ScriptCandidate candidate = ScriptCandidate.NONE;
  private Optional<Agreement> agreement = Optional.empty();
  private final Map<String, String> engines = new LinkedHashMap<>();

  Campaigns(Setup setup, RunOptions options) throws IOException {
    this.setup = setup;
    this.options = options;
    if (options.slurm().isPresent() && !setup.seismicInput().needsEngine()) {
      throw new StudyException(
          "This study has no time-history analyses to submit, so all its work would be done on the"
              + " login node. Run it inside one job instead, without --slurm.");
    }
    Optional<Engine> builtin = options.builtin(setup);
    opensees =
        builtin.isPresent()
            ? Optional.empty()
            : Optional.of(options.requireProgram(setup.median()));
    out = options.folderFor(setup.file().path());
    folder = ResultsFolder.take(out);
    try {
      repair = StoreRepair.repairIfDamaged(folder.store());
      store = new RunStore(folder.store());
    } catch (IOException e) {
      folder.close();
      throw e;
    }
    try {
      ResultsFolder.spool(out).collect(store);
      Engine engine = builtin.orElseGet(() -> engine(opensees.orElseThrow()));
      Campaign usual = campaign(engine, workers(engine, opensees), options.progress());
      campaign = builtin.isPresent() ? usual : builtinIfItAgrees(usual);
      if (!onOpenSees()) {
        // Runs that iterate take long enough that those on OpenSees are worth keeping.
        campaign.standIn(
            new OpenSeesFallback(
                this::standIn,
                options.engine() == EngineChoice.AUTO && campaign.engine().iterates()));
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** The campaign of a study whose model may be a user's script, given the one on OpenSees. */
  private Campaign builtinIfItAgrees(Campaign reference) throws IOException {
    setup.examine(new OpenSeesStaticAnalyses(opensees.orElseThrow(), reference.memory()));
    candidate = ScriptCandidate.of(setup, options, opensees.orElseThrow());
    if (candidate.engine().isEmpty()) {
      return reference;
    }
    ScriptEngine engine = candidate.engine().get();
    boolean demanded = options.engine() == EngineChoice.BUILTIN;
    Campaign builtin = campaign(engine, workers(engine, opensees), options.progress());
    agreement =
        Optional.of(
            new EngineComparison(
                    setup,
                    engine,
                    builtin,
                    reference,
                    new OpenSeesStaticAnalyses(opensees.get(), reference.memory()))
                .compare(!demanded || options.crossCheck() != CrossCheckChoice.NONE));
    return demanded || agreement.get().holds() ? builtin : reference;
  }

  /** Says why a user's script has run on the engine that it has. */
  void reportEngine(Chapter chapter) {
    candidate.whyNot().ifPresent(sentence -> chapter.finding("%s", sentence));
    agreement.ifPresent(found -> EngineComparison.report(found, !onOpenSees(), chapter));
  }

  /** Whether OpenSees is the study's engine. */
  boolean onOpenSees() {
    return campaign.engine() instanceof OpenSeesEngine;
  }

  Campaign campaign() {
    return campaign;
  }

  StaticAnalyses statics() {
    return campaign.engine() instanceof StaticAnalyses staticAnalyses
        ? staticAnalyses
        : new OpenSeesStaticAnalyses(
            opensees.orElseThrow(),
            campaign(engine(opensees.orElseThrow()), new LocalWorkers(1), Progress.SILENT)
                .memory());
  }

  @Override
  public void close() throws IOException {
    try (folder;
        store) {
      candidate.close();
    }
  }

  /** A campaign for a few repeats. The built-in engine is quicker here than a cluster's queue. */
  Campaign repeating() throws IOException {
    Engine engine = campaign.engine();
    return campaign(
        engine,
        onOpenSees() ? workers(engine, opensees) : new LocalWorkers(options.jobs()),
        Progress.SILENT);
  }

  Campaign lowFidelityCampaign(MultiFidelity fidelity) throws IOException {
    Model model = fidelity.model(setup);
    Point point = setup.space().median();
    if (model.writtenByUser()) {
      OpenSees found = options.requireProgram(model.at(point));
      try {
        model.examine(point, new OpenSeesStaticAnalyses(found, campaign.memory()));
      } catch (ModelException e) {
        throw fidelity.entry().failure("The low-fidelity model cannot be used: %s", e.getMessage());
      }
    }
    Building median = model.at(point);
    Optional<Engine> builtin = fidelity.builtin(setup);
    Optional<OpenSees> program =
        builtin.isPresent() ? Optional.empty() : Optional.of(options.requireProgram(median));
    Engine engine = builtin.orElseGet(() -> engine(program.orElseThrow()));
    engines.put("Engine of the low-fidelity model", engine.description());
    return new Campaign(
        engine,
        median,
        store,
        workers(engine, median, program),
        options.progress(),
        options.retriesFailed());
  }

  Engine engine(OpenSees found) {
    return new OpenSeesEngine(found, folder.work(), setup.timeLimit());
  }

  Campaign campaign(Engine engine, Workers workers, Progress progress) {
    return new Campaign(engine, setup.median(), store, workers, progress, options.retriesFailed());
  }

  private Workers workers(Engine engine, Optional<OpenSees> program) throws IOException {
    return workers(engine, setup.median(), program);
  }

  private Workers workers(Engine engine, Building sample, Optional<OpenSees> program)
      throws IOException {
    if (options.slurm().isEmpty()) {
      return new LocalWorkers(options.jobs());
    }
    return new SlurmWorkers(
        ResultsFolder.spool(out),
        store,
        new EngineRecipe(
            engine.identity(sample),
            program.map(OpenSees::command).orElse(List.of()),
            setup.timeLimit().map(Duration::toMillis)),
        options.slurm().get(),
        options.progress());
  }

  /** One that does not work takes no run; the cross-check says what is wrong with it. */
  Optional<Campaign> standIn() throws IOException {
    if (!searched) {
      searched = true;
      Optional<OpenSees> found;
      try {
        found = reference();
      } catch (EngineException broken) {
        found = Optional.empty();
      }
      if (found.isPresent()) {
        Engine engine = engine(found.get());
        standIn = Optional.of(campaign(engine, workers(engine, found), Progress.SILENT));
      }
    }
    return standIn;
  }

  ResultsFolder folder() {
    return folder;
  }

  /** OpenSees, if it is the study's engine. */
  Optional<OpenSees> opensees() {
    return opensees.filter(any -> onOpenSees());
  }

  /** The OpenSees that can repeat the study's runs, if there is one. */
  Optional<OpenSees> reference() {
    return opensees.or(() -> options.findProgram(setup.median()));
  }

  /** Each engine's name and version, by what it has been used for. Users of an engine add to it. */
  Map<String, String> enginesUsed() {
    return engines;
  }

  /** Warns of any damage that the store had. */
  void reportDamage(Chapter chapter) {
    repair.ifPresent(text -> chapter.alarm("%s", text));
    if (store.damagedRuns() > 0) {
      chapter.alarm(
          "The stored results of %s were damaged, and were computed again.",
          Words.count(store.damagedRuns(), "run"));
    }
  }
}
