package org.vendplan.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.Event;

/**
 * The value of a Kafka record: an event, or one part of an event that is too large for a record.
 *
 * @param id the event's identity within its topic
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record EventEnvelope(String id, int version, @Nullable JsonNode data, @Nullable Part part) {
  private static final int VERSION = 1;

  /** Leaves room for the key and headers under the broker's default of 1 MB. */
  private static final int MOST_BYTES = 900_000;

  /**
   * A piece of the Base64 text of a gzipped envelope.
   *
   * @param digest names the whole that the piece belongs to
   */
  public record Part(String digest, int index, int count, String text) {}

  private record Whole(String id, int version, Event data) {}

  /** The values of the records that carry the event. */
  public static List<String> wrap(Event event) {
    String whole = Json.write(new Whole(event.identity(), VERSION, event));
    if (whole.length() * 3L <= MOST_BYTES || whole.getBytes(UTF_8).length <= MOST_BYTES) {
      return List.of(whole);
    }
    String text = Base64.getEncoder().encodeToString(Gzip.pack(whole));
    String digest = ContentDigest.of(text);
    int count = (text.length() + MOST_BYTES - 1) / MOST_BYTES;
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Part(
                    digest,
                    i,
                    count,
                    text.substring(i * MOST_BYTES, Math.min(text.length(), (i + 1) * MOST_BYTES))))
        .map(part -> Json.write(new EventEnvelope(event.identity(), VERSION, null, part)))
        .toList();
  }

  /** The value of the one record that the parts' texts, in order, stand for. */
  public static String join(List<String> texts) {
    return Gzip.unpack(Base64.getDecoder().decode(String.join("", texts)));
  }

  public static EventEnvelope read(String value) {
    EventEnvelope envelope = Json.read(value, EventEnvelope.class);
    if (envelope == null) {
      throw new IllegalArgumentException("the record is not a JSON object");
    }
    if (envelope.version != VERSION) {
      throw new IllegalArgumentException(
          "the event has version " + envelope.version + ", and only " + VERSION + " is known");
    }
    return envelope;
  }

  public <E extends Event> E open(Class<E> type) {
    if (data == null || !data.isObject()) {
      throw new IllegalArgumentException("the event has no data");
    }
    try {
      return RequiredEventFields.checked(Json.MAPPER.treeToValue(data, type));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("unreadable event: " + e.getOriginalMessage(), e);
    }
  }
}
