package org.isoquake.calibration.data;

import java.util.regex.Pattern;
import org.isoquake.text.Cells;

/** Tells the rows of statistics and of design values from those of tests. */
final class StatisticRows {
  private static final Pattern WORDS =
      Heading.anyOf(
          "mean|average|avg|median|design|nominal|target|specified|specification|required|theoretical|tolerances?"
              + "|std|stdev|stddev|deviation|variation|variance|minimum|maximum|limits?|bound|criteri\\w+|acceptance"
              + "|promedio|media|diseno|desviacion|tolerancia|progetto|deviazione|tolleranza|m[ai][xns]+imo"
              + "|mittelwert|sollwert|\\w*abweichung|toleranz",
          "平均|均值|设计|設計|标准|標準|偏差|最大|最小|允许|許容|变异|変動|[上下]限");
  private static final Pattern SHORT =
      Heading.anyOf(
          "min|max|sd|s d|cv|cov|c o"
              + " v|ave|dev|spec|range|count|total|sum|upper|lower|[lu]b|sigma|σ|μ",
          "");
  private static final Pattern SERIAL = Pattern.compile("[A-Za-z]+[-_]?\\d+");

  private StatisticRows() {}

  /** Whether a cell is a label such as "Mean" or "Design value". */
  static boolean names(String cell) {
    if (cell.matches("[-+−]\\d+ ?%")) {
      return true;
    }
    if (cell.isEmpty() || Cells.numeric(cell) || SERIAL.matcher(cell).matches()) {
      return false;
    }
    String words = Heading.wordsOf(cell);
    return WORDS.matcher(words).find()
        || (SHORT.matcher(words).find() && !words.matches(".*\\d.*"))
        || (words.matches("(min|max|cov|cv|sd) .*") && cell.contains("%"));
  }
}
