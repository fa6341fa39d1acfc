package org.brattice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/** Text for a person at a terminal. */
final class Terminal {
  private Terminal() {}

  /** A writer in the encoding of a Windows console, and in UTF-8 everywhere else. */
  static PrintWriter writer(OutputStream stream) {
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    String console =
        System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
    Charset charset =
        windows && console != null && Charset.isSupported(console)
            ? Charset.forName(console)
            : UTF_8;
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, charset)));
  }

  /** A user's text on one line, without the control characters that a terminal would obey. */
  static String plain(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
