package org.isoquake.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isoquake.report.figure.Figure;

/** A whole report. */
public record Report(String title, List<Chapter> chapters) {
  /** The page's name in a results folder. */
  public static final String PAGE = "report.html";

  public List<String> findings() {
    return chapters.stream().flatMap(chapter -> chapter.findings().stream()).toList();
  }

  public List<String> warnings() {
    return chapters.stream().flatMap(chapter -> chapter.warnings().stream()).distinct().toList();
  }

  public List<Table> tables() {
    return chapters.stream().flatMap(chapter -> chapter.tables().stream()).toList();
  }

  /** Writes the tables, the figures and the page into a folder. */
  public void write(Path folder) throws IOException {
    for (Table table : tables()) {
      table.save(folder);
    }
    Path figures = Files.createDirectories(folder.resolve("figures"));
    List<Figure> all =
        chapters.stream()
            .flatMap(chapter -> chapter.blocks().stream())
            .filter(Figure.class::isInstance)
            .map(Figure.class::cast)
            .toList();
    try {
      Map<String, String> drawings =
          all.parallelStream()
              .collect(Collectors.toMap(Figure::name, figure -> draw(figure, figures)));
      Files.writeString(folder.resolve(PAGE), Page.of(this, drawings));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static String draw(Figure figure, Path folder) {
    try {
      return figure.save(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
