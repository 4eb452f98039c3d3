package org.vendplan.runtime.database;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.quarkus.logging.Log;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.quarkus.runtime.ShutdownEvent;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgConnection;
import io.vertx.sqlclient.DatabaseException;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.impl.SocketConnectionBase;
import io.vertx.sqlclient.impl.SqlConnectionInternal;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;

/**
 * Notices a database that has gone without a word, as in a failover or a cut link, where TCP would
 * wait for a quarter of an hour or for ever. A connection of its own asks every few seconds. When
 * that one fails, all others are closed, so their transactions fail and are tried again. No
 * statement needs a time limit, and so a long one or a wait for a lock is left alone.
 */
@Singleton
public class ConnectionWatch implements PgPoolCreator {
  private static final Duration INTERVAL = Duration.ofSeconds(5);
  private static final Duration DEADLINE = Duration.ofSeconds(25);
  private static final int CONNECT_MILLIS = 10_000;

  /** The server ends a silent client's session after 35 seconds, and so frees its row locks. */
  private static final Map<String, String> KEEP_ALIVE =
      Map.of(
          "tcp_keepalives_idle",
          "15",
          "tcp_keepalives_interval",
          "5",
          "tcp_keepalives_count",
          "4",
          "tcp_user_timeout",
          "35000");

  private final Set<Channel> sockets = ConcurrentHashMap.newKeySet();
  private volatile boolean stopping;

  @Override
  public Pool create(Input input) {
    PgConnectOptions options =
        input.pgConnectOptionsList().get(0).setConnectTimeout(CONNECT_MILLIS);
    KEEP_ALIVE.forEach(options::addProperty);
    var thread = new Thread(() -> watch(input.vertx(), options), "connection-watch");
    thread.setDaemon(true);
    thread.start();
    // Closing a new connection hands it to the pool.
    return PgBuilder.pool()
        .using(input.vertx())
        .with(input.poolOptions())
        .connectingTo(options)
        .withConnectHandler(connection -> register(connection).close())
        .build();
  }

  void stop(@Observes ShutdownEvent event) {
    stopping = true;
  }

  private void watch(Vertx vertx, PgConnectOptions options) {
    while (!stopping) {
      boolean wasConnected = false;
      try {
        SqlConnection own = await(PgConnection.connect(vertx, options).map(this::register));
        wasConnected = true;
        while (!stopping) {
          Thread.sleep(INTERVAL.toMillis());
          await(own.query("select 1").execute());
        }
        own.close();
      } catch (ExecutionException | TimeoutException | RuntimeException e) {
        // A server that refuses a further connection may still be serving the others.
        if (!stopping && (wasConnected || !(e.getCause() instanceof DatabaseException))) {
          closeAll(e);
        }
        LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A socket that is closed already needs nothing.
  private void closeAll(Exception cause) {
    if (!sockets.isEmpty()) {
      Log.warnf(
          "The database does not answer, so its connections are opened anew: %s", cause.toString());
      // Vert.x would wait for the answers to what was sent, so the socket is closed beneath it.
      sockets.forEach(
          socket ->
              Optional.ofNullable(socket.pipeline().firstContext())
                  .ifPresent(ChannelHandlerContext::close));
    }
  }

  private SqlConnection register(SqlConnection connection) {
    var wire = (SocketConnectionBase) ((SqlConnectionInternal) connection).unwrap().unwrap();
    Channel socket = wire.socket().channelHandlerContext().channel();
    sockets.add(socket);
    socket.closeFuture().addListener(closed -> sockets.remove(socket));
    return connection;
  }

  private static <T> T await(Future<T> answer)
      throws ExecutionException, InterruptedException, TimeoutException {
    return answer
        .toCompletionStage()
        .toCompletableFuture()
        .get(DEADLINE.toMillis(), TimeUnit.MILLISECONDS);
  }
}
