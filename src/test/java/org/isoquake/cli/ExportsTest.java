package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The agencies' exports. All of fixtures/hazard is made up for one site, at 120.5 W and 40.25 N:
 * the annual rate of PGA is 0.002 (PGA / 0.2 g)^-2.5, and Sa is a multiple of PGA. The other sites,
 * grounds and statistics in those files have other numbers.
 */
class ExportsTest {
  private static final Map<Double, Double> SA_OVER_PGA =
      Map.of(0.0, 1.0, 0.2, 2.5, 1.0, 1.5, 4.0, 0.25);

  @TempDir Path folder;

  private Path study(String use, String name, String keys) throws IOException {
    if (!Files.exists(folder.resolve(name))) {
      Files.copy(Path.of("fixtures/hazard", name), folder.resolve(name));
    }
    String file = "{file: " + name + (keys == null ? "" : ", " + keys) + "}";
    return Samples.study(
        folder,
        use.equals("hazard")
            ? Samples.STUDY.replace(
                "tornado: {}", "fragility: {methods: [ida], hazard: " + file + "}")
            : Samples.STUDY.replace(
                "b.AT2]",
                "b.AT2]\n  select: {method: best-fit, count: 1, max_scale: 100, spectrum: "
                    + file
                    + "}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          openquake-curves.csv   | site: -120.50000 40.25000 | mean; PGA in g; probabilities in 50 years
          openquake-curves.xml   | site: '-120.5, 40.2501'   | site -120.5 40.25
          new-zealand-curves.csv | vs30: 400 m/s             | Vs30 400 m/s; mean; PGA in g; annual probabilities
          usgs-curves.csv        | site: southvale           | taken to be PGA in g; annual rates
          usgs-dynamic-2018.json |                           | Vs30 760 m/s; PGA in g
          usgs-dynamic.json      |                           | Vs30 760 m/s; PGA in g
          usgs-static.json       |                           | static hazard curves
          """)
  void aCurveGivesTheRateOfItsPowerLaw(String name, String keys, String shown) throws IOException {
    Path study = study("hazard", name, keys);
    assertThat(Invocation.isoquake("check", study).exits(0).out()).contains(shown);
    Invocation.isoquake("run", study, "--cross-check", "none").exits(0);
    Path table = folder.resolve("study-results/fragility.csv");
    // Cornell's closed form for a lognormal curve under a power law.
    double closed =
        0.002
            * Math.pow(Tables.value(table, "value", "median") / 9.80665 / 0.2, -2.5)
            * Math.exp(Math.pow(2.5 * Tables.value(table, "value", "dispersion"), 2) / 2);
    assertThat(Tables.value(table, "value", "annual_rate"))
        .isCloseTo(closed, withinPercentage(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          openquake-spectra.csv   | site: 2, return_period: 2475
          openquake-map.csv       | site: 2, return_period: 2500
          openquake-spectra.xml   | site: 2
          new-zealand-spectra.csv | vs30: 400
          new-zealand-curves.csv  | vs30: 400, return_period: 2475
          usgs-dynamic-2018.json  | return_period: 2475
          usgs-static.json        | return_period: 2475
          usgs-design.json        | name: multiPeriodMCErSpectrum
          usgs-design-asce41.json | name: bse-2n
          """)
  void aSpectrumIsThatOfTwoPercentInFiftyYears(String name, String keys) throws IOException {
    TargetSpectrum target =
        StudyFormat.setup(StudyFormat.open(study("spectrum", name, keys)))
            .suite()
            .provenance()
            .target()
            .orElseThrow();
    double pga = 9.80665 * 0.2 * Math.pow(-Math.log(0.98) / 50 / 0.002, -1 / 2.5);
    SA_OVER_PGA.forEach(
        (period, ratio) ->
            assertThat(target.at(period)).isCloseTo(ratio * pga, withinPercentage(0.01)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          spectrum | usgs-design.json       |                             | one of 'multiPeriodDesignSpectrum', 'multiPeriodMCErSpectrum'.
          spectrum | usgs-design.json       | name: verticalMCErSpectrum  | it has no 'verticalMCErSpectrum'
          spectrum | openquake-spectra.csv  | return_period: 475          | it has 2 sites
          spectrum | openquake-spectra.csv  | site: 2                     | return periods of 475 and 2475 years
          spectrum | openquake-spectra.xml  | site: 2, return_period: 475 | return periods of 2475 years
          spectrum | openquake-curves.csv   | site: 2                     | fewer than two periods, and no spectrum
          spectrum | usgs-static.json       |                             | as in 'return_period: 2475'
          spectrum | usgs-static.json       | return_period: 1e7          | is outside the range of its hazard curve
          hazard   | openquake-spectra.csv  | site: 2                     | spectra, but no hazard curve
          hazard   | openquake-curves.csv   | site: 40.25 -120.5          | none is '40.25 -120.5'
          hazard   | openquake-curves.csv   | site: 2, years: 1           | 'years' gives another time span
          hazard   | new-zealand-curves.csv |                             | one of '250', '400'
          hazard   | new-zealand-curves.csv | vs30: 400, statistic: 0.5   | one of '0.9', 'mean'
          """)
  void nothingIsChosenForTheUser(String use, String name, String keys, String message)
      throws IOException {
    assertThat(Invocation.isoquake("check", study(use, name, keys)).exits(2).err())
        .hasLineCount(1)
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          openquake-curves.csv | PGA              | MMI          | 2 | the hazard curve is for MMI
          openquake-curves.csv | mean             | std          | 2 | standard deviation
          openquake-curves.csv | mean             | quantile-0.9 | 0 | not the mean hazard
          openquake-curves.csv | investigation_   | x            | 2 | does not state the time span
          openquake-curves.xml | </nrml>          | ''           | 2 | may be truncated
          usgs-dynamic.json    | success          | error        | 2 | replied with the status
          usgs-dynamic.json    | Ground Motion    | ln Motion    | 2 | not annual rates against
          usgs-dynamic.json    | Total            | Fault        | 2 | has no hazard curve
          usgs-static.json     | 40.25            | 41.25        | 2 | do not surround the site
          """)
  void aLayoutIsReadStrictly(String name, String from, String to, int status, String message)
      throws IOException {
    Files.writeString(
        folder.resolve(name), Files.readString(Path.of("fixtures/hazard", name)).replace(from, to));
    Invocation check =
        Invocation.isoquake(
                "check", study("hazard", name, name.startsWith("open") ? "site: 2" : null))
            .exits(status);
    assertThat(check.out() + check.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          spectrum | lon,lat,Sa (g)~13.1,42.1,0.5~13.2,42.2,0.4 | 2 | a table of several sites
          spectrum | Depth,Sa (g)~0.01,0.5~5,0.4                | 0 | 'Depth' is read as the period
          spectrum | f,Sd (cm)~0.1,9~100,0.01                   | 0 | frequencies in Hz from 'f'; displacements from
          hazard   | PGA (g),Site B~0.1,0.01~0.5,0.001          | 0 | 'Site B' is read as the annual rate
          hazard   | PGA (g),P50~0.1,0.4~0.5,0.01               | 0 | probabilities in 50 years from 'P50'
          hazard   | PGA (g),rate~0.1,0.01~0.2,0.0101~0.5,0.001 | 0 | rises by 1% at 0.2 g
          hazard   | PGA (g),rate~0.1,0.01~0.2,0~0.5,0.001      | 2 | its rate rises at 0.5 g
          """)
  void checkShowsWhatIsGuessedOfAPlainTable(String use, String text, int status, String message)
      throws IOException {
    Files.writeString(folder.resolve("site.csv"), text.replace('~', '\n'));
    Invocation check = Invocation.isoquake("check", study(use, "site.csv", null)).exits(status);
    assertThat(check.out() + check.err()).contains(message);
  }

  @Test
  void theFolderOfTheUsgsCurvesGivesTheirMeasure() throws IOException {
    String name = "SA1P0/source/FAULT/curves.csv";
    Files.createDirectories(folder.resolve(name).resolveSibling(""));
    Files.copy(Path.of("fixtures/hazard/usgs-curves.csv"), folder.resolve(name));
    assertThat(Invocation.isoquake("check", study("hazard", name, "site: 2")).exits(2).err())
        .contains("the hazard curve is for SA1P0");
  }
}
