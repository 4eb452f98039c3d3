package org.vendplan.formats.container;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.file.EncodedText;
import org.vendplan.formats.file.InputLimits;

/**
 * The objects of a JSON list as a table: of the whole text, of its first member that lists objects,
 * or one on each line. Row 1 has their keys, and a nested key follows its parent's. A list of
 * objects within a record gives a row for each, in which the record's own cells are continued.
 */
final class JsonRecords implements RowCursor {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int RECORDS_FOR_HEADER = 10_000;

  private final JsonParser json;
  private final Map<String, Integer> columns;
  private final Deque<RawRow> ready = new ArrayDeque<>();
  private long number = 1;
  private long recordStart;
  private boolean atRecord;

  /** One record: its own values, and those of each item of its first list of objects. */
  private record Values(Map<String, String> own, List<Map<String, String>> items) {}

  private JsonRecords(EncodedText text, boolean oneEachLine, Map<String, Integer> columns)
      throws IOException {
    json = JSON.createParser(text.reader());
    this.columns = columns;
    ready.add(new RawRow(1, List.copyOf(columns.keySet())));
    try {
      JsonToken before = oneEachLine ? JsonToken.START_ARRAY : null;
      for (JsonToken token = nextToken(); token != null; token = nextToken()) {
        atRecord = before == JsonToken.START_ARRAY && token == JsonToken.START_OBJECT;
        if (atRecord) {
          break;
        }
        before = token;
      }
    } catch (IOException e) {
      json.close();
      throw e;
    }
  }

  static RowReader of(EncodedText text, boolean oneEachLine) throws IOException {
    Map<String, Integer> columns = new LinkedHashMap<>();
    try (var records = new JsonRecords(text, oneEachLine, Map.of())) {
      for (int read = 0; read < RECORDS_FOR_HEADER && records.atRecord; read++) {
        Values values = records.readRecord();
        Stream.concat(Stream.of(values.own), values.items.stream())
            .flatMap(cells -> cells.keySet().stream())
            .forEach(key -> columns.putIfAbsent(key, columns.size()));
        InputLimits.checkCount(columns.size(), InputLimits.COLUMNS, "it", "keys");
      }
    }
    if (columns.isEmpty()) {
      throw new IOException("it is JSON, but holds no list of objects");
    }
    return (Opener) () -> new JsonRecords(text, oneEachLine, columns);
  }

  @Override
  public @Nullable RawRow next() throws IOException {
    if (ready.isEmpty() && atRecord) {
      number++;
      Values values = readRecord();
      Set<Integer> shared =
          values.own.keySet().stream()
              .map(columns::get)
              .filter(Objects::nonNull)
              .collect(Collectors.toSet());
      for (Map<String, String> item :
          values.items.isEmpty() ? List.of(Map.<String, String>of()) : values.items) {
        List<String> cells =
            columns.keySet().stream()
                .map(key -> item.getOrDefault(key, values.own.getOrDefault(key, "")))
                .toList();
        ready.add(new RawRow(number, cells, ready.isEmpty() ? Set.of() : shared));
      }
    }
    return ready.poll();
  }

  @Override
  public void close() throws IOException {
    json.close();
  }

  private Values readRecord() throws IOException {
    var values = new Values(new LinkedHashMap<>(), new ArrayList<>());
    recordStart = json.currentLocation().getCharOffset();
    readObject("", values.own, values.items);
    JsonToken next = nextToken();
    while (next == JsonToken.VALUE_NULL) {
      next = nextToken();
    }
    atRecord = next == JsonToken.START_OBJECT;
    if (!atRecord && next != null && next != JsonToken.END_ARRAY) {
      throw new IOException(
          "its JSON list holds other things than objects, in line "
              + json.currentLocation().getLineNr());
    }
    return values;
  }

  private void readObject(String prefix, Map<String, String> cells, List<Map<String, String>> items)
      throws IOException {
    while (nextToken() == JsonToken.FIELD_NAME) {
      String key = prefix + json.currentName();
      JsonToken value = nextToken();
      if (value == JsonToken.START_OBJECT) {
        readObject(key + ".", cells, items);
      } else if (value == JsonToken.START_ARRAY) {
        readItems(key + ".", items.isEmpty() ? items : new ArrayList<>());
      } else {
        cells.put(key, value == JsonToken.VALUE_NULL ? "" : text());
      }
      InputLimits.checkBytes(
          json.currentLocation().getCharOffset() - recordStart,
          InputLimits.ROW_BYTES,
          "a record has");
    }
  }

  private void readItems(String prefix, List<Map<String, String>> items) throws IOException {
    for (JsonToken token = nextToken();
        token != null && token != JsonToken.END_ARRAY;
        token = nextToken()) {
      if (token == JsonToken.START_OBJECT) {
        InputLimits.checkCount(items.size(), InputLimits.COLUMNS, "a record", "items");
        items.add(new LinkedHashMap<>());
        readObject(prefix, items.get(items.size() - 1), new ArrayList<>());
      } else if (token == JsonToken.START_ARRAY) {
        readItems(prefix, new ArrayList<>());
      }
    }
  }

  private @Nullable JsonToken nextToken() throws IOException {
    try {
      return json.nextToken();
    } catch (JsonProcessingException e) {
      throw invalid(e);
    }
  }

  private String text() throws IOException {
    try {
      return json.getText();
    } catch (JsonProcessingException e) {
      throw invalid(e);
    }
  }

  private IOException invalid(JsonProcessingException cause) {
    return new IOException(
        "its JSON is damaged in line " + json.currentLocation().getLineNr(), cause);
  }
}
