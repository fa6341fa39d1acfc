package org.brattice.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.brattice.core.BadInputException;
import org.brattice.io.table.Grid.Line;
import org.brattice.io.table.Grid.Numeric;
import org.brattice.io.table.Grid.Unusable;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the visible worksheets of an xlsx workbook. Formulas give their saved values. */
final class WorkbookReader {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");

  private final String file;
  private long cellCount;

  private WorkbookReader(String file) {
    this.file = file;
  }

  static List<Grid> grids(byte[] bytes, String file) {
    ReadingOptions withFormats = new ReadingOptions(true, true);
    var channel = new SeekableInMemoryByteChannel(bytes);
    try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      PackedSize.check(zip, file);
      try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), withFormats)) {
        return new WorkbookReader(file).grids(workbook, new MergedCells(zip));
      }
    } catch (BadInputException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      throw new BadInputException(file + " is too large: its cells do not fit in Java's memory.");
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new BadInputException(
          file + " is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV.");
    }
  }

  private List<Grid> grids(ReadableWorkbook workbook, MergedCells merged)
      throws IOException, XMLStreamException {
    List<Grid> grids = new ArrayList<>();
    for (var sheet : workbook.getSheets().toList()) {
      SheetVisibility visibility = sheet.getVisibility();
      if (visibility == SheetVisibility.HIDDEN || visibility == SheetVisibility.VERY_HIDDEN) {
        continue;
      }
      String source = file + ", sheet " + Spelling.quote(sheet.getName());
      try (Stream<Row> rows = sheet.openStream()) {
        List<Line> lines = lines(rows.iterator(), source);
        merged.fillDown(sheet.getId(), lines);
        grids.add(new Grid(source, sheet.getName(), Grid.WORKBOOK, lines, new Faults(), List.of()));
      }
    }
    return grids;
  }

  private List<Line> lines(Iterator<Row> rows, String source) {
    List<Line> lines = new ArrayList<>();
    for (long count = 1; rows.hasNext(); count++) {
      Limits.checkAllLines(source, count);
      Row row = rows.next();
      cellCount += row.getCellCount();
      Limits.check(file, cellCount, Limits.CELLS, "cells");
      List<Object> cells = new ArrayList<>(row.getCellCount());
      row.forEach(cell -> cells.add(content(cell)));
      Line line = new Line(row.getRowNum(), cells);
      if (!line.opening().isEmpty()) {
        lines.add(line);
        Limits.checkLines(source, lines.size());
      }
    }
    return lines;
  }

  private static Object content(Cell cell) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    String raw = cell.getRawValue() == null ? "" : cell.getRawValue();
    if (cell.getType() == CellType.ERROR || (cell.getFormula() != null && CellText.isError(raw))) {
      return new Unusable(raw.isEmpty() ? "#ERROR" : raw, "the cell holds the error " + raw);
    }
    if (value == null && cell.getFormula() != null) {
      return new Unusable(
          "=" + cell.getFormula(),
          "its formula has no saved value. Open the workbook in a spreadsheet program and save it");
    }
    if (value instanceof BigDecimal number) {
      return isDate(cell) ? date(cell) : new Numeric(digits(number));
    }
    return value == null ? "" : CellText.clean(CellText.unescapeFromWorkbook(value.toString()));
  }

  private static Unusable date(Cell cell) {
    String shown = cell.asDate().toLocalDate().toString();
    return new Unusable(
        shown,
        "the cell holds a date ("
            + shown
            + "), as when a spreadsheet mistakes 1-2 or 1.5 for one. Format the column as text or"
            + " as a number, and type the value again");
  }

  /** The digits that a spreadsheet shows: 1 for 1.0, and 1.1 for its stored 1.1000000000000001. */
  private static String digits(BigDecimal number) {
    BigDecimal shortest = number;
    if (number.precision() <= 17 && Double.isFinite(number.doubleValue())) {
      BigDecimal rounded = number.round(new MathContext(15));
      shortest = rounded.doubleValue() == number.doubleValue() ? rounded : number;
    }
    shortest = shortest.stripTrailingZeros();
    return Math.abs(shortest.scale()) < 30 ? shortest.toPlainString() : shortest.toString();
  }

  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    if (id == null || id == 0) {
      return false;
    }
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47)) {
      return true;
    }
    String format = cell.getDataFormatString();
    return format != null
        && !format.equalsIgnoreCase("standard")
        && DATE_CODE.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }
}
