package org.isoquake.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Properties;

/** What the standard streams are connected to. */
final class Terminal {
  private Terminal() {}

  /** From Java 22 there is a console even when output is redirected, and it can be asked. */
  static boolean present() {
    Optional<Console> console = Optional.ofNullable(System.console());
    try {
      return console.isPresent()
          && (Boolean) Console.class.getMethod("isTerminal").invoke(console.get());
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  /** The encoding for "stdout" or "stderr": a terminal's own, and UTF-8 for a file or a pipe. */
  static Charset encoding(String stream) {
    return encoding(stream, System.getProperties(), present());
  }

  static Charset encoding(String stream, Properties java, boolean terminal) {
    // Java 17 sets the first property for a terminal only. From Java 19 the second is always set,
    // and is the system's encoding when the stream is redirected.
    Optional<String> name =
        Optional.ofNullable(java.getProperty("sun." + stream + ".encoding"))
            .or(
                () ->
                    Optional.ofNullable(java.getProperty(stream + ".encoding"))
                        .filter(
                            given ->
                                terminal || !given.equals(java.getProperty("native.encoding"))));
    try {
      // ASCII only means that no locale was set.
      return name.map(Charset::forName).filter(page -> !page.equals(US_ASCII)).orElse(UTF_8);
    } catch (IllegalArgumentException unknownToJava) {
      return UTF_8;
    }
  }
}
