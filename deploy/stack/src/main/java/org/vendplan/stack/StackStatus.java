package org.vendplan.stack;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a stack can be reached. Without a stack the addresses are null. */
public record StackStatus(
    @Nullable String url,
    @Nullable String kafka,
    List<Service> services,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long kafkaPid,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long postgresPid) {
  static final StackStatus STOPPED = new StackStatus(null, null, List.of(), null, null);

  /** One service's process. */
  public record Service(String name, long pid, String url, boolean ready) {}

  /** The same, with each service asked whether it is ready. */
  StackStatus probed() throws InterruptedException {
    List<Service> asked = new ArrayList<>();
    for (Service service : services) {
      asked.add(new Service(service.name, service.pid, service.url, Loopback.isReady(service.url)));
    }
    return new StackStatus(url, kafka, asked, kafkaPid, postgresPid);
  }

  boolean allReady() {
    return url != null && services.stream().allMatch(Service::ready);
  }
}
