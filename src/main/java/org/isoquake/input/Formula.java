package org.isoquake.input;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;

/** A number of the model, which may depend on the variables. */
public final class Formula {
  private final Expression expression;
  private final ToDoubleBiFunction<Point, String> lookUp;
  private final boolean sound;

  Formula(Expression expression, ToDoubleBiFunction<Point, String> lookUp, boolean sound) {
    this.expression = expression;
    this.lookUp = lookUp;
    this.sound = sound;
  }

  /** For a number that could not be read. */
  public static Formula standIn(double value) {
    return new Formula(Expression.of(value, Dimension.NONE), Point::get, false);
  }

  /** The value in SI. */
  public double at(Point point) {
    return expression.evaluate(name -> lookUp.applyAsDouble(point, name));
  }

  /** Whether it is zero whatever the variables are. */
  public boolean isZero() {
    return expression.variables().isEmpty() && expression.constant() == 0;
  }

  List<String> variables() {
    return List.copyOf(expression.variables());
  }

  boolean sound() {
    return sound;
  }
}
