package org.isoquake.motion.hazard;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The reply of the USGS's seismic design maps service, for ASCE 7, ASCE 41, NEHRP, IBC and AASHTO.
 * It has several spectra by name, each as lists of periods and ordinates or as a list of pairs. The
 * vertical spectra are no targets for horizontal motion, and are left out.
 */
final class UsgsDesignMaps {
  private static final String HORIZONTAL = "(?i)(?!vertical|sam?v)\\w+Spectrum";

  private UsgsDesignMaps() {}

  static Optional<HazardExport> read(JsonNode reply) {
    Scope site = UsgsJson.scope(reply.at("/request/parameters"));
    List<SiteSpectrum> spectra = new ArrayList<>();
    boolean named = false;
    // ASCE 41 has a list of hazard levels, each with one spectrum.
    for (JsonNode data : UsgsJson.items(reply.at("/response/data")).toList()) {
      for (Map.Entry<String, JsonNode> field : data.properties()) {
        JsonNode spectrum = field.getValue();
        named |= field.getKey().matches(HORIZONTAL);
        if (field.getKey().matches(HORIZONTAL)
            && !(spectrum.isObject() ? spectrum.path("periods") : spectrum).isEmpty()) {
          String name = data.path("hazardLevel").asText(field.getKey());
          spectra.add(
              new SiteSpectrum(
                  new Scope(site.site(), site.vs30(), "", name),
                  Optional.empty(),
                  column(spectrum, "periods", 0),
                  () -> column(spectrum, "ordinates", 1)));
        }
      }
    }
    if (spectra.isEmpty() && (named || reply.at("/response/data").has("sds"))) {
      throw new IllegalArgumentException(
          "this reply of the USGS design maps service has no spectrum, which happens where the code"
              + " requires a site-specific analysis. Give {code: asce7, sds: ..., sd1: ...} or a"
              + " table.");
    }
    return spectra.isEmpty()
        ? Optional.empty()
        : Optional.of(HazardExport.ofSpectra("the USGS's design maps", spectra));
  }

  private static double[] column(JsonNode spectrum, String key, int place) {
    if (spectrum.isObject()) {
      return UsgsJson.numbers(spectrum.path(key));
    }
    double[] pairs = UsgsJson.numbers(spectrum);
    if (pairs.length != 2 * spectrum.size()) {
      throw new IllegalArgumentException("the spectrum is not a list of periods with ordinates.");
    }
    return IntStream.range(0, spectrum.size()).mapToDouble(i -> pairs[2 * i + place]).toArray();
  }
}
