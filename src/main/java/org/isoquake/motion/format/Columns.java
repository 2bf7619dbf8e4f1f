package org.isoquake.motion.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.text.Words;

/**
 * Works out which columns of a plain table are the time and the accelerations, by their headings
 * and their numbers.
 */
record Columns(List<String> names, List<double[]> values, Heading titles) {
  private static final Pattern TIME =
      Lines.pattern(
          "^\\W*(t|sec(ond)?s?)(?![a-z])|(?<![a-z])(time|zeit|temps|tiempo|tempo|zaman|elapsed)(?!"
              + " ?(hist|series))|时间|時間|時刻|시간|[Вв]ремя|[(\\[](m?s|sec|с|秒)[)\\]]$");
  private static final Pattern STEP = Lines.pattern("^\\W*(dt|delta ?t|time[ _]?step|interval)");
  private static final Pattern OF_OTHER_UNIT =
      Lines.pattern("^(?!.*(acc|加速度)).+[(\\[][^()\\[\\]]+[)\\]]$");
  private static final String NOT_HORIZONTAL = "\\b(vert|vel|disp|u-?d\\b)|竖向|上下|位移";
  private static final Pattern DEEP = Lines.pattern("(down|bore)[ -]?hole|地中");
  private static final Pattern INDEX =
      Lines.pattern("^\\W*(no|nr|n|i|idx|index|id|row|step|sample|point|unnamed.*|序号)\\W*$");
  private static final Pattern ACCELERATION =
      Lines.pattern(
          "acc|(?<![a-z])(a|ag|a[xyz]|[ewnsudxyzltv]|[nsewu]-?[nsewd]|h[12]|up|vert\\w*|[bhe][hnl][enz12])(?![a-z])|加速度|가속도|[Уу]скорен");

  /** Whether a heading is one that a record's table would have. */
  static boolean known(String name) {
    return Stream.of(TIME, ACCELERATION).anyMatch(pattern -> pattern.matcher(name).find())
        || new Heading(name).unit().said();
  }

  static boolean ofTime(String name) {
    return TIME.matcher(name).find();
  }

  List<Series> series() {
    List<Integer> all = IntStream.range(0, values.size()).boxed().toList();
    // A column that counts 1, 2, 3 is no clock, unless it is in milliseconds.
    List<Integer> clocks =
        all.stream()
            .filter(
                c ->
                    !ofSteps(c)
                        && !hasUnit(c)
                        && (has(TIME, c)
                            || (all.size() > 1
                                && !has(ACCELERATION, c)
                                && mostlyRising(values.get(c))
                                && c < all.size() - 1
                                && (c == 0 || counts(0)))))
            .toList();
    Optional<Integer> clock =
        clocks.stream()
            .filter(c -> unitOfTime(c) < 1 || !counts(c))
            .min(Comparator.comparing(c -> !has(TIME, c)));
    List<Integer> named = clocks.stream().filter(c -> has(TIME, c) && !counts(c)).toList();
    if (2 * named.size() == all.size() && runAlongRows(named)) {
      return new Columns(names.subList(0, 2), List.of(byRows(0), byRows(1)), titles).series();
    }
    Optional<Double> step =
        all.stream().filter(this::ofSteps).findFirst().map(c -> unitOfTime(c) * values.get(c)[0]);
    List<Integer> rest =
        all.stream()
            .filter(c -> !clocks.contains(c) && !ofSteps(c) && !(has(INDEX, c) && counts(c)))
            .toList();
    boolean labelled =
        rest.stream()
            .anyMatch(
                c -> known(names.get(c)) && new Heading(names.get(c)).otherQuantity().isEmpty());
    boolean withUnits = rest.stream().anyMatch(this::hasUnit);
    List<Series> channels = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    Optional<String> other = Optional.empty();
    for (int c : rest) {
      String name = names.get(c);
      Heading heading = name.isEmpty() ? titles : new Heading(name);
      if (heading.otherQuantity().isPresent()) {
        other = other.or(heading::otherQuantity);
      } else if (name.matches("(?i)[vd]") && String.join(" ", names).matches("(?i)(.* )?a v d")) {
        remarks.add(
            "the column '" + name + "' is assumed not to be an acceleration, and is ignored.");
      } else if ((labelled && !known(name))
          || (withUnits && !hasUnit(c) && has(OF_OTHER_UNIT, c))) {
        remarks.add(
            "the heading of the column '"
                + Words.excerpt(name)
                + "' does not describe an acceleration, so the column is ignored.");
      } else if (!hasUnit(c) && !channels.isEmpty() && integrates(c)) {
        remarks.add(
            "column " + (c + 1) + " is the integral of the previous column, and is ignored.");
      } else {
        String label = !name.isEmpty() ? name : rest.size() == 1 ? "1" : "column " + (c + 1);
        Series series =
            new Series(label, values.get(c))
                .unit(heading.unit().or(titles.unit()))
                .step(Stated.of(step).or(titles.timeStep()))
                .promised(titles.count());
        // Where records stand side by side, each follows its own times.
        Optional<Integer> timeColumn =
            named.stream()
                .filter(time -> time < c && named.size() > 1)
                .max(Integer::compare)
                .or(() -> clock);
        series.inBorehole(has(DEEP, c));
        timeColumn.ifPresent(time -> series.inferred(clockInWords(time)));
        if (name.isEmpty() && rest.size() > 1) {
          series.inferred("the columns without headings as horizontal accelerations");
        }
        channels.add(
            timeColumn
                .map(time -> series.times(MathArrays.scale(unitOfTime(time), values.get(time))))
                .orElse(series));
      }
    }
    if (channels.isEmpty()) {
      throw other
          .map(RecordException::holds)
          .orElse(
              RecordException.otherKind(
                  "the file contains times, but no column of accelerations."));
    }
    if (channels.size() > 1
        && names.get(rest.get(0)).isEmpty()
        && titles.lines().has(NOT_HORIZONTAL)) {
      remarks.add(
          "the header mentions vertical motion, velocity or displacement, but does not say in which"
              + " column. Every column is read as a horizontal acceleration. Put a heading over"
              + " each column.");
    }
    remarks.forEach(channels.get(0)::remark);
    return channels;
  }

