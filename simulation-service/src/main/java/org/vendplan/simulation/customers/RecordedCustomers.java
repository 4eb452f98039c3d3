package org.vendplan.simulation.customers;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.formats.customers.CustomersFileReader.RecordedCustomer;

/** Packs the customers of a file into a block of bytes for each depot and day, and replays one. */
public final class RecordedCustomers {
  private static final int BYTES_PER_CUSTOMER = 3 * Integer.BYTES + Double.BYTES;

  private final Map<String, DepotTerritory> territoryByMachine = new HashMap<>();
  private final Map<DepotDayKey, ByteArrayOutputStream> blocks = new HashMap<>();

  /** The depot and day that a block belongs to. */
  public record DepotDayKey(String depot, int day) {}

  private record RecordedArrival(double minute, int first, int second) {}

  public RecordedCustomers(Network network) {
    for (String depot : network.activeDepots()) {
      var territory = new DepotTerritory(network, depot);
      territory.markets().forEach(m -> territoryByMachine.put(m.machine().name(), territory));
    }
  }

  /** A customer at the instant between two days belongs to the first, and so comes before a van. */
  public void add(RecordedCustomer customer) {
    DepotTerritory territory = requireNonNull(territoryByMachine.get(customer.machine()));
    MachineMarket market = territory.market(customer.machine());
    int day = Math.max(1, (int) Math.ceil(customer.minute() / MINUTES_PER_DAY));
    ByteBuffer packed =
        ByteBuffer.allocate(BYTES_PER_CUSTOMER)
            .putInt(territory.indexOf(customer.machine()))
            .putDouble(customer.minute() - PlanTimeline.startOf(day))
            .putInt(choiceIndex(market, customer.product()))
            .putInt(choiceIndex(market, customer.secondChoice()));
    var key = new DepotDayKey(territory.depot().name(), day);
    blocks.computeIfAbsent(key, unused -> new ByteArrayOutputStream()).writeBytes(packed.array());
  }

  public void forEachBlock(BiConsumer<DepotDayKey, byte[]> sink) {
    blocks.forEach((key, bytes) -> sink.accept(key, bytes.toByteArray()));
  }

  /** Customers who come at the same instant keep the order of their file. */
  public static DailyCustomers replay(byte[] block) {
    var byMachine = new HashMap<Integer, List<RecordedArrival>>();
    for (ByteBuffer in = ByteBuffer.wrap(block); in.hasRemaining(); ) {
      byMachine
          .computeIfAbsent(in.getInt(), machine -> new ArrayList<>())
          .add(new RecordedArrival(in.getDouble(), in.getInt(), in.getInt()));
    }
    byMachine.values().forEach(list -> list.sort(comparingDouble(RecordedArrival::minute)));
    return (machine, arrivals) -> {
      for (RecordedArrival arrival : byMachine.getOrDefault(machine, List.of())) {
        arrivals.add(arrival.minute(), arrival.first(), arrival.second());
      }
    };
  }

  private static int choiceIndex(MachineMarket market, String product) {
    int index = market.products().indexOf(product);
    return index < 0 ? market.size() : index;
  }
}
