package org.isoquake.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.opensees.Build;
import org.isoquake.engine.opensees.Installer;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.Pythons;
import org.isoquake.engine.opensees.SelfTest;
import org.isoquake.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code isoquake engine}. */
@Command(
    name = "engine",
    description = "Installs OpenSees, or shows which installation is used.",
    subcommands = {EngineCommand.Install.class, EngineCommand.Report.class})
final class EngineCommand {
  private static void namePython(Optional<String> given, PrintWriter out) {
    Pythons.find(given)
        .ifPresentOrElse(
            found -> name(found, out),
            () ->
                out.println(
                    "For models in Python, `isoquake engine install --python` installs"
                        + " OpenSeesPy."));
  }

  private static void name(OpenSees opensees, PrintWriter out) {
    out.println(
        opensees.description()
            + ", "
            + opensees.origin()
            + ": "
            + String.join(" ", opensees.command()));
  }

  private static void prove(OpenSees opensees, PrintWriter out) throws IOException {
    name(opensees, out);
    SelfTest test = SelfTest.on(opensees);
    out.println(
        "It works: the peak displacement of a damped oscillator is "
            + Words.number(1e3 * test.computedPeak(), 5)
            + " mm, and the closed-form solution is "
            + Words.number(1e3 * test.exactPeak(), 5)
            + " mm.");
  }

  /** {@code isoquake engine install}. */
  @Command(
      name = "install",
      description =
          "Installs OpenSees for this user. On Linux, it installs upstream OpenSees from"
              + " conda-forge if possible, and otherwise the xara fork from PyPI. On Windows and"
              + " macOS, it installs OpenSeesPy.")
  static final class Install extends Subcommand {
    @Option(
        names = "--fork",
        description = "Installs the xara fork from PyPI, even if upstream OpenSees is available.")
    boolean fork;

    @Option(
        names = "--python",
        description = "Installs a Python with OpenSeesPy, NumPy, SciPy and Matplotlib instead.")
    boolean python;

    @Override
    public Integer call() throws IOException {
      out().println(Installer.LICENCE);
      out().println();
      try {
        Installer installer = new Installer();
        Installer.Choice choice =
            python
                ? new Installer.Choice(
                    Build.PYTHON, "Installing OpenSeesPy from PyPI, as requested.")
                : fork
                    ? new Installer.Choice(
                        Build.FORK, "Installing the xara fork from PyPI, as requested.")
                    : installer.choose();
        out().println(choice.reason());
        OpenSees installed = installer.install(choice.build(), err()::println);
        if (choice.build() == Build.PYTHON) {
          name(installed, out());
          return Main.DONE;
        }
        prove(installed, out());
        sayIfHidden(installed);
        namePython(Optional.empty(), out());
        return Main.DONE;
      } catch (EngineException e) {
        err().println(e.getMessage());
        return Main.FAILED;
      }
    }

    private void sayIfHidden(OpenSees installed) {
      try {
        OpenSees.find(Optional.empty())
            .filter(found -> !found.command().equals(installed.command()))
            .ifPresent(
                found ->
                    out()
                        .println(
                            "Studies will still use "
                                + found.description()
                                + " ("
                                + found.origin()
                                + "), unless --opensees names the new installation."));
      } catch (EngineException broken) {
        out()
            .println(
                "Studies would find another installation before this one. " + broken.getMessage());
      }
    }
  }

  /** {@code isoquake engine status}. */
  @Command(
      name = "status",
      description = "Shows which OpenSees is found, and tests it on a damped oscillator.")
  static final class Report extends Subcommand {
    @Option(
        names = "--opensees",
        paramLabel = "COMMAND",
        description = "The command that starts OpenSees.")
    @Nullable String opensees;

    @Option(
        names = "--python",
        paramLabel = "COMMAND",
        description = "The command that starts a Python with OpenSeesPy.")
    @Nullable String python;

    @Override
    public Integer call() throws IOException {
      try {
        prove(OpenSees.require(Optional.ofNullable(opensees)), out());
      } finally {
        // Where only OpenSeesPy can be installed, it may be all that there is.
        namePython(Optional.ofNullable(python), out());
      }
      return Main.DONE;
    }
  }
}
