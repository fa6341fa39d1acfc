/** The Java side of the benchmark, driven by {@code bench/run.py}. Not part of the product. */
package org.brattice.bench;
