package org.vendplan.formats.customers;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.job.RunSpec;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.sales.DateOrder;
import org.vendplan.formats.sales.Times;
import org.vendplan.formats.table.Columns;
import org.vendplan.formats.table.Sheet;
import org.vendplan.formats.table.Table;

/** Reads a file of recorded customers and checks it against a network. */
public final class CustomersFile {
  private CustomersFile() {}

  /** A customer, at a minute since day 1 began. An empty second choice gives up. */
  public record Customer(double minute, String machine, String product, String secondChoice) {}

  /** As the other {@code read}, with the order of day and month taken from the dates. */
  public static List<Problem> read(Sheet sheet, Network network, Consumer<Customer> sink) {
    return read(sheet, null, network, sink);
  }

  /** Hands over each customer in the file's order. Returns warnings, or refuses the file. */
  public static List<Problem> read(
      Sheet sheet, @Nullable DateOrder order, Network network, Consumer<Customer> sink) {
    Problems problems = new Problems();
    ZoneId zone = ZoneId.of(network.settings().rhythm().timeZone());
    Set<String> machines =
        network.machines().stream().map(Machine::name).collect(Collectors.toSet());
    Set<String> products =
        network.products().stream().map(Product::name).collect(Collectors.toSet());
    Timeline timeline = new Timeline(network.settings().rhythm());
    sheet.expect(machines);
    sheet.expect(products);
    long[] early = {0};
    long[] inTime = {0};
    Table.open(
            sheet,
            Columns.required("time", "machine", "product").optional("second_choice"),
            problems)
        .map(Table::warnOfOtherColumns)
        .ifPresent(
            table ->
                times(table, order, zone, problems)
                    .ifPresent(
                        times ->
                            table.forEach(
                                row -> {
                                  Customer customer =
                                      new Customer(
                                          timeline.minuteOf(
                                              row.parse("time", times::parse, LocalDateTime.MAX)),
                                          row.reference(
                                              "machine", machines, "the network's machines"),
                                          row.reference(
                                              "product", products, "the network's products"),
                                          row.has("second_choice")
                                              ? row.reference(
                                                  "second_choice",
                                                  products,
                                                  "the network's products")
                                              : "");
                                  if (customer.minute() < 0) {
                                    early[0]++;
                                  } else if (row.isSound()
                                      && customer.minute()
                                          <= Timeline.startOf(RunSpec.MAX_DAYS + 1)) {
                                    inTime[0]++;
                                    sink.accept(customer);
                                  }
                                })));
    problems.refuseIfAny();
    reportEarly(sheet.name(), timeline, early[0], inTime[0], problems);
    return problems.warnings();
  }

  private static void reportEarly(
      String file, Timeline timeline, long early, long inTime, Problems problems) {
    String start = "day 1 begins, at " + timeline.localTime(0);
    if (early > 0 && inTime == 0) {
      throw new BadInputException(
          new Problem(
              file,
              null,
              "time",
              "every customer comes before " + start + "; set start_date in settings.yaml"));
    }
    if (early > 0) {
      problems.warn(
          new Problem(
              file, null, "time", early + " customers come before " + start + ", and are ignored"));
    }
  }

  private static Optional<Times> times(
      Table table, @Nullable DateOrder order, ZoneId zone, Problems problems) {
    Optional<Times> times = Times.of(table, "time", order, zone, problems);
    if (times.filter(Times::hasOnlyDates).isPresent()) {
      problems.error(table.headerProblem("time", "needs times of day, as in 2026-01-05T08:30:00"));
    }
    return times;
  }
}
