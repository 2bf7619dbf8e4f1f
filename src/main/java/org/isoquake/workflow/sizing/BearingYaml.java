package org.isoquake.workflow.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isoquake.design.BearingFamily;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.Pendulum;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.report.Units;
import org.isoquake.text.Words;
import org.isoquake.text.YamlComments;

/** Writes bearings with the keys of a study, in its units. */
record BearingYaml(Units units) {
  /** Enough to repeat a supplier's value in another unit. */
  private static final int DIGITS = 5;

  /** The law with three significant digits in these units, and with its ratio K1 / Kd. */
  BearingLaw rounded(BearingLaw law) {
    if (law instanceof Pendulum pendulum) {
      return BearingFamily.FrictionPendulum.of(
          round(pendulum.radius(), units.span(""), 3),
          round(pendulum.friction().fast(), Display.plain(""), 3));
    }
    BilinearLaw loop = (BilinearLaw) law;
    Display stiffness = units.display("", Dimension.STIFFNESS);
    double postYield = round(loop.postYieldStiffness(), stiffness, 3);
    return new BilinearLaw(
        round(postYield * loop.initialStiffness() / loop.postYieldStiffness(), stiffness, DIGITS),
        postYield,
        round(loop.characteristicStrength(), units.display("", Dimension.FORCE), 3));
  }

  private static double round(double value, Display display, int digits) {
    return Double.parseDouble(Words.number(display.of(value), digits)) * display.size();
  }

  /** The key {@code bearings} of a shear model. One pendulum stands for all of them. */
  List<String> group(BearingLaw law, int count, List<String> more) {
    return List.of(
        "bearings:",
        "  - "
            + mapping(
                law,
                Stream.concat(
                        Stream.of("count: " + count).filter(key -> !law.slides()), more.stream())
                    .toList()));
  }

  String mapping(BearingLaw law, List<String> more) {
    List<String> keys = new ArrayList<>();
    if (law instanceof Pendulum pendulum) {
      keys.addAll(
          List.of(
              "type: friction-pendulum",
              "radius: " + units.span("").write(pendulum.radius(), DIGITS),
              "friction: " + Words.number(pendulum.friction().fast(), DIGITS)));
    } else if (law instanceof BilinearLaw loop) {
      keys.addAll(
          List.of(
              "type: lead-rubber",
              key("initial_stiffness", loop.initialStiffness(), Dimension.STIFFNESS),
              key("post_yield_stiffness", loop.postYieldStiffness(), Dimension.STIFFNESS),
              key("characteristic_strength", loop.characteristicStrength(), Dimension.FORCE)));
    } else {
      keys.addAll(
          List.of(
              "type: rubber",
              key("stiffness", ((LinearLaw) law).stiffness(), Dimension.STIFFNESS)));
    }
    keys.addAll(more);
    return "{" + String.join(", ", keys) + "}";
  }

  String key(String name, double value, Dimension dimension) {
    return name + ": " + units.display("", dimension).write(value, DIGITS);
  }

  static List<String> table(List<List<String>> rows) {
    return Words.aligned(rows).stream().map(line -> "#   " + YamlComments.printable(line)).toList();
  }
}
