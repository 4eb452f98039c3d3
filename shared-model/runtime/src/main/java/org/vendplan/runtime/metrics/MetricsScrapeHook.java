package org.vendplan.runtime.metrics;

import io.quarkus.logging.Log;
import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import org.vendplan.runtime.database.DatabaseUnavailableException;

/**
 * Reads gauges from the database at each scrape, so that all replicas agree, also after a restart.
 */
public final class MetricsScrapeHook {
  private MetricsScrapeHook() {}

  public static void beforeEachScrape(Router router, Runnable refresh) {
    Handler<RoutingContext> refreshFirst =
        request -> {
          try {
            refresh.run();
          } catch (DatabaseUnavailableException e) {
            Log.warn(e.getMessage());
          }
          request.next();
        };
    router.route("/q/metrics").order(-1).blockingHandler(refreshFirst, false);
  }
}
