package org.brattice.lp;

import org.brattice.core.Numbers;
import org.brattice.core.Progress;
import org.brattice.core.Status;

/**
 * Runs the two methods on one matrix until a claim is verified: the dual while the basis is
 * infeasible, then the primal. When a check fails it refactorises and goes round again, and after
 * repeated failures it loosens the tolerances, within limits.
 */
final class SimplexDriver {
  private static final double TOLERANCE = 1e-9;
  private static final double LOOSEST_TOLERANCE = 1e-7;
  private static final double SMALL_COST = 0x1p-5;
  private static final double MOST_MAGNIFICATION = 0x1p40;
  private static final int SETBACK_LIMIT = 24;
  private static final int PROGRESS_INTERVAL = 64;

  final Tableau tableau;
  final Solution solution;

  /** Iterations since {@link #restart}. */
  long iterations;

  boolean lastMoveWasDual;

  private final LinearProgram program;
  private final Variables variables;
  private final PrimalSimplex primal;
  private final DualSimplex dual;
  private final Verifier verifier;
  private boolean boundsOrdered;
  private boolean knownFeasible;
  private boolean inDual;
  private int setbacks;
  private boolean iterated;
  private boolean magnified;
  private double magnification;

  /** Whether the basis was reached under other costs, so that its reduced costs mean little. */
  private boolean newObjective;

  /** The scaled gap at which a solve may stop, and the estimate at which that is worth a check. */
  private double gap;

  private double gapTrigger;

  SimplexDriver(LinearProgram program, ScaledMatrix matrix, BasisFactorization factors) {
    this.program = program;
    tableau = new Tableau(matrix, factors);
    variables = tableau.variables;
    primal = new PrimalSimplex(tableau);
    dual = new DualSimplex(tableau);
    verifier = new Verifier(tableau);
    solution = new Solution(matrix.columns, matrix.rows);
  }

  /** Starts from this basis, with the program's present bounds. */
  void install(Basis basis) {
    readBounds();
    tableau.install(basis);
    tableau.correctValues(0);
    tableau.repaired = false;
    primal.pricing.invalidate();
    dual.invalidate();
  }

  /** Takes up the program's present bounds. */
  void followBounds() {
    readBounds();
    tableau.followBounds();
  }

  private void readBounds() {
    boundsOrdered = variables.loadBounds(program);
    primal.perturbed = false;
    knownFeasible = false;
    tableau.primalTolerance = TOLERANCE;
  }

  /** Takes up the program's present costs, and begins a solve. */
  void restart(double absoluteGap) {
    if (primal.perturbed) {
      followBounds();
    }
    newObjective = variables.loadCosts(program) && iterated;
    tableau.dualTolerance = TOLERANCE;
    gap = absoluteGap * Math.abs(variables.costScale);
    gapTrigger = gap;
    solution.certificate = null;
    iterations = 0;
    setbacks = 0;
    magnified = false;
    magnification = 1;
    chooseMethod();
  }

  /** Whether the primal method is running, so that the basis should be feasible. */
  boolean inPrimal() {
    return !inDual;
  }

  private void chooseMethod() {
    tableau.computeReducedCosts();
    inDual = !knownFeasible && tableau.largestViolation() > 2 * tableau.primalTolerance;
    knownFeasible = false;
    if (inDual) {
      dual.start(!newObjective);
    } else {
      primal.start();
    }
  }

  /** Goes on until the end, or with {@link Status#PAUSED} until this many iterations in all. */
  Status run(long limit) {
    Status status = boundsOrdered ? iterate(limit) : crossedBounds();
    if (status != Status.OPTIMAL && status != Status.CONVERGED && status != Status.PAUSED) {
      recordPosition();
    }
    return status;
  }

  /** Writes the values and duals of the present basis to the solution. */
  void recordPosition() {
    verifier.recordPrimal(solution);
    verifier.recordDual(solution);
  }

  private Status crossedBounds() {
    solution.certificate = new double[tableau.rows];
    return Status.INFEASIBLE;
  }

  private Status iterate(long limit) {
    Progress progress = null;
    long hopeless = 20_000 + 100L * variables.count;
    while (setbacks <= SETBACK_LIMIT && iterations < hopeless) {
      if (iterations >= limit || Thread.currentThread().isInterrupted()) {
        return Status.PAUSED;
      }
      if (gapTrigger > 0 && !inDual && !primal.perturbed && isWithinGap()) {
        return Status.CONVERGED;
      }
      Status status = react(inDual ? dual.iterate() : primal.iterate());
      if (status != null) {
        return status;
      }
      if (tableau.repaired) {
        tableau.repaired = false;
        primal.pricing.invalidate();
        setbacks++;
        chooseMethod();
      }
      if (iterations % PROGRESS_INTERVAL == PROGRESS_INTERVAL - 1) {
        progress = progress == null ? Progress.start() : progress;
        progress.report(this::progressLine);
      }
    }
    return Status.NOT_CONVERGED;
  }

