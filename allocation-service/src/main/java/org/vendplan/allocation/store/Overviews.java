package org.vendplan.allocation.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.vendplan.allocation.operation.depot.DepotOverview;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/**
 * An operation's overviews, which pages ask for all the time. Only one that has changed is read
 * again.
 */
public final class Overviews {
  private static final Cache<String, DepotOverview> BY_DIGEST =
      Caffeine.newBuilder().maximumSize(120).build();

  private Overviews() {}

  /** In the order of their depots' names, and without the depots that have no plan yet. */
  public static List<DepotOverview> of(String operation, Transaction tx) {
    return tx
        .rows(
            "select id, encode(sha256(overview), 'hex') from depot where operation = $1 and active"
                + " and overview is not null order by name",
            operation)
        .stream()
        .map(row -> overview(row.text(0), row.text(1), tx))
        .toList();
  }

  private static DepotOverview overview(String depot, String digest, Transaction tx) {
    String sql =
        "select overview from depot where id = $1 and encode(sha256(overview), 'hex') = $2";
    DepotOverview cached =
        BY_DIGEST.get(
            digest,
            key ->
                tx.selectFirst(byte[].class, sql, depot, digest)
                    .map(bytes -> Json.unpack(bytes, DepotOverview.class))
                    .orElse(null));
    return cached != null ? cached : tx.find(OperatedDepot.class, depot).orElseThrow().overview();
  }
}
