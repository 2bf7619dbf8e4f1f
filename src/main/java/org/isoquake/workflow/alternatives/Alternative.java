package org.isoquake.workflow.alternatives;

import org.isoquake.input.StudyFile;
import org.isoquake.workflow.setup.Inheritance;

/**
 * An isolation system that is compared with the study's own.
 *
 * @param folder its results folder, from the study's
 * @param file the study as this alternative changes it, of which nothing is read yet
 */
public record Alternative(String folder, StudyFile file, Inheritance inheritance) {
  public String name() {
    return inheritance.name();
  }
}
