package org.vendplan.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.formats.json.Gzip;
import org.vendplan.runtime.sample.SampleServiceTester;

@QuarkusTest
class InboxStoreIT extends SampleServiceTester {
  private static final String WHOLE = "the value of a large record";

  private static List<EventEnvelope.Part> threeParts(String digest) {
    String text = Base64.getEncoder().encodeToString(Gzip.pack(WHOLE));
    return List.of(
        new EventEnvelope.Part(digest, 0, 3, text.substring(0, 10)),
        new EventEnvelope.Part(digest, 1, 3, text.substring(10, 20)),
        new EventEnvelope.Part(digest, 2, 3, text.substring(20)));
  }

  private Optional<String> add(EventEnvelope.Part part) {
    return database.call(tx -> InboxStore.addPart(part, tx));
  }

  @Test
  void joinsPartsThatArriveOutOfOrderAndRepeated() {
    var parts = threeParts("shuffled");

    assertThat(add(parts.get(2))).isEmpty();
    assertThat(add(parts.get(0))).isEmpty();
    assertThat(add(parts.get(0))).isEmpty();
    assertThat(add(parts.get(1))).contains(WHOLE);
    assertThat(count("event_part where digest = 'shuffled'")).isZero();
  }

  @Test
  void theLastTwoPartsDoNotMissEachOther() {
    var parts = threeParts("raced");
    add(parts.get(0));

    CompletableFuture<Optional<String>> last =
        database.call(
            tx -> {
              assertThat(InboxStore.addPart(parts.get(1), tx)).isEmpty();
              var rival = CompletableFuture.supplyAsync(() -> add(parts.get(2)));
              eventually(
                  () ->
                      assertThat(count("pg_locks where locktype = 'advisory' and not granted"))
                          .isPositive());
              return rival;
            });

    assertThat(last.join()).contains(WHOLE);
  }

  @Test
  void keepsMarksForThirtyDays() {
    execute(
        "insert into inbox values ('aged-29', now() - interval '29 days'), ('aged-31', now() -"
            + " interval '31 days')");

    database.run(InboxStore::deleteExpired);

    database.run(
        tx -> {
          assertThat(InboxStore.markHandled("aged-29", tx)).isFalse();
          assertThat(InboxStore.markHandled("aged-31", tx)).isTrue();
        });
  }
}
