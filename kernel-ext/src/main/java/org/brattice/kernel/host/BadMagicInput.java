package org.brattice.kernel.host;

import org.brattice.core.BadInputException;

/** An Error only because both kernels wrap any Exception from a magic in a stack trace. */
final class BadMagicInput extends Error {
  private static final long serialVersionUID = 1L;

  private BadMagicInput(BadInputException reason) {
    super(reason.getMessage(), null, false, false);
  }

  static void unwrapped(Runnable magic) {
    try {
      magic.run();
    } catch (BadInputException reason) {
      throw new BadMagicInput(reason);
    }
  }
}
