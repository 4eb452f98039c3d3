package org.vendplan.intake.field;

import java.util.Optional;
import org.vendplan.demand.fact.ReportedRefill;

/** What is known of the slots that a table of counts names. */
interface ReportedSlots {
  /** For a row that names no product. Throws a {@code BadValueException} if that is not clear. */
  String productInSlot(String machine, String slot);

  /** Why a visit's count cannot be true of this slot. */
  default Optional<String> doubtAbout(ReportedRefill count, String slot) {
    return Optional.empty();
  }
}
