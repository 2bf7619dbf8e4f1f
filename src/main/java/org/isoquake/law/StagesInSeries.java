package org.isoquake.law;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The stages of a multiple pendulum with constant friction, along one direction. Until one reaches
 * its stop they follow Masing's rule, and so equal elastic-plastic springs in parallel (Iwan 1967).
 *
 * @param elastic each stage's flexibility before it slides, for each unit of load
 */
record StagesInSeries(List<MultiPendulum.Stage> stages, double elastic) {
  List<Spring> parallelSprings(double weight) {
    List<Spring> springs = new ArrayList<>();
    double flexibility = stages.size() * elastic;
    for (MultiPendulum.Stage stage :
        stages.stream()
            .sorted(Comparator.comparingDouble(stage -> stage.friction().slow()))
            .toList()) {
      double lost = weight / flexibility;
      flexibility += stage.length() - elastic;
      lost -= weight / flexibility;
      springs.add(new BilinearLaw(lost, 0, lost * displacement(stage.friction().slow())));
    }
    springs.add(new LinearLaw(weight / flexibility));
    return springs;
  }

  /**
   * The displacement at which a stage first reaches its stop, whether it sticks or slides there.
   */
  double firstStop() {
    return displacement(
        stages.stream()
            .mapToDouble(
                stage ->
                    Math.min(
                        stage.stop() / elastic,
                        (stage.stop() + (stage.length() - elastic) * stage.friction().slow())
                            / stage.length()))
            .min()
            .orElseThrow());
  }

  /** On first loading to a force for each unit of load. */
  private double displacement(double force) {
    return stages.stream()
        .mapToDouble(
            stage ->
                elastic * force
                    + (stage.length() - elastic) * Math.max(0, force - stage.friction().slow()))
        .sum();
  }
}
