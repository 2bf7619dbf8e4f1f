package org.isoquake.structure.fem;

import java.util.List;
import java.util.Optional;
import org.isoquake.structure.Bearing;

/**
 * A bearing whose responses are recorded. Its links share its forces equally.
 *
 * @param verticalMass the mass that lands on it after uplift
 */
public record RecordedBearing(
    Bearing bearing,
    List<BearingLink> links,
    Optional<Double> rubberThickness,
    double verticalMass) {
  public int below() {
    return links.get(0).from();
  }

  public int above() {
    return links.get(0).to();
  }

  public double verticalStiffness() {
    return links.size() * links.get(0).verticalStiffness();
  }
}
