package org.isoquake.cli;

import org.isoquake.study.format.StudyFormat;
import picocli.CommandLine.Command;

/** {@code isoquake schema}. */
@Command(name = "schema", description = "Prints the JSON Schema of study files, for editors.")
final class SchemaCommand extends Subcommand {
  @Override
  public Integer call() {
    out().println(StudyFormat.schema());
    return Main.DONE;
  }
}
