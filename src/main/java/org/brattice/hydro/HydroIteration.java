package org.brattice.hydro;

import java.util.List;
import java.util.Optional;
import org.brattice.core.Facts;
import org.brattice.core.Numbers;
import org.brattice.core.Status;
import org.brattice.core.Stepper;
import org.brattice.core.Uninterrupted;
import org.brattice.hydro.HydroResult.Ending;
import org.brattice.lp.Simplex;

/**
 * A successive linear programming method for a hydro system. Each step solves one LP and finds the
 * true value of its policy.
 */
public abstract sealed class HydroIteration extends Stepper<HydroStep, HydroResult>
    permits Emslp, Grygier, ConstantCoefficients {

  final HydroSystem system;

  /** The releases and storages about which the next LP is built. */
  Trajectory estimate;

  int level = 1;
  double radius;
  int netIterations;

  private final String name;
  private Ending ending = Ending.PAUSED;
  private HydroStep answer;
  private boolean answerIsLatest;

  HydroIteration(String name, HydroSystem system, double radius) {
    this.name = name;
    this.system = system;
    this.radius = radius;
    estimate = Trajectory.start(system);
  }

  /** The next LP. */
  OperationProgram nextProgram() {
    return OperationProgram.linearized(system, estimate, radius);
  }

  /** Acts on an LP's solution, and says what was done. */
  abstract String judge(double objective, Trajectory solution);

  /** Makes the LP being judged the one that is returned. */
  final void keep() {
    answerIsLatest = true;
  }

  final void end(Ending reason) {
    ending = reason;
  }

  static double clamp(double value, double old, double fraction) {
    return Math.max((1 - fraction) * old, Math.min((1 + fraction) * old, value));
  }

  @Override
  protected final HydroStep advance(int number) {
    OperationProgram lp = nextProgram();
    Simplex simplex = new Simplex(lp.program());
    Status status = Uninterrupted.solve(simplex::solve);
    if (status != Status.OPTIMAL) {
      end(Ending.LP_FAILED);
      String sentence =
          (status == Status.INFEASIBLE ? "The LP is infeasible" : "The LP could not be solved")
              + ", which ends the run. The exact optimum tells whether any policy meets the load.";
      return new HydroStep(
          number, level, radius, Double.NaN, Optional.empty(), sentence, List.of());
    }
    HydroStep step = solved(number, simplex.objective(), lp.read(simplex::value));
    if (answerIsLatest) {
      answer = step;
      answerIsLatest = false;
    }
    if (ending == Ending.CONVERGED && !Double.isFinite(answer.trueValue())) {
      end(Ending.LOAD_NOT_MET);
    }
    return step;
  }

  private HydroStep solved(int number, double objective, Trajectory solution) {
    int levelUsed = level;
    double radiusUsed = radius;
    List<Facts> facts = List.of(facts(solution));
    HydroPolicy policy = new HydroPolicy(system, solution);
    String worth =
        Double.isFinite(policy.trueValue())
            ? "is really worth " + Numbers.fixed(policy.trueValue(), 2)
            : "cannot really meet the load";
    String sentence =
        "The LP promises "
            + Numbers.fixed(objective, 2)
            + " dollars; its policy "
            + worth
            + ". "
            + judge(objective, solution);
    if (!isDone() && number >= system.setting(HydroSetting.MAX_ITERATIONS)) {
      end(Ending.ITERATION_LIMIT);
      sentence += " The iteration limit ends the run.";
    }
    return new HydroStep(
        number, levelUsed, radiusUsed, objective, Optional.of(policy), sentence, facts);
  }

  private Facts facts(Trajectory solution) {
    Facts.Builder table =
        Facts.titled(
            "Estimates and the LP's solution (" + system.volumeUnit() + ")",
            "Reservoir",
            "Period",
            "Release estimate",
            "Release",
            "Storage estimate",
            "Storage");
    for (int r = 0; r < system.reservoirCount(); r++) {
      for (int t = 0; t < system.periodCount(); t++) {
        table.row(
            system.reservoirs().get(r).name(),
            system.periods().get(t).name(),
            estimate.release(r, t),
            solution.release(r, t),
            estimate.storage(r, t),
            solution.storage(r, t));
      }
    }
    return table.build();
  }

  @Override
  public final boolean isDone() {
    return ending != Ending.PAUSED;
  }

  @Override
  public final HydroResult result() {
    return new HydroResult(name, ending, Optional.ofNullable(answer), netIterations, history());
  }
}
