package org.vendplan.runtime.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.JobOwner;

/** What waits in a service's database, and how long its handlers take. */
@Singleton
class QueueMetrics {
  private static final String AGE =
      "select coalesce(extract(epoch from now() - min(created)), 0)::float8 from ";
  private static final Map<String, String> QUERIES =
      Map.of(
          "vendplan.outbox.records",
          "select count(*)::float8 from outbox",
          "vendplan.outbox.age.seconds",
          AGE + "outbox",
          "vendplan.backlog.events",
          "select count(*)::float8 from backlog",
          "vendplan.backlog.age.seconds",
          AGE + "backlog");
  private static final String JOBS = "vendplan.jobs.running";
  private static final String UP = "vendplan.database.up";

  private final Database database;
  private final JobOwner jobs;
  private final Map<String, Double> values = new ConcurrentHashMap<>();

  QueueMetrics(
      Database database,
      JobOwner jobs,
      MeterRegistry registry,
      @ConfigProperty(name = "mp.messaging.incoming.inbox.topics") List<String> topics) {
    this.database = database;
    this.jobs = jobs;
    Stream.concat(QUERIES.keySet().stream(), Stream.of(JOBS, UP))
        .forEach(
            name -> Gauge.builder(name, () -> values.getOrDefault(name, 0.0)).register(registry));
    // A counter must be seen at 0 before its first rise can be.
    for (String topic : topics) {
      registry.counter("vendplan.dead.letters", "topic", topic);
      Gauge.builder("vendplan.dead.letters.to.date", () -> values.getOrDefault(topic, 0.0))
          .tag("topic", topic)
          .register(registry);
    }
  }

  @jakarta.enterprise.inject.Produces
  @Singleton
  static MeterFilter handlingBuckets() {
    double[] nanos =
        DoubleStream.of(0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300)
            .map(seconds -> seconds * 1e9)
            .toArray();
    return new MeterFilter() {
      @Override
      public DistributionStatisticConfig configure(
          Meter.Id id, DistributionStatisticConfig config) {
        return id.getName().equals("vendplan.event.handling")
            ? DistributionStatisticConfig.builder()
                .serviceLevelObjectives(nanos)
                .build()
                .merge(config)
            : config;
      }
    };
  }

  void refreshAtEachScrape(@Observes Router router) {
    MetricsScrapeHook.beforeEachScrape(
        router,
        () -> {
          try {
            database.run(this::read);
            values.put(UP, 1.0);
          } catch (DatabaseUnavailableException e) {
            values.put(UP, 0.0);
          }
        });
  }

  private void read(Transaction tx) {
    QUERIES.forEach(
        (name, sql) -> values.put(name, Math.max(0, tx.select(Double.class, sql).get(0))));
    values.put(JOBS, (double) jobs.running(tx));
    tx.rows("select topic, letters::float8 from dead_letter_count")
        .forEach(row -> values.put(row.text(0), row.get(1, Double.class)));
  }
}
