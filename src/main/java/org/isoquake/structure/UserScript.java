package org.isoquake.structure;

import java.util.List;

/**
 * A user's own model at one point.
 *
 * @param files everything in its folder, by paths relative to that
 * @param main the path of the script among them
 * @param metre the model's unit of length, in m
 * @param newton the model's unit of force, in N; time is in seconds
 * @param parameters what the script is given, in the model's units
 */
public record UserScript(
    List<Attachment> files,
    String main,
    double metre,
    double newton,
    List<Parameter> parameters,
    Language language) {
  /** A file that comes along. */
  public record Attachment(String path, byte[] content) {}

  /** A variable of the script. */
  public record Parameter(String name, double value) {}
}
