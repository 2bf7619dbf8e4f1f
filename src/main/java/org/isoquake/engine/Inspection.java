package org.isoquake.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.structure.Mode;
import org.isoquake.structure.fem.FiniteElementModel;

/**
 * A model under gravity, before the excitation.
 *
 * @param reactions the sum of the vertical reactions
 * @param bearingLoads each bearing's compression
 * @param modes with shapes along x, or along y where the floors move more that way
 * @param sharesY each mode's share of the mass along y; a mode's own share is along x
 */
public record Inspection(
    double reactions, double[] bearingLoads, List<Mode> modes, double[] sharesY) {
  /** How many modes are found in each direction, if the model has that many floors. */
  public static final int MODES = 3;

  /** How many modes of a model are wanted. */
  public static int modeCount(FiniteElementModel model) {
    return Math.min(MODES, model.floors().size()) * model.directions();
  }

  /** Of a frame, from its model's modes. */
  public static Inspection of(
      FiniteElementModel model, double reactions, double[] bearingLoads, List<Eigenpair> pairs) {
    double[] masses = model.floors().stream().mapToDouble(model::mass).toArray();
    double total = StatUtils.sum(masses);
    List<Mode> modes = new ArrayList<>();
    double[] sharesY = new double[pairs.size()];
    for (Eigenpair pair : pairs) {
      double[][] momenta = new double[2][masses.length];
      double modalMass = 0;
      int next = 0;
      for (int level = 0; level < masses.length; level++) {
        for (int node : model.floors().get(level).nodes()) {
          double mass = model.nodes().get(node).mass();
          for (int direction = 0; direction <= model.directions(); direction++) {
            double move = pair.moves()[next++];
            modalMass +=
                (direction < model.directions() ? mass : model.nodes().get(node).masses().z())
                    * move
                    * move;
            if (direction < model.directions()) {
              momenta[direction][level] += mass * move;
            }
          }
        }
      }
      double[] along =
          StatUtils.sumSq(momenta[0]) >= StatUtils.sumSq(momenta[1]) ? momenta[0] : momenta[1];
      sharesY[modes.size()] = Math.pow(StatUtils.sum(momenta[1]), 2) / modalMass / total;
      modes.add(
          new Mode(
              Math.sqrt(pair.eigenvalue()),
              normalised(MathArrays.ebeDivide(along, masses)),
              Math.pow(StatUtils.sum(momenta[0]), 2) / modalMass / total));
    }
    return new Inspection(reactions, bearingLoads, modes, sharesY);
  }

  /** A shape whose largest movement is 1. */
  public static double[] normalised(double[] shape) {
    double largest = Arrays.stream(shape).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    return Arrays.stream(shape).map(value -> largest == 0 ? 0 : value / largest).toArray();
  }
}
