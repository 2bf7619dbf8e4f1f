package org.isoquake.law;

import org.isoquake.quantity.Dimension;

/**
 * A coefficient of friction, after Constantinou, Mokha and Reinhorn (1990): f - (f - slow)
 * exp(-rate v) at a speed v, where f = fast - drop tanh(perLoad N) under a load N.
 */
public record FrictionLaw(double slow, double fast, double rate, double drop, double perLoad) {
  public static FrictionLaw constant(double coefficient) {
    return new FrictionLaw(coefficient, coefficient, 0, 0, 0);
  }

  /** The coefficient at high speed. */
  public double fastUnder(double load) {
    return drop == 0 ? fast : fast - drop * Math.tanh(perLoad * load);
  }

  public double at(double speed, double load) {
    double highest = fastUnder(load);
    return rate == 0 ? slow : highest - (highest - slow) * Math.exp(-rate * speed);
  }

  /** That of half a bearing, under half its load. */
  FrictionLaw halved() {
    return new FrictionLaw(slow, fast, rate, drop, 2 * perLoad);
  }

  /** Adds its properties to a data sheet. Each name ends with {@code surface}. */
  DataSheet addTo(DataSheet sheet, String surface) {
    if (rate == 0) {
      return sheet.with("Friction coefficient" + surface, slow, Dimension.NONE);
    }
    DataSheet byVelocity =
        sheet
            .with("Friction coefficient at low velocity" + surface, slow, Dimension.NONE)
            .with("Friction coefficient at high velocity" + surface, fast, Dimension.NONE)
            .with("Rate parameter" + surface, rate, Dimension.VELOCITY.power(-1));
    return drop == 0
        ? byVelocity
        : byVelocity
            .with("Loss of friction under high load" + surface, drop, Dimension.NONE)
            .with("Load scale of that loss" + surface, 1 / perLoad, Dimension.FORCE);
  }

  FrictionLaw times(double factor) {
    return new FrictionLaw(factor * slow, factor * fast, rate, factor * drop, perLoad);
  }

  /** Defines the same friction model in OpenSees. */
  void write(OpenSeesCommands commands, int tag) {
    if (rate == 0) {
      commands.add("frictionModel Coulomb", tag, slow);
    } else if (drop == 0) {
      commands.add("frictionModel VelDependent", tag, slow, fast, rate);
    } else {
      commands.add("frictionModel VelPressureDep", tag, slow, fast, 1.0, drop, perLoad, rate);
    }
  }
}
