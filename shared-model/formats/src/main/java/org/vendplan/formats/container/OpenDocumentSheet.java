package org.vendplan.formats.container;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.InputLimits;

/** One sheet of an ods workbook, streamed from its XML. Numbers and dates are read as stored. */
final class OpenDocumentSheet implements RowCursor {
  private static final Pattern DURATION = Pattern.compile("PT(\\d+)H(\\d+)M([\\d.]+)S");

  private final XmlEvents xml;
  private final MergedCells merged = new MergedCells();
  private List<String> cells = List.of();
  private long number;
  private int repeatsLeft;
  private boolean ended;

  private OpenDocumentSheet(FileContent content, int index) throws IOException {
    xml = new XmlEvents(content);
    for (int sheet = 0; sheet <= index; sheet++) {
      ended = !xml.nextStart("table", "");
    }
  }

  /** Takes the workbook's content.xml. */
  static List<Sheet> allIn(FileContent content) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    Set<String> hiddenStyles = new HashSet<>();
    String style = "";
    try (var xml = new XmlEvents(content)) {
      while (xml.next() && sheets.size() <= InputLimits.PARTS) {
        if (xml.isStart("style")) {
          style = xml.attribute("name");
        } else if (xml.isStart("table-properties") && xml.attribute("display").equals("false")) {
          hiddenStyles.add(style);
        } else if (xml.isStart("table")) {
          int index = sheets.size();
          Opener reader = () -> new OpenDocumentSheet(content, index);
          sheets.add(
              new Sheet(
                  xml.attribute("name"),
                  hiddenStyles.contains(xml.attribute("style-name")),
                  reader));
        }
      }
    }
    return sheets;
  }

  @Override
  public @Nullable RawRow next() throws IOException {
    while (repeatsLeft == 0) {
      ended = ended || !xml.nextStart("table-row", "table");
      if (ended) {
        return null;
      }
      int repeats = xml.count("number-rows-repeated", 1);
      cells = readCells();
      repeatsLeft = cells.isEmpty() ? 0 : repeats;
      number += repeats - repeatsLeft;
    }
    repeatsLeft--;
    return merged.fill(new RawRow(++number, cells));
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  private List<String> readCells() throws IOException {
    var row = new RowBuilder(number + 1);
    while (xml.next() && !xml.isEnd("table-row")) {
      if (xml.isStart("covered-table-cell")) {
        row.skip(xml.count("number-columns-repeated", 1));
      } else if (xml.isStart("table-cell")) {
        int times = xml.count("number-columns-repeated", 1);
        var range =
            new MergedCells.Range(
                row.column(), number + 1, number + xml.count("number-rows-spanned", 1));
        String stored = storedValue();
        String shown = readText(row);
        String text = stored.isEmpty() ? shown : stored;
        merged.begin(range, text);
        row.add(text, times);
      }
    }
    return row.build().cells();
  }

  private String storedValue() {
    Matcher time = DURATION.matcher(xml.attribute("time-value"));
    if (time.matches()) {
      return time.group(1) + ":" + time.group(2) + ":" + time.group(3);
    }
    return xml.attribute("date-value") + xml.attribute("value");
  }

  /** The cell's paragraphs, each on a line, without its comment. */
  private String readText(RowBuilder row) throws IOException {
    var text = new StringBuilder();
    boolean inParagraph = false;
    while (xml.next() && !xml.isEnd("table-cell")) {
      if (xml.isStart("annotation")) {
        xml.nextStart("", "annotation");
      } else if (xml.isStart("p") || xml.isStart("line-break")) {
        row.append(text, text.isEmpty() ? "" : "\n");
        inParagraph = true;
      } else if (xml.isStart("s")) {
        row.append(text, " ".repeat(Math.min(xml.count("c", 1), InputLimits.CELL_CHARACTERS)));
      } else {
        inParagraph &= !xml.isEnd("p");
        row.append(text, inParagraph ? xml.characters() : "");
      }
    }
    return text.toString();
  }
}
