package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsFileTest extends NetworkFolderFixture {
  @Test
  void refusesAMisspeltSetting() throws IOException {
    write("settings.yaml", "currency: EUR\nshiftend: 15:00\n");

    assertThat(refusal())
        .containsExactly(
            "settings.yaml, row 2, column shiftend: is not a setting; did you mean 'shift_end'?");
  }

  @Test
  void refusesAKeyThatComesTwice() throws IOException {
    write("settings.yaml", "speed_kmh: 30\nspeed_kmh: 50\n");
    assertThat(refusal())
        .containsExactly("settings.yaml, row 2, column speed_kmh: is already in row 1");
  }

  @Test
  void mergesAnOverridingMappingIntoThatOfTheFile() throws IOException {
    write("settings.yaml", "sales_columns: {time: When, product: What}\n");
    var overrides = Map.of("sales_columns", Map.of("product", "Item"));
    var settings = NetworkReader.read(folder, overrides).network().settings();
    assertThat(settings.operationSettings().salesColumns())
        .isEqualTo(Map.of("time", "When", "product", "Item"));
  }
}
