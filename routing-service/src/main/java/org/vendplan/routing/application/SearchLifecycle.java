package org.vendplan.routing.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.JobLifecycle;

/** Starts, ends and deletes search jobs. A job's instance is dropped when it ends. */
@Singleton
class SearchLifecycle extends JobLifecycle<VrpInstanceJob> {
  @Inject SearchRepository searches;

  SearchLifecycle() {
    super(VrpInstanceJob.class, "search");
  }

  @Override
  protected long progress(String id, Transaction tx) {
    return searches.percentDone(id, tx);
  }

  @Override
  protected void onEnded(String id, Transaction tx) {
    searches.deleteInstance(id, tx);
  }
}
