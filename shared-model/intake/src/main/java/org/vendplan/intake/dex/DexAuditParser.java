package org.vendplan.intake.dex;

import static org.vendplan.formats.value.NumberFormats.grouped;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.audit.SelectionCounter;
import org.vendplan.demand.audit.VendCounterSubtractor;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.formats.file.FileProblems;

/** Parses the segments of one audit, and warns of what does not add up. */
final class DexAuditParser {
  private static final int USUAL_DECIMALS = 2;
  private static final int MAX_DECIMALS = 6;

  private final List<DexSegment> segments;
  private final FileProblems problems;
  private final @Nullable Long warningRow;

  /** In a file with several audits, a warning about a whole audit names its first row. */
  DexAuditParser(List<DexSegment> segments, boolean oneOfSeveral, FileProblems problems) {
    this.segments = segments;
    this.problems = problems;
    warningRow = oneOfSeveral ? Long.valueOf(segments.get(0).row()) : null;
  }

  DexAudit parse() {
    int decimals = decimals();
    DexSegment identity = first("ID1");
    DexSegment money = first("ID4");
    Long cashSales = first("CA2").count(1);
    var audit =
        new DexAudit(
            emptyIfUnset(identity.name(1)),
            emptyIfUnset(identity.name(6)),
            time(),
            money.field(3).matches("[A-Z]{3}") ? money.field(3) : money.name(2),
            decimals,
            first("VA1").count(2),
            cashSales == null ? null : Double.valueOf(cashSales / Math.pow(10, decimals)),
            checksum(),
            withCountsSinceInitialisation(
                new DexSelectionParser(decimals, problems).parse(segments)));
    if (audit.selections().isEmpty()) {
      warnOfNoSelections(audit.vends());
    } else if (audit.countsOnlySinceLastRead()) {
      checkInterimTotals(audit);
    } else {
      checkTotals(audit);
    }
    return audit;
  }

  /**
   * Interim counts that add up to the machine's whole count have never been cleared, and stand in
   * for empty ones.
   */
  private List<DexAudit.Selection> withCountsSinceInitialisation(List<DexAudit.Selection> all) {
    long interim =
        all.stream().mapToLong(each -> Objects.requireNonNullElse(each.interimVends(), 0L)).sum();
    boolean none = all.stream().allMatch(each -> Objects.requireNonNullElse(each.vends(), 0L) == 0);
    if (!none || interim == 0) {
      return all;
    }
    boolean neverCleared = Objects.equals(first("VA1").count(2), interim);
    return all.stream()
        .map(each -> each.withVends(neverCleared ? each.interimVends() : Long.valueOf(0)))
        .toList();
  }

  private int decimals() {
    Long stated = first("ID4").count(1);
    if (stated != null && stated <= MAX_DECIMALS) {
      return stated.intValue();
    }
    warn("ID4 gives no usable number of decimal places, so " + USUAL_DECIMALS + " are assumed");
    return USUAL_DECIMALS;
  }

  /** The time of this read (EA3), else that of the machine's clock (ID5). */
  private @Nullable LocalDateTime time() {
    LocalDateTime read = first("EA3").time(2);
    LocalDateTime clock = first("ID5").time(1);
    // Where the two are far apart, EA3 holds an earlier read.
    return read == null || (clock != null && clock.isAfter(read.plusHours(1))) ? clock : read;
  }

  private DexAudit.Checksum checksum() {
    DexSegment stated = first("G85");
    if (stated.isAbsent()) {
      boolean noEnd = first("SE").isAbsent() && first("DXE").isAbsent();
      warn(
          "the audit has no checksum"
              + (noEnd ? " and no end, so it may have been cut short" : ""));
      return DexAudit.Checksum.ABSENT;
    }
    if (stated.field(1).equals(DexChecksum.CONSTANT)) {
      return DexAudit.Checksum.ABSENT;
    }
    if (DexChecksum.matches(stated.field(1), segments.subList(0, segments.indexOf(stated)))) {
      return DexAudit.Checksum.RIGHT;
    }
    String cause = "does not match, so the audit was damaged or edited";
    problems.warn(stated.row(), null, "the checksum '" + stated.name(1) + "' " + cause);
    return DexAudit.Checksum.WRONG;
  }

  private void warnOfNoSelections(@Nullable Long total) {
    String cause = "the audit lists no selections (PA1)";
    if (total != null) {
      cause += ", so the totals disagree: the machine counts " + grouped(total) + " vends (VA1)";
    }
    warn(cause);
  }

  private void checkInterimTotals(DexAudit audit) {
    long vends =
        audit.counters().stream()
            .mapToLong(counter -> Objects.requireNonNullElse(counter.interimVends(), 0L))
            .sum();
    Long machineVends = first("VA1").count(4);
    if (machineVends != null && machineVends != vends) {
      warnOfTotals("have " + grouped(vends) + " vends since the last read", grouped(machineVends));
    }
  }

  private void checkTotals(DexAudit audit) {
    var uncounted = audit.selections().stream().filter(selection -> selection.vends() == null);
    List<String> names = uncounted.map(DexAudit.Selection::name).toList();
    if (!names.isEmpty()) {
      warn(SelectionMapping.describe(names) + ": no count since initialisation (PA201)");
    }
    List<SelectionCounter> counters = audit.counters();
    double vends = counters.stream().mapToDouble(counter -> (double) counter.vends()).sum();
    var values = counters.stream().map(SelectionCounter::value).filter(Objects::nonNull).toList();
    double value = values.stream().mapToDouble(Double::doubleValue).sum();
    Long machineVends = audit.vends();
    Long machineValue = first("VA1").count(1);
    double scale = Math.pow(10, audit.decimals());
    if (machineVends != null && !agree(Math.round(vends), machineVends)) {
      warnOfTotals("have " + grouped(vends, 0) + " vends", grouped(machineVends));
    } else if (machineValue != null
        && !values.isEmpty()
        && !agree(Math.round(value * scale), machineValue)) {
      String machineTook = grouped((double) machineValue / scale, audit.decimals());
      warnOfTotals("took " + grouped(value, audit.decimals()), machineTook);
    }
  }

  /** The machine's own counter may have rolled over, as a whole number of its wraps shows. */
  private static boolean agree(long ofSelections, long ofMachine) {
    return ofSelections == ofMachine || VendCounterSubtractor.isRollover(ofSelections, ofMachine);
  }

  private void warnOfTotals(String ofSelections, String ofMachine) {
    String totals = ofSelections + " (PA2), and the machine " + ofMachine + " (VA1)";
    warn("the totals disagree: the selections " + totals);
  }

  /** A serial or asset number that was never set is all zeros. */
  private static String emptyIfUnset(String number) {
    return number.matches("0+") ? "" : number;
  }

  private DexSegment first(String id) {
    var matching = segments.stream().filter(segment -> segment.id().equals(id));
    return matching.findFirst().orElse(DexSegment.ABSENT);
  }

  private void warn(String cause) {
    problems.warn(warningRow, null, cause);
  }
}
