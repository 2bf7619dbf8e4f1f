package org.isoquake.motion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.text.Sheet;

/**
 * What is known of the earthquakes behind record files: a user's table, PEER's search report, or
 * PEER's flatfile.
 *
 * @param reading how its columns were understood, as the end of a sentence
 * @param doubts what was guessed about its scale factors, a sentence each
 */
public record Catalogue(List<Row> rows, String reading, List<String> doubts) {
  /**
   * The event and the site of a record. A number that is not known is NaN.
   *
   * @param distance in m
   * @param vs30 in m/s
   */
  public record Item(String file, String event, double magnitude, double distance, double vs30) {
    /** A file that no catalogue lists. */
    public static Item unknown(String file) {
      return new Item(file, "", Double.NaN, Double.NaN, Double.NaN);
    }
  }

  /**
   * A file as a row names it.
   *
   * @param direction empty where the column does not tell
   * @param names its path as written, and then any other name that its agency gives it
   */
  public record ListedFile(Optional<Direction> direction, List<String> names) {
    public boolean vertical() {
      return direction.equals(Optional.of(Direction.Z));
    }
  }

  /**
   * One row: a component, or all those of a recording.
   *
   * @param recording the same for the components of one recording; empty if that is not known
   * @param scale the factor of all its files
   * @param componentScales the factors of single components, which come before that
   */
  public record Row(
      Item about,
      String recording,
      List<ListedFile> files,
      Optional<Double> scale,
      Map<Direction, Double> componentScales) {
    /** The factor that is given for this component alone. */
    public Optional<Double> componentScale(Direction direction) {
      return Optional.ofNullable(componentScales.get(direction));
    }

    public Optional<Double> scale(Direction direction) {
      return componentScale(direction).or(() -> scale);
    }
  }

  /**
   * Reads a table with the columns file, event, magnitude, distance_km, vs30 and scale, or one of
   * PEER's.
   */
  public static Catalogue of(Sheet sheet) {
    return PeerFlatfile.read(sheet).orElseGet(() -> CatalogueTable.read(sheet));
  }
}
