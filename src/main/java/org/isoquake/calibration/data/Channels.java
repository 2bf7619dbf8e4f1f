package org.isoquake.calibration.data;

import java.text.Normalizer;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Cells;
import org.isoquake.text.Words;

/** Chooses the columns of time, horizontal displacement and shear force among a machine's. */
final class Channels {
  /** Motion across the test's direction, over that along it, beyond which the test has two. */
  private static final double MOST_CROSS_MOTION = 0.1;

  private static final Pattern NOT_MEASURED =
      Heading.anyOf(
          "command|cmd|com|target|set"
              + " ?point|ref|reference|demand|drive|error|soll\\w*|comando|consigna|max|min|peak"
              + "|thickness|diameter|height|width|inertial?|velocity|rate|cumulative|travel|gauge|amplitude",
          "指令|命令|目标|目標|速度|最大|最小");
  private static final Pattern NORMALISED =
      Heading.anyOf(
          "stress|weight|normali[sz]ed|coefficient|ratio|[fv]"
              + " [wnp]|esfuerzo|tensione?|\\w*spannung",
          "应力|応力|[系係]数");
  private static final Pattern HORIZONTAL =
      Heading.anyOf(
          "shear|hor|horiz\\w*|lateral|cortante|corte|taglio|orizzontale|schub\\w*|quer\\w*|f ?h",
          "水平|剪|せん断");
  private static final Pattern BARE_LOAD = Pattern.compile("^(load|carga|carico|last|荷重|荷载|载荷)$");
  private static final Pattern PART_TIME =
      Heading.anyOf("step|cycle|segment|dt|delta|interval|increment|date", "");

  /** The names of horizontal axes, in pairs at right angles. */
  private static final List<Pattern> AXES =
      Stream.of(
              "[dufv]?x|x[向方].*|.*\\p{IsHan}x",
              "[dufv]?y|y[向方].*|.*\\p{IsHan}y",
              "long|longitudinal\\w*",
              "lat|lateral|trans|transvers\\w+",
              "ew|e w|east",
              "ns|n s|north")
          .map(words -> Heading.anyOf(words, ""))
          .toList();

  private final List<Field> fields;
  private final TestFiles.Hints hints;
  private final Remarks remarks;

  Channels(List<Field> fields, TestFiles.Hints hints, Remarks remarks) {
    this.fields = fields;
    this.hints = hints;
    this.remarks = remarks;
  }

  /** The column of displacement, or else of shear strain. */
  Field displacement() {
    List<Field> lengths = candidates(Content.DISPLACEMENT);
    List<Field> all = lengths.isEmpty() ? candidates(Content.STRAIN) : lengths;
    Field chosen =
        named(hints.displacementColumn(), Content.DISPLACEMENT)
            .orElseGet(() -> only(alongTheMotion(all), Content.DISPLACEMENT));
    for (Field other : all) {
      if (across(chosen, other)
          && travel(other, chosen) > MOST_CROSS_MOTION * travel(chosen, other)) {
        throw new IllegalArgumentException(
            "the bearing moves in two horizontal directions, "
                + Field.list(List.of(chosen, other))
                + ", and the force in one depends on the motion in the other. Give a test along one"
                + " line.");
      }
    }
    return chosen;
  }

  Field force(Field displacement) {
    Optional<Field> named = named(hints.forceColumn(), Content.FORCE);
    if (named.isPresent()) {
      if ((named.get().says(NORMALISED) && !named.get().heading().in(Dimension.FORCE))
          || named.get().heading().in(Dimension.STRESS)) {
        throw notAForce(named.get());
      }
      return named.get();
    }
    List<Field> all =
        candidates(Content.FORCE).stream()
            .filter(field -> !field.says(NORMALISED) && !across(displacement, field))
            .toList();
    if (all.isEmpty()) {
      for (Field field : fields) {
        if (field.content() == Content.FRICTION
            || (field.says(NORMALISED)
                && !field.heading().words().equals("weight")
                && field.content() != Content.STRAIN)
            || (field.heading().in(Dimension.STRESS) && field.says(HORIZONTAL))) {
          throw notAForce(field);
        }
      }
    }
    // Beside a shear force, a plain "Load" is the vertical one.
    return only(
        all.stream()
                .anyMatch(
                    field ->
                        field.says(HORIZONTAL)
                            || (axis(field) >= 0 && axis(field) == axis(displacement)))
            ? all.stream().filter(field -> !field.says(BARE_LOAD)).toList()
            : all,
        Content.FORCE);
  }

  Optional<Field> time() {
    Optional<Field> named = named(hints.timeColumn(), Content.TIME);
    if (named.isPresent()) {
      return named;
    }
    List<Field> all = fields.stream().filter(field -> field.content() == Content.TIME).toList();
    List<Field> usable =
        all.stream().filter(field -> field.column().numeric() && !field.says(PART_TIME)).toList();
    if (usable.isEmpty() && !all.isEmpty()) {
      remarks.warn(
          "The test is read without times, because "
              + Field.list(all)
              + " is not a count of seconds from its start. Add such a column, or name one with"
              + " --time-column.");
    }
    return usable.isEmpty() ? Optional.empty() : Optional.of(only(usable, Content.TIME));
  }

