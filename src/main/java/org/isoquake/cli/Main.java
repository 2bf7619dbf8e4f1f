package org.isoquake.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.engine.EngineException;
import org.isoquake.study.Study;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. */
@Command(
    name = "isoquake",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    description = "How safe an isolated building is, and which uncertainties decide that.",
    subcommands = {
      RunCommand.class,
      CheckCommand.class,
      InitCommand.class,
      ExportCommand.class,
      SimplifyCommand.class,
      RecordsCommand.class,
      EngineCommand.class
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:something went wrong while running",
      "2:bad input",
      "3:finished, but some runs gave no result"
    })
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INCOMPLETE = 3;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(
        run(
            new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true),
            new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
            arguments));
  }

  /** Runs a command and gives its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return new CommandLine(new Main())
        .setOut(out)
        .setErr(err)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
        .execute(arguments);
  }

  private static int explain(Exception failure, PrintWriter err) {
    if (failure instanceof StudyException || failure instanceof EngineException) {
      err.println(failure.getMessage());
      return BAD_INPUT;
    }
    if (failure instanceof IOException io) {
      err.println(TextFiles.reason(io));
    } else if (failure instanceof AnalysisException) {
      err.println(Words.capitalised(String.valueOf(failure.getMessage())));
    } else {
      err.println("isoquake has a fault of its own. Finished runs are kept. Please report this:");
      failure.printStackTrace(err);
    }
    return FAILED;
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"isoquake " + Study.version()};
    }
  }
}
