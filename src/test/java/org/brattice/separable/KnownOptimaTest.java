package org.brattice.separable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.brattice.core.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nonconvex problems whose optima are published or follow by hand, with and without narrowing. */
class KnownOptimaTest {
  private static final double FREE = Double.POSITIVE_INFINITY;

  private final SeparableProgram program = new SeparableProgram();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twoSines(boolean narrowing) {
    var x = program.variable("x", 2.7, 7.5);
    program.minimize(x.sin().plus(x.times(10.0 / 3).sin()));
    assertThat(solved(narrowing, -1.899599).value(x)).isCloseTo(5.145735, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void shubertsFunction(boolean narrowing) {
    var x = program.variable("x", -10, 10);
    SeparableSum sum = SeparableSum.constant(0);
    for (int k = 1; k <= 5; k++) {
      sum = sum.minus(x.times(k + 1).plus(k).sin().times(k));
    }
    program.minimize(sum);
    solved(narrowing, -12.03125);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void schwefelsFunctionWithItsKinkAndVerticalTangent(boolean narrowing) {
    var x = program.variable("x", -500, 500);
    program.maximize(x.times(x.abs().sqrt().sin()));
    assertThat(solved(narrowing, 418.98289).value(x)).isCloseTo(420.9687, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void sixHumpCamel(boolean narrowing) {
    var x = program.variable("x", -3, 3);
    var y = program.variable("y", -2, 2);
    program.minimize(
        x.apply(Curve.polynomial(0, 0, 4, 0, -2.1, 0, 1.0 / 3))
            .plus(y.times(x))
            .plus(y.apply(Curve.polynomial(0, 0, -4, 0, 4))));
    solved(narrowing, -1.0316285);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void concaveKnapsackOfFloudasAndPardalos(boolean narrowing) {
    double[] costs = {42, 44, 45, 47, 47.5};
    double[] sizes = {20, 12, 11, 7, 4};
    SeparableSum cost = SeparableSum.constant(0);
    SeparableSum size = SeparableSum.constant(0);
    for (int j = 0; j < costs.length; j++) {
      var x = program.variable("x" + j, 0, 1);
      cost = cost.plus(x.times(costs[j])).minus(x.pow(2).times(50));
      size = size.plus(x.times(sizes[j]));
    }
    program.row("size", size).atMost(40).minimize(cost);
    solved(narrowing, -17);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twoQuarticRowsWithADisconnectedFeasibleSet(boolean narrowing) {
    var x = program.variable("x", 0, 3);
    var y = program.variable("y", 0, 4);
    program.row("first", y.minus(x.apply(Curve.polynomial(2, 0, 8, -8, 2)))).atMost(0);
    program.row("second", y.minus(x.apply(Curve.polynomial(36, -96, 88, -32, 4)))).atMost(0);
    program.maximize(x.plus(y));
    assertThat(solved(narrowing, 5.508013).value(x)).isCloseTo(2.32952, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void haverlysPool(boolean narrowing) {
    var a = program.variable("a", 0, FREE);
    var b = program.variable("b", 0, FREE);
    var sulphur = program.variable("sulphur", 1, 3);
    var poolX = program.variable("pool to x", 0, 100);
    var poolY = program.variable("pool to y", 0, 200);
    var directX = program.variable("c to x", 0, FREE);
    var directY = program.variable("c to y", 0, FREE);
    var x = poolX.plus(directX);
    var y = poolY.plus(directY);
    program.row("pool", a.plus(b).minus(poolX).minus(poolY)).equalTo(0);
    program.row("mix", a.times(3).plus(b).minus(poolX.plus(poolY).times(sulphur))).equalTo(0);
    program.row("x", x).atMost(100).row("y", y).atMost(200);
    program
        .row("grade x", poolX.times(sulphur).plus(directX.times(2)).minus(x.times(2.5)))
        .atMost(0);
    program
        .row("grade y", poolY.times(sulphur).plus(directY.times(2)).minus(y.times(1.5)))
        .atMost(0);
    var bought = a.times(6).plus(b.times(16)).plus(directX.plus(directY).times(10));
    program.maximize(x.times(9).plus(y.times(15)).minus(bought));
    assertThat(solved(narrowing, 400).value(sulphur)).isCloseTo(1, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void concaveCostsOfStephanopoulosAndWesterberg(boolean narrowing) {
    var x = program.variable("x1", 0, 3);
    var y = program.variable("x2", 0, 4);
    var u = program.variable("u1", 0, 4);
    var v = program.variable("u2", 0, 1);
    program.row("balance", y.minus(x.times(3)).minus(u.times(3))).equalTo(0);
    program.row("first", x.plus(u.times(2))).atMost(4);
    program.row("second", y.plus(v.times(2))).atMost(4);
    program.minimize(
        x.pow(0.6).plus(y.pow(0.6)).minus(x.times(6)).minus(u.times(4)).plus(v.times(3)));
    solved(narrowing, Math.pow(4.0 / 3, 0.6) + Math.pow(4, 0.6) - 8);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aProductThreeWays(boolean narrowing) {
    for (int way = 0; way < 3; way++) {
      SeparableProgram each = new SeparableProgram().narrowing(narrowing);
      var x = each.variable("x", 0.1, 6);
      var y = each.variable("y", 0.1, 4);
      if (way == 0) {
        each.row("area", y.times(x)).atMost(4);
      } else if (way == 1) {
        each.row("area", x.log().plus(y.log())).atMost(Math.log(4));
      } else {
        var u = each.variable("u", 0, 5);
        var v = each.variable("v", -2, 3);
        each.row("u", u.times(2).minus(x).minus(y)).equalTo(0);
        each.row("v", v.times(2).minus(x).plus(y)).equalTo(0);
        each.row("area", u.pow(2).minus(v.pow(2))).atMost(4);
      }
      assertOptimal(each.maximize(x.plus(y)).solve(), 20.0 / 3);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aGridOfEndsAloneIsInfeasibleThoughTheProgramIsNot(boolean narrowing) {
    var x = program.variable("x", -2, 2);
    var y = program.variable("y", -2, 2);
    program.row("circle", x.pow(2).plus(y.pow(2))).equalTo(1).minimize(x.plus(y));
    solved(narrowing, -Math.sqrt(2));
  }

  private SeparableResult solved(boolean narrowing, double optimum) {
    SeparableResult result = program.narrowing(narrowing).solve();
    assertOptimal(result, optimum);
    return result;
  }

  private static void assertOptimal(SeparableResult result, double optimum) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.gap()).isLessThanOrEqualTo(1e-6);
    assertThat(result.objective()).isCloseTo(optimum, within(2e-6 * Math.abs(optimum)));
    assertThat(result.warnings()).isEmpty();
  }
}
