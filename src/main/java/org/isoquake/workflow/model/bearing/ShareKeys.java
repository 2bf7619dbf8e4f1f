package org.isoquake.workflow.model.bearing;

import static org.isoquake.input.Values.ratio;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;
import org.isoquake.text.Words;

/**
 * The {@code share} of a layer's weight that a sliding bearing carries, or a group that can buckle.
 */
public final class ShareKeys {
  static final Keys KEYS = new Keys();
  private static final Key<Formula> SHARE =
      KEYS.optional(
          "share",
          ratio(Bound.upTo(1)),
          "The part of the layer's weight that it carries; by default all");

  private ShareKeys() {}

  static Function<Point, Bearing> shared(Section bearing, Function<Point, Bearing> whole) {
    Optional<Formula> share = bearing.find(SHARE);
    return share.isEmpty() ? whole : point -> whole.apply(point).carrying(share.get().at(point));
  }

  /** Notes what is amiss with the shares of a layer's bearings. */
  public static void check(List<Bearing> layer, Entry entry) {
    List<Bearing> sliding = layer.stream().filter(Bearing::dependsOnLoad).toList();
    double total = sliding.stream().mapToDouble(bearing -> bearing.load(1)).sum();
    boolean alone = sliding.size() == layer.size();
    if (sliding.stream().anyMatch(bearing -> !bearing.law().slides())
        && (total > 1 + 1e-6 || (!alone && total > 1 - 1e-6))) {
      entry.problem(
          "Bearings with a 'geometry' depend on their load. Give each such group and each slider"
              + " its 'share' of the layer's weight. They now take %s of it, %s.",
          Words.percent(total),
          alone ? "which is more than all" : "and must leave some for the other bearings");
    } else if (total > 1 + 1e-6) {
      entry.problem(
          "The sliding bearings carry %s of the layer's weight. One stands for the whole layer, so"
              + " give only one, or give each its 'share'.",
          Words.percent(total));
    } else if (!alone && total > 1 - 1e-6) {
      entry.warning(
          "The sliding bearings are taken to carry the whole weight, and the other bearings none."
              + " Give them their 'share' of it.");
    } else if (alone && !sliding.isEmpty() && total < 0.99) {
      entry.warning(
          "The shares add up to %s, and nothing carries the rest of the weight.",
          Words.percent(total));
    }
  }
}
