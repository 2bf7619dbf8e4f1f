package org.isoquake.manual;

import static org.isoquake.manual.LawExample.along;
import static org.isoquake.manual.LawExample.loop;
import static org.isoquake.manual.LawExample.push;
import static org.isoquake.manual.Sketch.LAW;
import static org.isoquake.manual.Sketch.OTHER;

import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.BoucWenLaw;
import org.isoquake.law.Cycle;
import org.isoquake.law.ExtendedRubber;
import org.isoquake.law.GrantLaw;
import org.isoquake.law.LaminatedPad;
import org.isoquake.law.LawState;
import org.isoquake.law.Spring;
import org.isoquake.manual.Sketch.Curve;
import org.isoquake.manual.Sketch.Span;
import org.isoquake.report.figure.Pen;

/** The panels of the laws of elastomeric bearings. */
final class RubberSketches {
  private RubberSketches() {}

  static Span displacement(double half) {
    return new Span("Displacement u (mm)", 1e-3, -half, half);
  }

  static Span force(double half) {
    return new Span("Force F (kN)", 1e3, -half, half);
  }

  static List<Sketch> linear(LawExample example) {
    double stiffness = example.springs().get(0).initialStiffness();
    return List.of(
        new Sketch("", displacement(0.23), force(230e3))
            .line("", push(example.springs(), 0.2, -0.2), LAW)
            .slope("K", 0.07, 0.07 * stiffness, stiffness, 0.08));
  }

  static List<Sketch> bilinear(LawExample example) {
    BilinearLaw law = (BilinearLaw) example.law();
    double amplitude = 0.15;
    double strength = law.characteristicStrength();
    double hardening = law.postYieldStiffness();
    double corner = law.yieldForce() / law.initialStiffness();
    double peak = strength + hardening * amplitude;
    return List.of(
        new Sketch("", displacement(0.18), force(300e3))
            .line("", loop(example.springs(), amplitude), LAW)
            .point("Q_d", 0, strength, -5, 3.5)
            .point("(D_y, F_y)", corner, law.yieldForce(), -2.5, 8.5)
            .slope("K_d", -0.09, -strength - 0.09 * hardening, hardening, 0.05)
            .slope(
                "K_1",
                0.9 * corner - amplitude,
                0.9 * law.yieldForce() - peak,
                law.initialStiffness(),
                corner)
            .guide(-amplitude, -peak, amplitude, peak)
            .text("K_{eff}", 0.4 * amplitude, 0.4 * peak, 1, -3.5)
            .point("D", amplitude, 0, -1, -5)
            .guide(amplitude, 0, amplitude, peak));
  }

  static List<Sketch> boucWen(LawExample example) {
    BoucWenLaw law = (BoucWenLaw) example.law();
    double amplitude = 0.06;
    double initial = law.initialStiffness();
    double hardening = law.postYieldStiffness();
    double strength = law.characteristicStrength();
    double corner = law.yieldDisplacement();
    return List.of(
        new Sketch("", displacement(0.07), force(200e3))
            .line(
                "Bilinear",
                loop(List.of(new BilinearLaw(initial, hardening, strength)), amplitude),
                Pen.GREY.thin())
            .line(
                "n = 1",
                loop(List.of(new BoucWenLaw(initial, hardening, strength, 1)), amplitude),
                OTHER.broken())
            .line("n = " + Math.round(law.exponent()), loop(example.springs(), amplitude), LAW)
            .point("Q_d", 0, strength, -5, 3.5)
            .point("(D_y, F_y)", corner, initial * corner, -5, 6.5)
            .slope("K_d", -0.04, -strength - 0.04 * hardening, hardening, 0.025));
  }

  static List<Sketch> heating(LawExample example) {
    List<Cycle> cycles = Cycle.of(example.springs(), 0.3, 3, 10);
    Sketch loops = new Sketch("Hysteresis loops", displacement(0.34), force(650e3));
    Cycle first = cycles.get(0);
    loops.line("Cycle 1", new Curve(first.displacement(), first.force()), LAW);
    for (Cycle cycle : cycles.subList(1, cycles.size() - 1)) {
      loops.line("Cycles 2 to 9", new Curve(cycle.displacement(), cycle.force()), Pen.FAINT);
    }
    Cycle last = cycles.get(cycles.size() - 1);
    double hardening = example.springs().get(0).postYieldStiffness();
    double cold = example.springs().get(0).characteristicStrength();
    loops
        .line("Cycle 10", new Curve(last.displacement(), last.force()), OTHER)
        .guide(-0.25, cold - 0.25 * hardening, 0.3, cold + 0.3 * hardening)
        .point("Q_d, without heating", 0, cold, -37, 4)
        .point("Q(T)", 0, last.characteristicStrength(), 3, -1.5);
    // A quarter of a cycle precedes the first whole one.
    Curve rise =
        new Curve(
            IntStream.rangeClosed(0, cycles.size())
                .mapToDouble(i -> i == 0 ? 0 : i + 0.25)
                .toArray(),
            IntStream.rangeClosed(0, cycles.size())
                .mapToDouble(i -> i == 0 ? 0 : cycles.get(i - 1).hottest())
                .toArray());
    return List.of(
        loops,
        new Sketch(
                "Temperature of the core",
                new Span("Number of cycles", 1, 0, 10.5),
                new Span("Temperature rise T (K)", 1, 0, 175))
            .line("", rise, Pen.BLACK));
  }

