package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.isoquake.law.uniaxial.UniaxialState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimpleMaterialsTest {
  private static final int DRAWS = Integer.getInteger("draws", 1);
  private static final Pattern RANGE = Pattern.compile("(\\S+)~(\\S+)");
  private static final String STEEL = "300~500 1.8e5~2.1e5 0~0.05";
  private static final String CURVE = " 10~20 0.85~0.95 0.1~0.2";
  private static final String SHIFTS = " 0~0.06 1~5 0~0.06 1~5";
  private static final String INNER = "Steel02 2 " + STEEL + "; ";
  private static final String RISING = "Steel02 2 300~500 2e5 0.001~0.05; ";
  private static final String PINCHING = " 0.1~0.9 0.1~0.9 0~0.03 0~0.2";
  private static final String ENVELOPES =
      "50~60 0.002~0.004 45~80 0.006~0.01 10~90 0.015~0.025"
          + " -60~-40 -0.004~-0.002 -80~-45 -0.01~-0.006 -90~-10 -0.025~-0.015";

  @TempDir Path folder;

  @Test
  void lawsFollowOpenSeesThroughCyclesAndRests() throws Exception {
    List<MaterialTrial.Case> cases = new ArrayList<>();
    cases.addAll(
        drawn(
            0.03,
            "Elastic 1 100~300",
            "Elastic 1 50~100 0 200~300",
            "Steel01 1 " + STEEL,
            "Steel01 1 " + STEEL + SHIFTS,
            "Steel02 1 " + STEEL,
            "Steel02 1 " + STEEL + CURVE,
            "Steel02 1 " + STEEL + CURVE + SHIFTS,
            "Steel02 1 " + STEEL + CURVE + SHIFTS + " -250~250",
            "ImpactMaterial 1 1e5~2e5 2e4~5e4 -0.004~-0.001 -0.005~0.005",
            "ElasticPPGap 1 1e4~2e4 50~100 0~0.005",
            "ElasticPPGap 1 1e4~2e4 -100~-50 -0.005~0 0~0.2 noDamage",
            "ElasticPPGap 1 1e4~2e4 50~100 -0.002~0.005 0~0.2 damage",
            "ElasticPP 1 1e4~2e4 0.002~0.01",
            "ElasticPP 1 1e4~2e4 0.002~0.01 -0.01~0.01 -0.01~0.01",
            "Hardening 1 1e4~2e4 50~100 0~500 0~1000",
            "ENT 1 100~200",
            "ENT 1 100~200 0~0.01 10~100",
            "ElasticBilin 1 100~200 10~50 -0.01~0.01",
            "ElasticBilin 1 100~200 10~50 0~0.01 200~300 -50~50 -0.01~0",
            "ElasticMultiLinear 1 -strain -0.02~-0.01 -0.005 0 0.001~0.01 0.015 -stress -9~-5 -4 0"
                + " 1~6 7",
            "Hysteretic 1 50~60 0.002~0.004 60~80 0.02 -60~-40 -0.003 -70~-30 -0.015 1 1 0 0",
            "Hysteretic 1 50~60 0.002~0.004 60~80 0.02 -60~-40 -0.003 -70~-30 -0.015"
                + PINCHING
                + " 0~0.5",
            "Hysteretic 1 " + ENVELOPES + PINCHING,
            "Hysteretic 1 " + ENVELOPES + PINCHING + " 0~0.8",
            "Hysteretic 1 50 0.002 60 0.008 -9~0 0.02 -50 -0.002 -40 -0.008 0 -0.025~-0.015"
                + PINCHING,
            "BoucWen 1 0~0.1 1e4~2e4 1 20~100 100~200 1 0 0 0",
            "BoucWen 1 0~0.1 1e4~2e4 2 -5e3~2e4 2e4~4e4 0.8~1.2 0~0.005 0~0.01 0~0.01",
            "BoucWen 1 0~0.1 1e4~2e4 1.2~1.8 500~900 900~2000 1 0~0.005 0~0.01 0~0.01 1e-4 3",
            "SelfCentering 1 1e4~2e4 500~2000 30~60 0.2~1",
            "SelfCentering 1 1e4~2e4 500~2000 30~60 0.2~1 0.008~0.015",
            "SelfCentering 1 1e4~2e4 500~2000 30~60 0.2~1 0.008~0.02 0.01~0.02 0.5~2",
            INNER + "ENT 3 1e4~2e4; Parallel 1 2 3",
            INNER + "ENT 3 1e4~2e4; Parallel 1 2 3 -factors 0.5~2 -1~1",
            INNER + "MinMax 1 2 -min -0.025~-0.01 -max 0.01~0.025",
            INNER + "Fatigue 1 2 -E0 0.02~0.08",
            INNER
                + "Fatigue 1 2 -E0 0.05~0.15 -m -0.6~-0.3 -Dmax 0.1~1 -min -0.03~-0.02 -max 0.025",
            INNER + "InitStrainMaterial 1 2 -0.004~0.004",
            "Steel01 2 " + STEEL + "; MinMax 3 2 -max 0.02; InitStrain 1 3 -0.004~0.004"));
    cases.addAll(drawn(0.003, "Steel02 1 " + STEEL + CURVE + SHIFTS));
    cases.replaceAll(
        trial ->
            new MaterialTrial.Case(trial.commands(), MaterialTrial.withRests(trial.strains())));
    // A repeated strain corrupts this material in OpenSees.
    cases.addAll(
        drawn(
            0.03, "MultiLinear 1 0.001~0.003 10~20 0.004~0.008 25~30 0.01~0.015 20~40 0.02 30~45"));
    MaterialTrial.agree(folder, cases, 1e-9, 1e-9);
  }

  @Test
  void dashpotsFollowOpenSeesInMotion() throws Exception {
    MaterialTrial.agreeInMotion(
        folder,
        drawn(
            0.03,
            "Elastic 1 100~200 10~20",
            "Viscous 1 100~200 1",
            "Viscous 1 100~200 0.3~1.5 1e-4",
            "ElasticMultiLinear 1 10~20 -strain -0.01 0 0.01 -stress -9~-5 0 1~6"),
        1e-9);
  }

  /** OpenSees finds the shared stress only as closely as the oscillator's iterations converge. */
  @Test
  void seriesFollowsOpenSeesInMotion() throws Exception {
    MaterialTrial.agreeInMotion(
        folder,
        drawn(
            0.03,
            RISING + "Elastic 3 1e5~3e5 50; Series 1 2 3",
            "Steel01 2 300~500 2e5 0.001; Elastic 3 1e5~2e5; Series 1 2 3",
            RISING + "Elastic 3 1e5~2e5; Steel01 4 300~500 2e5 0.001~0.05; Series 1 2 3 4"),
        1e-7);
  }

  /** OpenSees allows an error of 1e-6 in each of its many substeps. */
  @Test
  void viscousDampersFollowOpenSeesToItsTolerance() throws Exception {
    MaterialTrial.agreeInMotion(
        folder,
        drawn(
            0.03,
            "ViscousDamper 1 1e4~1e5 100~200 1",
            "ViscousDamper 1 1e4~1e5 100~200 0.15~0.9",
            "ViscousDamper 1 1e6~3e6 100~200 0.3~0.9",
            "ViscousDamper 1 1e4~1e5 100~200 1.1~2 0 1 1e-6 1e-10 15",
            "ViscousDamper 1 1e4~1e5 100~200 0.3~0.9 0.0005~0.002"),
        1e-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Viscous 1 150 0.4", "ViscousDamper 1 3e4 150 0.4", "ViscousDamper 1 3e4 150 1"})
  void aDamperHasNoStiffnessAndItsDampingIsTheDerivativeByTheRate(String damper) {
    UniaxialState state = MaterialTrial.law(commands(damper)).atRest();
    state.follow(0.001, 0.2, 0.01);
    state.commit();
    state.follow(0.003, 0.2499, 0.01);
    double slower = state.stress;
    state.follow(0.003, 0.2501, 0.01);
    assertThat(state.damping).isCloseTo((state.stress - slower) / 0.0002, withinPercentage(0.5));
    assertThat(state.tangent).isZero();
    assertThat(state.initialTangent()).isZero();
  }

  @Test
  void aCombinationIsLinearOnlyIfItsPartsAre() {
    String parts = "Elastic 2 10; Viscous 3 5 1; ENT 4 10; ";
    assertThat(MaterialTrial.law(commands(parts + "Parallel 1 2 3")).linear()).isTrue();
    assertThat(MaterialTrial.law(commands(parts + "Parallel 1 2 4")).linear()).isFalse();
    assertThat(MaterialTrial.law(commands(parts + "Series 1 2 2")).linear()).isTrue();
    assertThat(MaterialTrial.law(commands(parts + "Steel01 5 1 9 0.1; Series 1 2 5")).linear())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "Steel01 1 60 29000 0.01 0 0 0 0, an a2 or a4 of zero or less",
    "Steel02 1 60 29000 0.01 18, so few arguments",
    "Hardening 1 29000 60 0 100 5, a viscosity",
    "ViscousDamper 1 100 10 0.5 0 3 1e-6 1e-10 15, a method other than",
    "MultiLinear 1 0.2 10 0.1 20, strains do not rise",
    "Elastic 2 10; ElasticPP 3 5 1; Series 1 2 3, a part other than",
    "Elastic 2 10; Series 1 2 2 -iter 10 1e-8, the option -iter",
    "Hysteretic 2 1 1 2 3 -1 -1 -2 -3 1 1 0 0; InitStrain 1 2 0.5, this kind of inner material"
  })
  void formsThatAreNotReproducedAreRefused(String materials, String reason) {
    assertThatThrownBy(() -> MaterialTrial.law(commands(materials)))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining(reason);
  }

  /** Materials, with semicolons between them, in which "low~high" is a random number. */
  private static List<MaterialTrial.Case> drawn(double largest, String... patterns) {
    List<MaterialTrial.Case> cases = new ArrayList<>();
    for (String pattern : patterns) {
      Random random = new Random(pattern.hashCode());
      for (int draw = 0; draw < DRAWS; draw++) {
        String materials =
            RANGE
                .matcher(pattern.replace(";", " ;"))
                .replaceAll(
                    range ->
                        String.valueOf(
                            random.nextDouble(
                                Double.parseDouble(range.group(1)),
                                Double.parseDouble(range.group(2)))));
        cases.add(
            new MaterialTrial.Case(
                commands(materials), MaterialTrial.cycles(random.nextLong(), largest)));
      }
    }
    return cases;
  }

  private static String commands(String materials) {
    return "uniaxialMaterial " + materials.replace(";", "\nuniaxialMaterial");
  }
}
