package org.vendplan.runtime.database;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;
import org.hibernate.reactive.mutiny.impl.MutinyStatelessSessionImpl;
import org.hibernate.reactive.pool.ReactiveConnection;

/** One open transaction. Each method waits for the database. Parameters are written $1, $2. */
public final class Transaction {
  private final Context context;
  private final Mutiny.StatelessSession session;
  private final List<Runnable> afterCommit = new ArrayList<>();

  Transaction(Context context, Mutiny.StatelessSession session) {
    this.context = context;
    this.session = session;
  }

  public <T> Optional<T> find(Class<T> entity, Object id) {
    return step(() -> session.get(entity, id).map(Optional::ofNullable));
  }

  /** Finds the row, and makes other transactions that lock it wait until this one ends. */
  public <T> Optional<T> lock(Class<T> entity, Object id) {
    return step(
        () -> session.get(entity, id, LockModeType.PESSIMISTIC_WRITE).map(Optional::ofNullable));
  }

  public void insert(Object entity) {
    step(() -> session.insert(entity).replaceWith(true));
  }

  public void update(Object entity) {
    step(() -> session.update(entity).replaceWith(true));
  }

  /** Runs SQL that changes rows, and returns how many. */
  public int execute(String sql, Object... parameters) {
    return step(
        () -> Uni.createFrom().completionStage(connection().update(sql, bound(parameters))));
  }

  /** Runs SQL that gives one column. */
  public <T> List<T> select(Class<T> type, String sql, Object... parameters) {
    return rows(sql, parameters).stream().map(row -> row.get(0, type)).toList();
  }

  public List<SqlRow> rows(String sql, Object... parameters) {
    List<SqlRow> rows = new ArrayList<>();
    step(() -> Uni.createFrom().completionStage(connection().select(sql, bound(parameters))))
        .forEachRemaining(row -> rows.add(new SqlRow(row)));
    return rows;
  }

  /** One row of a result, with no nulls. */
  public record SqlRow(Object[] values) {
    public <T> T get(int column, Class<T> type) {
      return type.cast(values[column] instanceof Buffer bytes ? bytes.getBytes() : values[column]);
    }

    public String text(int column) {
      return get(column, String.class);
    }
  }

  public void afterCommit(Runnable action) {
    afterCommit.add(action);
  }

  void committed() {
    afterCommit.forEach(Runnable::run);
  }

  static <T> CompletableFuture<T> start(Context context, Supplier<Uni<T>> step) {
    CompletableFuture<T> result = new CompletableFuture<>();
    context.runOnContext(
        unused ->
            Uni.createFrom()
                .deferred(step::get)
                .subscribe()
                .with(result::complete, result::completeExceptionally));
    return result;
  }

  static <T> T await(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      throw DatabaseUnavailableException.classify(requireNonNullElse(e.getCause(), e));
    }
  }

  private <T> T step(Supplier<Uni<T>> step) {
    return await(start(context, step));
  }

  /** Hibernate Reactive's native queries miss their plan cache, and get slower with every use. */
  private ReactiveConnection connection() {
    return ((MutinyStatelessSessionImpl) session).getReactiveConnection();
  }

  private static Object[] bound(Object[] parameters) {
    return Arrays.stream(parameters).map(Transaction::bind).toArray();
  }

  private static Object bind(Object value) {
    if (value instanceof byte[][] many) {
      return Arrays.stream(many).map(Buffer::buffer).toArray(Buffer[]::new);
    }
    return value instanceof byte[] bytes ? Buffer.buffer(bytes) : value;
  }
}
