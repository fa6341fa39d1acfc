package org.brattice.core;

import java.util.List;

/**
 * Input that cannot be used. The message names the place and the cause of every fault and is all a
 * user needs, so there is no stack trace, except in a program run as {@code java Program.java}.
 */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * The JDK's source launcher trims every trace, and on an empty one fails and loses the message.
   */
  private static final boolean NEEDS_TRACE = System.getProperty("jdk.launcher.sourcefile") != null;

  /** One fault. */
  public BadInputException(String message) {
    super(message, null, false, NEEDS_TRACE);
  }

  /** Several faults, a line each. */
  public BadInputException(List<String> faults) {
    this(String.join("\n", faults));
  }
}
