/**
 * Forest planning after Lappi (1992): a linear program that mixes each unit's treatment schedules
 * to meet a few goals for the whole, solved with generalised upper bounds. Start at {@link
 * org.brattice.planning.Planning} or {@link org.brattice.planning.PlanScript}.
 */
package org.brattice.planning;
