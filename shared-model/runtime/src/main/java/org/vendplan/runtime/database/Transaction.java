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

/**
 * One open transaction. Each method blocks until the database has answered. Parameters are written
 * ?1, ?2 in HQL and $1, $2 in SQL.
 */
public final class Transaction {
  private final Context context;
  private final Mutiny.StatelessSession session;
  private final List<Runnable> afterCommitActions = new ArrayList<>();

  Transaction(Context context, Mutiny.StatelessSession session) {
    this.context = context;
    this.session = session;
  }

  public <T> Optional<T> find(Class<T> entity, Object id) {
    return run(() -> session.get(entity, id).map(Optional::ofNullable));
  }

  /** Finds the row, and makes other transactions that lock it wait until this one ends. */
  public <T> Optional<T> lock(Class<T> entity, Object id) {
    return run(
        () -> session.get(entity, id, LockModeType.PESSIMISTIC_WRITE).map(Optional::ofNullable));
  }

  public void insert(Object entity) {
    run(() -> session.insert(entity));
  }

  public void update(Object entity) {
    run(() -> session.update(entity));
  }

  public void delete(Object entity) {
    run(() -> session.delete(entity));
  }

  /** Runs an HQL query. */
  public <T> List<T> list(Class<T> type, String hql, Object... parameters) {
    return run(() -> bind(session.createSelectionQuery(hql, type), parameters).getResultList());
  }

  /** Runs an HQL query, and reads only its first result. */
  public <T> Optional<T> first(Class<T> type, String hql, Object... parameters) {
    Supplier<Mutiny.SelectionQuery<T>> query =
        () -> bind(session.createSelectionQuery(hql, type), parameters);
    return run(
        () -> query.get().setMaxResults(1).getSingleResultOrNull().map(Optional::ofNullable));
  }

  /** Runs an HQL update or delete, and returns the number of rows changed. */
  public int mutate(String hql, Object... parameters) {
    return run(() -> bind(session.createMutationQuery(hql), parameters).executeUpdate());
  }

  /** Runs SQL that changes rows, and returns how many. */
  public int execute(String sql, Object... parameters) {
    return run(
        () -> Uni.createFrom().completionStage(connection().update(sql, toDriver(parameters))));
  }

  /** Runs SQL that gives one column. */
  public <T> List<T> select(Class<T> type, String sql, Object... parameters) {
    return rows(sql, parameters).stream().map(row -> row.get(0, type)).toList();
  }

  public <T> Optional<T> selectFirst(Class<T> type, String sql, Object... parameters) {
    return select(type, sql, parameters).stream().findFirst();
  }

  public List<SqlRow> rows(String sql, Object... parameters) {
    List<SqlRow> rows = new ArrayList<>();
    run(() -> Uni.createFrom().completionStage(connection().select(sql, toDriver(parameters))))
        .forEachRemaining(row -> rows.add(new SqlRow(row)));
    return rows;
  }

  /** One row of an SQL result, with no nulls. */
  public record SqlRow(Object[] values) {
    public <T> T get(int column, Class<T> type) {
      return type.cast(values[column] instanceof Buffer bytes ? bytes.getBytes() : values[column]);
    }

    public String text(int column) {
      return get(column, String.class);
    }
  }

  public void afterCommit(Runnable action) {
    afterCommitActions.add(action);
  }

  void runAfterCommitActions() {
    afterCommitActions.forEach(Runnable::run);
  }

  /** Starts a reactive operation on the event loop. */
  static <T> CompletableFuture<T> submit(Context context, Supplier<Uni<T>> operation) {
    var result = new CompletableFuture<T>();
    Uni<T> deferred = Uni.createFrom().deferred(operation::get);
    context.runOnContext(
        unused -> deferred.subscribe().with(result::complete, result::completeExceptionally));
    return result;
  }

  static <T> T await(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      throw DatabaseUnavailableException.classify(requireNonNullElse(e.getCause(), e));
    }
  }

  private <T> T run(Supplier<Uni<T>> operation) {
    return await(submit(context, operation));
  }

  /**
   * SQL bypasses Hibernate Reactive, whose native queries miss its plan cache and slow down with
   * use.
   */
  private ReactiveConnection connection() {
    return ((MutinyStatelessSessionImpl) session).getReactiveConnection();
  }

  private static <Q extends Mutiny.AbstractQuery> Q bind(Q query, Object[] parameters) {
    for (int i = 0; i < parameters.length; i++) {
      query.setParameter(i + 1, parameters[i]);
    }
    return query;
  }

  private static Object[] toDriver(Object[] parameters) {
    return Arrays.stream(parameters).map(Transaction::bytesToBuffers).toArray();
  }

  private static Object bytesToBuffers(Object value) {
    if (value instanceof byte[][] many) {
      return Arrays.stream(many).map(Buffer::buffer).toArray(Buffer[]::new);
    }
    return value instanceof byte[] bytes ? Buffer.buffer(bytes) : value;
  }
}
