package org.isoquake.manual;

import static org.isoquake.manual.RubberSketches.displacement;
import static org.isoquake.manual.RubberSketches.force;
import static org.isoquake.manual.Sketch.LAW;
import static org.isoquake.manual.Sketch.OTHER;

import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.law.Cycle;
import org.isoquake.law.MoatWall;
import org.isoquake.law.ViscousDamper;
import org.isoquake.manual.Sketch.Curve;

/** The panels of the laws of the viscous damper and the moat wall. */
final class DeviceSketches {
  private static final double AMPLITUDE = 0.2;
  private static final double PERIOD = 3;

  private DeviceSketches() {}

  static List<Sketch> damper(LawExample example) {
    ViscousDamper law = (ViscousDamper) example.device();
    ViscousDamper rigid =
        new ViscousDamper(law.coefficient(), law.exponent(), 1e3 * law.braceStiffness());
    double peak = law.coefficient() * Math.pow(2 * Math.PI / PERIOD * AMPLITUDE, law.exponent());
    double run = 1.15 * peak / law.braceStiffness();
    Curve loop = cycle(law);
    // Where the force first passes through zero, the dashpot is at rest and only the brace deforms.
    double crossing =
        loop.x()[
            IntStream.range(0, loop.y().length)
                .filter(i -> loop.y()[i] < 0)
                .findFirst()
                .orElseThrow()];
    return List.of(
        new Sketch("", displacement(0.25), force(900e3))
            .line("With a rigid brace", cycle(rigid), OTHER.broken())
            .line("With the brace of the example", loop, LAW)
            .point("C (v_{max})^\\alpha", 0, peak, 1, 5)
            .guide(
                crossing - run,
                -run * law.braceStiffness(),
                crossing + run,
                run * law.braceStiffness())
            .text("Slope K_s", crossing, 0, -12, 5));
  }

  private static Curve cycle(ViscousDamper law) {
    Cycle steady = Cycle.of(List.of(law), AMPLITUDE, PERIOD, 2).get(1);
    return new Curve(steady.displacement(), steady.force());
  }

  static List<Sketch> moat(LawExample example) {
    MoatWall wall = (MoatWall) example.device();
    double amplitude = 0.55;
    double strength = wall.yieldForce();
    double elastic = strength / wall.stiffness();
    double widened = amplitude - elastic;
    return List.of(
        new Sketch("", displacement(0.65), force(20e6))
            .line("", LawExample.push(List.of(wall), amplitude, -amplitude, 0), LAW)
            .dimension("g_0", 0, wall.gap(), -0.35 * strength)
            .dimension("g_p", wall.gap(), widened, -0.35 * strength)
            .guide(wall.gap(), 0, wall.gap(), -0.35 * strength)
            .guide(widened, 0, widened, -0.35 * strength)
            .guide(0, strength, wall.gap() + elastic, strength)
            .point("F_w", 0, strength, -5, 0)
            .slope(
                "K_w", widened + 0.15 * elastic, 0.15 * strength, wall.stiffness(), 0.6 * elastic));
  }
}
