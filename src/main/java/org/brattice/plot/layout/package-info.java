/** Where a network's nodes and branches go on the page. */
package org.brattice.plot.layout;
