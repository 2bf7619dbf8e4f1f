package org.isoquake.structure.fem;

/** A point or a direction. */
public record Vector3(double x, double y, double z) {
  public static final Vector3 X = new Vector3(1, 0, 0);
  public static final Vector3 Y = new Vector3(0, 1, 0);
  public static final Vector3 Z = new Vector3(0, 0, 1);

  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  public Vector3 over(double divisor) {
    return new Vector3(x / divisor, y / divisor, z / divisor);
  }

  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double dot(double otherX, double otherY, double otherZ) {
    return x * otherX + y * otherY + z * otherZ;
  }

  public double length() {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
