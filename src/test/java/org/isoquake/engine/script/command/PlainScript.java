package org.isoquake.engine.script.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.engine.capture.Command;

/** A Tcl model without variables or loops, which can be read without an interpreter. */
public final class PlainScript {
  private PlainScript() {}

  /**
   * One command for each line. A body in braces opens at the end of a line, and closes on its own.
   */
  public static List<Command> commands(String text) {
    List<Command> commands = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> words = List.of(StringUtils.split(lines.get(i), " {}"));
      if (!words.isEmpty()) {
        commands.add(new Command(words.get(0), words.subList(1, words.size()), "line " + (i + 1)));
      }
    }
    return commands;
  }

  /** The numbers of a file, line by line. */
  public static List<double[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> Stream.of(StringUtils.split(line)).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
