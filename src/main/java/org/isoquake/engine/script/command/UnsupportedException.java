package org.isoquake.engine.script.command;

import java.util.List;
import java.util.stream.Collectors;

/** A command, or an option of one, that keeps a script on OpenSees. */
public final class UnsupportedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Lack> lacks;

  /**
   * One thing that the built-in engine lacks.
   *
   * @param what a noun phrase, such as "the option -cMass of element truss"
   * @param place the file and the line that first needs it
   */
  public record Lack(String what, String place) {
    @Override
    public String toString() {
      return what + " (" + place + ")";
    }
  }

  /** For a model that needs all of these. */
  public UnsupportedException(List<Lack> lacks) {
    super(lacks.stream().map(Lack::toString).collect(Collectors.joining("; ")));
    this.lacks = List.copyOf(lacks);
  }

  /** For a model that needs one thing. */
  public UnsupportedException(String what, String place) {
    this(List.of(new Lack(what, place)));
  }

  /** Everything that the engine lacks, in the order of the script. */
  public List<Lack> lacks() {
    return lacks;
  }
}
