package org.vendplan.formats.container;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.file.EncodedText;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.value.NumberParser;

/**
 * The rows of all tables in a web page, which exports often name xls. Each is dropped once read.
 */
final class HtmlTableRows implements RowCursor {
  private final Reader page;
  private final Iterator<Element> elements;
  private final MergedCells merged = new MergedCells();
  private long number;
  private long charactersSinceRow;

  private HtmlTableRows(EncodedText text) throws IOException {
    page =
        new FilterReader(text.reader()) {
          @Override
          public int read(char[] buffer, int from, int length) throws IOException {
            int read = super.read(buffer, from, length);
            charactersSinceRow += read;
            InputLimits.checkBytes(charactersSinceRow, InputLimits.ROW_BYTES, "a row has");
            return read;
          }
        };
    elements = new StreamParser(Parser.htmlParser()).parse(page, "").iterator();
  }

  /** A page shows numbers as its maker's locale writes them. */
  static RowReader of(EncodedText text) {
    return new Opener() {
      @Override
      public RowCursor open() throws IOException {
        return new HtmlTableRows(text);
      }

      @Override
      public char usualDecimalMark() {
        return NumberParser.UNKNOWN;
      }
    };
  }

  @Override
  public @Nullable RawRow next() throws IOException {
    while (elements.hasNext()) {
      Element element = elements.next();
      // A heading above the table may hold the report's period.
      boolean heading =
          element.normalName().matches("h[1-6]|caption|p") && element.closest("tr") == null;
      if (heading || element.normalName().equals("tr")) {
        number++;
        RawRow row = heading ? new RawRow(number, List.of(element.text())) : cellsOf(element);
        element.remove();
        charactersSinceRow = 0;
        return row;
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    page.close();
  }

  private RawRow cellsOf(Element tableRow) throws IOException {
    var row = new RowBuilder(number);
    for (Element cell : tableRow.children()) {
      while (merged.covers(row.column(), number)) {
        row.skip(1);
      }
      String text = cell.selectFirst("br") == null ? cell.text() : cell.wholeText();
      merged.begin(
          new MergedCells.Range(row.column(), number, number + span(cell, "rowspan") - 1), text);
      row.add(text, 1);
      row.skip(span(cell, "colspan") - 1L);
    }
    return merged.fill(row.build());
  }

  private static int span(Element cell, String attribute) {
    String text = cell.attr(attribute).strip();
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 1;
  }
}
