package org.vendplan.intake.sales;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.table.TableRow;

/** Reads from a log's status columns whether a row is a sale. */
final class SaleStatusReader {
  private static final int MOST_REMEMBERED = 1000;
  private static final Set<String> NO_ID =
      Set.of("", "0", "-", "--", "n/a", "na", "null", "none", "cash");
  private static final Pattern NO = Pattern.compile("no|n|false|nein|falsch|non|faux|否|아니오|いいえ");
  private static final Pattern YES = Pattern.compile("yes|y|true|ja|wahr|oui|vrai|si|是|예|はい");
  private static final Pattern GOOD =
      Pattern.compile(
          "ok|noerrors?|sale|sold|vend|vended|paid|done|closed|purchase|verkauf|vente|venta|판매|승인|販売|売上|销售|已支付|已出货"
              + "|.*(success|succe[es]|complet|process|settled|approved|dispensed|delivered|erfolg|abgeschlossen|bezahlt|reussi|valide|exito|aprobad|정상|성공|완료|正常|成功|完了|完成).*");
  private static final Pattern BAD =
      Pattern.compile(
          "nok|ko|ng|err|.*(fail|declin|cancel|void|error|reject|denied|abort|timeout|timedout|jam|unsuccess|incomplete|unpaid|soldout|outofstock|novend|not(ok|vend|dispens|deliver|complet|paid|success|approv)"
              + "|fehl|abgebrochen|abbruch|abgelehnt|storniert|erfolglos|nichterfolg|echec|echou|annul|refus|erreur|fall[oi]|rechaz|anulad|denegad|mislukt"
              + "|실패|취소|오류|거절|에러|비정상|미완료|미배출|失敗|取消|エラー|キャンセル|異常|未完|失败|异常|故障|超时|未支付|未出货).*");

  /** A sale that was later refunded, as against a row for the refund itself. */
  private static final Pattern UNDONE =
      Pattern.compile(
          ".*(refunded|reversed|returned|erstattet|rembourse$|reembolsad|devuelt|rimborsat|환불완료|환불됨|返金済|已退).*");

  private static final Pattern REFUND =
      Pattern.compile(
          ".*(refund|reversal|return|chargeback|erstattung|storno|retoure|gutschrift|rembours|reembolso|devolucion|rimborso|환불|반품|返金|返品|退款|退货).*");

  /** In rising order of weight, where columns disagree. */
  enum Outcome {
    SOLD,
    UNKNOWN,
    REFUND,
    REFUNDED,
    FAILED
  }

  /** What a row's status comes to, and the column that says so. */
  record Verdict(Outcome outcome, String column) {}

  private record Column(String header, String kind, Map<String, Verdict> verdicts) {}

  private static final Verdict SOLD = new Verdict(Outcome.SOLD, "");

  private final List<Column> columns = new ArrayList<>();

  SaleStatusReader(HeaderRow header, ColumnCandidateFinder candidates, SalesLogOptions options) {
    String given = options.headers().get(ColumnRole.STATUS);
    if (given == null) {
      for (String kind : List.of("status", "kind", "succeeded", "failed", "refund")) {
        candidates.ofKind(kind).stream()
            .filter(column -> header.positions(column.header()).size() == 1)
            .forEach(column -> columns.add(new Column(column.header(), kind, new HashMap<>())));
      }
    } else if (!given.isEmpty()) {
      String kind =
          HeaderDictionary.meaning(given)
              .map(HeaderDictionary.Meaning::kind)
              .filter(Set.of("succeeded", "failed", "refund")::contains)
              .orElse("status");
      columns.add(new Column(given, kind, new HashMap<>()));
    }
  }

  /** Exports fill the id of a cash sale with a dash or the like. */
  static boolean isId(String cell) {
    return cell.length() > 4 || !NO_ID.contains(cell.toLowerCase(Locale.ROOT));
  }

  List<String> headers() {
    return columns.stream().map(Column::header).toList();
  }

  Verdict of(TableRow row) {
    Verdict worst = SOLD;
    for (Column column : columns) {
      if (column.verdicts().size() > MOST_REMEMBERED) {
        column.verdicts().clear();
      }
      Verdict verdict =
          column
              .verdicts()
              .computeIfAbsent(
                  row.cell(column.header()),
                  cell ->
                      new Verdict(
                          outcome(column.kind(), HeaderDictionary.plain(cell)), column.header()));
      worst = verdict.outcome().compareTo(worst.outcome()) > 0 ? verdict : worst;
    }
    return worst;
  }

  private static Outcome outcome(String kind, String word) {
    boolean yes = word.equals("1") || YES.matcher(word).matches();
    boolean no = NO.matcher(word).matches();
    return switch (kind) {
      case "succeeded" -> no || word.equals("0") ? Outcome.FAILED : byWord(word, Outcome.SOLD);
      case "failed" -> yes ? Outcome.FAILED : Outcome.SOLD;
      case "refund" -> yes ? Outcome.REFUND : Outcome.SOLD;
      case "status" ->
          no
              ? Outcome.FAILED
              : byWord(
                  word,
                  word.isEmpty() || YES.matcher(word).matches() ? Outcome.SOLD : Outcome.UNKNOWN);
      default -> byWord(word, Outcome.SOLD);
    };
  }

  private static Outcome byWord(String word, Outcome otherwise) {
    if (word.startsWith("noerror")
        || word.startsWith("keinfehler")
        || word.startsWith("fehlerfrei")) {
      return Outcome.SOLD;
    }
    if (BAD.matcher(word).matches()) {
      return Outcome.FAILED;
    }
    if (UNDONE.matcher(word).matches()) {
      return Outcome.REFUNDED;
    }
    if (REFUND.matcher(word).matches()) {
      return Outcome.REFUND;
    }
    return GOOD.matcher(word).matches() ? Outcome.SOLD : otherwise;
  }
}
