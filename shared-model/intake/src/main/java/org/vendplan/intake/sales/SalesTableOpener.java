package org.vendplan.intake.sales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.container.Sheet;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.HeaderFinder;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.DatePeriod;
import org.vendplan.intake.sales.profile.ReportProfile;
import org.vendplan.intake.sales.profile.ReportProfiles;
import org.vendplan.intake.sales.shape.DatesAcross;
import org.vendplan.intake.sales.shape.OutlineColumns;
import org.vendplan.intake.sales.shape.SectionHeadings;
import org.vendplan.intake.sales.shape.TitlePeriod;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.HeaderDictionary;

/**
 * Finds the tables of a sales log: their headers, their profile, their shape and their columns'
 * roles.
 */
final class SalesTableOpener {
  static final String PERIOD_ADVICE = "--period, or sales_period in settings.yaml";

  private final TableSource source;
  private final SalesLogOptions options;
  private final @Nullable ReportProfile chosenProfile;

  /** What came of one sheet, with the problems that count only if it is used. */
  private record Attempt(
      Sheet sheet, long score, @Nullable SalesTable table, InputProblems problems) {}

  SalesTableOpener(TableSource source, SalesLogOptions options) {
    this.source = source;
    this.options = options;
    chosenProfile = options.profile().orElse(null);
  }

  /** The best sheet, and those like it. Empty after an error. */
  List<SalesTable> open(InputProblems problems) {
    List<Sheet> sheets = source.sheets(problems);
    List<Attempt> attempts =
        sheets.stream().map(sheet -> attempt(sheet, sheets.size() > 1, problems)).toList();
    Attempt best =
        attempts.stream()
            .min(
                Comparator.<Attempt, Boolean>comparing(each -> each.table == null)
                    .thenComparing(each -> each.sheet.hidden())
                    .thenComparing(each -> each.table != null && each.table.period != null)
                    .thenComparing(each -> -each.score))
            .orElse(null);
    if (best == null) {
      return List.of();
    }
    problems.addAll(best.problems);
    SalesTable first = best.table;
    return first == null
        ? List.of()
        : withThoseAlike(first, best.sheet.hidden(), attempts, problems);
  }

  /** Each kind of usual header counts once, and each that the user or a profile named twice. */
  long countKnownNames(HeaderRow header) {
    var meanings = header.names().stream().flatMap(name -> HeaderDictionary.meaning(name).stream());
    long kinds = meanings.map(HeaderDictionary.HeaderMeaning::kind).distinct().count();
    long named =
        options.namedHeaders(header).stream()
            .filter(
                name -> header.names().contains(name) || (name.length() > 2 && header.has(name)))
            .count();
    int ofProfile =
        chosenProfile != null && chosenProfile.recognises(header)
            ? chosenProfile.recognisedBy().size()
            : 0;
    return kinds + 2 * (named + ofProfile);
  }

  private List<SalesTable> withThoseAlike(
      SalesTable first, boolean hidden, List<Attempt> attempts, InputProblems problems) {
    var file = new FileProblems(source.name(), problems);
    List<SalesTable> tables = new ArrayList<>();
    for (Attempt attempt : attempts) {
      String name = "'" + attempt.sheet.name() + "'";
      if (attempt.sheet.hidden() != hidden) {
        file.note(name + (hidden ? " holds no sales" : " is hidden, and was not read"));
      } else if (attempt.table != null && attempt.table.isLike(first)) {
        tables.add(attempt.table);
      } else if (attempt.score > 1) {
        file.warn(
            name
                + " was not read, as it is no table of sales like '"
                + first.sheet
                + "'; to read it, save it as a file of its own");
      }
    }
    if (attempts.size() > 1) {
      file.note(
          "read "
              + tables.stream()
                  .map(table -> "'" + table.sheet + "'")
                  .collect(Collectors.joining(", ")));
    }
    return tables;
  }

  private Attempt attempt(Sheet sheet, boolean oneOfSeveral, InputProblems rowProblems) {
    var problems = new InputProblems();
    String name = oneOfSeveral ? source.name() + ", " + sheet.name() : source.name();
    HeaderRow header =
        HeaderFinder.find(
                TableSource.ofSheet(name, sheet, source.notation()),
                this::countKnownNames,
                problems)
            .orElse(null);
    if (header == null) {
      return new Attempt(sheet, -1, null, problems);
    }
    SalesTable table = openUnder(header, sheet.name(), problems, rowProblems);
    if (table == null) {
      String roles = "; the roles are " + Arrays.toString(ColumnRole.values());
      problems.warnEvenIfRefused(
          header.problem(
              null, "a sales log's columns are named with " + ColumnRoleAssigner.ADVICE + roles));
    }
    return new Attempt(sheet, countKnownNames(header), table, problems);
  }

