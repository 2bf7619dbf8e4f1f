package org.isoquake.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** The text of a study file as YAML nodes that know their lines. */
final class Yaml {
  private static final int LARGEST_BYTES = 4 << 20;
  private static final int DEEPEST_NESTING = 40;
  private static final int MOST_ALIASES = 1000;

  private static final int MOST_VALUES = 1_000_000;

  static final String BACKSLASHES =
      "Inside double quotes, a backslash starts an escape sequence. Put a Windows path in single"
          + " quotes, or write it with forward slashes.";

  private Yaml() {}

  static Node parse(Path path, String text) {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(LARGEST_BYTES)
            .setMaxAliasesForCollections(MOST_ALIASES)
            .setSchema(new org.snakeyaml.engine.v2.schema.CoreSchema())
            .build();
    try {
      int depth = 0;
      int aliases = 0;
      for (org.snakeyaml.engine.v2.events.Event event : new Parse(settings).parseString(text)) {
        depth +=
            event instanceof CollectionStartEvent
                ? 1
                : event instanceof CollectionEndEvent ? -1 : 0;
        requireShallow(path, depth, event.getStartMark());
        aliases += event instanceof AliasEvent ? 1 : 0;
        if (aliases > MOST_ALIASES) {
          throw new StudyException(
              path
                  + ":"
                  + line(event.getStartMark())
                  + ": A study may have "
                  + MOST_ALIASES
                  + " aliases at most.");
        }
      }
      Node document =
          new Compose(settings)
              .composeString(text)
              .orElseThrow(
                  () ->
                      new StudyException(
                          path
                              + ":1: The study is empty. `isoquake init` writes a starter study."));
      countExpanded(path, document, 0, 0);
      return document;
    } catch (MarkedYamlEngineException e) {
      if (String.valueOf(e.getProblem()).contains("escape")) {
        throw new StudyException(path + ":" + line(e.getProblemMark()) + ": " + BACKSLASHES);
      }
      throw new StudyException(
          path
              + ":"
              + line(e.getProblemMark())
              + ": This is not valid YAML: "
              + e.getProblem()
              + ". Indent with spaces, close brackets, and quote text that has a colon or starts"
              + " with *.");
    } catch (YamlEngineException e) {
      throw new StudyException(path + ": This cannot be read as YAML: " + e.getMessage());
    }
  }

  /**
   * Adds a node's values to a count, with every alias written out, which a few lines can make
   * endless.
   */
  private static int countExpanded(Path path, Node node, int depth, int before) {
    requireShallow(path, depth - 1, node.getStartMark());
    if (before >= MOST_VALUES) {
      throw new StudyException(
          path
              + ":"
              + line(node.getStartMark())
              + ": A study may have "
              + Words.count(MOST_VALUES, "value")
              + " at most, counted with its aliases expanded.");
    }
    int count = before + 1;
    List<Node> children =
        node instanceof SequenceNode list
            ? list.getValue()
            : node instanceof MappingNode mapping
                ? mapping.getValue().stream().map(NodeTuple::getValueNode).toList()
                : List.of();
    for (Node child : children) {
      count = countExpanded(path, child, depth + 1, count);
    }
    return count;
  }

  private static void requireShallow(
      Path path, int depth, Optional<org.snakeyaml.engine.v2.exceptions.Mark> mark) {
    if (depth > DEEPEST_NESTING) {
      throw new StudyException(
          path
              + ":"
              + line(mark)
              + ": Lists and mappings may be nested "
              + DEEPEST_NESTING
              + " levels deep at most.");
    }
  }

  static StudyText read(Path path) {
    try {
      if (!Files.isRegularFile(path)) {
        throw new StudyException(
            path + ": There is no such study file. `isoquake init` writes a starter study.");
      }
      if (Files.size(path) > LARGEST_BYTES) {
        throw new StudyException(
            path
                + ": A study file may have "
                + (LARGEST_BYTES >> 20)
                + " MB at most; this has "
                + Words.count(Files.size(path), "byte")
                + ".");
      }
      return StudyText.of(Files.readAllBytes(path));
    } catch (IOException e) {
      throw new StudyException("The study cannot be read: " + TextFiles.reason(e));
    }
  }

  static int line(Optional<org.snakeyaml.engine.v2.exceptions.Mark> mark) {
    return mark.map(place -> place.getLine() + 1).orElse(1);
  }
}
