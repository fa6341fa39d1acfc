package org.brattice.core;

import java.util.List;

/**
 * Input that cannot be used. The message names the place and the cause of every fault and is all a
 * user needs, so there is no stack trace.
 */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** One fault. */
  public BadInputException(String message) {
    super(message, null, false, false);
  }

  /** Several faults, a line each. */
  public BadInputException(List<String> faults) {
    this(String.join("\n", faults));
  }
}
