package org.isoquake.workflow.setup;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.law.Factors;
import org.isoquake.probability.RandomSpace;
import org.isoquake.report.SiUnits;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.Mode;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.ModelSummary;

/** What a report says about a setup: the chapter on its model, and the units of its tables. */
final class SetupDescription {
  private SetupDescription() {}

  static SiUnits siUnits(Setup setup) {
    Map<String, String> ofResponses = new LinkedHashMap<>();
    Response.catalogue(setup.demands(Variant.OWN)).values().stream()
        .filter(response -> response.kind().listed())
        .forEach(
            response ->
                ofResponses.put(
                    response.name(),
                    response.kind() == ResponseKind.OUTPUT
                        ? setup.model().output(response.name()).siUnit()
                        : response.kind().channel().siUnit()));
    Map<String, String> ofVariables = new LinkedHashMap<>();
    setup
        .file()
        .variables()
        .forEach((name, dimension) -> ofVariables.put(name, dimension.siUnit()));
    return new SiUnits(setup.suite().measure().dimension().siUnit(), ofResponses, ofVariables);
  }

  static ModelSummary summarise(
      Setup setup,
      Map<Variant, Factors> bounds,
      TimeStepping stepping,
      Supplier<Optional<StaticAnalyses>> statics)
      throws IOException {
    RandomSpace space = setup.space();
    Vocabulary words = setup.vocabulary();
    Optional<StaticAnalyses> engine =
        setup.model().writtenByUser() ? statics.get() : Optional.empty();
    if (engine.isPresent()) {
      setup.examine(engine.get());
    }
    ModelSummary modelSummary =
        setup
            .model()
            .summarise(
                space.median(),
                engine.isPresent() ? () -> engine : statics,
                words.units(),
                setup.limits());
    modelSummary = stepping.sentence().map(modelSummary::saying).orElse(modelSummary);
    modelSummary.modes().stream()
        .limit(1)
        .map(Mode::period)
        .filter(period -> period < 0.02 || period > 15)
        .forEach(
            period ->
                setup
                    .modelEntry()
                    .warning(
                        "The first period of the model is %s s, which is unusual for a building."
                            + " Check the units of its masses and stiffnesses.",
                        Words.number(period)));
    if (space.size() > 0) {
      modelSummary
          .chapter()
          .paragraph(
              "This chapter describes the median model, in which every random variable has its"
                  + " median value.");
    }
    BoundsReader.show(modelSummary.chapter(), bounds, setup.median());
    words.describe(space, modelSummary.chapter());
    return modelSummary;
  }
}
