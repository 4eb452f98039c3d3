package org.vendplan.runtime.jobs;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.runtime.database.Database;

/** Deletes what is no longer needed, soon after a start and then every hour. */
@Singleton
class ExpiredDataCleaner {
  private final Database database;
  private final JobOwner jobs;
  private final Optional<Integer> keepDays;

  ExpiredDataCleaner(
      Database database,
      JobOwner jobs,
      @ConfigProperty(name = "vendplan.keep-days") Optional<Integer> keepDays) {
    this.database = database;
    this.jobs = jobs;
    this.keepDays = keepDays;
    if (keepDays.orElse(1) < 1) {
      throw new IllegalStateException("VENDPLAN_KEEP_DAYS must be 1 or more");
    }
  }

  /** Marks outlive the topics' retention of a week, after which no repeat can come. */
  @Scheduled(every = "1h", delayed = "5s")
  void expire() {
    database.run(
        tx -> {
          for (String table : List.of("inbox", "event_part", "ended_job")) {
            tx.execute("delete from " + table + " where created < now() - interval '30 days'");
          }
        });
    keepDays.ifPresent(days -> database.run(tx -> jobs.expire(days, tx)));
  }
}
