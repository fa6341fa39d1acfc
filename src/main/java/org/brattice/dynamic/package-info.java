/**
 * Linear dynamic problems: states that evolve over equal periods under bounded controls, with time
 * lags, solved by the staircase simplex of Friedlander, Lyra, Tavares and Medina (1987).
 *
 * <p>Start from {@link org.brattice.dynamic.DynamicProblem}. Quantities are in the caller's own
 * units, and periods are numbered from 0.
 */
package org.brattice.dynamic;
