package org.vendplan.intake.sales;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.table.TableRow;

/** Reads from a log's status columns whether a row is a sale, a refund or a failed vend. */
final class SaleStatusReader {
  private static final int MAX_CACHED_CELLS = 1000;
  private static final List<String> YES_NO_KINDS = List.of("succeeded", "failed", "refund");
  private static final Pattern NO = Pattern.compile("no|n|false|nein|falsch|non|faux|否|아니오|いいえ");
  private static final Pattern YES = Pattern.compile("yes|y|true|ja|wahr|oui|vrai|si|是|예|はい");
  private static final Pattern SOLD_WORDS =
      Pattern.compile(
          "ok|noerrors?|sale|sold|vend|vended|paid|done|closed|purchase|verkauf|vente|venta|판매|승인|販売|売上|销售|已支付|已出货"
              + "|.*(success|succe[es]|complet|process|settled|approved|dispensed|delivered|erfolg|abgeschlossen|bezahlt|reussi|valide|exito|aprobad|정상|성공|완료|正常|成功|完了|完成).*");
  private static final Pattern FAILED_WORDS =
      Pattern.compile(
          "nok|ko|ng|err|.*(fail|declin|cancel|void|error|reject|denied|abort|timeout|timedout|jam|unsuccess|incomplete|unpaid|soldout|outofstock|novend|not(ok|vend|dispens|deliver|complet|paid|success|approv)"
              + "|fehl|abgebrochen|abbruch|abgelehnt|storniert|erfolglos|nichterfolg|echec|echou|annul|refus|erreur|fall[oi]|rechaz|anulad|denegad|mislukt"
              + "|실패|취소|오류|거절|에러|비정상|미완료|미배출|失敗|取消|エラー|キャンセル|異常|未完|失败|异常|故障|超时|未支付|未出货).*");

  /** A sale that was later refunded, as against a row for the refund itself. */
  private static final Pattern REFUNDED_WORDS =
      Pattern.compile(
          ".*(refunded|reversed|returned|erstattet|rembourse$|reembolsad|devuelt|rimborsat|환불완료|환불됨|返金済|已退).*");

  private static final Pattern REFUND_WORDS =
      Pattern.compile(
          ".*(refund|reversal|return|chargeback|erstattung|storno|retoure|gutschrift|rembours|reembolso|devolucion|rimborso|환불|반품|返金|返品|退款|退货).*");

  /** In rising order of weight, where columns disagree. */
  enum SaleStatus {
    SOLD,
    UNKNOWN,
    REFUND,
    REFUNDED,
    FAILED
  }

  /** A row's status, and the column that says so. */
  record RowStatus(SaleStatus status, String column) {}

  private record StatusColumn(String header, String kind, Map<String, RowStatus> cache) {
    RowStatus statusOf(TableRow row) {
      if (cache.size() > MAX_CACHED_CELLS) {
        cache.clear();
      }
      return cache.computeIfAbsent(
          row.cell(header), cell -> new RowStatus(parse(kind, HeaderDictionary.key(cell)), header));
    }
  }

  private static final RowStatus SOLD = new RowStatus(SaleStatus.SOLD, "");

  private final List<StatusColumn> columns = new ArrayList<>();

  SaleStatusReader(HeaderRow header, ColumnCandidateFinder finder, SalesLogOptions options) {
    String given = options.headers().get(ColumnRole.STATUS);
    if (given == null) {
      for (String kind : List.of("status", "kind", "succeeded", "failed", "refund")) {
        finder.ofKind(kind).stream()
            .filter(column -> header.positions(column.header()).size() == 1)
            .forEach(
                column -> columns.add(new StatusColumn(column.header(), kind, new HashMap<>())));
      }
    } else if (!given.isEmpty()) {
      var usualKind = HeaderDictionary.meaning(given).map(HeaderDictionary.HeaderMeaning::kind);
      String kind = usualKind.filter(YES_NO_KINDS::contains).orElse("status");
      columns.add(new StatusColumn(given, kind, new HashMap<>()));
    }
  }

  List<String> headers() {
    return columns.stream().map(StatusColumn::header).toList();
  }

  RowStatus statusOf(TableRow row) {
    RowStatus worst = SOLD;
    for (StatusColumn column : columns) {
      RowStatus next = column.statusOf(row);
      worst = next.status().compareTo(worst.status()) > 0 ? next : worst;
    }
    return worst;
  }

  private static SaleStatus parse(String kind, String word) {
    boolean yes = YES.matcher(word).matches();
    boolean no = NO.matcher(word).matches();
    SaleStatus ifUnlisted = yes || word.isEmpty() ? SaleStatus.SOLD : SaleStatus.UNKNOWN;
    return switch (kind) {
      case "succeeded" ->
          no || word.equals("0") ? SaleStatus.FAILED : byWord(word, SaleStatus.SOLD);
      case "failed" -> yes || word.equals("1") ? SaleStatus.FAILED : SaleStatus.SOLD;
      case "refund" -> yes || word.equals("1") ? SaleStatus.REFUND : SaleStatus.SOLD;
      case "status" -> no ? SaleStatus.FAILED : byWord(word, ifUnlisted);
      default -> byWord(word, SaleStatus.SOLD);
    };
  }

  private static SaleStatus byWord(String word, SaleStatus ifUnlisted) {
    if (Stream.of("noerror", "keinfehler", "fehlerfrei").anyMatch(word::startsWith)) {
      return SaleStatus.SOLD;
    }
    if (FAILED_WORDS.matcher(word).matches()) {
      return SaleStatus.FAILED;
    }
    if (REFUNDED_WORDS.matcher(word).matches()) {
      return SaleStatus.REFUNDED;
    }
    if (REFUND_WORDS.matcher(word).matches()) {
      return SaleStatus.REFUND;
    }
    return SOLD_WORDS.matcher(word).matches() ? SaleStatus.SOLD : ifUnlisted;
  }
}
