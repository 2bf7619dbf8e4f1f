package org.isoquake.model.frame;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.isoquake.analysis.Limit;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.Trials;
import org.isoquake.input.Kind;
import org.isoquake.model.Model;
import org.isoquake.model.Portrait;
import org.isoquake.probability.Point;
import org.isoquake.report.Units;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Frame;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.Plan;

/** A model of {@code type: frame}. */
public record FrameModel(Plan plan, Function<Point, Frame> building) implements Model {
  public static final Kind<Model> KIND =
      new Kind<>("frame", FrameReader.KEYS, model -> new FrameReader(model).read());

  @Override
  public Frame at(Point point) {
    return building.apply(point);
  }

  @Override
  public Portrait portray(
      Point point, Supplier<Optional<Trials>> trials, Units units, List<Limit> limits)
      throws IOException {
    Frame frame = at(point);
    FrameChapter chapter = new FrameChapter(frame, units);
    Optional<Trials> engine = trials.get();
    if (engine.isEmpty()) {
      return Portrait.untried(chapter.outline());
    }
    Inspection state = engine.get().inspect(frame);
    return chapter.portrait(
        state,
        frame.isolated() ? Optional.of(engine.get().inspect(frame.fixedBase())) : Optional.empty(),
        limits);
  }

  @Override
  public boolean lifts(Point point, Gauge gauge) {
    return gauge.kind() == Gauge.Kind.BEARING_TENSION
        && at(point).bearings().get(gauge.number() - 1).law() instanceof Bearing.FrictionPendulum;
  }

  @Override
  public int components() {
    return plan.spatial() ? 2 : 1;
  }

  @Override
  public Optional<Simplifier> simplifier(Point point) {
    return Optional.of(trials -> EquivalentShear.of(at(point), trials));
  }
}
