package org.isoquake.engine.script.element.fibre;

import org.isoquake.law.uniaxial.UniaxialLaw;

/** An area of one material, at a place in the local axes of a section. */
public record Fibre(double y, double z, double area, UniaxialLaw law) {}
