package org.brattice.lp;

/** How the simplex factorises its basis. */
public enum BasisKind {
  /** Sparse LU with free choice of pivots. */
  GENERAL,
  /** LU stage by stage, which keeps the staircase shape of a dynamic problem. */
  STAIRCASE
}
