package org.isoquake.engine.script.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.engine.capture.Command;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.structure.Language;
import org.isoquake.structure.fem.Vector3;

/**
 * Reads the words of one command from left to right. A word that is missing, of the wrong kind or
 * left over makes the command unsupported, so that no option is ignored silently.
 */
final class Arguments {
  private final Command command;
  private final String subject;
  private final List<Command> body;
  private final Definitions definitions;
  private final int typeWords;
  private int next;

  /** Starts after the words that name the command's type, of which there are 0 or 1. */
  Arguments(Command command, int typeWords, List<Command> body, Definitions definitions) {
    this.command = command;
    this.body = body;
    this.definitions = definitions;
    next = Math.min(typeWords, command.words().size());
    this.typeWords = next;
    subject = (command.name() + " " + String.join(" ", command.words().subList(0, next))).strip();
  }

  /** Tcl and Python give some commands different arguments. */
  Language language() {
    return definitions.language();
  }

  /** The model's {@code -ndm}. */
  int dimensions() {
    return definitions.dimensions();
  }

  /** The {@code patch}, {@code layer} and {@code fiber} commands that belong to a section. */
  List<Command> body() {
    return body;
  }

  /** The arguments of a command of the body. Its reader must call {@link #end}. */
  Arguments of(Command inner, int typeWords) {
    return new Arguments(inner, typeWords, List.of(), definitions);
  }

  /** Takes the remaining words, with those that are Tcl lists split into their items. */
  Arguments splitLists() {
    List<String> words = new ArrayList<>(command.words().subList(0, typeWords));
    while (more()) {
      words.addAll(List.of(StringUtils.split(word(), " \t\n{}")));
    }
    return of(new Command(command.name(), words, command.place()), typeWords);
  }

  int remaining() {
    return command.words().size() - next;
  }

  boolean more() {
    return remaining() > 0;
  }

  /** A word that is yet to be read, where 0 is the next one. It is empty beyond the last. */
  String peek(int ahead) {
    return ahead < remaining() ? command.words().get(next + ahead) : "";
  }

  String word() {
    if (!more()) {
      throw unsupported("a form with so few arguments");
    }
    return command.words().get(next++);
  }

  /** Reads the next word if it is one of these. */
  boolean flag(String... spellings) {
    boolean found = ArrayUtils.contains(spellings, peek(0));
    next += found ? 1 : 0;
    return found;
  }

  boolean hasNumber() {
    return Double.isFinite(parse(peek(0)));
  }

  double number() {
    String word = word();
    double value = parse(word);
    if (!Double.isFinite(value)) {
      throw unsupported("the argument " + word);
    }
    return value;
  }

  /** The next word if it is a number, and otherwise a default. */
  double numberOr(double usual) {
    return hasNumber() ? number() : usual;
  }

  /** All the numbers before the next other word. */
  double[] numbers() {
    DoubleStream.Builder values = DoubleStream.builder();
    while (hasNumber()) {
      values.add(number());
    }
    return values.build().toArray();
  }

  /** Three numbers. */
  Vector3 vector() {
    return new Vector3(number(), number(), number());
  }

  int integer() {
    String word = peek(0);
    double value = number();
    // Tcl reads a whole number with a leading zero as octal.
    if (value != (int) value || (language() == Language.TCL && isOctal(word))) {
      throw unsupported("the argument " + word);
    }
    return (int) value;
  }

  /** All the whole numbers before the next other word. */
  int[] integers() {
    IntStream.Builder values = IntStream.builder();
    while (hasNumber()) {
      values.add(integer());
    }
    return values.build().toArray();
  }

  /** Reads a tag, and returns the material, section or other definition that has it. */
  <T> T defined(Class<T> kind) {
    return defined(kind, integer());
  }

  <T> T defined(Class<T> kind, int tag) {
    return definitions.find(kind, tag).orElseThrow(() -> unsupported("the unknown tag " + tag));
  }

  /** Reads the tag of a uniaxial material. */
  UniaxialLaw material() {
    return defined(UniaxialLaw.class);
  }

  /**
   * The exception for a feature of this command, given as a noun phrase such as "a rigid offset".
   */
  UnsupportedException unsupported(String feature) {
    return new UnsupportedException(feature + " of " + subject, command.place());
  }

  /** The exception for what this command does here, given as a whole noun phrase. */
  UnsupportedException unsupportedUse(String use) {
    return new UnsupportedException(use, command.place());
  }

  /** The exception for the next word. */
  UnsupportedException unknownOption() {
    return unsupported((hasNumber() ? "the further argument " : "the option ") + peek(0));
  }

  /** The exception for the command as a whole. */
  UnsupportedException unknownCommand() {
    return new UnsupportedException(subject, command.place());
  }

  /** The exception for a command that changes a model which has already deformed. */
  UnsupportedException afterAnalysis() {
    return new UnsupportedException(
        "the command " + command.name() + " after an analysis", command.place());
  }

  /** Passes over the words that are left, which cannot affect the model. */
  void skipRest() {
    next = command.words().size();
  }

  /** Checks that every word has been read. */
  void end() {
    if (more()) {
      throw unknownOption();
    }
  }

  private static boolean isOctal(String word) {
    return word.length() > 1
        && word.charAt(0) == '0'
        && StringUtils.isNumeric(word)
        && Double.parseDouble(word) > 7;
  }

  private static double parse(String word) {
    char last = word.isEmpty() ? ' ' : word.charAt(word.length() - 1);
    try {
      return last == '.' || Character.isDigit(last) ? Double.parseDouble(word) : Double.NaN;
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }
}
