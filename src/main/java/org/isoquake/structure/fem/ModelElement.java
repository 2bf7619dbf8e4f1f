package org.isoquake.structure.fem;

/** The definition of an element between two nodes, which it names by their places in the model. */
public interface ModelElement {
  int tag();

  int from();

  int to();
}
