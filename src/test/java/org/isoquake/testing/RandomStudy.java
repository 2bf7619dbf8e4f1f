package org.isoquake.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.quantity.Expression;
import org.isoquake.study.EngineChoice;

/**
 * A small seeded study that draws on the whole list of features. The same seed can be written in
 * several ways, which must not change its results. In its text, {@code <12 kN/mm>} is a quantity
 * whose unit may change.
 */
public final class RandomStudy {
  /** A way of writing the study. */
  public enum Wording {
    PLAIN,
    /** With names that look like the program's own words, and with the records in reverse order. */
    RENAMED,
    /** In US units, with more responses, and with the plan and the records mirrored. */
    CONVERTED,
    HALF_STEP
  }

  /** What is built. */
  public enum Kind {
    SHEAR,
    PLANE_FRAME,
    SPACE_FRAME,
    SCRIPT
  }

  private static final int RECORDS = 4;
  private static final Pattern QUANTITY = Pattern.compile("<(-?[\\d.]+) ([^>]+)>");
  private static final Map<String, String> US_UNITS =
      Map.of(
          "m", "ft", "mm", "in", "kN", "kip", "t", "slug", "kN/mm", "kip/in", "kPa", "psf", "MPa",
          "ksi");

  private final long seed;
  private final Wording wording;
  private final Random random;
  private final Kind kind;
  private final boolean isolated;
  private final List<String> responses =
      new ArrayList<>(
          List.of(
              "max_drift",
              "floor_acceleration",
              "base_shear",
              "roof_displacement",
              "floor_velocity",
              "storey_shear",
              "overturning_moment"));
  private final Map<String, String> limits = new LinkedHashMap<>(Map.of("max_drift", "0.15 %"));
  private final StringBuilder text = new StringBuilder();
  private boolean vertical;
  private boolean corrected;
  private boolean onOpenSees;

  public RandomStudy(long seed, Wording wording) {
    this.seed = seed;
    this.wording = wording;
    random = new Random(new SplittableRandom(seed).nextLong());
    kind =
        pick(
            Kind.SHEAR,
            Kind.SHEAR,
            Kind.SHEAR,
            Kind.SHEAR,
            Kind.SHEAR,
            Kind.PLANE_FRAME,
            Kind.PLANE_FRAME,
            Kind.PLANE_FRAME,
            Kind.SPACE_FRAME,
            Kind.SCRIPT);
    isolated = kind == Kind.SCRIPT || !oneIn(8);
    limits.put("floor_acceleration", "0.3 g");
    if (isolated) {
      offer("isolator_displacement", "<60 mm>");
    }
    line("variables:");
    line(
        "  Var1: {distribution: %s}",
        pick(
            "lognormal, median: 1, cov: 0.1",
            "normal, mean: 1, cov: 0.08, min: 0.5",
            "uniform, min: 0.8, max: 1.2"));
    line("  Var2: {distribution: lognormal, median: 1, cov: 0.15}");
    line(oneIn(5) ? "correlations: [{variables: [Var1, Var2], matrix: [[1, 0.4], [0.4, 1]]}]" : "");
    switch (kind) {
      case SHEAR -> shearModel();
      case SCRIPT -> script();
      default -> frame();
    }
    if (kind == Kind.SPACE_FRAME) {
      responses.addAll(List.of("base_shear_x", "storey_shear_y", "max_drift_y"));
    }
    excitation();
    analyses();
    alternatives();
    text.replace(0, text.length(), RandomSuites.vary(text.toString(), seed));
  }

  public Kind kind() {
    return kind;
  }

  /** Whether most of its responses are those of a low-fidelity model, corrected. */
  public boolean corrected() {
    return corrected;
  }

  public EngineChoice engine() {
    return onOpenSees ? EngineChoice.OPENSEES : EngineChoice.AUTO;
  }

