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
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.OperationSettings;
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

/** Reads a file from the field into a spool, or refuses it. */
public final class UploadReader {
  private UploadReader() {}

  /**
   * The options of {@code record}.
   *
   * @param columns written {@code NAME=VALUE}, as the filters are
   * @param notation by the names of the settings that they override
   */
  public record UploadOptions(
      List<String> columns,
      List<String> where,
      Map<String, String> notation,
      @Nullable String machine,
      @Nullable String at) {}

  /** A file's kind, and what was odd about it. */
  public record UploadSummary(String kind, List<InputProblem> warnings) {}

  public static UploadSummary read(
      String name,
      FileContent content,
      UploadOptions flags,
      Network network,
      Instant now,
      RecordValidator intake,
      JournalSpool spool)
      throws IOException {
    FieldFileKind kind = FieldFileKind.SALES;
    Set<InputProblem> warnings = new LinkedHashSet<>();
    Map<String, String> said = new HashMap<>(network.settings().operationSettings().notation());
    said.putAll(flags.notation);
    FileNotation notation = FileNotation.named(said.get("encoding"), said.get("decimal_mark"));
    // A time with an offset depends on its machine's zone, so each zone reads the file for itself.
    for (ZoneId zone : network.activeDepots().stream().map(network::zoneOf).distinct().toList()) {
      InputProblems problems = new InputProblems();
      FieldFileOptions options =
          new FieldFileOptions(
              options(TableSource.of(name, content, notation), flags, said, network, zone),
              notation,
              network,
              flags.machine,
              readAt(flags.at),
              LocalDateTime.ofInstant(now, zone));
      kind =
          FieldFileReader.read(
              name,
              content,
              options,
              problems,
              fact ->
                  Optional.of(fact)
                      .filter(own -> intake.zoneOf(own.machine()).equals(zone))
                      .flatMap(intake::admit)
                      .ifPresent(spool::add),
              audit ->
                  Optional.of(audit)
                      .filter(own -> intake.zoneOf(own.machine()).equals(zone))
                      .flatMap(intake::admit)
                      .ifPresent(spool::add));
      problems.throwIfErrors();
      warnings.addAll(problems.warnings());
    }
    intake.warnings().forEach(warning -> warnings.add(InputProblem.in(name, warning)));
    if (intake.admitted() == 0 && intake.setAside() > 0) {
      throw new BadInputException(List.copyOf(warnings));
    }
    return new UploadSummary(kind.toString(), List.copyOf(warnings));
  }

  private static SalesLogOptions options(
      TableSource sheet,
      UploadOptions flags,
      Map<String, String> said,
      Network network,
      ZoneId zone) {
    OperationSettings daily = network.settings().operationSettings();
    List<String> usual = List.copyOf(daily.salesColumns().values());
    Map<ColumnRole, String> headers = new EnumMap<>(ColumnRole.class);
    if (!usual.isEmpty()
        && InputTable.open(sheet, new ExpectedColumns(usual, List.of()), new InputProblems())
            .isPresent()) {
      daily.salesColumns().forEach((role, header) -> headers.put(ColumnRole.named(role), header));
    }
    pairs(flags.columns).forEach((role, header) -> headers.put(ColumnRole.named(role), header));
    String order = said.get("date_order");
    String repeats = said.get("repeats");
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

  private static @Nullable LocalDateTime readAt(@Nullable String at) {
    try {
      return at == null ? null : LocalDateTime.parse(at.replace(' ', 'T'));
    } catch (DateTimeException e) {
      throw new BadValueException(String.valueOf(at), "is not a time such as 2026-01-05T09:30");
    }
  }
}
