package org.isoquake.workflow.model.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.input.Entry;
import org.isoquake.structure.UserScript;
import org.isoquake.text.FilePaths;
import org.isoquake.text.TextFiles;

/**
 * The files that go with a user's script into each run.
 *
 * @param root what the paths of the files are relative to: the model's folder, or one above it if
 *     the script reaches up by relative paths
 */
record ScriptFiles(
    Path folder, Path root, List<UserScript.Attachment> files, List<UserScript.Copy> copies) {
  private static final String OUTSIDE = "isoquake-outside/";
  private static final long MOST_BYTES = 200L << 20;
  private static final int MOST_FILES = 5000;

  private static final class TooLargeException extends IOException {
    private static final long serialVersionUID = 1;
  }

  static ScriptFiles none(Path folder) {
    return new ScriptFiles(folder, folder, List.of(), List.of());
  }

  /** The contents of the model's folder, and the files that its scripts name. */
  static ScriptFiles read(Path folder, NamedFiles named, Entry asker) {
    try {
      Set<Path> near = new LinkedHashSet<>(contents(folder));
      NamedFiles.Found found = named.find();
      near.addAll(found.relative());
      Path root = folder;
      for (Path file : near) {
        while (!file.startsWith(root)) {
          root = root.resolve("..").normalize();
        }
      }
      Map<String, Path> sources = new LinkedHashMap<>();
      for (Path file : near) {
        sources.put(FilePaths.relative(root, file), file);
      }
      List<UserScript.Copy> copies = new ArrayList<>();
      if (found.namesFolder()) {
        copies.add(new UserScript.Copy(FilePaths.text(folder), FilePaths.relative(root, folder)));
      }
      for (Path file : found.absolute()) {
        String path = OUTSIDE + StringUtils.stripStart(FilePaths.text(file).replace(":", ""), "/");
        sources.put(path, file);
        copies.add(new UserScript.Copy(FilePaths.text(file), path));
      }
      List<UserScript.Attachment> files = new ArrayList<>();
      long bytes = 0;
      for (Map.Entry<String, Path> source : sources.entrySet()) {
        bytes += Files.size(source.getValue());
        if (bytes > MOST_BYTES || sources.size() > MOST_FILES) {
          throw new TooLargeException();
        }
        files.add(
            new UserScript.Attachment(source.getKey(), Files.readAllBytes(source.getValue())));
      }
      return new ScriptFiles(folder, root, files, copies);
    } catch (TooLargeException e) {
      asker.problem(
          "Each run gets a copy of the folder %s, which may contain %s files and %s MB at most,"
              + " with the other files that the script reads. Move the model to a folder of its"
              + " own.",
          folder, MOST_FILES, MOST_BYTES >> 20);
    } catch (IOException e) {
      asker.problem("The model's folder cannot be read: %s", TextFiles.reason(e));
    }
    return none(folder);
  }

  /**
   * Everything in a folder but hidden files, study files, logs and results, whose edits do not
   * change the model.
   */
  static List<Path> contents(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(folder));
    int seen = 0;
    while (!pending.isEmpty()) {
      for (Path child : children(pending.remove())) {
        if (++seen > MOST_FILES) {
          throw new TooLargeException();
        } else if (Files.isDirectory(child)) {
          pending.add(child);
        } else if (Files.isRegularFile(child)) {
          files.add(child);
        }
      }
    }
    return files;
  }

  /** The path among these of the file that an entry names. */
  String pathOf(Path file, Entry entry) {
    // Paths, unlike their texts, are equal in any letter case where the system takes them to be.
    Optional<String> path =
        files.stream()
            .map(UserScript.Attachment::path)
            .filter(name -> file.startsWith(folder) && root.resolve(name).equals(file))
            .findFirst();
    if (!files.isEmpty() && path.isEmpty()) {
      entry.problem(
          "%s must be a file inside the model's folder, %s. Use 'folder' to name a folder that"
              + " contains all the model's files.",
          entry.name(), folder);
    }
    return path.orElseGet(() -> FilePaths.relative(root, file));
  }

  /** Whether any file has this word, or there is none to tell. */
  boolean mention(String name) {
    Pattern word = Pattern.compile("(?<![\\w])" + Pattern.quote(name) + "(?![\\w])");
    return files.isEmpty()
        || files.stream()
            .anyMatch(
                attachment ->
                    attachment.path().endsWith(name + ".py")
                        || word.matcher(PathWords.code(attachment.path(), attachment.content()))
                            .find());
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
