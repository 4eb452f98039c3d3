package org.vendplan.intake.sales;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static org.vendplan.intake.sales.ColumnCandidateFinder.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.intake.sales.shape.RunningTotals;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.HeaderDictionary;

/** Decides which column of a sales log has which role, and tells the user what it chose and why. */
final class ColumnRoleAssigner {
  static final String ADVICE = "--column ROLE=HEADER, or sales_columns in settings.yaml";

  /** Minutes, seconds and tenths, as Excel saves a time that has a fraction of a second. */
  private static final Pattern WITHOUT_HOUR = Pattern.compile("\\d\\d:\\d\\d[.,]\\d");

  private static final Pattern QUANTITY_WORD =
      Pattern.compile(
          "(?iu).*(qty|quantit|units|sold|vends|count(?!r?y)|volume|menge|anzahl|数量|销量|수량).*");

  private final HeaderRow header;
  private final SalesLogOptions options;
  private final InputProblems problems;
  private final ColumnCandidateFinder finder;
  private final Map<ColumnRole, ColumnCandidate> chosen = new EnumMap<>(ColumnRole.class);
  private final List<String> reasons = new ArrayList<>();
  private final List<InputProblem> doubts = new ArrayList<>();

  ColumnRoleAssigner(
      HeaderRow header,
      ColumnCandidateFinder finder,
      SalesLogOptions options,
      InputProblems problems) {
    this.header = header;
    this.finder = finder;
    this.options = options;
    this.problems = problems;
  }

  /** Reports a missing product as an error. A missing time is left to the caller. */
  Map<ColumnRole, ColumnCandidate> assign() {
    if (options.period().map(StatedPeriod::dates).isEmpty()) {
      chooseTimeOrPeriod();
    }
    Stream.of(
            ColumnRole.MACHINE,
            ColumnRole.PRODUCT,
            ColumnRole.CATEGORY,
            ColumnRole.TRANSACTION,
            ColumnRole.SLOT)
        .forEach(role -> choose(role, finder.candidatesFor(role)));
    chooseQuantityPriceAndAmount();
    chooseRunningTotal();
    finder.paymentMethods().stream()
        .findFirst()
        .ifPresent(column -> chosen.put(ColumnRole.PAYMENT_METHOD, column));
    if (!chosen.containsKey(ColumnRole.PRODUCT)) {
      problems.error(header.missing(ColumnRole.PRODUCT.toString()));
    }
    // A log whose time and product are named outright is never refused for its other columns.
    boolean certain =
        Stream.of(ColumnRole.TIME, ColumnRole.PRODUCT)
            .map(chosen::get)
            .allMatch(column -> column != null && column.isCertain());
    doubts.forEach(certain ? problems::warn : problems::error);
    warnOfUnusedQuantity();
    noteChoices();
    return chosen;
  }

  private void chooseTimeOrPeriod() {
    List<ColumnCandidate> dates = new ArrayList<>(finder.candidatesFor(ColumnRole.TIME));
    List<ColumnCandidate> starts = periodEdges(ColumnRole.PERIOD_START, dates);
    List<ColumnCandidate> ends = periodEdges(ColumnRole.PERIOD_END, dates);
    List<String> edges =
        Stream.concat(starts.stream(), ends.stream()).map(ColumnCandidate::header).toList();
    boolean noOtherDate = dates.stream().allMatch(date -> edges.contains(date.header()));
    if (!starts.isEmpty() && !ends.isEmpty() && (noOtherDate || ends.get(0).isNamed())) {
      choose(ColumnRole.PERIOD_START, starts);
      choose(ColumnRole.PERIOD_END, ends);
    } else {
      chooseTime(dates.isEmpty() ? new ArrayList<>(starts.isEmpty() ? ends : starts) : dates);
    }
  }

  /** The user may have named a period's start or end as the time. */
  private List<ColumnCandidate> periodEdges(ColumnRole edge, List<ColumnCandidate> dates) {
    List<ColumnCandidate> found = finder.candidatesFor(edge);
    return found.isEmpty() && !finder.isSettled(edge)
        ? filter(dates, date -> HeaderDictionary.isOfKind(date.header(), edge))
        : found;
  }