  /** The words of the study, and its kind of model with its engine and with any correction. */
  public List<String> features() {
    return List.of((kind + "-" + engine() + "-" + corrected + " " + text).split("[^A-Za-z_-]+"));
  }

  /** What each of the plain names is called in this wording. */
  public Map<String, String> names() {
    return RandomNames.of(seed, wording);
  }

  /** Writes the study, its records and any script into a folder. */
  public Path write(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (int record = 0; record < RECORDS; record++) {
      for (String axis : List.of("x", "y", "z")) {
        double factor = (2 + record) * (axis.equals("x") && mirrored() ? -1 : 1);
        Files.writeString(
            folder.resolve(axis + record + ".AT2"),
            Samples.at2(
                Samples.motion(100 * seed + 10 * record + axis.charAt(0), 150, 0.02)
                    .scaled(factor)));
      }
    }
    PathUtils.copyDirectory(
        Path.of("examples/own-model"), Files.createDirectories(folder.resolve("script")));
    String study = QUANTITY.matcher(text).replaceAll(this::quantity);
    for (Map.Entry<String, String> name : names().entrySet()) {
      study = study.replace(name.getKey(), name.getValue());
    }
    return Files.writeString(folder.resolve("study.yaml"), study);
  }

  private String quantity(MatchResult found) {
    String given = found.group(1) + " " + found.group(2);
    String unit = US_UNITS.get(found.group(2));
    return wording != Wording.CONVERTED
        ? given
        : Expression.parse(given).constant() / Expression.parse("1 " + unit).constant()
            + " "
            + unit;
  }

  private boolean mirrored() {
    return wording == Wording.CONVERTED;
  }

  private void shearModel() {
    line("model:\n  type: shear\n  p_delta: %s", oneIn(3));
    line("  damping: {ratio: 0.04%s}", !isolated && oneIn(2) ? ", type: modal" : "");
    if (oneIn(6)) {
      line(
          "  devices: [{type: tuned-mass, floor: 2, mass_ratio: 0.02, frequency_ratio: 0.9,"
              + " damping_ratio: 0.2%s}]",
          oneIn(2) ? ", inerter: {floor: 1, inertance_ratio: 0.2}" : "");
      offer("stroke", "<80 mm>");
    }
    line("  levels:");
    Supplier<String> storey =
        () ->
            "    - storey: {repeat: 2, height: <3.5 m>, mass: <300 t> * Var1, stiffness: <400"
                + " kN/mm> * Var2"
                + (oneIn(2) ? ", yield_force: <2200 kN>, hardening: 0.05" : "")
                + (oneIn(8) ? ", dampers: [{" + DeviceStudies.DAMPER + "}]" : "")
                + "}";
    line(oneIn(4) ? storey.get() : "");
    if (isolated) {
      String bearing = bearing();
      line(
          "    - isolation: {mass: <350 t>, damping_ratio: %s, bearings: [{%s%s}]%s%s}",
          pick(0, 0.03),
          bearing,
          bearing.contains("rubber") ? ", count: 5" : "",
          moat(),
          oneIn(6) ? ", dampers: [{" + DeviceStudies.DAMPER + "}]" : "");
    }
    line(storey.get());
    onOpenSees = oneIn(8) && suitsOpenSees();
  }

