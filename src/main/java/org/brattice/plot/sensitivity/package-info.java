/** Pictures of derivatives, sweeps, break-even points, uncertainty and comparisons. */
package org.brattice.plot.sensitivity;
