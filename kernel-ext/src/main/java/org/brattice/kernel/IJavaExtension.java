package org.brattice.kernel;

import org.brattice.kernel.host.IJavaHost;

/** The entry point for IJava, which has no way to find extensions. */
public final class IJavaExtension {
  private IJavaExtension() {}

  /** Loads Brattice into the running IJava. Call it from the startup script or a first cell. */
  public static void install() {
    Extensions.install(IJavaHost::new);
  }
}
