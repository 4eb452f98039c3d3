package org.vendplan.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.audit.SelectionSales;
import org.vendplan.demand.audit.VendCounterSubtractor;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.table.CsvOutput.FormattedNumber;
import org.vendplan.intake.dex.DexAudit;
import org.vendplan.intake.dex.DexFileReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "dex",
    description = "Prints a DEX audit's selections as CSV, with their counts since initialisation.")
final class DexCommand implements Callable<Integer> {
  /** Bounds the sales between two audits whose clocks do not tell how far apart they are. */
  private static final double ASSUMED_DAYS = 30;

  @Parameters(paramLabel = "FILE", description = "A DEX/UCS (EVA-DTS) audit.")
  private Path file;

  @Option(
      names = "--since",
      paramLabel = "EARLIER",
      description = "An earlier audit of the same machine; prints the sales between the two.")
  private @Nullable Path since;

  @Override
  public Integer call() throws IOException {
    DexAudit audit = readLatestAudit(file);
    List<SelectionSales> sold = since == null ? null : salesBetween(readLatestAudit(since), audit);
    if (sold == null && audit.countsOnlySinceLastRead()) {
      Terminal.warn(
          "this machine counts its selections only since the last read (PA203); --since with that"
              + " read prints them");
    }
    var out = new FileOutputStream(FileDescriptor.out);
    try (var csv = new CsvOutput(out, List.of("selection", "price", "vends", "value"))) {
      if (sold == null) {
        for (var total : audit.selections()) {
          Object vends = Objects.<Object>requireNonNullElse(total.vends(), "");
          csv.row(total.name(), money(total.price(), audit), vends, money(total.value(), audit));
        }
      } else {
        for (SelectionSales sales : sold) {
          Object price = money(sales.counter().price(), audit);
          csv.row(sales.counter().selection(), price, sales.vends(), money(sales.value(), audit));
        }
      }
    }
    return 0;
  }

  private static List<SelectionSales> salesBetween(DexAudit earlier, DexAudit later) {
    if (!earlier.mayShareMachineWith(later)) {
      String machines = machineName(earlier) + " and " + machineName(later);
      throw InputChecks.badInput("--since: the audits are of different machines, " + machines);
    }
    LocalDateTime from = earlier.time();
    LocalDateTime to = later.time();
    double days =
        from == null || to == null ? 0 : Duration.between(from, to).toSeconds() / 86_400.0;
    if (days < 0) {
      // A reset often sets the clock back too, so the files are swapped only if the counters agree.
      List<String> doubts = new ArrayList<>();
      VendCounterSubtractor.between(later.counters(), earlier.counters(), -days, doubts::add);
      if (doubts.isEmpty() && -days < 366) {
        throw InputChecks.badInput(
            "--since: that audit was read at %s, after %s; swap the two files".formatted(from, to));
      }
      Terminal.warn(
          "the clock went back from " + from + " to " + to + "; check the order of the files");
    }
    List<SelectionSales> sold =
        VendCounterSubtractor.between(
            earlier.counters(), later.counters(), days > 0 ? days : ASSUMED_DAYS, Terminal::warn);
    if (later.countsOnlySinceLastRead()) {
      confirmInterimCounts(sold, earlier.vends(), later.vends());
    }
    return sold;
  }

  private static void confirmInterimCounts(
      List<SelectionSales> sold, @Nullable Long machineBefore, @Nullable Long machineAfter) {
    long vends = sold.stream().mapToLong(SelectionSales::vends).sum();
    String source = "the " + vends + " vends are those since the machine's last read (PA203)";
    if (machineBefore != null && machineAfter != null && machineAfter - machineBefore != vends) {
      Terminal.warn(
          source
              + ", but its total rose by "
              + (machineAfter - machineBefore)
              + " (VA1); give --since the read just before this one");
    } else {
      Terminal.note("note: " + source);
    }
  }

  /** Of several audits of one machine without clocks, the last in the file counts as the latest. */
  private static DexAudit readLatestAudit(Path path) {
    InputChecks.requireFile(path);
    String name = String.valueOf(path.getFileName());
    var problems = new InputProblems();
    List<DexAudit> audits = DexFileReader.read(name, FileContent.of(path), problems);
    problems.throwIfErrors();
    DexAudit latest = audits.get(0);
    for (DexAudit audit : audits) {
      if (!audit.mayShareMachineWith(latest)) {
        String machines = machineName(latest) + " and " + machineName(audit);
        throw InputChecks.badFile(
            name, "holds audits of several machines, such as " + machines + "; give one at a time");
      }
      LocalDateTime time = audit.time();
      LocalDateTime latestTime = latest.time();
      latest = time != null && latestTime != null && time.isBefore(latestTime) ? latest : audit;
    }
    if (audits.size() > 1) {
      problems.warn(
          InputProblem.in(name, "holds " + audits.size() + " audits; the latest is used"));
    }
    Terminal.warnAll(problems.warnings());
    return latest;
  }

  private static String machineName(DexAudit audit) {
    return "'" + (audit.serial().isEmpty() ? audit.asset() : audit.serial()) + "'";
  }

  private static Object money(@Nullable Double amount, DexAudit audit) {
    return amount == null ? "" : FormattedNumber.fixed(amount, Math.max(2, audit.decimals()));
  }
}
