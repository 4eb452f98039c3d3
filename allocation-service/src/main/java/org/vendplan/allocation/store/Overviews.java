package org.vendplan.allocation.store;

import java.util.List;
import org.vendplan.allocation.operation.depot.DepotOverview;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Recent;
import org.vendplan.runtime.database.Transaction;

/**
 * An operation's overviews, which pages ask for all the time. Only one that has changed is read
 * again.
 */
public final class Overviews {
  private static final Recent<String, DepotOverview> BY_DIGEST = new Recent<>(120);

  private Overviews() {}

  /** In the order of their depots' names, and without the depots that have no plan yet. */
  public static List<DepotOverview> of(String operation, Transaction tx) {
    return tx
        .rows(
            "select id, encode(sha256(overview), 'hex') from depot where operation = $1 and active"
                + " and overview is not null order by name",
            operation)
        .stream()
        .map(
            row ->
                BY_DIGEST
                    .get(
                        row.text(1),
                        () ->
                            tx
                                .select(
                                    byte[].class,
                                    "select overview from depot where id = $1 and"
                                        + " encode(sha256(overview), 'hex') = $2",
                                    row.text(0),
                                    row.text(1))
                                .stream()
                                .findFirst()
                                .map(bytes -> Json.unpack(bytes, DepotOverview.class)))
                    .orElseGet(
                        () -> tx.find(OperatedDepot.class, row.text(0)).orElseThrow().overview()))
        .toList();
  }
}
