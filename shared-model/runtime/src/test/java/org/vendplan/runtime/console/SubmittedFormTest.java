package org.vendplan.runtime.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.formats.value.NumberRange;

class SubmittedFormTest {
  @Test
  void whatIsMissingReadsAsEmptyText() {
    var form = new SubmittedForm(Map.of("units", Arrays.asList("3", null)));

    assertThat(form.text("units")).isEqualTo("3");
    assertThat(form.text("units", 1)).isEmpty();
    assertThat(form.text("units", 2)).isEmpty();
    assertThat(form.text("machine")).isEmpty();
    assertThat(new SubmittedForm(null).all("units")).isEmpty();
  }

  @Test
  void aBlankNumberIsNull() {
    assertThat(SubmittedForm.parseDecimal(" ", "Prices", new NumberRange(0, 10))).isNull();
    assertThat(SubmittedForm.parseDecimal("2.5", "Prices", new NumberRange(0, 10))).isEqualTo(2.5);
  }

  @Test
  void aNumberOutOfRangeIsRefusedUnderItsLabel() {
    assertThatThrownBy(() -> SubmittedForm.parseInteger("11", "Vans", new NumberRange(0, 10)))
        .isInstanceOfSatisfying(
            BadInputException.class,
            refusal -> assertThat(refusal.problems().get(0).cause()).startsWith("Vans: "));
  }
}
