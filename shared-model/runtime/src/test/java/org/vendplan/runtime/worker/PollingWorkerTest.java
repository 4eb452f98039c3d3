package org.vendplan.runtime.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.database.Transaction;

class PollingWorkerTest {
  private final ListQueue queue = new ListQueue();
  private final PollingWorker<Runnable> worker = new PollingWorker<>("test-worker", 2, queue);

  /** A queue in memory, whose items are their own work. */
  private static final class ListQueue implements WorkQueue<Runnable> {
    final Queue<Runnable> items = new ConcurrentLinkedQueue<>();
    final List<Throwable> failures = new CopyOnWriteArrayList<>();

    @Override
    public Optional<Runnable> claim(Transaction tx) {
      return Optional.ofNullable(items.poll());
    }

    @Override
    public void process(Runnable item, Transaction tx) {
      item.run();
    }

    @Override
    public void onFailure(Runnable item, Throwable failure, Transaction tx) {
      failures.add(failure);
    }
  }

  @AfterEach
  void stopTheThreads() {
    worker.stop();
  }

  private boolean processNext() {
    return worker.processNext(work -> work.accept(null));
  }

  private void addFailingItem(RuntimeException failure) {
    queue.items.add(
        () -> {
          throw failure;
        });
  }

  @Test
  void processesOneItemAtATimeUntilNoneIsLeft() {
    List<String> done = new ArrayList<>();
    queue.items.add(() -> done.add("first"));
    queue.items.add(() -> done.add("second"));

    assertThat(processNext()).isTrue();
    assertThat(done).containsExactly("first");
    assertThat(processNext()).isTrue();
    assertThat(processNext()).isFalse();
  }

  @Test
  void reportsAFailureInATransactionOfItsOwn() {
    var failure = new IllegalStateException("no routes");
    addFailingItem(failure);
    List<String> transactions = new ArrayList<>();

    worker.processNext(
        work -> {
          transactions.add("begin");
          work.accept(null);
          transactions.add("commit");
        });

    assertThat(transactions).containsExactly("begin", "begin", "commit");
    assertThat(queue.failures).containsExactly(failure);
  }

  @Test
  void runningOutOfMemoryIsTheItemsFailure() {
    queue.items.add(
        () -> {
          throw new OutOfMemoryError();
        });

    assertThat(processNext()).isTrue();
    assertThat(queue.failures).singleElement().isInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void aDatabaseOutageIsNotTheItemsFailure() {
    addFailingItem(new DatabaseUnavailableException(new IOException("connection reset")));

    assertThatThrownBy(this::processNext).isInstanceOf(DatabaseUnavailableException.class);
    assertThat(queue.failures).isEmpty();
  }

  @Test
  void aFailureDuringShutdownIsNotTheItemsFailure() {
    addFailingItem(new IllegalStateException("the pool is closed"));
    worker.stop();

    assertThatThrownBy(this::processNext).hasMessage("the pool is closed");
    assertThat(queue.failures).isEmpty();
  }

  @Test
  void itsThreadsWorkSideBySide() throws Exception {
    var firstStarted = new CompletableFuture<Boolean>();
    var secondDone = new CompletableFuture<Boolean>();
    var firstDone = new CompletableFuture<Boolean>();
    queue.items.add(
        () -> {
          firstStarted.complete(true);
          firstDone.complete(secondDone.join());
        });
    queue.items.add(() -> secondDone.complete(firstStarted.join()));

    worker.start(work -> work.accept(null));

    assertThat(firstDone).succeedsWithin(Duration.ofMinutes(1));
  }

  @Test
  void itsThreadsSurviveAnOutage() {
    var done = new CompletableFuture<Boolean>();
    addFailingItem(new DatabaseUnavailableException(new IOException("connection reset")));
    addFailingItem(new DatabaseUnavailableException(new IOException("connection reset")));
    queue.items.add(() -> done.complete(true));

    worker.wake();
    worker.start(work -> work.accept(null));

    assertThat(done).succeedsWithin(Duration.ofMinutes(1));
  }
}
