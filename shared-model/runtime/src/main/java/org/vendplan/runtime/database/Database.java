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
 * each transaction gets its own context there, and the worker hands it one statement at a time.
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
    var opened = new CompletableFuture<Mutiny.StatelessSession>();
    var workDone = new CompletableFuture<Boolean>();
    Function<Mutiny.StatelessSession, Uni<Boolean>> stayOpenUntilWorkIsDone =
        session -> {
          opened.complete(session);
          return Uni.createFrom().completionStage(workDone);
        };
    CompletableFuture<Boolean> closed =
        Transaction.submit(
            context, () -> sessions.withStatelessTransaction(stayOpenUntilWorkIsDone));
    Transaction.await(CompletableFuture.anyOf(opened, closed));
    var tx = new Transaction(context, opened.join());
    T result;
    try {
      result = work.apply(tx);
    } catch (RuntimeException | Error failure) {
      context.runOnContext(unused -> workDone.completeExceptionally(failure));
      closed.exceptionally(rolledBack -> false).join();
      throw failure;
    }
    context.runOnContext(unused -> workDone.complete(true));
    Transaction.await(closed);
    tx.runAfterCommitActions();
    return result;
  }
}
