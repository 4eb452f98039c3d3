package org.vendplan.formats.sales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.table.Columns;
import org.vendplan.formats.table.Header;
import org.vendplan.formats.table.Sheet;
import org.vendplan.formats.table.Table;

/** Gives the columns of a log their roles, and says what it chose. */
final class Layout {
  private static final String FLAG = "--column ROLE=HEADER, or sales_columns in settings.yaml";

  private final Header header;
  private final SalesOptions options;
  private final Problems problems;
  private final Candidates candidates;
  private final Map<Role, Candidate> chosen = new EnumMap<>(Role.class);
  private final List<String> reasons = new ArrayList<>();
  private final List<Problem> doubts = new ArrayList<>();

  private Layout(Header header, SalesOptions options, Problems problems) {
    this.header = header;
    this.options = options;
    this.problems = problems;
    candidates = new Candidates(header, options);
  }

  /** A log's table, with the header of each role that it has. */
  record Found(Table table, Map<Role, String> headers, Outcomes outcomes) {}

  /** Empty after an error. */
  static Optional<Found> find(Sheet sheet, SalesOptions options, Problems problems) {
    return Header.find(sheet, header -> knownNames(header, options), problems)
        .flatMap(header -> new Layout(header, options, problems).assign());
  }

  private static long knownNames(Header header, SalesOptions options) {
    return header.names().stream()
            .flatMap(name -> UsualHeaders.meaning(name).stream())
            .map(UsualHeaders.Meaning::kind)
            .distinct()
            .count()
        + 2
            * options.headers().values().stream()
                .filter(name -> !name.isEmpty() && !header.positions(name).isEmpty())
                .count();
  }

  private Optional<Found> assign() {
    long before = problems.errorCount();
    chooseTime();
    for (Role role : List.of(Role.MACHINE, Role.PRODUCT, Role.CATEGORY, Role.TRANSACTION)) {
      choose(role, candidates.of(role));
    }
    chooseTakings();
    Outcomes outcomes = new Outcomes(header, candidates, options);
    Map<Role, String> headers = new EnumMap<>(Role.class);
    chosen.forEach((role, column) -> headers.put(role, column.header()));
    List<String> required = new ArrayList<>(headers.values());
    options.headers().values().stream().filter(name -> !name.isEmpty()).forEach(required::add);
    required.addAll(options.where().keySet());
    Optional<Table> table =
        Table.under(header, new Columns(required, outcomes.headers()), problems);
    report();
    if (problems.errorCount() > before) {
      problems.error(
          header.problem(
              null,
              "a sales log's columns are named with "
                  + FLAG
                  + "; the roles are "
                  + Arrays.toString(Role.values())));
      return Optional.empty();
    }
    return table.map(found -> new Found(found, headers, outcomes));
  }

  private void chooseTime() {
    List<Candidate> dates = new ArrayList<>(candidates.of(Role.TIME));
    List<Candidate> clocks = candidates.of(Role.TIME_OF_DAY);
    if (dates.size() > clocks.size()) {
      dates.removeAll(clocks);
    }
    dates.sort(
        Comparator.comparingInt(Candidate::rank).thenComparing(column -> !column.hasTimesOfDay()));
    choose(Role.TIME, dates);
    Candidate time = chosen.get(Role.TIME);
    if (options.headers().containsKey(Role.TIME_OF_DAY)
        || (time != null && !time.hasTimesOfDay())) {
      choose(Role.TIME_OF_DAY, clocks.stream().filter(column -> !column.equals(time)).toList());
    }
  }

  private void chooseTakings() {
    List<Role> roles = List.of(Role.QUANTITY, Role.PRICE, Role.AMOUNT);
    List<List<Candidate>> columns = roles.stream().map(candidates::of).toList();
    List<Candidate> amounts =
        columns.get(2).stream()
            .filter(amount -> !isBasketTotal(amount, columns.get(1), columns.get(0)))
            .toList();
    List<List<Candidate>> fits = Takings.bestFits(columns.get(0), columns.get(1), amounts);
    if (!fits.isEmpty() && columns.stream().anyMatch(rivals -> rivals.size() > 1)) {
      reasons.add(
          String.format("%s × %s = %s", fits.get(0).stream().map(Candidate::header).toArray()));
    }
    for (int i = 0; i < roles.size(); i++) {
      int position = i;
      choose(
          roles.get(i),
          (i == 2 ? amounts : columns.get(i))
              .stream()
                  .filter(
                      column ->
                          fits.isEmpty()
                              || fits.stream().anyMatch(fit -> fit.get(position).equals(column)))
                  .toList());
    }
  }

  private boolean isBasketTotal(
      Candidate amount, List<Candidate> prices, List<Candidate> quantities) {
    Candidate transaction = chosen.get(Role.TRANSACTION);
    boolean basket =
        amount.rank() != Candidate.NAMED_BY_USER
            && ((amount.rank() == UsualHeaders.BASKET && !prices.isEmpty())
                || (transaction != null
                    && Takings.isBasketTotal(
                        amount,
                        transaction,
                        prices.isEmpty() ? null : prices.get(0),
                        quantities.isEmpty() ? null : quantities.get(0))));
    if (basket) {
      reasons.add(amount.header() + " totals whole baskets");
    }
    return basket;
  }

  private void choose(Role role, List<Candidate> columns) {
    if (columns.isEmpty()) {
      return;
    }
    Candidate first = columns.get(0);
    chosen.put(role, first);
    for (Candidate rival : columns.subList(1, columns.size())) {
      if (rival.rank() > first.rank()) {
        reasons.add(first.header() + " names the " + role + " more plainly than " + rival.header());
      } else if (rival.agreesWith(first, role)
          || role == Role.CATEGORY
          || role == Role.TRANSACTION) {
        reasons.add(first.header() + " serves as well as " + rival.header());
      } else {
        doubts.add(
            header.problem(
                null,
                "the "
                    + role
                    + " could be in "
                    + first.header()
                    + " or in "
                    + rival.header()
                    + "; say which with --column "
                    + role
                    + "=HEADER, or sales_columns in settings.yaml"));
      }
    }
  }

  private void report() {
    boolean settled = true;
    for (Role role : List.of(Role.TIME, Role.PRODUCT)) {
      Candidate column = chosen.get(role);
      settled &= column != null && column.isSettled();
      if (column == null) {
        problems.error(
            header.problem(role.toString(), "is missing; the header has " + header.listed()));
      }
    }
    // A log whose time and product are named outright is never refused for its other columns.
    doubts.forEach(settled ? problems::warn : problems::error);
    String taken =
        chosen.entrySet().stream()
            .filter(role -> !role.getValue().isSettled() || !reasons.isEmpty() || !doubts.isEmpty())
            .map(role -> role.getKey() + "=" + role.getValue().header())
            .collect(Collectors.joining(", "));
    if (!taken.isEmpty()) {
      problems.warn(
          header.problem(
              null,
              "took the columns "
                  + taken
                  + (reasons.isEmpty() ? "" : " (" + String.join("; ", reasons) + ")")
                  + "; change that with "
                  + FLAG));
    }
  }
}
