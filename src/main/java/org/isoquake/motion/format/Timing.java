package org.isoquake.motion.format;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isoquake.text.Numbers;
import org.isoquake.text.PowersOfTen;
import org.isoquake.text.Words;

/** Time steps and units of time, as titles and headings write them. */
final class Timing {
  static final String ADVICE =
      "give 'time_step: 0.02 s' in the study, or --time-step 0.02, replacing 0.02 with the correct"
          + " time step";

  private static final String SECONDS = "s|secs?|seconds?|seg|с|сек|秒|초";
  private static final String MILLI = "ms|mse[cg]s?|milli-?s\\w*|мс|мсек|毫秒|ミリ秒";
  private static final String MICRO = "[μµ]s|(?<=[(\\[_])us|[μµu]secs?|micro-?s\\w*";
  private static final String HERTZ = "k?(?:hz|гц|sps|s/s|samples?(?:/| per )s\\w*)";
  private static final String END = "(?![\\p{L}\\d])";

  private record Size(Pattern word, double seconds) {
    Size(String words, double seconds) {
      this(Lines.pattern("(?:(?<!\\p{L})|(?=milli))(?:" + words + ")" + END), seconds);
    }
  }

  private static final List<Size> SIZES =
      List.of(
          new Size(MILLI, 1e-3),
          new Size(MICRO, 1e-6),
          new Size("mins?|minutes?|мин|分钟?", 60),
          new Size("(?<=[(\\[_/])h|hrs?|hours?", 3600),
          new Size("days?", 86_400));
  private static final Pattern PART_OF_A_SECOND = Lines.pattern("1/10+ ?s");

  private static final String UNIT = "(" + String.join("|", HERTZ, MILLI, MICRO, SECONDS) + ")";
  private static final String OF_STEP =
      "\\bDT|[Δ∆]T|\\bDELTA[ _]?T|TIME[ _]?(?:STEP|INCREMENT)|INTERVALS?|SPAC(?:ED|ING)"
          + "|时间间隔|步长|時間間隔|時間刻み|시간 ?간격|[Шш]аг(?: по времени)?";
  private static final String OF_RATE =
      "SAMPL\\w*\\s*(?:RATE|FREQ\\w*)|\\bFS(?=.{0,16}HZ)|采样频?率|サンプリング周波数"
          + "|(?<![\\d.,])(?=\\d+ ?(?:SPS|SAMPLES?(?:/| PER )S))";
  // Groups: a rate's label, a unit, the number, its divisor, its power of ten, and a unit.
  private static final Pattern STATEMENT =
      Lines.pattern(
          ("(?<!(?:ORIGINAL|ANALYSIS|INTEGRATION) )(?:("
                  + OF_RATE
                  + ")|"
                  + OF_STEP
                  + ")(?:\\s+(?:OF|AT))?")
              + ("(?:\\s*[(\\[]" + UNIT + "[)\\]])?[\\s:=：,;]*")
              + ("(\\d{1,3}[, ]000(?= ?HZ)|" + Lines.NUMBER.substring(1))
              + "(?: ?/ ?(\\d+)| ?[x×*] ?10\\^?[({]?([-+]?\\d)[)}]?)?"
              + ("(?:\\s*[(\\[]?" + UNIT + END + "(?! ?=))?"));

  private static final Pattern RESAMPLED =
      Lines.pattern("\\b((re|down|up|sub)-?sampled|decimated|interpolated)\\b(?! from).*");

  private Timing() {}

  /** The seconds in the unit that a heading names, if that is not the second. */
  static Optional<Double> unitIn(String heading) {
    if (PowersOfTen.in(heading) || PART_OF_A_SECOND.matcher(heading).find()) {
      throw new RecordException(
          "the heading of the time column '"
              + Words.excerpt(heading)
              + "' includes a factor. Write the times in s or ms, without a factor.");
    }
    return SIZES.stream()
        .filter(size -> size.word.matcher(heading).find())
        .map(Size::seconds)
        .findFirst();
  }

  /** The step that titles give, as such or as a rate. */
  static Stated stepIn(Lines titles) {
    List<Double> all =
        titles
            .findAll(STATEMENT)
            .sorted(Comparator.comparing(match -> match.group(1) != null))
            .map(Timing::seconds)
            .toList();
    // The same words also stand before counts and return periods.
    List<Double> steps = all.stream().filter(step -> step > 0 && step < 1).toList();
    Optional<Double> first = Stream.concat(steps.stream(), all.stream()).findFirst();
    boolean changed =
        titles.findAll(RESAMPLED).anyMatch(rest -> !STATEMENT.matcher(rest.group()).find());
    return steps.isEmpty()
            || (!changed
                && steps.stream().allMatch(step -> Math.abs(step / steps.get(0) - 1) < 0.02))
        ? Stated.of(first)
        : new Stated(
            first,
            (changed
                    ? "the header says that the record was resampled"
                    : "the header gives several time steps")
                + ", and a time step of "
                + Words.number(steps.get(0))
                + " s is used. To remove the ambiguity, "
                + ADVICE
                + ".");
  }

  /** In doubt if it is outside what accelerographs and laboratories use. */
  static Stated questioned(Stated step) {
    return step.size()
        .filter(seconds -> step.sure() && (seconds > 0.0501 || seconds < 0.99e-4))
        .map(
            seconds ->
                new Stated(
                    step.size(),
                    "the time step is read as "
                        + Words.number(seconds)
                        + " s, which is unusual. To remove the ambiguity, "
                        + ADVICE
                        + "."))
        .orElse(step);
  }

  private static double seconds(MatchResult statement) {
    String unit =
        Objects.requireNonNullElse(
            statement.group(6), Objects.requireNonNullElse(statement.group(2), ""));
    boolean rate = unit.isEmpty() ? statement.group(1) != null : unit.matches("(?i)" + HERTZ);
    String digits = rate ? statement.group(3).replaceFirst("[, ]000$", "000") : statement.group(3);
    double value =
        Numbers.parse(digits).orElse(Double.NaN)
            / Double.parseDouble(Objects.requireNonNullElse(statement.group(4), "1"))
            * Double.parseDouble("1e" + Objects.requireNonNullElse(statement.group(5), "0"));
    return rate
        ? 1 / (value * (unit.matches("(?i)k.*") ? 1000 : 1))
        : value / Math.rint(1 / unitIn("(" + unit).orElse(1.0));
  }
}
