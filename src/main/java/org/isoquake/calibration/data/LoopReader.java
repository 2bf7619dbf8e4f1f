package org.isoquake.calibration.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;
import org.isoquake.text.Cells;
import org.isoquake.text.Numbers;
import org.isoquake.text.Words;

/** Reads histories of displacement and force, and parts a file into its tests. */
final class LoopReader {
  private static final int FEWEST_SAMPLES = 8;
  private static final double LONGEST_TRAVEL = 10;
  private static final double SHORTEST_TRAVEL = 0.002;
  private static final double LEAST_FORCE = 5;

  private final TestSheet sheet;
  private final TestFiles.Hints hints;
  private final Remarks remarks;
  private final List<Field> fields;
  private final Field displacement;
  private final Field force;
  private final Optional<Field> time;
  private final List<Field> labels;
  private final boolean startsWithNumber;

  LoopReader(TestSheet sheet, List<Field> fields, TestFiles.Hints hints, Remarks remarks) {
    this.sheet = sheet;
    this.hints = hints;
    this.remarks = remarks;
    this.fields = fields;
    Channels channels = new Channels(fields, hints, remarks);
    displacement = channels.displacement();
    force = channels.force(displacement);
    time = channels.time();
    labels =
        fields.stream()
            .filter(field -> field.content() == Content.TEST || field.content() == Content.BEARING)
            .toList();
    startsWithNumber =
        fields.get(0).column().numeric() && labels.stream().noneMatch(label -> label.index() == 0);
  }

  List<TestData> read(String name) {
    Map<String, Field> read = new LinkedHashMap<>();
    time.ifPresent(field -> read.put("time", field));
    read.put(strain() ? "shear strain" : "displacement", displacement);
    read.put("shear force", force);
    if (read.values().stream().map(Field::index).distinct().count() < read.size()) {
      throw new IllegalArgumentException(
          "one column is taken for two quantities. Name each with --time-column,"
              + " --displacement-column and --force-column.");
    }
    int[] rows = samples(List.copyOf(read.values()));
    double[] u = values(displacement, strain() ? Content.STRAIN : Content.DISPLACEMENT, rows);
    if (strain()) {
      double thickness = Ratios.rubberThickness(displacement, hints, remarks);
      Arrays.setAll(u, i -> u[i] * thickness);
    }
    double[] f = values(force, Content.FORCE, rows);
    Optional<double[]> t = time.map(field -> values(field, Content.TIME, rows));
    labels.forEach(field -> read.put(field.content().meaning(), field));
    remarks.columns(read, fields);
    List<String> names = names(rows);
    List<Integer> starts = starts(rows, names, t);
    requirePlausible(u, f);
    List<TestData> tests = new ArrayList<>();
    for (int k = 0; k + 1 < starts.size(); k++) {
      int from = starts.get(k);
      int to = starts.get(k + 1);
      String lines = "lines " + line(rows[from]) + " to " + line(rows[to - 1]);
      if (to - from < FEWEST_SAMPLES) {
        throw new IllegalArgumentException(
            "the test in "
                + lines
                + " has only "
                + Words.count(to - from, "sample")
                + ". Give whole loops, with the rows of each test together and in the order of"
                + " time.");
      }
      String label = names.get(from);
      boolean unique =
          !label.isEmpty()
              && starts.stream().filter(i -> i < rows.length && names.get(i).equals(label)).count()
                  == 1;
      String title =
          starts.size() == 2
              ? name
              : name
                  + ", "
                  + (unique && !Cells.numeric(label) ? label : "test " + (unique ? label : k + 1));
      remarks.note(
          (starts.size() == 2 ? "The test" : "'" + title + "'")
              + " has "
              + Words.count(to - from, "sample")
              + ", in "
              + lines
              + ".");
      tests.add(
          test(
              title,
              t.map(all -> Arrays.copyOfRange(all, from, to)),
              Arrays.copyOfRange(u, from, to),
              Arrays.copyOfRange(f, from, to)));
    }
    if (t.isEmpty() && labels.isEmpty() && interrupted(rows)) {
      remarks.warn(
          "Headings or remarks interrupt the rows, which are read as one test. If they are"
              + " several tests, add a column 'Test'.");
    }
    return tests;
  }

