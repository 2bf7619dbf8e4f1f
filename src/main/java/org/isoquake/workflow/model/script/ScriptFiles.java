package org.isoquake.workflow.model.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isoquake.input.Entry;
import org.isoquake.structure.UserScript;
import org.isoquake.text.FilePaths;
import org.isoquake.text.TextFiles;

/** The files that go with a user's script into each run. */
record ScriptFiles(Path folder, List<UserScript.Attachment> files) {
  private static final long MOST_BYTES = 200L << 20;
  private static final int MOST_FILES = 5000;

  /**
   * Everything in a folder but hidden files, study files, logs and results, whose edits do not
   * change the model.
   */
  static ScriptFiles read(Path folder, Entry asker) {
    List<UserScript.Attachment> files = new ArrayList<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(folder));
    long bytes = 0;
    int seen = 0;
    try {
      while (!pending.isEmpty()) {
        for (Path child : children(pending.remove())) {
          bytes += Files.isRegularFile(child) ? Files.size(child) : 0;
          if (bytes > MOST_BYTES || ++seen > MOST_FILES) {
            asker.problem(
                "Each run gets a copy of the folder %s, which may contain %s files and %s MB at"
                    + " most. Move the model to a folder of its own.",
                folder, MOST_FILES, MOST_BYTES >> 20);
            return new ScriptFiles(folder, List.of());
          } else if (Files.isDirectory(child)) {
            pending.add(child);
          } else if (Files.isRegularFile(child)) {
            files.add(
                new UserScript.Attachment(
                    FilePaths.relative(folder, child), Files.readAllBytes(child)));
          }
        }
      }
    } catch (IOException e) {
      asker.problem("The model's folder cannot be read: %s", TextFiles.reason(e));
    }
    return new ScriptFiles(folder, files);
  }

  /** The path among these of the file that an entry names. */
  String pathOf(Path file, Entry entry) {
    // Paths, unlike their texts, are equal in any letter case where the system takes them to be.
    Optional<String> path =
        files.stream()
            .map(UserScript.Attachment::path)
            .filter(name -> folder.resolve(name).equals(file))
            .findFirst();
    if (!files.isEmpty() && path.isEmpty()) {
      entry.problem(
          "%s must be a file inside the model's folder, %s. Use 'folder' to name a folder that"
              + " contains all the model's files.",
          entry.name(), folder);
    }
    return path.orElseGet(() -> FilePaths.relative(folder, file));
  }

  /** Whether any file has this word, or there is none to tell. */
  boolean mention(String name) {
    Pattern word = Pattern.compile("(?<![\\w])" + Pattern.quote(name) + "(?![\\w])");
    return files.isEmpty()
        || files.stream()
            .anyMatch(attachment -> word.matcher(TextFiles.decode(attachment.content())).find());
  }

  private static List<Path> children(Path parent) throws IOException {
    try (Stream<Path> children = Files.list(parent)) {
      return children
          .sorted(FilePaths.ORDER)
          // On Windows, this leaves out Thumbs.db and the lock files of open documents.
          .filter(child -> !child.toFile().isHidden())
          .filter(
              child ->
                  !String.valueOf(child.getFileName())
                      .matches("(?i)\\..*|.*\\.(ya?ml|log)|__pycache__|nohup\\.out|slurm-.*\\.out"))
          .filter(child -> !Files.exists(child.resolve(".isoquake")))
          .toList();
    }
  }
}
