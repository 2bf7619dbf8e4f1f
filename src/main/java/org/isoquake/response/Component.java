package org.isoquake.response;

/**
 * The part of a channel that is meant: all of it, or in a three-dimensional model one horizontal
 * component.
 */
public enum Component {
  WHOLE(""),
  X("x"),
  Y("y");

  private final String axis;

  Component(String axis) {
    this.axis = axis;
  }

  /** A name such as {@code storey_shear_y_3}. A number of zero is left out. */
  public String name(String stem, int number) {
    return stem + (this == WHOLE ? "" : "_" + axis) + (number > 0 ? "_" + number : "");
  }

  /** What a label gains. */
  String phrase() {
    return this == WHOLE ? "" : " along " + axis;
  }
}
