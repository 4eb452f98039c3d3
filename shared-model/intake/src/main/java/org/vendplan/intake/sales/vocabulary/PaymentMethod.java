package org.vendplan.intake.sales.vocabulary;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a sale was paid for, as far as the words in a log's cell tell. */
public enum PaymentMethod {
  CASH,
  CASHLESS,
  UNKNOWN;

  private static final Pattern CASH_WORDS =
      Pattern.compile(
          "(cash|coins?|bills?|banknotes?)(sale|payment)?|bar|bargeld|barzahlung|especes|efectivo|contanti|наличные|현금|現金|现金");
  private static final Pattern CASHLESS_WORDS =
      Pattern.compile(
          ".*(cashless|card|credit|debit|contactless|visa|mobile|applepay|googlepay|wallet|prepaid|token|voucher"
              + "|bargeldlos|karte|carte|tarjeta|безнал|карта|카드|カード|電子マネー|微信|支付宝|wechat|alipay).*");
  private static final int LONGEST_CELL = 60;

  public static PaymentMethod of(String cell) {
    String word = cell.length() > LONGEST_CELL ? "" : HeaderDictionary.key(cell);
    // The key takes Korean syllables apart, and the patterns have them whole.
    String composed = Normalizer.normalize(word, Normalizer.Form.NFC);
    if (CASH_WORDS.matcher(composed).matches()) {
      return CASH;
    }
    return CASHLESS_WORDS.matcher(composed).matches() ? CASHLESS : UNKNOWN;
  }

  /** Null where it is not known. */
  public @Nullable Double cashShare() {
    return this == UNKNOWN ? null : Double.valueOf(this == CASH ? 1 : 0);
  }
}
