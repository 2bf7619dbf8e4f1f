package org.isoquake.motion.hazard;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.isoquake.text.Numbers;
import org.isoquake.text.Words;

/** What the replies of the USGS's web services share. */
final class UsgsJson {
  private UsgsJson() {}

  static JsonNode parse(String text) {
    JsonNode reply;
    try {
      reply =
          new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(text);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(
          "the file is not valid JSON"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr())
              + ", and may be truncated.",
          e);
    }
    String status = reply.path("status").asText(reply.at("/request/status").asText("success"));
    if (!status.equalsIgnoreCase("success")) {
      throw new IllegalArgumentException(
          "the service replied with the status '"
              + Words.excerpt(status)
              + "', and with no result. Repeat the request.");
    }
    return reply;
  }

  /** The items of a list, or of lists within it; anything else stands for itself. */
  static Stream<JsonNode> items(JsonNode node) {
    return node.isArray()
        ? StreamSupport.stream(node.spliterator(), false).flatMap(UsgsJson::items)
        : Stream.of(node);
  }

  static double[] numbers(JsonNode list) {
    return items(list)
        .mapToDouble(item -> Numbers.require(item.isTextual() ? item.asText() : item.toString()))
        .toArray();
  }

  /** A parameter, which is a text or a mapping with a "value". */
  static String value(JsonNode parameter) {
    return parameter.isObject() ? parameter.path("value").asText() : parameter.asText("");
  }

  /** The site, the ground and the edition that a request or a curve's metadata give. */
  static Scope scope(JsonNode about) {
    Optional<Site> site =
        Optional.of(about)
            .filter(place -> place.has("longitude") && place.has("latitude"))
            .map(
                place ->
                    new Site(
                        "",
                        place.path("longitude").asDouble(),
                        place.path("latitude").asDouble(),
                        0));
    return new Scope(
        site,
        value(about.has("siteClass") ? about.path("siteClass") : about.path("vs30"))
            .replaceFirst("\\.0$", ""),
        "",
        (value(about.path("edition")) + " " + value(about.path("region"))).strip());
  }

  /** Refuses axes that are not ground motions and annual rates, where they are labelled. */
  static void requireUsualAxes(JsonNode metadata) {
    String across = metadata.path("xlabel").asText("Ground Motion (g)");
    String up = metadata.path("ylabel").asText("Annual Frequency");
    if (!across.matches("(?i)Ground Motion \\((g|cm/s)\\)")
        || !up.matches("(?i)Annual (Freq|Rate).*")) {
      throw new IllegalArgumentException(
          String.format(
              "the curves give '%s' against '%s', not annual rates against ground motions in g.",
              Words.excerpt(up), Words.excerpt(across)));
    }
  }
}
