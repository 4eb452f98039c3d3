package org.vendplan.intake.sales;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.time.DateOrder;

/**
 * How to read a sales log.
 *
 * @param headers the columns that the user named; an empty name says that no column has the role
 * @param where the value that a row must have under each of these headers
 * @param zone to which times with an offset are converted; null leaves them as written
 * @param known the network's names of machines and products, which win over the log's spellings
 * @param asOf rows of this date and later are passed over; null keeps all
 */
public record SalesLogOptions(
    Map<ColumnRole, String> headers,
    Map<String, String> where,
    @Nullable DateOrder dateOrder,
    int historyDays,
    @Nullable ZoneId zone,
    RepeatedRowRule repeats,
    Map<ColumnRole, Set<String>> known,
    @Nullable LocalDate asOf) {
  public static final int DEFAULT_HISTORY_DAYS = 90;

  public SalesLogOptions(
      Map<ColumnRole, String> headers,
      Map<String, String> where,
      @Nullable DateOrder dateOrder,
      int historyDays,
      @Nullable ZoneId zone) {
    this(headers, where, dateOrder, historyDays, zone, RepeatedRowRule.BY_EVIDENCE, Map.of(), null);
  }

  public SalesLogOptions(
      Map<ColumnRole, String> headers,
      Map<String, String> where,
      @Nullable DateOrder dateOrder,
      int historyDays) {
    this(headers, where, dateOrder, historyDays, null);
  }

  public SalesLogOptions with(RepeatedRowRule rule) {
    return new SalesLogOptions(headers, where, dateOrder, historyDays, zone, rule, known, asOf);
  }

  public SalesLogOptions withNames(Collection<String> machines, Collection<String> products) {
    var names =
        Map.of(ColumnRole.MACHINE, Set.copyOf(machines), ColumnRole.PRODUCT, Set.copyOf(products));
    return new SalesLogOptions(headers, where, dateOrder, historyDays, zone, repeats, names, asOf);
  }

  public boolean includes(LocalDateTime time) {
    return asOf == null || time.toLocalDate().isBefore(asOf);
  }

  /** The header that the user gave a role, else the role's own name. */
  public String header(ColumnRole role) {
    return headers.getOrDefault(role, role.toString());
  }

  List<String> namedHeaders() {
    return headers.values().stream().filter(name -> !name.isEmpty()).toList();
  }

  Set<String> knownNames(ColumnRole role) {
    return known.getOrDefault(role, Set.of());
  }
}