  /** The flag that names the column of this content. */
  static String flag(Content content) {
    return "--"
        + Words.hyphenated(content == Content.STRAIN ? Content.DISPLACEMENT : content)
        + "-column";
  }

  /** The column that a flag names by its heading or number, perhaps with a unit after a colon. */
  Optional<Field> named(Optional<String> hint, Content content) {
    return hint.map(
        text -> {
          int colon = text.lastIndexOf(':');
          Optional<Unit> unit =
              colon < 0 ? Optional.empty() : Heading.unitOf(text.substring(colon + 1));
          Field field = find((unit.isPresent() ? text.substring(0, colon) : text).strip(), content);
          if (field.says(Content.VERTICAL)) {
            remarks.warn(
                field.title()
                    + " is read as the "
                    + content.meaning()
                    + ", as "
                    + flag(content)
                    + " asks, although its heading suggests the vertical direction.");
          }
          if (unit.isEmpty()) {
            return field;
          }
          boolean differs =
              field.heading().unit().isPresent() && !field.heading().unit().equals(unit);
          String sentence =
              "The unit of "
                  + field.title()
                  + " is "
                  + text.substring(colon + 1).strip()
                  + ", as "
                  + flag(content)
                  + " gives it";
          if (differs) {
            remarks.warn(sentence + ", and not the unit in the file.");
          } else {
            remarks.note(sentence + ".");
          }
          Heading heading = new Heading(field.heading().text(), field.heading().words(), unit);
          return new Field(field.index(), heading, content, field.column());
        });
  }

  private Field find(String name, Content content) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
    List<Field> found =
        Stream.<Predicate<Field>>of(
                field -> plain.equals(Integer.toString(field.index() + 1)),
                field -> field.heading().text().equalsIgnoreCase(plain),
                field -> !plain.isEmpty() && field.heading().words().equals(Heading.wordsOf(plain)))
            .map(test -> fields.stream().filter(test).toList())
            .filter(matches -> !matches.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          flag(content)
              + " gives '"
              + Words.excerpt(name)
              + "', which names "
              + (found.isEmpty() ? "none" : "several")
              + " of the columns "
              + Field.list(fields)
              + ". Give a heading or a number from 1 to "
              + fields.size()
              + ", and after a colon any unit, such as "
              + example(content)
              + ".");
    }
    return found.get(0);
  }

  /** A usual unit for the column. */
  static String example(Content content) {
    return content == Content.DISPLACEMENT
        ? "mm"
        : content == Content.STRAIN ? "%" : content.dimension().usualUnit();
  }

  private List<Field> candidates(Content content) {
    return fields.stream()
        .filter(
            field ->
                field.content() == content
                    && !field.says(Content.VERTICAL)
                    && !field.says(NOT_MEASURED))
        .filter(field -> field.column().cells().stream().anyMatch(Cells::numeric))
        .toList();
  }

  private Field only(List<Field> found, Content content) {
    if (found.size() > 1) {
      throw new IllegalArgumentException(
          "each of "
              + Field.list(found)
              + " could be the "
              + content.meaning()
              + ". Choose one with "
              + flag(content)
              + ".");
    }
    if (found.isEmpty()) {
      List<Field> others = fields.stream().filter(field -> field.content() == content).toList();
      for (Field field : others) {
        if (field.column().cells().stream().noneMatch(Cells::numeric)) {
          throw new IllegalArgumentException(
              field.title()
                  + " has no numbers. Fill it with numbers alone, or name another column with "
                  + flag(content)
                  + ".");
        }
      }
      throw new IllegalArgumentException(
          "it has no column of measured horizontal "
              + Words.hyphenated(content)
              + (others.isEmpty()
                  ? " among " + Field.list(fields)
                  : ", and " + Field.list(others) + " cannot be taken for one")
              + ". Give a heading such as '"
              + Words.capitalised(content.meaning())
              + " ("
              + example(content)
              + ")', or name the column and its unit as in "
              + flag(content)
              + " 2:"
              + example(content)
              + ".");
    }
    return found.get(0);
  }

  private static IllegalArgumentException notAForce(Field field) {
    return new IllegalArgumentException(
        field.title()
            + " is a stress or a ratio, and the table does not give the area or the weight that"
            + " makes it a force. Multiply it out, and give a column such as 'Shear force (kN)'.");
  }

  private static List<Field> alongTheMotion(List<Field> all) {
    return all.stream()
        .filter(
            field ->
                all.stream()
                    .noneMatch(
                        other ->
                            across(field, other)
                                && (travel(other, field) > travel(field, other)
                                    || (travel(other, field) == travel(field, other)
                                        && other.index() < field.index()))))
        .toList();
  }

  /** The range of a column, in SI if it can be compared so with the other's. */
  private static double travel(Field field, Field other) {
    DoubleSummaryStatistics range = field.range();
    return (range.getMax() - range.getMin())
        * field
            .heading()
            .unit()
            .filter(unit -> other.heading().unit().isPresent())
            .map(Unit::size)
            .orElse(1.0);
  }

  private static int axis(Field field) {
    return IntStream.range(0, AXES.size())
        .filter(i -> field.says(AXES.get(i)))
        .findFirst()
        .orElse(-1);
  }

  private static boolean across(Field one, Field other) {
    return axis(one) >= 0 && axis(other) == (axis(one) ^ 1);
  }
}
