package org.vendplan.domain.network;

import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The settings that only real operation uses.
 *
 * @param leadMinutes how long before a day begins its routes are issued
 * @param changeCost money to give a compartment to another product; null for 3 minutes of a van
 * @param paybackDays within which a new layout must earn what it costs to change
 * @param salesColumns the headers of the operator's sales log, by role
 * @param notation the operator's stated date_order, encoding, decimal_mark and repeats, and the
 *     text of their own profile
 * @param choicesByExport what else settled the network's sales log, under the digest of its header;
 *     null if nothing did
 */
@Schema(name = "Daily")
public record OperationSettings(
    int leadMinutes,
    @Nullable Double changeCost,
    int paybackDays,
    Map<String, String> salesColumns,
    Map<String, String> notation,
    @Nullable Map<String, SalesLogChoices> choicesByExport) {
  public static final OperationSettings DEFAULT =
      new OperationSettings(60, null, 56, Map.of(), Map.of(), null);

  public SalesLogChoices choicesForAllExports() {
    return new SalesLogChoices(salesColumns, Map.of(), Map.of(), notation);
  }
}
