package org.vendplan.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.api.NetworkChanges;
import org.vendplan.domain.operation.LayoutProposal;

/** Renames, absences and exports, against the real service. */
class UpdatesIT extends OfficeFixture {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRenamedProductIsBookedOnceAndKeepsItsCompartments(boolean stated) throws IOException {
    operate();
    operation.record(TUESDAY);
    MachineStatus before = operation.machine("A");
    replaceEverywhere("Cola", "Coke");
    if (stated) {
      files.put("renames.csv", "what,old,new\nproduct,Cola,Coke\n");
    }

    NetworkChanges changes = operate();
    operation.record(TUESDAY.replace("Cola", "Coke"));

    assertThat(revenue()).isEqualTo(TEN_AND_SIX);
    assertThat(operation.machine("A").layout()).containsEntry("Coke", before.layout().get("Cola"));
    assertThat(operation.machine("A").stock()).containsEntry("Coke", before.stock().get("Cola"));
    assertThat(changes.warnings()).hasSize(stated ? 0 : 1);
  }

  @Test
  void aRenamedMachinesLateSalesAreBookedOnceUnderEitherName() throws IOException {
    operate();
    operation.record(HEADER + T1);
    operation.settle();
    replaceEverywhere("\nA,", "\nZ,");
    files.put("renames.csv", "what,old,new\nmachine,A,Z\n");

    operate();
    operation.record(TUESDAY);
    operation.record(TUESDAY.replace(",A,", ",Z,"));

    assertThat(revenue()).isEqualTo(Map.of("Z 2026-10-20", 10.0, "Z 2026-10-21", 6.0));
  }

  @Test
  void aRenameThatIsStatedLateJoinsTheBooks() throws IOException {
    operate();
    operation.record(TUESDAY);
    replaceEverywhere("\nA,1,", "\nZ,48,");
    replaceEverywhere("\nA,", "\nZ,");
    operate();
    operation.record(TUESDAY.replace(",A,", ",Z,"));
    assertThat(revenue()).hasSize(4);

    files.put("renames.csv", "what,old,new\nmachine,A,Z\n");
    operate();

    assertThat(revenue()).isEqualTo(Map.of("Z 2026-10-20", 10.0, "Z 2026-10-21", 6.0));
  }

  @Test
  void aRemovedMachinesLateSalesAreBookedEvenIfItsDepotHasGoneToo() throws IOException {
    operate();
    operation.record(HEADER + T1);
    operation.settle();
    replaceEverywhere("\n[AB],.*", "");

    assertThat(operate().inWords()).containsExactly("removes 2 machines: 'A', 'B'");
    operation.record(TUESDAY);

    assertThat(revenue()).isEqualTo(TEN_AND_SIX);
  }

  @Test
  void aMachineThatWasLeftOutComesBackWithItsPinsStockAndPast() throws IOException {
    operate();
    operation.record(HEADER + T1);
    pinOneTeaAtA(null).then().statusCode(200);
    MachineStatus before = operation.machine("A");
    Map<String, String> whole = Map.copyOf(files);
    replaceEverywhere("\nA,.*", "");
    operate();

    files.putAll(whole);
    assertThat(operate().inWords()).containsExactly("brings back 1 machine: 'A'");

    assertThat(operation.machine("A"))
        .extracting("layout", "stock")
        .containsExactly(before.layout(), before.stock());
    assertThat(exported().machines().get(0).pins().products()).isEqualTo(Map.of("Tea", 1));
    operation.record(TUESDAY);
    assertThat(revenue()).isEqualTo(TEN_AND_SIX);
  }

  @Test
  void aPreviewOfAnUpdateChangesNothing() throws IOException {
    operate();
    replaceEverywhere("\nA,.*", "");

    operation
        .api()
        .body(operation.requestFor(network(), START))
        .post("/update-preview")
        .then()
        .body("removed[0].name", equalTo("A"));

    assertThat(operation.settle().version()).isEqualTo(1);
    assertThat(operation.machine("A").layout()).isNotEmpty();
  }

  @Test
  void anExportStartsAnotherOperationWithTheSameLayoutsAndPins() throws IOException {
    operate();
    pinOneTeaAtA(null).then().statusCode(200);
    var copy = new OperationUnderTest(stack.url(), "copy");

    copy.operate(exported(), START);

    assertThat(copy.machine("A").layout()).isEqualTo(operation.machine("A").layout());
    assertThat(copy.get("/proposals", LayoutProposal[].class))
        .filteredOn(LayoutProposal::accepted)
        .singleElement()
        .satisfies(forced -> assertThat(forced.layout()).containsEntry("Tea", 1));
  }

  @Test
  void aMachineMayTakeTheNameOfOneThatHasLeft() throws IOException {
    operate();
    operation.record(TUESDAY + "T3,2026-10-22T10:00:01+02:00,B,Cola,1,2.00,OK\n");
    replaceEverywhere("\nA,.*", "");
    operation.operate(network(), START);
    replaceEverywhere("\nB,", "\nA,");
    files.put("renames.csv", "what,old,new\nmachine,B,A\n");

    operate();

    assertThat(revenue())
        .isEqualTo(Map.of("A 2026-10-20", 10.0, "A 2026-10-21", 6.0, "A 2026-10-22", 2.0));
  }

  @Test
  void pinsThatTheFilesStillStateDoNotReplaceThePlannersOnAReturn() throws IOException {
    files.put("pins.csv", "machine,product,compartments\nA,Tea,3\n");
    operate();
    pinOneTeaAtA(null).then().statusCode(200);
    Map<String, String> whole = Map.copyOf(files);
    replaceEverywhere("\nA,.*", "");
    operate();

    files.putAll(whole);
    operate();

    assertThat(exported().machines().get(0).pins().products()).isEqualTo(Map.of("Tea", 1));
  }
}
