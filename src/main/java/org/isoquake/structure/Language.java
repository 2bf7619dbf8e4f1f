package org.isoquake.structure;

/** What a script for OpenSees is written in. */
public enum Language {
  TCL("Tcl", "tcl"),
  PYTHON("Python", "py");

  private final String title;
  private final String extension;

  Language(String title, String extension) {
    this.title = title;
    this.extension = extension;
  }

  public String title() {
    return title;
  }

  /** The name of a script in this language. */
  public String file(String stem) {
    return stem + "." + extension;
  }
}
