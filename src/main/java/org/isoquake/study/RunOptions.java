package org.isoquake.study;

import java.nio.file.Path;
import java.util.Optional;
import org.isoquake.campaign.Engines;
import org.isoquake.campaign.Progress;
import org.isoquake.campaign.slurm.SlurmOptions;
import org.isoquake.engine.Engine;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.Pythons;
import org.isoquake.structure.Building;
import org.isoquake.structure.Language;
import org.isoquake.structure.UserProgram;
import org.isoquake.text.FilePaths;
import org.isoquake.workflow.setup.Setup;

/** How to run a study. None of it changes a result, but for the choice of engine. */
public final class RunOptions {
  private Optional<Path> out = Optional.empty();
  private boolean page = true;
  private EngineChoice engine = EngineChoice.AUTO;
  private Optional<String> opensees = Optional.empty();
  private Optional<String> python = Optional.empty();
  private int jobs = Runtime.getRuntime().availableProcessors();
  private boolean retryFailed;
  private CrossCheckChoice crossCheck = CrossCheckChoice.AUTO;
  private Optional<SlurmOptions> slurm = Optional.empty();
  private Progress progress = Progress.SILENT;

  /** Sets the results folder; by default it is {@code NAME-results} beside the study. */
  public RunOptions out(Path folder) {
    out = Optional.of(folder);
    return this;
  }

  /** Sets the engine. */
  public RunOptions engine(EngineChoice choice) {
    engine = choice;
    return this;
  }

  /** Sets the command that starts OpenSees. */
  public RunOptions opensees(String command) {
    opensees = Optional.of(command);
    return this;
  }

  /** Sets the command that starts the Python of a model in that language. */
  public RunOptions python(String command) {
    python = Optional.of(command);
    return this;
  }

  /** Sets how many runs go on at once; by default one a core. */
  public RunOptions jobs(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("The number of jobs must be at least 1.");
    }
    jobs = count;
    return this;
  }

  /** Sets whether stored runs that gave no result are run again. */
  public RunOptions retryFailed(boolean retry) {
    retryFailed = retry;
    return this;
  }

  /** Sets how much of the built-in engine's work is repeated on OpenSees. */
  public RunOptions crossCheck(CrossCheckChoice choice) {
    crossCheck = choice;
    return this;
  }

  /** Sets who is told of progress. */
  public RunOptions progress(Progress listener) {
    progress = listener;
    return this;
  }

  /**
   * Has the runs done on a Slurm cluster, whose nodes must see the results folder and this
   * program's class path.
   */
  public RunOptions slurm(SlurmOptions cluster) {
    slurm = Optional.of(cluster);
    return this;
  }

  Optional<SlurmOptions> slurm() {
    return slurm;
  }

  /**
   * Whether the report's page and figures are written beside the tables, as they are by default.
   * They take most of a small study's time.
   */
  public RunOptions page(boolean wanted) {
    page = wanted;
    return this;
  }

  boolean page() {
    return page;
  }

  RunOptions copy() {
    RunOptions copy =
        new RunOptions().engine(engine).jobs(jobs).retryFailed(retryFailed).progress(progress);
    copy.crossCheck = crossCheck;
    copy.out = out;
    copy.page = page;
    copy.slurm = slurm;
    copy.opensees = opensees;
    copy.python = python;
    return copy;
  }

  Path folderFor(Path study) {
    return out.orElseGet(() -> FilePaths.beside(study, "-results"));
  }

  /** The built-in engine, if this study runs on it and its model is not a user's script. */
  Optional<Engine> builtin(Setup setup) {
    Optional<Engine> builtIn = Engines.builtin(setup.median());
    if (engine == EngineChoice.BUILTIN && setup.median() instanceof UserProgram) {
      throw setup
          .modelEntry()
          .failure(
              "A script that does its own analysis needs OpenSees. Leave out --engine builtin.");
    }
    return builtIn.filter(
        found -> engine != EngineChoice.OPENSEES || !setup.seismicInput().needsEngine());
  }

  /** What runs a building's scripts, if there is one. */
  Optional<OpenSees> findProgram(Building building) {
    return building.language() == Language.PYTHON ? Pythons.find(python) : OpenSees.find(opensees);
  }

  OpenSees requireProgram(Building building) {
    return building.language() == Language.PYTHON
        ? Pythons.require(python)
        : OpenSees.require(opensees);
  }

  EngineChoice engine() {
    return engine;
  }

  CrossCheckChoice crossCheck() {
    return crossCheck;
  }

  int jobs() {
    return jobs;
  }

  boolean retriesFailed() {
    return retryFailed;
  }

  Progress progress() {
    return progress;
  }
}
