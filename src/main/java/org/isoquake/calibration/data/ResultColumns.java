package org.isoquake.calibration.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;
import org.isoquake.text.Cells;
import org.isoquake.text.Sheet;
import org.isoquake.text.Words;

/** The columns of a table of cycles' properties, in SI and without its rows of statistics. */
final class ResultColumns {
  static final Pattern NOT_A_RESULT =
      Heading.anyOf(
          "dev|devn|deviation|diff|difference|error|variation|change|tolerance|tol|limit|lower|upper|min|minimum|std|sd|cov|vs|range|total|static|breakaway|cumulative|stored|desviacion|scarto|\\w*abweichung|p"
              + " p|peak to peak|neg|negative|thickness|diameter|height",
          "[両全]振幅|偏差|误差|誤差|变化|変化|[上下]限");
  private static final Pattern DESIGN =
      Heading.anyOf(
          "design|des|nominal|nom|target|spec|specified|required|theoretical|predicted|expected|diseno|progetto|soll\\w*",
          "设计|設計|理论|基準");
  private static final Pattern DERIVED =
      Pattern.compile("^(δ|delta) (?!w$)|(?<![^ ])(max|maximum)(?![^ ])");
  private static final Pattern AMPLITUDE =
      Heading.anyOf(
          "disp\\w*|ampl\\w*|deformation|desplazamiento|spostamento|ampiezza|\\w*weg|\\w*verschiebung|^([duδ]|delta)"
              + " ?(max|m|d|bd)?$",
          "位移|変位|振幅|变形|変形");
  private static final Pattern OF_THE_BUILDING =
      Heading.anyOf("t? ?eff|effective|equivalent|isolat\\w+|natural", "等效|等価|固有");
  private static final Pattern BARE_PERIOD = Pattern.compile("^t$");

  private final TestSheet sheet;
  private final TestFiles.Hints hints;
  private final Remarks remarks;
  private final List<Field> fields;
  private final int rows;
  private final Map<String, Field> read = new LinkedHashMap<>();

  ResultColumns(TestSheet sheet, List<Field> all, TestFiles.Hints hints, Remarks remarks) {
    this.sheet = sheet;
    this.hints = hints;
    this.remarks = remarks;
    int labels =
        all.stream().filter(ResultColumns::isProperty).mapToInt(Field::index).min().orElse(0);
    int[] labelled =
        all.stream()
            .filter(
                field ->
                    field.index() <= labels
                        || field.content() == Content.BEARING
                        || field.content() == Content.CYCLE)
            .mapToInt(Field::index)
            .toArray();
    Set<Integer> dropped = new HashSet<>();
    List<String> statistics = new ArrayList<>();
    for (Sheet.Row row : sheet.rows()) {
      Optional<String> label =
          IntStream.of(labelled).mapToObj(row::cell).filter(StatisticRows::names).findFirst();
      if (label.isPresent()) {
        dropped.add(row.line());
        statistics.add("'" + Words.excerpt(label.get()) + "' (" + sheet.place(row.line()) + ")");
      } else {
        sheet.requireAligned(row);
      }
    }
    fields = sheet.fields(row -> !dropped.contains(row.line()));
    rows = sheet.rows().size() - dropped.size();
    if (rows == 0) {
      throw new IllegalArgumentException(
          "it has only statistics or design values. Give the results of the tests themselves.");
    }
    if (!statistics.isEmpty()) {
      remarks.note(
          "These are statistics or design values, and are left out: "
              + Remarks.some(statistics)
              + ".");
    }
    for (Sheet.Row row : sheet.remarks()) {
      for (Field field : all) {
        String cell = row.cell(field.index());
        if (isProperty(field)
            && cell.matches("\\W?\\d.*")
            && row.cells().size() > 1
            && !row.cell(0).startsWith("#")
            && row.cells().stream().noneMatch(StatisticRows::names)) {
          throw notANumber(sheet.place(row.line()), cell, field);
        }
      }
    }
    int last = sheet.rows().get(sheet.rows().size() - 1).line();
    List<String> among =
        sheet.remarks().stream()
            .filter(row -> row.line() < last && !String.join("", row.cells()).matches("[-=_+: ]*"))
            .map(
                row ->
                    "'"
                        + Words.excerpt(String.join(" ", row.cells()))
                        + "' ("
                        + sheet.place(row.line())
                        + ")")
            .toList();
    if (!among.isEmpty()) {
      remarks.warn(
          "These have no numbers and are left out, so the rest is read as one table: "
              + Remarks.some(among)
              + ".");
    }
  }

