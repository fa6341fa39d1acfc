package org.brattice.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FactorizationTest {
  @Property(tries = 10, seed = "1")
  void generalFactorsSolveAfterEveryChangeOfBasis(@ForAll long seed) {
    Random random = new Random(seed);
    walk(RandomPrograms.staircase(random, 6, 5), new SparseLu(), random, basic -> {});
  }

  @Property(tries = 10, seed = "2")
  void stagedFactorsSolveAndKeepTheirShape(@ForAll long seed) {
    Random random = new Random(seed);
    Stages stages = Stages.ofSizes(5, 5, 5, 5, 5, 5);
    LinearProgram program = RandomPrograms.staircase(random, 6, 5);
    StaircaseLu lu = new StaircaseLu(stages);
    walk(program, lu, random, basic -> checkShape(program, lu.factors, basic));
    assertThat(lu.lostPivot).isFalse();
  }

  @Property(tries = 50, seed = "3")
  void aSingularBasisIsRepaired(@ForAll long seed, @ForAll boolean staged) {
    Random random = new Random(seed);
    LinearProgram program = RandomPrograms.staircase(random, 4, 5);
    ScaledMatrix matrix = new ScaledMatrix(program);
    int[] basic = random.ints(0, 60).distinct().limit(20).toArray();
    BasisFactorization lu = staged ? new StaircaseLu(Stages.detect(program)) : new SparseLu();
    lu.factorize(matrix, basic);
    assertThat(basic).doesNotHaveDuplicates();
    checkSolves(matrix, lu, basic, random);
  }

  /** U is triangular, rows stay in their blocks, and no column reaches above its home block. */
  private static void checkShape(LinearProgram program, StagedFactors factors, int[] basic) {
    int[] firstRow = new int[program.columnCount() + basic.length];
    for (int i = basic.length - 1; i >= 0; i--) {
      firstRow[program.columnCount() + i] = i;
      for (int j : program.rowColumns(i)) {
        firstRow[j] = i;
      }
    }
    boolean shaped = true;
    for (int slot = 0; slot < basic.length; slot++) {
      int row = factors.rowAt[slot];
      shaped &= row / 5 == slot / 5;
      for (int k = factors.upper.start[row]; k < factors.upper.end[row]; k++) {
        int position = factors.upper.index[k];
        shaped &= factors.slotOf[position] >= slot && firstRow[basic[position]] / 5 <= row / 5;
      }
    }
    assertThat(shaped).isTrue();
  }

  private static void walk(
      LinearProgram program, BasisFactorization lu, Random random, Consumer<int[]> check) {
    ScaledMatrix matrix = new ScaledMatrix(program);
    int[] basic = IntStream.range(0, matrix.rows).map(i -> matrix.columns + i).toArray();
    lu.factorize(matrix, basic);
    int updated = 0;
    for (int change = 0; change < 200; change++) {
      int entering = random.nextInt(matrix.columns + matrix.rows);
      IndexedVector column = new IndexedVector(matrix.rows);
      matrix.addColumn(entering, 1, column);
      lu.solveEntering(column);
      int[] pivots =
          IntStream.range(0, matrix.rows).filter(p -> Math.abs(column.get(p)) > 0.3).toArray();
      if (pivots.length > 0 && Arrays.stream(basic).noneMatch(v -> v == entering)) {
        int position = pivots[random.nextInt(pivots.length)];
        IndexedVector unit = new IndexedVector(matrix.rows);
        unit.add(position, 1);
        lu.solveLeaving(unit, filled(random.doubles(matrix.rows).toArray()));
        assertThat(matrix.dot(entering, unit)).isCloseTo(column.get(position), within(1e-7));
        basic[position] = entering;
        if (lu.update(position, entering, column)) {
          updated++;
        } else {
          lu.factorize(matrix, basic);
        }
        checkSolves(matrix, lu, basic, random);
        check.accept(basic);
      }
    }
    assertThat(updated).isGreaterThan(50);
  }

  private static void checkSolves(
      ScaledMatrix matrix, BasisFactorization lu, int[] basic, Random random) {
    double[] side = random.doubles(matrix.rows).toArray();
    IndexedVector x = filled(side);
    IndexedVector y = filled(side);
    lu.solve(x);
    lu.solveTransposed(y);
    IndexedVector product = new IndexedVector(matrix.rows);
    double[] transposedProduct = new double[matrix.rows];
    for (int p = 0; p < basic.length; p++) {
      matrix.addColumn(basic[p], x.get(p), product);
      transposedProduct[p] = matrix.dot(basic[p], y);
    }
    assertThat(product.values).containsExactly(side, within(1e-7));
    assertThat(transposedProduct).containsExactly(side, within(1e-7));
  }

  private static IndexedVector filled(double[] values) {
    IndexedVector vector = new IndexedVector(values.length);
    IntStream.range(0, values.length).forEach(i -> vector.add(i, values[i]));
    return vector;
  }
}
