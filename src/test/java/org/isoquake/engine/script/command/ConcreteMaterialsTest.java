package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isoquake.law.uniaxial.UniaxialState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConcreteMaterialsTest {
  private static final List<String> CONCRETES =
      Stream.of(
              "Concrete01 1 -4.5 -0.002 -0.9 -0.008",
              "Concrete01 1 30 0.002 0 0.005",
              "Concrete01 1 -30 -0.002 -30 -0.002",
              "Concrete02 1 -5.85 -0.004 -1.17 -0.02 0.1 0.45 200",
              "Concrete02 1 -4 -0.002 0 -0.006 0.3 0 100",
              "Concrete02 1 -4 -0.002 -3.5 -0.006 0.1 0.4 0",
              "Concrete02 1 30 0.002 6 0.01",
              "Concrete04 1 -30 -0.002 -0.01 27000",
              "Concrete04 1 -30 -0.002 -0.006 27000 3 0.001",
              "Concrete04 1 30 0.002 0.004 14000 3 0.004 0.3")
          .map(words -> "uniaxialMaterial " + words)
          .toList();

  @TempDir Path folder;

  @Test
  void followOpenSees() throws Exception {
    List<MaterialTrial.Case> cases = new ArrayList<>();
    for (String concrete : CONCRETES) {
      for (double largest : new double[] {0.0008, 0.005, 0.03}) {
        cases.add(new MaterialTrial.Case(concrete, MaterialTrial.cycles(cases.size(), largest)));
      }
    }
    MaterialTrial.agree(folder, cases, 1e-9, 1e-9);
  }

  @Test
  void stayOnTheirTangentsWithinTheirStraightRanges() {
    for (String concrete : CONCRETES) {
      for (int seed = 1; seed <= 6; seed++) {
        UniaxialState stepped = MaterialTrial.law(concrete).atRest();
        UniaxialState leftAlone = MaterialTrial.law(concrete).atRest();
        double[] range = new double[2];
        boolean straight = false;
        double start = 0;
        double last = 0;
        int skipped = 0;
        for (double strain : MaterialTrial.cycles(seed, 0.0005 * seed * seed)) {
          stepped.follow(strain, 0, 0);
          stepped.commit();
          double least = range[0] == start ? last : range[0];
          double greatest = range[1] == start ? last : range[1];
          if (straight && strain > least && strain < greatest) {
            skipped++;
          } else {
            for (double next : new double[] {last, strain}) {
              leftAlone.follow(next, 0, 0);
              leftAlone.commit();
            }
            start = strain;
            straight = leftAlone.straightRange(strain, range);
          }
          assertThat(leftAlone.stress + leftAlone.tangent * (strain - start))
              .as("%s with the seed %d at %s", concrete, seed, strain)
              .isCloseTo(stepped.stress, within(1e-9));
          last = strain;
        }
        assertThat(skipped).as(concrete).isPositive();
      }
    }
  }

  @Test
  void anEnvelopeThatRisesAfterItsPeakIsLeftToOpenSees() {
    assertThatThrownBy(() -> MaterialTrial.law("uniaxialMaterial Concrete01 1 -4 -0.002 -5 -0.01"))
        .hasMessageContaining("an ultimate point above or before the peak");
  }
}
