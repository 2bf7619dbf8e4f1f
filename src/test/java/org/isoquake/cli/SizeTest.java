package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pastes what {@code size} prints into the study, and analyses that. */
class SizeTest {
  private static final String SHEAR =
      """
      model:
        type: shear
        levels:
          - isolation:
              mass: 400 t
              bearings: [{type: linear, count: 12, stiffness: 1 kN/mm}]
          - storey: {repeat: 4, height: 3.5 m, mass: 400 t, stiffness: 3000 kN/mm}
      """;
  private static final String FRAME =
      """
      model:
        type: frame
        bays: {x: [8 m, 8 m], y: [8 m, 8 m]}
        concrete: {strength: 35 MPa, modulus: 30 GPa, unit_weight: 25 kN/m3}
        sections:
          member: {width: 800 mm, depth: 800 mm, elastic: true}
        levels:
          - isolation:
              beams: member
              floor_load: 40 kPa
              bearing: {type: linear, stiffness: 1 kN/mm}
          - storey: {height: 4 m, columns: member, beams: member, floor_load: 40 kPa}
      """;
  private static final String ASCE = "{code: asce7, sds: 1.5 g, sd1: 0.75 g}";
  private static final String BOUNDS =
      """
      bounds:
        lower: {stiffness: 0.85, strength: 0.8, friction: 0.7}
        upper: {stiffness: 1.3, strength: 1.5, friction: 1.6}
      """;
  private static final String DAMPED =
      SHEAR.replace(
          "mass: 400 t\n",
          "mass: 400 t\n"
              + "        damping_ratio: 0.03\n"
              + "        dampers: [{count: 4, coefficient: 150 kN * (s/m)^0.5, exponent: 0.5,"
              + " brace_stiffness: 20 kN/mm}]\n");
  private static final Path CATALOGUE = Path.of("examples/bearing-catalogue.csv");

  @TempDir Path folder;

  private static String study(String model, String spectrum) {
    return model + "analyses:\n  equivalent_linear: {spectrum: " + spectrum + "}\n";
  }

