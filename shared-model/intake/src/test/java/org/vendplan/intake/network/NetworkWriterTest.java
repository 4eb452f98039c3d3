package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.json.Json;

class NetworkWriterTest extends NetworkFolderFixture {
  private Network writtenAndReadAgain(Network network, Path zip) throws IOException {
    try (OutputStream out = Files.newOutputStream(zip)) {
      NetworkWriter.write(network, out);
    }
    return NetworkReader.read(zip).network();
  }

  @Test
  void aNetworkWithEveryFileIsReadBackAsItWas(@TempDir Path other) throws IOException {
    write(
        "machines.csv",
        MACHINES.strip()
            + ",opens,closes,telemetry,serial,site\n"
            + "A,48.8,9.123456789,4,10,22:00,02:00,yes,77,Hall\n"
            + "B,48.65,9.1,4,10,,,,,\n");
    write(
        "products.csv",
        "product,price,category,shelf_life_days\n"
            + "cola,2.5,\"Cold, fizzy\",\n"
            + "tea,2,,9\n"
            + "'=soda,1,,\n");
    write(
        "settings.yaml",
        "currency: €\n"
            + "time_zone: Europe/Berlin\n"
            + "holidays: DE-BW\n"
            + "working_days: [mon, tue]\n"
            + "max_empty: 0.05\n"
            + "reload_minutes: 20\n"
            + "sales_columns: {product: 'Item: name'}\n"
            + "shift_start: 06:30\n");
    write("substitution.csv", "product,substitute,probability,machine\ncola,tea,0.25,A\n");
    write("travel.csv", "from,to,km,minutes\nNord,A,15,20\nA,Nord,,\n");
    write("planogram.csv", "machine,product,compartments,interval_days\nA,cola,4,7\n");
    write(
        "pins.csv",
        "machine,product,compartments,keep_layout,visit_days\nA,,,yes,mon\nB,cola,0,,\n");
    write("closures.csv", "site,depot,from,to\nHall,,2026-03-01,2026-03-09\n,Süd,2026-04-01,\n");
    write("hours.csv", "machine,weekdays,opens,closes\nB,mon-tue,07:00,12:00\n");
    write("selections.csv", "selection,product,machine\n010,cola,\n11,tea,B\n");
    write("renames.csv", "what,old,new\nproduct,kola,cola\n");

    assertThat(Json.write(writtenAndReadAgain(network(), other.resolve("n.zip"))))
        .isEqualTo(Json.write(network()));
  }

  @Test
  void forecastsSurviveAndADamagedOneIsRefused(@TempDir Path other) throws IOException {
    Files.delete(folder.resolve("demand.csv"));
    write("sales.csv", "time,machine,product\n2026-03-02 09:00,A,cola\n2026-03-09 09:00,B,tea\n");
    Network estimated = network();

    assertThat(writtenAndReadAgain(estimated, other.resolve("n.zip")).machines())
        .isEqualTo(estimated.machines())
        .allMatch(machine -> machine.forecast() != null);

    writeAValidNetwork();
    write(
        ForecastFile.NAME,
        Json.write(ForecastFile.of(estimated)).replace("\"levelError\":", "\"levelError\":-"));
    assertThat(refusal()).singleElement().asString().contains("forecast.json", "export it again");
  }
}
