package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hazard curves and spectra, in the layouts that people and programs give them. */
class TablesTest {
  private static final double[] G = {0.05, 0.1, 0.2, 0.4, 0.8, 1.6};
  private static final String FRAGILITY =
      Samples.STUDY.replace("tornado: {}", "fragility: {methods: [ida], hazard: %s}");
  private static final String SELECTING =
      Samples.STUDY.replace(
          "b.AT2]",
          "b.AT2]\n"
              + "  select: {method: best-fit, count: 1, max_scale: 100, spectrum: {file:"
              + " site.csv}}");

  @TempDir Path folder;

  private static double rate(double g) {
    return 0.002 * Math.pow(g / 0.2, -2.5);
  }

  private static double probability(double g, double years) {
    return -Math.expm1(-years * rate(g));
  }

  private static String rows(String format, DoubleFunction<List<Object>> cells) {
    return Arrays.stream(G)
        .mapToObj(g -> String.format(Locale.ROOT, format, cells.apply(g).toArray()))
        .collect(Collectors.joining());
  }

  static Stream<String[]> hazards() {
    String levels = rows(",poe-%.7f", List::of);
    String probabilities = rows(",%.9e", g -> List.of(probability(g, 50)));
    String xs = rows(",%s", List::of).substring(1);
    String ys = rows(",%s", g -> List.of(rate(g))).substring(1);
    return Stream.of(
        new String[] {
          "", "PGA (g),Return period (kyr)\n" + rows("%s,%s\n", g -> List.of(g, 0.001 / rate(g)))
        },
        new String[] {
          ", years: 50",
          "Design life 100 years\nPoE in 50 years\nPGA (g),PoE\n"
              + rows("%s,%s\n", g -> List.of(g, probability(g, 50)))
        },
        new String[] {"", "PGA (g),annual rate\n" + rows("%s,%s\n", g -> List.of(g, rate(g)))},
        new String[] {
          "",
          "No,Return period,PGA,Remark\n,years,gal,\n"
              + rows(
                  "%.0f,\"%,.4f\",%s,as drawn\n",
                  g -> List.of(Math.log(g / 0.025) / Math.log(2), 1 / rate(g), 980.665 * g))
        },
        new String[] {
          "",
          "P(50 yr)\tPGA（m/s²）\n"
              + rows("%.12f\t%s\n", g -> List.of(probability(g, 50), 9.80665 * g))
        },
        new String[] {
          "",
          "Site 4\n\nPGA;Probability in 30 years\n"
              + rows("%s g;%.9f %%\n", g -> List.of(g, 100 * probability(g, 30))).replace('.', ',')
        },
        new String[] {
          ", years: 50, unit: g", "PGA,PoE\n" + rows("%s,%s\n", g -> List.of(g, probability(g, 50)))
        },
        new String[] {
          ", site: 2",
          "#,,,\"generated_by='OpenQuake', kind='mean', investigation_time=50.0, imt='PGA'\"\n"
              + "lon,lat,depth"
              + levels
              + "\n10.0,45.0,0.0"
              + ",0.1".repeat(6)
              + "\n11.5,44.0,0.0"
              + probabilities
              + "\n"
        },
        new String[] {
          ", site: Reno",
          "name,lon,lat,"
              + xs
              + "\nOakland,-122.25,37.8"
              + ",0.1".repeat(6)
              + "\nReno,-119.8,39.55,"
              + ys
              + "\n"
        },
        new String[] {
          "",
          "{\"response\": {\"hazardCurves\": [{\"imt\": {\"value\": \"PGA\"}, \"data\":"
              + " [{\"component\": \"Total\", \"values\": {\"xs\": ["
              + xs
              + "], \"ys\": ["
              + ys
              + "]}}]}]}}"
        });
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("hazards")
  void aHazardCurveGivesTheRateOfItsPowerLaw(String keys, String text) throws IOException {
    Files.writeString(folder.resolve("site.csv"), text);
    Invocation.isoquake(
            "run",
            Samples.study(folder, FRAGILITY.formatted("{file: site.csv" + keys + "}")),
            "--cross-check",
            "none")
        .exits(0);
    Path table = folder.resolve("study-results/fragility.csv");
    // Cornell's closed form for a lognormal curve under a power law.
    double closed =
        rate(Tables.value(table, "value", "median") / 9.80665)
            * Math.exp(Math.pow(2.5 * Tables.value(table, "value", "dispersion"), 2) / 2);
    assertThat(Tables.value(table, "value", "annual_rate"))
        .isCloseTo(closed, withinPercentage(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sa(1.0 s) (g),rate~0.1,0.01~0.5,0.001                | the study's intensity measure is PGA
          PGA (g),PoE~0.1,0.5~0.5,0.02                         | the time span
          Design: 10% in 50 years~PGA (g),PoE~0.1,0.5~0.5,0.02 | the time span
          PGA (g),rate (x10^-3)~0.1,10~0.5,1                    | a power of ten
          Design life 100 years~PoE in 50 years~PGA (g),PoE~0.1,0.5~0.5,0.02 | does not state clearly
          PGA (g*100),rate~10,0.01~50,0.001                    | a power of ten
          PGA,rate~0.1,0.01~0.5,0.001                          | does not give the unit
          PGA (g),rate~n/a,0.02~0.1,0.01~0.5,0.001             | line 2 has 'n/a'
          PGA (g),rate~0.05,~0.1,0.01~0.5,0.001                | line 2 has ''
          PGA (g),rate~about 0.05,0.02~0.1,0.01~0.5,0.001      | line 2 has 'about 0.05'
          PGA (g),rate~0.1,0.001~0.5,0.01                      | fall as the intensity rises
          PGA (g),rate A,rate B~0.1,0.01,0.02~0.5,0.001,0.002  | Name one with 'column'
          lon,lat,0.1,0.5~1,2,0.01,0.001~3,4,0.02,0.002        | it has 2 sites
          """)
  void aHazardCurveThatCannotBeKnownIsRefused(String text, String message) throws IOException {
    Files.writeString(folder.resolve("site.csv"), text.replace('~', '\n'));
    assertThat(
            Invocation.isoquake(
                    "check", Samples.study(folder, FRAGILITY.formatted("{file: site.csv}")))
                .exits(2)
                .err())
        .hasLineCount(1)
        .contains(message);
  }

  static Stream<String> spectra() {
    // The rows stand for periods of 0.05 s to 1.6 s, and Sa is 4 / sqrt(T).
    DoubleUnaryOperator sa = period -> 4 / Math.sqrt(period);
    DoubleUnaryOperator sd = period -> sa.applyAsDouble(period) * Math.pow(period / 2 / Math.PI, 2);
    return Stream.of(
        "Sa (m/s2),T (s)\n" + rows("%s,%s\n", t -> List.of(sa.applyAsDouble(t), t)),
        "Frequency (Hz),PSA (g)\n"
            + rows("%s,%s\n", t -> List.of(1 / t, sa.applyAsDouble(t) / 9.80665)),
        "T,Sd,Sv,Sa\ns,mm,cm/s,gal\n"
            + rows(
                "%s,%s,7,%s\n",
                t -> List.of(t, 1e3 * sd.applyAsDouble(t), 100 * sa.applyAsDouble(t))),
        "\"Period\n(s)\",Remark,\"Sa\n(m/s2)\"\n"
            + rows("%s,\"two\nlines, 3\"\" wide\",%s\n", t -> List.of(t, sa.applyAsDouble(t))),
        "Period (s),Sd (cm)\n" + rows("%s,%s\n", t -> List.of(t, 100 * sd.applyAsDouble(t))),
        ",Site spectrum\n,,\n,周期（s）,加速度（m/s2）\n"
            + rows(",%s,%s\n", t -> List.of(t, sa.applyAsDouble(t))),
        "Period (s)"
            + rows(",%s", List::of)
            + "\nSa (m/s2)"
            + rows(",%s", t -> List.of(sa.applyAsDouble(t))));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("spectra")
  void aSpectrumIsReadByItsHeadings(String text) throws IOException {
    Files.writeString(folder.resolve("site.csv"), text);
    Path study = Samples.study(folder, SELECTING);
    TargetSpectrum target =
        StudyFormat.setup(StudyFormat.open(study)).suite().provenance().target().orElseThrow();
    for (double period : new double[] {0.07, 0.3, 1.5}) {
      assertThat(target.at(period)).isCloseTo(4 / Math.sqrt(period), withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"T (s),Sa x10 (g)", "T (s),Sa (g*100)", "T (x10^-2 s),Sa (g)"})
  void aSpectrumWithAPowerOfTenIsRefused(String headings) throws IOException {
    Files.writeString(folder.resolve("site.csv"), headings + "\n0.1,5\n4,1\n");
    assertThat(Invocation.isoquake("check", Samples.study(folder, SELECTING)).exits(2).err())
        .contains("a power of ten");
  }

  @ParameterizedTest
  @CsvSource({"Damping = 2%, true", "5% damped, false", "2% in 50 years, false"})
  void aSpectrumAtAnotherDampingIsPointedOut(String title, boolean other) throws IOException {
    Files.writeString(folder.resolve("site.csv"), title + "\nT (s),Sa (g)\n0.01,0.5\n5,0.1\n");
    Invocation check = Invocation.isoquake("check", Samples.study(folder, SELECTING)).exits(0);
    assertThat((check.out() + check.err()).contains("% damping, but the records")).isEqualTo(other);
  }

  /** A power law of 0.01 a year at 0.1 g is the same hazard as the table, which starts there. */
  @ParameterizedTest
  @CsvSource({
    "1 mm, {file: h.csv}, true",
    "100 mm, {file: low.csv}, false",
    "1 mm, '{intensity: 0.1 g, annual_rate: 0.01, exponent: 2}', true"
  })
  void aRateAboveTheHazardCurveIsPointedOut(String limit, String hazard, boolean above)
      throws IOException {
    Files.writeString(folder.resolve("h.csv"), "PGA (g),Annual rate\n0.1,0.01\n1,0.0001\n");
    Files.writeString(folder.resolve("low.csv"), "PGA (g),Annual rate\n0.01,1\n1,0.0001\n");
    Path study = Samples.study(folder, FRAGILITY.formatted(hazard).replace("100 mm", limit));
    String out = Invocation.isoquake("run", study, "--cross-check", "none").exits(0).out();
    assertThat(
            out.replaceAll("\\s+", " ").contains("the highest rate that the hazard curve supports"))
        .isEqualTo(above);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.01 | 4 | 0.1 s, 4 s | measure: pga              |
          0.5  | 3 | 0.5 s, 3 s | measure: sa, period: 1 s  |
          0.01 | 4 | 5 s, 8 s   | measure: pga              | the selection, it is extended up to 8 s at constant displacement
          0.05 | 9 | 0.02 s, 1 s | measure: pgv             | the selection, it is extended down to 0.02 s at constant acceleration
          0.01 | 4 | 1 s, 2 s   | measure: sa, period: 5 s  | the intensity measure, it is extended up to 5 s
          0.05 | 4 | 1 s, 2 s   | measure: pga              | the intensity measure, it is extended down to the PGA
          0.01 | 5 |            | measure: pga              | the synthetic motions, it is extended up to 6 s
          """)
  void aSpectrumIsNeverExtendedSilently(
      double first, double last, String periods, String intensity, String warning)
      throws IOException {
    Files.writeString(
        folder.resolve("site.csv"), "T (s),Sa (g)\n" + first + ",0.5\n" + last + ",0.1\n");
    String records =
        periods == null
            ? "synthetic: {count: 1, duration: 10 s, spectrum: {file: site.csv}}"
            : "select: {method: best-fit, count: 1, max_scale: 1e4, periods: ["
                + periods
                + "], spectrum: {file: site.csv}}";
    String study =
        Samples.STUDY
            .replace("b.AT2]", "b.AT2]\n  " + records)
            .replaceFirst("intensity:\n.*", "intensity: {levels: as-given, " + intensity + "}");
    Invocation check = Invocation.isoquake("check", Samples.study(folder, study)).exits(0);
    assertThat((check.out() + check.err()).lines().filter(line -> line.contains("extended")))
        .hasSize(warning == null ? 0 : 1)
        .allMatch(line -> line.contains(warning));
  }
}
