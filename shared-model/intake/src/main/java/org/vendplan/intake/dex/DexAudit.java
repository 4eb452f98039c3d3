package org.vendplan.intake.dex;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.audit.SelectionCounter;

/**
 * One read of a machine, as its file gives it. Text that the file lacks is empty.
 *
 * @param time by the machine's own clock, which may be wrong
 * @param currency its ISO code in letters, else its number
 * @param vends the machine's own total since initialisation
 * @param cashSales the value of its cash sales since then
 */
public record DexAudit(
    String serial,
    String asset,
    @Nullable LocalDateTime time,
    String currency,
    int decimals,
    @Nullable Long vends,
    @Nullable Double cashSales,
    Checksum checksum,
    List<Selection> selections) {

  /** How the G85 segment compares with the content. */
  public enum Checksum {
    RIGHT,
    WRONG,
    ABSENT
  }

  /**
   * A button or coil, with its paid vends and their value since initialisation.
   *
   * @param soldOut null also where the machine uses the sold-out record for its last vend
   * @param soldOutCount how often it was chosen while sold out
   */
  public record Selection(
      String name,
      @Nullable Double price,
      @Nullable Long vends,
      @Nullable Double value,
      @Nullable Long interimVends,
      @Nullable LocalDateTime soldOut,
      @Nullable Long soldOutCount) {
    Selection withVends(@Nullable Long count) {
      return new Selection(name, price, count, null, interimVends, soldOut, soldOutCount);
    }
  }

  /** The selections that have a count. */
  public List<SelectionCounter> counters() {
    List<SelectionCounter> counters = new ArrayList<>();
    for (Selection item : selections) {
      if (item.vends != null) {
        counters.add(
            new SelectionCounter(
                item.name, item.price, item.vends, item.value, item.interimVends, item.soldOut));
      }
    }
    return counters;
  }

  public boolean countsOnlySinceLastRead() {
    return SelectionCounter.areOnlyInterim(counters());
  }

  /** False only where both name their machine, and differently. */
  public boolean mayShareMachineWith(DexAudit other) {
    if (!serial.isEmpty() && !other.serial.isEmpty()) {
      return serial.equals(other.serial);
    }
    return asset.isEmpty() || other.asset.isEmpty() || asset.equals(other.asset);
  }
}
