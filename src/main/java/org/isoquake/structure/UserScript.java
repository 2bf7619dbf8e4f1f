package org.isoquake.structure;

import java.util.List;
import java.util.Optional;
import org.isoquake.text.CacheKeyPart;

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
    Language language)
    implements CacheKeyPart.Source {
  /** A file that comes along. */
  public record Attachment(String path, byte[] content) implements CacheKeyPart.Source {

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Attachment").with("path", path).with("content", content);
    }
  }

  /** A variable of the script. */
  public record Parameter(String name, double value) implements CacheKeyPart.Source {

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Parameter").with("name", name).with("value", value);
    }
  }

  @Override
  public CacheKeyPart keyText() {
    return new CacheKeyPart("UserScript")
        .with("files", files)
        .with("main", main)
        .with("metre", metre)
        .with("newton", newton)
        .with("parameters", parameters)
        .with("python", Optional.of(true).filter(is -> language == Language.PYTHON));
  }
}
