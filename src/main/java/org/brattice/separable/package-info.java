/**
 * Global optimisation of separable programs by special ordered sets with automatic interpolation
 * (Beale and Forrest, 1976). Start at {@link org.brattice.separable.SeparableProgram}.
 */
package org.brattice.separable;
