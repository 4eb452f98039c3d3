package org.vendplan.runtime.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.JobLifecycle;
import org.vendplan.runtime.store.QueueStatisticsStore;

/** Measures what waits in a service's database, and how long its event handlers take. */
@Singleton
class QueueMetrics {
  private static final String OUTBOX_LENGTH = "vendplan.outbox.records";
  private static final String OUTBOX_AGE = "vendplan.outbox.age.seconds";
  private static final String BACKLOG_LENGTH = "vendplan.backlog.events";
  private static final String BACKLOG_AGE = "vendplan.backlog.age.seconds";
  private static final String JOBS = "vendplan.jobs.running";
  private static final String DATABASE_UP = "vendplan.database.up";

  @Inject Database database;
  @Inject JobLifecycle<?> jobs;

  /** By the gauge's name, or for dead letters by their topic. */
  private final Map<String, Double> values = new ConcurrentHashMap<>();

  QueueMetrics(
      MeterRegistry registry,
      @ConfigProperty(name = "mp.messaging.incoming.inbox.topics") List<String> topics) {
    for (String name :
        List.of(OUTBOX_LENGTH, OUTBOX_AGE, BACKLOG_LENGTH, BACKLOG_AGE, JOBS, DATABASE_UP)) {
      Gauge.builder(name, () -> values.getOrDefault(name, 0.0)).register(registry);
    }
    for (String topic : topics) {
      // Prometheus must see a counter or a timer at 0 to notice its first increase.
      registry.counter("vendplan.dead.letters", "topic", topic);
      registry.timer("vendplan.event.handling", "topic", topic);
      Gauge.builder("vendplan.dead.letters.to.date", () -> values.getOrDefault(topic, 0.0))
          .tag("topic", topic)
          .register(registry);
    }
  }

  @Produces
  @Singleton
  static MeterFilter handlingTimeBuckets() {
    DoubleStream seconds = DoubleStream.of(0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300);
    double[] nanos = seconds.map(bound -> bound * 1e9).toArray();
    var buckets = DistributionStatisticConfig.builder().serviceLevelObjectives(nanos).build();
    return new MeterFilter() {
      @Override
      public DistributionStatisticConfig configure(
          Meter.Id id, DistributionStatisticConfig config) {
        return id.getName().equals("vendplan.event.handling") ? buckets.merge(config) : config;
      }
    };
  }

  void refreshAtEachScrape(@Observes Router router) {
    MetricsScrapeHook.beforeEachScrape(router, this::refresh);
  }

  private void refresh() {
    try {
      database.run(this::readGauges);
      values.put(DATABASE_UP, 1.0);
    } catch (DatabaseUnavailableException e) {
      values.put(DATABASE_UP, 0.0);
    }
  }

  private void readGauges(Transaction tx) {
    values.put(OUTBOX_LENGTH, QueueStatisticsStore.length("outbox", tx));
    values.put(OUTBOX_AGE, QueueStatisticsStore.oldestAgeSeconds("outbox", tx));
    values.put(BACKLOG_LENGTH, QueueStatisticsStore.length("backlog", tx));
    values.put(BACKLOG_AGE, QueueStatisticsStore.oldestAgeSeconds("backlog", tx));
    values.put(JOBS, (double) jobs.countRunning(tx));
    values.putAll(QueueStatisticsStore.deadLettersByTopic(tx));
  }
}
