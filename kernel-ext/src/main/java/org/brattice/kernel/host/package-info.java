/**
 * The little that Brattice needs of a Java kernel, with an adapter for JJava and one for IJava. The
 * two read alike because JJava is a fork, but the kernels share no type.
 */
package org.brattice.kernel.host;
