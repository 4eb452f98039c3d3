package org.vendplan.intake.field;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.audit.SelectionCounter;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.intake.dex.DexAudit;

/** Works out for each audit of a file which machine was read, and at what true time. */
record AuditMachineTimeResolver(
    FieldFileOptions options, NetworkNameMatcher names, FileProblems problems) {
  private static final int MAX_AGE_YEARS = 10;

  /** Returns the audits oldest first, and a repeated one once. */
  List<MachineAudit> resolve(List<DexAudit> reads) {
    Map<List<Object>, MachineAudit> byMachineAndTime = new LinkedHashMap<>();
    Map<String, DexAudit> firstByMachine = new HashMap<>();
    for (DexAudit read : reads) {
      String machine = names.machineOf(read);
      LocalDateTime time = trueTime(read.time(), reads.size() == 1);
      if (machine == null || time == null) {
        continue;
      }
      checkCurrency(read.currency());
      var counters =
          read.counters().stream().map(counter -> onTrueClock(counter, read.time(), time));
      var audit = new MachineAudit(time, machine, counters.toList(), Map.of(), read.cashSales());
      if (!firstByMachine.computeIfAbsent(machine, first -> read).mayShareMachineWith(read)) {
        String cause = "holds audits of several machines, which cannot all be '" + machine + "'";
        problems.error(cause + "; add their numbers under serial in machines.csv");
      } else if (!byMachineAndTime
          .computeIfAbsent(List.of(machine, time), first -> audit)
          .equals(audit)) {
        String cause = "holds different audits of '" + machine + "' at " + time;
        problems.error(cause + "; give each in a file of its own, with --at");
      }
    }
    // An audit without counters would replace the baseline with nothing.
    return byMachineAndTime.values().stream()
        .filter(audit -> !audit.counters().isEmpty())
        .sorted(Comparator.comparing(MachineAudit::time))
        .toList();
  }

  private void checkCurrency(String ofAudit) {
    String ofNetwork = options.network().settings().currency();
    if (ofNetwork.matches("[A-Z]{3}")
        && ofAudit.matches("[A-Z]{3}")
        && !ofNetwork.equals(ofAudit)) {
      String cause = "is in " + ofAudit + ", but the network is in " + ofNetwork;
      problems.warn(cause + "; nothing is converted");
    }
  }

  /** Null after an error. Among several audits, --at replaces only a clock that cannot be right. */
  private @Nullable LocalDateTime trueTime(@Nullable LocalDateTime clock, boolean onlyAudit) {
    LocalDateTime given = options.readAt();
    LocalDateTime earliest = options.now().minusYears(MAX_AGE_YEARS);
    LocalDateTime latest = options.now().plusDays(1);
    boolean plausible = clock != null && clock.isAfter(earliest) && !clock.isAfter(latest);
    if (given != null && (onlyAudit || !plausible)) {
      if (given.isAfter(latest)) {
        problems.error("--at: " + given + " is in the future");
        return null;
      }
      return given;
    }
    String clockSays = "the machine's clock says " + clock;
    if (clock == null || !plausible) {
      String cause =
          clock == null ? "does not say when it was read" : clockSays + ", which cannot be right";
      problems.error(cause + "; give the time of the read with --at");
      return null;
    }
    if (clock.isBefore(options.now().minusYears(1))) {
      problems.warn(clockSays + "; if that is wrong, give the time with --at");
    }
    return clock;
  }

  /** Shifts the sold-out time by the error of the clock that wrote it. */
  private static SelectionCounter onTrueClock(
      SelectionCounter counter, @Nullable LocalDateTime clock, LocalDateTime time) {
    LocalDateTime soldOut = counter.soldOut();
    return new SelectionCounter(
        counter.selection(),
        counter.price(),
        counter.vends(),
        counter.value(),
        counter.interimVends(),
        soldOut == null || clock == null || soldOut.isAfter(clock)
            ? null
            : soldOut.plus(Duration.between(clock, time)));
  }
}
