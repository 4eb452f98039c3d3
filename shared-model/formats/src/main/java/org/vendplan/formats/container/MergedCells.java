package org.vendplan.formats.container;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.vendplan.formats.file.InputLimits;

/** Repeats the text of a cell that spans several rows in each of them. It serves one pass. */
final class MergedCells {
  private final Map<Integer, OpenSpan> spanByColumn = new HashMap<>();

  /** A cell of one column that spans from one row's number to another's. */
  record Range(int column, long firstRow, long lastRow) {}

  private record OpenSpan(long firstRow, long lastRow, String text) {}

  /** For a workbook that lists its ranges apart from its rows. */
  static RowReader applyTo(RowReader sheet, List<Range> ranges) {
    Map<Long, List<Range>> byFirstRow =
        ranges.stream()
            .filter(range -> range.lastRow > range.firstRow)
            .collect(Collectors.groupingBy(Range::firstRow));
    if (byFirstRow.isEmpty()) {
      return sheet;
    }
    return sheet.reshaped(
        rows -> {
          var merged = new MergedCells();
          return rows.map(
              row -> {
                for (Range range : byFirstRow.getOrDefault(row.number(), List.of())) {
                  merged.begin(range, row.cell(range.column));
                }
                return merged.fill(row);
              });
        });
  }

  void begin(Range range, String text) {
    if (range.lastRow > range.firstRow && range.column < InputLimits.COLUMNS) {
      spanByColumn.put(range.column, new OpenSpan(range.firstRow, range.lastRow, text));
    }
  }

  boolean covers(int column, long row) {
    OpenSpan span = spanByColumn.get(column);
    return span != null && span.firstRow < row && row <= span.lastRow;
  }

  /** A row that has nothing of its own stays blank. */
  RawRow fill(RawRow row) {
    spanByColumn.values().removeIf(span -> span.lastRow < row.number());
    if (spanByColumn.isEmpty() || row.isBlankFrom(0)) {
      return row;
    }
    RawRow filled = row;
    Set<Integer> continued = new HashSet<>();
    for (var span : spanByColumn.entrySet()) {
      if (covers(span.getKey(), row.number())) {
        filled = filled.with(span.getKey(), span.getValue().text);
        continued.add(span.getKey());
      }
    }
    return new RawRow(row.number(), filled.cells(), continued);
  }
}
