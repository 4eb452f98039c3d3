package org.vendplan.routing.messaging;

import jakarta.inject.Singleton;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Handler;

/** Stops the search for a calendar that nobody needs any more. */
@Singleton
class EndedRuns implements Handler<RunEnded> {
  private final EndedJobs ended;

  EndedRuns(EndedJobs ended) {
    this.ended = ended;
  }

  @Override
  public Class<RunEnded> type() {
    return RunEnded.class;
  }

  @Override
  public void handle(RunEnded event, Transaction tx) {
    ended.add(event.run(), tx);
  }
}
