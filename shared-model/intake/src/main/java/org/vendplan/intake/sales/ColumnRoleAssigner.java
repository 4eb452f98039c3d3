package org.vendplan.intake.sales;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static org.vendplan.intake.sales.ColumnCandidateFinder.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.HeaderFinder;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;

/** Decides which column of a sales log has which role, and tells the user what it chose and why. */
final class ColumnRoleAssigner {
  private static final String ADVICE = "--column ROLE=HEADER, or sales_columns in settings.yaml";

  private final HeaderRow header;
  private final SalesLogOptions options;
  private final InputProblems problems;
  private final ColumnCandidateFinder finder;
  private final Map<ColumnRole, ColumnCandidate> chosen = new EnumMap<>(ColumnRole.class);
  private final List<String> reasons = new ArrayList<>();
  private final List<InputProblem> doubts = new ArrayList<>();

  private ColumnRoleAssigner(HeaderRow header, SalesLogOptions options, InputProblems problems) {
    this.header = header;
    this.options = options;
    this.problems = problems;
    finder = new ColumnCandidateFinder(header, options);
  }

  /** A log's table, with the header of each role that it has. */
  record AssignedColumns(
      InputTable table, Map<ColumnRole, String> headers, SaleStatusReader statuses) {}

  /** Empty after an error. */
  static Optional<AssignedColumns> assign(
      TableSource source, SalesLogOptions options, InputProblems problems) {
    return HeaderFinder.find(source, header -> countKnownNames(header, options), problems)
        .flatMap(header -> new ColumnRoleAssigner(header, options, problems).assignRoles());
  }

  /** Each kind of usual header counts once, and each header that the user named twice. */
  private static long countKnownNames(HeaderRow header, SalesLogOptions options) {
    var meanings = header.names().stream().flatMap(name -> HeaderDictionary.meaning(name).stream());
    long kinds = meanings.map(HeaderDictionary.HeaderMeaning::kind).distinct().count();
    return kinds + 2 * options.namedHeaders().stream().filter(header::has).count();
  }

  private Optional<AssignedColumns> assignRoles() {
    long errorsBefore = problems.errorCount();
    chooseTime();
    Stream.of(ColumnRole.MACHINE, ColumnRole.PRODUCT, ColumnRole.CATEGORY, ColumnRole.TRANSACTION)
        .forEach(role -> choose(role, finder.candidatesFor(role)));
    chooseQuantityPriceAndAmount();
    var statuses = new SaleStatusReader(header, finder, options);
    Map<ColumnRole, String> headers = new EnumMap<>(ColumnRole.class);
    chosen.forEach((role, column) -> headers.put(role, column.header()));
    List<String> required = new ArrayList<>(headers.values());
    required.addAll(options.namedHeaders());
    required.addAll(options.where().keySet());
    var table =
        InputTable.under(header, new ExpectedColumns(required, statuses.headers()), problems);
    reportMissingAndDoubtful();
    reportChoices();
    if (problems.errorCount() > errorsBefore) {
      String roles = "; the roles are " + Arrays.toString(ColumnRole.values());
      problems.error(
          header.problem(null, "a sales log's columns are named with " + ADVICE + roles));
      return Optional.empty();
    }
    return table.map(found -> new AssignedColumns(found, headers, statuses));
  }

  private void chooseTime() {
    List<ColumnCandidate> dates = new ArrayList<>(finder.candidatesFor(ColumnRole.TIME));
    List<ColumnCandidate> clocks = finder.candidatesFor(ColumnRole.TIME_OF_DAY);
    if (dates.size() > clocks.size()) {
      dates.removeAll(clocks);
    }
    dates.sort(comparingInt(ColumnCandidate::rank).thenComparing(date -> !date.hasTimesOfDay()));
    choose(ColumnRole.TIME, dates);
    ColumnCandidate time = chosen.get(ColumnRole.TIME);
    boolean onlyDates = time != null && !time.hasTimesOfDay();
    if (onlyDates || options.headers().containsKey(ColumnRole.TIME_OF_DAY)) {
      choose(ColumnRole.TIME_OF_DAY, filter(clocks, column -> !column.equals(time)));
    }
  }

