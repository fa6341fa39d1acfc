/** Natural splitting: the flows that given fans, fixed flows and natural ventilation produce. */
package org.brattice.vent.flow;
