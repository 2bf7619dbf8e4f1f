package org.isoquake.cli;

import picocli.CommandLine.Command;

/** {@code isoquake completion}. */
@Command(
    name = "completion",
    description =
        "Prints a tab-completion script for bash and zsh. Use it with: source <(isoquake"
            + " completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    out().print(picocli.AutoComplete.bash("isoquake", Main.commandLine()));
    out().flush();
    return Main.DONE;
  }
}
