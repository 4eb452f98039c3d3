package org.vendplan.formats.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vendplan.domain.event.Topic;
import org.yaml.snakeyaml.Yaml;

/** Holds the published description to the events that are sent. */
class AsyncApiTest {
  @ParameterizedTest
  @EnumSource(Topic.class)
  void describesEveryFieldOfEveryEvent(Topic topic) throws IOException {
    JsonNode api =
        Json.MAPPER.valueToTree(
            new Yaml().load(Files.readString(Path.of("../../docs/asyncapi.yaml"))));

    assertThat(api.at("/channels/" + topic + "/messages").has(publishedName(topic.type())))
        .isTrue();
    check(topic.type(), api.at("/components/schemas"));
  }

  private static String publishedName(Class<?> type) {
    Schema schema = type.getAnnotation(Schema.class);
    return schema == null ? type.getSimpleName() : schema.name();
  }

  private static void check(Type type, JsonNode schemas) {
    if (type instanceof ParameterizedType generic) {
      Arrays.stream(generic.getActualTypeArguments()).forEach(argument -> check(argument, schemas));
    } else if (type instanceof Class<?> kind && kind.isRecord()) {
      assertThat(schemas.path(publishedName(kind)).path("properties").properties())
          .extracting(Map.Entry::getKey)
          .as(publishedName(kind))
          .isEqualTo(
              Arrays.stream(kind.getRecordComponents()).map(RecordComponent::getName).toList());
      Arrays.stream(kind.getRecordComponents())
          .forEach(field -> check(field.getGenericType(), schemas));
    }
  }
}
