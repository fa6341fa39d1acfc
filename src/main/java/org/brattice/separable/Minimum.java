package org.brattice.separable;

/**
 * The global minimum of a function of one variable over a range.
 *
 * @param x the best point found
 * @param value the function there
 * @param floor no point of the range has a value below this
 */
record Minimum(double x, double value, double floor) {}
