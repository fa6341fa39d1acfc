package org.brattice.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class SheetWriterTest {
  private static final List<String> NAMES =
      List.of("=1+1", "@SUM(A1)", "-2+3", "+x", "# a: b", "'=q", "a;b,\"c\"\nd", "_x0041_\1z", "井");
  private static final double[] VALUES = {0.1 + 0.2, -1, 1e-300, 1e22, 0, 1.125, 1, 2, Double.NaN};

  @TempDir Path folder;

  private static Table table(String title) {
    return Table.create(
        title, StringColumn.create("name", NAMES), DoubleColumn.create("v", VALUES));
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.csv", "t.tsv", "t.XLSX"})
  void textAndNumbersReadBackExactly(String name) {
    SheetWriter.write(folder.resolve(name), table("t"));
    List<Sheet.Row> rows = Sheet.read(folder.resolve(name), "name", "v").rows();
    assertThat(rows).map(row -> row.text("name")).isEqualTo(NAMES);
    assertThat(rows.stream().mapToDouble(row -> row.number("v", Double.NaN)).toArray())
        .isEqualTo(VALUES);
  }

  @Test
  void noTextBecomesAFormula() throws IOException {
    SheetWriter.write(folder.resolve("t.csv"), table("t"));
    assertThat(Files.readAllLines(folder.resolve("t.csv")))
        .noneMatch(l -> l.matches("\"?[=+@-].*"));
    SheetWriter.write(folder.resolve("t.xlsx"), table("t"));
    try (var zip = new ZipFile(folder.resolve("t.xlsx").toFile())) {
      byte[] xml = zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes();
      assertThat(new String(xml, UTF_8)).contains("<c r=\"A2\" t=\"s\"").doesNotContain("<f>");
    }
  }

  @Test
  void worksheetsGetNamesThatExcelAllows() {
    Path file = folder.resolve("t.xlsx");
    SheetWriter.write(file, table("a/b"), table("A:B"), table("x".repeat(40)));
    assertThat(Sheet.readAll(file, "name"::equals, Map.of()))
        .map(Sheet::name)
        .containsExactly("a b", "A B 2", "x".repeat(31));
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing)).hasMessageContaining("No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("t.csv");
  }

  @Test
  void writesOnAnInterruptedThread() {
    Thread.currentThread().interrupt();
    try {
      SheetWriter.write(folder.resolve("t.xlsx"), table("t"));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(Sheet.read(folder.resolve("t.xlsx")).rows()).hasSameSizeAs(NAMES);
  }

  @Test
  void followsALinkAndKeepsPermissions() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path file = Files.writeString(folder.resolve("t.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
    AtomicFile.write(link, "new".getBytes(UTF_8));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void namesWhatItCannotWrite() {
    assertThatThrownBy(() -> SheetWriter.write(folder.resolve("t.xls"), table("t")))
        .hasMessageContaining("must end in .csv, .tsv or .xlsx");
    assertThatThrownBy(() -> SheetWriter.write(folder.resolve("no/t.csv"), table("t")))
        .hasMessageContaining("there is no folder");
    assertThatThrownBy(() -> SheetWriter.write(folder.resolve("t.csv"), table("a"), table("b")))
        .hasMessageContaining("a text file holds one");
  }
}
