package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.Product;
import org.vendplan.formats.json.Json;

/** Prices, commissions and rules that hold at single machines or sites. */
class MachineTermsTest extends NetworkFolderFixture {
  private static final String AT_ONE_SITE =
      MACHINES.strip() + ",site,commission\nA,48.8,9.1,4,10,Mall,%s\nB,48.65,9.1,4,10,Mall,%s\n";

  private List<MachineTerms> terms() throws IOException {
    return network().machines().stream().map(Machine::termsOrNone).toList();
  }

  @Test
  void aRowWithAMachineGivesThatMachinesPrice() throws IOException {
    write("products.csv", "product,machine,price\ncola,A,3\ncola,,2.5\ntea,A,2\n");

    assertThat(new DepotTerritory(network(), "Nord").market("A").price()).containsExactly(3);
    assertThat(network().products()).extracting(Product::price).containsExactly(2.5, 2.0);
    assertThat(warnings()).singleElement().asString().contains("'tea' has no price for 'B'");
  }

  @Test
  void refusesTwoPricesForOneMachine() throws IOException {
    write("products.csv", "product,machine,price\ncola,A,3\ncola,A,4\ntea,,2\n");

    assertThat(refusal()).singleElement().asString().contains("'cola' at 'A' is already in row 2");
  }

  @Test
  void aSiteHasOneCommission() throws IOException {
    write("machines.csv", AT_ONE_SITE.formatted("", "10%"));
    assertThat(terms()).extracting(MachineTerms::commission).containsExactly(0.1, 0.1);

    write("machines.csv", AT_ONE_SITE.formatted("0", "10%"));
    assertThat(refusal()).singleElement().asString().contains("a site has one");
  }

  @Test
  void aMachinesRuleReplacesItsSites() throws IOException {
    write("machines.csv", AT_ONE_SITE.formatted("", ""));
    write("assortment.csv", "site,machine,product,rule\n,B,soda,ban\nMall,,soda,require\n");

    assertThat(terms())
        .extracting(MachineTerms::required, MachineTerms::banned)
        .containsExactly(tuple(List.of("soda"), List.of()), tuple(List.of(), List.of("soda")));
  }

  @Test
  void refusesRulesThatCannotBeKept() throws IOException {
    write("products.csv", "product,price,fits\ncola,2.5,\ntea,2,\nsoda,1,bottle\n");
    write("slots.csv", "machine,slot,product,kind,locked\nA,1,cola,can,\nA,2,tea,can,yes\n");
    write(
        "assortment.csv",
        "machine,product,rule\nA,soda,require\nA,tea,ban\nB,tea,ban\nB,cola,forbid\n");

    assertThat(String.join("\n", refusal()))
        .contains(
            "fits no slot",
            "'tea' is banned, but pinned or in a locked slot",
            "'B' has no demand for a product",
            "must be require or ban");
  }

  @Test
  void theDefaultsOfTheSettingsChangeNoNetwork() throws IOException {
    String without = Json.write(network());
    write("settings.yaml", "packing: pooled\nmin_fill: 0\n");
    assertThat(Json.write(network())).isEqualTo(without);

    write("settings.yaml", "packing: boxes\n");
    assertThat(refusal()).singleElement().asString().contains("must be pooled or totes");
  }
}
