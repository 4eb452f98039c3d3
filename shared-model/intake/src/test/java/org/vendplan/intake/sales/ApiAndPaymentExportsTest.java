package org.vendplan.intake.sales;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Exports that come from an API, or that part their money by the means of payment. */
class ApiAndPaymentExportsTest extends SalesLogFixture {
  @Test
  void aDashOrNotApplicableInOnePartOfASumLeavesTheOther() throws IOException {
    assertThat(
            totals(
                "Date,Machine,Product,Amount (Cash),Amount (Card)\n"
                    + "2026-03-13,Pier,water,n/a,4.00\n"
                    + "2026-03-14,Pier,water,-,4.00\n"
                    + "2026-03-15,Pier,water,2.00,-\n"))
        .containsExactly("Pier water 3 10");
  }

  @Test
  void readsAnApisNestedItemsWithTheirOutcome() throws IOException {
    fileName = "vends.json";
    assertThat(
            totals(
                """
                [{"recordedAtUtc": "2026-03-13T10:00:00", "location_id": "L7", "machineModel": "Controller_10_10_69",
                  "Data": {"Items": [{"Product Name": "water", "unitPrice": 2, "vendWasSuccessful": true},
                                     {"Product Name": "water", "unitPrice": 2, "vendWasSuccessful": false}]}}]
                """))
        .containsExactly("L7 water 1 2");
  }

  @Test
  void warnsThatABasketsOneAmountStandsOnItsFirstItem() throws IOException {
    fileName = "vends.json";
    totals(
        "[{\"date\": \"2026-03-13\", \"machine\": \"Pier\", \"amount\": 3, \"items\":"
            + " [{\"product\": \"water\"}, {\"product\": \"nuts\"}]}]");

    assertThat(warnings()).contains("shares its amount with the item before");
  }

  @Test
  void aScheduledNayaxReportSellsAtThePriceInItsProductsCell() throws IOException {
    assertThat(
            totals(
                "machine_name,machineAuTime,product,auValue\n"
                    + "Pier,2026-03-13 09:00:05,\"water(2, 2 = 1.75)\",5\n"
                    + "Pier,2026-03-14 09:00:05,\"water(3, 3 = 1.75)\",5\n"))
        .containsExactly("Pier water 2 3.5");
  }
}
