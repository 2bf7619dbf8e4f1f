package org.isoquake.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A double or a triple pendulum, as three sliding stages in series (Fenz and Constantinou 2008).
 *
 * @param inner stands for both inner surfaces of a triple one
 * @param first the outer surface with the lesser friction
 */
public record MultiPendulum(
    Optional<Surface> inner, Surface first, Surface second, double yieldDisplacement)
    implements Bearing {
  // The friction of a stage that never slides.
  private static final double STUCK = 5;

  /** A sliding surface, by its effective radius and its actual travel. */
  public record Surface(double radius, FrictionLaw friction, double travel)
      implements CacheKeyPart.Source {
    Surface times(double factor) {
      return new Surface(radius, friction.times(factor), travel);
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Surface")
          .with("radius", radius)
          .with("friction", friction)
          .with("travel", travel);
    }
  }

  /**
   * A slider that hardens by 1 / {@code length} for each unit of load, up to a stop.
   *
   * @param speed that of its surface over its own
   */
  public record Stage(FrictionLaw friction, double length, double stop, double speed) {}

  /** In the order in which they start to slide. */
  public List<Stage> stages() {
    if (inner.isEmpty()) {
      return List.of(
          new Stage(first.friction, first.radius, first.travel, 1),
          new Stage(second.friction, second.radius, second.travel, 1),
          new Stage(FrictionLaw.constant(STUCK), second.radius, second.travel / 10, 1));
    }
    double innerRadius = inner.get().radius;
    List<Stage> outer =
        Stream.of(first, second)
            .map(
                surface ->
                    new Stage(
                        surface.friction,
                        surface.radius - innerRadius,
                        surface.travel * (1 - innerRadius / surface.radius),
                        surface.radius / (surface.radius - innerRadius)))
            .toList();
    return List.of(
        new Stage(
            inner.get().friction,
            2 * innerRadius,
            reach() - outer.get(0).stop - outer.get(1).stop,
            0.5),
        outer.get(0),
        outer.get(1));
  }

  public boolean bySpeed() {
    return stages().stream().anyMatch(stage -> stage.friction.rate() > 0);
  }

  /** Each stage's stiffness before it slides, for each unit of load. */
  public double sticking() {
    return 3 * inner.orElse(first).friction.slow() / yieldDisplacement;
  }

  @Override
  public double reach() {
    return 2 * inner.map(Surface::travel).orElse(0.0) + first.travel + second.travel;
  }

  @Override
  public boolean slides() {
    return true;
  }

  @Override
  public List<Spring> springs(double weight) {
    return List.of(new Spring.Stages(this, weight));
  }

  @Override
  public Bearing times(Factors by) {
    return new MultiPendulum(
        inner.map(surface -> surface.times(by.friction())),
        first.times(by.friction()),
        second.times(by.friction()),
        yieldDisplacement);
  }

  @Override
  public CacheKeyPart keyText() {
    return new CacheKeyPart("MultiPendulum")
        .with("inner", inner)
        .with("first", first)
        .with("second", second)
        .with("yieldDisplacement", yieldDisplacement);
  }
}