  List<Field> fields() {
    return fields;
  }

  int rows() {
    return rows;
  }

  /** Records what a column was taken for. */
  void use(String meaning, Field field) {
    read.put(meaning, field);
  }

  /** Says which columns were used. */
  void report() {
    for (Field field : having(Content.OTHER)) {
      if (field.heading().in(Dimension.STIFFNESS)
          && Stream.of(NOT_A_RESULT, DESIGN, DERIVED, Content.VERTICAL).noneMatch(field::says)) {
        remarks.warn(
            field.title()
                + " is not used, because its heading does not say which stiffness it is. To use it,"
                + " call it Keff, Kd or K1.");
      }
    }
    remarks.columns(read, fields);
  }

  /** Whether a column holds a measured property of horizontal cycles. */
  static boolean isProperty(Field field) {
    return field.content().property().isPresent()
        && Stream.of(NOT_A_RESULT, DESIGN, DERIVED, Content.VERTICAL).noneMatch(field::says)
        && !(field.heading().unit().isEmpty() && field.heading().text().matches(".*/ ?[KQW].*"))
        && (field.content().dimension().equals(Dimension.NONE)
            || !field.heading().words().contains("ratio"))
        && field.column().cells().stream()
            .anyMatch(cell -> cell.chars().anyMatch(Character::isDigit));
  }

  Optional<Field> amplitudeColumn() {
    Optional<Field> named =
        new Channels(fields, hints, remarks)
            .named(hints.displacementColumn(), Content.DISPLACEMENT);
    if (named.isPresent()) {
      return named.map(
          field ->
              field.heading().in(Dimension.NONE)
                  ? new Field(field.index(), field.heading(), Content.STRAIN, field.column())
                  : field);
    }
    List<Field> all =
        Stream.concat(
                having(Content.DISPLACEMENT).stream().filter(field -> field.says(AMPLITUDE)),
                having(Content.STRAIN).stream())
            .filter(
                field ->
                    !field.says(NOT_A_RESULT)
                        && !field.says(Content.VERTICAL)
                        && field.range().getMax() > 0)
            .toList();
    // A capital D that never changes beside a column of strain is the diameter.
    Predicate<Field> length =
        field ->
            field.content() == Content.DISPLACEMENT
                && !(field.heading().words().equals("d") && all.size() > 1 && distinct(field) == 1);
    Predicate<Field> strain = field -> field.content() == Content.STRAIN;
    Predicate<Field> tested = field -> !field.says(DESIGN);
    return Stream.of(length.and(tested), strain.and(tested), length, strain)
        .flatMap(
            test ->
                only(
                    all.stream().filter(test).toList(),
                    "amplitude",
                    "Choose one with --displacement-column.")
                    .stream())
        .findFirst();
  }

  double[] amplitudes(Field field) {
    boolean strain = field.content() == Content.STRAIN;
    read.put(strain ? "shear strain" : "amplitude", field);
    double size =
        strain
            ? Ratios.size(field, remarks) * Ratios.rubberThickness(field, hints, remarks)
            : size(field, Content.DISPLACEMENT);
    double[] values = values(field, size, 1e-4, 3);
    // The cycles at one amplitude may share a merged cell.
    for (int i = 1; i < rows && !having(Content.CYCLE).isEmpty(); i++) {
      values[i] = field.cell(i).isEmpty() ? values[i - 1] : values[i];
    }
    return values;
  }

