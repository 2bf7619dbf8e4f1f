package org.isoquake.workflow.sizing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isoquake.design.EffectiveProperties;
import org.isoquake.design.EquivalentLinear;
import org.isoquake.design.PreliminaryDesign;
import org.isoquake.design.SizingTarget;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.Factors;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.IsolationLayer;
import org.isoquake.text.Words;
import org.isoquake.text.YamlComments;
import org.isoquake.workflow.records.DesignSpectrumReader;
import org.isoquake.workflow.setup.Variant;

/** The equivalent-linear analysis of proposed bearings, for each property set. */
record Verification(
    SizingBasis basis, boolean sliding, double radius, Map<Variant, Verification.Result> results) {

  /** One property set. */
  record Result(Factors factors, PreliminaryDesign design) {}

  static Verification of(SizingBasis basis, List<BearingLaw> laws) {
    boolean sliding = laws.get(0).slides();
    Map<Variant, Result> results = new LinkedHashMap<>();
    basis
        .propertySets(sliding)
        .forEach(
            (variant, by) -> {
              IsolationLayer layer = basis.on(laws).times(by);
              if (!(EquivalentLinear.solve(layer, basis.rules().spectrum())
                  instanceof EquivalentLinear.Solved solved)) {
                throw Refusals.noSolution();
              }
              results.put(variant, new Result(by, basis.rules().apply(layer, solved.properties())));
            });
    return new Verification(basis, sliding, basis.on(laws).smallestRadius(), results);
  }

  EffectiveProperties nominal() {
    return Objects.requireNonNull(results.get(Variant.OWN)).design().effective();
  }

  double displacement() {
    return results.values().stream()
        .mapToDouble(result -> result.design().effective().displacement())
        .max()
        .orElseThrow();
  }

  double withTorsion() {
    return results.values().stream()
        .mapToDouble(result -> result.design().largestDisplacement())
        .max()
        .orElseThrow();
  }

  boolean restores() {
    return results.values().stream().allMatch(result -> result.design().recentres());
  }

  boolean twists() {
    return withTorsion() > displacement();
  }

  /** The table of results and the warnings, as comments. */
  List<String> comments(SizingTarget target) {
    List<String> lines = new ArrayList<>(List.of("#"));
    lines.addAll(
        YamlComments.paragraph(
            "The equivalent-linear analysis of these bearings gives the following values, for the"
                + " weight W = "
                + basis.write(basis.layer().weight(), Dimension.FORCE)
                + " and the spectrum of 'equivalent_linear'."
                + (basis.damped() ? " The layer's dampers or dashpot are included." : "")
                + " The restoring force is F(D) - F(D/2), and it passes at "
                + Words.percent(basis.rules().restoringFraction())
                + " of W or more."));
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(
            "Properties",
            "Displacement",
            "With torsion",
            "Period",
            "Damping",
            "Base shear",
            "Restoring force"));
    results.forEach(
        (variant, result) -> {
          EffectiveProperties found = result.design().effective();
          rows.add(
              row(
                  name(variant),
                  basis.write(found.displacement(), Dimension.LENGTH),
                  basis.write(result.design().largestDisplacement(), Dimension.LENGTH),
                  Words.number(found.period()) + " s",
                  Words.percent(found.damping()),
                  basis.write(found.baseShear(), Dimension.FORCE)
                      + " = "
                      + Words.percent(found.baseShear() / basis.layer().weight())
                      + " W",
                  Words.percent(result.design().restoringForce() / basis.layer().weight())
                      + " W, "
                      + (result.design().recentres() ? "passes" : "FAILS")));
        });
    lines.addAll(BearingYaml.table(rows));
    warnings(target)
        .forEach(warning -> lines.addAll(YamlComments.paragraph("Warning: " + warning)));
    return lines;
  }

  private List<String> row(String... cells) {
    return IntStream.range(0, cells.length)
        .filter(c -> c != 2 || twists())
        .mapToObj(c -> cells[c])
        .toList();
  }

  private static String name(Variant variant) {
    return variant.equals(Variant.LOWER)
        ? "lower bound"
        : variant.equals(Variant.UPPER) ? "upper bound" : "nominal";
  }

  private List<String> warnings(SizingTarget target) {
    IsolationLayer layer = basis.layer();
    List<String> warnings = new ArrayList<>();
    target
        .period()
        .filter(period -> Math.abs(nominal().period() / period - 1) > 0.05)
        .ifPresent(
            period ->
                warnings.add(
                    "The nominal period differs from the target of "
                        + Words.number(period)
                        + " s by more than 5%."));
    target
        .damping()
        .filter(damping -> Math.abs(nominal().damping() / damping - 1) > 0.05)
        .ifPresent(
            damping ->
                warnings.add(
                    "The nominal damping differs from the target of "
                        + Words.percent(damping)
                        + " by more than 5% of that value."));
    target
        .displacement()
        .filter(limit -> displacement() > limit)
        .ifPresent(
            limit ->
                warnings.add(
                    "The displacement exceeds the limit of "
                        + basis.write(limit, Dimension.LENGTH)
                        + "."));
    if (withTorsion() > PreliminaryDesign.SMALL_ANGLE * radius) {
      warnings.add(
          "The displacement is more than "
              + Words.percent(PreliminaryDesign.SMALL_ANGLE)
              + " of the pendulum's radius, where the small-angle law understates the force. Choose"
              + " a longer period.");
    }
    if (!restores()) {
      warnings.add(
          "The restoring-force check fails. Stiffer bearings, with a shorter period or less"
              + " damping, have a larger restoring force.");
    }
    if (basis.lacksFactors(sliding)) {
      warnings.add(
          "The study's 'bounds' lack factors for these bearings. Add them when you paste the"
              + " bearings. The table uses "
              + Words.list(
                  results.entrySet().stream()
                      .filter(set -> !set.getKey().equals(Variant.OWN))
                      .map(
                          set ->
                              factors(set.getValue().factors()) + " for the " + name(set.getKey()))
                      .toList())
              + ".");
    }
    List<EffectiveProperties> all =
        results.values().stream().map(result -> result.design().effective()).toList();
    if (all.stream().anyMatch(found -> found.damping() > 0.3)) {
      warnings.add(
          "A damping in the table exceeds 30%, where the equivalent-linear method is unreliable.");
    }
    if (all.stream().anyMatch(found -> found.period() > 5)) {
      warnings.add(
          "A period in the table exceeds 5 s, where design spectra are poorly constrained.");
    }
    if (all.stream().anyMatch(found -> found.largestForce() > 1.05 * found.baseShear())) {
      warnings.add(
          "The base shear is Keff D. With the viscous forces, the largest force in a cycle is "
              + basis.write(
                  all.stream().mapToDouble(EffectiveProperties::largestForce).max().orElseThrow(),
                  Dimension.FORCE)
              + ".");
    }
    all.stream()
        .flatMap(
            found ->
                DesignSpectrumReader.extension(basis.rules().spectrum(), found.period()).stream())
        .findFirst()
        .ifPresent(warnings::add);
    layer
        .moatGap()
        .filter(gap -> gap < withTorsion())
        .ifPresent(
            gap ->
                warnings.add(
                    "The displacement exceeds the moat clearance of "
                        + basis.write(gap, Dimension.LENGTH)
                        + ". The moat wall is not included."));
    if (layer.layers() > 1) {
      warnings.add(
          "The building has "
              + layer.layers()
              + " isolation layers. These bearings are for the lowest, with everything above it"
              + " taken as rigid.");
    }
    if (layer.storeysBelow() > 0) {
      warnings.add(
          "The layer is above the base, but the method applies the ground's spectrum to it. Check"
              + " the design with time histories.");
    } else if (all.stream().anyMatch(found -> found.period() < 3 * layer.fixedBasePeriod())) {
      warnings.add(
          "A period in the table is less than three times the fixed-base period of "
              + Words.number(layer.fixedBasePeriod())
              + " s, so the superstructure is not rigid as the method assumes. Check the design"
              + " with time histories.");
    }
    return warnings;
  }

  private String factors(Factors by) {
    return sliding
        ? "{friction: " + Words.number(by.friction(), 6) + "}"
        : "{stiffness: "
            + Words.number(by.stiffness(), 6)
            + ", strength: "
            + Words.number(by.strength(), 6)
            + "}";
  }
}
