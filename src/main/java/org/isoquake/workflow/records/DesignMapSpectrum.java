package org.isoquake.workflow.records;

import org.isoquake.motion.TabulatedSpectrum;
import org.isoquake.motion.TargetSpectrum;

/** A target from the USGS's design maps, which since ASCE 7-10 is a maximum-direction spectrum. */
record DesignMapSpectrum(TabulatedSpectrum table) implements TargetSpectrum {
  @Override
  public double at(double period) {
    return table.at(period);
  }

  @Override
  public String name() {
    return table.name();
  }
}
