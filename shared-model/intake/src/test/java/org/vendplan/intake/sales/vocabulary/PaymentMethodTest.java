package org.vendplan.intake.sales.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaymentMethodTest {

  @ParameterizedTest
  @CsvSource({
    "Cash,CASH",
    "coins,CASH",
    "현금,CASH",
    "Наличные,CASH",
    "Cashless,CASHLESS",
    "Credit Card,CASHLESS",
    "カード,CASHLESS",
    "Безналичные,CASHLESS",
    "bargeldlos,CASHLESS",
    "Cashew,UNKNOWN",
    "Refund,UNKNOWN"
  })
  void tellsCashFromOtherMeans(String cell, PaymentMethod method) {
    assertThat(PaymentMethod.of(cell)).isEqualTo(method);
  }
}
