package org.vendplan.formats.customers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.customers.CustomersFileReader.RecordedCustomer;
import org.vendplan.formats.table.PriceTableFixture;

/** Day 1 of the network begins on 2026-01-05 at 08:00. */
class CustomersFileReaderTest {
  private final Network network =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 2, 1)
          .machine("A", 1, 0, 2, 10, 1, 1)
          .network();
  private final List<RecordedCustomer> customers = new ArrayList<>();

  private List<InputProblem> read(String rows) throws IOException {
    var source = PriceTableFixture.source("time,machine,product,second_choice\n" + rows);
    return CustomersFileReader.read(source, null, network, customers::add);
  }

  @Test
  void countsMinutesFromTheStartOfDayOne() throws IOException {
    read("2026-01-05 08:30,A,cola,tea\n2026-01-06 08:00,A,tea,");
    assertThat(customers)
        .containsExactly(
            new RecordedCustomer(30, "A", "cola", "tea"),
            new RecordedCustomer(1440, "A", "tea", ""));
  }

  @Test
  void warnsOfCustomersBeforeDayOne() throws IOException {
    assertThat(read("2026-01-05 07:59,A,cola,\n2026-01-05 08:01,A,tea,").toString())
        .contains("1 customers come before day 1 begins");
    assertThat(customers).extracting(RecordedCustomer::product).containsExactly("tea");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2026-01-04 09:00,A,cola, | set start_date in settings.yaml",
        "2026-01-06,A,cola, | needs times of day",
        "2026-01-06 09:00,B,cola, | column machine: 'B' is not in the network's machines"
      })
  void refusesWithTheCause(String row, String cause) {
    assertThatThrownBy(() -> read(row)).hasMessageContaining(cause);
  }
}
