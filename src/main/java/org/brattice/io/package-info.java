/** Files to models, and results to tables and files. */
package org.brattice.io;
