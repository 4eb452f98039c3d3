package org.vendplan.intake.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.intake.sales.SalesLogReader;

/** Reads the single sales of a network's log, by that network's settings and spellings. */
public final class NetworkSalesLog {
  private NetworkSalesLog() {}

  /** Returns the name of the log's file. Refuses a network without a readable log. */
  public static String forEachSale(Path network, Consumer<Sale> sink) throws IOException {
    var problems = new InputProblems();
    try (NetworkFiles files = NetworkFiles.open(network, problems)) {
      if (!files.has("sales")) {
        problems.error(InputProblem.in("sales.csv", "is missing, so there are no sales to replay"));
        problems.throwIfErrors();
      }
      var settings =
          new ParsedSettings(new SettingsFile(files, Map.of(), problems), null, files.profile());
      files.useNotation(settings.notation);
      var draft = new NetworkDraft(files, settings, problems);
      new DepotAndMachineReader(draft).read();
      if (files.has("products")) {
        ProductsReader.read(draft);
      }
      Set<String> machines = draft.machines.names();
      RenamesReader.read(draft);
      var options = draft.salesOptions();
      Consumer<Sale> named = sale -> sink.accept(withMachine(sale, machines));
      files.source("sales").ifPresent(log -> SalesLogReader.forEach(log, options, problems, named));
      problems.throwIfErrors();
      return files.nameOf("sales").orElseThrow();
    }
  }

  /** A log without a machine column is that of the network's only machine. */
  private static Sale withMachine(Sale sale, Set<String> machines) {
    return machines.size() == 1 && sale.machine().equals(SalesLogReader.ONLY_MACHINE)
        ? (Sale) sale.withNames(machines.iterator().next(), sale.product())
        : sale;
  }
}
