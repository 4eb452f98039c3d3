package org.vendplan.intake.dex;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.audit.SelectionCounter;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.value.NumberFormats;

/** Reads the segments of one audit, and warns of what does not add up. */
final class DexAuditParser {
  private static final int USUAL_DECIMALS = 2;
  private static final int MOST_DECIMALS = 6;
  private final String file;
  private final List<DexSegment> segments;
  private final InputProblems problems;
  private final @Nullable Long row;

  /** With {@code several} in the file, a warning about a whole audit names its first row. */
  DexAuditParser(String file, List<DexSegment> segments, boolean several, InputProblems problems) {
    this.file = file;
    this.segments = segments;
    this.problems = problems;
    row = several ? Long.valueOf(segments.get(0).row()) : null;
  }

  DexAudit read() {
    int decimals = decimals();
    DexSegment identity = first("ID1");
    DexSegment money = first("ID4");
    DexAudit audit =
        new DexAudit(
            number(identity.name(1)),
            number(identity.name(6)),
            time(),
            money.field(3).matches("[A-Z]{3}") ? money.field(3) : money.name(2),
            decimals,
            first("VA1").count(2),
            checksum(),
            new DexSelectionParser(
                    segments,
                    decimals,
                    (segment, cause) ->
                        problems.warn(new InputProblem(file, segment.row(), null, cause)))
                .selections());
    checkTotals(audit);
    return audit;
  }

  private int decimals() {
    Long stated = first("ID4").count(1);
    if (stated != null && stated <= MOST_DECIMALS) {
      return stated.intValue();
    }
    warn("ID4 gives no usable number of decimal places, so " + USUAL_DECIMALS + " are assumed");
    return USUAL_DECIMALS;
  }

  /** The time of this read, else the clock's. */
  private @Nullable LocalDateTime time() {
    LocalDateTime read = first("EA3").time(2);
    LocalDateTime clock = first("ID5").time(1);
    // Where the two are far apart, EA3 holds an earlier read.
    return read == null || (clock != null && clock.isAfter(read.plusHours(1))) ? clock : read;
  }

  private DexAudit.Checksum checksum() {
    DexSegment stated = first("G85");
    if (stated.row() == 0) {
      warn(
          first("SE").row() == 0 && first("DXE").row() == 0
              ? "the audit has no checksum and no end, so it may have been cut short"
              : "the audit has no checksum");
      return DexAudit.Checksum.ABSENT;
    }
    if (DexChecksum.confirms(stated.field(1), segments.subList(0, segments.indexOf(stated)))) {
      return DexAudit.Checksum.RIGHT;
    }
    problems.warn(
        new InputProblem(
            file,
            stated.row(),
            null,
            "the checksum '"
                + stated.name(1)
                + "' does not match, so the audit was damaged or edited"));
    return DexAudit.Checksum.WRONG;
  }

  private void checkTotals(DexAudit audit) {
    Long total = audit.vends();
    if (audit.selections().isEmpty()) {
      warn(
          "the audit lists no selections (PA1)"
              + (total == null
                  ? ""
                  : ", so the totals disagree: the machine counts "
                      + NumberFormats.grouped((double) total, 0)
                      + " vends (VA1)"));
      return;
    }
    List<String> uncounted =
        audit.selections().stream()
            .filter(selection -> selection.vends() == null)
            .map(DexAudit.Selection::name)
            .toList();
    if (!uncounted.isEmpty()) {
      warn(SelectionMapping.describe(uncounted) + ": no count since initialisation (PA201)");
    }
    double vends = audit.counters().stream().mapToDouble(counter -> (double) counter.vends()).sum();
    List<Double> values =
        audit.counters().stream().map(SelectionCounter::value).filter(Objects::nonNull).toList();
    double value = values.stream().mapToDouble(Double::doubleValue).sum();
    Long takings = first("VA1").count(1);
    double scale = Math.pow(10, audit.decimals());
    if (total != null && (double) total != vends) {
      warn(
          "the totals disagree: the selections have "
              + NumberFormats.grouped(vends, 0)
              + " vends (PA2), and the machine "
              + NumberFormats.grouped((double) total, 0)
              + " (VA1)");
    } else if (takings != null && !values.isEmpty() && Math.round(value * scale) != takings) {
      warn(
          "the totals disagree: the selections took "
              + NumberFormats.grouped(value, audit.decimals())
              + " (PA2), and the machine "
              + NumberFormats.grouped((double) takings / scale, audit.decimals())
              + " (VA1)");
    }
  }

  /** A number that was never set is all zeros. */
  private static String number(String text) {
    return text.matches("0+") ? "" : text;
  }

  /** An empty segment in row 0 if there is none. */
  private DexSegment first(String id) {
    return segments.stream()
        .filter(segment -> segment.id().equals(id))
        .findFirst()
        .orElse(new DexSegment(0, id));
  }

  private void warn(String cause) {
    problems.warn(new InputProblem(file, row, null, cause));
  }
}
