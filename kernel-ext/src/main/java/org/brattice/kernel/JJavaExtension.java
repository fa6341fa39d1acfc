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
  }
}
