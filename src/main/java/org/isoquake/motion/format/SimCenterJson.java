package org.isoquake.motion.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.text.Words;

/** The event files of NHERI's SimCenter. */
final class SimCenterJson implements RecordFormat {

  @Override
  public boolean recognises(Lines lines) {
    return lines.size() > 0 && lines.get(0).stripLeading().startsWith("{");
  }

  @Override
  public List<Series> read(Lines lines) {
    JsonNode root;
    try {
      root = new ObjectMapper().readTree(lines.text());
    } catch (JsonProcessingException e) {
      throw new RecordException(
          "the file is not valid JSON"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr())
              + ", and may be truncated.");
    }
    List<Series> channels = new ArrayList<>();
    for (JsonNode event : root.has("Events") ? root.get("Events") : List.of(root)) {
      for (JsonNode pattern : event.path("pattern")) {
        String type = pattern.path("type").asText();
        if (!type.equalsIgnoreCase("UniformAcceleration")) {
          throw type.matches("(?i)Uniform(Vel|Disp).*")
              ? RecordException.holds(type.substring("Uniform".length()))
              : RecordException.otherKind(
                  "the load pattern is '" + Words.excerpt(type) + "', not UniformAcceleration.");
        }
        for (JsonNode series : event.path("timeSeries")) {
          if (series.path("name").equals(pattern.path("timeSeries"))) {
            channels.add(
                series(
                        series.path("name").asText(),
                        series.path("data"),
                        series.path("factor").asDouble(1),
                        event)
                    .step(number(series, "dT").or(() -> number(event, "dT")))
                    .vertical(pattern.path("dof").asInt() == 3));
          }
        }
      }
      // The regional tools write a list for each direction, and no patterns.
      Stream.of("data_x", "data_y", "data_z")
          .filter(event::has)
          .forEach(
              key -> channels.add(series(key, event.get(key), 1, event).step(number(event, "dT"))));
    }
    if (channels.isEmpty() && Stream.of("Events", "pattern", "timeSeries").noneMatch(root::has)) {
      throw RecordException.unsupported(
          "JSON other than SimCenter's", "It contains no accelerogram in a known layout.");
    }
    return channels;
  }

  private static Series series(String name, JsonNode data, double factor, JsonNode event) {
    if (!data.isArray() || !IntStream.range(0, data.size()).allMatch(i -> data.get(i).isNumber())) {
      throw new RecordException(
          "the data of '" + Words.excerpt(name) + "' are not a list of numbers.");
    }
    JsonNode units = event.path("units");
    // A factor scales the data to some model's units, which only "units" can name.
    Stated unit =
        units.path("time").asText("sec").matches("s(ec)?")
            ? new Heading("UNITS: " + units.path("length").asText() + "/s2").unit()
            : Stated.NOTHING;
    Series series =
        new Series(
                name,
                IntStream.range(0, data.size())
                    .mapToDouble(i -> factor * data.get(i).asDouble())
                    .toArray())
            .unit(unit)
            .promised(number(event, "numSteps"));
    return factor == 1
        ? series
        : series.remark(
            "the values were multiplied by the factor "
                + Words.number(factor)
                + " that the file gives.");
  }

  private static Optional<Double> number(JsonNode node, String key) {
    return Optional.of(node.path(key)).filter(JsonNode::isNumber).map(JsonNode::asDouble);
  }
}
