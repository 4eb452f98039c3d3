package org.vendplan.intake.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Substitution;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.formats.value.NumberRange;

/** Reads substitution.csv. */
final class SubstitutionReader {
  /** Shares such as three times 0.333333334 are meant to sum to 1. */
  private static final double ROUNDING = 1e-6;

  private SubstitutionReader() {}

  static List<Substitution> read(
      NetworkFiles files, NamedRows<Machine> machines, NamedRows<Product> products) {
    List<Substitution> rows = new ArrayList<>();
    Map<List<String>, Long> seen = new HashMap<>();
    Map<List<String>, Double> totals = new HashMap<>();
    files
        .table(
            "substitution",
            ExpectedColumns.required("product", "substitute", "probability").optional("machine"))
        .ifPresent(
            table ->
                table.forEach(
                    row -> {
                      String product = products.reference(row, "product");
                      String substitute = products.reference(row, "substitute");
                      double probability = row.decimal("probability", NumberRange.SHARE);
                      String machine = row.has("machine") ? machines.reference(row, "machine") : "";
                      if (row.isSound() && product.equals(substitute) && probability > 0) {
                        row.error("substitute", "'" + product + "' cannot stand in for itself");
                      }
                      if (row.isSound()
                          && row.isFirst(
                              List.of(machine, product, substitute),
                              seen,
                              "substitute",
                              "'" + substitute + "' for '" + product + "'")) {
                        double total =
                            totals.merge(List.of(machine, product), probability, Double::sum);
                        if (total > 1 + ROUNDING && total - probability <= 1 + ROUNDING) {
                          row.error(
                              "probability",
                              "the shares for '"
                                  + product
                                  + "' sum to "
                                  + NumberFormats.plain(total)
                                  + " by this row, which is more than 1");
                        }
                        rows.add(
                            new Substitution(
                                product,
                                substitute,
                                probability,
                                machine.isEmpty() ? null : machine));
                      }
                    }));
    return rows;
  }
}
