/** What every solver shares: statuses, stepping, progress and the report of bad input. */
package org.brattice.core;
