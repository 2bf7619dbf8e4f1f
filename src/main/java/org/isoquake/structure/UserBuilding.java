package org.isoquake.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.response.StoreyPosition;

/**
 * A building that a user's script makes and loads with gravity, and that isoquake then shakes.
 *
 * @param direction the degree of freedom that is excited
 * @param supports the nodes whose reactions add up to the base shear, if they are known
 * @param counterpart the same building without its isolation, if the study gives one
 */
public record UserBuilding(
    UserScript script,
    List<Floor> floors,
    int direction,
    List<Integer> supports,
    Options options,
    Optional<UserBuilding> counterpart)
    implements Building {
  /**
   * A level by the node of its floor; {@code height} is in m, and zero for an isolation layer. A
   * storey drifts from {@code nodeBelow}, or else from the floor below.
   */
  public record Floor(
      int number,
      StoreyPosition part,
      int node,
      double height,
      List<Isolator> isolators,
      Optional<Integer> nodeBelow) {}

  /** One bearing: an element, or its lower and its upper node. */
  public record Isolator(List<Integer> tags) {}

  /**
   * Something that OpenSees records, at the node or the element where it is largest.
   *
   * @param response in OpenSees's words
   * @param column a node's degree of freedom, or the place from 1 among an element's numbers
   * @param statistic least, greatest or peak
   * @param unit the size in SI of the model's unit for it
   */
  public record Quantity(
      String name,
      boolean ofNodes,
      List<Integer> tags,
      String response,
      int column,
      String statistic,
      double unit) {}

  /**
   * What only some studies say.
   *
   * @param across the degree of freedom that a second component shakes
   * @param vertical the one that points up
   * @param solver commands that replace the script's, such as "system UmfPack"
   * @param then commands in the script's language, for when it has ended or been stopped
   * @param model which of the script's models is the building
   */
  public record Options(
      Optional<Integer> across,
      Optional<Integer> vertical,
      List<String> solver,
      Optional<String> then,
      List<Quantity> quantities,
      Optional<ModelChoice> model) {
    /** For the first model that the script pushes or shakes, or else its last. */
    public Options(
        Optional<Integer> across,
        Optional<Integer> vertical,
        List<String> solver,
        Optional<String> then,
        List<Quantity> quantities) {
      this(across, vertical, solver, then, quantities, Optional.empty());
    }
  }

  /** This building as another of its script's models. */
  public UserBuilding taking(Optional<ModelChoice> model) {
    return new UserBuilding(
        script,
        floors,
        direction,
        supports,
        new Options(
            options.across,
            options.vertical,
            options.solver,
            options.then,
            options.quantities,
            model),
        counterpart);
  }

  /** This building with another fixed-base counterpart. */
  public UserBuilding withCounterpart(Optional<UserBuilding> other) {
    return new UserBuilding(script, floors, direction, supports, options, other);
  }

  /** The horizontal degrees of freedom that are excited. */
  public List<Integer> shakenFreedoms() {
    return Stream.concat(Stream.of(direction), options.across.stream()).toList();
  }

  @Override
  public int directions() {
    return shakenFreedoms().size();
  }

  /** The nodes on which storeys stand, where the study names them, from the lowest up. */
  public List<Integer> nodesBelow() {
    return floors.stream().flatMap(floor -> floor.nodeBelow.stream()).toList();
  }

  /** From the lowest layer up. */
  public List<Isolator> isolators() {
    return floors.stream().flatMap(floor -> floor.isolators.stream()).toList();
  }

  /** Those of the levels, then each isolator's displacement, then the named quantities. */
  @Override
  public List<Demand> demands() {
    List<Demand> demands =
        Demand.ofLevels(
            floors.stream().map(Floor::number).toList(), floors.stream().map(Floor::part).toList());
    demands.removeIf(demand -> demand.kind() == ResponseKind.BASE_SHEAR && supports.isEmpty());
    IntStream.rangeClosed(1, isolators().size())
        .forEach(
            b ->
                demands.add(
                    new Demand(ResponseKind.BEARING_DISPLACEMENT, b, StoreyPosition.ISOLATION)));
    options.quantities.stream()
        .filter(quantity -> !floors.isEmpty())
        .forEach(
            quantity ->
                demands.add(
                    new Demand(
                        ResponseKind.OUTPUT, 0, StoreyPosition.SUPERSTRUCTURE, quantity.name)));
    return demands;
  }

  @Override
  public List<Demand> further(ResponseKind kind) {
    return Demand.following(demands(), kind, false);
  }

  @Override
  public boolean isolated() {
    return floors.stream().anyMatch(floor -> floor.part() == StoreyPosition.ISOLATION);
  }

  /** Where the study gives none, this one has no floors, and no demands. */
  @Override
  public UserBuilding fixedBase() {
    return counterpart.orElse(
        new UserBuilding(script, List.of(), direction, List.of(), options, Optional.empty()));
  }

  @Override
  public Optional<UserScript> userScript() {
    return Optional.of(script);
  }
}
