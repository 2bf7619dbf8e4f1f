package org.isoquake.workflow.setup;

import static org.isoquake.input.Bound.ANY;
import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.quantity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.engine.CollapseCause;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.response.Component;
import org.isoquake.response.Demand;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.response.StoreyPosition;
import org.isoquake.structure.Extras;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.Model;

/** The keys of {@code responses} and {@code limits}. */
final class ResponseReader {
  private static final List<String> USUAL =
      List.of(
          "max_drift",
          "isolator_displacement",
          "floor_acceleration",
          "base_shear",
          "buckling_ratio",
          "core_temperature",
          "travel_used",
          "rupture_ratio");

  private static final Map<Dimension, Bound> USUAL_LIMITS =
      Map.of(
          Dimension.LENGTH,
          POSITIVE.usually(0.001, 3),
          Dimension.ACCELERATION,
          POSITIVE.usually(0.02, 100));

  private static final Keys LIMIT = new Keys();
  private static final Key<Entry> RESPONSE =
      LIMIT.required(
          "response",
          VALUE,
          "The response that is limited, such as max_drift, or drift_* for a limit on each storey");
  private static final Key<Entry> BOUND =
      LIMIT.required(
          "value",
          VALUE,
          "The threshold that the response should not exceed, with the unit of the response");

  static final Keys KEYS = new Keys(OscillatorReader.KEYS);
  private static final Key<List<Entry>> RESPONSES =
      KEYS.optional(
          "responses",
          VALUE.list(),
          "The responses (engineering demand parameters) to report, such as max_drift or drift_*");
  private static final Key<Map<String, Section>> LIMITS =
      KEYS.optional(
          "limits",
          LIMIT.type().byName(),
          "The limit states, by name; each is a threshold on a response");

  private final Map<String, Response> catalogue;
  private final Optional<Model> model;
  private final Point median;
  private final List<Demand> demands;
  private final boolean comesToRest;
  private final boolean byRecords;
  private final Optional<Inheritance> inheritance;
  private final List<Extras.Oscillator> oscillators;
  private Extras extras = Extras.NONE;
  private final Map<String, Response> wanted = new LinkedHashMap<>();
  private final List<Limit> limits = new ArrayList<>();
  private final Map<String, List<Limit>> byDeclaredName = new HashMap<>();

  /** Without a model, because it could not be read, names are not judged. */
  ResponseReader(
      Section root,
      Optional<Model> model,
      Point median,
      boolean comesToRest,
      boolean byRecords,
      Optional<Inheritance> inheritance) {
    this.inheritance = inheritance;
    this.byRecords = byRecords;
    this.model = model;
    this.median = median;
    oscillators =
        OscillatorReader.read(
            root, model.map(given -> given.at(median).demands()).orElse(List.of()));
    Extras all =
        new Extras(
            Stream.of(ResponseKind.values())
                .filter(
                    kind ->
                        kind.extra() && kind.listed() && kind != ResponseKind.SPECTRAL_ACCELERATION)
                .toList(),
            oscillators,
            Stream.of(ResponseKind.values()).filter(ResponseKind::directional).toList());
    demands = model.map(given -> all.demands(given.at(median))).orElse(List.of());
    catalogue = Response.catalogue(demands);
    this.comesToRest = comesToRest;
    for (Entry entry : root.all(RESPONSES)) {
      if (want(entry, inheritance.isPresent()).isEmpty()) {
        inheritance.ifPresent(from -> from.omit("the response " + entry.text()));
      }
    }
    root.orDefaults(LIMITS).forEach(this::limit);
    // An alternative may have none of the listed responses.
    boolean listed = root.has(RESPONSES) && (inheritance.isEmpty() || !wanted.isEmpty());
    for (Response response : listed ? List.<Response>of() : catalogue.values()) {
      if (response.kind() == ResponseKind.OUTPUT
          || (limits.isEmpty() && USUAL.contains(response.name()))) {
        wanted.put(response.name(), response);
      }
    }
  }

  /** Those listed, then those that only a limit names. */
  List<Response> responses() {
    return List.copyOf(wanted.values());
  }

  /** What runs must measure for those, besides what they always do. */
  Extras extras() {
    return extras;
  }

  List<Limit> limits() {
    return List.copyOf(limits);
  }

  /** The names under {@code limits}, including those whose response this model lacks. */
  Set<String> declaredLimits() {
    return byDeclaredName.keySet();
  }

  /** The limits that an entry of the study declares: one, or with {@code _*} one for each level. */
  List<Limit> declaredAs(String name) {
    return byDeclaredName.getOrDefault(name, List.of());
  }

