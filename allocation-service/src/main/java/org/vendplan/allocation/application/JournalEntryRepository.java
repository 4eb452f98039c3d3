package org.vendplan.allocation.application;

import java.util.List;
import java.util.Optional;
import org.vendplan.allocation.operation.journal.UnusedRows;
import org.vendplan.allocation.operation.journal.UploadStamp;
import org.vendplan.domain.api.JournalEntry;
import org.vendplan.runtime.database.Transaction;

/** The entries of operations' journals. Those who add or undo one hold the operation's lock. */
public interface JournalEntryRepository {
  /** What tells that a file is an earlier upload again: the same bytes, or the same records. */
  record FileMarks(String digest, long fingerprint) {
    public static final FileMarks NONE = new FileMarks("", 0);
  }

  int nextNumber(String operation, Transaction tx);

  void add(
      String operation,
      JournalEntry entry,
      UploadStamp stamp,
      FileMarks marks,
      UnusedRows unused,
      Transaction tx);

  /** Saves an entry's counts once they are known, or that it is undone. */
  void save(String operation, JournalEntry entry, Transaction tx);

  Optional<JournalEntry> find(String operation, int number, Transaction tx);

  /** The latest first, from below the given number. */
  List<JournalEntry> latest(String operation, int before, int limit, Transaction tx);

  /** Those that have one of these marks, undone or not. */
  List<JournalEntry> ofFile(String operation, FileMarks marks, Transaction tx);

  /** Those that count, and have these bytes but other records. */
  List<JournalEntry> ofFileReadOtherwise(String operation, FileMarks marks, Transaction tx);

  UnusedRows unusedRows(String operation, int number, Transaction tx);

  /** Whether an older release has stored records that no upload has. */
  boolean hasOlderRecords(String operation, Transaction tx);

  /** Makes them the parts of an opening entry. */
  void adoptOlderRecords(String operation, int number, Transaction tx);
}
