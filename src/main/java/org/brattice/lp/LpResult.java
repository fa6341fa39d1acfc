package org.brattice.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.brattice.core.Numbers;
import org.brattice.core.Status;

/** The outcome of solving a linear program, in the program's own units. Immutable. */
public final class LpResult {
  private final LinearProgram program;
  private final Status status;
  private final double objective;
  private final double[] values;
  private final double[] reducedCosts;
  private final double[] activities;
  private final double[] duals;
  private final List<Integer> conflict;
  private final Basis basis;
  private final FactorReport factors;
  private final long iterations;
  private final double seconds;
  private final List<String> warnings;

  LpResult(Simplex simplex, Status status, long iterations, double seconds, FactorReport factors) {
    program = simplex.program();
    this.status = status;
    this.factors = factors;
    basis = simplex.basis();
    boolean none = status == Status.INFEASIBLE || status == Status.UNBOUNDED;
    objective = none ? Double.NaN : simplex.objective();
    int columns = program.columnCount();
    values = IntStream.range(0, columns).mapToDouble(simplex::value).toArray();
    reducedCosts = IntStream.range(0, columns).mapToDouble(simplex::reducedCost).toArray();
    activities = IntStream.range(0, program.rowCount()).mapToDouble(simplex::activity).toArray();
    duals = IntStream.range(0, program.rowCount()).mapToDouble(simplex::dual).toArray();
    conflict = status == Status.INFEASIBLE ? support(simplex.infeasibilityProof()) : List.of();
    this.iterations = iterations;
    this.seconds = seconds;
    List<String> all = new ArrayList<>(program.warnings());
    all.addAll(factors.warnings());
    warnings = List.copyOf(all);
  }

  private static List<Integer> support(double[] proof) {
    return IntStream.range(0, proof.length).filter(i -> proof[i] != 0).boxed().toList();
  }

  /** A copy of the program that was solved. */
  public LinearProgram program() {
    return program.copy();
  }

  /** How the solve ended. */
  public Status status() {
    return status;
  }

  /** The objective; NaN if the program is infeasible or unbounded. */
  public double objective() {
    return objective;
  }

  /** A column's value. */
  public double value(int column) {
    return values[column];
  }

  /** The values of all columns. */
  public double[] values() {
    return values.clone();
  }

  /** A column's cost less the dual value of its coefficients. */
  public double reducedCost(int column) {
    return reducedCosts[column];
  }

  /** A row's activity. */
  public double activity(int row) {
    return activities[row];
  }

  /** The change in the objective for a unit rise in the row's binding bound. */
  public double dual(int row) {
    return duals[row];
  }

  /** The duals of all rows. */
  public double[] duals() {
    return duals.clone();
  }

  /** If the program is infeasible: rows that cannot all hold within the columns' bounds. */
  public List<Integer> conflictingRows() {
    return conflict;
  }

  /** The last basis. */
  public Basis basis() {
    return basis;
  }

  /** How the basis factorisation fared. */
  public FactorReport factors() {
    return factors;
  }

  /** The number of simplex iterations. */
  public long iterations() {
    return iterations;
  }

  /** The solver's time, in seconds. */
  public double seconds() {
    return seconds;
  }

  /** What the user should know about the input or the solve. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    String after = " after " + Numbers.count(iterations, "iteration", "iterations");
    return switch (status) {
      case OPTIMAL -> "Optimal" + after + ": the objective is " + Numbers.brief(objective, 11);
      case INFEASIBLE -> "Proved infeasible" + after;
      case UNBOUNDED -> "Proved unbounded" + after;
      case PAUSED -> "Paused" + after;
      default -> "No verified answer" + after;
    };
  }
}
