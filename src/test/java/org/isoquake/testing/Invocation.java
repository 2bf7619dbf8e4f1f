package org.isoquake.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isoquake.cli.Main;

/** How a command ended, and what it printed. */
public record Invocation(int status, String out, String err) {
  /** Runs the command line in this process. A study is run with {@code --verbose}. */
  public static Invocation isoquake(Object... arguments) {
    return asTyped(verbose(arguments).toArray());
  }

  /** The same, but a study is run without drawing its page and figures. */
  public static Invocation withoutPage(Object... arguments) {
    return isoquake(ifRun(arguments, "--no-page").toArray());
  }

  static List<Object> verbose(Object... arguments) {
    return ifRun(arguments, "--verbose");
  }

  /** The arguments, and more flags if the command is {@code run}. */
  public static List<Object> ifRun(Object[] arguments, String... flags) {
    return Stream.concat(
            Stream.of(arguments), Stream.of(flags).filter(flag -> arguments[0].equals("run")))
        .toList();
  }

  /** Runs the command line with these arguments alone. */
  public static Invocation asTyped(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Asserts the exit status, and that no stack trace was printed. */
  public Invocation exits(int expected) {
    assertThat(status).as(out + err).isEqualTo(expected);
    assertThat(out + err).doesNotContain("\tat ");
    return this;
  }
}
