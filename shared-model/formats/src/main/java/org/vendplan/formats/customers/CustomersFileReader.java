package org.vendplan.formats.customers;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.time.TimeColumnParser;

/** Reads a file of recorded customers and checks it against a network. */
public final class CustomersFileReader {
  private CustomersFileReader() {}

  /** A customer, at a minute since day 1 began. An empty second choice gives up. */
  public record RecordedCustomer(
      double minute, String machine, String product, String secondChoice) {}

  /** As the other {@code read}, with the order of day and month taken from the dates. */
  public static List<InputProblem> read(
      TableSource sheet, Network network, Consumer<RecordedCustomer> sink) {
    return read(sheet, null, network, sink);
  }

  /** Hands over each customer in the file's order. Returns warnings, or refuses the file. */
  public static List<InputProblem> read(
      TableSource sheet,
      @Nullable DateOrder order,
      Network network,
      Consumer<RecordedCustomer> sink) {
    InputProblems problems = new InputProblems();
    ZoneId zone = ZoneId.of(network.settings().rhythm().timeZone());
    Set<String> machines =
        network.machines().stream().map(Machine::name).collect(Collectors.toSet());
    Set<String> products =
        network.products().stream().map(Product::name).collect(Collectors.toSet());
    PlanTimeline timeline = new PlanTimeline(network.settings().rhythm());
    sheet.expect(machines);
    sheet.expect(products);
    long[] early = {0};
    long[] inTime = {0};
    InputTable.open(
            sheet,
            ExpectedColumns.required("time", "machine", "product").optional("second_choice"),
            problems)
        .map(InputTable::warnOfOtherColumns)
        .ifPresent(
            table ->
                times(table, order, zone, problems)
                    .ifPresent(
                        times ->
                            table.forEach(
                                row -> {
                                  RecordedCustomer customer =
                                      new RecordedCustomer(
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
                                          <= PlanTimeline.startOf(SimulationSpec.MAX_DAYS + 1)) {
                                    inTime[0]++;
                                    sink.accept(customer);
                                  }
                                })));
    problems.throwIfErrors();
    reportEarly(sheet.name(), timeline, early[0], inTime[0], problems);
    return problems.warnings();
  }

  private static void reportEarly(
      String file, PlanTimeline timeline, long early, long inTime, InputProblems problems) {
    String start = "day 1 begins, at " + timeline.localTime(0);
    if (early > 0 && inTime == 0) {
      throw new BadInputException(
          new InputProblem(
              file,
              null,
              "time",
              "every customer comes before " + start + "; set start_date in settings.yaml"));
    }
    if (early > 0) {
      problems.warn(
          new InputProblem(
              file, null, "time", early + " customers come before " + start + ", and are ignored"));
    }
  }

  private static Optional<TimeColumnParser> times(
      InputTable table, @Nullable DateOrder order, ZoneId zone, InputProblems problems) {
    Optional<TimeColumnParser> times = TimeColumnParser.of(table, "time", order, zone, problems);
    if (times.filter(TimeColumnParser::hasOnlyDates).isPresent()) {
      problems.error(table.headerProblem("time", "needs times of day, as in 2026-01-05T08:30:00"));
    }
    return times;
  }
}
