package org.isoquake.engine.fem;

import static org.isoquake.engine.fem.Lanes.WIDTH;

import java.util.List;
import org.isoquake.structure.fem.Section;

/** Where eight like sections are worked on: their fibres' places, and a row for each fibre. */
final class SectionWorkspace {
  final float[] y;
  final float[] z;
  final float[] area;

  /** The rows of all the blocks, and where those of the one in hand start. */
  final float[] rows;

  int block;

  final float[] stress;
  final float[] slope;

  // What a law passes between its own loops.
  final int[] listed;
  final float[] strain;
  final float[] base;
  final float[] exponent;
  final float[] power;
  final float[] root;

  SectionWorkspace(List<Section.Fibre> fibres, float[] rows) {
    this.rows = rows;
    int count = fibres.size();
    y = new float[count];
    z = new float[count];
    area = new float[count];
    for (int f = 0; f < count; f++) {
      y[f] = (float) fibres.get(f).y();
      z[f] = (float) fibres.get(f).z();
      area[f] = (float) fibres.get(f).area();
    }
    stress = new float[count * WIDTH];
    slope = new float[count * WIDTH];
    listed = new int[count + 1];
    strain = new float[count * WIDTH];
    base = new float[count * WIDTH];
    exponent = new float[count * WIDTH];
    power = new float[count * WIDTH];
    root = new float[count * WIDTH];
  }

  float strain(int fibre, int lane) {
    return rows[block + Lanes.STRETCH + lane]
        + rows[block + Lanes.CURVE_Y + lane] * y[fibre]
        + rows[block + Lanes.CURVE_Z + lane] * z[fibre];
  }
}