  private boolean isWithinGap() {
    double estimate = primal.pricing.possibleGain(gapTrigger);
    if (estimate > gapTrigger || estimate == 0) {
      return false;
    }
    gapTrigger = estimate / 2;
    verifier.recordDual(solution);
    knownFeasible =
        verifier.recordPrimal(solution)
            && (solution.objective - verifier.provenBound()) * variables.costScale <= gap;
    return knownFeasible;
  }

  private String progressLine() {
    return "Simplex iteration "
        + Numbers.fixed((double) iterations, 0)
        + (inDual ? ": seeking a feasible point" : ": improving the objective");
  }

  /** The verified status that an outcome leads to, or null to go on. */
  private Status react(Outcome outcome) {
    return switch (outcome) {
      case MOVED -> {
        iterations++;
        iterated = true;
        lastMoveWasDual = inDual;
        if (inDual) {
          primal.pricing.invalidate();
        } else {
          dual.invalidate();
        }
        yield null;
      }
      case RETRY -> null;
      case FINISHED -> inDual ? switchToPrimal() : claimOptimal();
      case RAY -> inDual ? claimInfeasible() : claimUnbounded();
    };
  }

  private Status switchToPrimal() {
    variables.restoreCosts();
    knownFeasible = true;
    chooseMethod();
    return null;
  }

  private Status claimOptimal() {
    if (primal.perturbed) {
      return removePerturbation();
    }
    boolean feasible = verifier.recordPrimal(solution);
    boolean priced = verifier.recordDual(solution);
    if (feasible && priced) {
      knownFeasible = true;
      return magnifySmallCosts() ? null : Status.OPTIMAL;
    }
    if (feasible && magnification > 1) {
      // The penalties' rounding errors now drown the small costs: settle for less.
      rescaleCosts(Math.max(0x1p-7, 1 / magnification));
      return null;
    }
    return recover(!feasible, !priced);
  }

  /** Unused penalties may have scaled the real costs down to the tolerance; if so, looks closer. */
  private boolean magnifySmallCosts() {
    double inPlay = magnified ? 0 : variables.largestCostInPlay(tableau.primalTolerance);
    if (inPlay == 0 || inPlay > SMALL_COST) {
      return false;
    }
    magnified = true;
    rescaleCosts(Math.min(MOST_MAGNIFICATION, Scaling.powerOfTwo(-Math.getExponent(inPlay))));
    return true;
  }

  private void rescaleCosts(double factor) {
    magnification *= factor;
    gap *= factor;
    gapTrigger *= factor;
    variables.rescaleCosts(factor);
    chooseMethod();
  }

  private Status removePerturbation() {
    double tolerance = tableau.primalTolerance;
    followBounds();
    tableau.primalTolerance = tolerance;
    setbacks++;
    chooseMethod();
    return null;
  }

  private Status claimUnbounded() {
    if (primal.perturbed) {
      return removePerturbation();
    }
    solution.certificate = verifier.unboundedRay(primal.entering, primal.direction);
    boolean feasible = verifier.recordPrimal(solution);
    if (solution.certificate != null && feasible) {
      return Status.UNBOUNDED;
    }
    solution.certificate = null;
    return recover(!feasible, feasible);
  }

  private Status claimInfeasible() {
    // A violation at the level of rounding in the data is tolerated, not held against the problem.
    if (dual.shortfall() < loosestPrimalTolerance()
        && tableau.primalTolerance < loosestPrimalTolerance()) {
      tableau.primalTolerance = 2 * Math.max(dual.shortfall(), tableau.primalTolerance);
      return null;
    }
    solution.certificate = verifier.infeasibilityProof(Math.signum(dual.excess));
    if (solution.certificate != null) {
      return Status.INFEASIBLE;
    }
    if (tableau.age == 0 && dual.forcePivot() == Outcome.MOVED) {
      return react(Outcome.MOVED);
    }
    return recover(true, false);
  }

  private double loosestPrimalTolerance() {
    double largest = 0;
    for (int k = 0; k < tableau.inverseRow.count; k++) {
      int logical = tableau.columns + tableau.inverseRow.indices[k];
      if (variables.state[logical] != Variables.BASIC) {
        largest = Math.max(largest, Math.abs(variables.value[logical]));
      }
    }
    return Math.max(LOOSEST_TOLERANCE, 1e-13 * largest);
  }

  private Status recover(boolean primalTrouble, boolean dualTrouble) {
    if (++setbacks > 2) {
      if (primalTrouble && tableau.primalTolerance < LOOSEST_TOLERANCE) {
        tableau.primalTolerance *= 3;
      }
      if (dualTrouble && tableau.dualTolerance < LOOSEST_TOLERANCE) {
        tableau.dualTolerance *= 3;
      }
    }
    tableau.refresh();
    chooseMethod();
    return null;
  }

  /** A bound on the objective without its constant, from the duals of the last run. */
  double provenBound() {
    return verifier.provenBound();
  }
}
