package org.vendplan.intake.network;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.formats.value.BadValueException;

/** Looks up the public holidays of a country or region in Jollyday. */
final class PublicHolidays {
  /** A fixed span, so that a network's id does not depend on the day on which it is read. */
  private static final LocalDate FIRST = LocalDate.of(2010, 1, 1);

  private static final LocalDate LAST = LocalDate.of(2060, 12, 31);

  private PublicHolidays() {}

  /** Takes an ISO 3166 code such as DE or DE-BW, and gives the dates in order. */
  static List<LocalDate> of(String code) {
    String[] parts = code.toLowerCase(Locale.ROOT).split("-", -1);
    if (!HolidayManager.getSupportedCalendarCodes().stream().anyMatch(parts[0]::equalsIgnoreCase)) {
      throw new BadValueException(
          code, "is not a country or region with known holidays, such as DE or DE-BW");
    }
    HolidayManager country = HolidayManager.getInstance(ManagerParameters.create(parts[0]));
    String[] regions = Arrays.copyOfRange(parts, 1, parts.length);
    // Jollyday would pass over an unknown region without a word.
    CalendarHierarchy level = country.getCalendarHierarchy();
    for (String region : regions) {
      Map<String, CalendarHierarchy> known = new TreeMap<>(level.getChildren());
      level = known.get(region);
      if (level == null) {
        String choices =
            known.isEmpty() ? "none" : String.join(", ", known.keySet()).toUpperCase(Locale.ROOT);
        throw new BadValueException(
            code, "names an unknown region; those with holidays of their own are: " + choices);
      }
    }
    return country.getHolidays(FIRST, LAST, HolidayType.PUBLIC_HOLIDAY, regions).stream()
        .map(Holiday::getDate)
        .distinct()
        .sorted()
        .toList();
  }
}
