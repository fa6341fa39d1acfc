/**
 * Linear programming: a sparse, bounded, primal and dual revised simplex with warm starts, its
 * basis factorisations, and an MPS reader.
 *
 * <p>Build a {@link org.brattice.lp.LinearProgram} and hand it to {@link
 * org.brattice.lp.LinearPrograms} for one answer, or to a {@link org.brattice.lp.Simplex} for a
 * series of related ones. Quantities are in the caller's own units.
 */
package org.brattice.lp;
