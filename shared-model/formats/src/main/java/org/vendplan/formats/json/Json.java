package org.vendplan.formats.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.api.NetworkChanges;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.api.SimulationRequest;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.LedgerPosted;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.NetworkSettings;
import org.vendplan.domain.network.OperationSettings;
import org.vendplan.domain.network.Packing;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Rename;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.network.Season;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.network.SlotLayout;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProfitOutlook;
import org.vendplan.domain.plan.RefillMarginCurve;
import org.vendplan.domain.plan.ServiceOutlook;

/** JSON for events, stored state and REST bodies. */
public final class Json {
  /** Ignores fields that it does not know, which a later version may have added. */
  public static final ObjectMapper MAPPER =
      configure(new ObjectMapper()).disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  /** A network's id is the digest of its JSON, so unused optional fields must be left out. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  interface OmitNullsMixIn {}

  interface NetworkMixIn {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    SelectionMapping selections();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    AccessCalendar access();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    Map<String, Season> categorySeasons();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    List<Rename> renames();
  }

  interface SettingsMixIn {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    OperationSettings daily();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    Double maxEmpty();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    Packing packing();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    Double minFill();
  }

  interface ProductMixIn {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    List<String> fits();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    Integer caseSize();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    String bin();
  }

  interface MachineStatusMixIn {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    SlotLayout slots();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    Boolean layoutAssumed();
  }

  interface MachinePlanMixIn {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    RefillMarginCurve curve();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    SlotLayout slotLayout();
  }

  interface SimulationMixIn {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    Boolean backtest();
  }

  interface OutlookMixIn {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    ServiceOutlook service();
  }

  interface ForecastMixIn {
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    double breakdownShare();
  }

  interface OperationSettingsMixIn {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    Map<String, SalesLogChoices> choicesByExport();
  }

  interface StatusMixIn {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    NetworkChanges changes();
  }

  interface PostingMixIn {
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    boolean deleted();
  }

  private Json() {}

  public static ObjectMapper configure(ObjectMapper mapper) {
    return mapper
        .registerModule(new JavaTimeModule())
        .addMixIn(Network.class, NetworkMixIn.class)
        .addMixIn(NetworkSettings.class, SettingsMixIn.class)
        .addMixIn(MachinePlan.class, MachinePlanMixIn.class)
        .addMixIn(DepotDayRoutes.class, OmitNullsMixIn.class)
        .addMixIn(SimulationRequest.class, SimulationMixIn.class)
        .addMixIn(SimulationSpec.class, SimulationMixIn.class)
        .addMixIn(MachineForecast.class, ForecastMixIn.class)
        .addMixIn(OperationSettings.class, OperationSettingsMixIn.class)
        .addMixIn(ErrorResponse.class, OmitNullsMixIn.class)
        .addMixIn(OperationStatus.class, StatusMixIn.class)
        .addMixIn(LedgerPosted.class, PostingMixIn.class)
        .addMixIn(AccessCalendar.class, OmitNullsMixIn.class)
        .addMixIn(Planogram.class, OmitNullsMixIn.class)
        .addMixIn(ProfitOutlook.class, OutlookMixIn.class)
        .addMixIn(BookedDayLedger.class, OmitNullsMixIn.class)
        .addMixIn(Depot.class, OmitNullsMixIn.class)
        .addMixIn(Machine.class, OmitNullsMixIn.class)
        .addMixIn(MachineSlot.class, OmitNullsMixIn.class)
        .addMixIn(MachineTerms.class, OmitNullsMixIn.class)
        .addMixIn(Product.class, ProductMixIn.class)
        .addMixIn(MachineStatus.class, MachineStatusMixIn.class)
        .addMixIn(LayoutProposal.class, OmitNullsMixIn.class)
        .addMixIn(KnownMachineState.class, OmitNullsMixIn.class)
        .addMixIn(PinnedChoices.class, OmitNullsMixIn.class)
        .addMixIn(DayBegan.class, OmitNullsMixIn.class)
        .addMixIn(MachinesDue.class, OmitNullsMixIn.class)
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
        .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);
  }

  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  public static <T> T read(String json, Class<T> type) {
    try {
      return MAPPER.readValue(json, type);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("unreadable JSON: " + e.getOriginalMessage(), e);
    }
  }

  /** Gzipped JSON, for what is stored. */
  public static byte[] pack(Object value) {
    return Gzip.pack(write(value));
  }

  public static <T> T unpack(byte[] packed, Class<T> type) {
    return read(Gzip.unpack(packed), type);
  }
}
