package org.brattice.vent.design;

/** The ways to search for the cheapest design. Each proves its result. */
public enum SearchMethod {
  /** A good design first, then ranges that shrink until nothing cheaper is left. The default. */
  FAST,
  /** Special ordered sets with automatic interpolation, a set of fans at a time (Wu, 1992). */
  WU
}
