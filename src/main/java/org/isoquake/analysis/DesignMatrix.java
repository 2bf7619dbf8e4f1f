package org.isoquake.analysis;

import java.lang.ref.SoftReference;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The decomposed terms of a least-squares fit.
 *
 * @param sizes the norms that the columns were divided by, so that the rank is independent of units
 */
record DesignMatrix(RealMatrix terms, double[] sizes, SingularValueDecomposition svd) {
  // Every response, statistic and replicate of a surface is fitted to the same terms.
  private static volatile SoftReference<DesignMatrix> last = new SoftReference<>(null);

  static DesignMatrix of(double[][] rows) {
    RealMatrix terms = MatrixUtils.createRealMatrix(rows);
    DesignMatrix known = last.get();
    if (known != null && known.terms.equals(terms)) {
      return known;
    }
    RealMatrix scaled = terms.copy();
    double[] sizes = new double[terms.getColumnDimension()];
    for (int j = 0; j < sizes.length; j++) {
      sizes[j] = Math.max(Double.MIN_NORMAL, terms.getColumnVector(j).getNorm());
      scaled.setColumnVector(j, terms.getColumnVector(j).mapDivide(sizes[j]));
    }
    DesignMatrix design = new DesignMatrix(terms, sizes, new SingularValueDecomposition(scaled));
    last = new SoftReference<>(design);
    return design;
  }
}
