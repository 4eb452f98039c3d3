package org.vendplan.intake.sales.shape;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.time.DatePeriod;

/**
 * Finds the period of a report of totals: in its title rows, else in its sheet's or file's name.
 */
public final class TitlePeriod {
  private static final Pattern PRINTED =
      Pattern.compile(
          "(?iu)print|generat|export|creat|run on|updated|erstellt|gedruckt|导出|打印|出力|출력");
  private static final Pattern DAY_LABEL =
      Pattern.compile("(?iu)\\b(date|day|period|for|datum)\\b|日期|日付|일자");
  private static final Pattern MONTH =
      Pattern.compile("\\p{L}{3,10}\\.?[ _-]\\d{4}|\\d{4}[-_/年년] ?\\d{1,2}[月월]?");

  private TitlePeriod() {}

  /** Several where the order of day and month is open, and none where no period is stated. */
  public static List<DatePeriod> of(HeaderRow header, @Nullable DateOrder order) {
    List<String> lines =
        header.titles().stream().map(row -> String.join(" ", row.filledCells())).toList();
    List<String> undated = lines.stream().filter(line -> !PRINTED.matcher(line).find()).toList();
    String name = header.source().name();
    // A range may stand in one row, or its two ends in two.
    for (String text :
        Stream.concat(lines.stream(), Stream.of(String.join(" | ", undated), name)).toList()) {
      List<DatePeriod> ranges = DatePeriod.within(text, order);
      if (!ranges.isEmpty() && DatePeriod.countDates(text) == 2) {
        return ranges;
      }
    }
    for (String text : Stream.concat(undated.stream(), Stream.of(name)).toList()) {
      List<DatePeriod> found =
          DatePeriod.countDates(text) == 0
              ? monthIn(text)
              : DAY_LABEL.matcher(text).find() ? DatePeriod.within(text, order) : List.of();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private static List<DatePeriod> monthIn(String text) {
    Matcher month = MONTH.matcher(text);
    for (int from = 0; month.find(from); from = month.start() + 1) {
      Optional<YearMonth> found = DatePeriod.monthIn(month.group());
      if (found.isPresent()) {
        return List.of(DatePeriod.of(found.get()));
      }
    }
    return List.of();
  }
}
