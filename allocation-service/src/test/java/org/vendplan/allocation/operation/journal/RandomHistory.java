package org.vendplan.allocation.operation.journal;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.VendOutcome;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Rename;
import org.vendplan.domain.network.WeeklyRhythm;

/**
 * Plays random uploads, repeats, corrections, refunds, undos, renames and updates against some
 * books, and keeps a naive model of them. The model knows which transaction each row is, and never
 * looks at a name or a written time.
 */
public final class RandomHistory {
  /** The clocks go back in Berlin on the 25th. */
  public static final LocalDate START = LocalDate.of(2026, 10, 20);

  private static final List<ZoneId> ZONES =
      Stream.of("UTC", "Europe/Berlin", "Asia/Tokyo", "America/Denver").map(ZoneId::of).toList();

  private final Random random;
  private final List<Thing> machines = things("M");
  private final List<Thing> products = things("P");
  private final List<Transaction> transactions = new ArrayList<>();
  private final List<List<Row>> uploads = new ArrayList<>();
  private final Set<Integer> undone = new HashSet<>();
  private ZoneId zone = ZONES.get(0);
  private List<Rename> renames = List.of();
  private int namesGiven;

  /** The books that are tested. Uploads count from 1. */
  public interface Books {
    void update(Network network) throws IOException;

    void upload(List<ReportedLine> lines) throws IOException;

    void undo(int upload);
  }

  /** A machine or a product. The first never changes, so that every file has a row that counts. */
  private static final class Thing {
    String name;
    String formerName;
    boolean listed;
    boolean everListed;
  }

  private record Transaction(Thing machine, Thing product, Instant time, int units, String id) {}

  private record Row(Transaction transaction, double amount, boolean refunded) {}

  public RandomHistory(long seed) {
    random = new Random(seed);
    Instant night = Instant.parse("2026-10-25T00:30:07.250Z");
    for (int i = 0; i < 12; i++) {
      // Hours apart, so that some share a local time in the hour that comes twice.
      Instant time =
          night.plus(
              Duration.ofHours(random.nextBoolean() ? random.nextInt(2) : random.nextInt(96) - 48));
      boolean hasId = i > 2;
      transactions.add(
          new Transaction(
              i == 0 ? machines.get(0) : any(machines),
              i == 0 ? products.get(0) : any(products),
              hasId ? time : time.plusSeconds(100 + 2L * i),
              1 + random.nextInt(3),
              hasId ? "T" + i : ""));
    }
  }

  public Network network() {
    var fixture = new NetworkFixture();
    products.stream()
        .filter(product -> product.listed)
        .forEach(product -> fixture.product(product.name, 2, 1));
    machines.stream()
        .filter(machine -> machine.listed)
        .forEach(
            machine -> fixture.machine(machine.name, 1 + machines.indexOf(machine), 0, 4, 10, 1));
    Network plain = fixture.network();
    WeeklyRhythm usual = plain.settings().rhythm();
    var rhythm =
        new WeeklyRhythm(
            zone.getId(),
            usual.startDate(),
            usual.dayStart(),
            usual.dayProfile(),
            usual.weekProfile(),
            usual.workingDays());
    return new Network(
            plain.settings().withRhythm(rhythm),
            false,
            plain.depots(),
            plain.machines(),
            plain.products(),
            plain.vehicles(),
            null,
            plain.roads(),
            List.of(),
            null)
        .withRenames(renames);
  }

  public void step(Books books) throws IOException {
    int choice = random.nextInt(10);
    if (choice < 5 || uploads.isEmpty()) {
      books.upload(nextUpload());
    } else if (choice < 7) {
      int upload = 1 + random.nextInt(uploads.size());
      undone.add(upload);
      books.undo(upload);
    } else {
      changeTheNetwork();
      books.update(network());
    }
  }

