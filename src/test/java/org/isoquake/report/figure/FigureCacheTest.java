package org.isoquake.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureCacheTest {
  private static final double[] XS = {1, 2};

  @TempDir Path folder;

  private static Plot panel(String title, Axis x, Axis y) {
    return new Plot(title, x, y).line("Mean", XS, new double[] {3, 4}, Pen.BLACK);
  }

  private static Plot panel() {
    return panel("Drift", Axis.of("x"), Axis.of("y"));
  }

  private static Figure figure(Plot panel) {
    return Figure.small("drift", "", panel);
  }

  /** Saves a figure as a report does, and says whether it was drawn or copied. */
  private boolean isDrawn(Figure figure, String program) throws IOException {
    Path published = Files.createDirectories(folder.resolve("figures"));
    AtomicBoolean drawn = new AtomicBoolean();
    FigureCache cache =
        new FigureCache(
            published,
            folder.resolve("index"),
            program,
            (same, into) -> {
              drawn.set(true);
              return same.save(into);
            });
    Path staging = Files.createDirectories(folder.resolve("staging"));
    assertThat(cache.save(figure, staging))
        .isEqualTo(Files.readString(staging.resolve("drift.svg")));
    cache.writeIndex();
    for (String file : List.of("drift.svg", "drift.png", "drift.pdf")) {
      Files.move(
          staging.resolve(file), published.resolve(file), StandardCopyOption.REPLACE_EXISTING);
    }
    return drawn.get();
  }

  @Test
  void anUnchangedFigureIsCopiedUntilTheProgramChanges() throws IOException {
    assertThat(isDrawn(figure(panel()), "1")).isTrue();
    byte[] png = Files.readAllBytes(folder.resolve("figures/drift.png"));
    assertThat(isDrawn(figure(panel()), "1")).isFalse();
    assertThat(isDrawn(figure(panel()), "1")).isFalse();
    assertThat(folder.resolve("figures/drift.png")).hasBinaryContent(png);
    assertThat(isDrawn(figure(panel()), "2")).isTrue();
    assertThat(isDrawn(figure(panel("Shear", Axis.of("x"), Axis.of("y"))), "2")).isTrue();
    assertThat(folder.resolve("figures/drift.svg"))
        .content()
        .contains("Shear")
        .doesNotContain("Drift");
  }

  @ParameterizedTest
  @ValueSource(strings = {"figures/drift.svg", "figures/drift.png", "figures/drift.pdf", "index"})
  void aDamagedOrDeletedFileIsDrawnAgain(String name) throws IOException {
    isDrawn(figure(panel()), "1");
    Path file = folder.resolve(name);
    byte[] sound = Files.readAllBytes(file);
    byte[] damaged = sound.clone();
    damaged[damaged.length / 2] ^= (byte) 0x80;
    Files.write(file, damaged);
    assertThat(isDrawn(figure(panel()), "1")).isTrue();
    assertThat(file).hasBinaryContent(sound);
    Files.delete(file);
    assertThat(isDrawn(figure(panel()), "1")).isTrue();
    assertThat(file).hasBinaryContent(sound);
  }

  @Test
  void aFigureThatNeedsTheSystemsFontsIsAlwaysDrawn() throws IOException {
    isDrawn(figure(panel("隔震", Axis.of("x"), Axis.of("y"))), "1");
    assertThat(isDrawn(figure(panel("隔震", Axis.of("x"), Axis.of("y"))), "1")).isTrue();
  }

  @Test
  void everyChangeThatShowsChangesTheContent() {
    Stream<Plot> axes =
        Stream.of(
                Axis.of("z"),
                Axis.of("y").in(1e-3),
                Axis.of("y").logarithmic(),
                Axis.of("y").whole(),
                Axis.of("y").fromZero(),
                Axis.of("y").between(0, 5),
                Axis.of("y").between(0, 6),
                Axis.hidden(),
                Axis.ofCategories(List.of("a")),
                Axis.ofCategories(List.of("b")))
            .map(y -> panel("Drift", Axis.of("x"), y));
    Axis shared = Axis.of("y");
    Plot widenedByAnother = panel("Drift", Axis.of("x"), shared);
    new Plot("", Axis.of("x"), shared).point("", 1, 9, Pen.BLACK);
    Stream<Plot> marks =
        Stream.of(
            panel(),
            widenedByAnother,
            panel("Shear", Axis.of("x"), Axis.of("y")),
            panel().line("", XS, new double[] {3, 3.5}, Pen.BLACK),
            panel().line("", XS, new double[] {3, 3.6}, Pen.BLACK),
            panel().line("Median", XS, new double[] {3, 3.5}, Pen.BLACK),
            panel().line("", XS, new double[] {3, 3.5}, Pen.GREY),
            panel().line("", XS, new double[] {3, 3.5}, Pen.BLACK.thin()),
            panel().line("", XS, new double[] {3, 3.5}, Pen.BLACK.broken()),
            panel().points("", XS, new double[] {3, 3.5}, Pen.BLACK),
            panel().horizontal("", 3.5, Pen.LIMIT),
            panel().horizontal("", 3.6, Pen.LIMIT),
            panel().text("a", 1, 3),
            panel().text("b", 1, 3));
    List<Plot> two = List.of(panel(), panel());
    Stream<Figure> layouts =
        Stream.of(
            Figure.of("drift", "", List.of(panel()), 1, 135),
            Figure.of("drift", "", two, 1, 135),
            figure(panel()).styled(new Style(OptionalDouble.of(255), 8, false)),
            figure(panel()).styled(new Style(OptionalDouble.empty(), 9, false)),
            figure(panel()).styled(new Style(OptionalDouble.empty(), 8, true)),
            Figure.of("drift", "", two, 2, 135),
            Figure.of("drift", "", two, 2, 140));
    assertThat(
            Stream.concat(Stream.concat(axes, marks).map(FigureCacheTest::figure), layouts)
                .map(figure -> ByteBuffer.wrap(figure.content())))
        .doesNotHaveDuplicates();
  }

  @Test
  void imageIoReadsBackEveryPixelOfAPngAndItsResolution() throws IOException {
    BufferedImage image = new BufferedImage(37, 11, BufferedImage.TYPE_3BYTE_BGR);
    new Random(1).nextBytes(((DataBufferByte) image.getRaster().getDataBuffer()).getData());
    byte[] file = Png.encode(image, 254);
    assertThat(ImageIO.read(new ByteArrayInputStream(file)).getRGB(0, 0, 37, 11, null, 0, 37))
        .isEqualTo(image.getRGB(0, 0, 37, 11, null, 0, 37));
    // 254 dots an inch are 10,000 a metre, or 0x2710. The last chunk's checksum is the standard's.
    assertThat(HexFormat.of().formatHex(file))
        .contains("70485973" + "00002710" + "00002710" + "01")
        .endsWith("49454e44ae426082");
  }
}
