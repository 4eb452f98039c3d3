package org.vendplan.cli.released;

import static org.vendplan.cli.released.StoredTypes.MAPPER;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ser.BeanSerializer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Unknown fields are ignored when stored JSON is read, so a renamed field would read as null, 0 or
 * false without an error.
 */
class StoredJsonGuardTest {
  private static final Map<String, String> KINDS =
      Map.of(
          "int", "integer",
          "long", "integer",
          "Integer", "integer",
          "Long", "integer",
          "double", "number",
          "Double", "number",
          "Boolean", "boolean");

  private final List<String> fields = new ArrayList<>();

  @Test
  void keepsEveryFieldsNameAndKindAndEveryEnumValue() throws IOException {
    for (var stored : StoredTypes.byPlace().entrySet()) {
      collect(stored.getKey() + " $", MAPPER.constructType(stored.getValue()));
    }

    ReleasedFacts.assertStillHold("stored-json.txt", fields);
  }

  /** Paths are those of JSONPath: {@code []} is any item of a list, and {@code *} any key. */
  private void collect(String path, JavaType type) throws IOException {
    JsonSerializer<?> serializer = MAPPER.getSerializerProviderInstance().findValueSerializer(type);
    if (type.isMapLikeType()) {
      collect(path + " key", type.getKeyType());
      collect(path + ".*", type.getContentType());
    } else if (type.isContainerType()) {
      collect(path + "[]", type.getContentType());
    } else if (type.isEnumType()) {
      for (Object constant : type.getRawClass().getEnumConstants()) {
        fields.add(path + ": " + MAPPER.writeValueAsString(constant));
      }
    } else if (serializer instanceof BeanSerializer bean) {
      for (var properties = bean.properties(); properties.hasNext(); ) {
        var property = properties.next();
        collect(path + "." + property.getName(), property.getType());
      }
    } else {
      String name = type.getRawClass().getSimpleName();
      fields.add(path + ": " + KINDS.getOrDefault(name, name));
    }
  }
}
