package org.vendplan.domain.network;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The products that one machine can sell, with their demand and prices, in arrays by product index
 * for speed. The arrays are shared and must not be written.
 *
 * @param products their names
 * @param listed the same products as the network lists them
 * @param demand mean first choices a day
 * @param price at this machine
 * @param shelfLife in days; infinite for a product that keeps
 * @param substitution the chance that a customer who misses product i tries product j (a_ij)
 * @param soldOutPrice null unless a plan is being held to max_empty
 */
public record MachineMarket(
    Machine machine,
    List<String> products,
    List<Product> listed,
    double[] demand,
    double[] price,
    double[] cost,
    CompartmentRoom room,
    double[] shelfLife,
    double[][] substitution,
    @Nullable SoldOutPrice soldOutPrice) {
  public int size() {
    return demand.length;
  }

  public IntStream indices() {
    return IntStream.range(0, size());
  }

  /** Price less purchase cost, for one unit. */
  public double margin(int product) {
    return price[product] - cost[product];
  }

  /**
   * The cash that its carried products take on a day of mean demand; all products where the layout
   * is open.
   */
  public double cashPerDay() {
    int[] layout = pinnedLayout().orElse(null);
    return machine.termsOrNone().cashShareOrAll()
        * indices()
            .filter(i -> layout == null || layout[i] > 0)
            .mapToDouble(i -> demand[i] * price[i])
            .sum();
  }

  /** At mean demand; infinite where the cash box has no limit. */
  public double daysToFillCashBox() {
    Double limit = machine.termsOrNone().cashBox();
    return limit == null ? Double.POSITIVE_INFINITY : limit / cashPerDay();
  }

  /** The units that one compartment holds. */
  public int[] depth() {
    return room.depth();
  }

  /** The units of each product that a layout holds when it is full. */
  public int[] capacityOf(int[] layout) {
    return indices().map(i -> room.fullLevel(i, layout[i])).toArray();
  }

  /**
   * The lowest fill levels of a layout, whether or not they pay: min_fill, a unit in each pinned
   * compartment, and one of each required product.
   */
  public int[] leastLevelsOf(int[] layout) {
    int[] least = byIndex(machine.pinsOrNone().pinnedProducts());
    for (int i = 0; i < least.length; i++) {
      int wanted = Math.max(least[i], isRequired(i) ? 1 : 0);
      least[i] =
          Math.max(Math.min(wanted, room.fullLevel(i, layout[i])), room.leastLevel(i, layout[i]));
    }
    return least;
  }

  public int compartmentsFor(int product, int units) {
    return (units + depth()[product] - 1) / depth()[product];
  }

  /** Counts by product index, from counts by name. */
  public int[] byIndex(Map<String, Integer> counts) {
    return products.stream().mapToInt(name -> counts.getOrDefault(name, 0)).toArray();
  }

  /** Counts by product name, without the products that have none. */
  public Map<String, Integer> byName(int[] counts) {
    var named = new LinkedHashMap<String, Integer>();
    indices().filter(i -> counts[i] > 0).forEach(i -> named.put(products.get(i), counts[i]));
    return named;
  }

  /**
   * Compartments by product index, where the layout is pinned. That of a machine with slots always
   * is, since products are assigned to slots before their fill levels are planned.
   */
  public Optional<int[]> pinnedLayout() {
    return machine.hasSlots()
        ? Optional.of(byIndex(machine.slotLayout().compartments()))
        : Optional.ofNullable(machine.pinsOrNone().layout()).map(this::byIndex);
  }

  /** The same market with these products in the machine's slots. */
  public MachineMarket withSlotLayout(SlotLayout layout) {
    return withMachine(machine.withPins(machine.pinsOrNone().withSlotLayout(layout)));
  }

  /** The same market with another layout pinned, or none. */
  public MachineMarket withPinnedLayout(@Nullable Map<String, Integer> layout) {
    return withMachine(machine.withPins(machine.pinsOrNone().withLayout(layout)));
  }

  /** The same market with each product's demand times a factor. Substitution stays as it is. */
  public MachineMarket withDemandTimes(IntToDoubleFunction factor) {
    double[] scaled = indices().mapToDouble(i -> demand[i] * factor.applyAsDouble(i)).toArray();
    return new MachineMarket(
        machine,
        products,
        listed,
        scaled,
        price,
        cost,
        room,
        shelfLife,
        substitution,
        soldOutPrice);
  }

  /** The same market for stock that has used up so many days of its shelf life. */
  public MachineMarket agedBy(double days) {
    double[] lifeLeft = Arrays.stream(shelfLife).map(life -> Math.max(0, life - days)).toArray();
    return new MachineMarket(
        machine, products, listed, demand, price, cost, room, lifeLeft, substitution, soldOutPrice);
  }

  /** The same market with a price on each customer who finds one of these products sold out. */
  public MachineMarket withSoldOutPrice(double perCustomer, Set<String> carried) {
    return new MachineMarket(
        machine,
        products,
        listed,
        demand,
        price,
        cost,
        room,
        shelfLife,
        substitution,
        new SoldOutPrice(perCustomer, carried));
  }

  /** Whether a planner requires the product at this machine. */
  public boolean isRequired(int product) {
    return machine.termsOrNone().required().contains(products.get(product));
  }

  public boolean isBanned(int product) {
    return machine.termsOrNone().banned().contains(products.get(product));
  }

  /** Whether a layout has every required product, and no banned one. */
  public boolean keepsAssortmentRules(int[] layout) {
    return indices().allMatch(i -> layout[i] == 0 ? !isRequired(i) : !isBanned(i));
  }

  /** Whether the product is required, or belongs to an assortment that is settled. */
  public boolean mustStock(int product) {
    return isRequired(product)
        || (soldOutPrice != null && soldOutPrice.carried().contains(products.get(product)));
  }

  /** Whether the product belongs to the assortment, or that is still open to it. */
  public boolean mayStock(int product) {
    return !isBanned(product) && (soldOutPrice == null || mustStock(product));
  }

  /** What planning charges for a customer who finds a carried first choice sold out. */
  public double pricePerSoldOut() {
    return soldOutPrice == null ? 0 : soldOutPrice.perCustomer();
  }

  public MachineMarket withoutPins() {
    return withMachine(machine.withPins(PinnedChoices.NONE));
  }

  /** The products and compartments that are left once these are taken out, with nothing pinned. */
  public MachineMarket remainingAfter(Map<String, Integer> taken) {
    int left = machine.compartments() - taken.values().stream().mapToInt(Integer::intValue).sum();
    return withMachine(machine.with(left, machine.telemetry(), machine.demand(), null))
        .restrictedTo(indices().filter(i -> !taken.containsKey(products.get(i))).toArray());
  }

  /** The market as if only the products with these indices existed. */
  public MachineMarket restrictedTo(int[] kept) {
    List<Product> remaining = Arrays.stream(kept).mapToObj(listed::get).toList();
    return new MachineMarket(
        machine,
        Arrays.stream(kept).mapToObj(products::get).toList(),
        remaining,
        select(demand, kept),
        select(price, kept),
        select(cost, kept),
        CompartmentRoom.of(machine, remaining, room.minFill()),
        select(shelfLife, kept),
        Arrays.stream(kept).mapToObj(i -> select(substitution[i], kept)).toArray(double[][]::new),
        soldOutPrice);
  }

  private MachineMarket withMachine(Machine other) {
    return new MachineMarket(
        other,
        products,
        listed,
        demand,
        price,
        cost,
        CompartmentRoom.of(other, listed, room.minFill()),
        shelfLife,
        substitution,
        soldOutPrice);
  }

  private static double[] select(double[] values, int[] kept) {
    return Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
  }
}
