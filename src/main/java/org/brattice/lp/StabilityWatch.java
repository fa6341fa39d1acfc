package org.brattice.lp;

import java.util.ArrayList;
import java.util.List;
import org.brattice.core.Numbers;
import org.brattice.core.Status;

/**
 * Factorises stage by stage for as long as that is stable. It watches multipliers, residuals and
 * bound violations, and keeps the last basis that passed: a feasible one, once there is one. On
 * trouble it sends the simplex back there, to go on with free pivoting for a while.
 */
final class StabilityWatch implements BasisFactorization {
  /** Iterations between the checks that need a pass over the matrix. */
  static final int INTERVAL = 10;

  private final BasisFactorization general = new SparseLu();

  /** Null if the general factorisation was asked for. */
  private final StaircaseLu staircase;

  private final StaircaseLimits limits;
  private final List<String> fallbacks = new ArrayList<>();
  private BasisFactorization active = general;
  private Basis trusted;
  private boolean trustedIsFeasible;
  private long freeIterationsLeft;
  private long freeIterations;
  private long unchecked;
  private int factorizations;
  private long changes;
  private double nonzeroSum;
  private int carried;
  private int mostCarried;
  private double largestMultiplier;

  /** Watches a factorisation over these stages; with null, only counts for the general one. */
  StabilityWatch(Stages stages, StaircaseLimits limits, Basis start) {
    staircase = stages == null ? null : new StaircaseLu(stages);
    this.limits = limits;
    trusted = start;
  }

  /** Looks at the simplex after an advance. Gives the cause if it had to fall back, else "". */
  String review(Simplex simplex) {
    carried = isStaged() ? staircase.factors.carriedColumns() : 0;
    mostCarried = Math.max(mostCarried, carried);
    if (!isStaged()) {
      freeIterationsLeft -= simplex.iterations();
      freeIterations += simplex.iterations();
      if (staircase != null && freeIterationsLeft <= 0 && simplex.status() == Status.PAUSED) {
        trust(simplex);
        simplex.driver().tableau.refresh();
      }
      return "";
    }
    unchecked += simplex.iterations();
    String trouble = factorTrouble(simplex.status());
    if (trouble.isEmpty() && (unchecked >= INTERVAL || simplex.status() != Status.PAUSED)) {
      trouble = check(simplex);
    }
    if (!trouble.isEmpty()) {
      freeIterationsLeft = (long) limits.freeIterations() << Math.min(fallbacks.size() / 5, 30);
      fallbacks.add(trouble);
      simplex.setBasis(trusted);
    }
    return trouble;
  }

  private String factorTrouble(Status status) {
    double multiplier = staircase.factors.largestMultiplier;
    boolean lostPivot = staircase.lostPivot;
    largestMultiplier = Math.max(largestMultiplier, multiplier);
    staircase.factors.largestMultiplier = 0;
    staircase.lostPivot = false;
    if (status == Status.NOT_CONVERGED) {
      return "no answer could be verified";
    }
    if (status != Status.PAUSED) {
      return "";
    }
    if (!(multiplier <= limits.multiplier())) {
      return "a multiplier reached " + Numbers.brief(multiplier, 2);
    }
    return lostPivot ? "a block had no usable pivot" : "";
  }

  private String check(Simplex simplex) {
    unchecked = 0;
    if (simplex.status() != Status.PAUSED) {
      return "";
    }
    Tableau tableau = simplex.driver().tableau;
    double residual = largestResidual(tableau);
    if (!(residual <= limits.residual())) {
      return "a row was out by " + Numbers.brief(residual, 2) + " of its terms";
    }
    double violation = simplex.driver().inPrimal() ? tableau.largestViolation() : 0;
    if (!(violation <= limits.violation())) {
      return "a variable lay " + Numbers.brief(violation, 2) + " outside its bounds";
    }
    trust(simplex);
    return "";
  }

  private void trust(Simplex simplex) {
    if (simplex.driver().inPrimal() || !trustedIsFeasible) {
      trusted = simplex.basis();
      trustedIsFeasible = simplex.driver().inPrimal();
    }
  }

  private static double largestResidual(Tableau tableau) {
    tableau.publishValues();
    ScaledMatrix matrix = tableau.matrix;
    double[] value = tableau.variables.value;
    double largest = 0;
    for (int i = 0; i < matrix.rows; i++) {
      double residual = value[matrix.columns + i] + matrix.activity(i, value);
      largest = Math.max(largest, Math.abs(residual) / (1 + matrix.magnitude(i, value)));
    }
    return largest;
  }

  boolean isStaged() {
    return active instanceof StaircaseLu;
  }

  /** The blocks, from 1, in which the last update began and ended; empty if there was none. */
  List<Integer> lastUpdate() {
    return isStaged() && staircase.lastBlock >= 0
        ? List.of(staircase.firstBlock + 1, staircase.lastBlock + 1)
        : List.of();
  }

  /** As of the last review. */
  int carriedColumns() {
    return carried;
  }

  FactorReport report() {
    return new FactorReport(
        staircase == null ? BasisKind.GENERAL : BasisKind.STAIRCASE,
        factorizations,
        changes == 0 ? 0 : nonzeroSum / (double) changes,
        staircase == null ? 0 : staircase.factors.stages.count(),
        carried,
        mostCarried,
        largestMultiplier,
        staircase == null ? 0 : freeIterations,
        fallbacks);
  }

  @Override
  public void factorize(ScaledMatrix matrix, int[] basic) {
    active = staircase == null || freeIterationsLeft > 0 ? general : staircase;
    active.factorize(matrix, basic);
    factorizations++;
    tally();
  }

  @Override
  public boolean update(int position, int variable, IndexedVector column) {
    boolean updated = active.update(position, variable, column);
    if (updated) {
      tally();
    }
    return updated;
  }

  private void tally() {
    changes++;
    nonzeroSum += active.nonzeroCount();
  }

  @Override
  public void solve(IndexedVector vector) {
    active.solve(vector);
  }

  @Override
  public void solveTransposed(IndexedVector vector) {
    active.solveTransposed(vector);
  }

  @Override
  public void solveEntering(IndexedVector column) {
    active.solveEntering(column);
  }

  @Override
  public void solveLeaving(IndexedVector unit) {
    active.solveLeaving(unit);
  }

  @Override
  public void solveLeaving(IndexedVector unit, IndexedVector other) {
    active.solveLeaving(unit, other);
  }

  @Override
  public int nonzeroCount() {
    return active.nonzeroCount();
  }
}
