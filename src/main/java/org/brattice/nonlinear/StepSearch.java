package org.brattice.nonlinear;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.brattice.nonlinear.LocalProgram.Direction;

/** Finds a step that gains: a direction from the local LP, its error terms, and a length. */
final class StepSearch {
  /** The values of the safety parameter k̄, in the order tried. */
  private static final double[] SAFETIES = {1, 0.5, 0.25, 0.1, 0.01, 0.001, 0.0001, 0};

  /** A smaller relative gain is lost in rounding. */
  private static final double LEAST_GAIN = 1e-13;

  /** A direction that allows no longer step is given up for one within narrower limits. */
  private static final double SHORTEST_STEP = 1e-4;

  /**
   * A step that the true functions have confirmed.
   *
   * @param direction the local LP's solution
   * @param safety the safety parameter that gave it
   * @param interval the lengths that the error terms allowed
   * @param length the length taken
   * @param arrival the new point
   */
  record Move(
      Direction direction,
      double safety,
      StepInterval interval,
      double length,
      Linearization arrival) {}

  private final ProblemFunctions functions;
  private final Merit merit;
  private double[] errors;

  StepSearch(ProblemFunctions functions, Merit merit) {
    this.functions = functions;
    this.merit = merit;
    errors = new double[functions.constraintCount()];
  }

  /** A row's linearisation error along the last direction. */
  double error(int row) {
    return errors[row];
  }

  /** Lowers the safety parameter until a step succeeds. */
  Optional<Move> find(Linearization here, double[] limits) {
    LocalProgram program = new LocalProgram(functions, here, limits);
    for (double safety : SAFETIES) {
      double[] margins = Arrays.stream(errors).map(e -> safety * Math.abs(e)).toArray();
      Optional<Move> move =
          program
              .solve(margins)
              .filter(found -> here.predictedGain(found.delta()) > LEAST_GAIN * here.scale())
              .flatMap(direction -> along(here, direction, safety));
      if (move.isPresent() || Arrays.stream(errors).allMatch(e -> e == 0)) {
        return move;
      }
    }
    return Optional.empty();
  }

  private Optional<Move> along(Linearization here, Direction direction, double safety) {
    double[] delta = direction.delta();
    double[] slopes = here.slopes(delta);
    double[] ahead = merit.rows(functions.moved(here.point, 1, delta));
    if (!Arrays.stream(ahead).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    double[] rows = IntStream.range(0, ahead.length).mapToDouble(here::row).toArray();
    errors = new double[ahead.length];
    Arrays.setAll(errors, i -> ahead[i] - here.rows[i] - slopes[i]);
    Optional<StepInterval> interval = StepInterval.find(rows, slopes, errors);
    if (interval.isEmpty()) {
      return Optional.empty();
    }
    double k = here.violation() > 0 ? interval.get().high() : lowest(here, delta, interval.get());
    for (; k > SHORTEST_STEP; k /= 2) {
      double[] y = functions.moved(here.point, k, delta);
      if (gains(here, y)) {
        Linearization arrival = merit.linearize(y);
        if (arrival.isFinite()) {
          return Optional.of(new Move(direction, safety, interval.get(), k, arrival));
        }
      }
    }
    return Optional.empty();
  }

  private boolean gains(Linearization here, double[] y) {
    double violation = Linearization.violation(merit.rows(y));
    double least = LEAST_GAIN * here.scale();
    return here.violation() > 0
        ? violation < here.violation() - least
        : violation == 0 && merit.value(y) < here.value - least;
  }

  /** The length within the interval at which the objective is lowest. */
  private double lowest(Linearization here, double[] delta, StepInterval interval) {
    DoubleUnaryOperator value = k -> merit.value(functions.moved(here.point, k, delta));
    double nearEnd = interval.high() - 0.01 * (interval.high() - interval.low());
    if (nearEnd == interval.high()
        || value.applyAsDouble(interval.high()) < value.applyAsDouble(nearEnd)) {
      return interval.high();
    }
    return new BrentOptimizer(1e-2, 1e-6)
        .optimize(
            MaxEval.unlimited(),
            GoalType.MINIMIZE,
            new UnivariateObjectiveFunction(value::applyAsDouble),
            new SearchInterval(interval.low(), interval.high()))
        .getPoint();
  }
}
