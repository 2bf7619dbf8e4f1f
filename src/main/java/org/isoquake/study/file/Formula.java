package org.isoquake.study.file;

import java.util.Set;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;

/** A number of the model, which may depend on the variables. */
public final class Formula {
  static final Formula UNREADABLE = new Formula(Expression.of(1, Dimension.NONE), false);

  private final Expression expression;
  private final boolean sound;

  Formula(Expression expression, boolean sound) {
    this.expression = expression;
    this.sound = sound;
  }

  /** A default value, in SI. */
  public static Formula of(double value) {
    return new Formula(Expression.of(value, Dimension.NONE), true);
  }

  /** The value in SI. */
  public double at(Point point) {
    return expression.evaluate(point::get);
  }

  Set<String> variables() {
    return expression.variables();
  }

  boolean sound() {
    return sound;
  }
}
