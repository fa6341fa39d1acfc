package org.brattice.kernel;

import org.brattice.kernel.host.JJavaHost;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;

/** The entry point for JJava, which finds it on the class path. */
public final class JJavaExtension implements Extension {

  /** For the service loader. */
  public JJavaExtension() {}

  @Override
  public void install(BaseKernel kernel) {
    Extensions.install(() -> new JJavaHost(kernel));
    if (Boolean.getBoolean("brattice.endWithParent")) {
      ProcessHandle.current().parent().ifPresent(JJavaExtension::endWith);
    }
  }

  /** A kernel whose server was killed would otherwise hold its memory until the next reboot. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to hear of a failure to halt.
  private static void endWith(ProcessHandle parent) {
    parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1));
  }
}
