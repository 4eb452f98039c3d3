package org.vendplan.intake.sales;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.intake.sales.profile.ProfileParser;

class ReportProfilesTest extends SalesLogFixture {
  private static final String NAYAX =
      "Transaction ID,Machine Name,Machine Authorization Time,Product Selection Info,Authorization"
          + " Value,Settlement Value (Vend Price),Transaction Status ID,Quantity\n";

  @Test
  void takesSlotAndPriceOutOfNayaxNames() throws IOException {
    assertThat(
            totals(
                NAYAX
                    + """
                    9001,Pier,2026-05-14 09:10:11,Water(14  1.20),10,1.20,12,
                    9002,Pier,2026-05-14 10:10:12,Water(15 = 1.40),10,1.40,12,0
                    9003,Pier,2026-05-15 11:10:13,Unknown(0  2.00),10,2.00,12,
                    9004,Pier,2026-05-15 12:10:14,Juice (0.5 l)(3  2.00),10,2.00,12,1
                    """))
        .containsExactly("Pier Juice (0.5 l) 1 2", "Pier Water 2 2.6");
    assertThat(notes()).contains("nayax-transactions");
    assertThat(warnings()).contains("without a product");
  }

  @Test
  void countsAnotherNayaxStatusOnlyIfItSettledMoney() throws IOException {
    assertThat(
            totals(
                NAYAX
                    + """
                    9001,Pier,2026-05-14 09:10:11,Water(14  1.20),10,1.20,12,
                    9002,Pier,2026-05-14 10:10:12,Water(14  1.20),10,0.00,26,
                    9003,Pier,2026-05-15 11:10:13,Water(14  1.20),10,1.20,55,
                    """))
        .containsExactly("Pier Water 2 2.4");
  }

  @Test
  void sharesAMultivendByItsPrices() throws IOException {
    assertThat(
            totals(
                NAYAX
                    + """
                    9001,Pier,2026-05-14 09:10:11,"Water(14  1.00)
                    Water(14  1.00)
                    Nuts(20  3.00)",10,5.00,12,
                    """))
        .containsExactly("Pier Nuts 1 3", "Pier Water 2 2");
  }

  @ParameterizedTest
  @CsvSource({
    "'Quantity,Payment Method,Price (Gross),Price (Net)'",
    "'Quantité,Moyen de paiement,Prix (TTC),Prix (HT)'"
  })
  void takesSumUpsPriceForTheWholeRows(String headers) throws IOException {
    assertThat(
            totals(
                "Date,Machine,Description," + headers + "\n2026-05-14,Pier,Tea,2,Cash,5.00,4.20\n"))
        .containsExactly("Pier Tea 2 5");
  }

  @Test
  void takesTheDeviceAndCoilFromSeedLivesDailyItems() throws IOException {
    assertThat(
            totals(
                """
                Device,Item Ref #,State,Asset #,Item Date,Amount,Column(s),Quantity,Settle Status
                K7,81001,OR,TBD,03/04/2026 09:10:11 AM,$1.75,00A1($1.75),1,SETTLED
                K8,81002,OR,TBD,03/04/2026 01:10:11 PM,$2.25,00C4($2.25),1,SETTLED
                """))
        .containsExactly("K7 00A1 1 1.75", "K8 00C4 1 2.25");
  }

  @Test
  void readsNayaxJson() throws IOException {
    assertThat(
            totals(
                """
                [{"TransactionID": 71, "MachineName": "Pier", "AuthorizationValue": 10, "SettlementValue": 1.2,
                  "ProductName": "Water(14 = 1.20)\\n", "Quantity": 0, "MachineAuthorizationTime": "2026-05-14T09:10:11.25"}]
                """))
        .containsExactly("Pier Water 1 1.2");
    assertThat(notes()).contains("nayax-lynx");
  }

  @Test
  void datesAHahaBasketByItsCreation() throws IOException {
    String orders =
        """
        Order number,Device number,Product details,Amount Received,Payment time,Creation time
        A10001,D4,Water*1,1.00,2026-05-21 08:00:00,2026-05-14 09:10:11
        A10002,D4,"Water*2,Nuts*1",5.00,2026-05-22 08:00:00,2026-05-15 09:10:11
        A10003,D4,Nuts*1,3.00,2026-05-22 08:00:00,2026-05-15 10:10:11
        """;
    assertThat(totals(orders)).containsExactly("D4 Nuts 2 6", "D4 Water 3 3");
    assertThat(summary().lastDay()).isEqualTo("2026-05-15");
  }

