package org.isoquake.workflow.records;

import java.nio.file.Path;
import java.util.Optional;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.format.Channel;
import org.isoquake.motion.format.RecordSource;

/**
 * One channel of a record file that a study names.
 *
 * @param name its name in tables, which tells it from the others of its list
 * @param suffix its channel in brackets, if its file has several
 * @param scale its factor, if one is given
 * @param listing its place in the catalogue
 */
record Component(
    String name,
    RecordSource source,
    String suffix,
    Channel channel,
    Optional<Double> scale,
    Optional<Listings.Listing> listing) {
  Component(RecordSource source, String suffix, Channel channel, Optional<Double> scale) {
    this(source.name() + suffix, source, suffix, channel, scale, Optional.empty());
  }

  GroundMotion motion() {
    return channel.motion();
  }

  Optional<Catalogue.Row> row() {
    return listing.map(Listings.Listing::row);
  }

  /** The same for the components of one recording: by the catalogue, or else by the file. */
  String origin() {
    return row()
        .map(Catalogue.Row::recording)
        .filter(recording -> !recording.isEmpty() && suffix.isEmpty())
        .orElse(channel.origin());
  }

  /** Its file's path from a folder, and its channel. */
  String pathFrom(Path folder) {
    return source.pathFrom(folder) + suffix;
  }

  /** The same for every mention of one channel of one file. */
  String identity() {
    return source.absolutePath() + suffix;
  }

  Component named(String other) {
    return new Component(other, source, suffix, channel, scale, listing);
  }

  Component withScale(Optional<Double> factor) {
    return new Component(name, source, suffix, channel, factor, listing);
  }

  Component listedAs(Optional<Listings.Listing> place) {
    return new Component(name, source, suffix, channel, scale, place);
  }
}
