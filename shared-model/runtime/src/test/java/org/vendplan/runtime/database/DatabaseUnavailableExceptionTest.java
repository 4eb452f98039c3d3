package org.vendplan.runtime.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.pgclient.PgException;
import java.sql.SQLException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseUnavailableExceptionTest {
  @ParameterizedTest
  @ValueSource(strings = {"08006", "25006", "40P01", "53300", "57P01"})
  void lostConnectionsFailoversAndDeadlocksAreTransient(String sqlState) {
    var failure = new RuntimeException(new SQLException("refused", sqlState));

    assertThat(DatabaseUnavailableException.classify(failure))
        .isInstanceOf(DatabaseUnavailableException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"23505", "42P01", "22021"})
  void duplicateKeysAndBadStatementsAreNot(String sqlState) {
    var failure = new PgException("refused", "ERROR", sqlState, null);

    assertThat(DatabaseUnavailableException.classify(failure))
        .isInstanceOf(IllegalStateException.class);
  }
}
