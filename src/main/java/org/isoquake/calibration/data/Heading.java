package org.isoquake.calibration.data;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.quantity.QuantityException;
import org.isoquake.quantity.Unit;

/**
 * A column's heading, parted into its name and its unit.
 *
 * @param words the name in lower case, with one space between its words
 * @param unit absent if the heading gives none that is known; "-" is a unit of size 1
 */
record Heading(String text, String words, Optional<Unit> unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{<]([^()\\[\\]{}<>]*)[)\\]}>]");
  private static final Pattern BEFORE_UNIT = Pattern.compile("[ _,/:-]+|(?<=\\p{IsHan})(?=[!-~])");
  // In "(10 kN)", "0.1 mm" and "kilo N", the last word is not the whole unit.
  private static final Pattern PART_OF_A_UNIT =
      Pattern.compile(
          "(?i)[(\\[][^)\\]]*$|[ _/](k|m|da|kilo|mega|milli|centi|micro|thousands?("
              + " of)?|10+|0[.,]\\d+)$");
  private static final Pattern SYMBOL = Pattern.compile("\\p{L}+");
  private static final Map<String, String> SPELLINGS = new HashMap<>();

  // A ton or t may be metric or not, and t may be the time, so neither is read as a force.
  static {
    Stream.of(
            "mm=mm 毫米",
            "cm=cm 厘米",
            "m=m 米 meter meters metre metres",
            "in=in inch inches",
            "ft=ft feet",
            "s=s sec secs second seconds seg sek 秒",
            "ms=ms msec 毫秒",
            "min=min",
            "N=n newton newtons 牛",
            "daN=dan",
            "kN=kn 千牛",
            "kgf=kgf",
            "tf=tf tonf tnf",
            "lbf=lbf lb lbs",
            "kip=kip kips klbf",
            "N*m=j nm",
            "kN*m=kj knm",
            "kN*mm=knmm",
            "N*mm=nmm",
            "Hz=hz",
            "Pa=pa",
            "kPa=kpa",
            "MPa=mpa",
            "psi=psi",
            "ksi=ksi",
            "rad=rad",
            "%=percent pct")
        .map(entry -> entry.split("=", 2))
        .forEach(entry -> Stream.of(entry[1].split(" ")).forEach(s -> SPELLINGS.put(s, entry[0])));
  }

  static Heading of(String written) {
    String text = written.substring(0, Math.min(LONGEST, written.length())).strip();
    List<MatchResult> brackets = BRACKETS.matcher(text).results().toList();
    for (int i = brackets.size() - 1; i >= 0; i--) {
      MatchResult match = brackets.get(i);
      Optional<Unit> unit = unitOf(match.group(1));
      if (unit.isPresent()) {
        return named(
            text, text.substring(0, match.start()) + " " + text.substring(match.end()), unit);
      }
    }
    if (text.length() > 1 && unitOf(text).isPresent()) {
      return named(text, "", unitOf(text));
    }
    for (MatchResult gap : BEFORE_UNIT.matcher(text).results().toList()) {
      String rest = text.substring(gap.end());
      // "Force min" is not in minutes, nor "Force in kN" in inches.
      Optional<Unit> unit =
          rest.matches("(?i)min|-|1|ratio|in[ _].+") ? Optional.empty() : unitOf(rest);
      if (unit.isPresent() && !PART_OF_A_UNIT.matcher(text.substring(0, gap.start())).find()) {
        return named(text, text.substring(0, gap.start()), unit);
      }
    }
    return named(text, text, text.endsWith("%") ? unitOf("%") : Optional.empty());
  }

  private static Heading named(String text, String name, Optional<Unit> unit) {
    return new Heading(text, wordsOf(name).replaceFirst(" (in|en)$", ""), unit);
  }

  /** A text in lower case and without Latin accents, with its words parted by single spaces. */
  static String wordsOf(String text) {
    return Normalizer.normalize(
            Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("[\\u0300-\\u036f]", ""),
            Normalizer.Form.NFC)
        .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ")
        .replace("#", " no ")
        .replace('∆', 'δ')
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d]+", " ")
        .strip()
        .replaceFirst("^no (?=\\p{L})", "");
  }

  /** The unit that a text spells, in any case but for MN, which differs from mN. */
  static Optional<Unit> unitOf(String written) {
    String text = written.strip().replaceAll("^[(\\[]|[)\\]]$|\\.$", "").strip().replace('−', '-');
    if (text.matches("(?i)[-–—]+|1|ratio")) {
      return Optional.of(new Unit(1, Dimension.NONE));
    }
    text =
        text.replaceAll("^[kK](?=[/-]in)", "kip")
            .replaceAll("^[kK] (?=N)", "k")
            .replaceAll("[ ·⋅・*.](\\p{L}+)\\^?-1$", "/$1")
            .replaceAll("[ _]per[ _]| ?/ ?", "/")
            .replaceAll(" ?[ ·⋅・*×.-] ?", "*");
    if (!text.matches("%|\\p{L}+([*/_]\\p{L}+(\\^?2)?){0,2}")) {
      return Optional.empty();
    }
    String spelt =
        SYMBOL
            .matcher(text.replace('_', '/'))
            .replaceAll(
                symbol ->
                    symbol.group().equals("MN")
                        ? "MN"
                        : SPELLINGS.getOrDefault(symbol.group().toLowerCase(Locale.ROOT), "?"));
    try {
      Expression one = Expression.parse("1 " + spelt);
      return Optional.of(new Unit(one.constant(), one.dimension()));
    } catch (QuantityException notAUnit) {
      return Optional.empty();
    }
  }

  /** A pattern that finds any of these whole words, or any of these signs within a word. */
  static Pattern anyOf(String words, String signs) {
    return Pattern.compile(
        "(?<![^ ])(?:" + words + ")(?![^ ])" + (signs.isEmpty() ? "" : "|" + signs));
  }

  boolean says(Pattern pattern) {
    return pattern.matcher(words).find();
  }

  /** Whether it has a unit of this dimension. */
  boolean in(Dimension dimension) {
    return unit.filter(known -> known.dimension().equals(dimension)).isPresent();
  }
}
