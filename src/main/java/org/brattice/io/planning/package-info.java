/** Forests from tables of units and schedules, and plans as tables. */
package org.brattice.io.planning;
