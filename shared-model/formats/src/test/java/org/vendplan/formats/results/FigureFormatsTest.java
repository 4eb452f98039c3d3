package org.vendplan.formats.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.ledger.MeanEstimate;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.plan.Policy;

class FigureFormatsTest {
  private static PolicyOutcome outcome(double profit, MeanEstimate gain) {
    return new PolicyOutcome(Policy.YANG, List.of(), new MeanEstimate(profit, null), gain);
  }

  @Test
  void givesAGainWithItsMarginAndItsShareOfTheBase() {
    var better = outcome(10_000, new MeanEstimate(2000, 150.0));
    assertThat(FigureFormats.gain(better, outcome(8000, null))).isEqualTo("+2,000 ± 150 (+25.0%)");
  }

  @Test
  void givesNoShareOfALoss() {
    var better = outcome(-100, new MeanEstimate(400, null));
    assertThat(FigureFormats.gain(better, outcome(-500, null))).isEqualTo("+400");
  }

  @ParameterizedTest
  @CsvSource({"0,0 days", "1,1 day", "1200,'1,200 days'"})
  void putsANounInThePluralExceptForOne(long count, String text) {
    assertThat(FigureFormats.count(count, "day")).isEqualTo(text);
  }
}
