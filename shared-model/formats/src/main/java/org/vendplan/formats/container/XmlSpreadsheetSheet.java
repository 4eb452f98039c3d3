package org.vendplan.formats.container;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.InputLimits;

/** One sheet of Excel 2003's XML format, which exports often name xls. */
final class XmlSpreadsheetSheet implements RowCursor {
  private final XmlEvents xml;
  private final MergedCells merged = new MergedCells();
  private long number;
  private boolean ended;

  private XmlSpreadsheetSheet(FileContent content, int index) throws IOException {
    xml = new XmlEvents(content);
    for (int sheet = 0; sheet <= index; sheet++) {
      ended = !xml.nextStart("Worksheet", "");
    }
  }

  static List<Sheet> allIn(FileContent content) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    try (var xml = new XmlEvents(content)) {
      while (sheets.size() <= InputLimits.PARTS && xml.nextStart("Worksheet", "")) {
        int index = sheets.size();
        Opener reader = () -> new XmlSpreadsheetSheet(content, index);
        String name = xml.attribute("Name");
        // The element Visible stands only in a sheet that is not.
        sheets.add(new Sheet(name, xml.nextStart("Visible", "Worksheet"), reader));
      }
    }
    return sheets;
  }

  @Override
  public @Nullable RawRow next() throws IOException {
    ended = ended || !xml.nextStart("Row", "Worksheet");
    if (ended) {
      return null;
    }
    number = Math.max(number + 1, xml.count("Index", 0));
    var row = new RowBuilder(number);
    while (xml.nextStart("Cell", "Row")) {
      row.skip(xml.count("Index", 0) - 1L - row.column());
      int across = xml.count("MergeAcross", 0);
      var range = new MergedCells.Range(row.column(), number, number + xml.count("MergeDown", 0));
      String text = readData(row);
      merged.begin(range, text);
      row.add(text, 1);
      row.skip(across);
    }
    return merged.fill(row.build());
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  private String readData(RowBuilder row) throws IOException {
    var text = new StringBuilder();
    boolean inData = false;
    while (xml.next() && !xml.isEnd("Cell")) {
      if (xml.isStart("Comment")) {
        xml.nextStart("", "Comment");
      }
      inData = (inData || xml.isStart("Data")) && !xml.isEnd("Data");
      row.append(text, inData ? xml.characters() : "");
    }
    return text.toString();
  }
}
