package org.vendplan.allocation.operation.journal;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.OperationSettings;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.Json;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.intake.field.FieldFileOptions;
import org.vendplan.intake.field.FieldFileReader;
import org.vendplan.intake.sales.KnownToTheNetwork;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.SalesLogReader;

/** Reads an uploaded sales log, stock file, visit report or audit into a draft, or refuses it. */
public final class UploadReader {
  private UploadReader() {}

  /**
   * The options of {@code record}.
   *
   * @param choices for a sales log; of its notation, some hold for any table
   * @param at the true time of an audit
   * @param fresh whether to forget the choices that were kept for this kind of export
   */
  public record UploadOptions(
      SalesLogChoices choices, @Nullable String machine, @Nullable String at, boolean fresh) {
    /** Equal for the same part of the same file, however its columns are read. */
    public String digestOf(String name, FileContent content) throws IOException {
      try (InputStream in = content.open()) {
        return ContentDigest.of(
            Json.write(
                Arrays.asList(
                    name, machine, at, new TreeMap<>(choices.where()), ContentDigest.of(in))));
      }
    }
  }

  /**
   * What a file was, and what there is to say of it.
   *
   * @param export the digest of its header
   * @param choices those to keep for later exports with that header
   */
  public record UploadSummary(
      String kind,
      List<InputProblem> warnings,
      List<InputProblem> notes,
      String export,
      SalesLogChoices choices) {}

  /** {@code kept} holds the operation's choices, by the digest of an export's header. */
  public static UploadSummary read(
      String name,
      FileContent content,
      UploadOptions flags,
      Map<String, SalesLogChoices> kept,
      InstalledSlots slots,
      Instant now,
      UploadDraft draft)
      throws IOException {
    Network network = slots.network();
    OperationSettings settings = network.settings().operationSettings();
    var usualNotation = FileNotation.named(settings.notation().get("encoding"), null);
    var table = TableSource.of(name, content, usualNotation);
    String export = SalesLogReader.kindOf(table);
    SalesLogChoices stated = statedBy(settings, table, export);
    SalesLogChoices earlier =
        flags.fresh ? SalesLogChoices.NONE : kept.getOrDefault(export, SalesLogChoices.NONE);
    SalesLogChoices choices = stated.overriddenBy(earlier).overriddenBy(flags.choices);
    var notation =
        FileNotation.named(
            choices.notation().get("encoding"), choices.notation().get("decimal_mark"));
    var problems = new InputProblems();
    mentionKeptChoices(name, earlier.without(flags.choices), problems);
    List<String> machines = network.machines().stream().map(Machine::name).toList();
    // Times keep their offsets, since a depot's time zone may be stated later.
    var sales =
        SalesLogOptions.of(choices, SalesLogOptions.DEFAULT_HISTORY_DAYS, null)
            .with(KnownToTheNetwork.of(machines, network.products()));
    var localNow = LocalDateTime.ofInstant(now, network.zoneOf(network.activeDepots().get(0)));
    var options =
        new FieldFileOptions(
            sales,
            notation,
            network,
            flags.machine,
            auditTime(flags.at),
            localNow,
            slots.changing());
    FieldFileReader.FileRead read =
        FieldFileReader.read(name, content, options, problems, draft, draft::add);
    problems.throwIfErrors();
    List<InputProblem> warnings = new ArrayList<>(problems.warnings());
    warnings.addAll(setAsideOrRefuse(name, draft, problems.warnings()));
    return new UploadSummary(
        read.kind().toString(), warnings, problems.notes(), export, read.choices().without(stated));
  }

  /** A file of which nothing is admitted is refused. */
  private static List<InputProblem> setAsideOrRefuse(
      String name, UploadDraft draft, List<InputProblem> warnings) {
    List<InputProblem> setAside =
        draft.warnings().stream().map(warning -> InputProblem.in(name, warning)).toList();
    if (draft.admitted() == 0 && draft.linesSetAside() > 0) {
      throw new BadInputException(setAside, warnings);
    }
    return setAside;
  }

  /**
   * The network's own column names apply only where the table has them all, and its log's other
   * choices only to exports like that.
   */
  private static SalesLogChoices statedBy(
      OperationSettings settings, TableSource table, String export) {
    SalesLogChoices forAll = settings.choicesForAllExports();
    var expected =
        new ExpectedColumns(
            settings.salesColumns().values().stream()
                .filter(header -> !header.isEmpty())
                .flatMap(header -> Stream.of(header.split("\\+", -1)))
                .map(String::strip)
                .toList(),
            List.of());
    boolean hasColumns =
        !expected.required().isEmpty()
            && InputTable.open(table, expected, new InputProblems()).isPresent();
    var general =
        new SalesLogChoices(
            hasColumns ? forAll.columns() : Map.of(), Map.of(), Map.of(), forAll.notation());
    return Optional.ofNullable(settings.choicesByExport())
        .map(byExport -> byExport.get(export))
        .map(general::overriddenBy)
        .orElse(general);
  }

  private static void mentionKeptChoices(
      String file, SalesLogChoices kept, InputProblems problems) {
    List<String> flags = new ArrayList<>();
    kept.columns().forEach((role, header) -> flags.add("--column " + role + "=" + header));
    kept.where().forEach((header, value) -> flags.add("--where " + header + "=" + value));
    kept.statuses().forEach((value, meaning) -> flags.add("--status " + value + "=" + meaning));
    kept.notation()
        .forEach(
            (key, value) ->
                flags.add(
                    "--"
                        + key.replace("usual_", "").replace('_', '-')
                        + (value.contains("\n") ? "" : "=" + value)));
    if (!flags.isEmpty()) {
      problems.note(
          InputProblem.in(
              file,
              "read like earlier exports with its header: "
                  + String.join(", ", flags)
                  + "; --fresh forgets that"));
    }
  }

  /** From flags of the form NAME=VALUE. */
  public static Map<String, String> pairs(List<String> flags) {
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
