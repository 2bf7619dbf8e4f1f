package org.isoquake.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.input.Memo;
import org.isoquake.input.StudyFile;
import org.isoquake.study.file.StudyException;
import org.isoquake.study.folder.FolderStatus;
import org.isoquake.study.folder.ResultsFolder;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.text.Words;
import org.isoquake.workflow.calibration.MeasuredTests;
import org.isoquake.workflow.sizing.SizingRequest;
import org.isoquake.workflow.sweep.SweepReader;

/** A study file that has been read and checked. One thread uses it at a time. */
public final class Study {
  private final SingleStudy first;
  private final Optional<Sweep> sweep;

  private Study(SingleStudy first, Optional<Sweep> sweep) {
    this.first = first;
    this.sweep = sweep;
  }

  /**
   * Reads a study with its records, and checks the model at every point that is known ahead.
   *
   * @throws StudyException with all the problems that the file has
   */
  public static Study read(Path path) {
    return read(path, new RunOptions());
  }

  /**
   * The same, reusing any spectra of records that the results folder of these options holds.
   *
   * @throws StudyException with all the problems that the file has
   */
  public static Study read(Path path, RunOptions options) {
    StudyFile file =
        StudyFormat.open(
            path, new Memo(Optional.of(ResultsFolder.spectra(options.folderFor(path)))));
    Sweep sweep = new Sweep(file, SweepReader.read(file));
    if (sweep.cases().isEmpty()) {
      return new Study(SingleStudy.read(file), Optional.empty());
    }
    SingleStudy first = sweep.read(sweep.cases().get(0));
    SweepReader.requireUsed(file, first.setup().file().constants().keySet());
    sweep.cases().stream().skip(1).forEach(sweep::read);
    return new Study(first, Optional.of(sweep));
  }

  /** This program's version. */
  public static String version() {
    return Objects.requireNonNullElse(
        Study.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  /** What the file allows but may not mean, each with its line. */
  public List<String> warnings() {
    return first.warnings();
  }

  /** The same as the report words them, without their lines. */
  public List<String> cautions() {
    return first.cautions();
  }

  /** Lines on the model, the records and the work ahead. No time history is run. */
  public List<String> describe(RunOptions options) throws IOException {
    return Stream.concat(
            new Overview(first, options).lines().stream(),
            sweep.stream()
                .map(
                    sweep ->
                        "This describes the first of the sweep's "
                            + Words.count(sweep.cases().size(), "case")
                            + ", with "
                            + sweep.cases().get(0).label()
                            + ". The whole sweep needs about "
                            + sweep.cases().size()
                            + " times as many runs and as much time."))
        .toList();
  }

  /**
   * Runs the study, reusing every run that its results folder holds, and writes the report there.
   */
  public StudyResults run(RunOptions options) throws IOException {
    StudyFile file = first.setup().file();
    if (file.memo().unsaved()) {
      Path out = options.folderFor(file.path());
      try (ResultsFolder held = ResultsFolder.take(out)) {
        held.keep(file.memo());
      }
    }
    return sweep.isPresent() ? sweep.get().run(options) : first.run(options);
  }

  /** Lines on how far the study has come, and on why runs failed. It may be running meanwhile. */
  public List<String> status(RunOptions options) throws IOException {
    Path out = options.folderFor(first.setup().file().path());
    return sweep.isPresent() ? sweep.get().status(out) : first.status(out);
  }

  /** The same from a results folder alone, which does not say how many runs are still to come. */
  public static List<String> statusOf(Path folder) throws IOException {
    return new FolderStatus(folder, Stream.empty()).lines();
  }

  /**
   * Writes one run as a folder that plain OpenSees runs, and gives that folder.
   *
   * @param id as in {@code runs.csv}
   * @param to where; by default {@code export/ID} in the results folder
   */
  public Path export(String id, RunOptions options, Optional<Path> to) throws IOException {
    return find(id, options).export(to);
  }

  /**
   * Repeats one run, and writes its signed time histories as {@code history.csv}, with their
   * figures.
   *
   * @param id as in {@code runs.csv}
   * @param to where; by default {@code history/ID} in the results folder
   * @return lines on how the run ended, and on what was written
   */
  public List<String> history(String id, RunOptions options, Optional<Path> to) throws IOException {
    return find(id, options).history(to);
  }

  /**
   * Cycles the median model's bearings by a sine, and writes a report of their loops into a folder.
   *
   * @param amplitudes in m
   * @param period in s
   * @return lines on each cycle
   */
  public List<String> cycleBearings(List<Double> amplitudes, double period, int cycles, Path folder)
      throws IOException {
    return withScope(new BearingTests(first.setup(), amplitudes, period, cycles).write(folder));
  }

  /**
   * Imposes measured tests on the median model's bearings, and writes a report into a folder. This
   * method serves the command line, and may change.
   *
   * @return lines on how well each bearing follows each test
   */
  public List<String> replayBearings(MeasuredTests tests, Path folder) throws IOException {
    return withScope(new BearingReplay(first.setup(), tests).write(folder));
  }

  private List<String> withScope(List<String> ofBearings) {
    List<String> lines = new ArrayList<>(ofBearings);
    if (!first.others().members().isEmpty()) {
      lines.add(
          0, "These are the bearings of the model's own system, not those of its alternatives.");
    }
    if (sweep.isPresent()) {
      lines.add(0, "These are the bearings of the sweep's first case.");
    }
    return lines;
  }

  /**
   * Writes a study of the median frame's equivalent shear model.
   *
   * @param records on how many of the first records to measure its error
   * @return lines on that error
   */
  public List<String> simplify(Path file, int records, RunOptions options) throws IOException {
    if (sweep.isPresent() || !first.setup().design().isEmpty()) {
      throw new StudyException(
          "A study with a 'sweep' or a 'design' describes many frames, and only one frame can be"
              + " simplified. Replace the swept or design values with numbers.");
    }
    return new Simplification(first.setup()).write(file, records, options);
  }

  /** Proposes bearings for the median model, as lines of YAML for its isolation layer. */
  public List<String> size(SizingRequest request) throws IOException {
    if (sweep.isPresent()) {
      throw new StudyException(
          "Bearings are sized for one building, but this study has a 'sweep'."
              + " Remove that key, and write numbers in place of any swept values.");
    }
    return new BearingSizing(first).propose(request);
  }

  private ChosenRun find(String id, RunOptions options) throws IOException {
    return sweep.isPresent() ? sweep.get().find(id, options) : first.find(id, options);
  }
}
