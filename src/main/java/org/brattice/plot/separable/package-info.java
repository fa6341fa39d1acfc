/** Pictures of special ordered sets, and the views of separable programs and of Wu's method. */
package org.brattice.plot.separable;
