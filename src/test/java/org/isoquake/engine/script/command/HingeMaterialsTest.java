package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.law.uniaxial.UniaxialState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HingeMaterialsTest {
  private static final int CASES = 24;

  @TempDir Path folder;
  private final Random random = new Random(2005);

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Zero in one case out of five, as public models often have it. */
  private double zeroOr(double low, double high) {
    return random.nextInt(5) == 0 ? 0 : between(low, high);
  }

  private static String words(double... values) {
    return " " + StringUtils.join(values, ' ');
  }

  private String imk(String type, int modes) {
    double strength = between(500, 20000);
    StringBuilder line = new StringBuilder(type + " 1" + words(strength / between(2e-4, 0.01)));
    for (double sign : new double[] {1, random.nextBoolean() ? 1 : -1}) {
      line.append(
          words(
              sign * between(0.01, 0.06),
              sign * between(0.05, 0.3),
              sign * between(0.1, 0.4),
              sign * strength * between(0.8, 1.2),
              1 + zeroOr(0.02, 0.3),
              zeroOr(0.1, 0.5)));
    }
    double capacity = Math.exp(between(-1, 2));
    for (int mode = 0; mode < modes; mode++) {
      line.append(words(capacity * zeroOr(0.7, 1.5)));
    }
    return line + " 1".repeat(modes) + words(1, between(0.5, 1));
  }

  private String bilin() {
    double strength = between(500, 20000);
    double stiffness = strength / between(5e-4, 0.01);
    double hardening = strength / stiffness * zeroOr(1, 6);
    double capacity = Math.exp(between(-1, 2)) * zeroOr(1, 1);
    return "Bilin 1"
        + words(stiffness, hardening, hardening * between(0.7, 1.3))
        + words(strength, -strength * between(0.7, 1.3))
        + words(capacity, capacity * zeroOr(0.7, 1.5), zeroOr(1, 2), capacity * zeroOr(0.7, 1.5))
        + words(1, 1, 1, 1, between(0.01, 0.06), between(0.01, 0.06))
        + words(between(0.05, 0.3), between(0.05, 0.3), zeroOr(0.1, 0.5), zeroOr(0.1, 0.5))
        + words(between(0.1, 0.4), between(0.1, 0.4), 1, between(0.5, 1))
        + (random.nextBoolean() ? "" : words(zeroOr(1, 10)));
  }

  private String pinching4() {
    StringBuilder points = new StringBuilder();
    StringBuilder pinching = new StringBuilder();
    for (double sign : random.nextBoolean() ? new double[] {1} : new double[] {1, -1}) {
      double strength = sign * between(80, 120);
      points.append(words(strength * between(0.3, 0.6), sign * between(0.001, 0.004)));
      points.append(words(strength * between(0.7, 1), sign * between(0.01, 0.02)));
      points.append(words(strength, sign * between(0.03, 0.06)));
      points.append(words(strength * between(0.05, 1.1), sign * between(0.08, 0.2)));
      pinching.append(words(between(0.05, 0.8), zeroOr(0.05, 0.6), zeroOr(-0.3, 0.3)));
    }
    StringBuilder damage = new StringBuilder();
    for (int index = 0; index < 3; index++) {
      damage.append(
          words(zeroOr(0, 1), zeroOr(0, 0.5), zeroOr(0.2, 2), between(0.5, 2), zeroOr(0.3, 0.9)));
    }
    String type = random.nextBoolean() ? " energy" : " cycle";
    return "Pinching4 1" + points + pinching + damage + words(between(1, 10)) + type;
  }

  private void agree(Supplier<String> material) throws Exception {
    List<MaterialTrial.Case> cases = new ArrayList<>();
    for (int seed = 0; seed < CASES; seed++) {
      cases.add(
          new MaterialTrial.Case(
              "uniaxialMaterial " + material.get(),
              MaterialTrial.cycles(seed, Math.exp(between(Math.log(0.02), Math.log(0.4))))));
    }
    MaterialTrial.agree(folder, cases, 1e-8, 1e-8);
  }

  @Test
  void imkBilinFollowsOpenSees() throws Exception {
    agree(() -> imk("IMKBilin", 3));
  }

  @Test
  void imkBilinIgnoresOneNumberTooManyAsOpenSeesDoes() throws Exception {
    agree(() -> imk("IMKBilin", 3) + words(between(0.1, 0.9)));
  }

  @Test
  void iterationsGetTheHardeningSlopeOfAHingeThatYieldsInTheStep() {
    UniaxialState hinge =
        MaterialTrial.law(
                "uniaxialMaterial IMKBilin 1 9e5 .03 .2 .4 900 1.1 .4 .03 .2 .4 900 1.1 .4"
                    + " 1 1 1 1 1 1 1 1")
            .atRest();
    hinge.follow(0.002, 0, 0);
    assertThat(hinge.iterationTangent()).isCloseTo(90 / 0.03, within(0.1));
    assertThat(hinge.stress).isCloseTo(903, within(1e-9));
    assertThat(hinge.tangent).isCloseTo(903 / 0.002, within(1e-6));
  }

  @Test
  void imkPeakOrientedFollowsOpenSees() throws Exception {
    agree(() -> imk("IMKPeakOriented", 4));
  }

  @Test
  void imkPinchingFollowsOpenSees() throws Exception {
    agree(() -> imk("IMKPinching", 4) + words(between(0.1, 0.9), between(0.1, 0.9)));
  }

  @Test
  void bilinFollowsOpenSees() throws Exception {
    agree(this::bilin);
  }

  @Test
  void pinching4FollowsOpenSees() throws Exception {
    agree(this::pinching4);
  }

  @ParameterizedTest
  @CsvSource({
    "IMKBilin 1 9e5 .03 .2 .4 900 1.1 .4 .03 .2 .4 900 1.1 .4 1 1 1 1 1 1 1 1 1 1, 23 numbers",
    "IMKBilin 1 9e5 0 .2 .4 900 1.1 .4 .03 .2 .4 900 1.1 .4 1 1 1 1 1 1 1 1, zero or of the wrong",
    "IMKBilin 1 9e5 .03 .2 .4 900 1.1 1 .03 .2 .4 900 1.1 .4 1 1 1 1 1 1 1 1, residual strength",
    "IMKBilin 1 9e5 .03 .2 .4 900 1.1 .4 .03 .2 .4 900 1.1 .4 0 1 1 2 1 1 1 1, zero energy",
    "IMKBilin 1 9e5 .03 .2 .4 900 1.1 .4 .03 .2 .4 900 1.1 .4 1 1 1 1 1 1 2 1, outside 0 to 1",
    "Bilin 1 9e5 .01 .01 900 900 1 1 1 1 1 1 1 1 .03 .03 .2 .2 .4 .4 .4 .4 1 1, wrong sign",
    "Bilin 1 9e5 .01 .01 900 -900 1 1 1 1 1.3 1 1 1 .03 .03 .2 .2 .4 .4 .4 .4 1 1, whole number",
    "Bilin 1 9e5 -.01 .01 900 -900 1 1 1 1 1 1 1 1 .03 .03 .2 .2 .4 .4 .4 .4 1 1, hardening ratio",
    "Pinching4 1 1 1 2 2 3 3 1 4 0 .2 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 9 energy, rDisp and uForce",
    "Pinching4 1 1 1 2 3 3 2 1 4 .5 .2 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 9 energy, out of order",
    "Pinching4 1 1 1 2 2 3 3 1 4 .5 .2 0 0 1 0 0 .9 0 0 0 0 0 0 0 0 0 0 9 energy, energy damage",
    "Pinching4 1 1 1 2 2 3 3 1 4 .5 .2 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 9 wear, damage type"
  })
  void refusesWhatItCannotMatch(String material, String cause) {
    assertThatThrownBy(() -> MaterialTrial.law("uniaxialMaterial " + material))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining(cause);
  }
}
