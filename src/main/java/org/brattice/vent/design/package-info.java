/** The cheapest places and sizes for fans and regulators: the design problem and its searches. */
package org.brattice.vent.design;
