package org.vendplan.allocation.operation.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.formats.file.FileContent;

class UploadReaderTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 1, 5);
  private final Network network =
      new NetworkFixture().product("cola", 2, 1).machine("M", 1, 0, 1, 10, 1).network();
  private final MachineJournal stored = MachineJournal.empty();

  private UploadReader.UploadSummary upload(String csv, String... columns) throws IOException {
    FileContent content = () -> new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8));
    var options = new UploadReader.UploadOptions(List.of(columns), List.of(), Map.of(), null, null);
    var validator = new RecordValidator(network, TODAY, TODAY);
    Instant now = Instant.parse("2026-01-05T20:00:00Z");
    try (var spool = new JournalSpool()) {
      var summary = UploadReader.read("a.csv", content, options, network, now, validator, spool);
      spool.drain(
          journals -> {
            journals.values().forEach(stored::addAll);
            return 0;
          });
      return summary;
    }
  }

  @Test
  void keepsTheKnownRowsAndWarnsOfTheOthers() throws IOException {
    var summary =
        upload("time,machine,product,stock\n2026-01-05 09:00,M,cola,4\n2026-01-05 09:00,M,tea,2\n");

    assertThat(stored.readings())
        .containsExactly(new StockReading(TODAY.atTime(9, 0), "M", "cola", 4));
    assertThat(summary.warnings()).singleElement().asString().contains("no product 'tea'");
  }

  @Test
  void refusesAFileOfWhichEveryRowIsSetAside() {
    assertThatThrownBy(() -> upload("time,machine,product,stock\n2026-01-05 09:00,X,cola,4\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no machine 'X'");
  }

  @Test
  void readsASalesLogByTheGivenColumns() throws IOException {
    upload("time,machine,artikel,n\n2026-01-05 09:00,M,cola,3\n", "product=artikel", "quantity=n");

    assertThat(stored.sales())
        .extracting(Sale::product, Sale::units)
        .containsExactly(tuple("cola", 3.0));
  }
}
