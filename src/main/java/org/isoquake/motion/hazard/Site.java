package org.isoquake.motion.hazard;

import java.math.BigDecimal;

/**
 * A place for which an export gives results.
 *
 * @param name empty if it has none
 * @param row its row from 1, where every site has one row; otherwise 0
 */
public record Site(String name, double longitude, double latitude, int row) {
  /** Its name, or else 'LON LAT'. */
  public String label() {
    return name.isEmpty() ? plain(longitude) + " " + plain(latitude) : name;
  }

  static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "?";
  }
}
