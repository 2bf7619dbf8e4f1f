package org.isoquake.workflow.model.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.isoquake.structure.Language;
import org.isoquake.text.FilePaths;
import org.isoquake.text.TextFiles;

/**
 * The words of scripts that may be paths or parts of paths. A star stands for what a script
 * computes.
 */
final class PathWords {
  private static final Pattern PYTHON_TEXT =
      Pattern.compile("#.*|(\\+\\s*[rfb]*)?(?:\"([^\"]*)\"|'([^']*)')");
  private static final Pattern TCL_TEXT = Pattern.compile("\"([^\"]*)\"|\\{([^{}]*)}");
  private static final Pattern IMPORT =
      Pattern.compile("(?:^|[;:])\\s*(?:from\\s+([\\w.]+)\\s+)?import\\b([\\w., ()*]*)");
  static final Pattern ENVIRONMENT =
      Pattern.compile(
          "\\$(?:::)?env\\((\\w+)\\)|(?:environ|environ\\.get|getenv)[\\[(]\\s*[\"'](\\w+)[\"']");
  private static final Pattern UP =
      Pattern.compile(
          "\\b(?:dirname|pardir)\\b|\\.parent\\b|\\.parents\\[(\\d)]|(?<=[\\s\"'])\\.\\.(?=$|[\\s\"'\\]])");
  private static final Pattern OWN_PATH = Pattern.compile("__file__|info script|argv0|argv\\[0]");
  private static final Pattern WRITES =
      Pattern.compile(
          "^(?!.*Series).*-(?:file|xml|binary)\\b"
              + "|\\bopen\\b.*(?:[\"'][wax][bt+]*[\"']|\\s[wa][b+]*\\s*]|WRONLY)"
              + "|\\b(?:savetxt|savefig|savez?|to_csv|to_excel|to_json|write_text|write_bytes)\\(|\\blogFile\\b");
  private static final Pattern READS =
      Pattern.compile("\\b(?:open|source|\\w*load\\w*\\(|read\\w*|genfromtxt)");
  private static final Pattern TALKS =
      Pattern.compile("^\\s*(?:puts|print|exec\\s)|\\bsubprocess\\.");
  private static final Pattern ASSIGNS =
      Pattern.compile("^\\s*(?:p?set\\s+([\\w:]+)\\s|([\\w.]+)\\s*=)");
  private static final Pattern TCL_NAMES =
      Pattern.compile("\\b(?:p?set|cd|file|source|open|glob|foreach|lappend|filePath)\\b");
  private static final Pattern NO_PATH = Pattern.compile("[-+*/.\\deE\\s]*");
  private static final int LONGEST = 1000;

  private final Set<String> words = new TreeSet<>();
  private final Set<String> written = new TreeSet<>();

  /** The text of a script, or the code cells of a notebook. */
  static String code(String path, byte[] content) {
    if (!path.endsWith(".ipynb")) {
      return TextFiles.decode(content);
    }
    StringBuilder code = new StringBuilder();
    try {
      for (JsonNode cell : new ObjectMapper().readTree(content).path("cells")) {
        if (cell.path("cell_type").asText().equals("code")) {
          cell.path("source").forEach(line -> code.append(line.asText()));
          code.append(cell.path("source").asText()).append('\n');
        }
      }
    } catch (IOException e) {
      // The run says what is wrong with the notebook.
      return TextFiles.decode(content);
    }
    return code.toString().replaceAll("(?m)^%(?:run|cd) +(?:-i +)?([^\\s\"']+)", "'$1'");
  }

  Set<String> all() {
    return words;
  }

  /** Those that name what a script writes. */
  Set<String> written() {
    return written;
  }

  /** Adds a text as it is, such as a parameter. */
  void addText(String text) {
    tidy(text).ifPresent(words::add);
  }

  /** Adds every value in a file of settings. */
  void addSettings(String text) {
    text.lines()
        .flatMap(line -> Stream.of(line.split("[\"',=\\[\\]{}#]|:\\s|^\\s*- ", -1)))
        .filter(word -> word.contains(".") || word.contains("/"))
        .forEach(this::addText);
  }