  /** By machine and date, as in "M1 2026-10-25". Days without revenue are left out. */
  public Map<String, Double> revenue() {
    Map<String, Double> revenue = new TreeMap<>();
    for (Transaction transaction : transactions) {
      List<Row> rows =
          IntStream.range(0, uploads.size())
              .filter(i -> !undone.contains(i + 1))
              .mapToObj(uploads::get)
              .flatMap(List::stream)
              .filter(row -> row.transaction == transaction)
              .toList();
      if (!rows.isEmpty()
          && rows.stream().noneMatch(Row::refunded)
          && transaction.machine.everListed
          && transaction.product.everListed) {
        revenue.merge(
            transaction.machine.name + " " + LocalDate.ofInstant(transaction.time, zone),
            rows.get(rows.size() - 1).amount,
            Double::sum);
      }
    }
    return revenue;
  }

  private List<ReportedLine> nextUpload() {
    List<Row> rows = new ArrayList<>();
    for (Transaction transaction : transactions) {
      if (rows.isEmpty() || random.nextInt(3) == 0) {
        rows.add(
            new Row(
                transaction,
                2.0 * transaction.units + (random.nextInt(5) == 0 ? random.nextInt(4) : 0),
                !rows.isEmpty() && random.nextInt(8) == 0));
      }
    }
    boolean repeat = !uploads.isEmpty() && random.nextInt(4) == 0;
    uploads.add(repeat ? any(uploads) : rows);
    boolean plain = random.nextBoolean();
    return uploads.get(uploads.size() - 1).stream().map(row -> written(row, plain)).toList();
  }

  /**
   * In any offset, under the present or the former name, and a refund perhaps with its own time.
   */
  private ReportedLine written(Row row, boolean plain) {
    Transaction transaction = row.transaction;
    Instant time =
        plain || random.nextBoolean()
            ? transaction.time
            : transaction.time.truncatedTo(ChronoUnit.SECONDS);
    if (row.refunded && !transaction.id.isEmpty() && random.nextBoolean()) {
      time = time.plus(Duration.ofDays(1 + random.nextInt(5))).plusSeconds(77);
    }
    ZoneOffset offset = plain ? ZoneOffset.UTC : any(ZONES).getRules().getOffset(time);
    var sale =
        new Sale(
            LocalDateTime.ofInstant(time, offset),
            nameOf(transaction.machine, plain),
            nameOf(transaction.product, plain),
            transaction.units,
            row.amount,
            transaction.id);
    return new ReportedLine(
        sale, 0, offset, row.refunded ? VendOutcome.REFUNDED : VendOutcome.SOLD);
  }

  private String nameOf(Thing thing, boolean plain) {
    return plain || thing.formerName == null || random.nextBoolean()
        ? thing.name
        : thing.formerName;
  }

  private void changeTheNetwork() {
    boolean ofMachine = random.nextBoolean();
    Rename.Kind kind = ofMachine ? Rename.Kind.MACHINE : Rename.Kind.PRODUCT;
    List<Thing> things = (ofMachine ? machines : products).subList(1, 4);
    Thing thing = any(things);
    Thing other = any(things);
    List<Rename> last = renames;
    renames = List.of();
    switch (random.nextInt(5)) {
      case 0 -> zone = any(ZONES);
      case 1 -> renames = last;
      case 2 -> {
        if (thing.everListed) {
          thing.listed = true;
          thing.formerName = thing.name;
          thing.name = "New" + ++namesGiven;
          renames = List.of(new Rename(kind, thing.formerName, thing.name));
        }
      }
      case 3 -> {
        var swap =
            List.of(
                new Rename(kind, thing.name, other.name), new Rename(kind, other.name, thing.name));
        if (thing != other && thing.listed && other.listed && !last.containsAll(swap)) {
          renames = swap;
          thing.name = swap.get(0).newName();
          other.name = swap.get(1).newName();
        }
      }
      default -> {
        thing.listed = !thing.listed;
        thing.everListed = true;
      }
    }
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The last is not in the first network. */
  private static List<Thing> things(String prefix) {
    List<Thing> things = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      var thing = new Thing();
      thing.name = prefix + i;
      thing.listed = i < 3;
      thing.everListed = thing.listed;
      things.add(thing);
    }
    return things;
  }
}
