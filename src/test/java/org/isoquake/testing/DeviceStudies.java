package org.isoquake.testing;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Studies of each device, in a shear model and in frames, on real records. */
public final class DeviceStudies {
  public static final String LEAD =
      "type: lead-rubber, initial_stiffness: 12 kN/mm, characteristic_strength: 200 kN, ";
  public static final String GEOMETRY =
      "geometry: {diameter: 800 mm, core_diameter: 160 mm, layers: 20, layer_thickness: 8 mm,"
          + " shim_thickness: 3 mm, shear_modulus: 0.4 MPa}";
  public static final String CORE =
      "heating: {core_diameter: 160 mm, core_height: 217 mm, steel_thickness: 57 mm}";
  public static final String TRIPLE =
      "type: triple-pendulum, inner: {radius: 0.4 m, friction: 0.02, travel: 100 mm}, lower:"
          + " {radius: 2 m, friction: 0.06, travel: 300 mm}, upper: {radius: 2 m, friction: 0.10,"
          + " travel: 300 mm}";

  /** Each bearing's keys by a name. */
  public static final Map<String, String> BEARINGS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("bilinear", LEAD + "post_yield_stiffness: 1.2 kN/mm"),
              Map.entry("smooth", LEAD + "post_yield_stiffness: 1.2 kN/mm, hysteresis: bouc-wen"),
              Map.entry("heating", LEAD + "post_yield_stiffness: 1.2 kN/mm, " + CORE),
              Map.entry("geometry", LEAD + GEOMETRY),
              Map.entry("geometry-heating", LEAD + GEOMETRY + ", heating: true"),
              Map.entry("rubber", "type: rubber, " + GEOMETRY.replace("800", "900")),
              Map.entry("slider", "type: slider, friction: 0.08"),
              Map.entry(
                  "speed",
                  "type: friction-pendulum, radius: 2.5 m, friction: {slow: 0.04, fast: 0.08, rate:"
                      + " 30 s/m}"),
              Map.entry(
                  "pressure",
                  "type: friction-pendulum, radius: 2.5 m, friction: {slow: 0.04, fast: 0.1, rate:"
                      + " 30 s/m, pressure: {drop: 0.04, rate: 0.03 MPa^-1, area: 0.05 m2}}"),
              Map.entry(
                  "double",
                  "type: double-pendulum, lower: {radius: 1.5 m, friction: 0.09, travel: 400 mm},"
                      + " upper: {radius: 2 m, friction: 0.05, travel: 400 mm}"),
              Map.entry("triple", TRIPLE),
              Map.entry(
                  "triple-speed",
                  TRIPLE
                      .replace("0.06", "{slow: 0.03, fast: 0.06, rate: 30 s/m}")
                      .replace("0.10", "{slow: 0.05, fast: 0.1, rate: 30 s/m}"))));

  /** The trial values of ../shared/measured for one bearing. */
  public static final String GRANT =
      "type: high-damping-rubber, hysteresis: grant, a1: 934 kN/m, a2: -6465 kN/m^3, a3: 72275"
          + " kN/m^5, b1: 57 kN, b2: 452 kN/m^2, b3: 53.7 m^-1, c1: 7.25 m^-3, c2: 13.2 m^-3, c3:"
          + " 0.869, c4: 16 m^-3";

  public static final String VISCOUS = ", viscous_coefficient: 128 kN s/m";
  public static final String STIFFENING =
      ", stiffening: {displacement: 60 mm, added_stiffness: 1.5 kN/mm}";

  /** The keys of rubber bearings with further terms, by a name. */
  public static final Map<String, String> RUBBERS =
      new TreeMap<>(
          Map.of(
              "viscous", BEARINGS.get("bilinear") + VISCOUS,
              "stiffening", BEARINGS.get("bilinear") + STIFFENING,
              "heating-terms", BEARINGS.get("heating") + VISCOUS + STIFFENING,
              "geometry-terms",
                  BEARINGS.get("geometry")
                      + VISCOUS
                      + ", stiffening: {strain: 40 %, added_stiffness: 1.5 kN/mm}",
              "grant", GRANT,
              "grant-terms", GRANT + ", permanent_stiffness: 300 kN/m" + VISCOUS + STIFFENING,
              "scragged", GRANT + ", scragged_to: 300 mm"));

  public static final String MOAT =
      "moat: {gap: 150 mm, stiffness: 100 kN/mm, yield_force: 3000 kN}";
  public static final String DAMPER =
      "coefficient: 400 kN * (s/m)^0.4, exponent: 0.4, brace_stiffness: 200 kN/mm";

  private DeviceStudies() {}

  /** The keys of a bearing of either table. */
  public static String bearing(String name) {
    return BEARINGS.getOrDefault(name, RUBBERS.get(name));
  }

  /** So many storeys on eight bearings, with further keys of the layer and of the model. */
  public static String shear(String bearing, int storeys, String ofLayer, String ofModel) {
    return """
    model:
      type: shear
      damping: {ratio: 0.05}
      %s
      levels:
        - isolation:
            mass: 600 t
            bearings: [{%s}]
            %s
        - storey: {repeat: %s, height: 3.5 m, mass: %s t, stiffness: 700 kN/mm}
    """
        .formatted(
            ofModel,
            bearing + (bearing.contains("rubber") ? ", count: 8" : ""),
            ofLayer,
            storeys,
            1500 / storeys);
  }

  /** A frame of two bays, which is two-way if it has {@code depth} bays, with these levels. */
  public static String frame(int depth, boolean elastic, String ofModel, String... levels) {
    return """
    model:
      type: frame
      %s
      %s
      concrete: {strength: 30 MPa, modulus: 30 GPa, unit_weight: 25 kN/m3}
      steel: {yield_strength: 400 MPa}
      damping: {ratio: 0.05}
      sections:
        column: {width: 700 mm, depth: 700 mm, cover: 40 mm, bars: {diameter: 25 mm, top: 4, bottom: 4, each_side: 2}, ties: {diameter: 10 mm, spacing: 100 mm, legs: 4}, elastic: %s}
        round: {diameter: 750 mm, cover: 40 mm, bars: {diameter: 25 mm, count: 12}, ties: {diameter: 10 mm, spacing: 80 mm}, elastic: %<s}
        beam: {width: 400 mm, depth: 850 mm, cover: 40 mm, bars: {diameter: 28 mm, top: 6, bottom: 5}, ties: {diameter: 10 mm, spacing: 100 mm}, elastic: %<s}
        tee: {width: 400 mm, depth: 850 mm, cover: 40 mm, bars: {diameter: 28 mm, top: 5, bottom: 5}, ties: {diameter: 10 mm, spacing: 100 mm}, elastic: %<s, flange: {width: 1500 mm, thickness: 150 mm, bar_area: 900 mm2}}
        steel: {area: 30000 mm2, inertia: 2e9 mm4, weak_inertia: 1e9 mm4, modulus: 200 GPa, unit_weight: 77 kN/m3}
        brace: {area: 3000 mm2, modulus: 200 GPa, unit_weight: 77 kN/m3}
      levels:
        - %s
    """
        .formatted(
            depth == 0
                ? "bays: {x: [7 m, 7 m]}\n  tributary_width: 9 m"
                : "bays: {x: [7 m, 7 m], y: ["
                    + String.join(", ", Collections.nCopies(depth, "8 m"))
                    + "]}",
            ofModel,
            elastic,
            String.join("\n    - ", levels));
  }

  public static String layer(String bearing, String more) {
    return "isolation: {beams: beam, floor_load: 12 kPa, bearing: {"
        + bearing
        + "}"
        + (more.isEmpty() ? "" : ", " + more)
        + "}";
  }

  public static String storey(String more) {
    return "storey: {height: 3.6 m, columns: column, beams: beam, floor_load: 12 kPa"
        + (more.isEmpty() ? "" : ", " + more)
        + "}";
  }

  /** A real record at a PGA, with its second component, and that again as a vertical one. */
  public static String shaking(int components, boolean vertical, double pga) {
    Path records = Outside.shared("records");
    String second = "'" + records.resolve("far-field-h2/RSN953_NORTHR_MUL279.AT2") + "'";
    return "records: {files: '"
        + records.resolve("far-field-h1/RSN953_NORTHR_MUL009.AT2")
        + "'"
        + (components > 1 ? ", files_y: " + second : "")
        + (vertical
            ? ", files_z: '" + records.resolve("far-field-h1/RSN960_NORTHR_LOS000.AT2") + "'"
            : "")
        + "}\nintensity: {levels: {one: "
        + pga
        + " m/s2}}\n";
  }
}
