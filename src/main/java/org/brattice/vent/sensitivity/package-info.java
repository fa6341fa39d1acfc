/**
 * How flows and designs answer to change: derivatives, sweeps, break-even points and uncertainty.
 */
package org.brattice.vent.sensitivity;