  Optional<double[]> property(Content content) {
    return only(
            having(content).stream().filter(ResultColumns::isProperty).toList(),
            content.meaning(),
            "Keep one of them, and give each cycle a row of its own.")
        .map(
            field -> {
              read.put(content.meaning(), field);
              return switch (content) {
                case EFFECTIVE_DAMPING -> values(field, Ratios.size(field, remarks), 0.004, 1);
                case FRICTION -> values(field, Ratios.size(field, remarks), 0.002, 1);
                case ENERGY -> values(field, size(field, content), 0.1, 1e9);
                case CHARACTERISTIC_STRENGTH -> values(field, size(field, content), 10, 1e8);
                default ->
                    values(
                        field,
                        size(field, content),
                        5e3,
                        content == Content.INITIAL_STIFFNESS ? 1e10 : 5e8);
              };
            });
  }

  Optional<double[]> periods() {
    List<Field> all =
        fields.stream()
            .filter(
                field ->
                    field.content() == Content.PERIOD
                        || field.content() == Content.FREQUENCY
                        || (field.says(BARE_PERIOD) && field.heading().in(Dimension.TIME)))
            .filter(
                field ->
                    !field.says(OF_THE_BUILDING)
                        && !field.says(DESIGN)
                        && !field.heading().words().contains("sampl"))
            .toList();
    return all.stream()
        .findFirst()
        .map(
            field -> {
              boolean frequency = field.content() == Content.FREQUENCY;
              read.put(frequency ? "frequency of the cycles" : "period of the cycles", field);
              double[] values =
                  values(
                      field,
                      size(field, frequency ? Content.FREQUENCY : Content.PERIOD),
                      1e-5,
                      1e5);
              return DoubleStream.of(values)
                  .map(value -> frequency ? 2 * Math.PI / value : value)
                  .toArray();
            });
  }

  List<Field> having(Content content) {
    return fields.stream().filter(field -> field.content() == content).toList();
  }

  static long distinct(Field field) {
    return field.column().cells().stream().filter(cell -> !cell.isEmpty()).distinct().count();
  }

  String place(int row) {
    return sheet.place(fields.get(0).column().lines()[row]);
  }

  private static double size(Field field, Content content) {
    return field.size(
        content,
        "Write it in the heading, as in ("
            + (content == Content.FREQUENCY ? "Hz" : Channels.example(content))
            + ").");
  }

  /** A column in SI, with NaN for its empty cells. */
  private double[] values(Field field, double size, double least, double most) {
    double[] values = new double[rows];
    for (int i = 0; i < rows; i++) {
      boolean number = Cells.numeric(field.cell(i));
      values[i] = number ? size * field.numbers(new int[] {i})[0] : Double.NaN;
      if (!field.blank(i) && !number) {
        throw notANumber(place(i), field.cell(i), field);
      }
      if (number && !(values[i] >= least && values[i] <= most)) {
        throw new IllegalArgumentException(
            place(i)
                + " has '"
                + Words.excerpt(field.cell(i))
                + "' under "
                + field.title()
                + ", which is not plausible for a bearing. Check the number and its unit.");
      }
    }
    return values;
  }

  private static Optional<Field> only(List<Field> found, String meaning, String remedy) {
    if (found.size() > 1) {
      throw new IllegalArgumentException(
          "each of " + Field.list(found) + " could be the " + meaning + ". " + remedy);
    }
    return found.stream().findFirst();
  }

  private static IllegalArgumentException notANumber(String place, String cell, Field field) {
    return new IllegalArgumentException(
        place
            + " has '"
            + Words.excerpt(cell)
            + "' under "
            + field.title()
            + ". Write a number alone, with its unit in the heading.");
  }
}
