package org.isoquake.engine.fem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Member;
import org.isoquake.structure.fem.Section;

/**
 * All the beam-columns, as one element. Those of one section have their fibres evaluated together
 * in vector lanes.
 */
final class Members implements Element {
  final Chord[] chords;
  final List<FibreMember> ofFibres = new ArrayList<>();
  final Map<Integer, FibreMember> byTag = new HashMap<>();
  final Unbalance unbalance = new Unbalance();
  private final List<FibreGroup> groups = new ArrayList<>();

  /** Members that lie alike, as a beam and its slab do, share a chord. */
  Members(FiniteElementModel model, List<Member> members, Numbering numbering, Lanes lanes) {
    Map<Section, List<Member>> bySection = new LinkedHashMap<>();
    members.forEach(
        member ->
            bySection.computeIfAbsent(member.section(), key -> new ArrayList<>()).add(member));
    Map<List<Object>, Chord> byLie = new LinkedHashMap<>();
    Function<Member, Chord> chord =
        member ->
            byLie.computeIfAbsent(
                List.of(member.from(), member.to(), member.depth(), member.pDelta()),
                key -> Chord.of(model, member, numbering));
    bySection.forEach(
        (section, alike) -> {
          if (section instanceof Section.Fibres fibres) {
            FibreGroup group = new FibreGroup(fibres, alike.size(), model.spatial(), lanes);
            groups.add(group);
            for (int m = 0; m < alike.size(); m++) {
              ofFibres.add(chord.apply(alike.get(m)).add(group, m, alike.get(m).load()));
              byTag.put(alike.get(m).tag(), ofFibres.get(ofFibres.size() - 1));
            }
          } else {
            alike.forEach(
                member -> chord.apply(member).add((Section.Elastic) section, member.load()));
          }
        });
    chords = byLie.values().toArray(Chord[]::new);
  }

  /**
   * Strains the sections for a Newton step, and gives the work on it of the forces that they
   * lacked.
   */
  double aim(double[] displacements) {
    double work = 0;
    for (Chord chord : chords) {
      work += chord.aim(displacements);
    }
    return work;
  }

  /** Moves the sections' strains by a multiple of the last step. */
  void slide(double multiple) {
    for (FibreMember member : ofFibres) {
      member.slide(multiple);
    }
  }

  /** Adds this multiple of the committed stiffness to the tangent. */
  void retune(double damping) {
    for (Chord chord : chords) {
      chord.retune(damping);
    }
  }

  @Override
  public void update(Assembly state) {
    for (FibreGroup group : groups) {
      group.evaluate();
    }
    unbalance.squares = 0;
    unbalance.work = 0;
    for (Chord chord : chords) {
      chord.update(state.displacements, state.loadFactor, unbalance);
    }
  }

  @Override
  public void resist(double[] dampedVelocities, double[] y) {
    for (Chord chord : chords) {
      chord.resist(dampedVelocities, y);
    }
  }

  @Override
  public void stiffen(double[] x, double[] y) {
    for (Chord chord : chords) {
      chord.stiffen(x, y);
    }
  }

  @Override
  public List<Chord> stencils() {
    return List.of(chords);
  }

  @Override
  public void commit() {
    groups.forEach(FibreGroup::commit);
    ofFibres.forEach(FibreMember::commit);
    for (Chord chord : chords) {
      chord.commit();
    }
  }

  @Override
  public void revert() {
    ofFibres.forEach(FibreMember::revert);
  }

  @Override
  public List<Object> committedState() {
    return Stream.<Object>concat(
            ofFibres.stream().map(member -> member.committed),
            groups.stream().map(group -> group.committedState))
        .toList();
  }
}
