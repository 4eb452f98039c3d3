package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.WarehouseOrder;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.field.WarehouseStock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "order",
    description =
        "Prints what each depot must have for the coming days as CSV, in units and whole cases.")
final class OrderCommand extends OperationCommand {

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "From the first day whose routes are still to be issued.")
  private int days = 7;

  @Option(
      names = "--on-hand",
      paramLabel = "FILE",
      description =
          "Takes off the depots' stock: a table of product, on_hand and, with several, depot.")
  private @Nullable Path onHandFile;

  @Option(
      names = "--reuse-leftovers",
      description = "Orders less, since what comes back on one day can go out on the next.")
  private boolean reuseLeftovers;

  private @Nullable WarehouseStock onHand;

  @Override
  void checkInput() {
    InputChecks.requireWithin("--days", days, new NumberRange(1, 92));
    if (onHandFile != null) {
      InputChecks.requireFile(onHandFile);
      onHand =
          WarehouseStock.read(String.valueOf(onHandFile.getFileName()), FileContent.of(onHandFile));
    }
  }

  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    operation.awaitUpToDate("Updating demand and stock");
    WarehouseOrder order =
        operation
            .rest()
            .post(operation.path() + "/order?days=" + days, Map.of(), WarehouseOrder.class);
    Terminal.note("Routing the days from " + order.from() + " to " + order.to() + "...");
    while (order.state() == JobState.RUNNING) {
      Thread.sleep(200);
      order = operation.rest().get(operation.path() + "/order/" + order.to(), WarehouseOrder.class);
    }
    if (order.failure() != null) {
      throw new IOException(order.failure());
    }
    var problems = new InputProblems();
    print(
        order,
        onHand == null ? Map.of() : onHand.unitsAt(order.depots(), order.products(), problems));
    Terminal.warnAll(problems.warnings());
  }

  private void print(WarehouseOrder order, Map<String, Map<String, Long>> stock)
      throws IOException {
    try (var csv = Terminal.printCsv("depot,product,units,cases")) {
      for (WarehouseOrder.OrderLine line : order.lines()) {
        long needed = reuseLeftovers ? line.withLeftoversReused() : line.packed();
        long units =
            Math.max(
                0,
                needed
                    - stock.getOrDefault(line.depot(), Map.of()).getOrDefault(line.product(), 0L));
        csv.row(line.depot(), line.product(), units, line.casesFor(units));
      }
    }
    if (order.lines().isEmpty()) {
      Terminal.note("note: no van needs to leave on those days; try more --days");
    }
    List<String> boughtSingly =
        order.lines().stream()
            .filter(line -> line.caseSize() == null)
            .map(WarehouseOrder.OrderLine::product)
            .distinct()
            .toList();
    if (!boughtSingly.isEmpty()) {
      Terminal.note(
          "note: products.csv has no case_size for these, so a case is one unit: "
              + FigureFormats.firstNames(boughtSingly));
    }
  }
}
