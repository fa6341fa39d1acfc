package org.brattice.core;

import java.util.List;

/** The immutable record of one step of an iterative solver. */
public interface Step {

  /** The step's place in the run, from 1. */
  int number();

  /** What happened, in a sentence. */
  String sentence();

  /** The figures behind the sentence. */
  List<Facts> facts();
}
