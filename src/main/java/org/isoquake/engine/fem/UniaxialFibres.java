package org.isoquake.engine.fem;

import org.isoquake.law.LawState;
import org.isoquake.law.Material;

/**
 * Fibres of any law, one lane at a time. Each lane's committed state is lent in turn to one {@link
 * LawState}.
 */
final class UniaxialFibres implements Fibres {
  private final LawState law;
  private final double[] unstrained;
  private final int first;
  private final int count;

  UniaxialFibres(Material.Uniaxial material, int first, int count) {
    law = material.law().springState();
    unstrained = law.state().clone();
    this.first = first;
    this.count = count;
  }

  @Override
  public int size() {
    return count * Lanes.WIDTH * unstrained.length;
  }

  @Override
  public void start(float[] state, int at) {
    for (int i = 0; i < size(); i++) {
      state[at + i] = (float) unstrained[i % unstrained.length];
    }
  }

  @Override
  public boolean strain(Lanes lanes, SectionWorkspace bench, float[] state, int at) {
    for (int slot = 0; slot < count * Lanes.WIDTH; slot++) {
      follow(bench, state, at, slot);
      bench.stress[first * Lanes.WIDTH + slot] = (float) law.fx();
      bench.slope[first * Lanes.WIDTH + slot] = (float) law.kxx();
    }
    return true;
  }

  @Override
  public void commit(Lanes lanes, SectionWorkspace bench, float[] state, int at) {
    for (int slot = 0; slot < count * Lanes.WIDTH; slot++) {
      follow(bench, state, at, slot);
      law.commit();
      for (int i = 0; i < unstrained.length; i++) {
        state[at + slot * unstrained.length + i] = (float) law.state()[i];
      }
    }
  }

  private void follow(SectionWorkspace bench, float[] state, int at, int slot) {
    for (int i = 0; i < unstrained.length; i++) {
      law.state()[i] = state[at + slot * unstrained.length + i];
    }
    law.follow(bench.strain(first + slot / Lanes.WIDTH, slot % Lanes.WIDTH), 0, 0, 0);
  }
}
