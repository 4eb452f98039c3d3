package org.vendplan.routing.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.domain.event.SearchRequested;
import org.vendplan.routing.application.SearchService;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/** Solves an uploaded instance. */
@Singleton
class SearchRequestedHandler implements EventHandler<SearchRequested> {
  @Inject SearchService searches;

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void handle(SearchRequested event, Transaction tx) {
    searches.solve(event.id(), tx);
  }
}
