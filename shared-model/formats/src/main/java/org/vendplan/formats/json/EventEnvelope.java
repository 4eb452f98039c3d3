package org.vendplan.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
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
  private static final int MAX_BYTES = 900_000;

  /**
   * A piece of the Base64 text of a gzipped envelope.
   *
   * @param digest of the whole text, by which the parts of one event are matched
   */
  public record Part(String digest, int index, int count, String text) {}

  private record WholeEvent(String id, int version, Event data) {}

  /** The values of the records that carry the event. */
  public static List<String> wrap(Event event) {
    String whole = Json.write(new WholeEvent(event.identity(), VERSION, event));
    if (whole.length() * 3L <= MAX_BYTES || whole.getBytes(UTF_8).length <= MAX_BYTES) {
      return List.of(whole);
    }
    String text = Base64.getEncoder().encodeToString(Gzip.pack(whole));
    String digest = ContentDigest.of(text);
    int count = (text.length() + MAX_BYTES - 1) / MAX_BYTES;
    List<String> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String piece = text.substring(i * MAX_BYTES, Math.min(text.length(), (i + 1) * MAX_BYTES));
      var part = new Part(digest, i, count, piece);
      values.add(Json.write(new EventEnvelope(event.identity(), VERSION, null, part)));
    }
    return values;
  }

  /** Joins the texts of an event's parts, in order, into the value of one whole record. */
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
      return RequiredEventFields.check(Json.MAPPER.treeToValue(data, type));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("unreadable event: " + e.getOriginalMessage(), e);
    }
  }
}
