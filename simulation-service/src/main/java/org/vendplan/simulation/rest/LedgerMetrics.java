package org.vendplan.simulation.rest;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.LedgerColumn;
import org.vendplan.domain.ledger.SalesFigures;
import org.vendplan.runtime.metrics.MetricsScrapeHook;
import org.vendplan.simulation.application.LedgerService;
import org.vendplan.simulation.application.RealLedgerRepository.ExpectedTotal;
import org.vendplan.simulation.results.TrialLedger;

/**
 * Publishes the ledger as gauges: the latest run's mean over its replications so far, and the real
 * operations' total to date, with what they expected.
 */
@Singleton
class LedgerMetrics {
  private final Map<MultiGauge, ToDoubleFunction<List<Ledger>>> gauges = new HashMap<>();
  private final Map<MultiGauge, ToDoubleFunction<ExpectedTotal>> expectationGauges =
      new HashMap<>();

  @Inject LedgerService service;

  LedgerMetrics(MeterRegistry registry) {
    for (LedgerColumn column : LedgerColumn.values()) {
      var gauge = MultiGauge.builder("vendplan." + column).description("The ledger's " + column);
      gauges.put(gauge.register(registry), column::mean);
    }
    gauges.put(
        MultiGauge.builder("vendplan.fill_rate")
            .description("The share of customers who bought something")
            .register(registry),
        ledgers -> ledgers.stream().reduce(Ledger.EMPTY, Ledger::plus).fillRate());
    addExpectation(registry, "units_sold", SalesFigures::unitsSold);
    addExpectation(registry, "revenue", SalesFigures::revenue);
    addExpectation(registry, "margin", SalesFigures::margin);
  }

  private void addExpectation(
      MeterRegistry registry, String name, ToDoubleFunction<SalesFigures> figure) {
    expectationGauges.put(
        MultiGauge.builder("vendplan.expected_" + name)
            .description("The " + name + " that was expected of each day in advance")
            .register(registry),
        total -> figure.applyAsDouble(total.expected()));
    expectationGauges.put(
        MultiGauge.builder("vendplan.actual_" + name)
            .description("The " + name + " of the days that have an expectation")
            .register(registry),
        total -> figure.applyAsDouble(total.actual()));
  }

  void refreshAtEachScrape(@Observes Router router) {
    MetricsScrapeHook.beforeEachScrape(router, this::refresh);
  }

  private synchronized void refresh() {
    var ledgersByTags = new HashMap<Tags, List<Ledger>>();
    for (TrialLedger trial : service.latestRunLedgers()) {
      Tags tags = tags("simulated", trial.policy().toString(), trial.depot());
      ledgersByTags.computeIfAbsent(tags, key -> new ArrayList<>()).add(trial.ledger());
    }
    for (var total : service.realTotals()) {
      ledgersByTags.put(tags("real", total.policy(), total.depot()), List.of(total.ledger()));
    }
    gauges.forEach(
        (gauge, value) -> {
          var rows = new ArrayList<MultiGauge.Row<?>>();
          ledgersByTags.forEach(
              (tags, all) -> rows.add(MultiGauge.Row.of(tags, value.applyAsDouble(all))));
          gauge.register(rows, true);
        });
    refreshExpectations();
  }

  private void refreshExpectations() {
    List<ExpectedTotal> totals = service.expectedTotals();
    expectationGauges.forEach(
        (gauge, value) -> {
          var rows = new ArrayList<MultiGauge.Row<?>>();
          for (ExpectedTotal total : totals) {
            rows.add(
                MultiGauge.Row.of(
                    tags("real", total.policy(), total.depot()), value.applyAsDouble(total)));
          }
          gauge.register(rows, true);
        });
  }

  private static Tags tags(String source, String policy, String depot) {
    return Tags.of("source", source, "policy", policy, "depot", depot);
  }
}