  @Test
  void readsHahasSalesVolume() throws IOException {
    assertThat(
            totals(
                """
                Order number,Device number,Product,Sales volume,Amount Received,Creation time
                A10001,D4,Water,4,4.40,2026-05-14 09:10:11
                """))
        .containsExactly("D4 Water 4 4.4");
  }

  @Test
  void findsVendSoftsProductUnderNoHeader() throws IOException {
    assertThat(
            totals(
                """
                Timestamp,Location,Machine,,,Price,Quantity,Total
                05/04/2026 09:10,Harbour,Pier,Water,14,1.20,2,2.40
                """))
        .containsExactly("Pier Water 2 2.4");
    assertThat(summary().lastDay()).isEqualTo("2026-05-04");
  }

  @Test
  void takesSquaresLocationAndNetSales() throws IOException {
    assertThat(
            totals(
                """
                Date,Time,Item,Qty,Price Point Name,Gross Sales,Net Sales,Transaction ID,Device Name,Location
                2026-05-14,09:10:11,Water,2,Regular,$2.40,$2.00,abcde1,Reader 3,Pier
                """))
        .containsExactly("Pier Water 2 2");
  }

  @Test
  void leavesOutSeedLivesSurcharge() throws IOException {
    assertThat(
            totals(
                """
                Device Serial Num,Ref Nbr,Tran Amount,Item,Line Item Price,Quantity,Tran Date,Tran Time
                VK1,550001,1.30,0A14,1.20,1,05/04/2026,09:10:11
                VK1,550001,1.30,Two-Tier Pricing,0.10,1,05/04/2026,09:10:11
                """))
        .containsExactly("VK1 0A14 1 1.2");
  }

  @Test
  void takesWhatAChineseOrderPaidAndNotWhatWasDue() throws IOException {
    assertThat(
            totals(
                """
                支付时间,设备ID,商品,应付金额,实际金额,状态
                2026-05-14 09:10:11,E7,绿茶,4.0,3.5,已出货未退款
                2026-05-14 10:10:11,E7,绿茶,4.0,4.0,已出货已退款
                """))
        .containsExactly("E7 绿茶 1 3.5");
  }

  @Test
  void theManualsOwnProfileWorks() throws IOException {
    String manual = Files.readString(Path.of("../../docs/exports.md"));
    notation.put("profile", manual.split("```(yaml)?", -1)[1]);
    assertThat(
            totals(
                """
                Kiosk,Placed,Order lines,Coins,Card,Code
                Pier,04/05/2026 09:10,2 x Water @ 100;1 x Nuts @ 300,200,300,0
                Pier,04/05/2026 09:20,Water [14],,100,0
                Pier,04/05/2026 09:30,Water [14],,100,7
                Pier,04/05/2026 09:40,Water [14],,100,3
                Pier,04/05/2026 09:50,Unmapped [9],,100,0
                """))
        .containsExactly("Pier Nuts 1 3", "Pier Water 3 3");
    assertThat(summary().lastDay()).isEqualTo("2026-05-04");
    assertThat(notes()).contains("kiosk-orders");
  }

  @Test
  void aProfileCanBeTurnedOff() throws IOException {
    notation.put("profile", "none");
    assertThat(
            totals(
                "Order number,Device number,Product details,Item,Creation time\n"
                    + "A10001,D4,Water*2,Tea,2026-05-14\n"))
        .containsExactly("D4 Tea 1 0");
  }

  @Test
  void saysWhenTheChosenProfileDoesNotFit() throws IOException {
    notation.put("profile", "square-items");
    assertThat(totals("time,machine,product\n2026-05-14,Pier,Water\n"))
        .containsExactly("Pier Water 1 0");
    assertThat(warnings()).contains("the profile square-items was not used");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name: a                                                  | under recognise at least one header
          name: a~recognise: [A~                                   | is not valid YAML in line
          name: a~recognise: A~colums: {}                          | is not a key of a profile
          name: a~recognise: A~columns: {prodcut: B}               | prodcut
          name: a~recognise: A~rows: {A: {1: gone}}                | gone
          name: a~recognise: A~product_cell: {items: [{product}]}  | put quotes around
          """)
  void refusesABadProfile(String lines, String cause) {
    byte[] profile = lines.replace('~', '\n').getBytes(UTF_8);
    assertThatThrownBy(
            () -> ProfileParser.textOf("my.yaml", () -> new ByteArrayInputStream(profile)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("my.yaml", cause);
  }
}
