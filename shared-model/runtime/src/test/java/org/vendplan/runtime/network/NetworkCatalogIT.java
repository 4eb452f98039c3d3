package org.vendplan.runtime.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.messaging.EarlyEventException;
import org.vendplan.runtime.sample.SampleServiceTester;

@QuarkusTest
class NetworkCatalogIT extends SampleServiceTester {
  @Inject NetworkCatalog networks;
  private final Network network =
      new NetworkFixture().product("cola", 2, 1).machine("A", 3, 4, 1, 9, 5).network();

  private DepotTerritory territory(String id) {
    return database.call(tx -> networks.territory(id, "D", tx));
  }

  @Test
  void aNetworkThatWasMissingIsFoundOnceItHasArrived() {
    assertThatThrownBy(() -> territory("late")).isInstanceOf(EarlyEventException.class);

    database.run(tx -> networks.add(new NetworkChecked("late", network), tx));

    assertThat(Json.write(territory("late").network())).isEqualTo(Json.write(network));
  }

  @Test
  void buildsADepotsTerritoryOnce() {
    database.run(tx -> networks.add(new NetworkChecked("cached", network), tx));

    assertThat(territory("cached")).isSameAs(territory("cached"));
  }

  @Test
  void anIdThatPostgresCannotHoldIsSimplyUnknown() {
    assertThatThrownBy(() -> database.run(tx -> networks.get("a\0b", tx)))
        .isInstanceOf(ResourceNotFoundException.class);
  }
}
