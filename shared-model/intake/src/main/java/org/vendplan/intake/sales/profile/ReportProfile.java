package org.vendplan.intake.sales.profile;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.SaleStatus;

/**
 * How one vendor's report is read. docs/exports.md describes its file.
 *
 * @param recognisedBy for each column that the report must have, the headers that it may have
 * @param withoutHeader the letters of the columns whose header must be empty
 * @param columns by role, the headers to try in order; an empty list says that no column has it
 * @param rows by header, what each value makes of a row; the value * stands for all others
 * @param dateOrder for a file whose own dates do not show it
 */
public record ReportProfile(
    String name,
    String title,
    List<List<String>> recognisedBy,
    List<String> withoutHeader,
    Map<ColumnRole, List<String>> columns,
    Map<String, Map<String, SaleStatus>> rows,
    ProductCellFormat productCell,
    boolean zeroQuantityIsOne,
    boolean inCents,
    @Nullable DateOrder dateOrder) {
  /** For a log that is read by the usual headers alone. */
  public static final ReportProfile NONE =
      new ReportProfile(
          "none",
          "",
          List.of(),
          List.of(),
          Map.of(),
          Map.of(),
          ProductCellFormat.PLAIN,
          false,
          false,
          null);

  public boolean recognises(HeaderRow header) {
    return recognisedBy.stream().allMatch(names -> names.stream().anyMatch(header::has))
        && withoutHeader.stream()
            .allMatch(
                letters ->
                    header.positions(letters).stream()
                        .anyMatch(i -> header.row().cell(i).isEmpty()));
  }
}
