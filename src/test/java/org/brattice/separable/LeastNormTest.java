package org.brattice.separable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

class LeastNormTest {
  @Test
  void agreesWithThePseudoInverseEvenWhereRowsRepeat() {
    Random random = new Random(1);
    RealMatrix dense = new Array2DRowRealMatrix(12, 30);
    LeastNorm sparse = new LeastNorm(12, 30);
    for (int k = 0; k < 60; k++) {
      int column = random.nextInt(30);
      double value = random.nextGaussian();
      for (int row = k % 11; row < 12; row += 11) {
        dense.addToEntry(row, column, value);
        sparse.add(row, column, value);
      }
    }
    double[] b = dense.operate(random.doubles(30).toArray());

    double[] expected =
        new SingularValueDecomposition(dense).getSolver().solve(new ArrayRealVector(b)).toArray();
    assertThat(sparse.solve(b, () -> false).orElseThrow()).containsExactly(expected, within(1e-8));
  }

  @Test
  void givesUpWhenToldToStop() {
    LeastNorm system = new LeastNorm(1, 1);
    system.add(0, 0, 2);

    assertThat(system.solve(new double[] {1}, () -> true)).isEmpty();
  }
}
