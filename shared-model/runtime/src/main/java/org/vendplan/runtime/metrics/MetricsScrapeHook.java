package org.vendplan.runtime.metrics;

import io.quarkus.logging.Log;
import io.vertx.ext.web.Router;
import org.vendplan.runtime.database.DatabaseUnavailableException;

/**
 * Lets gauges be read from the database at each scrape, so that restarts and replicas all show the
 * same.
 */
public final class MetricsScrapeHook {
  private MetricsScrapeHook() {}

  public static void beforeEachScrape(Router router, Runnable refresh) {
    router
        .route("/q/metrics")
        .order(-1)
        .blockingHandler(
            request -> {
              try {
                refresh.run();
              } catch (DatabaseUnavailableException e) {
                Log.warn(e.getMessage());
              }
              request.next();
            },
            false);
  }
}
