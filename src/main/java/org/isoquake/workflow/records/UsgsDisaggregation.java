package org.isoquake.workflow.records;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isoquake.input.TableFile;
import org.isoquake.motion.NamedMeasure;
import org.isoquake.text.Numbers;
import org.isoquake.text.Words;

/**
 * The USGS's disaggregations: the JSON of its hazard services, and the text report of its Unified
 * Hazard Tool. Each has the total hazard and then its components, which are passed over.
 */
final class UsgsDisaggregation {
  private static final String COMPONENT = "#This deaggregation corresponds to:";
  private static final Pattern MEASURE = Pattern.compile("(?m)^imt:(.*)$");
  private static final Pattern INTENSITY = Pattern.compile("ground motion: +(\\S+) g\\b");
  private static final Pattern BINS =
      Pattern.compile("Closest Distance, rRup \\(km\\)\\s+Magnitude \\(Mw\\)\\s+ALL_.*\\R");

  private UsgsDisaggregation() {}

  /** Those of a file, if it has either form. */
  static Optional<List<Disaggregation>> in(TableFile file, double unit) {
    String text = file.text().strip();
    if (!text.startsWith("{") && !text.contains(COMPONENT)) {
      return Optional.empty();
    }
    file.ignoreColumn("the USGS's disaggregation");
    List<Disaggregation> all = text.startsWith("{") ? ofJson(text, unit) : ofReport(text, unit);
    if (all.isEmpty()) {
      throw new IllegalArgumentException(
          "it has no disaggregation of the USGS with the component 'Total'.");
    }
    return Optional.of(all);
  }

  private static List<Disaggregation> ofJson(String text, double unit) {
    JsonNode response;
    try {
      response = new ObjectMapper().readTree(text).path("response");
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("it is not valid JSON. Download it again.", e);
    }
    List<Disaggregation> all = new ArrayList<>();
    // The older service lists the measures in the response itself, each with its own metadata.
    for (JsonNode result : response.isArray() ? response : response.path("disaggs")) {
      JsonNode imt = (response.isArray() ? result.path("metadata") : result).path("imt");
      for (JsonNode component : result.path("data")) {
        if (component.path("component").asText().equals("Total")) {
          all.add(
              checked(imt.path("value").asText(), unit * intensity(component), bins(component)));
        }
      }
    }
    return all;
  }

  private static double intensity(JsonNode component) {
    return component.path("summary").findParents("units").stream()
        .filter(item -> item.path("name").asText().endsWith("ground motion"))
        .mapToDouble(item -> item.path("value").asDouble(Double.NaN))
        .findFirst()
        .orElse(Double.NaN);
  }

  private static List<Disaggregation.Bin> bins(JsonNode component) {
    List<Disaggregation.Bin> bins = new ArrayList<>();
    for (JsonNode bin : component.path("data")) {
      for (JsonNode epsilon : bin.path("εdata")) {
        bins.add(
            new Disaggregation.Bin(
                bin.path("m").asDouble(Double.NaN),
                1e3 * bin.path("r").asDouble(Double.NaN),
                epsilon.path("value").asDouble(Double.NaN)));
      }
    }
    return bins;
  }

  private static List<Disaggregation> ofReport(String text, double unit) {
    List<Disaggregation> all = new ArrayList<>();
    String[] parts = text.split(COMPONENT, -1);
    for (int p = 1; p < parts.length; p++) {
      if (parts[p].lines().findFirst().orElse("").strip().equals("Total")) {
        // The measure stands above the component's name. The summary says PGA for every measure.
        Matcher measure = MEASURE.matcher(parts[p - 1]);
        Matcher intensity = INTENSITY.matcher(parts[p]);
        Matcher heading = BINS.matcher(parts[p]);
        all.add(
            checked(
                measure.find() ? measure.group(1) : "",
                intensity.find() ? unit * number(intensity.group(1)) : Double.NaN,
                heading.find() ? bins(parts[p].substring(heading.end())) : List.of()));
      }
    }
    return all;
  }

  private static List<Disaggregation.Bin> bins(String rows) {
    return rows.lines()
        .map(row -> row.strip().split("\\s+", -1))
        .takeWhile(cells -> cells.length > 2 && !Double.isNaN(number(cells[0])))
        .map(
            cells ->
                new Disaggregation.Bin(number(cells[1]), 1e3 * number(cells[0]), number(cells[2])))
        .toList();
  }

  private static double number(String text) {
    return Numbers.parse(text).orElse(Double.NaN);
  }

  private static Disaggregation checked(
      String measure, double intensity, List<Disaggregation.Bin> bins) {
    Optional<NamedMeasure> named =
        NamedMeasure.in(measure).filter(found -> !found.key().equals("sa") || found.period() > 0);
    if (named.isEmpty() || Double.isNaN(intensity)) {
      throw new IllegalArgumentException(
          "it does not give the intensity measure and the ground motion that were disaggregated.");
    }
    if (bins.isEmpty()) {
      throw new IllegalArgumentException(
          "it has no bins of magnitude and distance. Ask the USGS's service for them with"
              + " 'out=DISAGG_DATA'.");
    }
    double percent = bins.stream().mapToDouble(Disaggregation.Bin::rate).sum();
    if (percent < 95 || percent > 101) {
      throw new IllegalArgumentException(
          "its bins add up to "
              + Words.number(percent)
              + "% of the hazard, and not to 100%. Check that the file is complete.");
    }
    return new Disaggregation(named.get(), intensity, bins);
  }
}
