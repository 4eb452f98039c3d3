package org.vendplan.intake.sales;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.intake.sales.profile.ProductCellFormat.Item;
import org.vendplan.intake.sales.shape.SubtotalLabels;
import org.vendplan.intake.sales.vocabulary.ColumnRole;

/** The first pass over a log's tables. It settles spellings, repeats, dates and subtotals. */
final class SalesLogSurvey {
  private static final int SAMPLE_ROWS = 2000;

  final SpellingUnifier machines = new SpellingUnifier();
  final SpellingUnifier products = new SpellingUnifier();
  final RowDates dates = new RowDates();
  final RepeatedRowFilter repeats;
  final ProductCells productCells;

  /** Whether each sheet or file is a machine's, and bears its name. */
  final boolean sheetsAreMachines;

  private final List<SalesTable> tables;
  private final SalesLogOptions options;
  private final Map<String, String> filters;
  private Set<String> subtotalLabels = Set.of();

  SalesLogSurvey(List<SalesTable> tables, SalesLogOptions options) {
    this.tables = tables;
    this.options = options;
    filters = options.choices().where();
    repeats = new RepeatedRowFilter(options.repeats());
    SalesTable first = tables.get(0);
    productCells =
        new ProductCells(first.profile.productCell(), options.knownNames(ColumnRole.PRODUCT));
    sheetsAreMachines =
        tables.size() > 1
            && !first.has(ColumnRole.MACHINE)
            && !options.headers().containsKey(ColumnRole.MACHINE)
            && shareDates(first, tables.get(1));
  }

  /** False after an error. */
  boolean run() {
    for (SalesTable table : tables) {
      table.rows.quietly().forEachReadingAhead(row -> survey(table, row));
    }
    boolean named = unify(ColumnRole.MACHINE, machines) && unify(ColumnRole.PRODUCT, products);
    if (named) {
      findSubtotals();
    }
    return dates.settle(tables.get(0), options) && named;
  }

  String machineCell(SalesTable table, TableRow row) {
    if (sheetsAreMachines) {
      return table
          .sheet
          .replaceFirst(".*/", "")
          .replaceFirst("(?i)\\.(csv|tsv|txt|xlsx?|ods|json)$", "");
    }
    return table.has(ColumnRole.MACHINE)
        ? table.cell(row, ColumnRole.MACHINE)
        : SalesLogReader.ONLY_MACHINE;
  }

  boolean matchesFilters(TableRow row) {
    return filters.isEmpty()
        || filters.entrySet().stream()
            .allMatch(
                filter ->
                    NameNormalizer.nameIn(row.cell(filter.getKey())).equals(filter.getValue()));
  }

  boolean isSubtotal(SalesTable table, TableRow row) {
    return !subtotalLabels.isEmpty() && labelIn(table, row, subtotalLabels) != null;
  }

  private void survey(SalesTable table, TableRow row) {
    dates.survey(table, row);
    if (!matchesFilters(row)) {
      return;
    }
    String machine = machineCell(table, row);
    String product = table.cell(row, ColumnRole.PRODUCT);
    machines.count(machine);
    if (productCells.arePlain()) {
      products.count(product);
    } else {
      List<Item> items = productCells.itemsIn(product);
      items.forEach(item -> products.count(item.product()));
      productCells.survey(
          items, table.rows.numbers().valueOrNaN(table.cell(row, ColumnRole.AMOUNT)));
    }
    repeats.surveyBasket(table.cell(row, ColumnRole.TRANSACTION), product);
    repeats.survey(
        row, machine, table.cell(row, ColumnRole.TIME), table.cell(row, ColumnRole.TIME_OF_DAY));
  }

  /** False, with an error, if the column has too many names to be what it was taken for. */
  private boolean unify(ColumnRole role, SpellingUnifier spellings) {
    SalesTable table = tables.get(0);
    if (spellings.areTooMany()) {
      String limit = NumberFormats.grouped(SpellingUnifier.MAX_SPELLINGS) + " names";
      table.rows.headerError(
          table.header(role), "has more than the limit of " + limit + "; is it the " + role + "?");
      return false;
    }
    Map<String, String> newNames = options.known().newNamesOf(role);
    Set<String> known = new HashSet<>(options.knownNames(role));
    known.addAll(newNames.keySet());
    spellings.unify(known, cause -> table.rows.problems().warn(null, table.header(role), cause));
    spellings.rename(newNames);
    return true;
  }

  /** It takes a pass of its own, and only where some name looks like the label of totals. */
  private void findSubtotals() {
    Set<String> suspects =
        Stream.concat(machines.spellings().stream(), products.spellings().stream())
            .filter(SubtotalLabels::mayBeLabel)
            .filter(
                name ->
                    !options.knownNames(ColumnRole.PRODUCT).contains(name)
                        && !options.knownNames(ColumnRole.MACHINE).contains(name))
            .collect(Collectors.toSet());
    var labels = new SubtotalLabels();
    for (SalesTable table : suspects.isEmpty() ? List.<SalesTable>of() : tables) {
      ColumnRole measure = table.has(ColumnRole.QUANTITY) ? ColumnRole.QUANTITY : ColumnRole.AMOUNT;
      labels.beginTable();
      table
          .rows
          .quietly()
          .forEach(
              row ->
                  labels.add(
                      labelIn(table, row, suspects),
                      table.rows.numbers().valueOrNaN(table.cell(row, measure))));
    }
    subtotalLabels = labels.confirmed();
  }

  private static @Nullable String labelIn(SalesTable table, TableRow row, Set<String> labels) {
    return Stream.of(ColumnRole.PRODUCT, ColumnRole.MACHINE)
        .map(role -> table.cell(row, role))
        .filter(labels::contains)
        .findFirst()
        .orElse(null);
  }

  /** Sheets of one machine follow each other in time. */
  private static boolean shareDates(SalesTable one, SalesTable other) {
    Set<Object> days = sampleOfDays(one);
    Set<Object> otherDays = sampleOfDays(other);
    return 2 * days.stream().filter(otherDays::contains).count()
        > Math.min(days.size(), otherDays.size());
  }

  private static Set<Object> sampleOfDays(SalesTable table) {
    if (table.period != null) {
      return Set.of(table.period);
    }
    int position =
        table.rows.position(
            table.header(table.has(ColumnRole.TIME) ? ColumnRole.TIME : ColumnRole.PERIOD_START));
    return table.rows.header().sample(SAMPLE_ROWS).stream()
        .map(row -> row.cell(position).split("[ T]\\d\\d?:", 2)[0])
        .collect(Collectors.toSet());
  }
}
