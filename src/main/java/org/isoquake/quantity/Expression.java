package org.isoquake.quantity;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.isoquake.text.Words;

/** Arithmetic on numbers, units and variables, whose dimensions have been checked. */
public final class Expression {
  private final Dimension dimension;
  private final Set<String> variables;
  private final ToDoubleFunction<ToDoubleFunction<String>> rule;

  private Expression(
      Dimension dimension, Set<String> variables, ToDoubleFunction<ToDoubleFunction<String>> rule) {
    this.dimension = dimension;
    this.variables = variables;
    this.rule = rule;
  }

  /** Reads an expression that has no variables. */
  public static Expression parse(String text) {
    return parse(text, Map.of());
  }

  /** Reads an expression in the given variables. */
  public static Expression parse(String text, Map<String, Dimension> variables) {
    return parse(text, variables, Map.of());
  }

  /** Reads an expression in the given variables and named constants. */
  public static Expression parse(
      String text, Map<String, Dimension> variables, Map<String, Expression> constants) {
    Map<String, Expression> names = new LinkedHashMap<>(constants);
    variables.forEach((name, dimension) -> names.put(name, variable(name, dimension)));
    return new ExpressionParser(text, names).parse();
  }

  /** A constant, in SI. */
  public static Expression of(double value, Dimension dimension) {
    return new Expression(dimension, Set.of(), values -> value);
  }

  private static Expression variable(String name, Dimension dimension) {
    return new Expression(dimension, Set.of(name), values -> values.applyAsDouble(name));
  }

  public Dimension dimension() {
    return dimension;
  }

  /** The names of the variables that the value depends on. */
  public Set<String> variables() {
    return variables;
  }

  /** The value in SI, given each variable's value in SI. */
  public double evaluate(ToDoubleFunction<String> values) {
    return rule.applyAsDouble(values);
  }

  /** The value in SI of an expression without variables. */
  public double constant() {
    return evaluate(
        name -> {
          throw new QuantityException(
              "This must be a fixed value, and cannot depend on " + name + ".");
        });
  }

  Expression plus(Expression other, int sign) {
    if (!dimension.equals(other.dimension)) {
      throw new QuantityException(
          Words.capitalised(dimension.description())
              + " and "
              + other.dimension.description()
              + " cannot be added.");
    }
    return combine(other, dimension, (a, b) -> a + sign * b);
  }

  Expression times(Expression other) {
    return combine(other, dimension.times(other.dimension), (a, b) -> a * b);
  }

  Expression over(Expression other) {
    return combine(other, dimension.times(other.dimension.power(-1)), (a, b) -> a / b);
  }

  Expression power(Expression exponent) {
    if (!exponent.dimension.equals(Dimension.NONE)) {
      throw new QuantityException("An exponent must be a plain number.");
    }
    boolean plain = dimension.equals(Dimension.NONE);
    return combine(
        exponent, plain ? dimension : dimension.power(exponent.constant()), StrictMath::pow);
  }

  private Expression combine(Expression other, Dimension result, DoubleBinaryOperator operator) {
    if (variables.isEmpty() && other.variables.isEmpty()) {
      return of(operator.applyAsDouble(constant(), other.constant()), result);
    }
    Set<String> both = new LinkedHashSet<>(variables);
    both.addAll(other.variables);
    return new Expression(
        result,
        Collections.unmodifiableSet(both),
        values -> operator.applyAsDouble(evaluate(values), other.evaluate(values)));
  }
}
