package org.vendplan.intake.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.formats.json.Json;

/** The slots that slots.csv, a planogram, a sales log or DEX selections give. */
class SlotFilesTest extends NetworkFolderFixture {
  private static final String AUDIT =
      "DXS*A*VA*V0/6*1\r\n"
          + "ID1*A\r\n"
          + "ID4*2\r\n"
          + "PA1*01*300\r\n"
          + "PA2*6*1800\r\n"
          + "PA1*02*200\r\n"
          + "PA2*0*0\r\n"
          + "PA1*03*200\r\n"
          + "PA2*5*1000\r\n"
          + "DXE*1*1\r\n";

  private List<String> slots() throws IOException {
    var out = new ByteArrayOutputStream();
    SlotsCsv.writeWithEstimates(network(), out);
    return out.toString(UTF_8).lines().skip(1).toList();
  }

  private void writeLog(String rows) throws IOException {
    Files.deleteIfExists(folder.resolve("demand.csv"));
    write("sales.csv", "date,machine,product,coil,price\n" + rows);
  }

  @Test
  void readsSlotsInTheOrderOfTheirNumbersAndMarksAnEstimatedCapacity() throws IOException {
    write(
        "slots.csv",
        "machine,slot,product,capacity,par,price,kind,locked\n"
            + "A,A10,cola,8,6,3,can,yes\n"
            + "A,A2,tea,,,,,\n"
            + "A,B1,,12,,,,\n");

    assertThat(slots())
        .containsExactly(
            "A,A2,tea,10,,,,yes,,", "A,A10,cola,8,6,3,can,no,,yes", "A,B1,,12,,,,no,,");
    assertThat(network().planograms())
        .containsExactly(new Planogram("A", Map.of("cola", 1, "tea", 1), 0, 1));
    assertThat(network().machines().get(0).termsOrNone().prices()).isEqualTo(Map.of("cola", 3.0));
    assertThat(warnings())
        .singleElement()
        .asString()
        .contains("'A' has 4 compartments here, but rows for 3 slots");
  }

  @Test
  void slotsMakeAMachinesSizeNeedless() throws IOException {
    write("machines.csv", "machine,lat,lon\nA,48.8,9.1\nB,48.65,9.1\n");
    write("slots.csv", "machine,slot,product,capacity\nA,1,cola,6\nA,2,cola,\n");
    assertThat(refusal()).singleElement().asString().contains("'B' has no rows in slots.csv");

    write("slots.csv", "machine,slot,product,capacity\nA,1,cola,6\nA,2,cola,\nB,1,tea,9\n");
    assertThat(slots()).contains("A,2,cola,6,,,,yes,,");
  }

  @Test
  void refusesASlotThatComesTwiceAndAParAboveTheCapacity() throws IOException {
    write(
        "slots.csv", "machine,slot,product,capacity,par\nA,01,cola,6,\nA,1,tea,6,\nA,2,tea,6,7\n");

    assertThat(refusal())
        .hasSize(2)
        .anyMatch(error -> error.contains("is already in row 2"))
        .anyMatch(error -> error.contains("capacity of 6"));
  }

  @Test
  void aPlanogramsRowsBySlotAddUpWithOrWithoutAnInterval() throws IOException {
    write(
        "planogram.csv",
        "machine,slot,product,compartments,interval_days\n"
            + "A,1,cola,1,7\n"
            + "A,2,cola,1,7\n"
            + "A,3,tea,2,7\n");
    assertThat(network().planograms())
        .containsExactly(new Planogram("A", Map.of("cola", 2, "tea", 1), 7, 8));
    assertThat(slots()).as("a slot of double width").contains("A,3,tea,20,,,,yes,,");

    write("planogram.csv", "machine,selection,product,capacity\nA,1,cola,5\nA,2,cola,7\n");
    assertThat(slots()).containsExactly("A,1,cola,5,,,,no,,", "A,2,cola,7,,,,no,,");
  }

  @Test
  void aProductFitsTheKindsThatItNamesHoweverTheyAreParted() throws IOException {
    write(
        "products.csv",
        "product,price,fits\ncola,2.5,can tall\ntea,2,tall bottle|can\nsoda,1,tray\n");
    write(
        "slots.csv",
        "machine,slot,product,kind\nA,1,cola,Can\nA,2,cola,tall bottle\nA,3,,tall\nA,4,,tall\n");

    assertThat(network().products())
        .extracting(Product::fits)
        .containsExactly(List.of("can", "tall"), List.of("tall bottle", "can"), List.of("tray"));
    assertThat(warnings())
        .hasSize(2)
        .anyMatch(warning -> warning.contains("'soda' fits none"))
        .anyMatch(warning -> warning.contains("'cola' in slot '2', where it does not fit"));
  }

