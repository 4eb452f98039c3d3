package org.vendplan.runtime.database;

import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.sqlclient.DatabaseException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.RejectedExecutionException;
import java.util.regex.Pattern;

/** The database failed for a reason that passes, so the same work may be tried again. */
public final class DatabaseUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** SQLSTATE classes: connection, read-only, deadlock, resources, shutdown and I/O. */
  private static final Pattern PASSING = Pattern.compile("(08|25006|40|53|57|58).*");

  private DatabaseUnavailableException(Throwable cause) {
    super("the database is unavailable: " + cause.getMessage(), cause);
  }

  static RuntimeException classify(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (passes(cause)) {
        return new DatabaseUnavailableException(failure);
      }
    }
    return new IllegalStateException(failure.getMessage(), failure);
  }

  private static boolean passes(Throwable cause) {
    if (cause instanceof DatabaseException refusal) {
      return PASSING.matcher(String.valueOf(refusal.getSqlState())).matches();
    }
    if (cause instanceof SQLException refusal) {
      return PASSING.matcher(String.valueOf(refusal.getSQLState())).matches();
    }
    return cause instanceof IOException
        || cause instanceof VertxException
        || cause instanceof NoStackTraceThrowable
        || cause instanceof RejectedExecutionException;
  }
}
