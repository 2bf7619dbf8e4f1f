package org.isoquake.law.uniaxial;

/** An elastic law with two slopes in tension and two in compression. */
public record ElasticBilinear(Slopes tension, Slopes compression) implements UniaxialLaw {
  /** The slopes before and beyond a strain of the size {@code corner}. */
  public record Slopes(double first, double second, double corner) {}

  @Override
  public UniaxialState atRest() {
    return new MemorylessState() {
      @Override
      public void follow(double strain, double rate, double dt) {
        Slopes side = strain >= 0 ? tension : compression;
        double corner = strain >= 0 ? side.corner : -side.corner;
        boolean beyond = Math.abs(strain) >= side.corner;
        tangent = beyond ? side.second : side.first;
        stress = beyond ? side.first * corner + tangent * (strain - corner) : tangent * strain;
      }
    }.started();
  }
}