  private String clockInWords(int column) {
    double unit = unitOfTime(column);
    return "the time in "
        + (unit == 1 ? "" : "units of " + Words.number(unit) + " ")
        + "s from "
        + (names.get(column).isEmpty()
            ? "column " + (column + 1)
            : "'" + Words.excerpt(names.get(column)) + "'");
  }

  static boolean mostlyRising(double[] values) {
    return values.length > 1
        && values[0] > -1e3
        && IntStream.range(1, values.length).filter(i -> values[i] > values[i - 1]).count()
            > 0.9 * (values.length - 1);
  }

  /** Whether pairs of a time and a value are one record's, several to a line. */
  private boolean runAlongRows(List<Integer> clocks) {
    double[] times = byRows(0);
    return clocks.size() > 1
        && clocks.get(0) == 0
        && IntStream.range(1, times.length).allMatch(i -> times[i] > times[i - 1]);
  }

  private double[] byRows(int first) {
    int pairs = values.size() / 2;
    return IntStream.range(0, pairs * values.get(0).length)
        .mapToDouble(i -> values.get(first + 2 * (i % pairs))[i / pairs])
        .toArray();
  }

  private boolean has(Pattern pattern, int column) {
    return pattern.matcher(names.get(column)).find();
  }

  private double unitOfTime(int column) {
    return Timing.unitIn(names.get(column))
        .or(() -> titles.lines().field("time[ _]?units?\\W*(\\w+)").flatMap(Timing::unitIn))
        .orElse(1.0);
  }

  private boolean ofSteps(int column) {
    return has(STEP, column) && !mostlyRising(values.get(column));
  }

  private boolean hasUnit(int column) {
    return new Heading(names.get(column)).unit().said();
  }

  private boolean counts(int column) {
    double[] samples = values.get(column);
    return IntStream.range(1, samples.length).allMatch(row -> samples[row] - samples[row - 1] == 1);
  }

  private boolean integrates(int column) {
    double[] before = values.get(column - 1);
    double[] samples = values.get(column);
    return samples.length > 20
        && new PearsonsCorrelation()
                .correlation(
                    IntStream.range(1, samples.length)
                        .mapToDouble(i -> samples[i] - samples[i - 1])
                        .toArray(),
                    IntStream.range(1, samples.length)
                        .mapToDouble(i -> before[i] + before[i - 1])
                        .toArray())
            > 0.98;
  }
}
