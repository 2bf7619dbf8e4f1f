package org.isoquake.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.opensees.Installer;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.SelfTest;
import org.isoquake.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code isoquake engine}. */
@Command(
    name = "engine",
    description = "Installs OpenSees, or says which one is found.",
    subcommands = {EngineCommand.Install.class, EngineCommand.Report.class})
final class EngineCommand {
  private static void prove(OpenSees opensees, PrintWriter out) throws IOException {
    out.println(
        "OpenSees "
            + opensees.version()
            + ", "
            + opensees.origin()
            + ": "
            + String.join(" ", opensees.command()));
    SelfTest test = SelfTest.on(opensees);
    out.println(
        "It works: a damped oscillator peaks at "
            + Words.number(1e3 * test.computedPeak(), 5)
            + " mm, against "
            + Words.number(1e3 * test.exactPeak(), 5)
            + " mm in closed form.");
  }

  /** {@code isoquake engine install}. */
  @Command(name = "install", description = "Installs OpenSees from PyPI for this user.")
  static final class Install extends Subcommand {
    @Override
    public Integer call() throws IOException {
      out().println(Installer.LICENCE);
      out().println();
      try {
        prove(new Installer().install(err()::println), out());
        return Main.DONE;
      } catch (EngineException e) {
        err().println(e.getMessage());
        return Main.FAILED;
      }
    }
  }

  /** {@code isoquake engine status}. */
  @Command(name = "status", description = "Says which OpenSees is found, and proves that it runs.")
  static final class Report extends Subcommand {
    @Option(
        names = "--opensees",
        paramLabel = "COMMAND",
        description = "The command that starts OpenSees.")
    @Nullable String opensees;

    @Override
    public Integer call() throws IOException {
      prove(OpenSees.require(Optional.ofNullable(opensees)), out());
      return Main.DONE;
    }
  }
}
