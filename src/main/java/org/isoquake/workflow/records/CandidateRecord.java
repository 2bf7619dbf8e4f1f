package org.isoquake.workflow.records;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.Direction;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Provenance;
import org.isoquake.motion.Recording;
import org.isoquake.text.Words;

/** A recorded motion that a study names: its component along x, and perhaps along y and z. */
record CandidateRecord(Component x, Optional<Component> y, Optional<Component> z) {
  CandidateRecord(Component x) {
    this(x, Optional.empty(), Optional.empty());
  }

  CandidateRecord withY(Component across) {
    return new CandidateRecord(x, Optional.of(across), z);
  }

  CandidateRecord withZ(Optional<Component> vertical) {
    return new CandidateRecord(x, y, vertical);
  }

  String name() {
    return x.name() + y.map(across -> " + " + across.name()).orElse("");
  }

  /** With its factors and its vertical component in its name. */
  CandidateRecord namedInFull() {
    String vertical = z.map(component -> " + " + nameAndFactor(component)).orElse("");
    return new CandidateRecord(
        x.named(nameAndFactor(x) + (y.isPresent() ? "" : vertical)),
        y.map(across -> across.named(nameAndFactor(across) + vertical)),
        z);
  }

  List<Component> horizontal() {
    return Stream.concat(Stream.of(x), y.stream()).toList();
  }

  Map<Direction, Component> components() {
    Map<Direction, Component> components = new EnumMap<>(Map.of(Direction.X, x));
    y.ifPresent(across -> components.put(Direction.Y, across));
    z.ifPresent(vertical -> components.put(Direction.Z, vertical));
    return components;
  }

  Catalogue.Item about() {
    return horizontal().stream()
        .flatMap(component -> component.row().stream())
        .map(Catalogue.Row::about)
        .findFirst()
        .orElse(Catalogue.Item.unknown(x.source().path()));
  }

  /** The factor on the whole of its {@link #recording} when it is run as given. */
  double factor() {
    return factor(x);
  }

  /** Whether its components have different factors. */
  boolean unevenlyScaled() {
    return components().values().stream().anyMatch(component -> factor(component) != factor());
  }

  /** The component along x as it was recorded, and the others in their proportion to it. */
  Recording recording() {
    Recording first = new Recording(x.name(), x.motion());
    Recording horizontal =
        y.map(across -> Recording.pair(first, new Recording(across.name(), inProportion(across))))
            .orElse(first);
    return new Recording(horizontal.name(), horizontal.components(), z.map(this::inProportion));
  }

  List<Provenance.ComponentFile> files(Path folder) {
    return components().entrySet().stream()
        .map(
            entry ->
                new Provenance.ComponentFile(
                    entry.getKey(), entry.getValue().pathFrom(folder), factor(entry.getValue())))
        .toList();
  }

  /** With the catalogue's factor on every component to which the study gives none. */
  CandidateRecord scaledAsListed() {
    return withScales(
        (direction, component) -> component.scale().or(() -> listedScale(direction, component)));
  }

  /** With another {@link #factor}, and the same proportions. */
  CandidateRecord scaledBy(double whole) {
    return withScales(
        (direction, component) -> Optional.of(whole * (factor(component) / factor())));
  }

  CandidateRecord unscaled() {
    return withScales((direction, component) -> Optional.empty());
  }

  /** Each horizontal component as a record of its own. */
  Stream<CandidateRecord> split() {
    return horizontal().stream().map(component -> new CandidateRecord(component).withZ(z));
  }

  private Optional<Double> listedScale(Direction direction, Component component) {
    if (component.listing().isPresent()) {
      Listings.Listing listing = component.listing().get();
      return listing
          .row()
          .scale(
              direction == Direction.Z ? direction : listing.file().direction().orElse(direction));
    }
    // A file that is not listed takes what the rows of the others say of its direction. A row's
    // one factor is that of the whole recording, so it covers the vertical component.
    List<Optional<Double>> offered =
        horizontal().stream()
            .flatMap(other -> other.row().stream())
            .map(
                row ->
                    direction == Direction.Z ? row.scale(direction) : row.componentScale(direction))
            .distinct()
            .toList();
    return offered.size() == 1 ? offered.get(0) : Optional.empty();
  }

  private CandidateRecord withScales(BiFunction<Direction, Component, Optional<Double>> scale) {
    return new CandidateRecord(
        x.withScale(scale.apply(Direction.X, x)),
        y.map(across -> across.withScale(scale.apply(Direction.Y, across))),
        z.map(vertical -> vertical.withScale(scale.apply(Direction.Z, vertical))));
  }

  private GroundMotion inProportion(Component component) {
    return factor(component) == factor()
        ? component.motion()
        : component.motion().scaled(factor(component) / factor());
  }

  private static double factor(Component component) {
    return component.scale().orElse(1.0);
  }

  private static String nameAndFactor(Component component) {
    return component.name()
        + (factor(component) == 1 ? "" : " (scale " + Words.number(factor(component), 6) + ")");
  }
}
