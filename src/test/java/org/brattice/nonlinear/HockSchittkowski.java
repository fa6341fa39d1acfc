package org.brattice.nonlinear;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Problems of Hock and Schittkowski (1981), with their standard starts and known optima. */
final class HockSchittkowski {
  private static final double INF = Double.POSITIVE_INFINITY;

  record Known(int number, double optimum, NonlinearProblem problem) {
    /** Adds constraints as the book writes them: each at least 0. */
    @SafeVarargs
    final Known atLeastZero(ToDoubleFunction<double[]>... rows) {
      for (ToDoubleFunction<double[]> row : rows) {
        problem.atMostZero("g", x -> -row.applyAsDouble(x));
      }
      return this;
    }

    @SafeVarargs
    final Known zero(ToDoubleFunction<double[]>... rows) {
      for (ToDoubleFunction<double[]> row : rows) {
        problem.equalToZero("h", row);
      }
      return this;
    }

    Known linear(double lower, double upper, double... coefficients) {
      problem.linear(lower, upper, coefficients);
      return this;
    }

    Known minimize(ToDoubleFunction<double[]> objective) {
      problem.minimize(objective);
      return this;
    }

    @Override
    public String toString() {
      return "HS" + number;
    }
  }

  private HockSchittkowski() {}

  static List<Known> all() {
    return Stream.of(planar(), spatial(), larger(), withEqualities())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Known> planar() {
    return List.of(
        boxed(5, -sqrt(3) / 2 - Math.PI / 3, -1.5, 4, 0, -3, 3, 0)
            .minimize(x -> sin(x[0] + x[1]) + sq(x[0] - x[1]) - 1.5 * x[0] + 2.5 * x[1] + 1),
        free(10, -1, -10, 10)
            .minimize(x -> x[0] - x[1])
            .atLeastZero(x -> -3 * sq(x[0]) + 2 * x[0] * x[1] - sq(x[1]) + 1),
        free(11, -8.498464223, 4.9, 0.1)
            .minimize(x -> sq(x[0] - 5) + sq(x[1]) - 25)
            .atLeastZero(x -> x[1] - sq(x[0])),
        free(12, -30, 0, 0)
            .minimize(x -> 0.5 * sq(x[0]) + sq(x[1]) - x[0] * x[1] - 7 * x[0] - 7 * x[1])
            .atLeastZero(x -> 25 - 4 * sq(x[0]) - sq(x[1])),
        free(14, 9 - 2.875 * sqrt(7), 2, 2)
            .minimize(x -> sq(x[0] - 2) + sq(x[1] - 1))
            .linear(-1, -1, 1, -2)
            .atLeastZero(x -> 1 - sq(x[0]) / 4 - sq(x[1])),
        boxed(18, 5, 2, 50, 2, 0, 50, 2)
            .minimize(x -> 0.01 * sq(x[0]) + sq(x[1]))
            .atLeastZero(x -> x[0] * x[1] - 25, x -> sq(x[0]) + sq(x[1]) - 25),
        boxed(19, -6961.81388, 13, 100, 20.1, 0, 100, 5.84)
            .minimize(x -> pow(x[0] - 10, 3) + pow(x[1] - 20, 3))
            .atLeastZero(
                x -> sq(x[0] - 5) + sq(x[1] - 5) - 100, x -> 82.81 - sq(x[1] - 5) - sq(x[0] - 6)),
        boxed(21, -99.96, 2, 50, -1, -50, 50, -1)
            .minimize(x -> 0.01 * sq(x[0]) + sq(x[1]) - 100)
            .linear(10, INF, 10, -1),
        free(22, 1, 2, 2)
            .minimize(x -> sq(x[0] - 2) + sq(x[1] - 1))
            .atLeastZero(x -> 2 - x[0] - x[1], x -> x[1] - sq(x[0])),
        boxed(23, 2, -50, 50, 3, -50, 50, 1)
            .minimize(x -> sq(x[0]) + sq(x[1]))
            .atLeastZero(
                x -> x[0] + x[1] - 1,
                x -> sq(x[0]) + sq(x[1]) - 1,
                x -> 9 * sq(x[0]) + sq(x[1]) - 9,
                x -> sq(x[0]) - x[1],
                x -> sq(x[1]) - x[0]),
        boxed(24, -1, 0, INF, 1, 0, INF, 0.5)
            .minimize(x -> (sq(x[0] - 3) - 9) * pow(x[1], 3) / (27 * sqrt(3)))
            .linear(0, INF, 1 / sqrt(3), -1)
            .linear(0, 6, 1, sqrt(3)));
  }

  private static List<Known> spatial() {
    return List.of(
        free(29, -16 * sqrt(2), 1, 1, 1)
            .minimize(x -> -x[0] * x[1] * x[2])
            .atLeastZero(x -> 48 - sq(x[0]) - 2 * sq(x[1]) - 4 * sq(x[2])),
        boxed(30, 1, 1, 10, 1, -10, 10, 1, -10, 10, 1)
            .minimize(x -> sq(x[0]) + sq(x[1]) + sq(x[2]))
            .atLeastZero(x -> sq(x[0]) + sq(x[1]) - 1),
        boxed(31, 6, -10, 10, 1, 1, 10, 1, -10, 1, 1)
            .minimize(x -> 9 * sq(x[0]) + sq(x[1]) + 9 * sq(x[2]))
            .atLeastZero(x -> x[0] * x[1] - 1),
        boxed(34, -log(log(10)), 0, 100, 0, 0, 100, 1.05, 0, 10, 2.9)
            .minimize(x -> -x[0])
            .atLeastZero(x -> x[1] - exp(x[0]), x -> x[2] - exp(x[1])),
        boxed(35, 1.0 / 9, 0, INF, 0.5, 0, INF, 0.5, 0, INF, 0.5)
            .minimize(
                x ->
                    9
                        - 8 * x[0]
                        - 6 * x[1]
                        - 4 * x[2]
                        + 2 * sq(x[0])
                        + 2 * sq(x[1])
                        + sq(x[2])
                        + 2 * x[0] * x[1]
                        + 2 * x[0] * x[2])
            .linear(-INF, 3, 1, 1, 2),
        boxed(36, -3300, 0, 20, 10, 0, 11, 10, 0, 42, 10)
            .minimize(x -> -x[0] * x[1] * x[2])
            .linear(-INF, 72, 1, 2, 2),
        boxed(37, -3456, 0, 42, 10, 0, 42, 10, 0, 42, 10)
            .minimize(x -> -x[0] * x[1] * x[2])
            .linear(0, 72, 1, 2, 2),
        boxed(64, 6299.842428, 1e-5, INF, 1, 1e-5, INF, 1, 1e-5, INF, 1)
            .minimize(
                x -> 5 * x[0] + 5e4 / x[0] + 20 * x[1] + 72e3 / x[1] + 10 * x[2] + 144e3 / x[2])
            .atLeastZero(x -> 1 - 4 / x[0] - 32 / x[1] - 120 / x[2]),
        boxed(65, 0.9535288567, -4.5, 4.5, -5, -4.5, 4.5, 5, -5, 5, 0)
            .minimize(x -> sq(x[0] - x[1]) + sq(x[0] + x[1] - 10) / 9 + sq(x[2] - 5))
            .atLeastZero(x -> 48 - sq(x[0]) - sq(x[1]) - sq(x[2])),
        boxed(66, 0.5181632741, 0, 100, 0, 0, 100, 1.05, 0, 10, 2.9)
            .minimize(x -> 0.2 * x[2] - 0.8 * x[0])
            .atLeastZero(x -> x[1] - exp(x[0]), x -> x[2] - exp(x[1])));
  }

  private static List<Known> larger() {
    return List.of(
        free(43, -44, 0, 0, 0, 0)
            .minimize(
                x ->
                    sq(x[0])
                        + sq(x[1])
                        + 2 * sq(x[2])
                        + sq(x[3])
                        - 5 * x[0]
                        - 5 * x[1]
                        - 21 * x[2]
                        + 7 * x[3])
            .atLeastZero(
                x -> 8 - sq(x[0]) - sq(x[1]) - sq(x[2]) - sq(x[3]) - x[0] + x[1] - x[2] + x[3],
                x -> 10 - sq(x[0]) - 2 * sq(x[1]) - sq(x[2]) - 2 * sq(x[3]) + x[0] + x[3],
                x -> 5 - 2 * sq(x[0]) - sq(x[1]) - sq(x[2]) - 2 * x[0] + x[1] + x[3]),
        free(100, 680.6300573, 1, 2, 0, 4, 0, 1, 1)
            .minimize(HockSchittkowski::objective100)
            .atLeastZero(
                x -> 127 - 2 * sq(x[0]) - 3 * pow(x[1], 4) - x[2] - 4 * sq(x[3]) - 5 * x[4],
                x -> 282 - 7 * x[0] - 3 * x[1] - 10 * sq(x[2]) - x[3] + x[4],
                x -> 196 - 23 * x[0] - sq(x[1]) - 6 * sq(x[5]) + 8 * x[6],
                x ->
                    -4 * sq(x[0])
                        - sq(x[1])
                        + 3 * x[0] * x[1]
                        - 2 * sq(x[2])
                        - 5 * x[5]
                        + 11 * x[6]),
        free(113, 24.3062091, 2, 3, 5, 5, 1, 2, 7, 3, 6, 10)
            .minimize(HockSchittkowski::objective113)
            .atLeastZero(
                x -> 105 - 4 * x[0] - 5 * x[1] + 3 * x[6] - 9 * x[7],
                x -> -10 * x[0] + 8 * x[1] + 17 * x[6] - 2 * x[7],
                x -> 8 * x[0] - 2 * x[1] - 5 * x[8] + 2 * x[9] + 12,
                x -> -3 * sq(x[0] - 2) - 4 * sq(x[1] - 3) - 2 * sq(x[2]) + 7 * x[3] + 120,
                x -> -5 * sq(x[0]) - 8 * x[1] - sq(x[2] - 6) + 2 * x[3] + 40,
                x -> -0.5 * sq(x[0] - 8) - 2 * sq(x[1] - 4) - 3 * sq(x[4]) + x[5] + 30,
                x -> -sq(x[0]) - 2 * sq(x[1] - 2) + 2 * x[0] * x[1] - 14 * x[4] + 6 * x[5],
                x -> 3 * x[0] - 6 * x[1] - 12 * sq(x[8] - 8) + 7 * x[9]));
  }

  private static double objective100(double[] x) {
    return sq(x[0] - 10)
        + 5 * sq(x[1] - 12)
        + pow(x[2], 4)
        + 3 * sq(x[3] - 11)
        + 10 * pow(x[4], 6)
        + 7 * sq(x[5])
        + pow(x[6], 4)
        - 4 * x[5] * x[6]
        - 10 * x[5]
        - 8 * x[6];
  }

  private static double objective113(double[] x) {
    double first = sq(x[0]) + sq(x[1]) + x[0] * x[1] - 14 * x[0] - 16 * x[1] + sq(x[2] - 10);
    double middle = 4 * sq(x[3] - 5) + sq(x[4] - 3) + 2 * sq(x[5] - 1) + 5 * sq(x[6]);
    return first + middle + 7 * sq(x[7] - 11) + 2 * sq(x[8] - 10) + sq(x[9] - 7) + 45;
  }

  private static List<Known> withEqualities() {
    return List.of(
        free(6, 0, -1.2, 1).minimize(x -> sq(1 - x[0])).zero(x -> 10 * (x[1] - sq(x[0]))),
        free(7, -sqrt(3), 2, 2)
            .minimize(x -> log(1 + sq(x[0])) - x[1])
            .zero(x -> sq(1 + sq(x[0])) + sq(x[1]) - 4),
        free(39, -1, 2, 2, 2, 2)
            .minimize(x -> -x[0])
            .zero(x -> x[1] - pow(x[0], 3) - sq(x[2]), x -> sq(x[0]) - x[1] - sq(x[3])),
        free(40, -0.25, 0.8, 0.8, 0.8, 0.8)
            .minimize(x -> -x[0] * x[1] * x[2] * x[3])
            .zero(
                x -> pow(x[0], 3) + sq(x[1]) - 1,
                x -> sq(x[0]) * x[3] - x[2],
                x -> sq(x[3]) - x[1]),
        boxed(63, 961.7151721, 0, INF, 2, 0, INF, 2, 0, INF, 2)
            .minimize(x -> 1000 - sq(x[0]) - 2 * sq(x[1]) - sq(x[2]) - x[0] * x[1] - x[0] * x[2])
            .linear(56, 56, 8, 14, 7)
            .zero(x -> sq(x[0]) + sq(x[1]) + sq(x[2]) - 25),
        boxed(71, 17.0140173, 1, 5, 1, 1, 5, 5, 1, 5, 5, 1, 5, 1)
            .minimize(x -> x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2])
            .atLeastZero(x -> x[0] * x[1] * x[2] * x[3] - 25)
            .zero(x -> sq(x[0]) + sq(x[1]) + sq(x[2]) + sq(x[3]) - 40));
  }

  private static Known free(int number, double optimum, double... start) {
    double[] triples = Arrays.stream(start).flatMap(x -> DoubleStream.of(-INF, INF, x)).toArray();
    return boxed(number, optimum, triples);
  }

  /** Each variable takes three numbers: its bounds and its start. */
  private static Known boxed(int number, double optimum, double... triples) {
    NonlinearProblem problem = new NonlinearProblem();
    for (int i = 0; i < triples.length; i += 3) {
      problem.variable("x" + (i / 3 + 1), triples[i], triples[i + 1], triples[i + 2]);
    }
    return new Known(number, optimum, problem);
  }

  private static double sq(double x) {
    return x * x;
  }
}
