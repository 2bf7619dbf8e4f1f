package org.isoquake.quantity;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isoquake.text.Words;

/**
 * A recursive-descent reader of expressions.
 *
 * <p>A variable may share its name with a unit. The name is the unit directly after a number, and
 * for as long as no space surrounds an operator: in {@code 9 kN/m * m} only the last m is the
 * variable.
 */
final class ExpressionParser {
  private static final int LONGEST = 500;
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+([.,]\\d+|\\.)?|\\.\\d+)([eEdD][-+]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*|%");

  private static final Pattern SPACED_DASH =
      Pattern.compile("\\d ?ft( +- *| *- +)\\d[\\d./ ]*in\\b");
  private static final Pattern MIXED_FRACTION =
      Pattern.compile(
          "(?<![\\d./])(?:(\\d+)[ -])?(\\d{1,2})/(2|4|8|16|32|64)(?= ?(?:in\\b|\"|''|″|”))");
  private static final Pattern FEET_AND_INCHES =
      Pattern.compile(
          "(?<![\\d.])(\\d+) ?(?:ft|['′’]) ?-? ?(\\d+(?:\\.\\d+)?) ?(?:in(?:ch)?\\b|\"|''|″|”)");

  private final String text;
  private final Map<String, Expression> variables;
  private int position;

  ExpressionParser(String text, Map<String, Expression> variables) {
    this.text =
        feetAndInches(
            text.replace("²", "^2")
                .replace("³", "^3")
                .replace("**", "^")
                .replace('·', '*')
                .replace('×', '*')
                .replace('−', '-')
                .replaceAll("\\h", " ")
                .strip());
    this.variables = variables;
  }

  Expression parse() {
    if (text.length() > LONGEST) {
      throw new QuantityException("An expression may have " + LONGEST + " characters at most.");
    }
    Expression expression = sum();
    if (position < text.length()) {
      throw unexpected("an operator such as *");
    }
    return expression;
  }

  private Expression sum() {
    Expression result = product();
    while (true) {
      if (take('+')) {
        result = result.plus(product(), 1);
      } else if (take('-')) {
        result = result.plus(product(), -1);
      } else {
        return result;
      }
    }
  }

  private Expression product() {
    Expression result = factor();
    while (true) {
      if (take('*')) {
        result = result.times(factor());
      } else if (take('/')) {
        result = result.over(factor());
      } else {
        return result;
      }
    }
  }

  private Expression factor() {
    if (take('-')) {
      return Expression.of(-1, Dimension.NONE).times(factor());
    }
    take('+');
    skipSpaces();
    if (upcoming(NUMBER, position).isPresent()) {
      return withUnits(raised(number()));
    }
    return raised(atom());
  }

  private Expression raised(Expression base) {
    int start = position;
    if (!take('^')) {
      position = start;
      return base;
    }
    Expression sign = Expression.of(take('-') ? -1 : 1, Dimension.NONE);
    return base.power(sign.times(raised(atom())));
  }

  private Expression atom() {
    if (take('(')) {
      Expression inner = sum();
      if (!take(')')) {
        throw unexpected("a closing bracket");
      }
      return inner;
    }
    if (upcoming(NUMBER, position).isPresent()) {
      return number();
    }
    String name = upcoming(NAME, position).orElseThrow(() -> unexpected("a number or a variable"));
    Expression named = variables.get(name);
    if (named != null) {
      position += name.length();
      return named;
    }
    if (Unit.of(name).isEmpty()) {
      throw new QuantityException(
          "'"
              + name
              + "' is neither a unit nor a variable that may be used here. "
              + (variables.isEmpty()
                  ? "Give a number."
                  : Words.suggestion(name, variables.keySet())));
    }
    return unit(name);
  }

  private Expression number() {
    String digits = upcoming(NUMBER, position).orElseThrow();
    if (THOUSANDS.matcher(digits).matches()) {
      throw new QuantityException(
          "'"
              + digits
              + "' is ambiguous. Write "
              + digits.replace(",", "")
              + " or "
              + digits.replace(',', '.')
              + ".");
    }
    position += digits.length();
    return Expression.of(
        Double.parseDouble(digits.replace(',', '.').replaceAll("[dD]", "e")), Dimension.NONE);
  }

  private Expression withUnits(Expression number) {
    Expression result = number;
    boolean inUnit = false;
    while (true) {
      char operator = position < text.length() ? text.charAt(position) : ' ';
      boolean joined = inUnit && "/*-.".indexOf(operator) >= 0;
      if (!joined) {
        skipSpaces();
      }
      Optional<String> name = upcoming(NAME, joined ? position + 1 : position);
      if (name.isEmpty() || (joined && Unit.of(name.get()).isEmpty())) {
        return result;
      }
      if (joined && operator != '/' && variables.containsKey(name.get())) {
        return result;
      }
      position += joined ? 1 : 0;
      Expression unit = raised(unit(name.get()));
      result = joined && operator == '/' ? result.over(unit) : result.times(unit);
      inUnit = true;
    }
  }

  private Expression unit(String symbol) {
    Unit unit = Unit.of(symbol).orElseThrow(() -> unknown(symbol));
    position += symbol.length();
    return Expression.of(unit.size(), unit.dimension());
  }

  private QuantityException unknown(String symbol) {
    boolean variable = variables.containsKey(symbol);
    String advice =
        variable
            ? " To multiply by the variable, write * " + symbol + "."
            : symbol.matches("(?i)tons?")
                ? " A ton may be a mass or a force, metric or not; t and tonf are the metric ones."
                : "";
    return new QuantityException("'" + symbol + "' is not a unit." + advice, !variable);
  }

  /** Feet and inches as drawings write them, such as 12'-6 1/2" or 12 ft-6 in, as sums. */
  private static String feetAndInches(String text) {
    if (SPACED_DASH.matcher(text).find()) {
      throw new QuantityException(
          "'"
              + Words.excerpt(text)
              + "' may be a sum or a difference. Write it as 12 ft + 6 in, or as (12 ft) - (6"
              + " in).");
    }
    String marked =
        MIXED_FRACTION
            .matcher(text)
            .replaceAll(
                match ->
                    Double.toString(
                        (match.group(1) == null ? 0 : Double.parseDouble(match.group(1)))
                            + Double.parseDouble(match.group(2))
                                / Double.parseDouble(match.group(3))));
    return FEET_AND_INCHES
        .matcher(marked)
        .replaceAll("($1 ft + $2 in)")
        .replaceAll("(?<=\\d) ?(\"|''|″|”)", " in")
        .replaceAll("(?<=\\d) ?['′’](?!\\d)", " ft");
  }

  private Optional<String> upcoming(Pattern pattern, int from) {
    Matcher matcher = pattern.matcher(text).region(from, text.length());
    return matcher.lookingAt() ? Optional.of(matcher.group()) : Optional.empty();
  }

  private boolean take(char wanted) {
    skipSpaces();
    boolean found = position < text.length() && text.charAt(position) == wanted;
    position += found ? 1 : 0;
    return found;
  }

  private void skipSpaces() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private QuantityException unexpected(String wanted) {
    String where =
        position < text.length()
            ? "at '" + Words.excerpt(text.substring(position)) + "'"
            : "at its end";
    return new QuantityException(
        "Cannot read '" + Words.excerpt(text) + "': it needs " + wanted + " " + where + ".");
  }
}
