package org.isoquake.engine.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.engine.FrameRecorder;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.structure.mesh.Mesh;
import org.isoquake.structure.mesh.Section;

/** A mesh's elements and its displacements, in a trial state and a committed one. */
final class Assembly {
  final Mesh mesh;
  final Numbering numbering;
  final Chord[] chords;
  final BearingElement[] isolators;
  final Strut[] struts;
  final List<FibreMember> members = new ArrayList<>();
  final Map<Integer, FibreMember> byTag = new HashMap<>();
  final double[] masses;

  /** At the nodes, with the ends' shares of the members' loads. */
  final double[] gravity;

  final double[] displacements;
  final double[] committed;

  /** As of the last commit. */
  final double[] velocities;

  final Unbalance unbalance = new Unbalance();

  /** The share of the members' loads that acts. */
  double loadFactor;

  /** Two over the length of the step, or zero in a static one. */
  double perHalfStep;

  private final List<FibreGroup> groups = new ArrayList<>();

  /** A committed state. */
  record CommittedState(List<double[]> numbers, List<float[]> fibres) {}

  Assembly(Mesh mesh, Lanes lanes) {
    this(mesh, new Numbering(mesh), mesh.members(), lanes);
  }

  /** With only some of the mesh's members. */
  Assembly(Mesh mesh, Numbering numbering, List<Mesh.Member> members, Lanes lanes) {
    this.mesh = mesh;
    this.numbering = numbering;
    masses = vector();
    gravity = vector();
    displacements = vector();
    committed = vector();
    velocities = vector();
    for (int n = 0; n < mesh.nodes().size(); n++) {
      Mesh.Node node = mesh.nodes().get(n);
      masses[numbering.place(n, Numbering.X)] = node.mass();
      masses[numbering.place(n, mesh.spatial() ? Numbering.Y : Numbering.X)] = node.mass();
      masses[numbering.place(n, Numbering.Z)] = node.verticalMass();
      gravity[numbering.place(n, Numbering.Z)] = -node.load();
    }
    chords = addMembers(members, lanes);
    isolators =
        mesh.bearings().stream()
            .flatMap(
                mount -> mount.links().stream().map(link -> new BearingElement(link, numbering)))
            .toArray(BearingElement[]::new);
    struts = mesh.struts().stream().map(strut -> new Strut(strut, numbering)).toArray(Strut[]::new);
  }

  /** The length of the step, or zero in a static one. */
  double step() {
    return perHalfStep == 0 ? 0 : 2 / perHalfStep;
  }

  /** How a run ended that left it in this state. */
  Outcome outcome(Run run, FrameRecorder recorder, boolean finished, String note) {
    for (int b = 0, next = 0;
        b < mesh.bearings().size();
        next += mesh.bearings().get(b++).links().size()) {
      recorder.bearings().warmed(b, isolators[next].law.hottest());
    }
    Outcome outcome = Outcome.judge(run, recorder.gauges(), finished, note, "");
    return run.traced() && finished ? outcome.with(recorder.history()) : outcome;
  }

  /** A vector of zeros. */
  double[] vector() {
    return new double[numbering.size()];
  }

  /** Each bearing's axial force, with tension positive. */
  void bearingForces(double[] forces) {
    int next = 0;
    for (int b = 0; b < forces.length; b++) {
      forces[b] = 0;
      for (int link = mesh.bearings().get(b).links().size(); link > 0; link--) {
        forces[b] += isolators[next++].law.axial();
      }
    }
  }

  /**
   * Takes a Newton step.
   *
   * @return the work, on the step, of the forces that the sections lacked before it
   */
  double move(double[] step) {
    Vectors.add(1, step, displacements, numbering.unknowns());
    double work = 0;
    for (Chord chord : chords) {
      work += chord.aim(displacements);
    }
    evaluate();
    return work;
  }

  /** Goes on by a multiple of the last step, or back. */
  void slide(double[] step, double share) {
    Vectors.add(share, step, displacements, numbering.unknowns());
    for (FibreMember member : members) {
      member.slide(share);
    }
    evaluate();
  }

  /** Brings the elements' forces and tangents up to date. */
  void evaluate() {
    for (FibreGroup group : groups) {
      group.evaluate();
    }
    unbalance.squares = 0;
    unbalance.work = 0;
    for (Chord chord : chords) {
      chord.update(displacements, loadFactor, unbalance);
    }
    for (BearingElement isolator : isolators) {
      isolator.update(this);
    }
    for (Strut strut : struts) {
      strut.update(this);
    }
  }

  /** Adds the elements' forces to y, with damping for velocities that are multiplied by beta. */
  void resist(double[] dampedVelocities, double[] y) {
    for (Chord chord : chords) {
      chord.resist(dampedVelocities, y);
    }
    for (BearingElement isolator : isolators) {
      isolator.resist(y);
    }
    for (Strut strut : struts) {
      strut.resist(y);
    }
  }

