package io.github.spencerpark.ijava;

import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stands in for IJava's launcher, which is in no package registry, under the same name. */
public final class IJava {
  private static StandInKernel kernel;

  private IJava() {}

  public static StandInKernel getKernelInstance() {
    return kernel;
  }

  public static void main(String[] args) throws Exception {
    var ports = KernelConnectionProperties.parse(Files.readString(Path.of(args[0])));
    var connection = new JupyterConnection(ports);
    kernel = new StandInKernel(Path.of(System.getenv("IJAVA_CLASSPATH")));
    kernel.eval(System.getenv("IJAVA_STARTUP_SCRIPT"));
    kernel.becomeHandlerForConnection(connection);
    connection.connect();
    connection.waitUntilClose();
  }
}
