package org.isoquake.study.model;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.Bearing;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Formula;
import org.isoquake.study.file.Section;

/**
 * Reads bearings: a shear model's in groups, and a frame's one at a time and without refinements.
 */
final class BearingReader {
  private static final String PENDULUM = "friction-pendulum";

  private final boolean inFrame;
  private final Map<String, Function<Section, Function<Point, Bearing>>> types =
      Map.of("linear", this::linear, "lead-rubber", this::leadRubber, PENDULUM, this::pendulum);

  private BearingReader(boolean inFrame) {
    this.inFrame = inFrame;
  }

  static Function<Point, Bearing> readOne(Section bearing) {
    return bearing
        .byKind("type", new BearingReader(true).types)
        .orElse(point -> new Bearing.Linear(1, 1));
  }

  static List<Function<Point, Bearing>> readLayer(Entry list) {
    List<Section> groups = list.items().stream().map(Entry::section).toList();
    List<Function<Point, Bearing>> bearings =
        groups.stream()
            .flatMap(group -> group.byKind("type", new BearingReader(false).types).stream())
            .toList();
    long pendulums =
        groups.stream()
            .filter(group -> group.required("type").text().equalsIgnoreCase(PENDULUM))
            .count();
    if (pendulums > 1) {
      list.problem(
          "One friction-pendulum stands for the whole layer and carries all its weight. Give only"
              + " one.");
    } else if (pendulums == 1 && groups.size() > 1) {
      list.warning(
          "The friction-pendulum is taken to carry the whole weight, and the other bearings none.");
    }
    return bearings;
  }

  private Function<Point, Bearing> linear(Section bearing) {
    int count = inFrame ? 1 : count(bearing);
    Formula stiffness = bearing.required("stiffness").formula(Dimension.STIFFNESS, Bound.POSITIVE);
    return point -> new Bearing.Linear(count, stiffness.at(point));
  }

  private Function<Point, Bearing> leadRubber(Section bearing) {
    int count = inFrame ? 1 : count(bearing);
    Formula initial =
        bearing.required("initial_stiffness").formula(Dimension.STIFFNESS, Bound.POSITIVE);
    Entry postYieldEntry = bearing.required("post_yield_stiffness");
    Formula postYield = postYieldEntry.formula(Dimension.STIFFNESS, Bound.POSITIVE);
    Formula strength =
        bearing.required("characteristic_strength").formula(Dimension.FORCE, Bound.POSITIVE);
    postYieldEntry.require(
        List.of(initial, postYield),
        point -> postYield.at(point) < initial.at(point),
        "'post_yield_stiffness' must be less than 'initial_stiffness'.");
    return withHysteresis(
        bearing,
        point ->
            new Bearing.LeadRubber(
                count, initial.at(point), postYield.at(point), strength.at(point)));
  }

  private Function<Point, Bearing> pendulum(Section bearing) {
    Formula radius = bearing.required("radius").formula(Dimension.LENGTH, Bound.POSITIVE);
    Formula slip = bearing.formula("yield_displacement", Dimension.LENGTH, Bound.POSITIVE, 1e-3);
    Entry friction = bearing.required("friction");
    if (!friction.isMapping() || inFrame) {
      Formula constant = friction.formula(Dimension.NONE, Bound.POSITIVE_FRACTION);
      return withHysteresis(
          bearing,
          point ->
              new Bearing.FrictionPendulum(radius.at(point), constant.at(point), slip.at(point)));
    }
    Section law = friction.section();
    Formula slow = law.required("slow").formula(Dimension.NONE, Bound.POSITIVE_FRACTION);
    Formula fast = law.required("fast").formula(Dimension.NONE, Bound.POSITIVE_FRACTION);
    Formula rate =
        law.required("rate").formula(Dimension.VELOCITY.power(-1), Bound.POSITIVE, "s/m");
    friction.require(
        List.of(slow, fast),
        point -> slow.at(point) <= fast.at(point),
        "The 'slow' friction must not exceed the 'fast' one.");
    return point ->
        new Bearing.VelocityDependent(
            new Bearing.FrictionPendulum(radius.at(point), fast.at(point), slip.at(point)),
            slow.at(point),
            rate.at(point));
  }

  private Function<Point, Bearing> withHysteresis(Section bearing, Function<Point, Bearing> sharp) {
    if (inFrame) {
      return sharp;
    }
    boolean smooth =
        bearing
            .optional("hysteresis")
            .flatMap(entry -> entry.choice(List.of("bilinear", "bouc-wen")))
            .filter("bouc-wen"::equals)
            .isPresent();
    Formula exponent =
        bearing
            .optional("exponent")
            .map(
                entry -> {
                  Formula value = entry.formula(Dimension.NONE, Bound.POSITIVE);
                  entry.require(
                      List.of(value),
                      point -> value.at(point) >= 1 && value.at(point) <= 10,
                      "A Bouc-Wen 'exponent' must be from 1 to 10.");
                  if (!smooth) {
                    entry.problem(
                        "'exponent' has no effect without 'hysteresis: bouc-wen'. Give both or"
                            + " neither.");
                  }
                  return value;
                })
            .orElse(Formula.of(2));
    return smooth ? point -> new Bearing.Smooth(sharp.apply(point), exponent.at(point)) : sharp;
  }

  static int count(Section bearing) {
    return bearing.optional("count").map(entry -> entry.integer(1, 100_000)).orElse(1);
  }
}
