/** Hydro systems from tables, and their results as tables. */
package org.brattice.io.hydro;
