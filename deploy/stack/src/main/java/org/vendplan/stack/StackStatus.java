package org.vendplan.stack;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The addresses and processes of a stack. The addresses are null if no stack is running. */
public record StackStatus(
    @Nullable String url,
    @Nullable String kafka,
    List<ServiceStatus> services,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long kafkaPid,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long postgresPid) {
  static final StackStatus STOPPED = new StackStatus(null, null, List.of(), null, null);

  /** One service's process. */
  public record ServiceStatus(String name, long pid, String url, boolean ready) {}

  /** Asks each service's health check whether it is ready now. */
  StackStatus withReadiness() throws InterruptedException {
    List<ServiceStatus> checked = new ArrayList<>();
    for (ServiceStatus service : services) {
      boolean ready = Loopback.isReady(service.url);
      checked.add(new ServiceStatus(service.name, service.pid, service.url, ready));
    }
    return new StackStatus(url, kafka, checked, kafkaPid, postgresPid);
  }

  boolean allReady() {
    return url != null && services.stream().allMatch(ServiceStatus::ready);
  }
}
