/** Linear dynamic problems from tables, and their results as tables. */
package org.brattice.io.dynamic;
