package org.vendplan.domain.network;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A vending machine.
 *
 * @param compartments its spirals or columns, each of which holds one product
 * @param compartmentCapacity the units that one holds, unless the product states its own number
 * @param serviceMinutes how long a refill takes
 * @param open when a van may arrive
 * @param telemetry whether it reports its stock each morning
 * @param demand the mean number of customers a day whose first choice is each product; with a
 *     forecast, in the present season and leaving out the days when it is shut
 * @param site machines of one site share their customers' habits and their door
 * @param forecast null where demand is stated, and follows the network's profiles
 * @param slots its compartments one by one, in the machine's order; null where they are all alike
 *     and have no numbers
 * @param terms null where it has none of its own
 */
public record Machine(
    @MachineName String name,
    Location place,
    String depot,
    int compartments,
    int compartmentCapacity,
    double serviceMinutes,
    DailyHours open,
    boolean telemetry,
    Map<@ProductName String, Double> demand,
    @Nullable PinnedChoices pins,
    @Nullable String site,
    @Nullable MachineForecast forecast,
    @Nullable List<MachineSlot> slots,
    @Nullable MachineTerms terms) {
  /** One with no site, forecast, slots or terms. */
  public Machine(
      String name,
      Location place,
      String depot,
      int compartments,
      int compartmentCapacity,
      double serviceMinutes,
      DailyHours open,
      boolean telemetry,
      Map<String, Double> demand,
      @Nullable PinnedChoices pins) {
    this(
        name,
        place,
        depot,
        compartments,
        compartmentCapacity,
        serviceMinutes,
        open,
        telemetry,
        demand,
        pins,
        null,
        null,
        null,
        null);
  }

  public boolean hasSlots() {
    return slots != null;
  }

  public List<MachineSlot> slotsOrNone() {
    return slots == null ? List.of() : slots;
  }

  /** What its slots hold: as pinned, or else as stated. */
  public SlotLayout slotLayout() {
    SlotLayout pinned = pinsOrNone().slots();
    return pinned == null ? SlotLayout.of(slotsOrNone()) : pinned;
  }

  /** The units that it would hold of one product alone. */
  public long roomFor(Product product) {
    return slots == null
        ? (long) compartments * product.depthIn(this)
        : slots.stream().mapToLong(slot -> slot.capacityFor(product, this)).sum();
  }

  public MachineTerms termsOrNone() {
    return terms == null ? MachineTerms.NONE : terms;
  }

  public PinnedChoices pinsOrNone() {
    return pins == null ? PinnedChoices.NONE : pins;
  }

  /** Customers a day. A stream would round the sum differently, and so change seeded results. */
  public double totalDemand() {
    double total = 0;
    for (double mean : demand.values()) {
      total += mean;
    }
    return total;
  }

  public Machine withDemand(Map<String, Double> demand) {
    return with(compartments, telemetry, demand, pins);
  }

  public Machine withForecast(Map<String, Double> demand, MachineForecast forecast) {
    return new Machine(
        name,
        place,
        depot,
        compartments,
        compartmentCapacity,
        serviceMinutes,
        open,
        telemetry,
        demand,
        pins,
        site,
        forecast,
        slots,
        terms);
  }

  public Machine withDepot(String other) {
    return with(other, compartments, compartmentCapacity, slots, terms);
  }

  public Machine withCompartmentCapacity(int units) {
    return with(depot, compartments, units, slots, terms);
  }

  /** It has as many compartments as slots. */
  public Machine withSlots(List<MachineSlot> others) {
    return with(depot, others.size(), compartmentCapacity, others, terms);
  }

  /** The same machine, stated to hold this layout. */
  public Machine holding(SlotLayout layout) {
    return withSlots(
        slotsOrNone().stream().map(slot -> slot.holding(layout.productIn(slot))).toList());
  }

  public Machine withTerms(MachineTerms others) {
    return with(
        depot,
        compartments,
        compartmentCapacity,
        slots,
        others.equals(MachineTerms.NONE) ? null : others);
  }

  public Machine withPins(PinnedChoices pins) {
    return with(compartments, telemetry, demand, pins.equals(PinnedChoices.NONE) ? null : pins);
  }

  public Machine withTelemetry(boolean telemetry) {
    return with(compartments, telemetry, demand, pins);
  }

  Machine with(
      int compartments,
      boolean telemetry,
      Map<String, Double> demand,
      @Nullable PinnedChoices pins) {
    return new Machine(
        name,
        place,
        depot,
        compartments,
        compartmentCapacity,
        serviceMinutes,
        open,
        telemetry,
        demand,
        pins,
        site,
        forecast,
        slots,
        terms);
  }

  private Machine with(
      String depot,
      int compartments,
      int compartmentCapacity,
      @Nullable List<MachineSlot> slots,
      @Nullable MachineTerms terms) {
    return new Machine(
        name,
        place,
        depot,
        compartments,
        compartmentCapacity,
        serviceMinutes,
        open,
        telemetry,
        demand,
        pins,
        site,
        forecast,
        slots,
        terms);
  }
}
