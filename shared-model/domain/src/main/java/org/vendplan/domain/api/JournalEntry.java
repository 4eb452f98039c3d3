package org.vendplan.domain.api;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;

/**
 * One upload in an operation's journal: a file, a program's report or a driver's counts.
 *
 * @param kind what the file held; or report, {@link #OPENING} or {@link #REMOVAL}
 * @param added the records that were new, or corrected earlier ones, when it came
 * @param undone when it was undone; null while it counts
 */
public record JournalEntry(
    int number,
    Instant received,
    String sender,
    String name,
    String kind,
    long added,
    long repeated,
    long setAside,
    List<InputProblem> warnings,
    @Nullable Instant undone,
    @Nullable String undoneBy) {
  /** What a release without this journal has stored. */
  public static final String OPENING = "opening";

  /** It takes the records of a file that has no entry of its own out of all earlier entries. */
  public static final String REMOVAL = "removal";

  public JournalEntry undoneBy(String person, Instant now) {
    return new JournalEntry(
        number, received, sender, name, kind, added, repeated, setAside, warnings, now, person);
  }
}
