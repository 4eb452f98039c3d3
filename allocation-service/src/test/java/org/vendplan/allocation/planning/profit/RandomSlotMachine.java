package org.vendplan.allocation.planning.profit;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Season;

/**
 * A small, seeded machine with slots of mixed kinds and depths, and now and then a par, a lock, a
 * ban or a requirement.
 */
final class RandomSlotMachine {
  private static final List<String> KINDS = List.of("bottle", "snack", "wide");

  private RandomSlotMachine() {}

  static DepotTerritory of(long seed) {
    var random = new SplittableRandom(seed);
    var fixture = new NetworkFixture();
    fixture.costs = new CostRates(0.002, 0.1, 0, 0);
    fixture.minFill = random.nextInt(4) == 0 ? 0.5 : null;
    fixture.substitutions = null;
    int products = random.nextInt(3, 6);
    for (int i = 0; i < products; i++) {
      double price = random.nextDouble(1, 4);
      List<String> fits = KINDS.stream().filter(kind -> random.nextInt(3) > 0).toList();
      Integer shelfLife = random.nextInt(4) == 0 ? random.nextInt(3, 12) : null;
      fixture.products.add(
          new Product(
              "p" + i,
              price,
              price * random.nextDouble(0.3, 0.7),
              "c" + random.nextInt(2),
              null,
              shelfLife,
              fits.isEmpty() ? null : fits,
              null,
              null));
    }
    MachineSlot[] slots =
        IntStream.range(0, random.nextInt(4, 7))
            .mapToObj(number -> slot(number, fixture.products, random))
            .toArray(MachineSlot[]::new);
    fixture
        .machine("M", 1, 0, slots.length, 10, random.doubles(products, 0.1, 4).toArray())
        .slots(slots);
    List<String> required = random.nextInt(5) == 0 ? List.of("p0") : List.of();
    List<String> banned = random.nextInt(5) == 0 ? List.of("p1") : List.of();
    fixture.terms(MachineTerms.NONE.withAssortment(required, banned));
    if (random.nextBoolean()) {
      Machine machine = fixture.machines.get(0);
      Map<String, Double> errors = new TreeMap<>();
      fixture.products.forEach(product -> errors.put(product.name(), random.nextDouble(0.5)));
      fixture.machines.set(
          0,
          machine.withForecast(
              machine.demand(),
              new MachineForecast(
                  LocalDate.of(2026, 1, 4),
                  fixture.dayProfile,
                  fixture.weekProfile,
                  Season.FLAT,
                  0,
                  0,
                  0,
                  errors,
                  0)));
    }
    return fixture.territory();
  }

  private static MachineSlot slot(int number, List<Product> products, SplittableRandom random) {
    int capacity = List.of(4, 6, 9, 15).get(random.nextInt(4));
    String product =
        random.nextInt(10) == 0 ? null : products.get(random.nextInt(products.size())).name();
    Integer par = random.nextInt(8) == 0 ? capacity / 2 : null;
    return new MachineSlot(
        "A" + number,
        product,
        capacity,
        false,
        par,
        null,
        KINDS.get(random.nextInt(KINDS.size())),
        null,
        random.nextInt(10) == 0);
  }
}
