package org.vendplan.allocation.operation.journal;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.vendplan.allocation.operation.identity.NameKey;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.Json;

/** The lines that one upload has for one machine and date. It never changes. */
public record UploadPart(List<JournalLine> lines) {
  private static final LocalDate FIRST_DATE = LocalDate.of(1900, 1, 1);
  private static final LocalDate LAST_DATE = LocalDate.of(9000, 1, 1);

  /**
   * Where a part is filed. Names and time zones may change, so this does not depend on them.
   *
   * @param nameKey the {@link NameKey} of the machine's name at the upload
   * @param date in UTC for a time with an offset, and so within a day of the local one
   */
  public record Key(String nameKey, LocalDate date) {
    static Key of(JournalLine line) {
      LocalDate written = line.time().toLocalDate();
      if (written.isBefore(FIRST_DATE) || written.isAfter(LAST_DATE)) {
        return new Key(NameKey.of(line.machine()), FIRST_DATE);
      }
      return new Key(
          NameKey.of(line.machine()),
          line.time().minusSeconds(Objects.requireNonNullElse(line.offset(), 0)).toLocalDate());
    }
  }

  /** What a release without uploads has stored for a machine and date. */
  public static UploadPart of(MachineRecords stored) {
    return new UploadPart(stored.records().stream().map(JournalLine::ofRecord).toList());
  }

  /** Equal for parts that say the same, in whichever rows of their files. */
  public String digest() {
    return ContentDigest.of(Json.write(lines.stream().map(JournalLine::unnumbered).toList()));
  }

  public boolean hasLinesSetAside() {
    return lines.stream().anyMatch(line -> line.setAside() != null);
  }

  public boolean refundsEarlierDays() {
    return lines.stream().anyMatch(JournalLine::refundsByItsId);
  }
}
