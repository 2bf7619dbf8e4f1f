package org.isoquake.workflow.multifidelity;

import static org.isoquake.input.Values.whole;

import java.util.List;
import java.util.Optional;
import org.isoquake.campaign.Engines;
import org.isoquake.engine.Engine;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.setup.Inheritance;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/**
 * A study's {@code multi_fidelity}.
 *
 * @param named the low-fidelity model, unless that is a frame's reduced-order model
 */
public record MultiFidelity(Entry entry, int exactRuns, Optional<Model> named) {
  public static final Keys KEYS = new Keys();
  static final int FEWEST_RUNS = 12;
  static final int MOST_RUNS = 1000;

  private static final Key<Integer> EXACT_RUNS =
      KEYS.required(
          "exact_runs",
          whole(FEWEST_RUNS, MOST_RUNS),
          "The largest number of time-history analyses of the full model");

  /** Reads it, with the low-fidelity model under {@code modelKey}. */
  public static MultiFidelity read(Section options, Key<Optional<Model>> modelKey, Setup setup) {
    MultiFidelity read =
        new MultiFidelity(
            options.entry(),
            options.get(EXACT_RUNS),
            options.find(modelKey).flatMap(model -> model).map(setup::adapt));
    setup.file().check(List.of(setup.space().median()), "the median model");
    if (options.has(modelKey) && setup.inheritance().isPresent()) {
      read.requireAdapted(setup, setup.inheritance().get());
    }
    if (!setup.suite().common()) {
      options
          .entry()
          .unmet(
              "%s needs the same records at every intensity, but each level of this study has its"
                  + " own. Run it in a study with one suite of records.",
              options.entry().name());
    }
    if (!setup.seismicInput().needsEngine()) {
      options
          .entry()
          .unmet(
              "'multi_fidelity' reduces the number of time-history analyses, but this study has"
                  + " none. Remove it.");
    } else if (!options.has(modelKey)
        && setup.modelFails(model -> Engines.lowFidelity(setup.median()).isPresent())) {
      options
          .entry()
          .unmet(
              "'multi_fidelity' needs a low-fidelity 'model' under it, because only a frame has an"
                  + " automatic reduced-order model. Add one, or remove 'multi_fidelity'. A shear"
                  + " model is fast enough without it.");
    }
    read.named
        .filter(
            lowFidelity ->
                setup.modelFails(
                    model -> (model.components() == 0) == (lowFidelity.components() == 0)))
        .ifPresent(
            lowFidelity ->
                options
                    .entry(modelKey)
                    .unmet(
                        "The low-fidelity model and the study's model must be analysed in the same"
                            + " way: either both take ground-motion records, or both run their own"
                            + " analysis."));
    return read;
  }

  /** The low-fidelity model. */
  public Model model(Setup setup) {
    return named.orElseGet(setup::model);
  }

  /** The built-in engine of the low-fidelity model, if it has one. */
  public Optional<Engine> builtin(Setup setup) {
    return named.isEmpty()
        ? Engines.lowFidelity(setup.median())
        : Engines.builtin(named.get().at(setup.space().median()));
  }

  /** Notes a problem if the low-fidelity model lacks a variant that the study runs. */
  public void require(Setup setup, Variant variant) {
    if (named.isPresent()
        && entry.sound()
        && setup.building(named.get(), variant, setup.space().median()).demands().isEmpty()) {
      entry.unmet(
          "The study runs a fixed-base counterpart, but the low-fidelity model has none. Give it"
              + " one, or remove the comparison with the fixed base.");
    }
  }

  /** A low-fidelity model that the study names can follow an alternative only to a fixed base. */
  private void requireAdapted(Setup setup, Inheritance inheritance) {
    if (inheritance.fixedBase()) {
      require(setup, Variant.OWN);
    } else if (setup.modelFails(model -> setup.median().equals(inheritance.parent().median()))) {
      entry.unmet(
          "An alternative changes the study's model, but not the low-fidelity 'model' of"
              + " 'multi_fidelity'. Remove that 'model' if the building is a frame, or give the"
              + " alternative a study of its own.");
    }
  }
}
