package org.vendplan.simulation.rest;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.LedgerColumn;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.metrics.MetricsScrapeHook;
import org.vendplan.simulation.store.RealLedgerStore;
import org.vendplan.simulation.store.RunStore;
import org.vendplan.simulation.store.TrialLedger;

/**
 * The ledger as gauges: the latest run's mean over its replications so far, and real operation's
 * total to date.
 */
@Singleton
class LedgerMetrics {
  private final Database database;
  private final RunStore runs;
  private final Map<MultiGauge, ToDoubleFunction<List<Ledger>>> gauges = new HashMap<>();

  LedgerMetrics(Database database, RunStore runs, MeterRegistry registry) {
    this.database = database;
    this.runs = runs;
    for (LedgerColumn measure : LedgerColumn.values()) {
      gauges.put(
          MultiGauge.builder("vendplan." + measure)
              .description("The ledger's " + measure)
              .register(registry),
          measure::mean);
    }
    gauges.put(
        MultiGauge.builder("vendplan.fill_rate")
            .description("The share of customers who bought something")
            .register(registry),
        ledgers -> ledgers.stream().reduce(Ledger.EMPTY, Ledger::plus).fillRate());
  }

  void refreshAtEachScrape(@Observes Router router) {
    MetricsScrapeHook.beforeEachScrape(router, this::refresh);
  }

  private synchronized void refresh() {
    Map<Tags, List<Ledger>> ledgers = new HashMap<>();
    for (TrialLedger trial :
        database.call(
            tx -> runs.latest(tx).map(run -> TrialLedger.ofRun(run, tx)).orElse(List.of()))) {
      Tags tags =
          Tags.of(
              "source", "simulated", "policy", trial.policy().toString(), "depot", trial.depot());
      ledgers.computeIfAbsent(tags, key -> new ArrayList<>()).add(trial.ledger());
    }
    for (RealLedgerStore.DepotTotal total : database.call(RealLedgerStore::totals)) {
      ledgers.put(
          Tags.of("source", "real", "policy", total.policy(), "depot", total.depot()),
          List.of(total.ledger()));
    }
    gauges.forEach(
        (gauge, value) ->
            gauge.register(
                ledgers.entrySet().stream()
                    .<MultiGauge.Row<?>>map(
                        row -> MultiGauge.Row.of(row.getKey(), value.applyAsDouble(row.getValue())))
                    .toList(),
                true));
  }
}