  private @Nullable SalesTable openUnder(
      HeaderRow written, String sheet, InputProblems problems, InputProblems rowProblems) {
    var file = new FileProblems(written.source().name(), problems);
    ReportProfile profile = profileOf(written, file);
    HeaderRow outlined = OutlineColumns.filledDown(written, SalesTableOpener::holdsNumbers, file);
    HeaderRow sectioned =
        SectionHeadings.asColumns(outlined, role -> hasColumn(written, role, profile), file);
    Optional<HeaderRow> unpivoted =
        options.headers().containsKey(ColumnRole.TIME)
            ? Optional.empty()
            : DatesAcross.unpivot(sectioned);
    HeaderRow header = unpivoted.orElse(sectioned);
    var finder = new ColumnCandidateFinder(header, options, profile);
    Map<ColumnRole, ColumnCandidate> columns =
        new ColumnRoleAssigner(header, finder, options, problems).assign();
    if (unpivoted.isPresent()) {
      checkCellsAreUnits(finder.column(List.of("quantity"), 0), file);
    }
    boolean dated =
        columns.containsKey(ColumnRole.TIME) || columns.containsKey(ColumnRole.PERIOD_START);
    DatePeriod period = dated ? null : periodOf(header, problems);
    var statuses = new SaleStatusReader(header, finder, options, profile);
    List<String> required = new ArrayList<>(options.namedHeaders(header));
    columns.values().forEach(column -> required.addAll(column.parts()));
    required.addAll(options.choices().where().keySet());
    InputTable rows =
        InputTable.under(header, new ExpectedColumns(required, statuses.headers()), problems)
            .orElse(null);
    return rows == null || problems.errorCount() > 0
        ? null
        : new SalesTable(
            rows.reportingTo(rowProblems),
            sheet,
            columns,
            statuses,
            profile,
            period,
            unpivoted.isPresent());
  }

  private ReportProfile profileOf(HeaderRow header, FileProblems file) {
    ReportProfile profile = ReportProfiles.recognising(header, chosenProfile);
    if (chosenProfile != null && !profile.equals(chosenProfile)) {
      file.warnEvenIfRefused(
          "the profile "
              + chosenProfile.name()
              + " was not used, as it needs the columns "
              + chosenProfile.recognisedBy());
    }
    if (!profile.equals(ReportProfile.NONE)) {
      file.note(
          "read as "
              + profile.title()
              + ", by the profile "
              + profile.name()
              + "; change that with --profile");
    }
    return profile;
  }

  private boolean hasColumn(HeaderRow header, ColumnRole role, ReportProfile profile) {
    return options.headers().containsKey(role)
        || profile.columns().containsKey(role)
        || header.names().stream().anyMatch(name -> HeaderDictionary.isOfKind(name, role));
  }

  private static boolean holdsNumbers(String header) {
    return Stream.of(ColumnRole.QUANTITY, ColumnRole.AMOUNT, ColumnRole.PRICE, ColumnRole.STATUS)
        .anyMatch(role -> HeaderDictionary.isOfKind(header, role));
  }

  private static void checkCellsAreUnits(ColumnCandidate cells, FileProblems file) {
    file.note("the dates stand across the top, and each cell under them is read as the units sold");
    if (cells.filledCells().anyMatch(cell -> cell.matches(".*\\p{Sc}.*"))
        || Arrays.stream(cells.numbers()).anyMatch(units -> units % 1 > 0)) {
      file.error("the cells under its dates hold money or fractions; export the report in units");
    }
  }

  /** Null, with an error, if neither the user nor the report states it. */
  private @Nullable DatePeriod periodOf(HeaderRow header, InputProblems problems) {
    DatePeriod stated = options.period().map(StatedPeriod::dates).orElse(null);
    List<DatePeriod> readings =
        stated != null ? List.of(stated) : TitlePeriod.of(header, options.dateOrder());
    if (readings.size() == 1) {
      if (stated == null) {
        problems.note(
            header.problem(
                null,
                "the rows are read as totals for "
                    + readings.get(0)
                    + ", from the report's title or name; change that with "
                    + PERIOD_ADVICE));
      }
      return readings.get(0);
    }
    String example =
        "state their period with " + PERIOD_ADVICE + ", such as 2026-03-01..2026-03-31";
    InputProblem missing = header.missing(ColumnRole.TIME.toString());
    String cause =
        readings.isEmpty()
            ? missing.cause() + "; if the rows are totals, " + example
            : "is missing, and the title could mean "
                + readings.get(0)
                + " or "
                + readings.get(1)
                + "; "
                + example;
    problems.error(header.problem(missing.column(), cause));
    return null;
  }
}
