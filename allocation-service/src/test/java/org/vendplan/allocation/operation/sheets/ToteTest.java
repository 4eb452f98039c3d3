package org.vendplan.allocation.operation.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Packing;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;

class ToteTest {

  private static RouteStop stop(String machine) {
    var picks =
        List.of(
            new PickLine("cola", 0, 4, 4),
            new PickLine("tea", 0, 5, 5),
            new PickLine("gum", 0, 6, 6));
    return new RouteStop(new RefillOrder(machine, picks), new RouteLeg(1, 1), new RouteLeg(1, 1));
  }

  /** A and B on the first trip, and C on the second. */
  private static List<Tote> totes() {
    var fixture = new NetworkFixture().product("cola", 2, 1);
    fixture.products.add(new Product("tea", 2, 1, "", null, null, null, null, "R10"));
    fixture.products.add(new Product("gum", 2, 1, "", null, null, null, null, "R9"));
    fixture.packing = Packing.TOTES;
    Stream.of("A", "B", "C").forEach(name -> fixture.machine(name, 1, 0, 3, 10, 1, 1, 1));
    var route = new Route("R1", "van", List.of(List.of(stop("A"), stop("B")), List.of(stop("C"))));
    var day =
        new DepotDayRoutes(
            "D",
            LocalDate.of(2026, 1, 6),
            true,
            1,
            "n1",
            new DailyDispatch(List.of(route), List.of()),
            Map.of(),
            DayAmendment.NONE,
            List.of(),
            null,
            null);
    return Tote.of(List.of(DayTimetable.of(day, fixture.territory())));
  }

  @Test
  void loadsEachTripsLastStopFirst() {
    assertThat(totes())
        .extracting(Tote::trip, Tote::loadOrder, Tote::machine)
        .containsExactly(tuple(1, 1, "B"), tuple(1, 2, "A"), tuple(2, 1, "C"));
  }

  @Test
  void listsProductsByBinAndThoseWithoutOneLast() {
    assertThat(totes().get(0).lines())
        .extracting(Tote.ToteLine::product, Tote.ToteLine::packed)
        .containsExactly(tuple("gum", 6), tuple("tea", 5), tuple("cola", 4));
  }
}
