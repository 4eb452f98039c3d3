package org.vendplan.allocation.operation.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.allocation.operation.day.DayFixture.neverVisited;
import static org.vendplan.allocation.operation.day.DayFixture.owed;
import static org.vendplan.allocation.operation.day.DayFixture.visitedOnDayOne;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.operation.KnownMachineState;

class DispatchDayTest {
  private static final Instant NOW = Instant.parse("2026-01-05T07:00:00Z");

  private final DispatchDay day = new DispatchDay("north/D", 1);

  private MachineStatesForRouting startRouting(KnownMachineState machine) {
    return day.startRouting(
        7, new MachineStatesForRouting(1, List.of(machine), Map.of(), Set.of()));
  }

  private void routeAndFinish() {
    startRouting(neverVisited("M"));
    var routes =
        new DepotDayRoutes(
            "D",
            LocalDate.of(2026, 1, 5),
            day.isIssued(),
            7,
            "network",
            DayFixture.route("M"),
            Map.of(),
            day.amendment(),
            List.of(),
            null,
            null);
    day.finish(routes, new DayRouteCosts(1, List.of(), Map.of()));
  }

  @Test
  void goesFromWantedThroughRoutingToDone() {
    assertThat(day.state()).isEqualTo(DayState.WANTED);
    startRouting(neverVisited("M"));
    assertThat(day.state()).isEqualTo(DayState.ROUTING);
    routeAndFinish();
    assertThat(day.state()).isEqualTo(DayState.DONE);
    assertThat(day.edition()).isEqualTo(7);
  }

  @Test
  void keepsItsRoutesWhileItIsRoutedAgain() {
    routeAndFinish();
    day.want();

    assertThat(day.routes()).isPresent();
  }

  @Test
  void dropsThePreviewsRoutesWhenItIsIssued() {
    routeAndFinish();
    day.issue();

    assertThat(day.routes()).isEmpty();
    assertThat(day.state()).isEqualTo(DayState.WANTED);
  }

  @Test
  void aStalePreviewIsFreshOnceItIsRoutedAgain() {
    routeAndFinish();
    day.markStale();
    assertThat(day.isStalePreview()).isTrue();

    routeAndFinish();
    assertThat(day.isStalePreview()).isFalse();
  }

  @Test
  void onlyAnIssuedDayIsRetried() {
    day.failWhileRouting("routing is down", NOW);
    assertThat(day.retryAt).isNull();

    day.issue();
    day.failWhileRouting("routing is down", NOW);
    assertThat(day.retryAt).isEqualTo(NOW.plusSeconds(300));
  }

  @Test
  void aRetryThatSucceedsLeavesNoFailure() {
    day.issue();
    day.failWhileRouting("routing is down", NOW);

    day.retry(1);
    assertThat(day.state()).isEqualTo(DayState.WANTED);
    routeAndFinish();

    assertThat(day.failure()).isEmpty();
  }

  @Test
  void aDayThatIsOverStaysFailed() {
    day.issue();
    day.failBeforeRouting("it has no plan", NOW);

    day.retry(2);

    assertThat(day.failure()).contains("it has no plan");
    assertThat(day.retryAt).isNull();
  }

  @Test
  void aForcedVisitIsOwedUntilItHasBeenMade() {
    day.issue();
    day.amend(new DayAmendment(Map.of(), List.of("M")));
    routeAndFinish();

    assertThat(owed(startRouting(neverVisited("M")))).containsExactly("M");
    assertThat(owed(startRouting(visitedOnDayOne("M")))).isEmpty();
    assertThat(day.amendment()).isEqualTo(DayAmendment.NONE);
  }
}
