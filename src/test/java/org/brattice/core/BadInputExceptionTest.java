package org.brattice.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadInputExceptionTest {
  @Test
  void hasNoStackTrace() {
    assertThat(new BadInputException("row 2").getStackTrace()).isEmpty();
  }

  @Test
  void showsItsMessageInAProgramRunFromSource(@TempDir Path folder) throws Exception {
    Path program = folder.resolve("Mine.java");
    Files.writeString(
        program,
        """
        public class Mine {
          public static void main(String[] args) {
            throw new org.brattice.core.BadInputException("row " + (1 + 1) + " is at fault");
          }
        }
        """);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    URL classes = BadInputException.class.getProtectionDomain().getCodeSource().getLocation();

    Process run =
        new ProcessBuilder(java, "-cp", Path.of(classes.toURI()).toString(), program.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
        .contains("row 2 is at fault");
  }
}
