package org.isoquake.motion.format;

import org.isoquake.motion.GroundMotion;

/** One component of a record file. */
public record Channel(String label, boolean vertical, GroundMotion motion) {}