  /** Where some of the candidates multiply out, only those are considered. */
  private void chooseQuantityPriceAndAmount() {
    List<ColumnCandidate> quantities = finder.candidatesFor(ColumnRole.QUANTITY);
    List<ColumnCandidate> prices = finder.candidatesFor(ColumnRole.PRICE);
    List<ColumnCandidate> allAmounts = finder.candidatesFor(ColumnRole.AMOUNT);
    List<ColumnCandidate> amounts = new ArrayList<>();
    ColumnCandidate transaction = chosen.get(ColumnRole.TRANSACTION);
    for (ColumnCandidate amount : allAmounts) {
      if (AmountColumnChecks.isBasketTotal(amount, transaction, prices, quantities)) {
        reasons.add(amount.header() + " totals whole baskets");
      } else {
        amounts.add(amount);
      }
    }
    List<List<ColumnCandidate>> fits = AmountColumnChecks.bestFits(quantities, prices, amounts);
    if (!fits.isEmpty() && (quantities.size() > 1 || prices.size() > 1 || allAmounts.size() > 1)) {
      Object[] headers = fits.get(0).stream().map(ColumnCandidate::header).toArray();
      reasons.add("%s × %s = %s".formatted(headers));
    }
    Predicate<ColumnCandidate> inFit =
        column -> fits.isEmpty() || fits.stream().anyMatch(fit -> fit.contains(column));
    choose(ColumnRole.QUANTITY, filter(quantities, inFit));
    choose(ColumnRole.PRICE, filter(prices, inFit));
    choose(ColumnRole.AMOUNT, filter(amounts, inFit));
  }

  /** Takes the first column, and notes for each rival either a reason or a doubt. */
  private void choose(ColumnRole role, List<ColumnCandidate> columns) {
    if (columns.isEmpty()) {
      return;
    }
    ColumnCandidate first = columns.get(0);
    chosen.put(role, first);
    boolean anyWillDo = role == ColumnRole.CATEGORY || role == ColumnRole.TRANSACTION;
    for (ColumnCandidate rival : columns.subList(1, columns.size())) {
      if (rival.rank() > first.rank()) {
        reasons.add(first.header() + " names the " + role + " more plainly than " + rival.header());
      } else if (anyWillDo || rival.agreesWith(first, role)) {
        reasons.add(first.header() + " serves as well as " + rival.header());
      } else {
        String doubt =
            "the " + role + " could be in " + first.header() + " or in " + rival.header();
        String advice = ADVICE.replace("ROLE", role.toString());
        doubts.add(header.problem(null, doubt + "; say which with " + advice));
      }
    }
  }

  private void reportMissingAndDoubtful() {
    boolean certain = true;
    for (ColumnRole role : List.of(ColumnRole.TIME, ColumnRole.PRODUCT)) {
      ColumnCandidate column = chosen.get(role);
      certain &= column != null && column.isCertain();
      if (column == null) {
        problems.error(header.missing(role.toString()));
      }
    }
    // A log whose time and product are named outright is never refused for its other columns.
    doubts.forEach(certain ? problems::warn : problems::error);
  }

  private void reportChoices() {
    String choices =
        chosen.entrySet().stream()
            .filter(role -> !role.getValue().isCertain() || !reasons.isEmpty() || !doubts.isEmpty())
            .map(role -> role.getKey() + "=" + role.getValue().header())
            .collect(joining(", "));
    if (!choices.isEmpty()) {
      String why = reasons.isEmpty() ? "" : " (" + String.join("; ", reasons) + ")";
      String cause = "took the columns " + choices + why + "; change that with " + ADVICE;
      problems.warn(header.problem(null, cause));
    }
  }
}
