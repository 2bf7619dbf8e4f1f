package org.isoquake.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Guesses the code page of text that is not Unicode. Titles are too short for a detector's
 * statistics.
 */
final class CodePages {
  private static final Charset CHINESE = Charset.forName("GB18030");
  private static final Charset JAPANESE = Charset.forName("windows-31j");
  private static final Charset KOREAN = Charset.forName("x-windows-949");
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final Pattern TRADE_WORDS =
      Pattern.compile(
          "(?iu)加速度|地震|时间|時間|時刻|周期|单位|単位|가속도|지진|시간|주기|단위|ускорен|землетряс|врем|период");

  private CodePages() {}

  static String decode(byte[] bytes) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    String high = raw.replaceAll("[\\x00-\\x7f]+", "");
    List<Charset> likely = new ArrayList<>();
    // Only Shift-JIS starts its usual characters with these bytes.
    if (Pattern.compile("([\\x81-\\x9f][\\x40-\\xfc]){2}").matcher(raw).find()
        && !high.matches("[\\x91-\\x97\\xa0-\\xff]*")) {
      likely.add(JAPANESE);
    }
    // Russian is mostly in small letters, which are the highest bytes.
    if (Pattern.compile("[\\xc0-\\xff][\\xe0-\\xff]{2}").matcher(raw).find()
        && 3 * high.chars().filter(character -> character >= 0xe0).count() > 2L * high.length()) {
      likely.add(CYRILLIC);
    }
    // Hangul fills the first half of the rows that the usual Chinese characters fill.
    if (high.matches("(?:[\\xa1-\\xc8][\\xa1-\\xfe]){4,}+")) {
      likely.add(KOREAN);
    }
    return Stream.of(CHINESE, JAPANESE, KOREAN, CYRILLIC)
        .flatMap(page -> strictly(bytes, page).stream())
        .filter(TRADE_WORDS.asPredicate())
        .findFirst()
        .or(() -> likely.stream().flatMap(page -> strictly(bytes, page).stream()).findFirst())
        // A Western accent and the letter after it can pass for one Chinese character, seldom for
        // two.
        .or(() -> strictly(bytes, CHINESE).filter(Pattern.compile("\\p{IsHan}{2}").asPredicate()))
        .orElseGet(
            () ->
                new String(
                    bytes,
                    Pattern.compile("[\\xc0-\\xff]{4}").matcher(raw).find()
                        ? CYRILLIC
                        : Charset.forName("windows-1252")));
  }

  static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