  /** The energy that the trial step creates at the contacts. */
  double createdEnergy() {
    double created = 0;
    for (BearingElement isolator : isolators) {
      created += isolator.createdEnergy(this);
    }
    for (Strut strut : struts) {
      created += strut.device.createdEnergy();
    }
    return created;
  }

  /** A node's displacement along x (0), y (1) or z (2). */
  double displacement(int node, int direction) {
    return displacements[numbering.place(node, direction)];
  }

  void commit() {
    System.arraycopy(displacements, 0, committed, 0, committed.length);
    groups.forEach(FibreGroup::commit);
    members.forEach(FibreMember::commit);
    for (Chord chord : chords) {
      chord.commit();
    }
    for (BearingElement isolator : isolators) {
      isolator.commit();
    }
    for (Strut strut : struts) {
      strut.device.commit();
    }
  }

  void revert() {
    System.arraycopy(committed, 0, displacements, 0, committed.length);
    members.forEach(FibreMember::revert);
    evaluate();
  }

  CommittedState committedState() {
    return new CommittedState(
        committedNumbers().stream().map(double[]::clone).toList(),
        groups.stream().map(group -> group.committedState.clone()).toList());
  }

  /** The committed state, for an assembly of the same mesh without its members. */
  CommittedState committedSupports() {
    List<double[]> numbers = new ArrayList<>(committedNumbers());
    numbers.subList(1, 1 + members.size()).clear();
    return new CommittedState(numbers.stream().map(double[]::clone).toList(), List.of());
  }

  /** Adds the members' tangent, times x, to y. */
  void stiffenMembers(double[] x, double[] y) {
    for (Chord chord : chords) {
      chord.stiffen(x, y);
    }
  }

  /**
   * Adds the tangent of the bearings and the struts, times x, to y; if {@code whole}, its
   * unsymmetric part too.
   */
  void stiffenSupports(double[] x, double[] y, boolean whole) {
    for (BearingElement isolator : isolators) {
      isolator.stiffen(x, y);
      if (whole) {
        isolator.couple(x, y);
      }
    }
    for (Strut strut : struts) {
      strut.stiffen(x, y);
    }
  }

  /** Takes on a state of another assembly of the same mesh, under its whole load. */
  void restore(CommittedState committedState) {
    List<double[]> arrays = committedNumbers();
    for (int i = 0; i < arrays.size(); i++) {
      System.arraycopy(committedState.numbers.get(i), 0, arrays.get(i), 0, arrays.get(i).length);
    }
    for (int i = 0; i < groups.size(); i++) {
      System.arraycopy(
          committedState.fibres.get(i),
          0,
          groups.get(i).committedState,
          0,
          committedState.fibres.get(i).length);
    }
    loadFactor = 1;
    revert();
    commit();
  }

  private List<double[]> committedNumbers() {
    return Stream.of(
            Stream.of(committed),
            members.stream().map(member -> member.committed),
            Arrays.stream(isolators)
                .flatMap(isolator -> Stream.of(isolator.committedState, isolator.law.state())))
        .flatMap(arrays -> arrays)
        .toList();
  }

  /** Members that lie alike, as a beam and its slab do, share a chord. */
  private Chord[] addMembers(List<Mesh.Member> ofKind, Lanes lanes) {
    Map<Section, List<Mesh.Member>> bySection = new LinkedHashMap<>();
    for (Mesh.Member member : ofKind) {
      bySection.computeIfAbsent(member.section(), key -> new ArrayList<>()).add(member);
      double half = member.load() * mesh.chord(member).length() / 2;
      for (int end : new int[] {member.from(), member.to()}) {
        gravity[numbering.place(end, Numbering.X)] -= half * member.depth().x();
        gravity[numbering.place(end, Numbering.Y)] -= half * member.depth().y();
        gravity[numbering.place(end, Numbering.Z)] -= half * member.depth().z();
      }
    }
    Map<List<Object>, Chord> byLie = new LinkedHashMap<>();
    bySection.forEach(
        (section, alike) -> {
          if (section instanceof Section.Fibres fibres) {
            FibreGroup group = new FibreGroup(fibres, alike.size(), mesh.spatial(), lanes);
            groups.add(group);
            for (int m = 0; m < alike.size(); m++) {
              Chord chord = chord(alike.get(m), byLie);
              members.add(chord.add(group, m, alike.get(m).load()));
              byTag.put(alike.get(m).tag(), members.get(members.size() - 1));
            }
          } else {
            alike.forEach(
                member -> chord(member, byLie).add((Section.Elastic) section, member.load()));
          }
        });
    return byLie.values().toArray(Chord[]::new);
  }

  private Chord chord(Mesh.Member member, Map<List<Object>, Chord> byLie) {
    return byLie.computeIfAbsent(
        List.of(member.from(), member.to(), member.depth(), member.pDelta()),
        key -> Chord.of(mesh, member, numbering));
  }
}