  /**
   * The responses that an entry names: one, or with {@code _*} one for each level. An alternative
   * may lack a response that is {@code inherited}.
   */
  List<Response> want(Entry entry, boolean inherited) {
    String name = entry.text();
    List<Response> found =
        catalogue.values().stream()
            .filter(
                response ->
                    name.equals(
                        name.endsWith("_*") ? numbered(response.name(), "_*") : response.name()))
            .toList();
    List<String> kinds =
        catalogue.keySet().stream().map(other -> numbered(other, "_N")).distinct().toList();
    Optional<String> off = model.flatMap(model -> model.switchedOff(name));
    if (found.isEmpty() && off.isPresent()) {
      entry.warning("The response '%s' is not reported, because %s.", name, off.get());
    } else if (found.isEmpty() && !catalogue.isEmpty() && !inherited) {
      String advice =
          name.matches(".*_\\d+") && kinds.contains(numbered(name, "_N"))
              ? numbering(name)
              : Words.suggestion(name, kinds);
      entry.problem("This model has no response '%s'. %s", Words.excerpt(name), advice);
    } else if (found.stream().anyMatch(response -> response.kind().residual()) && !comesToRest) {
      entry.problem(
          "A residual response needs time for the building to come to rest. Add 'time_history:"
              + " {free_vibration: 20 s}'.");
    }
    if (!byRecords && found.stream().anyMatch(response -> response.kind().extra())) {
      entry.problem(
          "'%s' is computed by time-history analysis, so the study needs 'records'.", name);
    }
    found.forEach(response -> wanted.put(response.name(), response));
    Set<ResponseKind> asked =
        wanted.values().stream()
            .map(Response::kind)
            .filter(kind -> kind.extra() && kind != ResponseKind.SPECTRAL_ACCELERATION)
            .collect(Collectors.toCollection(TreeSet::new));
    if (asked.contains(ResponseKind.STEEL_STRAIN)) {
      asked.add(ResponseKind.MEMBER_STRAIN);
    }
    extras =
        new Extras(
            List.copyOf(asked),
            oscillators.stream()
                .filter(
                    oscillator ->
                        wanted.keySet().stream()
                            .anyMatch(other -> numbered(other, "").equals(oscillator.name())))
                .toList(),
            wanted.values().stream()
                .filter(response -> response.component() != Component.WHOLE)
                .map(Response::kind)
                .distinct()
                .sorted()
                .toList());
    return found;
  }

  /** The numbers that responses of this one's kind have, which may be of levels or of bearings. */
  private String numbering(String name) {
    List<String> alike =
        catalogue.keySet().stream()
            .filter(other -> numbered(other, "_N").equals(numbered(name, "_N")))
            .toList();
    boolean isolated =
        demands.stream().anyMatch(demand -> demand.part() == StoreyPosition.ISOLATION);
    return (alike.size() == 1
            ? "The only response of that kind is " + alike.get(0)
            : "The responses of that kind run from "
                + alike.get(0)
                + " to "
                + alike.get(alike.size() - 1))
        + "."
        + (isolated && name.startsWith("drift_")
            ? " Levels are numbered from 1 at the bottom, and an isolation layer has"
                + " isolator_displacement instead of a drift."
            : "");
  }

  private void limit(String name, Section section) {
    section.entry().describeAs("the limit " + section.entry().name());
    List<Response> responses =
        want(
            section.get(RESPONSE),
            inheritance.filter(from -> from.inheritsLimit(name)).isPresent());
    Entry entry = section.get(BOUND);
    byDeclaredName.putIfAbsent(name, new ArrayList<>());
    if (responses.isEmpty()) {
      inheritance.ifPresent(from -> from.omit("the limit " + Vocabulary.quoted(name)));
      return;
    }
    ResponseKind kind = responses.get(0).kind();
    Dimension dimension = Vocabulary.dimension(responses.get(0), model.orElseThrow());
    double bound =
        quantity(
                dimension.usualUnit(),
                kind.signed()
                    ? ANY
                    : kind == ResponseKind.UPLIFT || kind == ResponseKind.MOAT_FORCE
                        ? NOT_NEGATIVE
                        : USUAL_LIMITS.getOrDefault(dimension, POSITIVE))
            .read(entry);
    if (kind == ResponseKind.DRIFT && bound >= 0.2) {
      entry.problem(
          "A drift limit is a ratio, and %s is too large to be realistic. Write it as 1/100, 0.01"
              + " or 1 %%.",
          Words.number(bound));
    }
    if (CollapseCause.at(kind).isPresent() && bound > 1) {
      entry.problem(
          "A bearing has failed when this ratio reaches 1, so the limit must be 1 at most. Write it"
              + " as 0.8 or 80 %%, for example.");
    }
    boolean several = section.get(RESPONSE).text().endsWith("*");
    for (Response response : responses) {
      String limited = response.name();
      String full = several ? name + limited.substring(limited.lastIndexOf('_')) : name;
      if (limits.stream().anyMatch(other -> other.name().equals(full))) {
        section
            .entry()
            .problem(
                "Two limits have the name '%s', because a limit on a response with * gets the"
                    + " number of each level or bearing. Rename one of them.",
                full);
      }
      limits.add(new Limit(full, limited, passable(response, bound, entry)));
      byDeclaredName
          .computeIfAbsent(name, key -> new ArrayList<>())
          .add(limits.get(limits.size() - 1));
    }
  }

  /**
   * A bearing that uplifts carries no tension, and has exceeded any limit on tension once it has
   * lost its compression.
   */
  private double passable(Response response, double bound, Entry entry) {
    long uplifting =
        response.demands().stream()
            .filter(place -> model.orElseThrow().lifts(median, demands.get(place)))
            .count();
    if (bound > 0 && uplifting > 0 && uplifting < response.demands().size()) {
      entry.warning(
          "Some of the bearings that %s covers are sliding bearings, which uplift and carry no"
              + " tension. The limit therefore counts as exceeded when any of the bearings loses"
              + " all compression. Use 'bearing_tension_*' to give each bearing its own limit.",
          entry.owner());
    }
    // Any uplift or impact passes a limit of zero. Analyses divide by a limit, so it stands just
    // above that.
    return uplifting > 0
        ? Math.min(bound, Vocabulary.UPLIFT_TENSION)
        : bound == 0 && !response.kind().signed() ? Vocabulary.ANY_AT_ALL : bound;
  }

  private static String numbered(String name, String ending) {
    return name.replaceFirst("_\\d+$", ending);
  }
}
