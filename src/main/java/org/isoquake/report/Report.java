package org.isoquake.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOBiFunction;
import org.apache.commons.io.function.Uncheck;
import org.isoquake.report.figure.Figure;

/**
 * A whole report.
 *
 * @param byline when, by what and from what it was written
 */
public record Report(String title, String byline, SiUnits units, List<Chapter> chapters) {
  /** The page's name in a results folder. */
  public static final String PAGE = "report.html";

  /** The subfolder with the figures. */
  public static final String FIGURES = "figures";

  /** A report without a byline. */
  public Report(String title, List<Chapter> chapters) {
    this(title, "", SiUnits.NONE, chapters);
  }

  public List<String> findings() {
    return chapters.stream().flatMap(chapter -> chapter.findings().stream()).toList();
  }

  public List<String> warnings() {
    List<String> first =
        Claim.disagreements(
            chapters.stream().flatMap(chapter -> chapter.claims().stream()).toList());
    Stream<String> alarms =
        Stream.concat(
            first.stream(), chapters.stream().flatMap(chapter -> chapter.alarms().stream()));
    return Stream.concat(alarms, chapters.stream().flatMap(chapter -> chapter.warnings().stream()))
        .distinct()
        .toList();
  }

  /** What its chapters hand to a sweep and to the comparison of isolation systems. */
  public List<CaseResult> caseResults() {
    return chapters.stream().flatMap(chapter -> chapter.caseResults().stream()).toList();
  }

  public List<Table> tables() {
    return chapters.stream().flatMap(chapter -> chapter.tables().stream()).toList();
  }

  /**
   * Loads the libraries that figures and the page need, which may be done ahead on another thread.
   */
  public static void preload() throws IOException {
    Figure.preload();
    Page.template();
  }

  /** Writes the tables and their data dictionary. */
  public void writeTables(Path folder) throws IOException {
    DataDictionary.write(this, folder);
    for (Table table : tables()) {
      table.save(folder);
    }
    for (Table table : chapters.stream().flatMap(chapter -> chapter.exports().stream()).toList()) {
      Files.createDirectories(folder.resolve(table.name()).getParent());
      table.save(folder);
    }
  }

  /** Writes the page into a folder, and its figures by a {@code saver} like {@link Figure#save}. */
  public void writePage(Path folder, IOBiFunction<Figure, Path, String> saver) throws IOException {
    Path figures = Files.createDirectories(folder.resolve(FIGURES));
    List<Figure> all =
        Stream.concat(
                chapters.stream()
                    .flatMap(chapter -> chapter.blocks().stream())
                    .map(Chapter.Block::content),
                leads(Figure.class).values().stream())
            .filter(Figure.class::isInstance)
            .map(Figure.class::cast)
            .toList();
    try {
      Map<Figure, Page.Drawing> drawings =
          distinctlyNamed(all).entrySet().parallelStream()
              .collect(
                  Collectors.toMap(
                      Map.Entry::getKey,
                      named ->
                          new Page.Drawing(
                              named.getValue().name(),
                              Uncheck.apply(saver, named.getValue(), figures))));
      Files.writeString(folder.resolve(PAGE), new Page(drawings).of(this));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Numbers the figures whose files would be the same. A user's names may differ only in letters
   * that a figure's name leaves out, or in letter case, which Windows and macOS ignore.
   */
  private static Map<Figure, Figure> distinctlyNamed(List<Figure> figures) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Map<Figure, Figure> named = new HashMap<>();
    for (Figure figure : figures) {
      String name = figure.name();
      for (int number = 2; !taken.add(name); number++) {
        name = figure.name() + "." + number;
      }
      named.put(figure, figure.named(name));
    }
    return named;
  }

  /** The summary's line on a topic, without its label. */
  public Optional<String> line(Topic topic) {
    return Optional.ofNullable(leads(String.class).get(topic));
  }

  Optional<HeadlineTable> answer() {
    return leads(HeadlineTable.class).values().stream().findFirst();
  }

  /**
   * The lines above the summary's table, each as its label and its text. A provenance that the line
   * before has given is not repeated.
   */
  List<List<String>> opening() {
    List<Headline> first = lines().stream().filter(line -> line.topic().opensSummary()).toList();
    return IntStream.range(0, first.size())
        .mapToObj(
            i ->
                List.of(
                    i > 0 && first.get(i).provenance().equals(first.get(i - 1).provenance())
                        ? first.get(i).topic().label()
                        : first.get(i).label(),
                    first.get(i).content().toString()))
        .toList();
  }

  /** The summary's lines of text, in the order of their topics. */
  Collection<Headline> lines() {
    return strongest(String.class).values();
  }

  <T> Map<Topic, T> leads(Class<T> type) {
    Map<Topic, T> contents = new EnumMap<>(Topic.class);
    strongest(type).forEach((topic, lead) -> contents.put(topic, type.cast(lead.content())));
    return contents;
  }

  /** For each topic, the offer of this type with the strongest evidence; of equals, the last. */
  private Map<Topic, Headline> strongest(Class<?> type) {
    Map<Topic, Headline> best = new EnumMap<>(Topic.class);
    chapters.stream()
        .flatMap(chapter -> chapter.leads().stream())
        .filter(lead -> type.isInstance(lead.content()))
        .sorted(Comparator.comparing(Headline::evidence))
        .forEach(lead -> best.put(lead.topic(), lead));
    return best;
  }
}
