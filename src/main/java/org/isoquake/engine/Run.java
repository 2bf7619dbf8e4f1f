package org.isoquake.engine;

import java.util.List;
import org.isoquake.motion.Recording;
import org.isoquake.response.ChannelKind;
import org.isoquake.response.Demand;
import org.isoquake.structure.Building;

/**
 * One time history: a building, excited from rest by a scaled recording.
 *
 * @param traced whether its history is wanted besides its peaks, which does not change them
 */
public record Run(
    Building building, Recording recording, double scale, Settings settings, boolean traced) {
  /** A run of which only the peaks are wanted. */
  public Run(Building building, Recording recording, double scale, Settings settings) {
    this(building, recording, scale, settings, false);
  }

  /** This run with its history. */
  public Run withTrace() {
    return new Run(building, recording, scale, settings, true);
  }

  /** What it measures, in the order of its outcome's values. */
  public List<Demand> demands() {
    return settings.extras().demands(building);
  }

  /** Whether it needs a channel that its building's usual responses do not read. */
  public boolean needs(ChannelKind channel) {
    return (traced && channel.trace() != ChannelKind.Trace.NONE)
        || settings.extras().kinds().stream().anyMatch(kind -> kind.channel() == channel);
  }

  /** Its recording along the building's axes. */
  public Recording excitation() {
    return building.turn() == 0 ? recording : recording.turned(building.turn());
  }

  /** This run with every step halved. */
  public Run atHalfStep() {
    return new Run(
        building,
        recording,
        scale,
        new Settings(
            settings.timeStep(),
            settings.collapseDrift(),
            settings.freeVibration(),
            settings.extras(),
            settings.halvings() + 1),
        traced);
  }

  /**
   * The fewest equal parts of the record's step that are no longer than the longest step, doubled
   * for each halving.
   */
  public int partsPerSample() {
    return settings.partsOf(recording.first().timeStep()) << settings.halvings();
  }

  /** The step of the integration. */
  public double timeStep() {
    return recording.first().timeStep() / partsPerSample();
  }

  /** The number of steps from the first sample to the last, and through the free vibration. */
  public int steps() {
    return (recording.first().size() - 1) * partsPerSample()
        + (int) Math.ceil(settings.freeVibration() / timeStep() - 1e-9);
  }

  /**
   * The first component's acceleration before scaling, after a number of steps that may be broken.
   */
  public double unscaledGround(double steps) {
    return recording.first().at(steps / partsPerSample());
  }
}
