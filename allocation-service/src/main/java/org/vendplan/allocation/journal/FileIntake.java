package org.vendplan.allocation.journal;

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
import org.vendplan.domain.network.Daily;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.field.FieldFile;
import org.vendplan.formats.field.FieldOptions;
import org.vendplan.formats.sales.DateOrder;
import org.vendplan.formats.sales.Repeats;
import org.vendplan.formats.sales.Role;
import org.vendplan.formats.sales.SalesOptions;
import org.vendplan.formats.table.BadValueException;
import org.vendplan.formats.table.Columns;
import org.vendplan.formats.table.Content;
import org.vendplan.formats.table.Notation;
import org.vendplan.formats.table.Sheet;
import org.vendplan.formats.table.Table;

/** Reads a file from the field into a spool, or refuses it. */
public final class FileIntake {
  private FileIntake() {}

  /**
   * The options of {@code record}.
   *
   * @param columns written {@code NAME=VALUE}, as the filters are
   * @param notation by the names of the settings that they override
   */
  public record Flags(
      List<String> columns,
      List<String> where,
      Map<String, String> notation,
      @Nullable String machine,
      @Nullable String at) {}

  /** A file's kind, and what was odd about it. */
  public record Read(String kind, List<Problem> warnings) {}

  public static Read read(
      String name,
      Content content,
      Flags flags,
      Network network,
      Instant now,
      Intake intake,
      Spool spool)
      throws IOException {
    FieldFile.Kind kind = FieldFile.Kind.SALES;
    Set<Problem> warnings = new LinkedHashSet<>();
    Map<String, String> said = new HashMap<>(network.settings().dailyOrDefault().notation());
    said.putAll(flags.notation);
    Notation notation = Notation.named(said.get("encoding"), said.get("decimal_mark"));
    // A time with an offset depends on its machine's zone, so each zone reads the file for itself.
    for (ZoneId zone : network.activeDepots().stream().map(network::zoneOf).distinct().toList()) {
      Problems problems = new Problems();
      FieldOptions options =
          new FieldOptions(
              options(Sheet.of(name, content, notation), flags, said, network, zone),
              notation,
              network,
              flags.machine,
              readAt(flags.at),
              LocalDateTime.ofInstant(now, zone));
      kind =
          FieldFile.read(
              name,
              content,
              options,
              problems,
              fact ->
                  Optional.of(fact)
                      .filter(own -> intake.zoneOf(own.machine()).equals(zone))
                      .flatMap(intake::take)
                      .ifPresent(spool::add),
              audit ->
                  Optional.of(audit)
                      .filter(own -> intake.zoneOf(own.machine()).equals(zone))
                      .flatMap(intake::take)
                      .ifPresent(spool::add));
      problems.refuseIfAny();
      warnings.addAll(problems.warnings());
    }
    intake.warnings().forEach(warning -> warnings.add(Problem.in(name, warning)));
    if (intake.taken() == 0 && intake.setAside() > 0) {
      throw new BadInputException(List.copyOf(warnings));
    }
    return new Read(kind.toString(), List.copyOf(warnings));
  }

  private static SalesOptions options(
      Sheet sheet, Flags flags, Map<String, String> said, Network network, ZoneId zone) {
    Daily daily = network.settings().dailyOrDefault();
    List<String> usual = List.copyOf(daily.salesColumns().values());
    Map<Role, String> headers = new EnumMap<>(Role.class);
    if (!usual.isEmpty()
        && Table.open(sheet, new Columns(usual, List.of()), new Problems()).isPresent()) {
      daily.salesColumns().forEach((role, header) -> headers.put(Role.named(role), header));
    }
    pairs(flags.columns).forEach((role, header) -> headers.put(Role.named(role), header));
    String order = said.get("date_order");
    String repeats = said.get("repeats");
    return new SalesOptions(
            headers,
            pairs(flags.where),
            order == null ? null : DateOrder.named(order),
            SalesOptions.DEFAULT_HISTORY_DAYS,
            zone)
        .with(repeats == null ? Repeats.BY_EVIDENCE : Repeats.named(repeats))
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
