/** Local minimisation under nonlinear constraints, by a succession of linear programs. */
package org.brattice.nonlinear;
