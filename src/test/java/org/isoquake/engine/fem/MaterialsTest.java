package org.isoquake.engine.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.law.Material;
import org.isoquake.structure.fem.Section;
import org.isoquake.testing.Outside;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each law beside OpenSees's own material, with another cyclic history in each lane. */
class MaterialsTest {
  private static final int STEPS = 600;

  @TempDir Path folder;

  static Stream<Arguments> materials() {
    return Stream.of(
        Arguments.of(
            new Material.Concrete(30e6, 0.002, 30e9, 0),
            "Concrete04 1 -30e6 -0.002 -1.0 30e9",
            30e6),
        Arguments.of(
            new Material.Concrete(45e6, 0.007, 28e9, 0),
            "Concrete04 1 -45e6 -0.007 -1.0 28e9",
            45e6),
        Arguments.of(
            new Material.Concrete(60e6, 0.0025, 30e9, 3e6),
            "Concrete04 1 -60e6 -0.0025 -1.0 30e9 3e6 0.003 0.001",
            60e6),
        Arguments.of(
            new Material.Steel(4e8, 2e11, 0.01), "Steel02 1 4e8 2e11 0.01 18 0.925 0.15", 4e8),
        Arguments.of(
            new Material.Steel(5e8, 2e11, 0), "Steel02 1 5e8 2e11 0.0 18 0.925 0.15", 5e8));
  }

  @ParameterizedTest
  @MethodSource("materials")
  void stressAndTangentFollowOpenSees(Material material, String command, double strength)
      throws Exception {
    float[][] histories = new float[Lanes.WIDTH][];
    Arrays.setAll(histories, MaterialsTest::history);
    List<double[]> expected = new ArrayList<>();
    for (float[] history : histories) {
      expected.add(onOpenSees(command, history));
    }
    for (Lanes lanes : List.of(new LoopLanes(), new VectorLanes())) {
      FibreGroup group =
          new FibreGroup(
              new Section.Fibres(
                  List.of(new Section.Patch(material, List.of(new Section.Fibre(0, 0, 1)))), 1),
              2,
              true,
              lanes);
      for (int step = 0; step < STEPS; step++) {
        // A trial that is not committed must leave no trace.
        for (float share : new float[] {-3, 1}) {
          for (int lane = 0; lane < Lanes.WIDTH; lane++) {
            group.rows[Lanes.STRETCH + lane] = share * histories[lane][step];
          }
          group.evaluate();
        }
        group.commit();
        for (int lane = 0; lane < Lanes.WIDTH; lane++) {
          assertThat((double) group.rows[Lanes.FORCE + lane])
              .as("stress in lane %d at step %d", lane, step)
              .isCloseTo(expected.get(lane)[2 * step], within(1e-4 * strength));
          assertThat((double) group.rows[Lanes.STIFFNESS + lane])
              .as("tangent in lane %d at step %d", lane, step)
              .isCloseTo(expected.get(lane)[2 * step + 1], within(1e-3 * material.modulus()));
        }
      }
    }
  }

  /** Growing cycles with small reversals on them, up to a strain of 0.0003 to 0.04. */
  private static float[] history(int lane) {
    Random random = new Random(lane);
    double amplitude = 0.0003 * Math.pow(2, lane);
    double phase = 6.28 * random.nextDouble();
    float[] strains = new float[STEPS];
    for (int step = 0; step < STEPS; step++) {
      double growth = Math.sin(Math.PI * (step + 1) / (STEPS + 100));
      strains[step] =
          (float)
              (amplitude * growth * (Math.sin(0.1 * step + phase) + 0.05 * random.nextGaussian()));
    }
    return strains;
  }

  private double[] onOpenSees(String command, float[] history) throws Exception {
    Outside.upstream();
    List<Double> strains = new ArrayList<>();
    for (float strain : history) {
      strains.add((double) strain);
    }
    Outside.tcl(
        Files.writeString(
            folder.resolve("material.tcl"),
            """
            model testUniaxial
            uniaxialMaterial %s
            uniaxialTest 1
            set out [open out.txt w]
            foreach strain {%s} {
              strainUniaxialTest $strain
              puts $out "[stressUniaxialTest] [tangUniaxialTest]"
            }
            close $out
            """
                .formatted(
                    command,
                    strains.stream().map(String::valueOf).collect(Collectors.joining(" ")))));
    return Arrays.stream(Files.readString(folder.resolve("out.txt")).strip().split("\\s+"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
