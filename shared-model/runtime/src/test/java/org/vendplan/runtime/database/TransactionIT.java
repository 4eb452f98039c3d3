package org.vendplan.runtime.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.sample.SampleRow;
import org.vendplan.runtime.sample.SampleServiceTester;

@QuarkusTest
class TransactionIT extends SampleServiceTester {
  private static final String ROWS_LIKE = "from SampleRow where id like ?1 order by units desc";

  private void insert(SampleRow... rows) {
    database.run(tx -> List.of(rows).forEach(tx::insert));
  }

  @Test
  void aFailureRollsBackTheWritesAndSkipsTheActionsAfterCommit() {
    List<String> actions = new ArrayList<>();
    Consumer<Transaction> work =
        tx -> {
          tx.insert(new SampleRow("rolled-back", 1));
          tx.afterCommit(() -> actions.add("ran"));
          throw new ConflictException("no");
        };

    assertThatThrownBy(() -> database.run(work)).isInstanceOf(ConflictException.class);

    assertThat(count("sample_row where id = 'rolled-back'")).isZero();
    assertThat(actions).isEmpty();
  }

  @Test
  void anActionAfterCommitSeesTheWritesFromAnotherTransaction() {
    List<Long> seen = new ArrayList<>();

    database.run(
        tx -> {
          tx.afterCommit(() -> seen.add(count("sample_row where id = 'committed'")));
          tx.insert(new SampleRow("committed", 1));
        });

    assertThat(seen).containsExactly(1L);
  }

  @Test
  void hqlListsRowsOrGivesOnlyTheFirst() {
    insert(new SampleRow("list-a", 1), new SampleRow("list-b", 2));

    database.run(
        tx -> {
          assertThat(tx.list(SampleRow.class, ROWS_LIKE, "list-%"))
              .extracting(row -> row.id)
              .containsExactly("list-b", "list-a");
          assertThat(tx.first(SampleRow.class, ROWS_LIKE, "list-%").orElseThrow().id)
              .isEqualTo("list-b");
          assertThat(tx.first(SampleRow.class, ROWS_LIKE, "no-such-row")).isEmpty();
        });
  }

  @Test
  void anHqlUpdateCountsTheRowsThatItChanged() {
    insert(new SampleRow("mutate-a", 1), new SampleRow("mutate-b", 2));

    int changed =
        database.call(
            tx -> tx.mutate("update SampleRow set units = ?2 where id like ?1", "mutate-%", 77));

    assertThat(changed).isEqualTo(2);
    assertThat(count("sample_row where units = 77")).isEqualTo(2);
  }

  @Test
  void deletesAnEntity() {
    insert(new SampleRow("deleted", 1));

    database.run(tx -> tx.delete(tx.lock(SampleRow.class, "deleted").orElseThrow()));

    assertThat(count("sample_row where id = 'deleted'")).isZero();
  }

  @Test
  void aLostConnectionCountsAsAnOutageAndBadSqlDoesNot() {
    assertThatThrownBy(
            () -> database.run(tx -> tx.rows("select pg_terminate_backend(pg_backend_pid())")))
        .isInstanceOf(DatabaseUnavailableException.class);
    assertThatThrownBy(() -> count("no_such_table")).isInstanceOf(IllegalStateException.class);
  }
}
