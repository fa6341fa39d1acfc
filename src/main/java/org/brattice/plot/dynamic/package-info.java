/** Pictures of schedules, of staircase matrices and of their factors. */
package org.brattice.plot.dynamic;
