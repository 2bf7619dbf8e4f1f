package org.isoquake.law;

/**
 * A part of a rubber bearing's shear force that acts in parallel with its basic law. It has no
 * axial force. In a frame, its {@link #springState} follows both horizontal directions.
 */
public interface RubberTerm extends Spring {
  /** The term of so many bearings together. */
  RubberTerm of(int count);

  /** Writes one OpenSees element with this tag between the nodes of a frame's bearing. */
  void writeBeside(BearingSite site, int tag);
}
