package org.isoquake.structure.fem;

import java.util.List;
import java.util.stream.Stream;
import org.isoquake.law.BearingLaw;
import org.isoquake.structure.FrameLevel;

/**
 * A bearing element without height, from a lower node to an upper one at the same point.
 *
 * @param gravityLoad the load for which the law's initial stiffness is set
 * @param inverted whether it is built upside down
 * @param rotationalStiffness about every axis
 */
public record BearingLink(
    int tag,
    int from,
    int to,
    BearingLaw law,
    double gravityLoad,
    boolean inverted,
    double verticalStiffness,
    double rotationalStiffness)
    implements ModelElement {
  private static final int INVERTED = 5_000_000;

  /** The tags of its OpenSees elements. */
  public List<Integer> elements() {
    return law.elements(tag);
  }

  /** The links of a frame's bearing: one, or two halves of which one is inverted. */
  static List<BearingLink> of(
      int tag, int below, int above, FrameLevel.Support support, double load) {
    double vertical = support.verticalStiffness();
    double rotational = support.rotationalStiffness();
    BearingLaw law = support.bearing().law();
    return law.half()
        .map(
            half ->
                Stream.of(false, true)
                    .map(
                        inverted ->
                            new BearingLink(
                                inverted ? INVERTED + tag : tag,
                                below,
                                above,
                                half,
                                load / 2,
                                inverted,
                                vertical / 2,
                                rotational / 2))
                    .toList())
        .orElseGet(
            () ->
                List.of(
                    new BearingLink(tag, below, above, law, load, false, vertical, rotational)));
  }
}
