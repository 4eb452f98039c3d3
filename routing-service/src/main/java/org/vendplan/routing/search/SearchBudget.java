package org.vendplan.routing.search;

import java.util.function.DoubleConsumer;

/** How long a search goes on. */
@FunctionalInterface
public interface SearchBudget {
  SearchBudget NONE = done -> 1;

  /** The share that is spent after this many iterations of one thread. It may throw to cancel. */
  double spent(long iterations);

  /** The same count gives the same answer. */
  static SearchBudget iterations(long count) {
    return done -> (double) done / count;
  }

  /** By the clock, from now. */
  static SearchBudget seconds(double seconds) {
    long start = System.nanoTime();
    return done -> (System.nanoTime() - start) / 1e9 / seconds;
  }

  /** Tells the watcher of each share, on the search's threads. */
  default SearchBudget watchedBy(DoubleConsumer watcher) {
    return done -> {
      double spent = spent(done);
      watcher.accept(spent);
      return spent;
    };
  }
}
