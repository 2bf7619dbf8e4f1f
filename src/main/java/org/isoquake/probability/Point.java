package org.isoquake.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value in SI for each of a study's variables. */
public final class Point {
  private final List<String> names;
  private final double[] values;

  /** The point at which each name has the value in the same place. */
  public Point(List<String> names, double... values) {
    if (names.size() != values.length) {
      throw new IllegalArgumentException(names.size() + " names for " + values.length + " values");
    }
    this.names = List.copyOf(names);
    this.values = values.clone();
  }

  /** The names, in the order of the values. */
  public List<String> names() {
    return names;
  }

  /** The value of the named variable. */
  public double get(String name) {
    return values[index(name)];
  }

  /** The value of the variable in this place. */
  public double get(int index) {
    return values[index];
  }

  /** Whether it has a value of this name. */
  public boolean has(String name) {
    return names.contains(name);
  }

  /** This point with another's values too, which take the place of any of the same names. */
  public Point and(Point other) {
    List<String> both = new ArrayList<>(names);
    other.names.stream().filter(name -> !has(name)).forEach(both::add);
    Point joined = new Point(both, Arrays.copyOf(values, both.size()));
    for (int i = 0; i < other.values.length; i++) {
      joined.values[joined.index(other.names.get(i))] = other.values[i];
    }
    return joined;
  }

  /** This point with one value changed. */
  public Point with(String name, double value) {
    Point moved = new Point(names, values);
    moved.values[index(name)] = value;
    return moved;
  }

  private int index(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("There is no variable '" + name + "' among " + names);
    }
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point
        && Arrays.equals(values, point.values)
        && names.equals(point.names);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return names + " = " + Arrays.toString(values);
  }
}
