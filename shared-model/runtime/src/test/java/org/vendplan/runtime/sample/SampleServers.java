package org.vendplan.runtime.sample;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.vendplan.runtime.rest.TemporaryFolder;
import org.vendplan.stack.ReplicatedTestStack;

/** Starts Kafka and PostgreSQL, once for all of this module's integration tests. */
public class SampleServers implements QuarkusTestResourceLifecycleManager {
  private TemporaryFolder home;
  private ReplicatedTestStack stack;

  @Override
  public Map<String, String> start() {
    try {
      home = TemporaryFolder.create();
      stack = new ReplicatedTestStack(home.folder(), Map.of());
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
    Map<String, String> settings = new HashMap<>();
    // Any of the stack's databases will do, as they are all empty.
    stack
        .connectionVariables("routing")
        .forEach(
            (name, value) -> settings.put(name.toLowerCase(Locale.ROOT).replace('_', '.'), value));
    return settings;
  }

  @Override
  public void stop() {
    try {
      stack.close();
      home.close();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
