package org.isoquake.law;

import java.util.List;
import java.util.stream.IntStream;

/** The place of a spring in an OpenSees model, with the commands that its law writes there. */
public final class SpringSite extends OpenSeesCommands {
  /** The tag for an element of the law's own. The tags of its other parts add millions to it. */
  final int tag;

  final int below;
  final int above;

  /** The degrees of freedom of the model's nodes. */
  final int freedoms;

  Heating heating = Heating.NONE;
  private final int firstMaterial;
  private int materials;

  /** What computes the temperature of a lead core. */
  public enum Heating {
    NONE,
    BY_ELEMENT,
    BY_SCRIPT
  }

  private SpringSite(int tag, int below, int above, int freedoms, int firstMaterial) {
    this.tag = tag;
    this.below = below;
    this.above = above;
    this.freedoms = freedoms;
    this.firstMaterial = firstMaterial;
  }

  /** Has a law write itself between two nodes. */
  public static SpringSite of(
      Spring spring, int tag, int below, int above, int freedoms, int firstMaterial) {
    SpringSite site = new SpringSite(tag, below, above, freedoms, firstMaterial);
    spring.writeSpring(site);
    return site;
  }

  public int tag() {
    return tag;
  }

  public Heating heating() {
    return heating;
  }

  /** The tags of the materials that the model must place side by side between the two nodes. */
  public List<Integer> materials() {
    return IntStream.range(firstMaterial, firstMaterial + materials).boxed().toList();
  }

  /** Defines one of those materials. */
  public void material(String type, Object... arguments) {
    add("uniaxialMaterial", type, firstMaterial + materials++, arguments);
  }

  /**
   * Defines an elastic material, and one that an initial strain presses with this weight, and gives
   * their tags.
   */
  int[] pressedBy(double weight) {
    add("uniaxialMaterial Elastic", 3_000_000 + tag, weight);
    add("uniaxialMaterial InitStrainMaterial", 4_000_000 + tag, 3_000_000 + tag, -1.0);
    return new int[] {3_000_000 + tag, 4_000_000 + tag};
  }

  /** The materials and the axes of a bearing element that carries this weight. */
  List<Object> bearingOptions(double weight) {
    int[] pressed = pressedBy(weight);
    return List.of(
        "-P",
        pressed[1],
        freedoms == 6 ? List.of("-T", pressed[0], "-My", pressed[0]) : List.of(),
        "-Mz",
        pressed[0],
        "-orient",
        freedoms == 6 ? "0 0 1 1 0 0" : "0 1 0 -1 0 0");
  }
}
