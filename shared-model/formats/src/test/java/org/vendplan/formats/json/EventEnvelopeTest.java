package org.vendplan.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.event.RunEnded;

class EventEnvelopeTest {
  @Test
  void carriesAnEventAndItsIdentity() {
    assertThat(EventEnvelope.wrap(new RunEnded("r1")))
        .containsExactly("{\"id\":\"r1\",\"version\":1,\"data\":{\"run\":\"r1\"}}");
  }

  @Test
  void splitsAnEventThatNoRecordCanHold() {
    String noise =
        new Random(1)
            .ints(1_500_000, '가', '힣')
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();

    List<String> records =
        EventEnvelope.wrap(new DeadLetter("x", "routing", "days", null, "noise", noise));

    assertThat(records)
        .hasSizeGreaterThan(2)
        .allMatch(value -> value.getBytes(UTF_8).length < 1_000_000);
    String whole =
        EventEnvelope.join(
            records.stream().map(value -> EventEnvelope.read(value).part().text()).toList());
    assertThat(EventEnvelope.read(whole).open(DeadLetter.class).value().equals(noise)).isTrue();
  }

  @Test
  void ignoresNewFieldsButNotANewVersion() {
    assertThat(
            EventEnvelope.read("{\"id\":\"r\",\"version\":1,\"data\":{\"run\":\"r\",\"later\":1}}")
                .open(RunEnded.class))
        .isEqualTo(new RunEnded("r"));
    assertThatThrownBy(() -> EventEnvelope.read("{\"id\":\"r\",\"version\":2}"))
        .hasMessageContaining("version 2");
  }
}
