package org.isoquake.motion.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.quantity.Unit;
import org.isoquake.text.TextFiles;

/**
 * The ground-motion model of Boore, Stewart, Seyhan and Atkinson (2014) for shallow crustal
 * earthquakes: the 5%-damped RotD50 spectrum, with the global attenuation and no basin term.
 */
public final class Boore2014 {
  public static final String NAME = "Boore, Stewart, Seyhan and Atkinson (2014)";

  private static final double REFERENCE_MAGNITUDE = 4.5;
  private static final double REFERENCE_VS30 = 760;
  // The paper's f3, in g.
  private static final double NONLINEAR_PGA = 0.1;

  /** The coefficients of the PGA, and then those of each period. */
  private static final List<Coefficients> TABLE = table();

  private record Coefficients(Map<String, Double> byName) {
    double get(String name) {
      return Objects.requireNonNull(byName.get(name));
    }
  }

  private Boore2014() {}

  /** The spectrum at the model's tabulated periods. */
  public static LognormalSpectrum spectrum(Scenario scenario) {
    return predict(scenario, TABLE.subList(1, TABLE.size()));
  }

  /** The PGA, as a spectrum with the one period 0. */
  static LognormalSpectrum pga(Scenario scenario) {
    return predict(scenario, TABLE.subList(0, 1));
  }

  /** The limits of the model that a scenario passes, each as a phrase. */
  public static List<String> limitsPassed(Scenario scenario) {
    boolean normal = scenario.mechanism() == Scenario.Mechanism.NORMAL;
    List<String> limits = new ArrayList<>();
    if (scenario.magnitude() < 3 || scenario.magnitude() > (normal ? 7 : 8.5)) {
      limits.add(normal ? "magnitudes from 3 to 7 on normal faults" : "magnitudes from 3 to 8.5");
    }
    if (scenario.distance() > 400e3) {
      limits.add("distances up to 400 km");
    }
    if (scenario.vs30() < 150 || scenario.vs30() > 1500) {
      limits.add("Vs30 from 150 m/s to 1500 m/s");
    }
    return limits;
  }

  private static LognormalSpectrum predict(Scenario scenario, List<Coefficients> rows) {
    double rockPga = StrictMath.exp(onRock(TABLE.get(0), scenario));
    double logG = StrictMath.log(Unit.G);
    return new LognormalSpectrum(
        rows.stream().mapToDouble(row -> row.get("T")).toArray(),
        rows.stream()
            .mapToDouble(row -> logG + onRock(row, scenario) + site(row, scenario.vs30(), rockPga))
            .toArray(),
        rows.stream().mapToDouble(row -> sigma(row, scenario)).toArray());
  }

  /** The source and path terms, F_E + F_P, which give ln(Y / g) at the reference Vs30. */
  private static double onRock(Coefficients row, Scenario scenario) {
    double pastHinge = scenario.magnitude() - row.get("Mh");
    double slope = pastHinge <= 0 ? row.get("e4") + row.get("e5") * pastHinge : row.get("e6");
    String constant =
        switch (scenario.mechanism()) {
          case UNSPECIFIED -> "e0";
          case STRIKE_SLIP -> "e1";
          case NORMAL -> "e2";
          case REVERSE -> "e3";
        };
    double source = row.get(constant) + slope * pastHinge;
    double kilometres = StrictMath.hypot(scenario.distance() / 1e3, row.get("h"));
    double spreading = row.get("c1") + row.get("c2") * (scenario.magnitude() - REFERENCE_MAGNITUDE);
    return source + spreading * StrictMath.log(kilometres) + row.get("c3") * (kilometres - 1);
  }

  /** The linear and nonlinear amplification, F_S. */
  private static double site(Coefficients row, double vs30, double rockPga) {
    double linear = row.get("c") * StrictMath.log(Math.min(vs30, row.get("Vc")) / REFERENCE_VS30);
    double nonlinearity =
        row.get("f4")
            * (StrictMath.exp(row.get("f5") * (Math.min(vs30, REFERENCE_VS30) - 360))
                - StrictMath.exp(row.get("f5") * (REFERENCE_VS30 - 360)));
    return linear + nonlinearity * StrictMath.log1p(rockPga / NONLINEAR_PGA);
  }

  /** The total of the between-event and within-event standard deviations. */
  private static double sigma(Coefficients row, Scenario scenario) {
    double large = clamped(scenario.magnitude() - 4.5);
    double far = logShare(scenario.distance() / 1e3, row.get("R1"), row.get("R2"));
    double soft = 1 - logShare(scenario.vs30(), 225, 300);
    double between = row.get("tau1") + large * (row.get("tau2") - row.get("tau1"));
    double within =
        row.get("phi1")
            + large * (row.get("phi2") - row.get("phi1"))
            + far * row.get("dPhiR")
            - soft * row.get("dPhiV");
    return StrictMath.hypot(between, within);
  }

  private static double logShare(double value, double from, double to) {
    return clamped(StrictMath.log(value / from) / StrictMath.log(to / from));
  }

  private static double clamped(double share) {
    return Math.max(0, Math.min(1, share));
  }

  private static List<Coefficients> table() {
    List<String[]> lines =
        TextFiles.resource("/org/isoquake/motion/scenario/boore-2014.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" ", -1))
            .toList();
    return IntStream.range(1, lines.get(0).length)
        .mapToObj(
            column ->
                new Coefficients(
                    lines.stream()
                        .collect(
                            Collectors.toMap(
                                line -> line[0], line -> Double.valueOf(line[column])))))
        .toList();
  }
}
