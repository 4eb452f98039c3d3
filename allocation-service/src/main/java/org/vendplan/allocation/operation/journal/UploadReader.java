package org.vendplan.allocation.operation.journal;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.intake.field.FieldFileKind;
import org.vendplan.intake.field.FieldFileOptions;
import org.vendplan.intake.field.FieldFileReader;
import org.vendplan.intake.sales.ColumnRole;
import org.vendplan.intake.sales.RepeatedRowRule;
import org.vendplan.intake.sales.SalesLogOptions;

/** Reads an uploaded sales log, stock file, visit report or audit into a spool, or refuses it. */
public final class UploadReader {
  private UploadReader() {}

  /**
   * The options of {@code record}.
   *
   * @param columns each column's role and header, as {@code NAME=VALUE}
   * @param where filters on the rows, in the same form
   * @param notation overrides of the network's notation, by the names of its settings
   * @param at the true time of an audit
   */
  public record UploadOptions(
      List<String> columns,
      List<String> where,
      Map<String, String> notation,
      @Nullable String machine,
      @Nullable String at) {}

  /** The kind of file that it was, and the warnings about it. */
  public record UploadSummary(String kind, List<InputProblem> warnings) {}

  public static UploadSummary read(
      String name,
      FileContent content,
      UploadOptions flags,
      Network network,
      Instant now,
      RecordValidator validator,
      JournalSpool spool)
      throws IOException {
    FieldFileKind kind = FieldFileKind.SALES;
    Set<InputProblem> warnings = new LinkedHashSet<>();
    Map<String, String> settings = new HashMap<>(network.settings().operationSettings().notation());
    settings.putAll(flags.notation);
    var notation = FileNotation.named(settings.get("encoding"), settings.get("decimal_mark"));
    var table = TableSource.of(name, content, notation);
    // A time with an offset is converted to its machine's zone, so the file is read once for each.
    for (ZoneId zone : network.activeDepots().stream().map(network::zoneOf).distinct().toList()) {
      var problems = new InputProblems();
      var sales = salesOptions(table, flags, settings, network, zone);
      var localNow = LocalDateTime.ofInstant(now, zone);
      var at = auditTime(flags.at);
      var options = new FieldFileOptions(sales, notation, network, flags.machine, at, localNow);
      kind =
          FieldFileReader.read(
              name,
              content,
              options,
              problems,
              fact -> {
                if (validator.zoneOf(fact.machine()).equals(zone)) {
                  validator.admit(fact).ifPresent(spool::add);
                }
              },
              audit -> {
                if (validator.zoneOf(audit.machine()).equals(zone)) {
                  validator.admit(audit).ifPresent(spool::add);
                }
              });
      problems.throwIfErrors();
      warnings.addAll(problems.warnings());
    }
    validator.warnings().forEach(warning -> warnings.add(InputProblem.in(name, warning)));
    if (validator.admitted() == 0 && validator.setAside() > 0) {
      throw new BadInputException(List.copyOf(warnings));
    }
    return new UploadSummary(kind.toString(), List.copyOf(warnings));
  }

  /** The network's own column names apply only where the table has them all. */
  private static SalesLogOptions salesOptions(
      TableSource table,
      UploadOptions flags,
      Map<String, String> settings,
      Network network,
      ZoneId zone) {
    Map<String, String> stated = network.settings().operationSettings().salesColumns();
    var expected = new ExpectedColumns(List.copyOf(stated.values()), List.of());
    Map<ColumnRole, String> headers = new EnumMap<>(ColumnRole.class);
    if (!stated.isEmpty() && InputTable.open(table, expected, new InputProblems()).isPresent()) {
      stated.forEach((role, header) -> headers.put(ColumnRole.named(role), header));
    }
    pairs(flags.columns).forEach((role, header) -> headers.put(ColumnRole.named(role), header));
    String order = settings.get("date_order");
    String repeats = settings.get("repeats");
    return new SalesLogOptions(
            headers,
            pairs(flags.where),
            order == null ? null : DateOrder.named(order),
            SalesLogOptions.DEFAULT_HISTORY_DAYS,
            zone)
        .with(repeats == null ? RepeatedRowRule.BY_EVIDENCE : RepeatedRowRule.named(repeats))
        .withNames(
            network.machines().stream().map(Machine::name).toList(),
            network.products().stream().map(Product::name).toList());
  }

  private static Map<String, String> pairs(List<String> flags) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String flag : flags) {
      int equals = flag.indexOf('=');
      if (equals < 0) {
        throw new BadValueException(flag, "must have the form NAME=VALUE");
      }
      pairs.put(flag.substring(0, equals), flag.substring(equals + 1));
    }
    return pairs;
  }

  private static @Nullable LocalDateTime auditTime(@Nullable String at) {
    try {
      return at == null ? null : LocalDateTime.parse(at.replace(' ', 'T'));
    } catch (DateTimeException e) {
      throw new BadValueException(String.valueOf(at), FieldReportParser.NOT_A_TIME);
    }
  }
}
