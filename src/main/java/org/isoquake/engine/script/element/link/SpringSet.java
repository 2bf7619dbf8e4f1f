package org.isoquake.engine.script.element.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** The springs of one element, in the order of its materials. */
final class SpringSet {
  final List<Spring> springs = new ArrayList<>();

  double[] forces() {
    return springs.stream().mapToDouble(Spring::basicForce).toArray();
  }

  double[] deformations() {
    return springs.stream().mapToDouble(Spring::deformation).toArray();
  }

  /** The responses that zero-length elements and two-node links have in common. */
  Optional<Supplier<double[]>> response(List<String> words) {
    if (words.size() > 2 && words.get(0).equals("material")) {
      int number = NumberUtils.toInt(words.get(1));
      return number < 1 || number > springs.size()
          ? Optional.empty()
          : springs.get(number - 1).materialResponse(words.subList(2, words.size()));
    }
    return switch (String.join(" ", words)) {
      case "basicForce", "basicForces" -> Optional.of(this::forces);
      case "deformation", "deformations", "basicDeformation" -> Optional.of(this::deformations);
      case "defoANDforce", "deformationsANDforces" ->
          Optional.of(() -> ArrayUtils.addAll(deformations(), forces()));
      default -> Optional.empty();
    };
  }
}
