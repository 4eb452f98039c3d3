package org.vendplan.runtime.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.domain.event.Topic;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.sample.SampleServiceTester;

@QuarkusTest
class OutboxIT extends SampleServiceTester {
  @Inject Outbox outbox;

  private List<String> runsOnTheTopic() {
    return kafka.events(RunEnded.class).stream().map(RunEnded::run).toList();
  }

  @Test
  void sendsACommittedEventUnderItsKeyAndThenForgetsIt() {
    database.run(tx -> outbox.publish(new RunEnded("sent"), tx));

    eventually(
        () ->
            assertThat(kafka.records(Topic.ENDED_RUNS))
                .extracting(ConsumerRecord::key)
                .contains("sent"));
    eventually(() -> assertThat(count("outbox where key = 'sent'")).isZero());
    assertThat(runsOnTheTopic()).containsOnlyOnce("sent");
  }

  @Test
  void neverSendsTheEventOfATransactionThatRolledBack() {
    String record = EventEnvelope.wrap(new RunEnded("withdrawn")).get(0);
    Consumer<Transaction> failing =
        tx -> {
          outbox.publish(new RunEnded("withdrawn"), tx);
          throw new ConflictException("no");
        };
    assertThatThrownBy(() -> database.run(failing)).isInstanceOf(ConflictException.class);
    assertThat(count("outbox where value = $1", record)).isZero();

    // Records with one key arrive in order, so a wrongly sent one would come before this.
    kafka.send(Topic.ENDED_RUNS, "withdrawn", EventEnvelope.wrap(new RunEnded("marker")).get(0));

    eventually(() -> assertThat(runsOnTheTopic()).contains("marker"));
    assertThat(runsOnTheTopic()).doesNotContain("withdrawn");
  }

  @Test
  void resendsWhatACrashedReplicaLeftButNotWhatAnotherHasJustCommitted() {
    String insert =
        "insert into outbox values (gen_random_uuid(), 'ended-runs', $1, $2, now() + $3::integer *"
            + " interval '1 hour')";
    execute(insert, "recent", EventEnvelope.wrap(new RunEnded("recent")).get(0), 1);
    execute(insert, "left-behind", EventEnvelope.wrap(new RunEnded("left-behind")).get(0), -1);

    eventually(() -> assertThat(count("outbox where key = 'left-behind'")).isZero());

    eventually(() -> assertThat(runsOnTheTopic()).contains("left-behind"));
    assertThat(count("outbox where key = 'recent'")).isEqualTo(1);
  }

  @Test
  void sendsALargeEventInPartsThatTheInboxPutsTogether() {
    var noise = new byte[1_200_000];
    new Random(1).nextBytes(noise);
    String name = Base64.getEncoder().encodeToString(noise);
    Network network = new NetworkFixture().product(name, 2, 1).network();

    database.run(tx -> outbox.publish(new NetworkChecked("large", network), tx));

    eventually(
        () ->
            assertThat(count("network where id = 'large' and content = $1", Json.write(network)))
                .isEqualTo(1));
    eventually(
        () ->
            assertThat(kafka.records(Topic.NETWORKS))
                .filteredOn(record -> record.key().equals("large"))
                .hasSize(2));
  }
}
