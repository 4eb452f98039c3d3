package org.vendplan.formats.json;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.domain.plan.Policy;

class RequiredEventFieldsTest {
  @Test
  void namesAMissingField() {
    assertThatThrownBy(() -> RequiredEventFields.check(new RunEnded(null)))
        .hasMessage("the event has no 'run'");
  }

  @Test
  void looksInsideTheIdOfTheJob() {
    var event = new PlanRequested(new PlanId("job", "network", Policy.YANG, null));
    assertThatThrownBy(() -> RequiredEventFields.check(event))
        .hasMessage("the event has no 'depot'");
  }
}
