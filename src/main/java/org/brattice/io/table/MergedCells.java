package org.brattice.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.brattice.io.table.Grid.Line;
import org.dhatim.fastexcel.reader.CellAddress;

/** A cell merged down a column shows its value in each row, but the file holds it only once. */
final class MergedCells {
  private final ZipFile zip;
  private final Map<String, String> parts = new HashMap<>();

  MergedCells(ZipFile zip) throws IOException, XMLStreamException {
    this.zip = zip;
    each(
        "xl/_rels/workbook.xml.rels",
        "Relationship",
        xml -> {
          String target = xml.getAttributeValue(null, "Target");
          String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
          parts.put(xml.getAttributeValue(null, "Id"), part);
        });
  }

  /** Copies each merged value down to the other filled rows of its range. */
  void fillDown(String sheetId, List<Line> lines) throws IOException, XMLStreamException {
    List<String> ranges = new ArrayList<>();
    each(parts.get(sheetId), "mergeCell", xml -> ranges.add(xml.getAttributeValue(null, "ref")));
    List<Integer> numbers = lines.stream().map(Line::number).toList();
    long copies = 0;
    for (String range : ranges) {
      CellAddress first = new CellAddress(range.split(":", -1)[0]);
      CellAddress last = new CellAddress(range.substring(range.indexOf(':') + 1));
      int top = Collections.binarySearch(numbers, first.getRow() + 1);
      int column = first.getColumn();
      if (top < 0 || column != last.getColumn()) {
        continue;
      }
      for (int i = top + 1; i < lines.size() && numbers.get(i) <= last.getRow() + 1; i++) {
        List<Object> cells = lines.get(i).cells();
        int padding = Math.max(0, column + 1 - cells.size());
        copies += 1 + padding;
        Limits.check("The workbook", copies, Limits.CELLS, "cells");
        cells.addAll(Collections.nCopies(padding, ""));
        cells.set(column, lines.get(top).cell(column));
      }
    }
  }

  private void each(String part, String element, Consumer<XMLStreamReader> action)
      throws IOException, XMLStreamException {
    ZipArchiveEntry entry = part == null ? null : zip.getEntry(part);
    if (entry == null) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(element)) {
          action.accept(xml);
        }
      }
    }
  }
}
