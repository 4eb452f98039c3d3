package org.vendplan.runtime.database;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Runs transactions for worker threads. Hibernate Reactive may be used only from its event loop, so
 * each transaction gets a context of its own there, and the worker hands it one step at a time.
 */
@Singleton
public class Database {
  private final Mutiny.SessionFactory sessions;
  private final Context eventLoop;

  Database(Mutiny.SessionFactory sessions, Vertx vertx) {
    this.sessions = sessions;
    eventLoop = ((VertxInternal) vertx).createEventLoopContext();
  }

  public void run(Consumer<Transaction> work) {
    call(
        tx -> {
          work.accept(tx);
          return true;
        });
  }

  /** Commits if the work returns, and rolls back if it throws. */
  public <T> T call(Function<Transaction, T> work) {
    Context context = VertxContext.createNewDuplicatedContext(eventLoop);
    VertxContextSafetyToggle.setContextSafe(context, true);
    CompletableFuture<Mutiny.StatelessSession> begun = new CompletableFuture<>();
    CompletableFuture<Boolean> worked = new CompletableFuture<>();
    CompletableFuture<Boolean> ended =
        Transaction.start(
            context,
            () ->
                sessions.withStatelessTransaction(
                    session ->
                        Uni.createFrom()
                            .completionStage(
                                () -> {
                                  begun.complete(session);
                                  return worked;
                                })));
    Transaction.await(CompletableFuture.anyOf(begun, ended));
    Transaction tx = new Transaction(context, begun.join());
    T result;
    try {
      result = work.apply(tx);
    } catch (RuntimeException | Error failure) {
      context.runOnContext(unused -> worked.completeExceptionally(failure));
      ended.exceptionally(rolledBack -> false).join();
      throw failure;
    }
    context.runOnContext(unused -> worked.complete(true));
    Transaction.await(ended);
    tx.committed();
    return result;
  }
}
