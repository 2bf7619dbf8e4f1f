package org.isoquake.workflow.analyses.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.isoquake.design.DesignRules;
import org.isoquake.design.PreliminaryDesign;
import org.isoquake.design.Torsion;
import org.isoquake.motion.DesignSpectrum;
import org.isoquake.probability.Estimate;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.IsolationLayer;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.sweep.Trend;

/**
 * The calculation of the preliminary design.
 *
 * @param layers for each set of bearing properties
 * @param designs for those of them that have a solution
 */
record EquivalentLinearChapter(
    Setup setup,
    DesignRules rules,
    Map<Variant, IsolationLayer> layers,
    Map<Variant, PreliminaryDesign> designs) {
  private static final String TABLE = "equivalent-linear";
  private static final ResultProvenance METHOD =
      ResultProvenance.medianModel("equivalent-linear analysis");
  private static final Trend TREND =
      new Trend(TABLE, Trend.Lines.PROPERTY_SETS, EvidenceRank.PRELIMINARY, METHOD);

  /**
   * A row of the calculation, whose value is NaN where it does not apply. A {@code main} one stands
   * in the summary.
   */
  private record Parameter(
      String key,
      String symbol,
      Display display,
      boolean main,
      ToDoubleFunction<PreliminaryDesign> of) {}

  /** "lower-bound", "nominal" or "upper-bound". */
  static String describe(Variant variant) {
    return variant.properties() + (variant.form() == Variant.Form.OWN ? "" : "-bound");
  }

  Chapter write(Session session) {
    Chapter chapter = new Chapter("Preliminary design");
    stateFormulas(chapter);
    tabulate(chapter);
    if (!designs.isEmpty()) {
      conclude(chapter);
    }
    new Applicability(setup.vocabulary().units(), rules, layers, designs).warn(chapter);
    Plot plot = CapacitySpectra.plot(setup.vocabulary().units(), rules.spectrum(), layers, designs);
    chapter
        .figure(
            "capacity-spectra",
            "The capacity curves of the isolation layer, and the demand spectra at their effective"
                + " damping. Each dot is a solution.",
            List.of(plot))
        .lead(
            Topic.RESULT,
            EvidenceRank.PRELIMINARY,
            METHOD,
            plot,
            "capacity curves and demand spectra.");
    if (setup.seismicInput().byRecords()) {
      new TimeHistoryComparison(setup, rules.spectrum(), designs).addTo(chapter, session);
    }
    return chapter;
  }

  private IsolationLayer nominal() {
    return Objects.requireNonNull(layers.get(Variant.OWN));
  }

  private void stateFormulas(Chapter chapter) {
    chapter
        .paragraph(
            "The superstructure is taken as rigid, with the weight W = %s on the isolation layer."
                + " F(D) is the force of the layer at the displacement D, and E(D) is the energy"
                + " that one cycle dissipates. Both come from the first cycle of the bearings' own"
                + " laws, with any dampers, at the effective period. These equations are solved for"
                + " D:",
            setup.vocabulary().units().display("", Dimension.FORCE).write(nominal().weight(), 5))
        .listing(
            """
            Keff = F(D) / D          Teff = 2π √(W / (g Keff))          ξ = E(D) / (2π Keff D²)
            D = η(ξ) Sa(Teff) Teff² / 4π²                               V = Keff D\
            """)
        .paragraph(
            "Sa is the spectrum at 5%% damping (%s). %s",
            rules.spectrum().elastic().name(), rules.spectrum().rule().statement());
    String least =
        rules.leastTorsionFactor() > 1
            ? " DT is at least " + Words.number(rules.leastTorsionFactor()) + " D."
            : "";
    if (rules.torsion(nominal(), 1).isPresent()) {
      chapter.paragraph(
          "The displacement with torsion is DT = D (1 + e y / r²), for the worse direction of"
              + " excitation. Here e is the distance from the centre of stiffness to the centre of"
              + " mass, plus an accidental eccentricity of %s of the plan's length. The distance"
              + " from the centre of stiffness to the outermost bearing is y. %s%s",
          Words.percent(rules.accidentalEccentricity()),
          nominal().plan().isPresent()
              ? "The torsional radius r follows from r² = Σ k (x² + y²) / Σ k, with the secant"
                  + " stiffness k of each bearing."
              : "The bearings and the mass are taken as spread evenly over a rectangle with the"
                  + " sides b and d, so that r² = (b² + d²) / 12.",
          least);
    } else {
      chapter.paragraph(
          "The model has no plan, so torsion is not computed. To compute it, give 'plan' under"
              + " 'equivalent_linear'.%s",
          least.replace("DT", "The displacement with torsion, DT,"));
    }
    chapter.paragraph(
        "The restoring-force check requires F(D) − F(D/2) ≥ %s W. isoquake applies these rules as"
            + " they are stated here, and claims compliance with no standard.",
        Words.number(rules.restoringFraction()));
  }

  private List<Parameter> parameters() {
    Units units = setup.vocabulary().units();
    DesignSpectrum spectrum = rules.spectrum();
    ToDoubleBiFunction<PreliminaryDesign, ToDoubleFunction<Torsion>> ofTorsion =
        (design, part) -> design.torsion().map(part::applyAsDouble).orElse(Double.NaN);
    return List.of(
        new Parameter(
            "displacement",
            "D",
            units.display("displacement", Dimension.LENGTH),
            true,
            design -> design.effective().displacement()),
        new Parameter(
            "effective_stiffness",
            "Keff",
            units.display("effective stiffness", Dimension.STIFFNESS),
            false,
            design -> design.effective().stiffness()),
        new Parameter(
            "effective_period",
            "Teff",
            new Display("effective period", "s", 1),
            true,
            design -> design.effective().period()),
        new Parameter(
            "energy",
            "E",
            units.display("energy of one cycle", Dimension.MOMENT),
            false,
            design -> design.effective().energy()),
        new Parameter(
            "effective_damping",
            "ξ",
            Display.PERCENT.named("effective damping"),
            true,
            design -> design.effective().damping()),
        new Parameter(
            "damping_factor",
            "η",
            Display.plain("damping factor"),
            false,
            design ->
                spectrum.rule().factor(design.effective().period(), design.effective().damping())),
        new Parameter(
            "spectral_acceleration",
            "Sa(Teff)",
            Display.ACCELERATION.named("spectral acceleration at 5% damping"),
            false,
            design -> spectrum.elastic().at(design.effective().period())),
        new Parameter(
            "base_shear",
            "V",
            units.display("base shear", Dimension.FORCE),
            true,
            design -> design.effective().baseShear()),
        new Parameter(
            "base_shear_ratio",
            "V / W",
            Display.plain("base shear coefficient"),
            false,
            design -> design.effective().baseShear() / nominal().weight()),
        new Parameter(
            "largest_force",
            "",
            units.display("largest force in the cycle", Dimension.FORCE),
            false,
            design -> design.effective().largestForce()),
        new Parameter(
            "eccentricity",
            "e",
            units.span("eccentricity"),
            false,
            design -> ofTorsion.applyAsDouble(design, Torsion::eccentricity)),
        new Parameter(
            "bearing_distance",
            "y",
            units.span("distance to the outermost bearing"),
            false,
            design -> ofTorsion.applyAsDouble(design, Torsion::distance)),
        new Parameter(
            "torsional_radius",
            "r",
            units.span("torsional radius"),
            false,
            design -> ofTorsion.applyAsDouble(design, Torsion::radius)),
        new Parameter(
            "displacement_with_torsion",
            "DT",
            units.display("displacement with torsion", Dimension.LENGTH),
            false,
            design -> design.withTorsion().orElse(Double.NaN)),
        new Parameter(
            "restoring_force",
            "F(D) − F(D/2)",
            units.display("restoring force", Dimension.FORCE),
            false,
            PreliminaryDesign::restoringForce),
        new Parameter(
            "required_restoring_force",
            "",
            units.display("required restoring force", Dimension.FORCE),
            false,
            PreliminaryDesign::requiredRestoringForce));
  }

  private void tabulate(Chapter chapter) {
    Table table = chapter.summaryFile(TABLE, "case parameter value");
    Table shown =
        chapter.show(
            TABLE,
            "The solution for each set of bearing properties.",
            "Quantity | Symbol",
            layers.keySet().stream().map(variant -> Words.capitalised(describe(variant))).toList());
    List<KeyedEstimate> cells = new ArrayList<>();
    for (Parameter parameter : parameters()) {
      List<String> texts = new ArrayList<>();
      for (Variant variant : layers.keySet()) {
        double value =
            Optional.ofNullable(designs.get(variant))
                .map(parameter.of::applyAsDouble)
                .orElse(Double.NaN);
        table.add(variant.properties(), parameter.key, value);
        texts.add(Double.isNaN(value) ? "–" : Words.number(parameter.display.of(value), 4));
        if (parameter.main) {
          cells.add(
              new KeyedEstimate(
                  parameter.display.label(),
                  describe(variant),
                  parameter.display,
                  Estimate.of(value)));
          TREND.add(
              chapter,
              parameter.display.label(),
              "the isolation layer",
              describe(variant),
              parameter.display,
              Estimate.of(value));
        }
      }
      if (designs.values().stream().mapToDouble(parameter.of).anyMatch(Double::isFinite)) {
        shown.add(parameter.display.heading(), parameter.symbol, texts);
      }
    }
    shown.add(
        "Restoring-force check",
        "",
        layers.keySet().stream()
            .map(designs::get)
            .map(design -> design == null ? "no solution" : design.recentres() ? "pass" : "FAIL")
            .toList());
    chapter.lead(
        EvidenceRank.PRELIMINARY,
        METHOD,
        new HeadlineTable("the isolation layer under " + rules.spectrum().elastic().name(), cells));
  }

  private void conclude(Chapter chapter) {
    Units units = setup.vocabulary().units();
    Display length = units.display("", Dimension.LENGTH);
    Map.Entry<Variant, PreliminaryDesign> farthest =
        Collections.max(
            designs.entrySet(),
            Comparator.comparingDouble(entry -> entry.getValue().largestDisplacement()));
    Map.Entry<Variant, PreliminaryDesign> strongest =
        Collections.max(
            designs.entrySet(),
            Comparator.comparingDouble(entry -> entry.getValue().effective().baseShear()));
    if (designs.size() < layers.size()) {
      chapter.lead(
          Topic.DISPLACEMENT,
          EvidenceRank.PRELIMINARY,
          METHOD,
          "unknown, because one set of bearing properties has no solution.");
      return;
    }
    String displacement =
        length.write(farthest.getValue().effective().displacement())
            + farthest
                .getValue()
                .withTorsion()
                .map(total -> ", or " + length.write(total) + " with torsion,")
                .orElse(" without torsion,")
            + " for the "
            + describe(farthest.getKey())
            + " properties";
    double shear = strongest.getValue().effective().baseShear();
    chapter
        .finding(
            "The displacement is %s. The base shear is %s, or %s of the weight, for the %s"
                + " properties.",
            displacement,
            units.display("", Dimension.FORCE).write(shear),
            Words.percent(shear / nominal().weight()),
            describe(strongest.getKey()))
        .lead(Topic.DISPLACEMENT, EvidenceRank.PRELIMINARY, METHOD, "%s.", displacement);
  }
}