  /** Adds the words of a script, and gives the number of folders that it may climb from its own. */
  int addScript(String code, Language language) {
    boolean tcl = language == Language.TCL;
    List<String> lines =
        (tcl
                ? code.replaceAll("(?m)(^|;)[ \\t]*#.*", "")
                : code.replaceAll("(?s)(\"\"\"|''').*?\\1", ""))
            .replaceAll("\\\\\\R", " ")
            .lines()
            .filter(
                line -> !TALKS.matcher(line).find() || line.matches(".*(\\bopen\\b|load|read).*"))
            .toList();
    Set<String> outputs = new HashSet<>();
    Pattern operand =
        Pattern.compile(
            tcl
                ? "\\s\"?\\$\\{?([\\w:]+)}?\"?(?=[\\s\\]]|$)"
                : "(?<![\\w\"'{])([\\w.]+?)(?=\\s*[,)]|\\.write_|\\.open\\()");
    lines.stream()
        .filter(PathWords::writes)
        .forEach(
            line -> operand.matcher(line).results().forEach(name -> outputs.add(name.group(1))));
    int climbs = 0;
    for (String line : lines) {
      List<String> found =
          (tcl ? tclWords(line) : pythonWords(line)).flatMap(word -> tidy(word).stream()).toList();
      words.addAll(found);
      Matcher assigns = ASSIGNS.matcher(line);
      if (writes(line)
          || (assigns.find()
              && outputs.contains(either(assigns, 1))
              && !READS.matcher(line).find())) {
        written.addAll(found);
      }
      int steps =
          UP.matcher(line).results().mapToInt(up -> 1 + NumberUtils.toInt(up.group(1))).sum();
      climbs += Math.max(0, steps - (OWN_PATH.matcher(line).find() ? 1 : 0));
    }
    return climbs;
  }

  private static boolean writes(String line) {
    return line.length() < LONGEST && WRITES.matcher(line).find();
  }

  private static Stream<String> tclWords(String line) {
    String known =
        ENVIRONMENT
            .matcher(line)
            .replaceAll(name -> Matcher.quoteReplacement(environment(name)))
            .replaceAll("\\$(?:\\{[^}]*}|[\\w:]+(?:\\([^)]*\\))?)|%\\d*[sd]", "*");
    boolean names = TCL_NAMES.matcher(line).find();
    return Stream.of(
            TCL_TEXT.matcher(known).results().map(text -> either(text, 1)),
            Stream.of(known.replace("]", " *").split("[\\s\\[{}\";]+", -1)),
            line.contains("auto_path")
                ? Stream.of("pkgIndex.tcl", "tclIndex")
                : Stream.<String>empty())
        .flatMap(some -> some)
        .filter(word -> names || word.contains(".") || word.contains("/"));
  }

  private static Stream<String> pythonWords(String line) {
    List<String> found = new ArrayList<>();
    ENVIRONMENT.matcher(line).results().forEach(name -> found.add(environment(name)));
    if (line.contains("Path.home(")) {
      found.add("~");
    }
    for (MatchResult text :
        PYTHON_TEXT
            .matcher(line)
            .results()
            .filter(text -> !text.group().startsWith("#"))
            .toList()) {
      String word = either(text, 2).replaceAll("\\{[^}]*}|%[\\d.]*[sdfg]", "*");
      // A text that is added to another is the end of a path, and may be the end of a name.
      found.add(text.group(1) == null ? word : "*" + word);
      if (line.contains("import_module") || line.contains("__import__")) {
        addModule(found, word);
      }
    }
    Matcher imports = IMPORT.matcher(line);
    while (imports.find()) {
      String from = imports.group(1) == null ? "" : imports.group(1) + ".";
      addModule(found, from);
      for (String name : imports.group(2).split("[,()]", -1)) {
        addModule(found, from + StringUtils.substringBefore(name.strip(), " ").replace("*", ""));
      }
    }
    return found.stream();
  }

  private static void addModule(List<String> found, String module) {
    StringBuilder path = new StringBuilder();
    for (String part : StringUtils.split(module, '.')) {
      found.add(path.append(part) + ".py");
      found.add(path.append('/') + "__init__.py");
    }
  }

  private static String environment(MatchResult name) {
    return Objects.requireNonNullElse(System.getenv(either(name, 1)), "*");
  }

  /** Whichever of two neighbouring groups has matched. */
  private static String either(MatchResult match, int first) {
    return match.group(match.group(first) == null ? first + 1 : first);
  }

  /**
   * Without the computed folders that it starts with, since it is looked for in every known folder.
   */
  private static Optional<String> tidy(String text) {
    if (text.length() > LONGEST || NO_PATH.matcher(text).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        text.strip()
            .replaceAll("[\\\\/]+", "/")
            .replaceAll("\\*+", "*")
            .replaceFirst("^(\\*/)+", "")
            .replaceFirst(
                "^~(?=/|$)",
                Matcher.quoteReplacement(
                    FilePaths.text(Path.of(System.getProperty("user.home"))))));
  }
}
