/**
 * Brattice inside a Jupyter kernel: the methods of a cell ({@link org.brattice.kernel.Notebook}),
 * the cell magics, and the entry points for JJava and IJava.
 */
package org.brattice.kernel;
