package org.brattice.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.brattice.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
  private static final String CLEAN = "site,flow\nSüd,0.5\nNord,1250.25\n";

  @TempDir Path folder;

  private static List<String> cells(Sheet sheet) {
    List<String> cells =
        sheet.rows().stream().map(row -> row.text("site") + "=" + row.number("flow")).toList();
    sheet.check();
    return cells;
  }

  private static List<String> parse(String text) {
    return cells(Sheet.parse(text, "t", "site", "flow"));
  }

  private Sheet read(byte[] bytes) throws IOException {
    return Sheet.read(Files.write(folder.resolve("t.csv"), bytes), "site", "flow");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "site,flow\r\nSüd,0.5\r\nNord,1250.25",
        "site,flow\rSüd,0.5\rNord,1250.25\r",
        "site,flow\r\r\nSüd,0.5\r\r\nNord,1250.25\r\r\n",
        "site;flow\nSüd;0,5\nNord;1.250,25\n",
        "sep=;\nsite;flow\nSüd;0,5\nNord;1 250,25\n",
        "site\tflow\nSüd\t,5\nNord\t1250,25\n",
        "site,flow\nSüd,\"0,5\"\nNord,\"1250,25\"\n",
        "site,flow\nSüd,5E-1\nNord,\"1,250.25\"\n",
        "Survey, March\n,,\n\n SITE , Flow \n\n Süd , +0.5 \n,\n\"Nord\" , 1'250.25\n# end\n",
        "| site | flow |\n|---|---|\n| Süd | 0.5 |\n| Nord | 1250.25 |\n",
        "site   flow\nSüd    0.5\nNord   1250.25\n",
        ",flow,site,\n,0.5,Su\u0308d,\n,flow,site,\n,１２５０.２５,Nord\u00A0,\n",
      })
  void readsEveryUsualFormAlike(String text) {
    assertThat(parse(text)).containsExactly("Süd=0.5", "Nord=1250.25");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true"
  })
  void decodesUnicode(String encoding, boolean marked) throws IOException {
    Sheet sheet = read(((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding)));
    assertThat(cells(sheet)).containsExactly("Süd=0.5", "Nord=1250.25");
    assertThat(sheet.warnings()).isEmpty();
  }

  @Test
  void saysWhenItAssumesWesternEuropean() throws IOException {
    Sheet sheet = read(CLEAN.getBytes(Charset.forName("windows-1252")));
    assertThat(cells(sheet)).startsWith("Süd=0.5");
    assertThat(sheet.warnings()).singleElement().asString().contains("windows-1252", "'Süd'");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Шахта", "GBK,回风井", "Shift_JIS,立坑", "Shift_JIS,ガス", "IBM850,Süd"})
  void needsOtherCodePagesNamed(String encoding, String site) throws IOException {
    String text = "site,flow\n" + site + ",1\n";
    Charset charset = Charset.forName(encoding);
    assertThatThrownBy(() -> read(text.getBytes(charset)))
        .hasMessageContainingAll("row 2", "'" + site + "' in " + encoding, "# encoding:");
    assertThat(cells(read(("# encoding: " + encoding + "\n" + text).getBytes(charset))))
        .containsExactly(site + "=1.0");
  }

  @Test
  void refusesUtf8WithAStrayByte() {
    byte[] bytes = "site,flow\nSüd,1\nÉtage,2\nX,3\n".getBytes(UTF_8);
    bytes[bytes.length - 4] = (byte) 0xE9;
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("row 4: a byte is not UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "site;flow/A;1.250/B;0,5|A=1250.0",
        "site;flow/A;1.250/B;0.5|A=1.25",
        "site;flow;other/A;1,250;0,5|A=1.25",
        "site,flow/A,1.250|A=1.25",
        "site,flow/A,\"1,250\"/B,0.5|A=1250.0",
        "# decimal: comma/site;flow/A;1,250|A=1.25",
        "# decimal: point/site;flow/A;1,250|A=1250.0",
      })
  void settlesTheDecimalMarkByTheOtherNumbers(String text, String first) {
    assertThat(parse(text.replace('/', '\n'))).startsWith(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "site;flow/A;1,250|row 2, column 'flow': '1,250' could be 1250 or 1.250",
        "site;flow/A;1.250|could be 1.250 or 1250",
        "site;flow/A;1,250/B;0,5/C;0.5|could be",
        "site,flow/A,1.250/B,\"0,5\"|could be",
        "site,flow/A,0,5|row 2: it has 3 cells, but the header has 2",
        "site,flow,note/A,0,5,|'0,5' may be one number",
        "site,flow/\"A,1/B,2|row 2: the quote that opens '\"A' is not closed",
        "site,flow,note/A,1,\"x/B,2,y/C,3,z\"|row 2: the quote that opens",
        "site flow/A/B 2|Spaces cannot mark an empty cell",
        "site,flow/A,1d|'1d' is not a number",
        "site,flow/A,0x10|'0x10' is not a number",
        "site,flow/A,NaN|'NaN' is not a number",
        "site,flow/A,1e999|too large",
        "site,flow/A,|row 2, column 'flow': a number is needed",
        "site,Flow,FLOW/A,1,2|columns 2 and 3 are both called 'flow'",
        "site,flux/A,1|row 1: there is no column 'flow'",
        "/ /|t is empty",
      })
  void namesWhatItCannotRead(String text, String message) {
    assertThatThrownBy(() -> parse(text.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void keepsQuotesAndHashesThatBelongToNames() {
    assertThat(parse("site,flow\n36\" raise,1\n\"Big\" drift,2\n#2 shaft,3\n\"a\"\"b\nc\",4"))
        .containsExactly("36\" raise=1.0", "\"Big\" drift=2.0", "#2 shaft=3.0", "a\"b\nc=4.0");
  }

  @Test
  void warnsOfRowsThatAreCommentedOut() {
    Sheet sheet = Sheet.parse("site,flow,note\n# A,1,x\nB,2,y", "t", "site");
    assertThat(cells(sheet)).containsExactly("B=2.0");
    assertThat(sheet.warnings()).singleElement().asString().contains("left out: 2");
  }

  @Test
  void readsSettingsThatASpreadsheetHasSplit() {
    Sheet sheet = Sheet.parse("# price: 671,5,,\n# Rate:,7\nsite,flow\nA,1", "t", "site");
    assertThat(sheet.numberSetting("price", 0)).isEqualTo(671.5);
    assertThat(sheet.setting("rate")).contains("7");
  }

  @Test
  void countsTheFaultsThatItDoesNotSpellOut() {
    assertThatThrownBy(() -> parse("site,flow\n" + "A,x\n".repeat(Faults.SHOWN + 7)))
        .hasMessageContainingAll("row 2,", "row 201,", "7 further faults");
  }

  @Test
  void refusesTooManyRowsOrColumns() {
    assertThatThrownBy(() -> parse("site,flow\n" + "A,1\n".repeat(Limits.LINES)))
        .hasMessageContaining("the limit is 1,000,000 rows");
    assertThatThrownBy(() -> parse(CLEAN + "\n".repeat(3 * Limits.ROWS)))
        .hasMessageContaining("counting empty ones");
    assertThatThrownBy(() -> parse("site,flow" + ",x".repeat(Limits.COLUMNS)))
        .hasMessageContaining("the limit is 16,384 columns");
  }

  @Test
  void namesFilesThatAreNoTables() {
    assertThatThrownBy(() -> Sheet.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> Sheet.read(folder.resolve("x"))).hasMessageContaining("no file");
    assertThatThrownBy(() -> read(new byte[] {-48, -49, 17, -32, 0})).hasMessageContaining(".xls");
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 9})).hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(new byte[] {1, 0, 0, 2, 3})).hasMessageContaining("neither text");
  }
}
