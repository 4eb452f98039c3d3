package org.vendplan.cli.released;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

class AsyncApiGuardTest {
  @Test
  void keepsEveryTopicMessageSchemaAndField() throws IOException {
    Object document = new Yaml().load(Files.readString(Path.of("../../docs/asyncapi.yaml")));

    ReleasedFacts.assertStillHold(
        "asyncapi.txt", ApiDescription.facts(new ObjectMapper().valueToTree(document)));
  }
}