  private void frame() {
    boolean spatial = kind == Kind.SPACE_FRAME;
    boolean fibres = !spatial && oneIn(3);
    line(
        "model:\n  type: frame\n  bays: {x: %s%s}",
        mirrored() ? "[<7 m>, <5 m>]" : "[<5 m>, <7 m>]", spatial ? ", y: [<6 m>]" : "");
    line(spatial ? "  floor_inertia: " + pick("joints", "slab") : "  tributary_width: <6 m>");
    line(
        "  concrete: {strength: <30 MPa>, modulus: <30000 MPa> * Var2, unit_weight: 25 kN/m3}\n"
            + "  steel: {yield_strength: <400 MPa>}\n"
            + "  damping: {ratio: 0.04}\n"
            + "  sections:");
    String bars =
        fibres
            ? "cover: <40 mm>, bars: {diameter: <25 mm>, top: 5, bottom: 5}, ties: {diameter: <10"
                + " mm>, spacing: <100 mm>}"
            : "elastic: true";
    line(
        "    column: {width: <600 mm>, depth: <600 mm>, %s}\n"
            + "    beam: {width: <400 mm>, depth: <750 mm>, %<s}",
        bars);
    line("    brace: {area: 3000 mm2, modulus: 200 GPa, unit_weight: 77 kN/m3}\n  levels:");
    String floor =
        "beams: beam, floor_load: <9 kPa> * Var1"
            + (spatial && oneIn(2)
                ? ", eccentricity: {x: <" + (mirrored() ? "-" : "") + "0.6 m>, y: <0.3 m>}"
                : "");
    if (isolated) {
      line(
          oneIn(4)
              ? "    - storey: {height: <3.5 m>, columns: column, "
                  + pick(floor, "beams: none")
                  + "}"
              : "");
      String bearing = bearing();
      line(
          "    - isolation: {%s, bearing: {%s%s}%s%s}",
          floor,
          bearing,
          oneIn(5) ? ", height: <300 mm>" : "",
          moat(),
          oneIn(8) ? ", dampers: [{at: [" + column(1) + "], " + DeviceStudies.DAMPER + "}]" : "");
      offer("bearing_compression", "<1100 kN>");
      offer("bearing_tension", "<0 kN>");
      offer("uplift", "<0.1 mm>");
    }
    line(
        "    - storey: {repeat: 2, height: <3.6 m>, columns: column, %s%s}",
        floor,
        oneIn(5)
            ? ", braces: [{from: " + column(1) + ", to: " + column(2) + ", section: brace}]"
            : "");
    if (fibres) {
      offer("steel_strain", "0.1 %");
    }
    vertical = oneIn(3);
    corrected = fibres && oneIn(4);
    onOpenSees = !fibres && !spatial && oneIn(12) && suitsOpenSees();
  }

  /** OpenSees's triple pendulum chatters where friction changes with speed, as the manual says. */
  private boolean suitsOpenSees() {
    return text.indexOf(DeviceStudies.BEARINGS.get("triple-speed")) < 0;
  }

  private String column(int line) {
    int place = mirrored() ? 4 - line : line;
    return kind == Kind.SPACE_FRAME ? "[" + place + ", 1]" : Integer.toString(place);
  }

  private void script() {
    line(
        """
        model:
          type: tcl
          script: script/building.tcl
          units: {force: kN, length: m}
          parameters: {strength: <900 kN> * Var2, floorMass: <400 t> * Var1}
          supports: [0]
          levels: [{isolation: {node: 1}}, {storey: {node: 2, height: <3.3 m>}}, {storey: {node: 3, height: <3.3 m>}}, {storey: {node: 4, height: <3.3 m>}}]\
        """);
    responses.removeAll(List.of("storey_shear", "overturning_moment"));
    corrected = oneIn(3);
    onOpenSees = corrected;
  }

  private String bearing() {
    String bearing =
        DeviceStudies.BEARINGS.get(pick(DeviceStudies.BEARINGS.keySet().toArray(String[]::new)));
    if (oneIn(4)) {
      bearing =
          pick(
              "type: friction-pendulum, radius: <2.2 m>, friction: 0.06 * Var2, travel: <130 mm>",
              "type: high-damping-rubber, effective_stiffness: <1.2 kN/mm>, effective_damping:"
                  + " 0.15, strain: 1, rubber_thickness: <100 mm>, rupture_strain: 1.4",
              "type: rubber, stiffness: <1 kN/mm>");
    }
    if (bearing.contains("travel")) {
      offer("travel_used", "0.3");
    }
    if (bearing.contains("geometry")) {
      offer("buckling_ratio", "0.2");
    }
    if (bearing.contains("heating")) {
      responses.add("core_temperature");
    }
    return withRubberTerms(bearing);
  }

