package org.isoquake.engine.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.isoquake.engine.Run;
import org.isoquake.structure.Frame;
import org.isoquake.structure.fem.Damping;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.FrameMesher;
import org.isoquake.structure.fem.Member;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.RecordedBearing;
import org.isoquake.structure.fem.Section;
import org.isoquake.testing.RandomFrames;
import org.isoquake.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The work of the ground and of gravity, against the kinetic energy and the work of the sections
 * and the bearings. No nodal force of the engine's takes part.
 */
class EnergyTest {
  /** A force, and what it does work on. */
  private record Pair(double force, double movement) {}

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void anUndampedFrameThatYieldsKeepsTheBalance(int support) {
    FiniteElementModel model;
    Frame frame;
    long seed = support;
    do {
      seed += 3;
      frame = RandomFrames.of(seed, false, 4);
      model = FrameMesher.mesh(frame);
    } while (model.members().stream()
        .anyMatch(member -> member.section() instanceof Section.Elastic));
    Run run = Samples.run(frame, Samples.motion(3, 400, 0.01), 8);
    Equilibrium equilibrium = GravityState.of(model, new LoopLanes()).start();
    Assembly state = equilibrium.frame;
    TimeHistory history = new TimeHistory(run, equilibrium, Damping.Rayleigh.NONE);
    double input = 0;
    double absorbed = 0;
    double worst = 0;
    for (int step = 1; step <= run.steps(); step++) {
      List<Pair> outer = outer(state, step == 1 ? 0 : run.scale() * run.unscaledGround(step - 1));
      List<Pair> inner = inner(state);
      assertThat(history.advance(step, 1, 0)).isTrue();
      input += work(outer, outer(state, run.scale() * run.unscaledGround(step)));
      absorbed += work(inner, inner(state));
      double kinetic = 0;
      for (int i = 0; i < state.masses.length; i++) {
        kinetic += state.masses[i] * Math.pow(equilibrium.velocities[i], 2) / 2;
      }
      worst = Math.max(worst, Math.abs(input - absorbed - kinetic));
    }
    assertThat(absorbed).as("it has yielded").isGreaterThan(0.3 * input).isGreaterThan(1e4);
    assertThat(worst / input).isCloseTo(0, within(0.002));
  }

  private static double work(List<Pair> before, List<Pair> after) {
    double work = 0;
    for (int i = 0; i < before.size(); i++) {
      work +=
          (before.get(i).force + after.get(i).force)
              * (after.get(i).movement - before.get(i).movement)
              / 2;
    }
    return work;
  }

  private static List<Pair> outer(Assembly state, double ground) {
    List<Pair> pairs = new ArrayList<>();
    for (int node = 0; node < state.model.nodes().size(); node++) {
      Node loaded = state.model.nodes().get(node);
      pairs.add(new Pair(-loaded.mass() * ground, moved(state, node, Numbering.X)));
      pairs.add(new Pair(-loaded.mass() * 9.80665, moved(state, node, Numbering.Z)));
    }
    return pairs;
  }

  private static List<Pair> inner(Assembly state) {
    List<Pair> pairs = new ArrayList<>();
    for (FibreMember member : state.members.ofFibres) {
      for (int point = 0; point < FibreMember.POINTS; point++) {
        double length = FibreMember.WEIGHTS[point] * member.length;
        double x = FibreMember.PLACES[point];
        int lane = member.lanes[point];
        pairs.add(new Pair(length * member.rows[lane + Lanes.FORCE], member.strains[2 * point]));
        // The load's own work, on the beam's sag between its ends, is taken off.
        pairs.add(
            new Pair(
                length * (member.rows[lane + Lanes.FORCE_Y] - member.spanMoment * x * (1 - x)),
                member.strains[2 * point + 1]));
      }
    }
    List<Member> inOrder = new ArrayList<>();
    state.model.members().stream()
        .map(Member::section)
        .distinct()
        .forEach(
            section ->
                state.model.members().stream()
                    .filter(member -> member.section().equals(section))
                    .forEach(inOrder::add));
    for (int m = 0; m < inOrder.size(); m++) {
      Member column = inOrder.get(m);
      FibreMember member = state.members.ofFibres.get(m);
      double sway = across(state, column.from(), column.to(), Numbering.X);
      double axial = member.rows[member.lanes[2] + Lanes.FORCE];
      pairs.add(new Pair(column.pDelta() ? axial * sway / member.length : 0, sway));
    }
    int next = 0;
    for (RecordedBearing mount : state.model.bearings()) {
      double lower = moved(state, mount.below(), Numbering.TURN_Y);
      double upper = moved(state, mount.above(), Numbering.TURN_Y);
      for (int link = 0; link < mount.links().size(); link++) {
        BearingElement isolator = state.bearings[next][link];
        pairs.add(new Pair(isolator.law.fx(), isolator.motion.x));
        pairs.add(new Pair(isolator.law.axial(), isolator.motion.opening));
        pairs.add(new Pair(isolator.law.axial() * isolator.motion.x, (lower + upper) / 2));
        pairs.add(new Pair(isolator.bendingStiffness[0] * (upper - lower), upper - lower));
      }
      next++;
    }
    return pairs;
  }

  private static double across(Assembly state, int from, int to, int movement) {
    return moved(state, to, movement) - moved(state, from, movement);
  }

  private static double moved(Assembly state, int node, int movement) {
    return state.displacements[state.numbering.place(node, movement)];
  }
}
