package org.vendplan.formats.customers;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.time.TimeColumnParser;

/** Reads a file of recorded customers and checks it against a network. */
public final class CustomersFileReader {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("time", "machine", "product").optional("second_choice");

  private final Set<String> machines;
  private final Set<String> products;
  private final PlanTimeline timeline;
  private final Consumer<RecordedCustomer> sink;
  private long tooEarly;
  private long accepted;

  /** A customer, at a minute since day 1 began. One whose second choice is empty gives up. */
  public record RecordedCustomer(
      double minute, String machine, String product, String secondChoice) {}

  private CustomersFileReader(Network network, Consumer<RecordedCustomer> sink) {
    machines = network.machines().stream().map(Machine::name).collect(toSet());
    products = network.products().stream().map(Product::name).collect(toSet());
    timeline = new PlanTimeline(network.settings().rhythm());
    this.sink = sink;
  }

  /** Hands over each customer in the file's order. Returns warnings, or refuses the file. */
  public static List<InputProblem> read(
      TableSource source,
      @Nullable DateOrder order,
      Network network,
      Consumer<RecordedCustomer> sink) {
    var problems = new InputProblems();
    var reader = new CustomersFileReader(network, sink);
    reader.machines.forEach(source.notation()::rememberCharacters);
    reader.products.forEach(source.notation()::rememberCharacters);
    ZoneId zone = ZoneId.of(network.settings().rhythm().timeZone());
    InputTable.open(source, COLUMNS, problems)
        .ifPresent(table -> reader.readRows(table.warnOfUnknownColumns(), order, zone));
    problems.throwIfErrors();
    reader.reportEarlyCustomers(new FileProblems(source.name(), problems));
    problems.throwIfErrors();
    return problems.warnings();
  }

  private void readRows(InputTable table, @Nullable DateOrder order, ZoneId zone) {
    Optional<TimeColumnParser> times = TimeColumnParser.of(table, "time", order, zone);
    if (times.filter(TimeColumnParser::hasOnlyDates).isPresent()) {
      table.headerError("time", "needs times of day, as in 2026-01-05T08:30:00");
    }
    times.ifPresent(parser -> table.forEach(row -> readRow(row, parser)));
  }

  private void readRow(TableRow row, TimeColumnParser times) {
    double minute = timeline.minuteOf(row.parse("time", times::parse, LocalDateTime.MAX));
    String machine = row.reference("machine", machines, "the network's machines");
    String product = productIn(row, "product");
    String secondChoice = row.has("second_choice") ? productIn(row, "second_choice") : "";
    if (minute < 0) {
      tooEarly++;
    } else if (row.isValid() && minute <= PlanTimeline.startOf(SimulationSpec.MAX_DAYS + 1)) {
      accepted++;
      sink.accept(new RecordedCustomer(minute, machine, product, secondChoice));
    }
  }

  private String productIn(TableRow row, String column) {
    return row.reference(column, products, "the network's products");
  }

  private void reportEarlyCustomers(FileProblems problems) {
    String early = "before day 1 begins, at " + timeline.localTime(0);
    if (tooEarly > 0 && accepted == 0) {
      String advice = "set start_date in settings.yaml";
      problems.error(null, "time", "every customer comes " + early + "; " + advice);
    } else if (tooEarly > 0) {
      problems.warn(null, "time", tooEarly + " customers come " + early + ", and are ignored");
    }
  }
}
