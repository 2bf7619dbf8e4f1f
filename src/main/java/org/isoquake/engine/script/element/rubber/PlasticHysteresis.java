package org.isoquake.engine.script.element.rubber;

/**
 * Perfect plasticity on a circle, by radial return. When an iteration yields and the step then ends
 * elastic, OpenSees keeps that iteration's plastic offset, and this law does not.
 */
final class PlasticHysteresis extends Hysteresis {
  private double offsetY;
  private double offsetZ;
  private double trialOffsetY;
  private double trialOffsetZ;
  private double kept = 1;

  @Override
  void follow(double y, double z, double perYield) {
    double elasticY = y - offsetY;
    double elasticZ = z - offsetZ;
    double square = (elasticY * elasticY + elasticZ * elasticZ) * perYield * perYield;
    kept = square <= 1 ? 1 : 1 / Math.sqrt(square);
    alongY = kept * elasticY * perYield;
    alongZ = kept * elasticZ * perYield;
    trialOffsetY = offsetY + (1 - kept) * elasticY;
    trialOffsetZ = offsetZ + (1 - kept) * elasticZ;
  }

  @Override
  void commit() {
    offsetY = trialOffsetY;
    offsetZ = trialOffsetZ;
  }

  @Override
  void slope(double[] matrix) {
    boolean yields = kept < 1;
    matrix[0] = yields ? kept * alongZ * alongZ : 1;
    matrix[1] = yields ? -kept * alongY * alongZ : 0;
    matrix[2] = matrix[1];
    matrix[3] = yields ? kept * alongY * alongY : 1;
  }
}
