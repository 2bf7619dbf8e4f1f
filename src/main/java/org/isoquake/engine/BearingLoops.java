package org.isoquake.engine;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.response.ChannelKind;

/** Emits each bearing's shear, and the work of all those shears. */
public final class BearingLoops {
  private final Series[] shears;
  private final Series energy;
  private final Work[] works;
  private final double[] totals;

  public BearingLoops(Channels channels, int count) {
    shears = channels.open(ChannelKind.BEARING_SHEAR, IntStream.rangeClosed(1, count));
    energy = channels.open(ChannelKind.BEARING_ENERGY, 0);
    works = Stream.generate(Work::new).limit(count).toArray(Work[]::new);
    totals = new double[count];
  }

  /** Whether a run needs the bearings' shears. */
  public static boolean wanted(Run run) {
    return run.needs(ChannelKind.BEARING_SHEAR) || run.needs(ChannelKind.BEARING_ENERGY);
  }

  /** Notes one bearing's shear and displacement. A step notes the bearings in their order. */
  public void add(int bearing, double shearX, double shearY, double x, double y) {
    shears[bearing].add(shearX, shearY);
    totals[bearing] = works[bearing].advance(shearX, shearY, x, y);
    if (bearing == totals.length - 1) {
      energy.add(StatUtils.sum(totals));
    }
  }
}
