package org.vendplan.intake.sales;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.TableSource;

class SalesExportsTest {
  private final InputProblems problems = new InputProblems();
  private SalesLogOptions options = SalesLogOptions.DEFAULT;

  private List<Sale> read(String... lines) throws IOException {
    byte[] log = String.join("\n", lines).getBytes(UTF_8);
    List<Sale> sales = new ArrayList<>();
    SalesLogReader.forEach(
        TableSource.of("sales.csv", () -> new ByteArrayInputStream(log)),
        options,
        problems,
        sales::add);
    problems.throwIfErrors();
    return sales;
  }

  private String warnings() {
    return problems.warnings() + " " + problems.notes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Date,Time,Machine Name,Item,Qty,Amount (USD)",
        "Datum,Uhrzeit,Automat,Artikel,Menge,Umsatz EUR",
        "Date,Heure,Distributeur,Produit,Quantité,Montant",
        "Fecha,Hora,Máquina,Producto,Cantidad,Importe",
        "판매일자,판매시간,자판기,상품명,수량,금액",
        "日付,時刻,自販機,商品名,数量,金額",
        "日期,时间,设备名称,商品名称,数量,金额",
        "Gün,time_of_day,machine,product,quantity,amount"
      })
  void knowsTheUsualHeaders(String header) throws IOException {
    assertThat(read("Sales report", "", header, "2026-01-05,08:30,A,cola,2,3", "Total,,,,2,3"))
        .containsExactly(new Sale(LocalDateTime.of(2026, 1, 5, 8, 30), "A", "cola", 2, 3.0, ""));
  }

  @Test
  void neverSumsABasketsTotal() throws IOException {
    assertThat(
            read(
                "Date,Order ID,Item,Price,Total",
                "2026-01-05,7,cola,2,3",
                "2026-01-05,7,tea,1,3",
                "2026-01-05,8,tea,1,1"))
        .extracting(Sale::amount)
        .containsExactly(2.0, 1.0, 1.0);
    assertThat(warnings()).contains("Total totals whole baskets");
  }

  @Test
  void takesTheAmountThatMultipliesOut() throws IOException {
    assertThat(read("Date,Item,Qty,Price,Paid,Revenue", "2026-01-05,cola,2,2,5,4"))
        .extracting(Sale::amount)
        .containsExactly(4.0);
  }

  @Test
  void asksWhichOfTwoColumns() {
    assertThatThrownBy(() -> read("Date,Item,Qty,Units", "2026-01-05,cola,2,3"))
        .hasMessageContaining("Qty or in Units")
        .hasMessageContaining("--column quantity=");
  }

  @Test
  void asksForTheDecimalMark() {
    assertThatThrownBy(
            () -> read("Date\tItem\tTotal", "2026-01-05\tcola\t1,500", "2026-01-05\ttea\t900"))
        .hasMessageContaining("--decimal-mark");
  }

  @Test
  void accountsForEveryRowThatIsNoSale() throws IOException {
    List<Sale> sales =
        read(
            "Date,Item,Total,Status,Txn",
            "2026-01-05,cola,2,OK,1",
            "2026-01-05,cola,2,OK,1",
            "2026-01-05,cola,2,Vend failed,2",
            "2026-01-05,cola,(2.00),OK,3",
            "2026-01-05,cola,2,Refund,4",
            "2026-01-05,cola,2,Refunded,5",
            "2026-02-30,cola,2,OK,6",
            "1970-01-01,cola,2,OK,7",
            "2099-01-01,cola,2,OK,8",
            "2026-01-06,cola,2,Odd,9");
    assertThat(sales)
        .extracting(Sale::id, Sale::units, Sale::amount)
        .containsExactly(
            tuple("1", 1.0, 2.0),
            tuple("3", -1.0, -2.0),
            tuple("4", -1.0, -2.0),
            tuple("9", 1.0, 2.0));
    assertThat(warnings())
        .contains(
            "repeating an earlier row was set aside: row 3",
            "cancelled vend was set aside: row 4",
            "negative quantity or amount was taken off the sales: row 5",
            "refund was taken off the sales: row 6",
            "refunded sale was set aside: row 7",
            "impossible date or time was set aside: row 8",
            "far from all others were set aside: rows 9, 10",
            "unknown status was counted: row 11");
  }

  @Test
  void dropsEqualRowsOnlyOnEvidence() throws IOException {
    String cola = "2026-01-05 08:30:17,cola";
    assertThat(read("Date,Item", "2026-01-05,cola", "2026-01-05,cola")).hasSize(2);
    assertThat(read("Date,Item", cola, cola)).hasSize(1);
    assertThat(read("Date,Item", cola, cola, "2026-01-05 08:30:17,tea")).hasSize(3);
    options =
        SalesLogOptions.of(
            new SalesLogChoices(Map.of(), Map.of(), Map.of(), Map.of("repeats", "keep")), 90, null);
    assertThat(read("Date,Item", cola, cola)).hasSize(2);
  }

  @Test
  void joinsSpellingsAndPrefersTheNetworks() throws IOException {
    options =
        options.with(
            KnownToTheNetwork.of(
                List.of("17", "18"), List.of(new Product("Iced Tea", 2, 1, "", null, null))));
    assertThat(
            read(
                "Date,Machine Name,Asset ID,Item",
                "2026-01-05,Hall,17,ＣＯＬＡ",
                "2026-01-05,Hall,17,Cola",
                "2026-01-06,Hall,17,Cola",
                "2026-01-05,Hall,17,iced\u00a0 tea"))
        .extracting(sale -> sale.machine() + " " + sale.product())
        .containsExactly("17 Cola", "17 Cola", "17 Cola", "17 Iced Tea");
    assertThat(warnings()).contains("'ＣＯＬＡ' was read as 'Cola' in 1 row");
  }
}
