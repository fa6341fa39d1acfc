package org.brattice.vent.flow;

/** The ways to find how air splits. */
public enum SplittingMethod {
  /** Corrects all meshes at once with a sparse factorisation. The default. */
  NEWTON,
  /** Corrects one mesh at a time (Cross, 1936). For teaching: it is slow on large mines. */
  HARDY_CROSS
}
