package org.vendplan.intake.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.Substitution;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.formats.value.NumberRange;

/** Reads substitution.csv: the shares of customers who try another product when theirs is out. */
final class SubstitutionReader {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("product", "substitute", "probability").optional("machine");

  /** Shares such as three times 0.333333334 are meant to sum to 1. */
  private static final double MAX_SUM = 1 + 1e-6;

  private final NetworkDraft draft;
  private final List<Substitution> shares = new ArrayList<>();
  private final Map<List<String>, Long> rowsByKey = new HashMap<>();
  private final Map<List<String>, Double> sums = new HashMap<>();

  SubstitutionReader(NetworkDraft draft) {
    this.draft = draft;
  }

  List<Substitution> read() {
    draft.forEachRow("substitution", COLUMNS, this::readRow);
    return shares;
  }

  private void readRow(TableRow row) {
    String product = draft.products.reference(row, "product");
    String substitute = draft.products.reference(row, "substitute");
    double share = row.decimal("probability", NumberRange.SHARE);
    String machine = row.has("machine") ? draft.machines.reference(row, "machine") : "";
    if (row.isValid() && product.equals(substitute) && share > 0) {
      row.error("substitute", "'" + product + "' cannot stand in for itself");
    }
    List<String> key = List.of(machine, product, substitute);
    String what = "'" + substitute + "' for '" + product + "'";
    if (row.isValid() && row.checkUnique(key, rowsByKey, "substitute", what)) {
      double sum = sums.merge(List.of(machine, product), share, Double::sum);
      if (sum > MAX_SUM && sum - share <= MAX_SUM) {
        String cause = "the shares for '" + product + "' sum to " + NumberFormats.plain(sum);
        row.error("probability", cause + " by this row, which is more than 1");
      }
      shares.add(new Substitution(product, substitute, share, machine.isEmpty() ? null : machine));
    }
  }
}
