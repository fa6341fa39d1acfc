/** River basins from tables, and their results as tables. */
package org.brattice.io.river;
