package org.vendplan.intake.sales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;

/** Gives the columns of a log their roles, and says what it chose. */
final class ColumnRoleAssigner {
  private static final String FLAG = "--column ROLE=HEADER, or sales_columns in settings.yaml";

  private final HeaderRow header;
  private final SalesLogOptions options;
  private final InputProblems problems;
  private final ColumnCandidateFinder candidates;
  private final Map<ColumnRole, ColumnCandidate> chosen = new EnumMap<>(ColumnRole.class);
  private final List<String> reasons = new ArrayList<>();
  private final List<InputProblem> doubts = new ArrayList<>();

  private ColumnRoleAssigner(HeaderRow header, SalesLogOptions options, InputProblems problems) {
    this.header = header;
    this.options = options;
    this.problems = problems;
    candidates = new ColumnCandidateFinder(header, options);
  }

  /** A log's table, with the header of each role that it has. */
  record AssignedColumns(
      InputTable table, Map<ColumnRole, String> headers, SaleStatusReader outcomes) {}

  /** Empty after an error. */
  static Optional<AssignedColumns> find(
      TableSource sheet, SalesLogOptions options, InputProblems problems) {
    return HeaderRow.find(sheet, header -> knownNames(header, options), problems)
        .flatMap(header -> new ColumnRoleAssigner(header, options, problems).assign());
  }

  private static long knownNames(HeaderRow header, SalesLogOptions options) {
    return header.names().stream()
            .flatMap(name -> HeaderDictionary.meaning(name).stream())
            .map(HeaderDictionary.Meaning::kind)
            .distinct()
            .count()
        + 2
            * options.headers().values().stream()
                .filter(name -> !name.isEmpty() && !header.positions(name).isEmpty())
                .count();
  }

  private Optional<AssignedColumns> assign() {
    long before = problems.errorCount();
    chooseTime();
    for (ColumnRole role :
        List.of(
            ColumnRole.MACHINE, ColumnRole.PRODUCT, ColumnRole.CATEGORY, ColumnRole.TRANSACTION)) {
      choose(role, candidates.of(role));
    }
    chooseTakings();
    SaleStatusReader outcomes = new SaleStatusReader(header, candidates, options);
    Map<ColumnRole, String> headers = new EnumMap<>(ColumnRole.class);
    chosen.forEach((role, column) -> headers.put(role, column.header()));
    List<String> required = new ArrayList<>(headers.values());
    options.headers().values().stream().filter(name -> !name.isEmpty()).forEach(required::add);
    required.addAll(options.where().keySet());
    Optional<InputTable> table =
        InputTable.under(header, new ExpectedColumns(required, outcomes.headers()), problems);
    report();
    if (problems.errorCount() > before) {
      problems.error(
          header.problem(
              null,
              "a sales log's columns are named with "
                  + FLAG
                  + "; the roles are "
                  + Arrays.toString(ColumnRole.values())));
      return Optional.empty();
    }
    return table.map(found -> new AssignedColumns(found, headers, outcomes));
  }

  private void chooseTime() {
    List<ColumnCandidate> dates = new ArrayList<>(candidates.of(ColumnRole.TIME));
    List<ColumnCandidate> clocks = candidates.of(ColumnRole.TIME_OF_DAY);
    if (dates.size() > clocks.size()) {
      dates.removeAll(clocks);
    }
    dates.sort(
        Comparator.comparingInt(ColumnCandidate::rank)
            .thenComparing(column -> !column.hasTimesOfDay()));
    choose(ColumnRole.TIME, dates);
    ColumnCandidate time = chosen.get(ColumnRole.TIME);
    if (options.headers().containsKey(ColumnRole.TIME_OF_DAY)
        || (time != null && !time.hasTimesOfDay())) {
      choose(
          ColumnRole.TIME_OF_DAY, clocks.stream().filter(column -> !column.equals(time)).toList());
    }
  }

  private void chooseTakings() {
    List<ColumnRole> roles = List.of(ColumnRole.QUANTITY, ColumnRole.PRICE, ColumnRole.AMOUNT);
    List<List<ColumnCandidate>> columns = roles.stream().map(candidates::of).toList();
    List<ColumnCandidate> amounts =
        columns.get(2).stream()
            .filter(amount -> !isBasketTotal(amount, columns.get(1), columns.get(0)))
            .toList();
    List<List<ColumnCandidate>> fits =
        AmountColumnChecks.bestFits(columns.get(0), columns.get(1), amounts);
    if (!fits.isEmpty() && columns.stream().anyMatch(rivals -> rivals.size() > 1)) {
      reasons.add(
          String.format(
              "%s × %s = %s", fits.get(0).stream().map(ColumnCandidate::header).toArray()));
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
      ColumnCandidate amount, List<ColumnCandidate> prices, List<ColumnCandidate> quantities) {
    ColumnCandidate transaction = chosen.get(ColumnRole.TRANSACTION);
    boolean basket =
        amount.rank() != ColumnCandidate.NAMED_BY_USER
            && ((amount.rank() == HeaderDictionary.BASKET && !prices.isEmpty())
                || (transaction != null
                    && AmountColumnChecks.isBasketTotal(
                        amount,
                        transaction,
                        prices.isEmpty() ? null : prices.get(0),
                        quantities.isEmpty() ? null : quantities.get(0))));
    if (basket) {
      reasons.add(amount.header() + " totals whole baskets");
    }
    return basket;
  }

  private void choose(ColumnRole role, List<ColumnCandidate> columns) {
    if (columns.isEmpty()) {
      return;
    }
    ColumnCandidate first = columns.get(0);
    chosen.put(role, first);
    for (ColumnCandidate rival : columns.subList(1, columns.size())) {
      if (rival.rank() > first.rank()) {
        reasons.add(first.header() + " names the " + role + " more plainly than " + rival.header());
      } else if (rival.agreesWith(first, role)
          || role == ColumnRole.CATEGORY
          || role == ColumnRole.TRANSACTION) {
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
    for (ColumnRole role : List.of(ColumnRole.TIME, ColumnRole.PRODUCT)) {
      ColumnCandidate column = chosen.get(role);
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
