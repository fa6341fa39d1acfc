/** The commands {@code solve}, {@code optimize} and {@code lp}. */
package org.brattice.cli;
