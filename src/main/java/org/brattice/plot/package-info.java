/** Results as XChart charts and network drawings, and the views that a notebook shows. */
package org.brattice.plot;
