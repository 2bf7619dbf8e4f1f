package org.isoquake.workflow.calibration.production;

import java.util.ArrayList;
import java.util.List;
import org.isoquake.calibration.data.ProductionTable.Property;
import org.isoquake.calibration.production.LotAnalysis.Scope;
import org.isoquake.probability.Interval;
import org.isoquake.text.Words;
import org.isoquake.text.YamlComments;

/** Writes the statistics of production tests with the keys of a study. */
record VariablesYaml(ProductionResult result) {
  String text(List<String> warnings) {
    List<String> lines =
        new ArrayList<>(YamlComments.paragraph(result.source() + " " + result.choice()));
    warnings.forEach(warning -> lines.addAll(YamlComments.paragraph("Warning: " + warning)));
    lines.addAll(variables(result.written()));
    lines.add("");
    lines.addAll(
        YamlComments.paragraph(
            "The bearing that uses the variables follows. Replace any word in capitals."));
    lines.addAll(commented(List.of("bearings:", "  - " + bearing())));
    lines.add("");
    lines.addAll(
        YamlComments.paragraph(
            "The suggested bounds are for "
                + ProductionResult.describe(result.written())
                + ". "
                + ProductionResult.BOUNDS_CAVEAT));
    lines.addAll(bounds(result.written()));
    if (result.request().layer().isPresent()) {
      lines.add("");
      lines.addAll(
          YamlComments.paragraph(
              "The values for one bearing follow. They suit a frame with separate variables for"
                  + " each bearing. Independent copies leave out what all the bearings share, which"
                  + " is their lot and the uncertainty of the mean."));
      lines.addAll(commented(variables(Scope.ONE_BEARING)));
      lines.addAll(commented(bounds(Scope.ONE_BEARING)));
    }
    return String.join("\n", lines) + "\n";
  }

  private List<String> variables(Scope scope) {
    List<String> lines = new ArrayList<>(List.of("variables:"));
    List<Property> properties = result.properties();
    for (int p = 0; p < properties.size(); p++) {
      lines.add(
          "  %s: {distribution: lognormal, mean: %s, cov: %s}"
              .formatted(
                  ProductionResult.symbol(properties.get(p)),
                  result.display(properties.get(p)).write(result.analysis().mean(p), 4),
                  Words.number(result.analysis().cov(scope, p))));
    }
    if (properties.size() == 2) {
      String rho = Words.number(Math.round(1000 * result.analysis().correlation(scope)) / 1000.0);
      lines.add("correlations:");
      lines.add(
          "  - {variables: [%s, %s], matrix: [[1, %s], [%s, 1]]}"
              .formatted(
                  ProductionResult.symbol(properties.get(0)),
                  ProductionResult.symbol(properties.get(1)),
                  rho,
                  rho));
    }
    return lines;
  }

  private List<String> bounds(Scope scope) {
    List<String> lower = new ArrayList<>();
    List<String> upper = new ArrayList<>();
    List<Property> bounded = result.production().kind().bounded();
    for (int p = 0; p < bounded.size(); p++) {
      Interval factors = result.suggestedFactors(scope, p);
      String key = ProductionResult.boundKey(bounded.get(p)) + ": ";
      lower.add(key + Words.number(factors.lower()));
      upper.add(key + Words.number(factors.upper()));
    }
    return List.of(
        "bounds:",
        "  lower: {" + String.join(", ", lower) + "}",
        "  upper: {" + String.join(", ", upper) + "}");
  }

  private String bearing() {
    ProductionStudy.Request request = result.request();
    String count = request.layer().isPresent() ? "count: " + request.layer().getAsInt() + ", " : "";
    String surface = "{radius: RADIUS, friction: mu, travel: TRAVEL}";
    String outer = "lower: " + surface + ", upper: " + surface;
    String keys =
        switch (request.type()) {
          case "lead-rubber" ->
              count
                  + "initial_stiffness: "
                  + Words.number(result.production().stiffnessRatio())
                  + " * Kd, post_yield_stiffness: Kd, characteristic_strength: Qd";
          case "high-damping-rubber" ->
              count + "effective_stiffness: Keff, effective_damping: beta, " + rubber();
          case "slider" -> "friction: mu";
          case "friction-pendulum" -> "radius: RADIUS, friction: mu";
          case "double-pendulum" -> outer;
          case "triple-pendulum" ->
              outer
                  + ", inner: {radius: INNER_RADIUS, friction: INNER_RATIO * mu, travel:"
                  + " INNER_TRAVEL}";
          default -> count + "stiffness: Keff";
        };
    return "{type: " + request.type() + ", " + keys + "}";
  }

  private String rubber() {
    double thickness = result.request().rubberThickness().orElse(Double.NaN);
    double strain = result.production().tests().amplitude().orElse(Double.NaN) / thickness;
    return "strain: "
        + (Double.isNaN(strain) ? "STRAIN" : Words.number(strain))
        + ", rubber_thickness: "
        + (Double.isNaN(thickness) ? "THICKNESS" : result.length(thickness));
  }

  private static List<String> commented(List<String> lines) {
    return lines.stream().map(line -> "# " + line).toList();
  }
}
