package org.vendplan.allocation.operation.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.domain.network.Network;

class JournalPropertyTest {
  private static final int HISTORIES = 10_000;
  private static final int STEPS = 12;

  @Test
  void theBooksAreThoseOfANaiveModelAfterEveryStep() throws IOException {
    for (int seed = 1; seed <= HISTORIES; seed++) {
      var history = new RandomHistory(seed);
      var journal = new InMemoryJournal(history.network(), RandomHistory.START);
      for (int step = 1; step <= STEPS; step++) {
        history.step(booksOf(journal));
        assertThat(revenueOf(journal))
            .as("seed %d, step %d", seed, step)
            .isEqualTo(history.revenue());
      }
    }
  }

  private static RandomHistory.Books booksOf(InMemoryJournal journal) {
    return new RandomHistory.Books() {
      @Override
      public void update(Network network) {
        journal.update(network);
      }

      @Override
      public void upload(List<ReportedLine> lines) throws IOException {
        try (UploadDraft draft = journal.draft()) {
          lines.forEach(draft::add);
          journal.add(draft, false);
        }
      }

      @Override
      public void undo(int upload) {
        journal.undo(upload);
      }
    };
  }

  private static Map<String, Double> revenueOf(InMemoryJournal journal) {
    Map<String, Double> revenue = new TreeMap<>();
    for (String machine : journal.machinesWithRecords()) {
      journal
          .recordsOf(machine)
          .sales()
          .forEach(
              sale ->
                  revenue.merge(
                      machine + " " + sale.time().toLocalDate(), sale.amount(), Double::sum));
    }
    return revenue;
  }
}
