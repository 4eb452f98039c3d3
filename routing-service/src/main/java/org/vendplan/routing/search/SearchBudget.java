package org.vendplan.routing.search;

import java.util.function.DoubleConsumer;

/** How long a search goes on, in iterations or in seconds. */
public interface SearchBudget {
  SearchBudget NONE = done -> 1;
  int ITERATIONS_PER_CHECK = 16;

  /** The share that is spent after this many iterations of one thread. It may throw to cancel. */
  double spent(long iterations);

  /** A search with this kind of budget repeats exactly. */
  static SearchBudget iterations(long count) {
    return done -> (double) done / count;
  }

  /** Wall-clock time, from now. */
  static SearchBudget seconds(double seconds) {
    long start = System.nanoTime();
    return done -> (System.nanoTime() - start) / 1e9 / seconds;
  }

  /** Also tells the listener the share spent at each check, on the search's threads. */
  default SearchBudget reportingTo(DoubleConsumer listener) {
    return done -> {
      double spent = spent(done);
      listener.accept(spent);
      return spent;
    };
  }
}
