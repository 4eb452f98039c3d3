package org.vendplan.allocation.operation.journal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The stored parts of one operation's uploads, and the machines' days that come of them. */
public interface JournalStorage {
  /** A part with the stamp of its upload. */
  record StoredPart(UploadStamp upload, UploadPart part) {}

  /**
   * Where a part is filed.
   *
   * @param refundsEarlierDays see {@link UploadPart#refundsEarlierDays}
   * @param repeated whether the last upload before it with lines of that machine, on that date or
   *     the two on either side, said the same of that date
   */
  record PartEntry(UploadPart.Key key, boolean refundsEarlierDays, boolean repeated) {}

  void addParts(int upload, Map<UploadPart.Key, UploadPart> parts);

  List<PartEntry> entriesOf(int upload);

  /** Of one upload, undone or not, in the order of their dates. */
  List<StoredPart> partsOf(int upload, String nameKey);

  /** The dates on which there are parts under these keys, or only parts with lines set aside. */
  List<LocalDate> datesWithParts(Set<String> nameKeys, boolean onlySetAside);

  /**
   * Those that are not undone, by upload and then by date. Parts that refund earlier days are also
   * taken from this many days further on either side.
   */
  List<StoredPart> parts(Set<String> nameKeys, LocalDate from, LocalDate to, int refundDays);

  Map<LocalDate, MachineRecords> days(String machine, LocalDate from, LocalDate to);

  /** One without records is deleted. */
  void saveDays(String machine, Map<LocalDate, MachineRecords> days);

  void deleteDays(String machine);
}
