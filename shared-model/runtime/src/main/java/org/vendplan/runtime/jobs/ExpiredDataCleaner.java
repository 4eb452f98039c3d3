package org.vendplan.runtime.jobs;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.store.InboxStore;

/** Deletes old inbox marks and old jobs, soon after the start and then every hour. */
@Singleton
class ExpiredDataCleaner {
  @Inject Database database;
  @Inject JobLifecycle<?> jobs;
  private final Optional<Integer> keepDays;

  ExpiredDataCleaner(@ConfigProperty(name = "vendplan.keep-days") Optional<Integer> keepDays) {
    this.keepDays = keepDays;
    if (keepDays.orElse(1) < 1) {
      throw new IllegalStateException("VENDPLAN_KEEP_DAYS must be 1 or more");
    }
  }

  @Scheduled(every = "1h", delayed = "5s")
  void deleteExpired() {
    database.run(InboxStore::deleteExpired);
    keepDays.ifPresent(days -> database.run(tx -> jobs.deleteExpired(days, tx)));
  }
}
