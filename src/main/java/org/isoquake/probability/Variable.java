package org.isoquake.probability;

/** A named random variable, in SI. */
public record Variable(String name, Distribution distribution) {}
