package org.isoquake.workflow.model.bearing;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.number;

import java.util.function.Function;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Type;
import org.isoquake.law.MoatWall;
import org.isoquake.law.Spring;
import org.isoquake.law.ViscousDamper;
import org.isoquake.probability.Point;
import org.isoquake.text.Words;

/** Reads dampers and moat walls. */
public final class DeviceReader {
  public static final Keys OF_DAMPER = new Keys(SharedKeys.COUNTED);
  private static final Key<String> TYPE =
      OF_DAMPER.optional("type", choice("viscous"), "viscous", "The type of damper");
  private static final Key<Entry> COEFFICIENT =
      OF_DAMPER.required(
          "coefficient",
          VALUE,
          "The damping coefficient C of one damper, in the force C sign(v) |v|^exponent, with a"
              + " unit such as kN * (s/m)^0.5");
  private static final Key<Double> EXPONENT =
      OF_DAMPER.required("exponent", number(Bound.between(0.1, 2)), "The velocity exponent");
  private static final Key<Formula> BRACE =
      OF_DAMPER.required(
          "brace_stiffness",
          formula("kN/mm", POSITIVE),
          "The axial stiffness in series with one damper (Maxwell model)");

  private static final Keys OF_MOAT = new Keys();
  private static final Key<Formula> GAP =
      OF_MOAT.required(
          "gap",
          formula("mm", POSITIVE.usually(0.01, 3)),
          "The clearance between the floor and the moat wall, on each side");
  private static final Key<Formula> STIFFNESS =
      OF_MOAT.required(
          "stiffness", formula("kN/mm", POSITIVE), "The impact stiffness of the moat wall");
  private static final Key<Formula> STRENGTH =
      OF_MOAT.required("yield_force", formula("kN", POSITIVE), "The yield force of the moat wall");

  public static final Type<Function<Point, Spring>> DAMPER = OF_DAMPER.type(DeviceReader::damper);
  public static final Type<Function<Point, Spring>> MOAT = OF_MOAT.type(DeviceReader::wall);

  private DeviceReader() {}

  public static Function<Point, Spring> damper(Section damper) {
    damper.get(TYPE);
    int count = SharedKeys.count(damper);
    double exponent = damper.get(EXPONENT);
    Formula coefficient =
        damper.entry(EXPONENT).sound()
            ? formula("kN * (s/m)^" + Words.number(exponent, 15), POSITIVE)
                .read(damper.get(COEFFICIENT))
            : Formula.standIn(1);
    Formula brace = damper.get(BRACE);
    return point ->
        new ViscousDamper(count * coefficient.at(point), exponent, count * brace.at(point));
  }

  private static Function<Point, Spring> wall(Section moat) {
    Formula gap = moat.get(GAP);
    Formula stiffness = moat.get(STIFFNESS);
    Formula strength = moat.get(STRENGTH);
    return point -> new MoatWall(gap.at(point), stiffness.at(point), strength.at(point));
  }
}
