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
          "The fraction of the weight on the isolation layer that this group carries; by default,"
              + " all of it");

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
          "The behaviour of a bearing with a 'geometry' depends on its axial load. Give each such"
              + " group, and each group of sliding bearings, its 'share' of the weight on the"
              + " layer. These groups now carry %s of the weight, %s.",
          Words.percent(total),
          alone ? "which is more than the total" : "which leaves none for the other bearings");
    } else if (total > 1 + 1e-6) {
      entry.problem(
          "The sliding bearings carry %s of the weight on the layer. Without a 'share', one group"
              + " represents the whole layer, so give only one group, or give each group its"
              + " 'share'.",
          Words.percent(total));
    } else if (!alone && total > 1 - 1e-6) {
      entry.warning(
          "In %s, the sliding bearings are assumed to carry the whole weight, and the other"
              + " bearings none. Give each group of sliding bearings its 'share' of the weight.",
          entry.owner());
    } else if (alone && !sliding.isEmpty() && total < 0.99) {
      entry.warning(
          "In %s, the values of 'share' add up to %s, so no bearing carries the rest of the"
              + " weight.",
          entry.owner(), Words.percent(total));
    }
  }
}
