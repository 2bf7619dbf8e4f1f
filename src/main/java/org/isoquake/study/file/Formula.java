package org.isoquake.study.file;

import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;

/** A number of the model, which may depend on the variables. */
public final class Formula {
  static final Formula UNREADABLE =
      new Formula(Expression.of(1, Dimension.NONE), Point::get, false);

  private final Expression expression;
  private final boolean sound;

  private final ToDoubleBiFunction<Point, String> lookUp;

  Formula(Expression expression, ToDoubleBiFunction<Point, String> lookUp, boolean sound) {
    this.lookUp = lookUp;
    this.expression = expression;
    this.sound = sound;
  }

  /** A default value, in SI. */
  public static Formula of(double value) {
    return new Formula(Expression.of(value, Dimension.NONE), Point::get, true);
  }

  /** The value in SI. */
  public double at(Point point) {
    return expression.evaluate(name -> lookUp.applyAsDouble(point, name));
  }

  Set<String> variables() {
    return expression.variables();
  }

  boolean sound() {
    return sound;
  }
}
