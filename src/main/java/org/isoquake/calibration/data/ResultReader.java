package org.isoquake.calibration.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.text.Cells;
import org.isoquake.text.Words;

/**
 * Reads tables of cycles' properties: a summary of one bearing, or the production tests of many.
 */
final class ResultReader {
  /** Amplitudes within this ratio are one amplitude, as a machine achieves it. */
  private static final double SAME_AMPLITUDE = 1.1;

  private final ResultColumns columns;
  private final TestFiles.Hints hints;
  private final Remarks remarks;
  private final int rows;

  ResultReader(TestSheet sheet, List<Field> all, TestFiles.Hints hints, Remarks remarks) {
    this.hints = hints;
    this.remarks = remarks;
    columns = new ResultColumns(sheet, all, hints, remarks);
    rows = columns.rows();
  }

  TestData read(String name) {
    if (columns.fields().stream().noneMatch(ResultColumns::isProperty)) {
      throw new IllegalArgumentException(
          "none of its tests has a result. Give a column such as 'Keff (kN/mm)'.");
    }
    for (Field model : columns.having(Content.MODEL)) {
      List<String> types =
          model.column().cells().stream().filter(cell -> !cell.isEmpty()).distinct().toList();
      if (types.size() > 1) {
        throw new IllegalArgumentException(
            model.title()
                + " lists several types of bearing, "
                + Remarks.some(types)
                + ". Give each type in a file of its own.");
      }
    }
    Optional<Field> amplitude = columns.amplitudeColumn();
    boolean varied =
        amplitude
            .map(Field::range)
            .filter(range -> range.getMax() > SAME_AMPLITUDE * range.getMin())
            .isPresent();
    Optional<Field> serial = mostVaried(columns.having(Content.BEARING));
    Optional<Field> label =
        mostVaried(columns.having(Content.LABEL))
            .or(() -> mostVaried(columns.having(Content.TEST)))
            .or(this::unnamedLabels);
    boolean cycles = !columns.having(Content.CYCLE).isEmpty();
    // Labels that come again at other amplitudes are bearings, and those that never do are steps.
    boolean many =
        serial
            .map(field -> ResultColumns.distinct(field) > 1)
            .orElseGet(
                () ->
                    varied
                        ? label
                            .filter(
                                field ->
                                    field.content() != Content.TEST
                                        && ResultColumns.distinct(field) > 1
                                        && spansAmplitudes(field, amplitude.orElseThrow()))
                            .isPresent()
                        : cycles
                            ? label.filter(field -> ResultColumns.distinct(field) > 1).isPresent()
                                && cyclesRepeat()
                            : rows > 1);
    if (!many && !varied && cycles && serial.isEmpty() && cyclesRepeat()) {
      throw new IllegalArgumentException(
          "its cycles start again, but nothing says which bearing they belong to. Add a column"
              + " 'Serial number'.");
    }
    Optional<Field> names =
        label.filter(
            field ->
                field.content() == Content.LABEL
                    && !field.column().numeric()
                    && ResultColumns.distinct(field) > 1);
    if (!many
        && varied
        && !cycles
        && serial.isEmpty()
        && names.isPresent()
        && 2 * ResultColumns.distinct(amplitude.orElseThrow()) <= rows) {
      throw new IllegalArgumentException(
          names.get().title()
              + " could name bearings, or the tests of one bearing. Call it 'Serial number' or"
              + " 'Test'.");
    }
    TestData table =
        many ? production(name, serial.or(() -> label), amplitude) : summary(name, amplitude);
    columns.report();
    return table;
  }

