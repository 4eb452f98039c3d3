package org.vendplan.allocation.operation.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.formats.file.FileContent;

class UploadReaderTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 1, 5);
  private final Network network =
      new NetworkFixture().product("cola", 2, 1).machine("M", 1, 0, 1, 10, 1).network();
  private final Map<String, SalesLogChoices> kept = new HashMap<>();
  private final InMemoryJournal journal = new InMemoryJournal(network, TODAY);

  private UploadReader.UploadSummary upload(String csv, String... columns) throws IOException {
    return upload(
        csv,
        new SalesLogChoices(UploadReader.pairs(List.of(columns)), Map.of(), Map.of(), Map.of()),
        false);
  }

  private UploadReader.UploadSummary upload(String csv, SalesLogChoices flags, boolean fresh)
      throws IOException {
    FileContent content = () -> new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8));
    var options = new UploadReader.UploadOptions(flags, null, null, fresh);
    Instant now = Instant.parse("2026-01-05T20:00:00Z");
    try (UploadDraft draft = journal.draft()) {
      var summary =
          UploadReader.read(
              "a.csv", content, options, kept, InstalledSlots.asStated(network), now, draft);
      kept.put(summary.export(), summary.choices());
      journal.add(draft, false);
      return summary;
    }
  }

  @Test
  void keepsTheKnownRowsAndWarnsOfTheOthers() throws IOException {
    var summary =
        upload("time,machine,product,stock\n2026-01-05 09:00,M,cola,4\n2026-01-05 09:00,M,tea,2\n");

    assertThat(journal.recordsOf("M").readings())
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

    assertThat(journal.recordsOf("M").sales())
        .extracting(Sale::product, Sale::units)
        .containsExactly(tuple("cola", 3.0));
  }

  @Test
  void readsTomorrowsExportByTodaysChoicesAndDateOrder() throws IOException {
    String header = "time,machine,ware2,n,status\n";
    var flags =
        new SalesLogChoices(
            Map.of("product", "ware2", "quantity", "n"), Map.of(), Map.of("7", "failed"), Map.of());
    upload(header + "12/31/2025,M,cola,3,OK\n", flags, false);

    var tomorrow = upload(header + "01/02/2026,M,cola,2,OK\n01/02/2026,M,cola,9,7\n");

    assertThat(journal.recordsOf("M").sales())
        .extracting(sale -> sale.time().toLocalDate().toString(), Sale::units)
        .containsExactly(tuple("2025-12-31", 3.0), tuple("2026-01-02", 2.0));
    assertThat(tomorrow.notes().toString())
        .contains("--column quantity=n", "--status 7=failed", "--date-order=month-first");
  }

  @Test
  void keepsChoicesFromAnotherKindOfExportAndForgetsThemOnRequest() throws IOException {
    upload("time,machine,ware2\n12/31/2025,M,cola\n", "product=ware2");

    assertThatThrownBy(() -> upload("time,machine,product\n01/02/2026,M,cola\n"))
        .hasMessageContaining("--date-order");
    assertThatThrownBy(
            () -> upload("time,machine,ware2\n2026-01-02,M,cola\n", SalesLogChoices.NONE, true))
        .hasMessageContaining("column product: is missing");
  }

  @Test
  void doesNotKeepAFilterOnAMachineOrAPeriod() throws IOException {
    var flags =
        new SalesLogChoices(
            Map.of(), Map.of("machine", "M"), Map.of(), Map.of("period", "2026-01-01..2026-01-02"));

    assertThat(upload("machine,product,quantity\nM,cola,3\n", flags, false).choices())
        .isEqualTo(SalesLogChoices.NONE);
    assertThat(journal.recordsOf("M").sales())
        .extracting(Sale::units)
        .containsExactlyInAnyOrder(2.0, 1.0);
  }

  @Test
  void neverBooksTheNextReadingOfACounterAsSales() throws IOException {
    String header = "time,machine,product,vends\n";
    upload(header + "2026-01-01,M,cola,1200\n2026-01-02,M,cola,1206\n2026-01-03,M,cola,1215\n");

    assertThatThrownBy(() -> upload(header + "2026-01-04,M,cola,1220\n"))
        .hasMessageContaining("no counter in it rises");
  }
}
