package org.vendplan.intake.field;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.audit.SelectionCounter;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.intake.dex.DexAudit;

/** Gives each audit of a file its machine and its true time. */
final class AuditMachineTimeResolver {
  private static final int OLDEST_YEARS = 10;
  private final String file;
  private final FieldFileOptions options;
  private final NetworkNameMatcher names;
  private final InputProblems problems;

  AuditMachineTimeResolver(
      String file, FieldFileOptions options, NetworkNameMatcher names, InputProblems problems) {
    this.file = file;
    this.options = options;
    this.names = names;
    this.problems = problems;
  }

  /** Hands them over oldest first, and a repeated one once. */
  void place(List<DexAudit> reads, Consumer<MachineAudit> sink) {
    Map<List<Object>, MachineAudit> placed = new LinkedHashMap<>();
    Map<String, DexAudit> firstAt = new HashMap<>();
    for (DexAudit read : reads) {
      String machine = names.machineOf(read).orElse(null);
      LocalDateTime time = time(read.time(), reads.size() == 1).orElse(null);
      if (machine == null || time == null) {
        continue;
      }
      String currency = options.network().settings().currency();
      if (currency.matches("[A-Z]{3}")
          && read.currency().matches("[A-Z]{3}")
          && !currency.equals(read.currency())) {
        problems.warn(
            InputProblem.in(
                file,
                "is in "
                    + read.currency()
                    + ", but the network is in "
                    + currency
                    + "; nothing is converted"));
      }
      MachineAudit audit =
          new MachineAudit(
              time,
              machine,
              read.counters().stream()
                  .map(counter -> onTrueClock(counter, read.time(), time))
                  .toList());
      if (!firstAt.computeIfAbsent(machine, first -> read).mayShareMachineWith(read)) {
        problems.error(
            InputProblem.in(
                file,
                "holds audits of several machines, which cannot all be '"
                    + machine
                    + "'; add their numbers under serial in machines.csv"));
      } else if (!placed.computeIfAbsent(List.of(machine, time), first -> audit).equals(audit)) {
        problems.error(
            InputProblem.in(
                file,
                "holds different audits of '"
                    + machine
                    + "' at "
                    + time
                    + "; give each in a file of its own, with --at"));
      }
    }
    // An audit without counters would replace the baseline with nothing.
    placed.values().stream()
        .filter(audit -> !audit.counters().isEmpty())
        .sorted(Comparator.comparing(MachineAudit::time))
        .forEach(sink);
  }

  /** Among several audits, --at stands in only for a clock that cannot be right. */
  private Optional<LocalDateTime> time(@Nullable LocalDateTime clock, boolean alone) {
    LocalDateTime given = options.readAt();
    LocalDateTime latest = options.now().plusDays(1);
    boolean plausible =
        clock != null
            && !clock.isAfter(latest)
            && clock.isAfter(options.now().minusYears(OLDEST_YEARS));
    if (given != null && (alone || !plausible)) {
      return given.isAfter(latest)
          ? refuse("--at: " + given + " is in the future")
          : Optional.of(given);
    }
    if (clock == null || !plausible) {
      return refuse(
          (clock == null
                  ? "does not say when it was read"
                  : "the machine's clock says " + clock + ", which cannot be right")
              + "; give the time of the read with --at");
    }
    if (clock.isBefore(options.now().minusYears(1))) {
      problems.warn(
          InputProblem.in(
              file,
              "the machine's clock says " + clock + "; if that is wrong, give the time with --at"));
    }
    return Optional.of(clock);
  }

  /** A sold-out time is as far off as the clock that wrote it. */
  private static SelectionCounter onTrueClock(
      SelectionCounter counter, @Nullable LocalDateTime clock, LocalDateTime time) {
    LocalDateTime out = counter.soldOut();
    return new SelectionCounter(
        counter.selection(),
        counter.price(),
        counter.vends(),
        counter.value(),
        counter.interimVends(),
        out == null || clock == null || out.isAfter(clock)
            ? null
            : out.plus(Duration.between(clock, time)));
  }

  private Optional<LocalDateTime> refuse(String cause) {
    problems.error(InputProblem.in(file, cause));
    return Optional.empty();
  }
}
