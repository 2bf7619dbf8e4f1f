package org.isoquake.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.campaign.StoreException;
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
    description =
        "Assesses the seismic safety of isolated buildings, and its sensitivity to uncertain"
            + " parameters.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:an error occurred while running",
      "2:invalid input",
      "3:finished, but some runs gave no result"
    })
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INCOMPLETE = 3;

  private static final String GO_ON =
      "Finished runs are kept. Run the same command again to continue.";

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          CheckCommand.class,
          StatusCommand.class,
          PredictCommand.class,
          InitCommand.class,
          HistoryCommand.class,
          ExportCommand.class,
          SimplifyCommand.class,
          SizeCommand.class,
          BearingCommand.class,
          CalibrateCommand.class,
          RecordsCommand.class,
          EngineCommand.class,
          SchemaCommand.class,
          CompletionCommand.class);

  private static volatile boolean stopping;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, Terminal.encoding("stderr")), true);
    CountDownLatch ended = new CountDownLatch(1);
    Thread command = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(command, ended, err)));
    if (arguments.length > 0 && arguments[0].matches("run|simplify") && !Vectors.load()) {
      err.println(
          "Java did not load its Vector API, so runs will be slower. Try"
              + " JAVA_OPTS=--add-modules=jdk.incubator.vector.");
    }
    Optional<ClassArchive> archive = ClassArchive.ofLauncher();
    int status;
    try {
      status =
          run(
              new PrintWriter(
                  new OutputStreamWriter(System.out, Terminal.encoding("stdout")), true),
              err,
              arguments);
    } finally {
      ended.countDown();
    }
    if (!stopping) {
      if (status == DONE) {
        archive.ifPresent(classes -> classes.update(err));
      }
      System.exit(status);
    }
  }

  /**
   * On Ctrl-C, gives the command a moment to store what has finished and to put its report in
   * place.
   */
  private static void stop(Thread command, CountDownLatch ended, PrintWriter err) {
    if (ended.getCount() > 0) {
      stopping = true;
      command.interrupt();
      try {
        ended.await(3, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      err.println("Stopped. " + GO_ON);
    }
  }

  /**
   * Reading a command's options takes time, so the others are left out if the arguments name one.
   */
  static CommandLine commandLine(String... arguments) {
    CommandLine line = new CommandLine(new Main());
    COMMANDS.stream()
        .filter(
            command ->
                arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0]))
        .findFirst()
        .<List<Class<?>>>map(List::of)
        .orElse(COMMANDS)
        .forEach(line::addSubcommand);
    return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  /** Runs a command and gives its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      return commandLine(arguments)
          .setOut(out)
          .setErr(err)
          .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
          .execute(arguments);
    } catch (OutOfMemoryError e) {
      return outOfMemory(err);
    }
  }

  private static int outOfMemory(PrintWriter err) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    err.println(
        "Java ran out of its "
            + megabytes
            + " MB of memory. Make the study smaller, or allow more with JAVA_OPTS=-Xmx"
            + 2 * megabytes
            + "m. "
            + GO_ON);
    return FAILED;
  }

  private static int explain(Exception failure, PrintWriter err) {
    if (failure instanceof UncheckedIOException unchecked) {
      return explain(Objects.requireNonNull(unchecked.getCause()), err);
    }
    if (stopping) {
      return FAILED;
    } else if (ExceptionUtils.indexOfType(failure, OutOfMemoryError.class) >= 0) {
      return outOfMemory(err);
    }
    if (failure instanceof StudyException
        || failure instanceof EngineException
        || failure instanceof StoreException) {
      err.println(failure.getMessage());
      return BAD_INPUT;
    }
    if (failure instanceof IOException io) {
      err.println(TextFiles.reason(io));
      if (TextFiles.reason(io).matches("(?is).*(no space|not enough space|disk is full|quota).*")) {
        err.println("The disk is full. Free some space on it. " + GO_ON);
      }
    } else if (failure instanceof AnalysisException) {
      err.println(Words.capitalised(String.valueOf(failure.getMessage())));
    } else {
      err.println(
          "An internal error occurred in isoquake. Finished runs are kept. Please report the error"
              + " with this text:");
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
