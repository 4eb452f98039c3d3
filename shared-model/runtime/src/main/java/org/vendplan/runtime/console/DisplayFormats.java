package org.vendplan.runtime.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;

/**
 * How pages write values. A template calls these on the first argument, as in {@code
 * gain.money(currency)}.
 */
@TemplateExtension
public final class DisplayFormats {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

  private static final Map<String, Currency> CURRENCIES =
      Currency.getAvailableCurrencies().stream()
          .collect(Collectors.toMap(Currency::getCurrencyCode, own -> own));

  private DisplayFormats() {}

  public static String url(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** Without fractions from 100 on. */
  public static String money(Number amount, String currency) {
    return Math.abs(amount.doubleValue()) >= 100
        ? rounded(amount, currency)
        : exact(amount, currency);
  }

  public static String rounded(Number amount, String currency) {
    return written(amount, currency, 0);
  }

  public static String exact(Number amount, String currency) {
    return written(
        amount,
        currency,
        Math.max(0, known(currency).map(Currency::getDefaultFractionDigits).orElse(2)));
  }

  private static Optional<Currency> known(String currency) {
    return Optional.ofNullable(CURRENCIES.get(currency.toUpperCase(Locale.ROOT)));
  }

  /** A currency without a symbol stands behind the amount. */
  private static String written(Number amount, String currency, int places) {
    String digits = NumberFormats.grouped(Math.abs(amount.doubleValue()), places);
    String symbol = known(currency).map(own -> own.getSymbol(Locale.US)).orElse(currency);
    String sign = amount.doubleValue() < 0 && digits.matches(".*[1-9].*") ? "−" : "";
    return sign + (symbol.matches("\\p{L}+") ? digits + "\u00a0" + symbol : symbol + digits);
  }

  public static String gain(Number amount, String currency) {
    return signed(money(amount, currency));
  }

  public static String roundedGain(Number amount, String currency) {
    return signed(rounded(amount, currency));
  }

  private static String signed(String text) {
    return text.startsWith("−") ? text : "+" + text;
  }

  public static String whole(Number number) {
    return NumberFormats.grouped(number.doubleValue(), 0);
  }

  public static String tenths(Number number) {
    return NumberFormats.grouped(number.doubleValue(), 1);
  }

  /** Follows "every", as in "every day" and "every 3.5 days". */
  public static String days(Number number) {
    String text = tenths(number).replace(".0", "");
    return text.equals("1") ? "day" : text + " days";
  }

  public static String percent(Number share) {
    return NumberFormats.fixed(100 * share.doubleValue(), 0) + "%";
  }

  public static String count(Number count, String noun) {
    return FigureFormats.count(count.longValue(), noun);
  }

  public static String day(LocalDate date) {
    return DAY.format(date);
  }

  public static String moment(LocalDateTime time) {
    return DAY.format(time) + ", " + time.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
  }

  public static String sentence(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT)
            + text.substring(1)
            + (text.endsWith(".") ? "" : ".");
  }

  public static String title(Policy policy) {
    return switch (policy) {
      case PROFIT -> "Most profit";
      case CURRENT -> "Today's practice";
      case PAPER -> "Park, Jang and Park";
      case YANG -> "Yang's rule";
    };
  }
}
