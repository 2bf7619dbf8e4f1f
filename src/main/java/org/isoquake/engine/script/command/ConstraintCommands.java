package org.isoquake.engine.script.command;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isoquake.structure.fem.Freedom;
import org.isoquake.structure.fem.MultiPointConstraint;

/** Reads multi-point constraints, and refuses those whose meaning depends on OpenSees's handler. */
final class ConstraintCommands {
  private record Follower(NodeDraft node, Freedom freedom) {}

  private record Tie(List<Follower> leaders, Arguments origin) {}

  private final NodeCommands nodes;
  private final List<MultiPointConstraint> constraints = new ArrayList<>();
  private final Map<Follower, Tie> ties = new LinkedHashMap<>();

  ConstraintCommands(NodeCommands nodes) {
    this.nodes = nodes;
  }

  void equalDof(Arguments arguments) {
    NodeDraft leader = nodes.named(arguments);
    NodeDraft follower = nodes.named(arguments);
    Set<Freedom> freedoms = EnumSet.noneOf(Freedom.class);
    do {
      freedoms.add(follower.freedom(arguments));
    } while (arguments.hasNumber());
    add(
        new MultiPointConstraint.EqualDof(leader.index, follower.index, freedoms),
        leader,
        follower,
        arguments);
  }

  void rigidDiaphragm(Arguments arguments) {
    int normal = arguments.integer() - 1;
    NodeDraft leader = nodes.named(arguments);
    while (arguments.more()) {
      NodeDraft follower = nodes.named(arguments);
      if (normal < 0
          || normal > 2
          || follower.freedoms.length != 6
          || leader.freedoms.length != 6) {
        throw arguments.unsupported("the use in a model without six degrees of freedom");
      } else if (follower.coordinate(normal) != leader.coordinate(normal)) {
        throw arguments.unsupported("a node outside the plane");
      }
      rigid(
          IntStream.of((normal + 1) % 3, (normal + 2) % 3, 3 + normal),
          leader,
          follower,
          arguments);
    }
  }

  void rigidLink(Arguments arguments) {
    boolean beam = arguments.flag("beam", "-beam");
    if (!beam && !arguments.flag("bar", "-bar")) {
      throw arguments.unknownOption();
    }
    NodeDraft leader = nodes.named(arguments);
    NodeDraft follower = nodes.named(arguments);
    rigid(IntStream.of(follower.freedoms).filter(i -> beam || i < 3), leader, follower, arguments);
  }

  /** The constraints, once all the supports are known. */
  List<MultiPointConstraint> finish() {
    ties.forEach(
        (follower, tie) -> {
          if (follower.node.held(follower.freedom)
              && !tie.leaders.stream().allMatch(leader -> leader.node.held(leader.freedom))) {
            throw tie.origin.unsupported("a degree of freedom that is both fixed and constrained");
          }
        });
    return List.copyOf(constraints);
  }

  private void rigid(
      IntStream freedoms, NodeDraft leader, NodeDraft follower, Arguments arguments) {
    Set<Freedom> tied = EnumSet.copyOf(freedoms.mapToObj(Freedom.SPATIAL::get).toList());
    add(
        new MultiPointConstraint.RigidBody(leader.index, follower.index, tied),
        leader,
        follower,
        arguments);
  }

  private void add(
      MultiPointConstraint constraint, NodeDraft leader, NodeDraft follower, Arguments arguments) {
    new TreeMap<>(constraint.equations(follower.place.minus(leader.place)))
        .forEach(
            (freedom, terms) -> {
              Follower own = new Follower(follower, freedom);
              List<Follower> leaders =
                  terms.keySet().stream()
                      .sorted()
                      .map(other -> new Follower(leader, other))
                      .toList();
              Tie earlier = ties.put(own, new Tie(leaders, arguments));
              if (earlier != null && !earlier.leaders.equals(leaders)) {
                throw arguments.unsupported("a degree of freedom that is constrained twice");
              } else if (leaders.stream().anyMatch(other -> dependsOn(other, own))) {
                ties.remove(own);
                throw arguments.unsupported("a closed loop");
              }
            });
    constraints.add(constraint);
  }

  private boolean dependsOn(Follower start, Follower target) {
    Tie tie = ties.get(start);
    return start.equals(target)
        || (tie != null && tie.leaders.stream().anyMatch(leader -> dependsOn(leader, target)));
  }
}
