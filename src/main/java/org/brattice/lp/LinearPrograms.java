package org.brattice.lp;

/** Solves a linear program once. For a series of related programs, use {@link Simplex}. */
public final class LinearPrograms {
  private LinearPrograms() {}

  /** Solves with the general factorisation. */
  public static LpResult solve(LinearProgram program) {
    return solve(program, BasisKind.GENERAL);
  }

  /** Solves with this kind of factorisation. Stages are found by {@link Stages#detect}. */
  public static LpResult solve(LinearProgram program, BasisKind kind) {
    return stepper(program, kind).inStrides().run();
  }

  /** The same solve, to be followed an iteration at a time. */
  public static SimplexStepper stepper(LinearProgram program, BasisKind kind) {
    return switch (kind) {
      case GENERAL -> SimplexStepper.general(program);
      case STAIRCASE -> SimplexStepper.staircase(program, Stages.detect(program));
    };
  }
}