  private CycleSummary summary(String name, Optional<Field> column) {
    double[] amplitude =
        columns.amplitudes(
            column.orElseThrow(
                () -> lacks("amplitude", "'Displacement (mm)' or 'Shear strain (%)'")));
    double[] stiffness =
        columns
            .property(Content.EFFECTIVE_STIFFNESS)
            .orElseThrow(() -> lacks("effective stiffness", "'Keff (kN/mm)'"));
    Optional<double[]> given = columns.property(Content.EFFECTIVE_DAMPING);
    double[] loss =
        given
            .or(() -> columns.property(Content.ENERGY))
            .orElseThrow(() -> lacks("effective damping", "'Damping (%)' or 'EDC (kJ)'"));
    Optional<double[]> period = columns.periods();
    List<CycleSummary.Row> cycles = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      if (Double.isNaN(amplitude[i] + stiffness[i] + loss[i])) {
        remarks.warn(
            Words.capitalised(columns.place(i))
                + " lacks the amplitude, the stiffness or the damping, and is left out.");
        continue;
      }
      double damping =
          given.isPresent()
              ? loss[i]
              : loss[i] / (2 * Math.PI * stiffness[i] * amplitude[i] * amplitude[i]);
      if (given.isEmpty() && (damping > 2 / Math.PI * 1.02 || damping < 1e-3)) {
        throw new IllegalArgumentException(
            "the energy in "
                + columns.place(i)
                + " means a damping of "
                + Words.percent(damping)
                + ", which no bearing has. Check the units of the energy, the stiffness and the"
                + " amplitude.");
      }
      cycles.add(new CycleSummary.Row(amplitude[i], stiffness[i], damping, at(period, i)));
    }
    if (cycles.isEmpty()) {
      throw new IllegalArgumentException(
          "no row has an amplitude, a stiffness and a damping. Give all three for each cycle.");
    }
    remarks.note(
        "The table is a summary of "
            + Words.count(cycles.size(), "cycle")
            + " of one bearing"
            + (given.isPresent() ? "." : ", whose damping is the energy over 2π Keff D²."));
    return new CycleSummary(name, List.copyOf(cycles));
  }

  private ProductionTable production(String name, Optional<Field> serial, Optional<Field> column) {
    serial.ifPresent(field -> columns.use("bearing", field));
    Optional<Field> lot = mostVaried(columns.having(Content.LOT));
    lot.ifPresent(field -> columns.use("lot", field));
    // One strain for all the bearings does not enter their statistics.
    boolean needless =
        hints.rubberThickness().isEmpty()
            && column
                .filter(field -> field.content() == Content.STRAIN)
                .map(Field::range)
                .filter(range -> range.getMax() <= SAME_AMPLITUDE * range.getMin())
                .isPresent();
    if (needless) {
      remarks.note("The amplitude is not known, because a shear strain needs --rubber-thickness.");
    }
    Optional<double[]> amplitude = column.filter(field -> !needless).map(columns::amplitudes);
    Map<ProductionTable.Property, double[]> properties =
        new EnumMap<>(ProductionTable.Property.class);
    for (Content content : Content.values()) {
      content
          .property()
          .ifPresent(
              key -> columns.property(content).ifPresent(values -> properties.put(key, values)));
    }
    List<ProductionTable.Row> tests = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      int row = i;
      Map<ProductionTable.Property, Double> values = new EnumMap<>(ProductionTable.Property.class);
      properties.forEach(
          (key, all) -> at(Optional.of(all), row).ifPresent(value -> values.put(key, value)));
      if (values.isEmpty()) {
        remarks.warn(Words.capitalised(columns.place(row)) + " has no result, and is left out.");
        continue;
      }
      // Only a further cycle or amplitude of a bearing may leave its name out.
      boolean continues =
          columns.having(Content.CYCLE).stream().anyMatch(field -> !field.blank(row))
              || (row > 0
                  && column
                      .filter(
                          field ->
                              !field.blank(row) && !field.cell(row).equals(field.cell(row - 1)))
                      .isPresent()
                  && amplitude
                      .filter(
                          all ->
                              Math.abs(Math.log(all[row] / all[row - 1]))
                                  > Math.log(SAME_AMPLITUDE))
                      .isPresent());
      String bearing =
          serial
              .map(field -> continues ? above(field, row) : field.cell(row))
              .orElseGet(() -> columns.place(row));
      if (bearing.isEmpty()) {
        throw new IllegalArgumentException(
            columns.place(row) + " names no bearing. Give its serial number, or remove it.");
      }
      tests.add(
          new ProductionTable.Row(
              bearing,
              lot.map(field -> above(field, row)).filter(text -> !text.isEmpty()),
              at(amplitude, row),
              Collections.unmodifiableMap(values)));
    }
    if (lot.filter(field -> field.column().cells().contains("")).isPresent()) {
      remarks.note("A bearing with no lot is taken to be of the lot above it.");
    }
    remarks.note(
        "The table has "
            + Words.count(tests.size(), "production test")
            + " of "
            + Words.count(
                tests.stream().map(ProductionTable.Row::bearing).distinct().count(), "bearing")
            + ".");
    return new ProductionTable(name, qualified(tests));
  }

  /** Where each lot numbers its bearings afresh, a bearing's name includes its lot. */
  private static List<ProductionTable.Row> qualified(List<ProductionTable.Row> tests) {
    boolean shared =
        tests.stream().map(test -> List.of(test.bearing(), test.lot())).distinct().count()
            > tests.stream().map(ProductionTable.Row::bearing).distinct().count();
    return tests.stream()
        .map(
            test ->
                shared
                    ? new ProductionTable.Row(
                        test.lot().map(lot -> lot + "/").orElse("") + test.bearing(),
                        test.lot(),
                        test.amplitude(),
                        test.values())
                    : test)
        .toList();
  }

  private static OptionalDouble at(Optional<double[]> values, int row) {
    return values.stream()
        .mapToDouble(all -> all[row])
        .filter(value -> !Double.isNaN(value))
        .findFirst();
  }

  /** A cell, or the last one above it that is not empty, as a merged cell is saved. */
  private static String above(Field field, int row) {
    return IntStream.iterate(row, i -> i >= 0, i -> i - 1)
        .mapToObj(field::cell)
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .orElse("");
  }

  private boolean spansAmplitudes(Field label, Field amplitude) {
    return IntStream.range(0, rows)
        .filter(i -> Cells.numeric(amplitude.cell(i)))
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> above(label, i),
                Collectors.summarizingDouble(i -> amplitude.numbers(new int[] {i})[0])))
        .values()
        .stream()
        .anyMatch(range -> range.getMax() > SAME_AMPLITUDE * range.getMin());
  }

  private boolean cyclesRepeat() {
    return columns.having(Content.CYCLE).stream()
        .allMatch(field -> ResultColumns.distinct(field) < rows);
  }

  /** A first column of text under an unknown heading. */
  private Optional<Field> unnamedLabels() {
    return columns.fields().stream()
        .filter(field -> ResultColumns.distinct(field) > 0)
        .findFirst()
        .filter(
            field ->
                field.content() == Content.OTHER
                    && !field.column().numeric()
                    && ResultColumns.distinct(field) > 1
                    && !field
                        .heading()
                        .words()
                        .matches(".*(date|fecha|dat(a|um)|result|operator|日).*"));
  }

  private static Optional<Field> mostVaried(List<Field> found) {
    return found.stream()
        .filter(field -> ResultColumns.distinct(field) > 0)
        .max(Comparator.comparingLong(ResultColumns::distinct));
  }

  private static IllegalArgumentException lacks(String meaning, String example) {
    return new IllegalArgumentException(
        "it is a summary of one bearing's cycles, but has no column for their "
            + meaning
            + ". Add one such as "
            + example
            + ".");
  }
}
