package org.isoquake.structure;

import java.util.List;
import java.util.Optional;

/**
 * A user's own model at one point.
 *
 * @param files everything in its folder and what it reads elsewhere, by their paths in a run's copy
 * @param main the path of the script among them
 * @param metre the model's unit of length, in m
 * @param newton the model's unit of force, in N; time is in seconds
 * @param parameters what the script is given, in the model's units
 * @param copies where the script finds what it names by absolute paths
 * @param required the names of the parameters that must reach the script
 */
public record UserScript(
    List<Attachment> files,
    String main,
    double metre,
    double newton,
    List<Parameter> parameters,
    Language language,
    List<Copy> copies,
    List<String> required) {
  /** A script that names nothing by an absolute path, and may ignore any parameter. */
  public UserScript(
      List<Attachment> files,
      String main,
      double metre,
      double newton,
      List<Parameter> parameters,
      Language language) {
    this(files, main, metre, newton, parameters, language, List.of(), List.of());
  }

  /** The absolute path of a file or a folder, and the path of its copy among the files. */
  public record Copy(String original, String path) {}

  /** A file that comes along. */
  public record Attachment(String path, byte[] content) {}

  /**
   * A variable of the script, or with dots in its name an entry of one. It is a list if it has
   * items, text if it has that, and otherwise the number {@code value}.
   */
  public record Parameter(String name, double value, List<Parameter> items, Optional<String> text) {
    /** A number. */
    public Parameter(String name, double value) {
      this(name, value, List.of(), Optional.empty());
    }

    /** As a number, a text, or a list of such values. */
    public Object plain() {
      return items.isEmpty()
          ? text.<Object>map(words -> words).orElse(value)
          : items.stream().map(Parameter::plain).toList();
    }
  }
}
