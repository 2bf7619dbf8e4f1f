package org.isoquake.study.setup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.analysis.Limit;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.Response;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.text.Words;

/** Reads {@code responses} and {@code limits}. */
final class ResponseReader {
  private static final List<String> USUAL =
      List.of("max_drift", "isolator_displacement", "floor_acceleration", "base_shear");

  private final Optional<Map<String, Response>> catalogue;
  private final Function<Response, Dimension> dimensions;
  private final Map<String, Response> wanted = new LinkedHashMap<>();
  private final List<Limit> limits = new ArrayList<>();
  private Optional<Entry> residual = Optional.empty();

  /** Without a catalogue, because the model could not be read, names are not judged. */
  ResponseReader(
      Section root,
      Optional<Map<String, Response>> catalogue,
      Function<Response, Dimension> dimensions) {
    this.dimensions = dimensions;
    this.catalogue = catalogue;
    Optional<Entry> listed = root.optional("responses");
    listed.ifPresent(list -> list.items().forEach(this::want));
    root.optional("limits").map(Entry::named).orElse(Map.of()).forEach(this::limit);
    if (listed.isEmpty()) {
      catalogue.ifPresent(
          all ->
              all.values().stream()
                  .filter(
                      response ->
                          response.kind() == Gauge.Kind.OUTPUT
                              || (limits.isEmpty() && USUAL.contains(response.name())))
                  .forEach(response -> wanted.put(response.name(), response)));
    }
  }

  /** Those listed, then those that only a limit names. */
  List<Response> responses() {
    return List.copyOf(wanted.values());
  }

  /** An entry that asks for a residual, if any does. */
  Optional<Entry> residual() {
    return residual;
  }

  List<Limit> limits() {
    return List.copyOf(limits);
  }

  private void limit(String name, Entry entry) {
    Section section = entry.section();
    Entry named = section.required("response");
    Entry value = section.required("value");
    List<Response> responses = want(named);
    if (responses.isEmpty()) {
      return;
    }
    Gauge.Kind kind = responses.get(0).kind();
    double bound = value.quantity(dimensions.apply(responses.get(0)), Bound.POSITIVE);
    if (kind == Gauge.Kind.DRIFT && bound >= 0.2 && value.sound()) {
      value.problem(
          "A drift limit is a ratio, and "
              + Words.number(bound)
              + " is not a credible one. Write 1/100, 0.01 or 1 %.");
    }
    boolean several = named.text().endsWith("*");
    responses.forEach(
        response ->
            limits.add(
                new Limit(
                    several
                        ? name + response.name().substring(response.name().lastIndexOf('_'))
                        : name,
                    response.name(),
                    bound)));
  }

  /** The responses that an entry names: one, or with {@code _*} one for each level. */
  List<Response> want(Entry entry) {
    String name = entry.text();
    if (catalogue.isEmpty()) {
      return List.of();
    }
    Map<String, Response> all = catalogue.get();
    List<Response> found =
        all.values().stream()
            .filter(
                response ->
                    name.endsWith("_*")
                        ? response.name().replaceFirst("_\\d+$", "_*").equals(name)
                        : response.name().equals(name))
            .toList();
    if (found.isEmpty() && entry.sound()) {
      List<String> kinds =
          all.keySet().stream()
              .map(other -> other.replaceFirst("_\\d+$", "_N"))
              .distinct()
              .toList();
      entry.problem(
          "This model has no response '"
              + Words.excerpt(name)
              + "'. "
              + (name.matches("drift_\\d+")
                  ? "Levels count from 1 at the bottom, and an isolation layer has"
                      + " isolator_displacement instead of a drift."
                  : name.matches(".*_\\d+") && kinds.contains(name.replaceFirst("_\\d+$", "_N"))
                      ? "It has no such level."
                      : Words.suggestion(name, kinds)));
    }
    found.forEach(response -> wanted.put(response.name(), response));
    if (!found.isEmpty() && name.startsWith("residual")) {
      residual = Optional.of(entry);
    }
    return found;
  }
}
