package org.isoquake.study.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.Spring;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Formula;
import org.isoquake.study.file.Section;

/** Reads the dampers and the moat wall of a level. */
final class DeviceReader {
  private static final double LEAST_EXPONENT = 0.1;
  private static final double GREATEST_EXPONENT = 2;

  private DeviceReader() {}

  static List<Function<Point, Spring>> ofStorey(Section storey) {
    return storey.optional("dampers").map(Entry::items).orElse(List.of()).stream()
        .map(Entry::section)
        .map(DeviceReader::damper)
        .toList();
  }

  static List<Function<Point, Spring>> ofLayer(Section layer) {
    return Stream.concat(
            ofStorey(layer).stream(),
            layer.optional("moat").map(Entry::section).map(DeviceReader::wall).stream())
        .toList();
  }

  private static Function<Point, Spring> damper(Section damper) {
    damper.optional("type").ifPresent(type -> type.choice(List.of("viscous")));
    int count = BearingReader.count(damper);
    Entry exponentEntry = damper.required("exponent");
    double exponent = exponentEntry.number(Bound.POSITIVE);
    if (exponent < LEAST_EXPONENT || exponent > GREATEST_EXPONENT) {
      exponentEntry.problem(
          "A damper's 'exponent' must be from "
              + LEAST_EXPONENT
              + " to "
              + GREATEST_EXPONENT
              + ".");
    }
    Entry coefficientEntry = damper.required("coefficient");
    Formula coefficient =
        exponentEntry.sound()
            ? coefficientEntry.formula(
                Dimension.FORCE.times(Dimension.VELOCITY.power(-exponent)),
                Bound.POSITIVE,
                "kN * (s/m)^" + exponentEntry.text())
            : Formula.of(1);
    Formula brace = damper.required("brace_stiffness").formula(Dimension.STIFFNESS, Bound.POSITIVE);
    return point ->
        new Spring.Damper(count * coefficient.at(point), exponent, count * brace.at(point));
  }

  private static Function<Point, Spring> wall(Section moat) {
    Formula gap = moat.required("gap").formula(Dimension.LENGTH, Bound.POSITIVE);
    Formula stiffness = moat.required("stiffness").formula(Dimension.STIFFNESS, Bound.POSITIVE);
    Formula yieldForce = moat.required("yield_force").formula(Dimension.FORCE, Bound.POSITIVE);
    return point -> new Spring.Wall(gap.at(point), stiffness.at(point), yieldForce.at(point));
  }
}