  static List<Sketch> highDamping(LawExample example) {
    BilinearLaw law = (BilinearLaw) example.law();
    // The example's strain times its rubber thickness, which the law does not keep.
    double amplitude = 0.2;
    double strength = law.characteristicStrength();
    double hardening = law.postYieldStiffness();
    double peak = strength + hardening * amplitude;
    return List.of(
        new Sketch("", displacement(0.25), force(350e3))
            .line("", loop(example.springs(), amplitude), LAW)
            .point("Q_d", 0, strength, -5, 3.5)
            .slope("K_d", -0.12, -strength - 0.12 * hardening, hardening, 0.06)
            .guide(-amplitude, -peak, amplitude, peak)
            .text("K_{eff}", 0.4 * amplitude, 0.4 * peak, 1, -3.5)
            .point("D = \\gamma T_r", amplitude, 0, -5, -5)
            .guide(amplitude, 0, amplitude, peak)
            .text("Area of the loop = 2\\pi \\beta_{eff} K_{eff} D^2", -0.23, 250e3, 0, 0));
  }

  static List<Sketch> grant(LawExample example) {
    ExtendedRubber law = (ExtendedRubber) example.law();
    GrantLaw virgin = law.grant().orElseThrow();
    GrantLaw scragged =
        new GrantLaw(
            virgin.a1(),
            0,
            0,
            virgin.b1(),
            virgin.b2(),
            virgin.b3(),
            virgin.c1(),
            virgin.c2(),
            1,
            0,
            0.3);
    return List.of(
        new Sketch("", displacement(0.35), force(450e3))
            .line(
                "Already scragged",
                loop(List.of(scragged, (Spring) law.basic()), 0.3),
                Pen.GREY.bold())
            .line("New", push(example.springs(), 0.3, -0.3, 0.3, -0.3, 0.3, -0.3, 0.3), LAW));
  }

  static List<Sketch> terms(LawExample example) {
    ExtendedRubber law = (ExtendedRubber) example.law();
    Cycle cycle = Cycle.of(example.springs(), 0.4, 3, 1).get(0);
    return List.of(
        new Sketch("", displacement(0.46), force(750e3))
            .line("Bilinear", loop(law.basic().springs(1, 0), 0.4), Pen.GREY)
            .line("With both terms", new Curve(cycle.displacement(), cycle.force()), LAW));
  }

  static List<Sketch> axial(LawExample example) {
    LaminatedPad pad = example.law().pad().orElseThrow();
    double upright = pad.bucklingLoad();
    Sketch buckling =
        new Sketch(
                "Buckling in compression",
                new Span("Horizontal displacement u (mm)", 1e-3, -0.03, 0.85),
                new Span("Buckling load P_{cr} (kN)", 1e3, 0, 19e6))
            .line("", along(u -> upright * pad.overlap(u), pad.diameter()), LAW)
            .point("P_{cr0}", 0, upright, 3, 2)
            .point(
                "0.2 P_{cr0} at u = D_2",
                pad.diameter(),
                upright * pad.overlap(pad.diameter()),
                -30,
                -7);
    LawState state = example.law().bearingState(0);
    double stiffness = pad.verticalStiffness();
    double widest = 0.004;
    Curve tension =
        along(
            opening -> {
              double force = state.axialAt(opening, stiffness);
              state.commit();
              return force;
            },
            widest,
            0,
            2 * widest);
    double weakened = (1 - LaminatedPad.MOST_DAMAGE) * pad.cavitation();
    return List.of(
        buckling,
        new Sketch(
                "Cavitation in tension",
                new Span("Extension w (mm)", 1e-3, -0.0004, 2.1 * widest),
                new Span("Tensile force F_t (kN)", 1e3, 0, 720e3))
            .line("", tension, LAW)
            .point("F_c = 3GA", pad.cavitation() / stiffness, pad.cavitation(), 0, 7)
            .point("F_{cn}", weakened / stiffness, weakened, 3, -4)
            .point("w_{max}", widest, tension.y()[tension.y().length / 3], -3, 7)
            .text("Unloading and reloading", widest / 2, pad.cavitation() / 2, 0, 1));
  }
}
