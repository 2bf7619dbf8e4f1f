package org.isoquake.engine.script.element.fibre;

/**
 * Inverts the flexibility of a member without allocating. Elimination keeps the precision that
 * cofactors would lose when one section is far more flexible than the others.
 */
final class SymmetricInverse {
  private SymmetricInverse() {}

  /** Inverts the leading block of three rows, and borders it with one row at a time. */
  static void inPlace(double[] m, int size) {
    leadingBlock(m, size);
    for (int k = 3; k < size; k++) {
      int row = k * size;
      double pivot = m[row + k];
      for (int i = 0; i < k; i++) {
        double sum = 0;
        for (int j = 0; j < k; j++) {
          sum += m[i * size + j] * m[row + j];
        }
        m[i * size + k] = sum;
        pivot -= sum * m[row + i];
      }
      double perPivot = 1 / pivot;
      m[row + k] = perPivot;
      for (int i = 0; i < k; i++) {
        m[row + i] = -m[i * size + k] * perPivot;
      }
      for (int i = 0; i < k; i++) {
        for (int j = 0; j < k; j++) {
          m[i * size + j] -= m[i * size + k] * m[row + j];
        }
        m[i * size + k] = m[row + i];
      }
    }
  }

  private static void leadingBlock(double[] m, int size) {
    int third = 2 * size;
    double perFirst = 1 / m[0];
    double one = m[1] * perFirst;
    double two = m[2] * perFirst;
    double perSecond = 1 / (m[size + 1] - one * m[1]);
    double between = m[size + 2] - one * m[2];
    double share = between * perSecond;
    double perThird = 1 / (m[third + 2] - two * m[2] - share * between);
    double corner = one * share - two;
    m[0] = perFirst + one * one * perSecond + corner * corner * perThird;
    m[1] = -one * perSecond - corner * share * perThird;
    m[2] = corner * perThird;
    m[size] = m[1];
    m[size + 1] = perSecond + share * share * perThird;
    m[size + 2] = -share * perThird;
    m[third] = m[2];
    m[third + 1] = m[size + 2];
    m[third + 2] = perThird;
  }
}
