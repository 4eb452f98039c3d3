package org.vendplan.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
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
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.intake.dex.DexAudit;
import org.vendplan.intake.dex.DexFileReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "dex",
    description = "Prints a DEX audit's selections as CSV, with their counts since initialisation.")
final class DexCommand implements Callable<Integer> {
  /** Bounds the sales between two reads whose clocks do not tell how far apart they are. */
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
    DexAudit audit = read(file);
    List<SelectionSales> sold = since == null ? null : between(read(since), audit);
    try (CsvOutput csv =
        new CsvOutput(
            new FileOutputStream(FileDescriptor.out),
            List.of("selection", "price", "vends", "value"))) {
      if (sold == null) {
        audit
            .selections()
            .forEach(
                one ->
                    csv.row(
                        one.name(),
                        money(one.price(), audit),
                        Objects.<Object>requireNonNullElse(one.vends(), ""),
                        money(one.value(), audit)));
      } else {
        sold.forEach(
            one ->
                csv.row(
                    one.counter().selection(),
                    money(one.counter().price(), audit),
                    one.vends(),
                    money(one.value(), audit)));
      }
    }
    return 0;
  }

  private static List<SelectionSales> between(DexAudit earlier, DexAudit later) {
    if (!earlier.mayShareMachineWith(later)) {
      throw new BadInputException(
          InputProblem.of(
              "--since: the audits are of different machines, "
                  + machine(earlier)
                  + " and "
                  + machine(later)));
    }
    LocalDateTime from = earlier.time();
    LocalDateTime to = later.time();
    double days =
        from == null || to == null ? 0 : (double) Duration.between(from, to).toSeconds() / 86_400;
    if (days < 0) {
      // A reset often takes the clock with it, so only counts that agree prove the wrong order.
      List<String> doubts = new ArrayList<>();
      VendCounterSubtractor.between(later.counters(), earlier.counters(), -days, doubts::add);
      if (doubts.isEmpty() && -days < 366) {
        throw new BadInputException(
            InputProblem.of(
                "--since: that audit was read at "
                    + from
                    + ", after "
                    + to
                    + "; swap the two files"));
      }
      Terminal.warn(
          List.of(
              "the clock went back from " + from + " to " + to + "; check the order of the files"));
    }
    return VendCounterSubtractor.between(
        earlier.counters(),
        later.counters(),
        days > 0 ? days : ASSUMED_DAYS,
        warning -> Terminal.warn(List.of(warning)));
  }

  /** Of several audits of one machine, the latest; without clocks, the last in the file. */
  private static DexAudit read(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new BadInputException(
          InputProblem.in(
              path.toString(),
              Files.isDirectory(path) ? "is a folder, not a file" : "there is no such file"));
    }
    String name = String.valueOf(path.getFileName());
    InputProblems problems = new InputProblems();
    List<DexAudit> audits = DexFileReader.read(name, FileContent.of(path), problems);
    problems.throwIfErrors();
    DexAudit latest = audits.get(0);
    for (DexAudit audit : audits) {
      if (!audit.mayShareMachineWith(latest)) {
        throw new BadInputException(
            InputProblem.in(
                name,
                "holds audits of several machines, such as "
                    + machine(latest)
                    + " and "
                    + machine(audit)
                    + "; give one at a time"));
      }
      LocalDateTime time = audit.time();
      LocalDateTime best = latest.time();
      latest = time != null && best != null && time.isBefore(best) ? latest : audit;
    }
    if (audits.size() > 1) {
      problems.warn(
          InputProblem.in(name, "holds " + audits.size() + " audits; the latest is used"));
    }
    Terminal.warn(problems.warnings());
    return latest;
  }

  private static String machine(DexAudit audit) {
    return "'" + (audit.serial().isEmpty() ? audit.asset() : audit.serial()) + "'";
  }

  private static Object money(@Nullable Double amount, DexAudit audit) {
    return amount == null
        ? ""
        : CsvOutput.FormattedNumber.fixed(amount, Math.max(2, audit.decimals()));
  }
}
