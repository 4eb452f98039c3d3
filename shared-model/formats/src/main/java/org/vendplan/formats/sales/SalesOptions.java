package org.vendplan.formats.sales;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.table.Columns;

/**
 * How to read a sales log.
 *
 * @param headers the columns that the user named; another role is looked for under its own name
 * @param where the value that a row must have under each of these headers
 * @param zone to which times with an offset are converted; null leaves them as written
 */
public record SalesOptions(
    Map<Role, String> headers,
    Map<String, String> where,
    @Nullable DateOrder dateOrder,
    int historyDays,
    @Nullable ZoneId zone) {
  public static final int DEFAULT_HISTORY_DAYS = 90;

  public SalesOptions(
      Map<Role, String> headers,
      Map<String, String> where,
      @Nullable DateOrder dateOrder,
      int historyDays) {
    this(headers, where, dateOrder, historyDays, null);
  }

  public String header(Role role) {
    return headers.getOrDefault(role, role.toString());
  }

  Columns columns() {
    List<String> required = new ArrayList<>(List.of(header(Role.TIME), header(Role.PRODUCT)));
    required.addAll(headers.values());
    required.addAll(where.keySet());
    return new Columns(required, Arrays.stream(Role.values()).map(this::header).toList());
  }
}
