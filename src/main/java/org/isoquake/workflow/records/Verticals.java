package org.isoquake.workflow.records;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.input.Entry;
import org.isoquake.motion.format.RecordSource;

/** Finds each record's vertical component: in the catalogue, or among the study's files. */
final class Verticals {
  private final RecordFilesReader reader;
  private final Listings listings;
  private final List<Component> offered;
  private final IdentityHashMap<Component, Component> byOrigin = new IdentityHashMap<>();

  /** For these horizontal components, beside which the study's files hold those {@code offered}. */
  Verticals(
      List<Component> horizontal,
      List<Component> offered,
      Listings listings,
      RecordFilesReader reader) {
    this.reader = reader;
    this.listings = listings;
    this.offered = offered;
    List<Component> all = Stream.concat(horizontal.stream(), offered.stream()).toList();
    for (Function<Component, String> origin :
        List.<Function<Component, String>>of(
            Component::origin, component -> component.channel().origin())) {
      for (List<Component> recording : Pairs.recordings(all, origin)) {
        List<Component> vertical = recording.stream().filter(offered::contains).toList();
        if (vertical.size() == 1) {
          recording.forEach(component -> byOrigin.putIfAbsent(component, vertical.get(0)));
        }
      }
    }
  }

  /** The record with its vertical component, if it has one. */
  CandidateRecord addTo(CandidateRecord record, Entry asker) {
    return record.horizontal().stream()
        .flatMap(component -> find(component, asker).stream())
        .findFirst()
        .map(vertical -> Pairs.withVertical(record, vertical, asker))
        .orElse(record);
  }

  private Optional<Component> find(Component horizontal, Entry asker) {
    Optional<Listings.Listing> listed = horizontal.listing().flatMap(Listings.Listing::vertical);
    if (listed.isEmpty()) {
      return Optional.ofNullable(byOrigin.get(horizontal));
    }
    Optional<RecordSource> file =
        listed
            .get()
            .located()
            .or(() -> beside(horizontal, listed.get()))
            .map(RecordSource::of)
            .or(() -> amongFiles(horizontal, listed.get()));
    return file.flatMap(
            source ->
                offered.stream()
                    .filter(component -> component.source().isSameFile(source))
                    .findFirst()
                    .or(() -> reader.readVertical(asker, source)))
        .map(component -> component.listedAs(listed));
  }

  /** Files that are listed in one folder may have been moved together. */
  private static Optional<Path> beside(Component horizontal, Listings.Listing vertical) {
    Path file = horizontal.source().file();
    return vertical.file().names().stream()
        .filter(name -> listedTogether(horizontal, vertical))
        .map(name -> name.substring(folderOf(name).length()))
        .flatMap(name -> Listings.resolve(file.resolveSibling(""), name).stream())
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** As in a zip. A namesake in another recording's folder will not do. */
  private Optional<RecordSource> amongFiles(Component horizontal, Listings.Listing vertical) {
    return listings.filesOf(vertical).stream()
        .filter(
            source ->
                source.recordingFolder().equals(horizontal.source().recordingFolder())
                    || listings.isOnlyOneNamed(source))
        .findFirst();
  }

  private static boolean listedTogether(Component horizontal, Listings.Listing vertical) {
    return folderOf(horizontal.listing().orElseThrow().written())
        .equalsIgnoreCase(folderOf(vertical.written()));
  }

  private static String folderOf(String path) {
    return path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
