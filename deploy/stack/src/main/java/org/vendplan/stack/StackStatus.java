package org.vendplan.stack;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a stack can be reached. Without a stack the addresses are null. */
public record StackStatus(
    @Nullable String url,
    @Nullable String kafka,
    List<ServiceStatus> services,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long kafkaPid,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long postgresPid) {
  static final StackStatus STOPPED = new StackStatus(null, null, List.of(), null, null);

  /** One service's process. */
  public record ServiceStatus(String name, long pid, String url, boolean ready) {}

  /** The same, with each service asked whether it is ready. */
  StackStatus probed() throws InterruptedException {
    List<ServiceStatus> asked = new ArrayList<>();
    for (ServiceStatus service : services) {
      asked.add(
          new ServiceStatus(service.name, service.pid, service.url, Loopback.isReady(service.url)));
    }
    return new StackStatus(url, kafka, asked, kafkaPid, postgresPid);
  }

  boolean allReady() {
    return url != null && services.stream().allMatch(ServiceStatus::ready);
  }
}
