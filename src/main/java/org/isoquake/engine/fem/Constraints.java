package org.isoquake.engine.fem;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.isoquake.engine.ModelException;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Freedom;
import org.isoquake.structure.fem.MultiPointConstraint;
import org.isoquake.structure.fem.Node;

/**
 * The restraints of nodes that are not fixed, and the multi-point constraints, by the
 * transformation u = T v. Vectors keep a place for every degree of freedom. In v, those that were
 * eliminated stay zero.
 */
final class Constraints {
  /** For each unknown, the independent unknowns that it follows, and their weights. */
  final int[][] sources;

  final double[][] weights;

  /** The unknowns that are restrained, or that follow others. */
  final int[] eliminated;

  Constraints(FiniteElementModel model, Numbering numbering) {
    Map<Integer, Map<Integer, Double>> equations = new TreeMap<>();
    for (int node = 0; node < model.nodes().size(); node++) {
      for (Freedom freedom : model.freedoms()) {
        if (model.nodes().get(node).restraints().contains(freedom)) {
          equations.put(numbering.place(node, freedom), Map.of());
        }
      }
    }
    for (MultiPointConstraint constraint : model.constraints()) {
      Node follower = model.nodes().get(constraint.constrained());
      constraint
          .equations(follower.place().minus(model.nodes().get(constraint.retained()).place()))
          .forEach(
              (freedom, terms) -> {
                Map<Integer, Double> places = new TreeMap<>();
                terms.forEach(
                    (source, weight) ->
                        places.put(numbering.place(constraint.retained(), source), weight));
                if (!model.freedoms().containsAll(terms.keySet())
                    || equations.put(numbering.place(constraint.constrained(), freedom), places)
                        != null) {
                  throw new ModelException(
                      "node "
                          + follower.tag()
                          + " is constrained in a degree of freedom that it lacks, or that is"
                          + " restrained or constrained already",
                      "");
                }
              });
    }
    sources = new int[numbering.unknowns()][];
    weights = new double[sources.length][];
    for (int place = 0; place < sources.length; place++) {
      if (!equations.containsKey(place)) {
        sources[place] = new int[] {place};
        weights[place] = new double[] {1};
        continue;
      }
      Map<Integer, Double> terms = new TreeMap<>();
      expand(place, 1, equations, equations.size(), terms);
      sources[place] = terms.keySet().stream().mapToInt(source -> source).toArray();
      weights[place] = terms.values().stream().mapToDouble(weight -> weight).toArray();
    }
    eliminated =
        equations.keySet().stream()
            .mapToInt(place -> place)
            .filter(place -> place < sources.length)
            .toArray();
  }

  /** Turns v into the displacements T v. */
  void spread(double[] vector) {
    for (int place : eliminated) {
      vector[place] = 0;
      for (int term = 0; term < sources[place].length; term++) {
        vector[place] += weights[place][term] * vector[sources[place][term]];
      }
    }
  }

  /** Turns forces into those on the independent unknowns. */
  void gather(double[] forces) {
    for (int place : eliminated) {
      for (int term = 0; term < sources[place].length; term++) {
        forces[sources[place][term]] += weights[place][term] * forces[place];
      }
      forces[place] = 0;
    }
  }

  /** The norm of the forces on the independent unknowns. */
  double norm(double[] forces) {
    double[] gathered = eliminated.length == 0 ? forces : forces.clone();
    gather(gathered);
    return Vectors.norm(gathered, sources.length);
  }

  /** The independent unknowns that these follow. */
  int[] sourcesOf(int... places) {
    return Arrays.stream(places).flatMap(place -> Arrays.stream(sources[place])).toArray();
  }

  private static void expand(
      int place,
      double weight,
      Map<Integer, Map<Integer, Double>> equations,
      int depthLeft,
      Map<Integer, Double> terms) {
    Map<Integer, Double> equation = equations.get(place);
    if (equation == null) {
      terms.merge(place, weight, Double::sum);
    } else if (depthLeft == 0) {
      throw new ModelException("its multi-point constraints form a loop", "");
    } else {
      equation.forEach(
          (source, factor) -> expand(source, weight * factor, equations, depthLeft - 1, terms));
    }
  }
}