  private Invocation size(String study, String options, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), study);
    return isoquake(
        Stream.of(
                Stream.of("size", file),
                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()),
                Stream.of(more))
            .flatMap(words -> words)
            .toArray());
  }

  /** The table of the study with these bearings. */
  private Path analyse(String study, String yaml) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("pasted.yaml"),
            study.replaceFirst(" *bearings?: .*\n", Matcher.quoteReplacement(yaml.indent(8))));
    Study.read(file).run(new RunOptions().page(false));
    return folder.resolve("pasted-results/equivalent-linear.csv");
  }

  private static String words(String comments) {
    return comments.replaceAll("\\R# ", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shear  | si | lead-rubber       | {code: asce7, sds: 1.5 g, sd1: 0.75 g}
          shear  | us | friction-pendulum | {code: eurocode8, ag: 0.4 g, ground: C}
          damped | us | lead-rubber       | {code: gb50011, characteristic_period: 0.45 s}
          damped | si | friction-pendulum | {code: asce7, sds: 1.5 g, sd1: 0.75 g}
          frame  | us | lead-rubber       | {code: asce7, sds: 1.5 g, sd1: 0.75 g}
          frame  | si | lead-rubber       | {code: eurocode8, ag: 0.4 g, ground: C}
          frame  | si | friction-pendulum | {code: gb50011, characteristic_period: 0.45 s}
          """)
  void thePastedBearingsHaveThePeriodAndTheDamping(
      String model, String units, String type, String spectrum) throws IOException {
    String study =
        study(Map.of("shear", SHEAR, "damped", DAMPED, "frame", FRAME).get(model), spectrum)
            + "report: {units: "
            + units
            + "}\n";
    String yaml = size(study, "--period 2.5s --damping 25% --type " + type).exits(0).out();
    assertThat(yaml)
        .contains(units.equals("us") ? " kip" : " kN")
        .doesNotContain("differs", "FAILS", "three times", "lack factors");
    Path table = analyse(study, yaml);
    // Rounding to three digits changes a property by up to 0.5%.
    assertThat(Tables.value(table, "value", "nominal", "effective_period"))
        .isCloseTo(2.5, withinPercentage(0.5));
    assertThat(Tables.value(table, "value", "nominal", "effective_damping"))
        .isCloseTo(0.25, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "--type lead-rubber",
    "--type friction-pendulum --period 2.5s",
    "--type lead-rubber --damping 15%"
  })
  void theLowerBoundMovesAsFarAsTheLimit(String options) throws IOException {
    String study = study(SHEAR, ASCE) + BOUNDS;
    String yaml = size(study, options + " --displacement 14in").exits(0).out();
    assertThat(yaml).doesNotContain("FAILS", "exceeds the limit", "lack factors", "wind");
    assertThat(Tables.value(analyse(study, yaml), "value", "lower", "displacement"))
        .isBetween(0.99 * 0.3556, 0.3556);
  }

  @Test
  void warnsOfWhatTheDesignLacks() throws IOException {
    String study =
        study(SHEAR.replace("3000 kN", "30 kN"), ASCE)
            + BOUNDS.replaceAll(", friction: [\\d.]+", "");
    assertThat(
            words(size(study, "--type friction-pendulum --period 4s --damping 45%").exits(0).out()))
        .contains(
            "FAILS",
            "{friction: 0.8} for the lower bound",
            "three times the fixed-base period",
            "exceeds 30%");
    assertThat(words(size(study, "--type lead-rubber --period 4s --damping 2%").exits(0).out()))
        .contains("under wind load");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shear  | --type lead-rubber --period 2.5s       | --damping 40%       | --damping 33%
          shear  | --type friction-pendulum --period 2.5s | --damping 70%       | 2/pi
          shear  | --type lead-rubber --displacement 0.3m | --damping 40%       | at most 33.1%
          damped | --type lead-rubber --period 2.5s       | --damping 3%        | must add at least 1%
          shear  | --type lead-rubber --period 2.5s       | --displacement 0.1m | exceeds 100 mm
          shear  | --type friction-pendulum --period 2.5s | --displacement 2m   | does not determine
          shear  | --type lead-rubber                     | --displacement 20mm | exceeds 20 mm
          shear  | --catalogue examples/bearing-catalogue.csv | --displacement 20mm | at most 20 mm
          """)
  void theNearestValueOfAnImpossibleRequestIsFeasible(
      String model, String options, String impossible, String cause) throws IOException {
    String study = study(model.equals("shear") ? SHEAR : DAMPED, ASCE);
    Invocation refused = size(study, options + " " + impossible).exits(2);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains(cause);
    String nearest =
        refused
            .err()
            .strip()
            .replaceFirst(".*nearest feasible value is (--\\w+ [\\d.]+[a-z%]+).*", "$1");
    assertThat(size(study, options + " " + nearest).exits(0).out())
        .doesNotContain("exceeds the limit", "differs");
  }

  @Test
  void refusesStudiesAndOptionsThatCannotBeSized() throws IOException {
    String target = "--type lead-rubber --period 2.5s --damping 20%";
    assertThat(
            size(
                    study(SHEAR.replace("3000 kN/mm", "k"), ASCE)
                        + "sweep: {k: [2000 kN/mm, 3000 kN/mm]}\n",
                    target)
                .exits(2)
                .err())
        .contains("one building");
    assertThat(
            size(study(SHEAR.replaceFirst("(?s) *- isolation.*?]\n", ""), ASCE), target)
                .exits(2)
                .err())
        .contains("isolation layer");
    assertThat(size(study(FRAME, ASCE), target + " --count 4").exits(2).err())
        .contains("--count does not apply");
    assertThat(size("", target + " --displacement 0.3m").exits(2).err()).contains("Leave one out");
    assertThat(size("", "--type lead-rubber --period 2s --damping 20").exits(2).err())
        .contains("such as 20%");
    assertThat(size("", "--type lead-rubber --displacement 300").exits(2).err())
        .contains("with its unit");
    assertThat(size("", target + " --to", folder.resolve("study.yaml")).exits(2).err())
        .contains("already exists");
  }

  @Test
  void choosesEachColumnsBearingByItsLoadAndTheDisplacementWithTorsion() throws IOException {
    // The corner, edge and inner columns carry about 1.5, 2.8 and 6 MN.
    Path table =
        Files.writeString(
            folder.resolve("table.csv"),
            """
            Supplier's list
            Type;K2;Fy;Nmax;dmax;D
            ;kN/mm;kN;MN;cm;mm
            short;0,9;200;2,2;25;500
            "light: {a} # b";1,0;200;2,2;60;600
            medium;1,2;200;4;60;700
            narrow;1,4;200;9;60;720
            heavy;1,6;200;9;60;900
            huge;2;200;20;60;1200
            """);
    String study = study(FRAME, ASCE) + BOUNDS;
    String yaml = size(study, "--catalogue", table).exits(0).out();
    assertThat(yaml)
        .containsPattern(
            "entry: light.*\\R.*at: \\[\\[1, 1], \\[3, 1], \\[1, 3], \\[3, 3]]|entry:"
                + " light.*\\Rbearing:")
        .containsPattern("entry: heavy\\R.*at: \\[\\[2, 2]]")
        .contains(
            "characteristic_strength: 180 kN",
            "Seismic axial forces are not included",
            "With torsion")
        .doesNotContain("short ", "narrow", "huge");
    Path results = analyse(study, yaml);
    double displacement = Tables.value(results, "value", "nominal", "displacement");
    assertThat(Tables.value(results, "value", "nominal", "base_shear"))
        .isCloseTo(
            9 * 180e3 + (4 * 1.0 + 4 * 1.2 + 1.6) * 1e6 * displacement, withinPercentage(1e-3));
    assertThat(size(study, "--pressure 20MPa --catalogue", table).exits(0).out())
        .contains("entry: narrow");
    assertThat(size(study, "--pressure 2MPa --catalogue", table).exits(2).err())
        .contains("under column [2, 2]", "The least limit");
    Files.writeString(table, Files.readString(table).replace(";60;", ";20;"));
    assertThat(size(study, "--catalogue", table).exits(2).err())
        .contains("enough displacement capacity", "has 200 mm");
  }

  @Test
  void aRowOfUnitsMayRepeatTheHeadingsButNotContradictThem() throws IOException {
    String text = "Name,Kd (kN/mm),Qd,Nmax (kN),dmax (mm)\n,-,kN,,mm\nA,1,100,3000,900\n";
    Path table = Files.writeString(folder.resolve("table.csv"), text);
    assertThat(size(study(SHEAR, ASCE), "--catalogue", table).exits(0).out())
        .contains("characteristic_strength: 100 kN", "of 900 mm");
    Files.writeString(table, text.replace(",,mm", ",,cm"));
    assertThat(size(study(SHEAR, ASCE), "--catalogue", table).exits(2).err())
        .contains("only one of the two units");
  }

  @Test
  void choosesPendulumsNearestToATarget() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("table.csv"),
            """
            Model,R (in),Friction (%),Rated load (kip),Travel (in)
            A,61,6,900,30
            B,120,6,900,30
            C,238,6,900,30
            """);
    String study = study(SHEAR, ASCE);
    String yaml = size(study, "--period 2.8s --catalogue", table).exits(0).out();
    assertThat(yaml).contains("radius: 3.048 m, friction: 0.06, travel: 762 mm");
    assertThat(Tables.value(analyse(study, yaml), "value", "nominal", "effective_period"))
        .isCloseTo(2.8, withinPercentage(5));
    // The weight of 19.6 MN needs five bearings of 4.0 MN.
    assertThat(size(study, "--count 2 --catalogue", table).exits(2).err()).contains("--count 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Kd (kN/mm) | Kd          | gives no unit of a stiffness
          K1 (kN/mm) | K2 (kN/mm)  | both 'K2 (kN/mm)' and 'Kd (kN/mm)'
          dmax (mm)  | d (mm)      | no column for the displacement capacity
          dmax (mm)  | dmax (m)    | line 3 gives 330 m
          Nmax (kN)  | Nmax (t)    | gives no unit of a force
          ,0.73,     | ,0,73,      | line 3 has more cells
          ,0.73,79,  | ,0.73,-,    | line 3 does not give the characteristic strength
          """)
  void refusesATableThatItWouldHaveToGuess(String from, String to, String message)
      throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("table.csv"), Files.readString(CATALOGUE).replace(from, to));
    assertThat(size(study(SHEAR, ASCE), "--catalogue", table).exits(2).err()).contains(message);
  }
}
