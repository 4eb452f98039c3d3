package org.vendplan.runtime.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;

/** Formats values for pages. In a template, {@code gain.money(currency)} calls {@link #money}. */
@TemplateExtension
public final class DisplayFormats {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

  private static final Map<String, Currency> CURRENCIES =
      Currency.getAvailableCurrencies().stream()
          .collect(toMap(Currency::getCurrencyCode, currency -> currency));

  private DisplayFormats() {}

  public static String url(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** Rounded to whole units from 100 up. */
  public static String money(Number amount, String currency) {
    boolean large = Math.abs(amount.doubleValue()) >= 100;
    return large ? rounded(amount, currency) : exact(amount, currency);
  }

  public static String rounded(Number amount, String currency) {
    return withCurrency(amount, currency, 0);
  }

  public static String exact(Number amount, String currency) {
    int places = isoCurrency(currency).map(Currency::getDefaultFractionDigits).orElse(2);
    return withCurrency(amount, currency, Math.max(0, places));
  }

  private static Optional<Currency> isoCurrency(String currency) {
    return Optional.ofNullable(CURRENCIES.get(currency.toUpperCase(Locale.ROOT)));
  }

  /** A symbol goes before the amount, and a name or code after it. */
  private static String withCurrency(Number amount, String currency, int places) {
    String digits = NumberFormats.grouped(Math.abs(amount.doubleValue()), places);
    String symbol = isoCurrency(currency).map(iso -> iso.getSymbol(Locale.US)).orElse(currency);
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

  /** With all its decimals, as a contract states it. */
  public static String exactPercent(Number share) {
    return BigDecimal.valueOf(share.doubleValue())
            .movePointRight(2)
            .round(new MathContext(10))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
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
    if (text.isEmpty()) {
      return text;
    }
    String capitalized = text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    return text.endsWith(".") ? capitalized : capitalized + ".";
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
