package org.isoquake.workflow.sizing;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.quantity.QuantityException;
import org.isoquake.quantity.WrittenUnit;
import org.isoquake.text.Column;
import org.isoquake.text.Words;

/**
 * What a column of a supplier's table can hold, with its usual headings and its plausible range.
 */
enum CatalogueField {
  NAME(
      "name",
      "(bearing |isolator |product |type |model"
          + " )?(name|type|model|designation|code|id|mark|reference)|bearing|isolator|product",
      "型号",
      "",
      0,
      0),
  POST_YIELD(
      "post-yield stiffness",
      "(post ?(yield|elastic)|second(ary)?) stiffness",
      "k ?d|k ?2",
      "Kd (kN/mm)",
      1e4,
      1e8),
  INITIAL(
      "initial stiffness",
      "(initial|elastic|pre ?yield) stiffness",
      "k ?1|k ?u|k ?i",
      "K1 (kN/mm)",
      1e4,
      1e10),
  STRENGTH("characteristic strength", "characteristic strength", "q ?d|q", "Qd (kN)", 1e3, 1e7),
  YIELD("yield force", "yield (force|load|strength)", "f ?y|f ?1|q ?y", "Fy (kN)", 1e3, 1e7),
  RADIUS(
      "effective radius",
      "(effective |equivalent )?radius( of curvature)?",
      "r|r ?eff|r ?eq",
      "R (m)",
      0.2,
      20),
  FRICTION(
      "friction coefficient",
      "(dynamic )?friction( coefficient)?|coefficient of friction",
      "mu|μ",
      "Friction (%)",
      0.002,
      0.35),
  LOAD(
      "rated load",
      "(rated|max(imum)?|allowable|vertical|axial|gravity)( vertical| axial| gravity)? load("
          + " capacity)?|(load|axial|vertical) capacity",
      "[npv] ?max|n ?sd|n ?rd",
      "Nmax (kN)",
      1e4,
      5e8),
  CAPACITY(
      "displacement capacity",
      "(max(imum)?|allowable) displacement|displacement capacity|travel",
      "[du] ?max",
      "dmax (mm)",
      0.02,
      3),
  DIAMETER(
      "diameter",
      "(outer |rubber |bearing |isolator |bonded )?(diameter|dia)",
      "d|d ?g|d ?o|od|ø|φ",
      "D (mm)",
      0.1,
      3),
  RUBBER(
      "total rubber thickness",
      "(total )?rubber (thickness|height)",
      "t ?r|t ?e|h ?r",
      "Tr (mm)",
      0.02,
      1);

  private final String meaning;
  private final Pattern heading;
  private final String example;
  private final double least;
  private final double most;

  CatalogueField(
      String meaning, String words, String symbols, String example, double least, double most) {
    this.meaning = meaning;
    this.heading =
        Pattern.compile(
            "(?:W)(?: (?:S))?|(?:S)(?: (?:W))?".replace("W", words).replace("S", symbols));
    this.example = example;
    this.least = least;
    this.most = most;
  }

  /** The field that a heading names, if it names one. */
  static Optional<CatalogueField> of(String heading) {
    String name = split(heading)[0];
    String words = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip();
    // A small d stands for a displacement or for the diameter of the core.
    return name.equals("d")
        ? Optional.empty()
        : Stream.of(values()).filter(field -> field.heading.matcher(words).matches()).findFirst();
  }

  /** A heading's name and its unit, which is in brackets or follows the name. */
  private static String[] split(String heading) {
    Matcher bracketed = Pattern.compile("(.*?)[(\\[]([^()\\[\\]]*)[)\\]]").matcher(heading.strip());
    Matcher trailing = Pattern.compile("(.+?)[ ,_/]+([^ ,_]+)").matcher(heading.strip());
    Matcher found = bracketed.matches() ? bracketed : trailing;
    return bracketed.matches() || (trailing.matches() && isUnit(trailing.group(2)))
        ? new String[] {found.group(1).strip(), found.group(2).strip()}
        : new String[] {heading.strip(), ""};
  }

  /** A heading with the unit from the row under it. */
  static String withUnit(String heading, String unit) {
    String own = split(heading)[1];
    if (unit.matches("-?") || unit.equals(own)) {
      return heading;
    }
    if (isUnit(own) && of(heading).isPresent()) {
      throw new IllegalArgumentException(
          "the heading '"
              + Words.excerpt(heading)
              + "' has the unit '"
              + Words.excerpt(unit)
              + "' under it. Give only one of the two units.");
    }
    return heading + " (" + unit + ")";
  }

  static boolean isUnit(String text) {
    return Stream.of(Dimension.LENGTH, Dimension.FORCE, Dimension.STIFFNESS, Dimension.NONE)
        .anyMatch(dimension -> size(text, dimension).isPresent());
  }

  /** The exact spelling comes first, because N and MN are no units in lower case. */
  private static Optional<Double> size(String unit, Dimension dimension) {
    if (!unit.matches("[\\p{L}%].*")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Expression.parse("1 " + unit))
          .filter(one -> one.dimension().equals(dimension))
          .map(Expression::constant);
    } catch (QuantityException otherSpelling) {
      return WrittenUnit.size(unit, dimension);
    }
  }

  String meaning() {
    return meaning;
  }

  /** For example "the rated load, such as 'Nmax (kN)'". */
  String withExample() {
    return "the " + meaning + ", such as '" + example + "'";
  }

  private Dimension dimension() {
    return switch (this) {
      case POST_YIELD, INITIAL -> Dimension.STIFFNESS;
      case STRENGTH, YIELD, LOAD -> Dimension.FORCE;
      case RADIUS, CAPACITY, DIAMETER, RUBBER -> Dimension.LENGTH;
      case NAME, FRICTION -> Dimension.NONE;
    };
  }

  /**
   * The value of a cell in SI, unless the cell is empty.
   *
   * @throws IllegalArgumentException if it is no plausible number, or has no unit
   */
  Optional<Double> read(Column column, int row) {
    if (column.cells().get(row).matches("(?i)[-–—]*|n/?a")) {
      return Optional.empty();
    }
    String ofHeading = split(column.heading())[1];
    String ofCells = new Column("", column.cells(), column.lines(), column.style()).unit();
    String unit = ofCells.isEmpty() ? ofHeading : ofCells;
    if (!ofHeading.isEmpty() && !ofHeading.equals(unit)) {
      throw new IllegalArgumentException(
          "the heading '"
              + Words.excerpt(column.heading())
              + "' and its cells have different units. Give the unit only in the heading.");
    }
    double size =
        (this == FRICTION && unit.matches("-?") ? Optional.of(1.0) : size(unit, dimension()))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the heading '"
                            + Words.excerpt(column.heading())
                            + "' gives no unit of "
                            + dimension().description()
                            + ". Write it as in '"
                            + example
                            + "'."));
    double value = size * column.number(row);
    boolean noCore = value == 0 && (this == STRENGTH || this == YIELD);
    if (!noCore && !(value >= least * (1 - 1e-9) && value <= most * (1 + 1e-9))) {
      throw new IllegalArgumentException(
          "line "
              + column.lines()[row]
              + " gives "
              + dimension().write(value)
              + " as the "
              + meaning
              + ", which must be from "
              + dimension().write(least)
              + " to "
              + dimension().write(most)
              + ". Check the number and the unit of '"
              + Words.excerpt(column.heading())
              + "'.");
    }
    return Optional.of(value);
  }
}
