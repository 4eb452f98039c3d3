package org.vendplan.simulation.customers;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;

/** Recorded customers, sorted into a block of bytes for each depot and day. */
public final class RecordedCustomers {
  private static final int BYTES_EACH = 20;

  private final Map<String, DepotTerritory> territoryOf = new HashMap<>();
  private final Map<DepotDayKey, ByteArrayOutputStream> blocks = new HashMap<>();

  /** A depot's day. */
  public record DepotDayKey(String depot, int day) {}

  private record RecordedArrival(double minute, int first, int second) {}

  public RecordedCustomers(List<DepotTerritory> territories) {
    territories.forEach(
        territory ->
            territory
                .markets()
                .forEach(market -> territoryOf.put(market.machine().name(), territory)));
  }

  /** A customer at the instant between two days belongs to the first, and so comes before a van. */
  public void add(double minute, String machine, String product, String secondChoice) {
    DepotTerritory territory = requireNonNull(territoryOf.get(machine));
    MachineMarket market = territory.market(machine);
    int day = Math.max(1, (int) Math.ceil(minute / DailyHours.MINUTES_PER_DAY));
    blocks
        .computeIfAbsent(
            new DepotDayKey(territory.depot().name(), day), block -> new ByteArrayOutputStream())
        .writeBytes(
            ByteBuffer.allocate(BYTES_EACH)
                .putInt(territory.indexOf(machine))
                .putDouble(minute - PlanTimeline.startOf(day))
                .putInt(choice(market, product))
                .putInt(choice(market, secondChoice))
                .array());
  }

  public void forEach(BiConsumer<DepotDayKey, byte[]> sink) {
    blocks.forEach((block, bytes) -> sink.accept(block, bytes.toByteArray()));
  }

  /** Customers at one instant keep the order of their file. */
  public static DailyCustomers replay(byte[] block) {
    Map<Integer, List<RecordedArrival>> byMachine = new HashMap<>();
    for (ByteBuffer in = ByteBuffer.wrap(block); in.hasRemaining(); ) {
      byMachine
          .computeIfAbsent(in.getInt(), machine -> new ArrayList<>())
          .add(new RecordedArrival(in.getDouble(), in.getInt(), in.getInt()));
    }
    byMachine
        .values()
        .forEach(entries -> entries.sort(Comparator.comparingDouble(RecordedArrival::minute)));
    return (machine, arrivals) ->
        byMachine
            .getOrDefault(machine, List.of())
            .forEach(entry -> arrivals.add(entry.minute(), entry.first(), entry.second()));
  }

  private static int choice(MachineMarket market, String product) {
    int index = market.products().indexOf(product);
    return index < 0 ? market.size() : index;
  }
}