  /** Drawn from a generator of its own, so that the other choices of a seed stay as they were. */
  private String withRubberTerms(String bearing) {
    SplittableRandom terms = new SplittableRandom(41 * seed + 3);
    if (!bearing.contains("rubber") || terms.nextInt(3) == 0) {
      return bearing;
    }
    boolean scrags = !bearing.matches(".*(geometry|heating).*") && terms.nextBoolean();
    return (scrags
            ? DeviceStudies.GRANT
                + List.of(
                        "", ", permanent_stiffness: <0.3 kN/mm> * Var2", ", scragged_to: <200 mm>")
                    .get(terms.nextInt(3))
            : bearing)
        + (terms.nextBoolean() ? DeviceStudies.VISCOUS + " * Var2" : "")
        + (terms.nextBoolean()
            ? ", stiffening: {displacement: <50 mm>, added_stiffness: <1 kN/mm>}"
            : "")
        + ", calibrated_to: <80 mm>";
  }

  private String moat() {
    if (!oneIn(4)) {
      return "";
    }
    offer("moat_force", pick("<0 kN>", "<500 kN>"));
    return ", moat: {gap: <70 mm>, stiffness: <%s kN/mm>, yield_force: <6000 kN>}"
        .formatted(pick(50, 1000));
  }

  /** Drawn from a generator of its own, so that the other choices of a seed stay as they were. */
  private String selection() {
    SplittableRandom scaling = new SplittableRandom(37 * seed + 5);
    return scaling.nextInt(6) > 0
        ? ""
        : (", select: {method: best-fit, count: %s, max_scale: 1000, periods: [0.3 s, 1 s],"
                + " component: %s, at_least: 0.9, spectrum: {code: asce7, sds: 1 g, sd1: 0.5 g}}")
            .formatted(RECORDS, List.of("rotd50", "rotd100", "srss").get(scaling.nextInt(3)));
  }

  private void excitation() {
    Function<String, List<String>> files =
        axis ->
            IntStream.range(0, RECORDS)
                .mapToObj(r -> axis + (wording == Wording.RENAMED ? RECORDS - 1 - r : r) + ".AT2")
                .toList();
    line(
        "records: {files: %s%s%s%s}",
        files.apply("x"),
        kind == Kind.SPACE_FRAME ? ", files_y: " + files.apply("y") : "",
        vertical ? ", files_z: " + files.apply("z") : "",
        selection());
    line(
        "intensity: {%s}",
        pick(
            "measure: pga, levels: {Lev1: 0.2 g, Lev2: 0.4 g, Lev3: 0.7 g}",
            "measure: sa, period: 1 s, levels: {Lev1: 0.15 g, Lev2: 0.3 g, Lev3: 0.5 g}"));
    boolean comesToRest = oneIn(8);
    line(
        "time_history: {time_step: %s s%s}",
        wording == Wording.HALF_STEP ? 0.005 : 0.01, comesToRest ? ", free_vibration: 2 s" : "");
    responses.addAll(comesToRest ? List.of("residual_drift") : List.of());
    if (oneIn(6)) {
      line("oscillators: {pump: {period: 0.4 s, damping: 0.05}}");
      responses.add("pump");
    }
    Collections.shuffle(responses, random);
    line(
        "responses: %s", responses.subList(0, wording == Wording.CONVERTED ? responses.size() : 2));
    List<String> limited = new ArrayList<>(limits.keySet());
    Collections.shuffle(limited, random);
    line("limits:");
    for (int limit = 1, count = pick(1, 2, 2); limit <= count; limit++) {
      line(
          "  Lim%s: {response: %s, value: %s}",
          limit, limited.get(limit - 1), limits.get(limited.get(limit - 1)));
    }
  }

