package org.isoquake.workflow.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.design.CatalogueBearing;
import org.isoquake.design.CatalogueChoice;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.Words;
import org.isoquake.text.YamlComments;

/** The bearings that are chosen from a supplier's table, as YAML. */
final class CatalogueProposal {
  private final SizingBasis basis;
  private final SizingRequest request;
  private final Catalogue catalogue;
  private final double[] loads;
  private final double pressure;
  private final BearingYaml yaml;

  CatalogueProposal(SizingBasis basis, SizingRequest request) {
    this.basis = basis;
    this.request = request;
    catalogue = Catalogue.read(request.catalogue().orElseThrow(), request);
    loads = basis.loads(request.count());
    pressure = request.pressureLimit(catalogue.slides());
    yaml = new BearingYaml(basis.units());
    if (request.pressure().isPresent()
        && catalogue.bearings().stream().allMatch(bearing -> bearing.diameter().isEmpty())) {
      throw new StudyException(
          "--pressure needs the diameters of the bearings, which the catalogue does not give.");
    }
  }

  List<String> lines() {
    requireStrongEnough();
    CatalogueChoice.Choice choice =
        new CatalogueChoice(
                basis.estimate(catalogue.slides()), catalogue.bearings(), loads, pressure)
            .choose(request.target())
            .orElseThrow(Refusals::noSolution);
    Verification verified =
        Verification.of(basis, choice.bearings().stream().map(CatalogueBearing::law).toList());
    if (verified.withTorsion() > choice.capacity()) {
      throw new StudyException(
          "No set of bearings was found that carries the loads and has enough displacement"
              + " capacity. The nearest is "
              + Words.list(
                  choice.bearings().stream()
                      .distinct()
                      .map(bearing -> "'" + bearing.name() + "'")
                      .toList())
              + ", which needs a capacity of "
              + basis.write(verified.withTorsion(), Dimension.LENGTH)
              + (verified.twists() ? " with torsion" : "")
              + " and has "
              + basis.write(choice.capacity(), Dimension.LENGTH)
              + ". Add larger bearings to the catalogue, or dampers to the layer.");
    }
    if (request
        .target()
        .displacement()
        .filter(limit -> verified.displacement() > limit)
        .isPresent()) {
      throw new Refusals(request, basis.units())
          .tooFar(Math.max(verified.displacement(), choice.displacement()));
    }
    Map<CatalogueBearing, List<Integer>> types =
        IntStream.range(0, loads.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    choice.bearings()::get, LinkedHashMap::new, Collectors.toList()));
    List<String> lines =
        new ArrayList<>(
            YamlComments.paragraph(
                (request.target().conditions() == 0
                        ? "The smallest adequate bearings that were found"
                        : "The adequate bearings that were found nearest to "
                            + Sizing.describe(request.target(), basis)
                            + ",")
                    + " in "
                    + request.catalogue().orElseThrow().getFileName()
                    + "."));
    lines.addAll(YamlComments.paragraph(Sizing.whereToPaste(basis)));
    lines.addAll(keys(types));
    lines.add("#");
    lines.addAll(
        YamlComments.paragraph(
            "Each cell gives the largest demand and the capacity. The loads are gravity loads"
                + (basis.columns().isEmpty() ? ", shared equally" : "")
                + ". The displacement is "
                + (verified.twists() ? "that of the worst bearing with torsion" : "without torsion")
                + (verified.results().size() > 1 ? ", at the governing bound." : ".")));
    lines.addAll(BearingYaml.table(checks(types, verified.withTorsion())));
    lines.addAll(
        YamlComments.paragraph(
            "Seismic axial forces are not included. The analysis 'design_check' gives them for each"
                + " bearing of a frame."));
    lines.addAll(verified.comments(request.target()));
    lines.add("#");
    catalogue.notes().forEach(note -> lines.addAll(YamlComments.paragraph(note)));
    return lines;
  }

  private void requireStrongEnough() {
    CatalogueBearing strongest =
        Collections.max(
            catalogue.bearings(),
            Comparator.comparingDouble(bearing -> bearing.allowedLoad(pressure)));
    double allowed = strongest.allowedLoad(pressure);
    int column =
        IntStream.range(0, loads.length)
            .boxed()
            .max(Comparator.comparingDouble(b -> loads[b]))
            .orElseThrow();
    double load = loads[column];
    if (load <= allowed) {
      return;
    }
    OptionalDouble enough =
        catalogue.bearings().stream()
            .filter(bearing -> bearing.ratedLoad().orElse(load) >= load)
            .flatMap(bearing -> bearing.area().stream())
            .mapToDouble(area -> load / area)
            .min();
    throw new StudyException(
        "No bearing of the catalogue can carry the gravity load of "
            + basis.write(load, Dimension.FORCE)
            + (basis.columns().isEmpty()
                ? " on each of " + Words.count(loads.length, "bearing")
                : " under column " + basis.columns().get(column))
            + ". The strongest is '"
            + strongest.name()
            + "', which allows "
            + basis.write(allowed, Dimension.FORCE)
            + (strongest.ratedLoad().equals(Optional.of(allowed))
                ? "."
                : " at a pressure of " + basis.write(pressure, Dimension.STRESS) + ".")
            + (basis.columns().isEmpty()
                ? " The least number that carries the weight is --count "
                    + (long) Math.ceil(basis.layer().weight() / allowed)
                    + "."
                : " Add a stronger bearing to the catalogue.")
            + (enough.isPresent()
                ? " The least limit that admits a bearing is --pressure "
                    + Refusals.up(enough.getAsDouble(), basis.units().display("", Dimension.STRESS))
                    + "."
                : ""));
  }

  /** The commonest bearing of a frame is its {@code bearing}, and the others are placed. */
  private List<String> keys(Map<CatalogueBearing, List<Integer>> types) {
    CatalogueBearing usual =
        Collections.max(types.entrySet(), Comparator.comparingInt(type -> type.getValue().size()))
            .getKey();
    List<String> lines = new ArrayList<>(List.of("# " + label(usual)));
    List<String> columns = basis.columns();
    if (columns.isEmpty()) {
      lines.addAll(yaml.group(usual.law(), loads.length, travel(usual).toList()));
      return lines;
    }
    lines.add("bearing: " + mapping(usual));
    if (types.size() > 1) {
      lines.add("placed:");
    }
    types.forEach(
        (bearing, places) -> {
          if (!bearing.equals(usual)) {
            lines.add("  # " + label(bearing));
            lines.add(
                "  - at: ["
                    + places.stream().map(columns::get).collect(Collectors.joining(", "))
                    + "]");
            lines.add("    bearing: " + mapping(bearing));
          }
        });
    return lines;
  }

  private static String label(CatalogueBearing bearing) {
    return "Catalogue entry: " + YamlComments.printable(bearing.name());
  }

  private Stream<String> travel(CatalogueBearing bearing) {
    return Stream.of(yaml.key("travel", bearing.capacity(), Dimension.LENGTH))
        .filter(key -> bearing.law().slides());
  }

  private String mapping(CatalogueBearing bearing) {
    return yaml.mapping(
        bearing.law(),
        Stream.of(
                travel(bearing),
                bearing.diameter().stream()
                    .map(diameter -> yaml.key("diameter", diameter, Dimension.LENGTH)),
                bearing.rubberThickness().stream()
                    .map(thickness -> yaml.key("rubber_thickness", thickness, Dimension.LENGTH)))
            .flatMap(keys -> keys)
            .toList());
  }

  private List<List<String>> checks(
      Map<CatalogueBearing, List<Integer>> types, double displacement) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Bearing", "Number", "Load", "Pressure", "Displacement")));
    types.forEach(
        (bearing, places) -> {
          double load = places.stream().mapToDouble(b -> loads[b]).max().orElseThrow();
          rows.add(
              List.of(
                  bearing.name(),
                  String.valueOf(places.size()),
                  against(
                      load, bearing.ratedLoad().orElse(Double.POSITIVE_INFINITY), Dimension.FORCE),
                  bearing
                      .area()
                      .map(area -> against(load / area, pressure, Dimension.STRESS))
                      .orElse("no diameter"),
                  against(displacement, bearing.capacity(), Dimension.LENGTH)));
        });
    return rows;
  }

  private String against(double demand, double capacity, Dimension dimension) {
    return basis.write(demand, dimension)
        + (Double.isInfinite(capacity) ? ", no limit" : " of " + basis.write(capacity, dimension));
  }
}
