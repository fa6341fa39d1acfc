/** Turns views into the MIME bundles that Jupyter shows. Knows no particular kernel. */
package org.brattice.kernel.render;