  /** Whether words stand between the first sample and the last. */
  private boolean interrupted(int[] rows) {
    int first = line(rows[0]);
    int last = line(rows[rows.length - 1]);
    return sheet.repeats()
        || Stream.concat(
                sheet.remarks().stream(),
                sheet.rows().stream()
                    .filter(row -> isRemark(row.cell(0)) && !Field.blank(row.cell(0))))
            .anyMatch(row -> row.line() > first && row.line() < last);
  }

  /** A machine's remarks start with a word where its samples start with a number. */
  private boolean isRemark(String lead) {
    return startsWithNumber && !lead.isEmpty() && Character.isLetter(lead.charAt(0));
  }

  private boolean strain() {
    return displacement.content() == Content.STRAIN || displacement.heading().in(Dimension.NONE);
  }

  private int line(int row) {
    return sheet.rows().get(row).line();
  }

  /** The rows that have all the values. */
  private int[] samples(List<Field> needed) {

    List<String> skipped = new ArrayList<>();
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < sheet.rows().size(); i++) {
      int row = i;
      if (isRemark(fields.get(0).cell(row))
          || needed.stream().anyMatch(field -> field.blank(row))) {
        skipped.add(Integer.toString(line(row)));
      } else {
        sheet.requireAligned(sheet.rows().get(row));
        kept.add(row);
      }
    }
    int[] rows = kept.build().toArray();
    if (rows.length == 0) {
      throw new IllegalArgumentException(
          "no row has a number under each of " + Field.list(needed) + ". Give them side by side.");
    }
    if (!skipped.isEmpty()) {
      String sentence =
          "These lines lack a value or hold a remark, and are left out: "
              + Remarks.some(skipped)
              + ".";
      (20 * skipped.size() > rows.length ? remarks.warnings() : remarks.notes()).add(sentence);
    }
    return rows;
  }

  private static double[] values(Field field, Content content, int[] rows) {
    String unit = Channels.example(content);
    double size =
        field.size(
            content,
            "Write it in the heading, as in ("
                + unit
                + "), or give it as in "
                + Channels.flag(content)
                + " "
                + (field.index() + 1)
                + ":"
                + unit
                + ".");
    return DoubleStream.of(field.numbers(rows)).map(value -> value * size).toArray();
  }

  /** Each sample's test, as the file names it. A name holds until the next. */
  private List<String> names(int[] rows) {
    String[] last = new String[labels.size()];
    Arrays.fill(last, "");
    List<String> names = new ArrayList<>();
    for (int row : rows) {
      Arrays.setAll(last, c -> labels.get(c).blank(row) ? last[c] : labels.get(c).cell(row));
      names.add(String.join(" ", last).strip());
    }
    return names;
  }

  /**
   * The first sample of each test, and then the number of samples. Where the clock starts again
   * with each cycle or step, the times are made to run on.
   */
  private List<Integer> starts(int[] rows, List<String> names, Optional<double[]> times) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    double[] t = times.orElseGet(() -> new double[rows.length]);
    double[] written = t.clone();
    double step = usualStep(written);
    double shift = 0;
    boolean joined = false;
    for (int i = 1; i < rows.length; i++) {
      boolean back = written[i] < written[i - 1];
      boolean renamed = !names.get(i).equals(names.get(i - 1));
      if (back
          && !renamed
          && Math.abs(written[i]) > 1.5 * step
          && Math.abs(written[i] - written[0]) > 0.5 * step) {
        throw new IllegalArgumentException(
            "the time goes back in line "
                + line(rows[i])
                + ". Put the rows in the order of time, or start each test's times from zero.");
      }
      if (back && !renamed && countsOn(rows[i - 1], rows[i])) {
        shift = t[i - 1] + step - written[i];
        joined = true;
      } else if (back || renamed) {
        starts.add(i);
        shift = 0;
      }
      t[i] += shift;
    }
    if (joined) {
      remarks.warn(
          "The time starts again with a new cycle or step, and is read as running on without a"
              + " pause. If these are separate tests, add a column 'Test'.");
    }
    starts.add(rows.length);
    return starts;
  }

  private boolean countsOn(int before, int row) {
    return fields.stream()
        .filter(field -> field.content() == Content.CYCLE)
        .anyMatch(
            field ->
                Numbers.parse(field.cell(row)).orElse(Double.NaN)
                    > Numbers.parse(field.cell(before)).orElse(Double.NaN));
  }

  /** The median of the steps forward, or 0 if there are none. */
  private static double usualStep(double[] t) {
    double[] steps =
        IntStream.range(1, t.length)
            .mapToDouble(i -> t[i] - t[i - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? 0 : steps[steps.length / 2];
  }

  /** Drops rows that were written twice, and spreads those that share a rounded time. */
  private LoopTest test(String name, Optional<double[]> times, double[] u, double[] f) {
    if (times.isEmpty()) {
      return new LoopTest(name, times, u, f);
    }
    double[] all = times.get();
    double step = usualStep(all);
    if (step == 0) {
      throw new IllegalArgumentException(
          "its time does not advance. Correct that column, or name another with --time-column.");
    }
    int[] kept =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] != all[i - 1] || u[i] != u[i - 1] || f[i] != f[i - 1])
            .toArray();
    UnaryOperator<double[]> pick =
        values -> IntStream.of(kept).mapToDouble(i -> values[i]).toArray();
    double[] t = pick.apply(all);
    int moved = 0;
    int from = 0;
    while (from < t.length) {
      int to = from + 1;
      while (to < t.length && t[to] == t[from]) {
        to++;
      }
      double room = to < t.length ? Math.min(step, t[to] - t[from]) : step;
      for (int i = from + 1; i < to; i++) {
        t[i] += room * (i - from) / (to - from);
        moved++;
      }
      from = to;
    }
    if (kept.length < all.length) {
      remarks.note(
          "Rows that repeat the one before are left out ("
              + Words.count(all.length - kept.length, "row")
              + ").");
    }
    if (moved > 0) {
      remarks.note(
          "Samples that share a time are spread evenly over the next step ("
              + Words.count(moved, "sample")
              + ").");
    }
    return new LoopTest(name, Optional.of(t), pick.apply(u), pick.apply(f));
  }

  private void requirePlausible(double[] u, double[] f) {
    DoubleSummaryStatistics motion = DoubleStream.of(u).summaryStatistics();
    DoubleSummaryStatistics forces = DoubleStream.of(f).summaryStatistics();
    double travel = motion.getMax() - motion.getMin();
    double range = forces.getMax() - forces.getMin();
    if (travel == 0 || travel > LONGEST_TRAVEL) {
      throw new IllegalArgumentException(
          displacement.title()
              + " moves through "
              + Dimension.LENGTH.write(travel)
              + ", which no test of a bearing does. Check its unit, or name another column with"
              + " --displacement-column.");
    }
    if (range <= 0.5 * Math.abs(forces.getAverage())) {
      throw new IllegalArgumentException(
          force.title()
              + " stays near "
              + Dimension.FORCE.write(forces.getAverage())
              + ", as a vertical load does. Name the column of shear force with --force-column.");
    }
    if (range < LEAST_FORCE) {
      throw new IllegalArgumentException(
          force.title()
              + " varies by only "
              + Words.number(range)
              + " N, so it may be a ratio of force to weight. Give the force itself, and check its"
              + " unit.");
    }
    if (travel < SHORTEST_TRAVEL
        || (strain() && travel < 0.1 * hints.rubberThickness().orElse(0.0))) {
      remarks.warn(
          displacement.title()
              + " moves through only "
              + Words.number(1000 * travel)
              + " mm. Check its unit.");
    }
  }
}
