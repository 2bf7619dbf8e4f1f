package org.isoquake.manual;

import static org.isoquake.manual.LawExample.along;
import static org.isoquake.manual.LawExample.loop;
import static org.isoquake.manual.LawExample.push;
import static org.isoquake.manual.RubberSketches.displacement;
import static org.isoquake.manual.Sketch.LAW;
import static org.isoquake.manual.Sketch.OTHER;

import java.util.List;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.MultiPendulum;
import org.isoquake.law.MultiPendulum.Surface;
import org.isoquake.law.Pendulum;
import org.isoquake.manual.Sketch.Span;
import org.isoquake.report.figure.Pen;

/** The panels of the laws of sliding bearings. Their annotations come from closed forms. */
final class SlidingSketches {
  private SlidingSketches() {}

  private static Span normalisedForce(double half) {
    return new Span("Normalised force F/W", 1, -half, half);
  }

  static List<Sketch> friction(LawExample example) {
    FrictionLaw law = ((Pendulum) example.law()).friction();
    double load = example.load();
    Span coefficient = new Span("Friction coefficient \\mu", 1, 0, 0.105);
    // The example's contact area is 1 m², so a load is also a pressure.
    return List.of(
        new Sketch(
                "Dependence on speed",
                new Span("Sliding speed v (mm/s)", 1e-3, -0.005, 0.2),
                coefficient)
            .line("At zero pressure", along(speed -> law.at(speed, 0), 0.2), OTHER.broken())
            .line("At the pressure of the example", along(speed -> law.at(speed, load), 0.2), LAW)
            .point("\\mu_{slow}", 0, law.slow(), 3, -3)
            .text("\\mu_{fast}", 0.17, law.fast(), 0, 5)
            .text("\\mu_{max}", 0.17, law.fastUnder(load), 0, 5),
        new Sketch(
                "Dependence on pressure, at high speed",
                new Span("Contact pressure p (MPa)", 1e6, -2.5e6, 100e6),
                coefficient)
            .line("", along(law::fastUnder, 100e6), Pen.BLACK)
            .point("\\mu_{fast}", 0, law.fast(), 3, 4)
            .point("\\mu_{max} of the example", load, law.fastUnder(load), 2, 5)
            .guide(0, law.fast() - law.drop(), 100e6, law.fast() - law.drop())
            .text("\\mu_{fast} − \\Delta\\mu", 0, law.fast() - law.drop(), 3, -6));
  }

  static List<Sketch> slider(LawExample example) {
    Pendulum law = (Pendulum) example.law();
    double friction = law.friction().fast();
    double corner = law.yieldDisplacement();
    return List.of(
        new Sketch("", displacement(0.012), normalisedForce(0.11))
            .line("", loop(example.springs(), 0.01).over(example.load()), LAW)
            .point("\\mu", 0, friction, -3, 4.5)
            .point("−\\mu", 0, -friction, -4.5, -4.5)
            .guide(corner, 0, corner, friction)
            .point("D_y", corner, 0, 0, -5));
  }

  static List<Sketch> pendulum(LawExample example) {
    Pendulum law = (Pendulum) example.law();
    double friction = law.friction().fast();
    double amplitude = 0.3;
    double slope = 1 / law.radius();
    return List.of(
        new Sketch("", displacement(0.36), normalisedForce(0.23))
            .line("", loop(example.springs(), amplitude).over(example.load()), LAW)
            .point("Q_d/W = \\mu", 0, friction, -14, 3.5)
            .slope("K_d/W = 1/R", -0.25, -friction - 0.25 * slope, slope, 0.1)
            .text("2\\mu", amplitude, amplitude * slope, 1.5, 0));
  }

  static List<Sketch> doublePendulum(LawExample example) {
    MultiPendulum law = (MultiPendulum) example.law();
    Surface first = law.first();
    double low = first.friction().slow();
    double high = law.second().friction().slow();
    double onset = (high - low) * first.radius();
    double slope = 1 / (first.radius() + law.second().radius());
    double effective = high - slope * onset;
    return List.of(
        new Sketch("", displacement(0.36), normalisedForce(0.19))
            .line("", loop(example.springs(), 0.3).over(example.load()), LAW)
            .point("\\mu_1", 0, low, -5, 0)
            .point("\\mu_e", 0, effective, -4.5, 4)
            .point("\\mu_2", onset, high, -3, 5)
            .slope("1/R_1", onset / 4, low + (high - low) / 4, 1 / first.radius(), onset / 2)
            .slope("1/(R_1 + R_2)", -0.24, -effective - 0.24 * slope, slope, 0.12));
  }

  static List<Sketch> triplePendulum(LawExample example) {
    MultiPendulum law = (MultiPendulum) example.law();
    Surface inner = law.inner().orElseThrow();
    Surface second = law.first();
    Surface third = law.second();
    double[] forces = {
      inner.friction().slow(),
      second.friction().slow(),
      third.friction().slow(),
      second.friction().slow() + second.travel() / second.radius(),
      third.friction().slow() + third.travel() / third.radius()
    };
    double[] lengths = {
      2 * inner.radius(),
      inner.radius() + second.radius(),
      second.radius() + third.radius(),
      inner.radius() + third.radius()
    };
    List<String> starts =
        List.of("\\mu_1", "\\mu_2", "\\mu_3", "\\mu_2 + d_2/R_2", "\\mu_3 + d_3/R_3");
    List<String> regimes = List.of("I", "II", "III", "IV", "V");
    double amplitude = 0.75;
    double top = 0.4;
    Sketch loading =
        new Sketch(
                "First loading, with regimes I to V",
                new Span("Displacement u (mm)", 1e-3, -0.04, 0.78),
                new Span("Normalised force F/W", 1, 0, top))
            .line("", push(example.springs(), amplitude).over(example.load()), LAW);
    double start = 0;
    for (int i = 0; i < forces.length; i++) {
      double end =
          i < lengths.length ? start + lengths[i] * (forces[i + 1] - forces[i]) : amplitude;
      loading
          .point(starts.get(i), start, forces[i], i < 3 ? 2.5 : -20, i < 3 ? -1.5 : 3)
          .guide(start, 0.8 * top, start, top)
          .text(regimes.get(i), (start + end) / 2, top, -0.6 * regimes.get(i).length(), -6);
      start = end;
    }
    return List.of(
        loading,
        new Sketch("Cycles of two amplitudes", displacement(0.8), normalisedForce(top))
            .line("", loop(example.springs(), amplitude).over(example.load()), LAW)
            .line("", loop(example.springs(), 0.1).over(example.load()), OTHER));
  }
}
