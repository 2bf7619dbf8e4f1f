package org.isoquake.engine.script.element.link;

import org.isoquake.law.uniaxial.UniaxialLaw;

/**
 * A material of a link, and the direction in which it acts.
 *
 * @param direction 0 to 2 along the local axes, and 3 to 5 about them
 */
public record DirectedLaw(UniaxialLaw law, int direction) {}