  /** Drawn from a generator of its own, so that the rest of each seed's study stays the same. */
  private void alternatives() {
    Random choices = new Random(new SplittableRandom(~seed).nextLong());
    if (isolated && kind != Kind.SCRIPT && !onOpenSees && choices.nextInt(8) == 0) {
      String bearing = "{type: friction-pendulum, radius: <2.5 m>, friction: 0.05 * Var2}";
      line(
          choices.nextBoolean()
              ? "compare_fixed_base: true"
              : "alternatives: {sliders: {isolation: {"
                  + (kind == Kind.SHEAR ? "bearings: [" + bearing + "]" : "bearing: " + bearing)
                  + "}}}");
    }
  }

  private void analyses() {
    line(
        isolated && kind != Kind.SCRIPT && oneIn(4)
            ? "bounds: {lower: {stiffness: 0.9, strength: 0.8, friction: 0.8}, upper: {stiffness:"
                + " 1.2, strength: 1.4, friction: 1.4}}"
            : "");
    List<String> analyses =
        new ArrayList<>(
            List.of(
                "tornado: {compare_fixed_base: "
                    + (isolated && kind != Kind.SCRIPT && oneIn(2))
                    + "}",
                "monte_carlo: {samples: 4}",
                "fragility: {methods: [stripes, cloud], hazard: {intensity: 0.3 g, annual_rate:"
                    + " 1/475, exponent: 2.5}}",
                "floor_spectra: {level: Lev2, periods: [0.3 s, 1 s], fixed_base: false}",
                "reliability: {level: Lev2, methods: [moments]}",
                "confidence: {level: Lev2}"));
    // These take hundreds of runs.
    if (kind == Kind.SHEAR && !onOpenSees) {
      analyses.addAll(
          List.of(
              "response_surface: {response_distribution: " + pick("normal", "lognormal") + "}",
              "chaos: {level: Lev2}"));
      analyses.set(
          2, pick(analyses.get(2), "fragility: {methods: [ida, stripes], cap: 3 g, samples: 3}"));
      analyses.set(
          4,
          "reliability: {level: Lev2, methods: [moments, "
              + pick("form", "monte-carlo")
              + "], samples: 40}");
    }
    Collections.shuffle(analyses, random);
    List<String> chosen =
        new ArrayList<>(analyses.subList(0, kind == Kind.SHEAR ? pick(1, 2, 2) : pick(0, 1, 1)));
    corrected |= kind == Kind.SHEAR && oneIn(10);
    // Later features draw from a generator of their own, so that each seed keeps the rest of its
    // study.
    SplittableRandom design = new SplittableRandom(~seed);
    if (design.nextInt(3) == 0 && !corrected && !onOpenSees) {
      chosen.add(
          "design_check: {statistic: "
              + (design.nextBoolean() ? "mean" : "max")
              + ", levels: [Lev2]}");
    }
    if (design.nextInt(3) == 0 && isolated && kind != Kind.SCRIPT) {
      chosen.add("equivalent_linear: {spectrum: {code: eurocode8, ag: 0.15 g, ground: B}}");
    }
    line("analyses: {%s}", String.join(", ", chosen));
    if (corrected) {
      line("multi_fidelity:\n  exact_runs: 12");
      line(
          kind == Kind.PLANE_FRAME
              ? ""
              : "  model: {type: shear, levels: [{isolation: {mass: 350 t, damping_ratio: 0.2,"
                  + " bearings: [{type: linear, stiffness: 12 kN/mm}]}}, {storey: {repeat: 2,"
                  + " height: 3.5 m, mass: 300 t * Var1, stiffness: 400 kN/mm}}]}");
    }
  }

  private void offer(String response, String limit) {
    responses.add(response);
    limits.put(response, limit);
  }

  private void line(String format, Object... values) {
    text.append(values.length == 0 ? format : format.formatted(values)).append('\n');
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
