package org.vendplan.runtime.database;

import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.sqlclient.DatabaseException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.RejectedExecutionException;
import java.util.regex.Pattern;

/** The database failed for a transient reason, so the same work may be tried again. */
public final class DatabaseUnavailableException extends RuntimeException {
  /** SQLSTATE classes: connection, read-only, deadlock, resources, shutdown and I/O. */
  private static final Pattern TRANSIENT_STATES = Pattern.compile("(08|25006|40|53|57|58).*");

  public DatabaseUnavailableException(Throwable cause) {
    super("the database is unavailable: " + cause.getMessage(), cause);
  }

  public boolean isDiskFull() {
    return String.valueOf(getMessage()).contains("No space left");
  }

  /** Wraps a transient failure in this class, and any other in an IllegalStateException. */
  static RuntimeException classify(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (isTransient(cause)) {
        return new DatabaseUnavailableException(failure);
      }
    }
    return new IllegalStateException(failure.getMessage(), failure);
  }

  private static boolean isTransient(Throwable cause) {
    if (cause instanceof DatabaseException error) {
      return TRANSIENT_STATES.matcher(String.valueOf(error.getSqlState())).matches();
    }
    if (cause instanceof SQLException error) {
      return TRANSIENT_STATES.matcher(String.valueOf(error.getSQLState())).matches();
    }
    return cause instanceof IOException
        || cause instanceof VertxException
        || cause instanceof NoStackTraceThrowable
        || cause instanceof RejectedExecutionException;
  }
}
