package org.isoquake.workflow.records;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.input.Entry;
import org.isoquake.motion.format.RecordSource;

/** Finds each record's vertical component: in the catalogue, or among the study's files. */
final class Verticals {
  private final RecordFilesReader reader;
  private final Listings listings;
  private final List<Component> offered;
  private final Map<String, List<Component>> mentions;
  private final Map<String, Component> byOrigin = new HashMap<>();

  /** For these horizontal components, beside which the study's files hold those {@code offered}. */
  Verticals(
      List<Component> horizontal,
      List<Component> offered,
      Listings listings,
      RecordFilesReader reader) {
    this.reader = reader;
    this.listings = listings;
    this.offered = onceEach(offered);
    this.mentions =
        Stream.concat(horizontal.stream(), offered.stream())
            .collect(Collectors.groupingBy(Component::identity));
    List<Component> all =
        Stream.concat(onceEach(horizontal).stream(), this.offered.stream()).toList();
    for (Function<Component, String> origin :
        List.<Function<Component, String>>of(
            Component::origin, component -> component.channel().origin())) {
      for (List<Component> recording : Pairs.recordings(all, origin)) {
        List<Component> vertical = recording.stream().filter(offered::contains).toList();
        if (vertical.size() == 1) {
          recording.forEach(
              component -> byOrigin.putIfAbsent(component.identity(), vertical.get(0)));
        }
      }
    }
  }

  /** The record with its vertical component, if it has one. */
  CandidateRecord addTo(CandidateRecord record, Entry asker) {
    return record.horizontal().stream()
        .flatMap(component -> find(component, asker).stream())
        .findFirst()
        .map(
            vertical -> {
              requireOneScale(record, vertical, asker);
              return Pairs.withVertical(record, vertical, asker);
            })
        .orElse(record);
  }

  /** Where a channel is named twice, the path that gives it a factor counts. */
  private static List<Component> onceEach(List<Component> components) {
    Map<String, Component> once = new LinkedHashMap<>();
    components.forEach(
        component ->
            once.merge(
                component.identity(),
                component,
                (earlier, later) -> earlier.scale().isPresent() ? earlier : later));
    return List.copyOf(once.values());
  }

  /** A record that is run at several factors must not take the vertical factor of another. */
  private void requireOneScale(CandidateRecord record, Component vertical, Entry asker) {
    boolean repeated =
        record.horizontal().stream().anyMatch(component -> scalesOf(component).count() > 1);
    if (scalesOf(vertical).filter(scale -> repeated || scale.isPresent()).count() > 1) {
      asker.problem(
          "The vertical component %s is listed with different scale factors. List it for each"
              + " record in 'files_z', instead of using 'vertical'.",
          vertical.name());
    }
  }

  private Stream<Optional<Double>> scalesOf(Component component) {
    return mentions.getOrDefault(component.identity(), List.of()).stream()
        .map(Component::scale)
        .distinct();
  }

  private Optional<Component> find(Component horizontal, Entry asker) {
    Optional<Listings.Listing> listed = horizontal.listing().flatMap(Listings.Listing::vertical);
    if (listed.isEmpty()) {
      return Optional.ofNullable(byOrigin.get(horizontal.identity()));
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
