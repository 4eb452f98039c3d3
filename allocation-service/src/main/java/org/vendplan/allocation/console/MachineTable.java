package org.vendplan.allocation.console;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One page of the machines that match a search. {@code sort} is a column's key, behind a minus if
 * descending.
 */
public record MachineTable(
    List<MachineTableRow> rows, int matches, int page, int pages, String search, String sort) {
  private static final int PAGE_ROWS = 50;
  private static final Pattern DIGITS = Pattern.compile("\\d{1,12}");

  /** A column's heading, the sort that a click on it asks for, and how it is sorted now. */
  public record ColumnHeading(String key, String label, String style, String next, String order) {}

  static MachineTable of(List<MachineTableRow> all, String search, String sort, int page) {
    String wanted = search.strip().toLowerCase(Locale.ROOT);
    Map<String, String> keys = new HashMap<>();
    Comparator<MachineTableRow> byName =
        Comparator.comparing(row -> keys.computeIfAbsent(row.name(), MachineTable::naturalKey));
    Comparator<MachineTableRow> order =
        switch (sort.replace("-", "")) {
          case "depot" ->
              Comparator.comparing(
                  row -> keys.computeIfAbsent(row.depot(), MachineTable::naturalKey));
          case "demand" -> Comparator.comparingDouble(MachineTableRow::demand);
          case "stock" -> Comparator.comparingInt(MachineTableRow::stock);
          case "visit" ->
              Comparator.comparing(
                  row -> requireNonNullElse(row.outlook().nextVisit(), LocalDate.MAX));
          case "risk" -> Comparator.comparingDouble(row -> row.outlook().risk());
          case "gain" -> Comparator.comparingDouble(MachineTableRow::gain);
          default -> byName;
        };
    List<MachineTableRow> found =
        all.stream()
            .filter(
                row -> (row.name() + "\n" + row.depot()).toLowerCase(Locale.ROOT).contains(wanted))
            .sorted((sort.startsWith("-") ? order.reversed() : order).thenComparing(byName))
            .toList();
    int pages = Math.max(1, (found.size() + PAGE_ROWS - 1) / PAGE_ROWS);
    int shown = Math.max(1, Math.min(pages, page));
    return new MachineTable(
        found.stream().skip((shown - 1L) * PAGE_ROWS).limit(PAGE_ROWS).toList(),
        found.size(),
        shown,
        pages,
        search,
        sort);
  }

  public List<ColumnHeading> headings() {
    return List.of(
        heading("name", "Machine", ""),
        heading("depot", "Depot", "text wide"),
        heading("-demand", "Units a day", ""),
        heading("-stock", "Last known stock", "wide"),
        heading("visit", "Next visit", ""),
        heading("-risk", "Sell-out risk", ""),
        heading("-gain", "New layout, a day", "wide"));
  }

  private ColumnHeading heading(String firstSort, String label, String style) {
    String key = firstSort.replace("-", "");
    String order = sort.equals(key) ? "ascending" : sort.equals("-" + key) ? "descending" : "";
    return new ColumnHeading(
        key, label, style, order.isEmpty() ? firstSort : sort.equals(key) ? "-" + key : key, order);
  }

  /** So that M2 comes before M10. */
  private static String naturalKey(String name) {
    return DIGITS
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(number -> "0".repeat(12 - number.group().length()) + number.group());
  }
}
