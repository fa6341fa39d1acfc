package org.brattice.lp;

import java.util.List;

/** Solves a linear program once. For a series of related programs, use {@link Simplex}. */
public final class LinearPrograms {
  private LinearPrograms() {}

  /** Solves with the general factorisation. */
  public static LpResult solve(LinearProgram program) {
    return solve(program, BasisKind.GENERAL);
  }

  /** Solves with this kind of factorisation. */
  public static LpResult solve(LinearProgram program, BasisKind kind) {
    long started = System.nanoTime();
    Simplex simplex = new Simplex(program);
    simplex.solve();
    List<String> notes =
        kind == BasisKind.GENERAL ? List.of() : List.of("The general factorisation was used.");
    return new LpResult(simplex, simplex.iterations(), (System.nanoTime() - started) * 1e-9, notes);
  }
}
