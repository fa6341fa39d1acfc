/** Views and charts of forests and their plans. */
package org.brattice.plot.planning;
