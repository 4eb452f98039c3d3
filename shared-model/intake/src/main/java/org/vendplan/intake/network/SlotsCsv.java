package org.vendplan.intake.network;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.formats.table.CsvOutput;

/** The rows of slots.csv. */
public final class SlotsCsv {
  public static final String HEADER =
      "machine,slot,product,capacity,par,price,kind,capacity_estimated,categories,locked";

  private SlotsCsv() {}

  /** For people, with the estimate where a capacity is not stated. It leaves the stream open. */
  public static void writeWithEstimates(Network network, OutputStream out) throws IOException {
    Map<String, Product> products = network.productsByName();
    try (var csv = new CsvOutput(out, HEADER)) {
      for (Machine machine : network.machines()) {
        for (MachineSlot slot : machine.slotsOrNone()) {
          csv.row(
              row(
                  machine,
                  slot,
                  slot.capacityWith(products.get(slot.product()), machine),
                  slot.price()));
        }
      }
    }
  }

  /**
   * To be read again as they are. A price that does not count, since products.csv overruled it, is
   * left out.
   */
  static Stream<Object[]> rowsOf(Network network) {
    Map<String, Product> products = network.productsByName();
    return network.machines().stream()
        .flatMap(
            machine ->
                machine.slotsOrNone().stream()
                    .map(
                        slot -> {
                          Product held = products.get(slot.product());
                          boolean counts =
                              held != null
                                  && (machine.termsOrNone().prices().containsKey(held.name())
                                      || Objects.equals(slot.price(), held.price()));
                          return row(machine, slot, slot.capacity(), counts ? slot.price() : null);
                        }));
  }

  private static Object[] row(
      Machine machine, MachineSlot slot, @Nullable Integer capacity, @Nullable Double price) {
    List<String> categories = slot.categories();
    return NetworkZip.row(
        machine.name(),
        slot.code(),
        slot.product(),
        capacity,
        slot.par(),
        price,
        slot.kind(),
        slot.capacityEstimated() ? "yes" : "no",
        categories == null ? null : String.join("|", categories),
        slot.locked() ? "yes" : null);
  }
}
