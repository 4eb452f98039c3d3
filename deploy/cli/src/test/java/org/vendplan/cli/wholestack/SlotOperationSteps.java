package org.vendplan.cli.wholestack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.operation.DayAmendment;

/**
 * Two machines with slots at a site that takes a tenth, from the first proposal to the books.
 * Hall's slot B4 is wasted on gum, and Hall sells cola for 3 where the list says 2.
 */
abstract class SlotOperationSteps extends BrowserSteps {
  private static final LocalDate START = LocalDate.of(2026, 7, 6);
  private static final String SITE = "<b>Mall</b>";

  private OperationApi operation;

  private static void setClock(int day, String time) throws IOException {
    WholeStackIT.stack.setClock(Instant.parse(START.plusDays(day) + "T" + time + ":00Z"));
  }

  private List<Map<String, String>> printed(String arguments) throws Exception {
    shell.write("printed.csv", shell.succeed(arguments).out());
    return shell.rows("printed.csv");
  }

  private static double sum(List<Map<String, String>> rows, String column) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(column))).sum();
  }

  private static List<Map<String, String>> where(
      List<Map<String, String>> rows, String column, String value) {
    return rows.stream().filter(row -> row.get(column).equals(value)).toList();
  }

  @Test
  @Order(1)
  void aPlanMovesOnlyTheSlotThatPays() throws Exception {
    operation = new OperationApi(url, "slots");
    setClock(0, "05:00");
    shell.write(
        "net/settings.yaml",
        "currency: EUR\nvehicle_cost_per_day: 5\npacking: totes\nmin_fill: 0.5\nchange_cost: 8\n");
    shell.write("net/depots.csv", "depot,x,y\nDepot,0,0\n");
    shell.write(
        "net/machines.csv",
        "machine,x,y,site,commission\nHall,1,0," + SITE + ",10%\nGym,2,0," + SITE + ",\n");
    shell.write(
        "net/products.csv",
        "product,price,cost,fits,case_size,bin\n"
            + "cola,2,1,can,24,R2\n"
            + "water,2,0.5,can,12,R1\n"
            + "gum,1,0.5,,,R3\n");
    shell.write(
        "net/demand.csv", "machine,product,daily_mean\nHall,cola,4\nHall,water,2\nGym,cola,2\n");
    shell.write(
        "net/slots.csv",
        "machine,slot,product,capacity,price,kind\n"
            + "Hall,B10,cola,12,3,can\n"
            + "Hall,B4,gum,8,,can\n"
            + "Hall,B2,cola,6,3,can\n"
            + "Gym,1,cola,10,,can\n");

    shell.succeed("simulate net --policy current,profit --days 28 --replications 1 --out run");

    assertThat(shell.read("run/profit/slot-plan.csv"))
        .contains("Hall,B2,cola,cola\nHall,B4,gum,water\nHall,B10,cola,cola\n");
    List<Map<String, String>> summary = shell.rows("run/summary.csv");
    assertThat(sum(where(summary, "policy", "profit"), "profit"))
        .isGreaterThan(sum(where(summary, "policy", "current"), "profit"));
  }

  @Test
  @Order(2)
  void aProposalNamesItsSlotInTheCommandAndTheConsole() throws Exception {
    shell.succeed("operate net --name slots");
    assertThat(shell.succeed("proposals slots").out()).contains(",water,0,1,B4: gum → water\n");

    browser.driver.get(operation.consoleAddress("/machine?name=Hall"));
    browser.see("B4: gum → water");
    assertThat(browser.texts(".glass .changed")).singleElement().asString().contains("B4", "water");
    browser.follow("Accept the proposal");
    browser.see("The new layout goes in at the next visit");
  }

  @Test
  @Order(3)
  void theOrderIsWhatTheComingDaysPickListsAddUpToLessTheStockOnHand() throws Exception {
    List<Map<String, String>> picks = new ArrayList<>();
    for (int day = 0; day < 7; day++) {
      shell.succeed("dispatch slots --date " + START.plusDays(day) + " --out preview");
      picks.addAll(shell.rows("preview/van-picks.csv"));
    }
    int cola = (int) sum(where(picks, "product", "cola"), "packed");
    shell.write("stock.csv", "product,on_hand\ncola,5\nwater,999\n");

    assertThat(cola).isGreaterThan(24);
    assertThat(shell.succeed("order slots --on-hand stock.csv").out())
        .isEqualTo(
            "depot,product,units,cases\nDepot,water,0,0\nDepot,cola,%d,%d\n"
                .formatted(cola - 5, (cola - 5 + 23) / 24));
  }

  @Test
  @Order(4)
  void theDaysListsGoBySlotAndByTote() throws Exception {
    setClock(2, "07:30");
    shell.write(
        "sales.csv",
        "time,machine,product,quantity,payment method\n"
            + "2026-07-06T12:00,Hall,cola,4,Cash\n"
            + "2026-07-07T12:00,Hall,cola,5,Card\n"
            + "2026-07-07T13:00,Gym,cola,6,Cash\n");
    shell.succeed("record slots sales.csv");
    operation.awaitIssuedRoutes(START.plusDays(2));
    operation.amend("today", new DayAmendment(Map.of(), List.of("Hall", "Gym")));

    assertThat(shell.succeed("dispatch slots --date today --out out").out())
        .contains("Tote labels");

    List<Map<String, String>> hall = where(shell.rows("out/slot-picks.csv"), "machine", "Hall");
    assertThat(hall)
        .extracting(row -> row.get("slot") + " " + row.get("product"))
        .containsExactly("B2 cola", "B4 water", "B10 cola");
    assertThat(sum(hall, "packed"))
        .isEqualTo(sum(where(shell.rows("out/machine-picks.csv"), "machine", "Hall"), "packed"));
    assertThat(shell.read("out/slot-changes.csv")).endsWith(",Hall,B4,gum,water,8\n");
    assertThat(where(shell.rows("out/totes.csv"), "load_order", "1"))
        .extracting(row -> row.get("stop"))
        .containsOnly("2");
    assertThat(shell.read("out/tote-labels.html")).contains("Load 1 of 2", "B2 B10");
    assertThat(shell.read("out/driver-sheets.html")).contains("B4: gum → water", "Take out");
  }

  @Test
  @Order(5)
  void aDriverCountsBySlotAndEntersTheCash() throws Exception {
    setClock(2, "09:00");
    browser.emulatePhone(true);
    browser.driver.get(operation.consoleAddress("/driver?date=today&route=Depot-1"));
    String stop =
        "#stop-" + where(shell.rows("out/routes.csv"), "machine", "Hall").get(0).get("stop");
    browser.driver.executeScript("document.querySelector(arguments[0]).open = true", stop);
    Map<String, String> counts = new LinkedHashMap<>();
    counts.put("B2 cola, found", "3");
    counts.put("B2 cola, put in", "3");
    counts.put("B4 gum, found", "8");
    counts.put("B4 gum, took out", "8");
    counts.put("B4 water, found", "0");
    counts.put("B4 water, put in", "6");
    counts.put("B10 cola, found", "6");
    counts.put("B10 cola, put in", "4");
    counts.forEach((field, count) -> browser.type(stop + " [aria-label='" + field + "']", count));
    browser.type(stop + " [name=cash]", "5.5");
    browser.find(stop + " button.primary").click();

    browser.until("the counts to be sent", () -> browser.text(stop).contains("Sent"));
    browser.driver.navigate().refresh();
    assertThat(browser.find(stop + " [aria-label='B10 cola, found']").getDomProperty("value"))
        .isEqualTo("6");
    assertThat(browser.find(stop + " [name=cash]").getDomProperty("value")).isEqualTo("5.5");
    browser.emulatePhone(false);
  }

  @Test
  @Order(6)
  void theFilledInFormsGiveTheCashAndTheLeftovers() throws Exception {
    shell.write(
        "visits.csv",
        "time,machine,slot,found,filled,cash,driver\n2026-07-08T09:30,Gym,1,4,5,12,Kim\n");
    shell.write(
        "returns.csv", shell.read("out/tote-returns.csv").replace("Gym,cola,", "Gym,cola,0"));
    shell.succeed("record slots visits.csv returns.csv");
    int packed = (int) sum(where(shell.rows("out/slot-picks.csv"), "machine", "Gym"), "packed");

    assertThat(shell.succeed("leftovers slots").out())
        .contains(
            ",Gym,cola,%d,5,0,%d,0,%d\n".formatted(packed, packed - 5, 5 - packed),
            ",Hall,gum,0,0,8,0,,\n");
    assertThat(shell.succeed("cash slots").out())
        .contains(",Hall,local user,5.50,,12.00,-6.50,short,", ",Gym,Kim,12.00,,12.00,0.00,ok,");
    assertThat(shell.succeed("cash slots --by driver").out())
        .endsWith("local user,1,5.50,-6.50,1\nKim,1,12.00,0.00,0\n");
    assertThat(operation.settle().warnings().toString())
        .contains("differs from what these machines took", "Hall");
  }

  @Test
  @Order(7)
  void theBooksAgreeByDateByMachineAndByProduct() throws Exception {
    Ledger total = operation.settledLedger();
    List<Map<String, String>> machines = printed("ledger slots --by machine");
    List<Map<String, String>> products = printed("ledger slots --by product");

    assertThat(total.revenue())
        .as("9 at Hall's price, and 6 at the list's")
        .isEqualTo(9 * 3 + 6 * 2);
    assertThat(total.operating()).isCloseTo(39 * (0.1 + 0.1), within(1e-9));
    assertThat(total.waste()).as("the gum went back").isZero();
    assertThat(total.transportFixed()).isEqualTo(5);
    assertThat(sum(machines, "profit")).isCloseTo(total.profit(), within(1e-3));
    assertThat(machines)
        .extracting(row -> row.get("machine") + " " + row.get("transport_fixed"))
        .containsExactly("Gym 2.5000", "Hall 2.5000");
    assertThat(sum(products, "revenue")).isEqualTo(39);
    assertThat(sum(where(products, "product", "gum"), "units_returned")).isEqualTo(8);
    assertThat(shell.succeed("commissions slots --month 2026-07 --out out").out())
        .endsWith(SITE + ",2026-07,15,39.00,3.90\n");
    assertThat(shell.read("out/statements.html"))
        .contains("&lt;b&gt;Mall", "10%")
        .doesNotContain(SITE);
  }

  @Test
  @Order(8)
  void theConsoleShowsTheSameAccounts() {
    browser.driver.get(operation.consoleAddress("/accounts"));
    browser.see("Gym");
    browser.follow("Products");
    browser.see("Units brought back");
    browser.follow("Cash");
    browser.see("Kim");
    assertThat(browser.texts(".tag.warn")).containsExactly("Short");
    browser.follow("Commissions");
    browser.see(SITE);
  }

  @Test
  @Order(9)
  void anExportHasTheChangedSlotAndARenameKeepsAllElse() throws Exception {
    shell.succeed("export slots --out copy");
    assertThat(shell.succeed("slots copy").out()).contains("Hall,B4,water,8,,,can,no,,\n");
    for (String file : List.of("machines", "products", "demand", "planogram", "slots")) {
      shell.write(
          "copy/" + file + ".csv",
          shell.read("copy/" + file + ".csv").replace("Hall", "Foyer").replace("water", "soda"));
    }
    shell.write("copy/renames.csv", "what,old,new\nmachine,Hall,Foyer\nproduct,water,soda\n");

    shell.succeed("operate copy --name slots");

    shell.succeed("dispatch slots --date today --out out");
    assertThat(shell.read("out/slot-changes.csv")).endsWith(",Foyer,B4,gum,soda,8\n");
    assertThat(shell.succeed("commissions slots").out()).endsWith(",15,39.00,3.90\n");
    assertThat(shell.succeed("cash slots").out()).contains(",Foyer,local user,5.50,,12.00,");
  }
}
