package org.isoquake.study;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Trials;
import org.isoquake.report.Chapter;
import org.isoquake.report.chapter.FrameChapter;
import org.isoquake.report.chapter.ModelChapter;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;
import org.isoquake.structure.Mode;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.TclBuilding;
import org.isoquake.structure.TclProgram;
import org.isoquake.study.file.StudyException;
import org.isoquake.study.setup.Setup;

/** What is known of the median model before it is shaken. */
record Portrait(List<String> summary, Chapter chapter, List<Mode> modes) {
  /**
   * Describes the median model. A frame or a user's building is tried on its engine for that.
   *
   * @throws StudyException if it fails that trial
   */
  static Portrait of(Setup setup, Supplier<Trials> trials) throws IOException {
    Building building = setup.median().orElseThrow();
    if (building instanceof ShearBuilding shear) {
      return new Portrait(
          ModelChapter.summary(shear),
          ModelChapter.of(shear, setup.space(), setup.vocabulary()),
          shear.modes(true));
    }
    if (building instanceof TclProgram program) {
      return ofScript(
          setup,
          List.of("The Tcl model " + program.script().main() + ", which does its own analysis."),
          List.of());
    }
    try {
      Inspection state = trials.get().inspect(building);
      if (building instanceof Frame frame) {
        FrameChapter chapter =
            new FrameChapter(
                frame,
                state,
                frame.isolated()
                    ? Optional.of(trials.get().inspect(frame.fixedBase()))
                    : Optional.empty(),
                setup.limits());
        return new Portrait(
            chapter.summary(), chapter.of(setup.space(), setup.vocabulary()), state.modes());
      }
      return ofScript(
          setup,
          List.of(
              "The Tcl model "
                  + ((TclBuilding) building).script().main()
                  + ", with whatever damping it sets itself.",
              state.modes().isEmpty()
                  ? "Its periods could not be found."
                  : "Periods, as the script leaves it: " + ModelChapter.periods(state.modes())),
          state.modes());
    } catch (ModelException e) {
      throw failedTrial(setup, e);
    }
  }

  static StudyException failedTrial(Setup setup, ModelException failure) {
    return setup
        .file()
        .root()
        .required("model")
        .failure("The median model failed its trial run: " + failure.getMessage());
  }

  private static Portrait ofScript(Setup setup, List<String> summary, List<Mode> modes) {
    return new Portrait(
        summary, ModelChapter.ofScript(summary, modes, setup.space(), setup.vocabulary()), modes);
  }
}
