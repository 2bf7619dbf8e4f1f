package org.isoquake.motion;

import java.util.List;
import java.util.Optional;

/**
 * Where a suite's records came from.
 *
 * @param files the components of each recorded motion; the generated motions follow these
 * @param synthetic how many of them were generated, and not recorded
 * @param target the spectrum that they were made or chosen for
 * @param preparation what was done to each recorded one; empty if nothing was
 * @param match how they match a conditional spectrum, if they were selected for one
 */
public record Provenance(
    List<List<ComponentFile>> files,
    int synthetic,
    Optional<TargetSpectrum> target,
    Optional<Selection> selection,
    String preparation,
    Optional<ConditionalMatch> match) {
  /** That of records which were not selected for a conditional spectrum. */
  public Provenance(
      List<List<ComponentFile>> files,
      int synthetic,
      Optional<TargetSpectrum> target,
      Optional<Selection> selection,
      String preparation) {
    this(files, synthetic, target, selection, preparation, Optional.empty());
  }

  /**
   * The file of one component.
   *
   * @param path from the folder of the records, with the channel if the file has several
   * @param scale its factor when the suite is run as given
   */
  public record ComponentFile(Direction direction, String path, double scale) {}

  /** The files of a record's components; none for a generated motion. */
  public List<ComponentFile> filesOf(int record) {
    return record < files.size() ? files.get(record) : List.of();
  }
}