  @Test
  void aLoggedSlotHoldsWhatItSoldLastInWhicheverOrderTheRowsStand() throws IOException {
    List<String> rows =
        new ArrayList<>(
            List.of(
                "2026-01-01,A,soda,7,1",
                "2026-06-01,A,cola,10,2.5",
                "2026-06-02,A,cola,10,2.5",
                "2026-06-02,A,tea,10,2.2",
                "2026-06-03,A,cola,9,2.5"));
    for (int pass = 0; pass < 2; pass++) {
      writeLog(String.join("\n", rows));

      assertThat(slots())
          .containsExactly(
              "A,7,,10,,,,yes,,", "A,9,cola,10,,2.5,,yes,,", "A,10,tea,10,,2.2,,yes,,");
      Collections.reverse(rows);
    }
    assertThat(warnings()).anyMatch(warning -> warning.contains("shows fewer slots"));
    assertThat(network().machines().get(0).terms()).as("products.csv has the prices").isNull();
  }

  @Test
  void aLoggedSlotTakesOnlyTheCategoriesThatItHasHeld() throws IOException {
    write("products.csv", "product,price,category\ncola,2.5,drink\ntea,2,drink\nnuts,1,snack\n");
    writeLog("2026-06-01,A,cola,1,2.5\n2026-06-01,A,nuts,2,1\n");

    Network network = network();

    assertThat(network.products())
        .extracting(network.machines().get(0).slots().get(0)::takes)
        .containsExactly(true, true, false);
  }

  @Test
  void aStatedPlanogramOverrulesTheLog() throws IOException {
    writeLog("2026-06-01,A,cola,1,2.5\n");
    write("planogram.csv", "machine,product,compartments,interval_days\nA,cola,4,7\n");

    assertThat(slots()).isEmpty();
  }

  @Test
  void takesTheSlotOutOfANayaxProductCell() throws IOException {
    Files.delete(folder.resolve("demand.csv"));
    write(
        "sales.csv",
        "Machine Name,Machine Authorization Time,Product Selection Info,Settlement Value (Vend"
            + " Price)\n"
            + "A,2026-06-01 10:00,cola(14  2.50),2.50\n");

    assertThat(slots()).containsExactly("A,14,cola,10,,2.5,,yes,,");
  }

  @Test
  void selectionsBecomeSlotsBesideStatedDemandOnlyWithAnAudit() throws IOException {
    write("selections.csv", "selection,product,machine\n1,cola,A\n");
    assertThat(slots()).isEmpty();
    assertThat(
            NetworkReader.readWithAllSlots(folder)
                .network()
                .machines()
                .get(0)
                .slotLayout()
                .products())
        .isEqualTo(Map.of("1", "cola"));

    write("monday.dex", AUDIT);
    assertThat(slots()).containsExactly("A,01,cola,10,,3,,yes,,", "A,03,,10,,,,yes,,");
    assertThat(warnings())
        .singleElement()
        .asString()
        .contains("no product in selections.csv for selection 03");
  }

  @Test
  void slotsTermsAndRulesAreWrittenAsTheyAreRead() throws IOException {
    write(
        "machines.csv",
        MACHINES.strip()
            + ",site,commission,cash_box,cash_share\n"
            + "A,48.8,9.1,2,10,Mall,12.5%,300,0.4\n"
            + "B,48.65,9.1,4,10,Mall,,,\n");
    write(
        "products.csv",
        "product,price,fits,case_size,bin,machine\ncola,2.5,can,24,R1,\ntea,2,,,,\ntea,2.2,,,,B\n");
    write(
        "slots.csv",
        "machine,slot,product,capacity,par,price,kind,locked,categories\n"
            + "A,1,cola,8,6,3,can,yes,\n"
            + "A,2,,,,,,,a|b\n");
    write("assortment.csv", "machine,product,rule\nB,cola,ban\nB,tea,require\n");
    write("settings.yaml", "packing: totes\nmin_fill: 0.25\n");
    Network read = network();
    Path zip = folder.resolve("copy.bin");
    try (OutputStream out = Files.newOutputStream(zip)) {
      NetworkWriter.write(read, out);
    }

    assertThat(Json.write(NetworkReader.read(zip).network())).isEqualTo(Json.write(read));
  }

  @Test
  void aCashBoxFillsAtTheLogsShareOfCashUnlessTheLogShowsNone() throws IOException {
    write(
        "machines.csv", MACHINES.strip() + ",cash_box\nA,48.8,9.1,2,10,50\nB,48.65,9.1,4,10,50\n");
    Files.deleteIfExists(folder.resolve("demand.csv"));
    write(
        "sales.csv",
        "date,machine,product,payment\n"
            + "2026-06-01,A,cola,Cash\n"
            + "2026-06-02,A,tea,Card\n"
            + "2026-06-03,A,cola,Card\n"
            + "2026-06-04,A,tea,Card\n"
            + "2026-06-04,B,tea,Card\n");

    assertThat(network().machines())
        .extracting(machine -> machine.termsOrNone().cashShare())
        .containsExactly(0.25, null);
    assertThat(warnings().toString()).contains("taken to fill the box: 'B'");
  }

  @Test
  void aMachineWithoutASiteIsASiteOfItsOwnInTheRules() throws IOException {
    write("assortment.csv", "site,product,rule\nB,cola,ban\n");

    assertThat(network().machines())
        .extracting(machine -> machine.termsOrNone().banned())
        .containsExactly(List.of(), List.of("cola"));
  }
}
