package org.vendplan.intake.sales;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.table.TableRow;
import org.vendplan.intake.sales.profile.ReportProfile;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.HeaderDictionary;
import org.vendplan.intake.sales.vocabulary.SaleStatus;
import org.vendplan.intake.sales.vocabulary.StatusPhrase;

/**
 * Reads from a log's status columns what each row is. The user's word on a value comes first, then
 * the profile's, then the meaning of its {@link StatusPhrase}.
 */
final class SaleStatusReader {
  private static final int MAX_CACHED_CELLS = 1000;
  private static final List<String> YES_NO_KINDS = List.of("succeeded", "failed", "refund");
  private static final Pattern NO =
      Pattern.compile("no|n|false|nein|falsch|non|faux|нет|否|아니오|いいえ");
  private static final Pattern YES = Pattern.compile("yes|y|true|ja|wahr|oui|vrai|si|да|是|예|はい");
  static final RowStatus SOLD = new RowStatus(SaleStatus.SOLD, "");

  private final List<StatusColumn> columns = new ArrayList<>();
  private final Map<String, SaleStatus> stated;

  /** A row's status, and the column that says so. */
  record RowStatus(SaleStatus status, String column) {}

  private record StatusColumn(
      String header,
      int position,
      String kind,
      Map<String, SaleStatus> ofProfile,
      Map<String, RowStatus> cache) {}

  SaleStatusReader(
      HeaderRow header,
      ColumnCandidateFinder finder,
      SalesLogOptions options,
      ReportProfile profile) {
    stated = options.statuses();
    Map<Integer, String> kinds = new LinkedHashMap<>();
    BiConsumer<String, String> add =
        (name, kind) ->
            Optional.of(header.positions(name))
                .filter(found -> found.size() == 1)
                .ifPresent(found -> kinds.putIfAbsent(found.get(0), kind));
    if (!finder.isSettled(ColumnRole.STATUS)) {
      profile
          .columns()
          .getOrDefault(ColumnRole.STATUS, List.of())
          .forEach(name -> add.accept(name, "status"));
      for (String kind : List.of("status", "kind", "succeeded", "failed", "refund")) {
        finder.ofKind(kind).forEach(column -> add.accept(column.header(), kind));
      }
    }
    String given = options.headers().get(ColumnRole.STATUS);
    Map<Integer, Map<String, SaleStatus>> ofProfile = new HashMap<>();
    if (given != null && !given.isEmpty()) {
      var usualKind = HeaderDictionary.meaning(given).map(HeaderDictionary.HeaderMeaning::kind);
      add.accept(given, usualKind.filter(YES_NO_KINDS::contains).orElse("status"));
    }
    profile
        .rows()
        .forEach(
            (name, meanings) -> {
              header.positions(name).forEach(position -> ofProfile.put(position, meanings));
              if (given == null) {
                add.accept(name, "profile");
              }
            });
    kinds.forEach(
        (position, kind) ->
            columns.add(
                new StatusColumn(
                    header.nameAt(position),
                    position,
                    kind,
                    ofProfile.getOrDefault(position, Map.of()),
                    new HashMap<>())));
  }

  List<String> headers() {
    return columns.stream().map(StatusColumn::header).toList();
  }

  RowStatus statusOf(TableRow row) {
    RowStatus worst = SOLD;
    for (StatusColumn column : columns) {
      if (column.cache.size() > MAX_CACHED_CELLS) {
        column.cache.clear();
      }
      RowStatus next =
          column.cache.computeIfAbsent(
              row.cell(column.position),
              cell -> new RowStatus(classify(column, cell), column.header));
      worst = next.status().compareTo(worst.status()) > 0 ? next : worst;
    }
    return worst;
  }

  private SaleStatus classify(StatusColumn column, String cell) {
    String key = SaleStatus.keyOf(cell);
    return Stream.of(stated.get(key), column.ofProfile.get(key), column.ofProfile.get("*"))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(() -> byWords(column.kind, cell));
  }

  private static SaleStatus byWords(String kind, String cell) {
    String word = HeaderDictionary.key(cell);
    boolean yes = YES.matcher(word).matches();
    boolean no = NO.matcher(word).matches();
    return switch (kind) {
      case "succeeded" -> no || word.equals("0") ? SaleStatus.FAILED : ifPlainlySaid(cell);
      case "failed" -> yes || word.equals("1") ? SaleStatus.FAILED : SaleStatus.SOLD;
      case "refund" -> yes || word.equals("1") ? SaleStatus.REFUND : SaleStatus.SOLD;
      case "status" ->
          no
              ? SaleStatus.FAILED
              : yes || word.isEmpty() ? SaleStatus.SOLD : new StatusPhrase(cell).status();
      case "kind" -> ifPlainlySaid(cell);
      default -> SaleStatus.SOLD;
    };
  }

  /** A column such as Type mostly holds something else, where "jam doughnut" is no jam. */
  private static SaleStatus ifPlainlySaid(String cell) {
    var phrase = new StatusPhrase(cell);
    return phrase.hasOnlyKnownWords() && phrase.status() != SaleStatus.UNKNOWN
        ? phrase.status()
        : SaleStatus.SOLD;
  }
}