  private void chooseTime(List<ColumnCandidate> dates) {
    List<ColumnCandidate> clocks = finder.candidatesFor(ColumnRole.TIME_OF_DAY);
    if (dates.size() > clocks.size()) {
      dates.removeAll(clocks);
    }
    dates.sort(comparingInt(ColumnCandidate::rank).thenComparing(date -> !date.hasTimesOfDay()));
    choose(ColumnRole.TIME, dates);
    ColumnCandidate time = chosen.get(ColumnRole.TIME);
    boolean onlyDates = time != null && !time.hasTimesOfDay();
    if (onlyDates || finder.isSettled(ColumnRole.TIME_OF_DAY)) {
      choose(ColumnRole.TIME_OF_DAY, filter(clocks, column -> !column.equals(time)));
    }
    ColumnCandidate clock = chosen.get(ColumnRole.TIME_OF_DAY);
    if (clock != null && clock.mostly(WITHOUT_HOUR.asMatchPredicate())) {
      chosen.remove(ColumnRole.TIME_OF_DAY);
      problems.warn(
          header.problem(
              clock.header(),
              "has only minutes and seconds, as Excel saves such times, so the sales count by their"
                  + " date alone; export the file again to keep the hours"));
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
      if (AmountColumnDetector.isBasketTotal(amount, transaction, prices, quantities)) {
        reasons.add(amount.header() + " totals whole baskets");
      } else {
        amounts.add(amount);
      }
    }
    List<List<ColumnCandidate>> fits = AmountColumnDetector.bestFits(quantities, prices, amounts);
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

  /** A counter serves where there is no quantity, and a quantity that only rises is a counter. */
  private void chooseRunningTotal() {
    List<ColumnCandidate> counters = finder.candidatesFor(ColumnRole.RUNNING_TOTAL);
    ColumnCandidate quantity = chosen.get(ColumnRole.QUANTITY);
    if (quantity == null
        || (!counters.isEmpty() && counters.get(0).isNamed() && !quantity.isNamed())) {
      chosen.remove(ColumnRole.QUANTITY);
      choose(ColumnRole.RUNNING_TOTAL, counters);
    } else if (!quantity.isNamed()
        && RunningTotals.areRunning(counterOfEachRow(quantity), quantity.numbers())) {
      chosen.remove(ColumnRole.QUANTITY);
      chosen.put(ColumnRole.RUNNING_TOTAL, quantity);
      problems.warn(
          header.problem(
              quantity.header(),
              "only rises, so it was read as a counter, and the sales are the differences; if it"
                  + " holds each row's own sales, say so with "
                  + ADVICE.replace("ROLE", "quantity")));
    }
  }

  private List<List<String>> counterOfEachRow(ColumnCandidate counts) {
    var keys =
        Stream.of(ColumnRole.MACHINE, ColumnRole.PRODUCT, ColumnRole.SLOT)
            .filter(chosen::containsKey)
            .map(chosen::get)
            .toList();
    return IntStream.range(0, counts.cells().size())
        .mapToObj(row -> keys.stream().map(key -> key.cells().get(row)).toList())
        .toList();
  }

  /** Takes the first column, and notes for each rival either a reason or a doubt. */
  private void choose(ColumnRole role, List<ColumnCandidate> columns) {
    if (columns.isEmpty()) {
      return;
    }
    ColumnCandidate first = columns.get(0);
    chosen.put(role, first);
    boolean anyWillDo =
        role == ColumnRole.CATEGORY || role == ColumnRole.TRANSACTION || role == ColumnRole.SLOT;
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

  private void warnOfUnusedQuantity() {
    if (!chosen.containsKey(ColumnRole.QUANTITY)
        && !chosen.containsKey(ColumnRole.RUNNING_TOTAL)
        && !finder.isSettled(ColumnRole.QUANTITY)) {
      for (ColumnCandidate column :
          finder.headed(
              name ->
                  QUANTITY_WORD.matcher(name).matches()
                      && !name.matches("(?i).*(dis|ac)count.*"))) {
        if (Arrays.stream(column.numbers()).anyMatch(value -> value > 1)) {
          problems.warn(
              header.problem(
                  column.header(),
                  "was not used; if it holds the units sold, say so with "
                      + ADVICE.replace("ROLE", "quantity")));
        }
      }
    }
  }

  private void noteChoices() {
    String choices =
        chosen.entrySet().stream()
            .map(role -> role.getKey() + "=" + role.getValue().header())
            .collect(joining(", "));
    String why = reasons.isEmpty() ? "" : " (" + String.join("; ", reasons) + ")";
    problems.note(
        header.problem(null, "took the columns " + choices + why + "; change that with " + ADVICE));
  }
}
