package org.isoquake.engine.fem;

import static org.isoquake.engine.fem.Lanes.SECTION;
import static org.isoquake.engine.fem.Lanes.WIDTH;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isoquake.structure.fem.Section;

/**
 * All the sections of the members that have one cross-section, eight to a block. Sections at the
 * same place along their members lie together, since they yield together.
 */
final class FibreGroup {
  /** Each block's strains, forces and stiffness. */
  final float[] rows;

  /** Each block's fibres, as of the last commit. */
  final float[] committedState;

  final Section.Fibres section;

  private final int members;
  private final boolean spatial;
  private final Lanes lanes;
  private final SectionWorkspace bench;
  private final Fibres[] patches;
  private final int[] sizes;
  private final int blocks;
  private final boolean[] changed;

  FibreGroup(Section.Fibres section, int members, boolean spatial, Lanes lanes) {
    this.section = section;
    this.members = members;
    this.spatial = spatial;
    this.lanes = lanes;
    List<Section.Patch> given = section.patches();
    patches = new Fibres[given.size()];
    sizes = new int[given.size()];
    int first = 0;
    int size = 0;
    for (int p = 0; p < patches.length; p++) {
      patches[p] = Fibres.of(given.get(p).material(), first, given.get(p).fibres().size());
      first += given.get(p).fibres().size();
      sizes[p] = patches[p].size();
      size += sizes[p];
    }
    int sections = members * FibreMember.POINTS;
    blocks = (sections + WIDTH - 1) / WIDTH;
    rows = new float[blocks * SECTION];
    bench =
        new SectionWorkspace(
            given.stream().flatMap(patch -> patch.fibres().stream()).toList(), rows);
    committedState = new float[Math.multiplyExact(blocks, size)];
    changed = new boolean[blocks * patches.length];
    for (int at = 0, i = 0; at < committedState.length; i = (i + 1) % patches.length) {
      patches[i].start(committedState, at);
      at += patches[i].size();
    }
    // A spare lane is pulled a little. At zero strain it would be on its envelope for ever.
    for (int spare = sections; spare < blocks * WIDTH; spare++) {
      rows[spare / WIDTH * SECTION + spare % WIDTH + Lanes.STRETCH] = 1e-9f;
    }
  }

  /** Where a member's section lies in {@link #rows}. */
  int lane(int member, int point) {
    int index = point * members + member;
    return index / WIDTH * SECTION + index % WIDTH;
  }

  /** The sum over the fibres of the initial modulus, times the area, times a weight. */
  double rigidity(ToDoubleFunction<Section.Fibre> weight) {
    double sum = 0;
    for (Section.Patch patch : section.patches()) {
      for (Section.Fibre fibre : patch.fibres()) {
        sum += patch.material().modulus() * fibre.area() * weight.applyAsDouble(fibre);
      }
    }
    return sum;
  }

  /** Gives every section the forces and the stiffness of its strains. */
  void evaluate() {
    int at = 0;
    for (int block = 0; block < blocks; block++) {
      bench.block = block * SECTION;
      for (int p = 0; p < patches.length; p++) {
        changed[block * patches.length + p] = patches[p].strain(lanes, bench, committedState, at);
        at += sizes[p];
      }
      lanes.sum(bench, rows, block * SECTION, spatial);
    }
  }

  void commit() {
    int at = 0;
    for (int block = 0; block < blocks; block++) {
      bench.block = block * SECTION;
      for (int p = 0; p < patches.length; p++) {
        if (changed[block * patches.length + p]) {
          patches[p].commit(lanes, bench, committedState, at);
        }
        at += sizes[p];
      }
    }
  }
}
