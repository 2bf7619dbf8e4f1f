package org.isoquake.workflow.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Type;
import org.isoquake.input.Values;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.text.Words;

/** Intensity levels as return periods on the site's hazard curve. */
public final class ReturnPeriods {
  private static final String NUMBER = "([-+]?[\\d.]+(?:e[-+]?\\d+)?)";
  private static final Pattern WRITTEN =
      Pattern.compile("(?i)(?:" + NUMBER + "\\s*%\\s*in\\s+)?" + NUMBER + "[\\s-]*(?:years?|yrs?)");
  private static final Pattern YEARS = Pattern.compile("(?i)[\\d\\s-](years?|yrs?)$");
  private static final Keys KEYS = new Keys();
  private static final Key<Entry> PERIOD =
      KEYS.required("return_period", Values.VALUE, "The return period of the level, in years");

  /** A level as it is written. It is read later, when the intensity measure is known. */
  static final Type<Entry> LEVEL =
      Values.either(Entry::isMapping, KEYS.type().readBy(entry -> entry), Values.VALUE);

  private ReturnPeriods() {}

  /** The return period in years of each level that has one intensity, if the hazard is known. */
  public static Map<IntensityLevel, Double> of(SeismicInput input) {
    Map<IntensityLevel, Double> years = new LinkedHashMap<>();
    input
        .hazard()
        .ifPresent(
            hazard ->
                input.levels().stream()
                    .filter(level -> level.intensity() != input.suite().asGiven())
                    .forEach(level -> years.put(level, 1 / hazard.rateAt(level.intensity()))));
    return years;
  }

  static boolean isGivenBy(Entry level) {
    return level.isMapping() || inYears(level);
  }

  private static boolean inYears(Entry entry) {
    return entry.plain() instanceof String text && YEARS.matcher(text.strip()).find();
  }

  /**
   * The intensity of such a level; negative after a problem.
   *
   * @param named whether the study names a hazard curve, even a faulty one
   */
  static double intensity(Entry level, Optional<Hazard> hazard, boolean named) {
    Entry period = level.isMapping() ? KEYS.type().read(level).get(PERIOD) : level;
    double rate = inYears(period) ? rate(period) : 1 / Values.number(Bound.POSITIVE).read(period);
    if (!named) {
      level.problem(
          "%s is a return period, which needs the site's hazard curve. Add 'hazard' under"
              + " 'intensity'.",
          level.name());
    }
    if (hazard.isEmpty() || !period.sound()) {
      return -1;
    }
    double intensity = hazard.get().intensityAt(rate);
    if (!(intensity > 0 && Double.isFinite(intensity))) {
      level.problem(
          "The hazard curve never reaches the return period of %s. Extend the curve.",
          level.name());
      return -1;
    }
    return intensity;
  }

  /** A probability in a span of time is that of a Poisson process. */
  private static double rate(Entry period) {
    Matcher parts = WRITTEN.matcher(period.text());
    double rate = Double.NaN;
    if (parts.matches()) {
      double years = NumberUtils.toDouble(parts.group(2), Double.NaN);
      double events =
          parts.group(1) == null
              ? 1
              : -Math.log1p(-NumberUtils.toDouble(parts.group(1), Double.NaN) / 100);
      rate = years > 0 ? events / years : Double.NaN;
    }
    if (!(rate > 0 && Double.isFinite(rate))) {
      period.problem(
          "%s is not a return period. Write a positive time, such as 475 years, or a probability"
              + " between 0 and 100 %%, such as 10 %% in 50 years.",
          period.name());
    }
    return rate;
  }

  static void warnIfBeyond(Entry level, String name, double intensity, Hazard hazard) {
    double[] known = hazard.intensities();
    if (hazard.tabulated()
        && level.sound()
        && intensity > 0
        && (intensity < known[0] || intensity > known[known.length - 1])) {
      level.warning(
          "The level '%s' is outside the hazard curve, which covers return periods from %s to %s"
              + " years. The curve is extended there as a power law. Give a longer curve.",
          name,
          Words.number(1 / hazard.rates()[0]),
          Words.number(1 / hazard.rates()[known.length - 1]));
    }
  }

  static void addTo(Chapter chapter, SeismicInput input, Display measure) {
    Map<IntensityLevel, Double> periods = of(input);
    if (periods.isEmpty()) {
      return;
    }
    Table table = chapter.file("return-periods", "level intensity annual_rate return_period");
    Table shown =
        chapter.show(
            "return-periods",
            "The intensity levels on the site's hazard curve.",
            "Intensity level",
            List.of(measure.heading()),
            "Return period (years) | Probability of exceedance in 50 years (%)");
    periods.forEach(
        (level, years) -> {
          table.add(level.name(), level.intensity(), 1 / years, years);
          shown.add(
              level.name(),
              measure.of(level.intensity()),
              years,
              100 * Hazard.probabilityIn(50, 1 / years));
        });
  }
}
