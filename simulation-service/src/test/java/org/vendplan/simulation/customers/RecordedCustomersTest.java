package org.vendplan.simulation.customers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.formats.customers.CustomersFileReader.RecordedCustomer;

class RecordedCustomersTest {
  /** Machine A has a demand for cola only, and B for cola and tea. */
  private final RecordedCustomers recorded =
      new RecordedCustomers(
          new NetworkFixture()
              .product("cola", 2, 1)
              .machine("A", 1, 0, 2, 5, 1)
              .product("tea", 2, 1)
              .machine("B", 2, 0, 2, 5, 1, 1)
              .network());

  private void add(double minute, String machine, String product, String secondChoice) {
    recorded.add(new RecordedCustomer(minute, machine, product, secondChoice));
  }

  /** Each customer as minute of the day, first choice and second choice. */
  private List<String> replay(int day, int machine) {
    var blocks = new HashMap<Integer, byte[]>();
    recorded.forEachBlock((key, block) -> blocks.put(key.day(), block));
    var arrivals = new CustomerArrivals();
    RecordedCustomers.replay(blocks.getOrDefault(day, new byte[0])).addArrivals(machine, arrivals);
    return IntStream.range(0, arrivals.size())
        .mapToObj(
            i ->
                arrivals.minute(i) + " " + arrivals.firstChoice(i) + " " + arrivals.secondChoice(i))
        .toList();
  }

  @Test
  void replaysInOrderOfTimeAndAtOneInstantInTheOrderOfTheFile() {
    add(90, "B", "tea", "cola");
    add(30, "B", "tea", "cola");
    add(30, "B", "cola", "tea");

    assertThat(replay(1, 1)).containsExactly("30.0 1 0", "30.0 0 1", "90.0 1 0");
  }

  @Test
  void keepsEachMachinesCustomersApart() {
    add(30, "B", "cola", "tea");

    assertThat(replay(1, 0)).isEmpty();
    assertThat(replay(1, 1)).hasSize(1);
  }

  @Test
  void givesTheInstantBetweenTwoDaysToTheFirst() {
    add(0, "B", "cola", "tea");
    add(1440, "B", "cola", "tea");
    add(1441, "B", "cola", "tea");

    assertThat(replay(1, 1)).containsExactly("0.0 0 1", "1440.0 0 1");
    assertThat(replay(2, 1)).containsExactly("1.0 0 1");
  }

  @Test
  void putsAProductThatTheMachineLacksAndGivingUpPastTheLastIndex() {
    add(30, "A", "tea", "");

    assertThat(replay(1, 0)).containsExactly("30.0 1 1");
  }
}
