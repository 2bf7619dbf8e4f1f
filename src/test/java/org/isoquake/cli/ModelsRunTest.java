package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ModelsRunTest {
  private static final String SHAKING =
      "records: {files: [a.AT2, b.AT2]}\nintensity: {levels: {major: 0.4 g}}\n";
  private static final String BAR =
      """
      wipe
      pset E 1.0
      pset load 1.0
      model basic -ndm 1 -ndf 1
      node 1 0.0; node 2 2000.0; fix 1 1
      uniaxialMaterial Elastic 1 $E
      element truss 1 1 2 100.0 1
      timeSeries Linear 1
      pattern Plain 1 1 { load 2 $load }
      recorder Node -file tip.out -precision 12 -node 2 -dof 1 disp
      constraints Plain; numberer Plain; system BandGeneral; algorithm Linear; integrator LoadControl 1.0; analysis Static
      analyze 1
      """;
  private static final String POST =
      "set in [open tip.out]; set out [open results.out w]\n"
          + "foreach name $listQoI { puts $out [read $in] }\n"
          + "close $out\n";
  private static final String PROGRAM =
      """
      variables:
        E: {distribution: normal, mean: 200 GPa, cov: 0.1}
        load: {distribution: normal, mean: 10 kN, cov: 0.2}
      model: {type: tcl, script: 'my [bar] 杆/bar.tcl', postprocessor: 'my [bar] 杆/post.tcl', units: {force: N, length: mm}, outputs: {tip: mm}}
      limits: {long: {response: tip, value: 1.2 mm}}
      analyses: {tornado: {sigmas: 1}, monte_carlo: {samples: 6}}
      """;

  @TempDir Path folder;

  @BeforeEach
  void findOpenSees() throws IOException {
    Outside.opensees();
  }

  private Path example(String kind, String old, String replacement) throws IOException {
    Path study = folder.resolve("study.yaml");
    isoquake("init", kind, study).exits(0);
    return Samples.study(
        folder,
        Files.readString(study)
            .replaceFirst("(?s)\nrecords:.*", "\n" + SHAKING)
            .replace(old, replacement));
  }

  private Path program(String bar, String post) throws IOException {
    Path home = Files.createDirectories(folder.resolve("my [bar] 杆"));
    Files.writeString(home.resolve("bar.tcl"), bar);
    Files.writeString(home.resolve("post.tcl"), post);
    return Files.writeString(folder.resolve("study.yaml"), PROGRAM);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          top: 5         | top: 9          | 9 bars do not fit
          8 kPa          | 80 kPa          | fails under gravity
          columns: column | columns: colum | Did you mean 'column'?
          """)
  void aFrameThatCannotBeBuiltStopsTheStudy(String old, String replacement, String message)
      throws IOException {
    assertThat(isoquake("run", example("frame", old, replacement)).exits(2).err())
        .contains(message);
  }

  @Test
  void aFrameBecomesAShearStudyWithItsError() throws IOException {
    Path study = example("frame", "repeat: 4", "repeat: 2");
    Path simple = folder.resolve("elsewhere/shear.yaml");
    assertThat(isoquake("simplify", study, "--to", simple).exits(0).out())
        .containsPattern("b.AT2: max_drift [-+]\\d+%, isolator_displacement [-+]\\d%");
    isoquake("run", simple, "--engine", "builtin").exits(0);
    assertThat(isoquake("run", study).exits(0).out()).containsPattern("of which [01] new");
    assertThat(
            Tables.value(
                simple.resolveSibling("shear-results/stripes.csv"),
                "value",
                "a.AT2",
                "isolator_displacement"))
        .isCloseTo(
            Tables.value(
                folder.resolve("study-results/stripes.csv"),
                "value",
                "a.AT2",
                "isolator_displacement"),
            withinPercentage(10));
    assertThat(Tables.read(folder.resolve("study-results/bearings.csv")))
        .hasSize(4)
        .allSatisfy(
            row ->
                assertThat(Tables.number(row, "shear_strain"))
                    .isCloseTo(Tables.number(row, "displacement") / 0.12, within(1e-9)));
  }

  @Test
  void upliftIsFlaggedInASlenderFrameIsolatedAboveAStorey() throws IOException {
    Path study = example("frame", "[6 m, 6 m, 6 m]", "[2 m]");
    Files.writeString(
        study,
        Files.readString(study)
            .replace(
                "    - isolation:",
                "    - storey: {height: 3 m, columns: column, beams: beam, floor_load: 8 kPa}\n"
                    + "    - isolation:"));
    assertThat(isoquake("run", study).exits(0).out())
        .contains("Uplift at major: the median model's bearings 1 and 2", "without a 'geometry'")
        .doesNotContain("regains contact");
    Files.writeString(
        study,
        Files.readString(study)
            .replaceFirst(
                "(?s)vertical_stiffness: .*?shear strain",
                "geometry: {diameter: 600 mm, core_diameter: 120 mm, layers: 24, layer_thickness: 5"
                    + " mm, shim_thickness: 3 mm}"));
    assertThat(isoquake("run", study, "--cross-check", "none").exits(0).out())
        .contains("Uplift at major")
        .doesNotContain("without a 'geometry'");
  }

  @Test
  void aUsersBuildingGivesWhatTheSameShearModelGives() throws IOException {
    Path study = example("own-model", "My own", "My");
    isoquake("run", study, "--engine", "opensees").exits(0);
    assertThat(folder.resolve("own-model").toFile().list())
        .containsExactlyInAnyOrder("building.tcl", "bearings.tcl");
    double omega = 2 * Math.sqrt(6e8 / 4e5) * Math.sin(Math.PI / 14);
    isoquake(
            "run",
            Files.writeString(
                folder.resolve("shear.yaml"),
                """
                model:
                  type: shear
                  damping: {ratio: %s}
                  levels:
                    - isolation: {mass: 400 t, bearings: [{type: lead-rubber, initial_stiffness: 80 kN/mm, post_yield_stiffness: 8 kN/mm, characteristic_strength: 900 kN}]}
                    - storey: {repeat: 3, height: 3.3 m, mass: 400 t, stiffness: 600 kN/mm}
                """
                        .formatted(3.5e6 * omega / 12e8)
                    + SHAKING))
        .exits(0);
    assertThat(Tables.read(folder.resolve("study-results/stripes.csv")))
        .hasSize(8)
        .allSatisfy(
            row ->
                assertThat(Tables.number(row, "value"))
                    .isCloseTo(
                        Tables.value(
                            folder.resolve("shear-results/stripes.csv"),
                            "value",
                            row.get("record"),
                            row.get("response")),
                        withinPercentage(1e-4)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          building.tcl | {1 2 3 4}     | {1 2 3 4 oops}     | building.tcl, line 12
          bearings.tcl | $strength     | $strenght          | bearings.tcl, line 2: can't read "strenght"
          building.tcl | 3 4}          | 3}                 | no node 4
          """)
  void aFaultInAUsersBuildingIsNamed(String file, String old, String replacement, String message)
      throws IOException {
    Path study = example("own-model", "My own", "My");
    Path script = folder.resolve("own-model").resolve(file);
    Files.writeString(script, Files.readString(script).replace(old, replacement));
    assertThat(isoquake("run", study).exits(2).err()).contains(message);
  }

  @Test
  void aQuoFemModelRunsUneditedAndInItsOwnUnits() throws IOException {
    isoquake("run", program(BAR, POST)).exits(0);
    Path tornado = folder.resolve("study-results/tornado.csv");
    // PL/EA is 1 mm at the medians.
    assertThat(Tables.value(tornado, "low", "E")).isCloseTo(1e-3 / 0.9, within(1e-12));
    assertThat(Tables.value(tornado, "high", "load")).isCloseTo(1.2e-3, within(1e-12));
    assertThat(folder.resolve("my [bar] 杆").toFile().list()).hasSize(2);
  }

  @Test
  void aFaultInAQuoFemModelIsNamed() throws IOException {
    assertThat(isoquake("run", program(BAR, POST), "--engine", "builtin").exits(2).err())
        .contains("does its own analysis needs OpenSees");
    assertThat(isoquake("run", program(BAR + "exit\n", POST)).exits(2).err())
        .contains("line 13: the script calls exit");
    assertThat(isoquake("run", program(BAR, "close [open results.out w]")).exits(2).err())
        .contains("wrote 0 results", "names 1");
    assertThat(isoquake("run", program(BAR + "wipe\n", "nodeDisp 2 1")).exits(2).err())
        .contains("wipe");
  }
}
