asyncapi: 3.0.0
info:
  title: vendplan events
  version: '1'
  description: |
    A record's value is an Envelope in JSON, with the topic's event as its data. Delivery is at least
    once, so drop an id that you have seen. Ignore fields that you do not know. Days count from 1,
    except in options, calendars and itineraries, where they count from 0. Money is in the network's
    currency, times are minutes, and a Place's x and y are km or longitude and latitude.
defaultContentType: application/json
channels:
  networks:
    address: networks
    description: A network was accepted. Its id is a hash of its content. The key is the network id.
    messages:
      NetworkChecked:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/NetworkChecked'}
  plan-requests:
    address: plan-requests
    description: A job needs a plan for one depot. The key is job/policy/depot.
    messages:
      PlanRequested:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/PlanRequested'}
  visit-options:
    address: visit-options
    description: What each machine would earn for each gap between visits. The key is job/policy/depot.
    messages:
      OptionsOffered:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/OptionsOffered'}
  visit-calendars:
    address: visit-calendars
    description: A depot's visit days and routes. The key is job/policy/depot.
    messages:
      CalendarChosen:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/CalendarChosen'}
  plans:
    address: plans
    description: A depot's plan is ready. The key is job/policy/depot.
    messages:
      PlanPublished:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/PlanPublished'}
  days:
    address: days
    description: A shift begins. The key is run/policy/replication/depot.
    messages:
      DayBegan:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/DayBegan'}
  due-machines:
    address: due-machines
    description: The machines to refill on a day. The key is run/policy/replication/depot.
    messages:
      MachinesDue:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/MachinesDue'}
  routes:
    address: routes
    description: A day's routes, and who was left out. The key is run/policy/replication/depot.
    messages:
      RoutesBuilt:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/RoutesBuilt'}
  sales:
    address: sales
    description: The units sold on a day, by machine and product. The key is run/policy/replication/depot.
    messages:
      SalesCounted:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/SalesCounted'}
  stockouts:
    address: stockouts
    description: The products that ran out on a day; not sent if there are none. The key is run/policy/replication/depot.
    messages:
      StockoutsSeen:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/StockoutsSeen'}
  field-reports:
    address: field-reports
    description: Real machines and drivers report; any program may write here. A repeat does no harm. The key is free.
    messages:
      FieldReported:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/FieldReported'}
  ledgers:
    address: ledgers
    description: Real days are booked or corrected; a day's highest revision holds. The key is operation/depot.
    messages:
      LedgerPosted:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/LedgerPosted'}
  search-requests:
    address: search-requests
    description: A routing job waits for a replica. The key is the job id.
    messages:
      SearchRequested:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/SearchRequested'}
  ended-runs:
    address: ended-runs
    description: A job has finished, failed or been cancelled. The key is the job id.
    messages:
      RunEnded:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/RunEnded'}
  held-jobs:
    address: held-jobs
    description: A service has long work for these jobs, so they have not stalled. The key is the id.
    messages:
      JobsHeld:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/JobsHeld'}
  dead-letters:
    address: dead-letters
    description: A record that could not be handled, kept whole. The key is a hash of the record.
    messages:
      DeadLetter:
        payload:
          allOf: [{$ref: '#/components/schemas/Envelope'}]
          properties:
            data: {$ref: '#/components/schemas/DeadLetter'}
components:
  schemas:
    Envelope:
      description: |
        An event above 900 kB comes as records with a part in place of the data. Join the texts of one
        digest by index, decode the Base64 and gunzip it to get the whole envelope.
      required: [id, version]
      properties:
        id: {type: string, description: unique within the topic}
        version: {const: 1}
        part:
          properties:
            digest: {type: string}
            index: {type: integer}
            count: {type: integer}
            text: {type: string}
    NetworkChecked:
      properties:
        id: {type: string}
        network: {$ref: '#/components/schemas/Network'}
    PlanRequested:
      properties:
        id: {$ref: '#/components/schemas/PlanId'}
    OptionsOffered:
      properties:
        id: {$ref: '#/components/schemas/PlanId'}
        machines: {type: array, items: {$ref: '#/components/schemas/MachineOptions'}}
    CalendarChosen:
      properties:
        id: {$ref: '#/components/schemas/PlanId'}
        calendar: {$ref: '#/components/schemas/VisitCalendar'}
    PlanPublished:
      properties:
        id: {$ref: '#/components/schemas/PlanId'}
        plan: {$ref: '#/components/schemas/Plan'}
    DayBegan:
      properties:
        trial: {$ref: '#/components/schemas/Trial'}
        day: {type: integer}
        visits: {type: array, items: {$ref: '#/components/schemas/VisitReport'}}
        telemetry: {type: object, additionalProperties: {type: object, additionalProperties: {type: integer}}}
        standings: {type: array, items: {$ref: '#/components/schemas/Standing'}, description: only on a real day}
    MachinesDue:
      properties:
        trial: {$ref: '#/components/schemas/Trial'}
        day: {type: integer}
        refills: {type: array, items: {$ref: '#/components/schemas/Refill'}}
        rounds: {type: array, items: {$ref: '#/components/schemas/Round'}}
        fleet: {type: object, additionalProperties: {type: integer}, description: only where vans are out}
    RoutesBuilt:
      properties:
        trial: {$ref: '#/components/schemas/Trial'}
        day: {type: integer}
        dispatch: {$ref: '#/components/schemas/Dispatch'}
    SalesCounted:
      properties:
        trial: {$ref: '#/components/schemas/Trial'}
        day: {type: integer}
        units: {type: object, additionalProperties: {type: object, additionalProperties: {type: integer}}}
    StockoutsSeen:
      properties:
        trial: {$ref: '#/components/schemas/Trial'}
        day: {type: integer}
        stockouts: {type: array, items: {$ref: '#/components/schemas/Stockout'}}
    SearchRequested:
      properties:
        id: {type: string}
    RunEnded:
      properties:
        run: {type: string}
    DeadLetter:
      properties:
        id: {type: string}
        service: {type: string}
        topic: {type: string}
        failedJob: {type: [string, 'null']}
        cause: {type: string}
        value: {type: string}
    Network:
      properties:
        settings: {$ref: '#/components/schemas/Settings'}
        geographic: {type: boolean}
        depots: {type: array, items: {$ref: '#/components/schemas/Depot'}}
        machines: {type: array, items: {$ref: '#/components/schemas/Machine'}}
        products: {type: array, items: {$ref: '#/components/schemas/Product'}}
        vehicles: {type: array, items: {$ref: '#/components/schemas/Vehicle'}}
        substitutions: {type: [array, 'null'], items: {$ref: '#/components/schemas/Substitution'}}
        roads: {$ref: '#/components/schemas/Roads'}
        planograms: {type: array, items: {$ref: '#/components/schemas/Planogram'}}
        selections: {$ref: '#/components/schemas/Selections', description: Absent without selections or serial numbers}
        access: {$ref: '#/components/schemas/AccessCalendar', description: 'Absent without closures, weekday hours or holidays'}
        categorySeasons: {type: object, additionalProperties: {$ref: '#/components/schemas/Season'}}
        renames: {type: array, items: {$ref: '#/components/schemas/Rename'}, description: Absent without renames.csv}
    Rename:
      properties:
        what: {type: string, enum: [machine, product]}
        oldName: {type: string}
        newName: {type: string}
    AccessCalendar:
      properties:
        holidays: {type: array, items: {type: string, format: date}}
        depotClosures: {type: object, additionalProperties: {type: array, items: {$ref: '#/components/schemas/Closure'}}}
        machineClosures: {type: object, additionalProperties: {type: array, items: {$ref: '#/components/schemas/Closure'}}}
        hours:
          description: By machine, then weekday
          type: object
          additionalProperties: {type: object, additionalProperties: {type: array, items: {$ref: '#/components/schemas/Hours'}}}
        holidayRegion: {type: string, description: Absent without the setting holidays}
    Closure:
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
        sells: {type: boolean}
    Season:
      properties:
        months: {type: array, items: {type: number}, description: Twelve factors on demand}
    MachineForecast:
      description: Errors are standard deviations of logarithms.
      properties:
        asOf: {type: string, format: date}
        dayProfile: {type: array, items: {type: number}}
        weekProfile: {type: array, items: {type: number}}
        season: {$ref: '#/components/schemas/Season'}
        dailyVariation: {type: number}
        levelError: {type: number}
        dailyDrift: {type: number}
        tasteErrors: {type: object, additionalProperties: {type: number}}
        breakdownShare: {type: number}
    Selections:
      properties:
        products: {type: object, additionalProperties: {type: string}}
        atMachines: {type: object, additionalProperties: {type: object, additionalProperties: {type: string}}}
        serials: {type: object, additionalProperties: {type: string}}
    PlanId:
      properties:
        job: {type: string}
        network: {type: string}
        policy: {type: string, examples: [yang, paper, current, profit]}
        depot: {type: string}
    MachineOptions:
      properties:
        machine: {type: string}
        gaps: {type: array, items: {$ref: '#/components/schemas/GapOption'}}
    VisitCalendar:
      properties:
        rounds: {type: array, items: {type: array, items: {$ref: '#/components/schemas/Round'}}}
        openings: {type: object, additionalProperties: {type: array, items: {$ref: '#/components/schemas/Opening'}}}
    Plan:
      properties:
        machines: {type: array, items: {$ref: '#/components/schemas/MachinePlan'}}
        warnings: {type: array, items: {type: string}}
        rounds: {type: array, items: {type: array, items: {$ref: '#/components/schemas/Round'}}}
    Trial:
      description: |
        In daily operation the run is real:NAME, or preview:NAME for a day that has not been issued. The
        replication then numbers the editions of a day, of which the highest holds. Real sales and
        stock-outs are by calendar day.
      properties:
        run: {type: string}
        network: {type: string}
        policy: {type: string, examples: [yang, paper, current, profit]}
        replication: {type: integer}
        depot: {type: string}
    VisitReport:
      properties:
        machine: {type: string}
        minute: {type: [number, 'null']}
        left: {type: object, additionalProperties: {type: integer}}
    Refill:
      properties:
        machine: {type: string}
        picks: {type: array, items: {$ref: '#/components/schemas/Pick'}}
        worth: {type: number}
        optional: {type: boolean}
    Round:
      properties:
        vehicle: {type: string}
        trips: {type: array, items: {type: array, items: {type: string}}}
    Dispatch:
      properties:
        routes: {type: array, items: {$ref: '#/components/schemas/Route'}}
        unserved: {type: array, items: {$ref: '#/components/schemas/Unserved'}}
    Stockout:
      properties:
        machine: {type: string}
        product: {type: string}
        time: {type: string, description: local ISO time}
    Settings:
      properties:
        currency: {type: string}
        rhythm: {$ref: '#/components/schemas/Rhythm'}
        costs: {$ref: '#/components/schemas/Costs'}
        stockoutAllowance: {type: number}
        maxIntervalDays: {type: integer}
        reloadMinutes: {type: [number, 'null']}
        speedKmh: {type: number}
        detourFactor: {type: number}
        giveUp: {type: number}
        daily: {$ref: '#/components/schemas/Daily'}
        maxEmpty: {type: number, description: Only where max_empty is set}
        packing: {type: string, enum: [pooled, totes], description: Absent where it is pooled}
        minFill: {type: number, description: Only where min_fill is set}
    Depot:
      properties:
        name: {type: string}
        place: {$ref: '#/components/schemas/Place'}
        timeZone: {type: string, description: absent where it is the network's}
    Machine:
      properties:
        name: {type: string}
        place: {$ref: '#/components/schemas/Place'}
        depot: {type: string}
        compartments: {type: integer}
        compartmentCapacity: {type: integer}
        serviceMinutes: {type: number}
        open: {$ref: '#/components/schemas/Hours'}
        telemetry: {type: boolean}
        demand: {type: object, additionalProperties: {type: number}}
        pins: {$ref: '#/components/schemas/Pins'}
        site: {type: string}
        forecast: {$ref: '#/components/schemas/MachineForecast', description: Absent where demand is stated}
        slots: {type: array, items: {$ref: '#/components/schemas/MachineSlot'}, description: Absent where its compartments are all alike}
        terms: {$ref: '#/components/schemas/MachineTerms'}
    MachineSlot:
      description: What is not known or not stated is absent.
      properties:
        code: {type: string}
        product: {type: string}
        capacity: {type: integer, description: Absent where the product's or the machine's usual depth stands in}
        capacityEstimated: {type: boolean}
        par: {type: integer}
        price: {type: number}
        kind: {type: string}
        categories: {type: array, items: {type: string}}
        locked: {type: boolean}
    SlotLayout:
      properties:
        products: {type: object, additionalProperties: {type: string}, description: By the slot's code}
    MachineTerms:
      properties:
        prices: {type: object, additionalProperties: {type: number}}
        commission: {type: number}
        cashBox: {type: number}
        cashShare: {type: number}
        required: {type: array, items: {type: string}}
        banned: {type: array, items: {type: string}}
    Product:
      properties:
        name: {type: string}
        price: {type: number}
        cost: {type: number}
        category: {type: string}
        unitsPerCompartment: {type: [integer, 'null']}
        shelfLifeDays: {type: [integer, 'null']}
        fits: {type: array, items: {type: string}, description: Absent where it fits any slot}
        caseSize: {type: integer}
        bin: {type: string}
    Vehicle:
      properties:
        name: {type: string}
        depot: {type: string}
        capacity: {type: integer}
        costPerDay: {type: number}
        costPerKm: {type: number}
        count: {type: [integer, 'null']}
        shift: {$ref: '#/components/schemas/Hours'}
    Substitution:
      properties:
        product: {type: string}
        substitute: {type: string}
        probability: {type: number}
        machine: {type: [string, 'null']}
    Roads:
      properties:
        places: {type: array, items: {type: string}}
        from: {type: array, items: {type: integer}}
        to: {type: array, items: {type: integer}}
        km: {type: array, items: {type: number}}
        minutes: {type: array, items: {type: number}}
    Planogram:
      properties:
        machine: {type: string}
        compartments: {type: object, additionalProperties: {type: integer}}
        intervalDays: {type: integer}
        firstDay: {type: integer}
        stock: {$ref: '#/components/schemas/KnownStock'}
    KnownStock:
      description: What a machine holds as day 1 begins. Only the snapshot of an operation has it.
      properties:
        units: {type: object, additionalProperties: {type: integer}}
        daysSinceVisit: {type: integer}
    GapOption:
      properties:
        from: {type: integer}
        days: {type: integer}
        margin: {type: number}
        load: {type: integer}
        slope: {type: number}
        bend: {type: number}
    Opening:
      properties:
        day: {type: integer}
        planned: {type: boolean}
        arrival: {type: number}
        cost: {type: number}
        share: {type: number}
    MachinePlan:
      properties:
        machine: {type: string}
        slots: {type: array, items: {$ref: '#/components/schemas/Slot'}}
        intervalDays: {type: number}
        firstDay: {type: integer}
        unproven: {type: boolean}
        itinerary: {oneOf: [{$ref: '#/components/schemas/Itinerary'}, {type: 'null'}]}
        outlook: {oneOf: [{$ref: '#/components/schemas/Outlook'}, {type: 'null'}]}
        curve: {$ref: '#/components/schemas/RefillMarginCurve', description: Only where each morning chooses the visits}
        slotLayout: {$ref: '#/components/schemas/SlotLayout', description: Only where the machine has slots}
    RefillMarginCurve:
      properties:
        customersPerDay: {type: number}
        demandDays: {type: array, items: {type: number}}
        margins: {type: array, items: {type: number}}
        holdingPerDay: {type: number}
        wastePerDay: {type: number}
    Pick:
      properties:
        product: {type: string}
        stock: {type: number}
        packed: {type: integer}
        spare: {type: integer}
        fillTo: {type: integer}
    Route:
      properties:
        name: {type: string}
        vehicle: {type: string}
        trips: {type: array, items: {type: array, items: {$ref: '#/components/schemas/Stop'}}}
    Unserved:
      properties:
        machine: {type: string}
        reason: {type: string}
    Rhythm:
      properties:
        timeZone: {type: string}
        startDate: {type: string, format: date}
        dayStart: {type: integer}
        dayProfile: {type: array, items: {type: number}}
        weekProfile: {type: array, items: {type: number}}
        workingDays: {type: array, items: {type: string, examples: [MONDAY]}}
    Costs:
      properties:
        holdingRatePerDay: {type: number}
        operatingRate: {type: number}
        warehouseCostPerUnit: {type: number}
        machineCostPerDay: {type: number}
    Place:
      properties:
        x: {type: number}
        'y': {type: number}
    Hours:
      properties:
        start: {type: integer}
        end: {type: integer}
    Slot:
      properties:
        product: {type: string}
        compartments: {type: integer}
        fillTo: {type: integer}
    Itinerary:
      properties:
        days: {type: integer}
        visits: {type: array, items: {$ref: '#/components/schemas/Visit'}}
        cycleValue: {type: number}
    Outlook:
      properties:
        profit: {type: number}
        fillRate: {type: number}
        visitCost: {type: number}
        shorterGain: {type: [number, 'null']}
        longerGain: {type: [number, 'null']}
        hopeless: {type: boolean}
        service: {$ref: '#/components/schemas/ServiceOutlook'}
    ServiceOutlook:
      description: How a machine's plan keeps to max_empty; left out without that setting
      properties:
        emptyShare: {type: number}
        soldOutPrice: {type: number}
        costPerDay: {type: number}
    Stop:
      properties:
        refill: {$ref: '#/components/schemas/Refill'}
        drive: {$ref: '#/components/schemas/Leg'}
        home: {$ref: '#/components/schemas/Leg'}
    Visit:
      properties:
        opening: {$ref: '#/components/schemas/Opening'}
        ahead: {type: number}
        fillTo: {type: array, items: {type: integer}}
    Leg:
      properties:
        km: {type: number}
        minutes: {type: number}
    Standing:
      properties:
        machine: {type: string}
        lastVisit: {type: integer}
        visited: {type: boolean}
        nextDue: {type: integer}
        seen: {type: string, description: local ISO time}
        stock: {type: object, additionalProperties: {type: integer}}
        watched: {type: boolean}
        owed: {type: boolean}
        cash: {type: number, description: Only where the cash box has a limit}
    Daily:
      properties:
        leadMinutes: {type: integer}
        changeCost: {type: [number, 'null']}
        paybackDays: {type: integer}
        salesColumns: {type: object, additionalProperties: {type: string}}
        notation: {type: object, additionalProperties: {type: string}}
        choicesByExport: {type: object, additionalProperties: {$ref: '#/components/schemas/SalesLogChoices'}}
    SalesLogChoices:
      properties:
        columns: {type: object, additionalProperties: {type: string}}
        where: {type: object, additionalProperties: {type: string}}
        statuses: {type: object, additionalProperties: {type: string}}
        notation: {type: object, additionalProperties: {type: string}}
    JobsHeld:
      required: [id, jobs]
      properties:
        id: {type: string}
        jobs: {type: array, items: {type: string}}
    Pins:
      properties:
        layout: {type: [object, 'null'], additionalProperties: {type: integer}}
        products: {type: [object, 'null'], additionalProperties: {type: integer}}
        days: {type: [array, 'null'], items: {type: string}}
        slots: {$ref: '#/components/schemas/SlotLayout'}
    FieldReported:
      required: [id, operation, report]
      properties:
        id: {type: string, description: unique within the operation}
        operation: {type: string}
        report: {$ref: '#/components/schemas/FieldReport'}
    FieldReport:
      properties:
        sales: {type: array, items: {$ref: '#/components/schemas/SaleLine'}}
        stock: {type: array, items: {$ref: '#/components/schemas/StockLine'}}
        visits: {type: array, items: {$ref: '#/components/schemas/VisitLine'}}
        cash: {type: array, items: {$ref: '#/components/schemas/CashLine'}}
        leftovers: {type: array, items: {$ref: '#/components/schemas/LeftoverLine'}}
    SaleLine:
      required: [time, machine, product]
      properties:
        time: {type: string, description: ISO time or date}
        machine: {type: string}
        product: {type: string}
        quantity: {type: number, default: 1}
        amount: {type: number}
        id: {type: string}
        inCash: {type: boolean}
    StockLine:
      required: [time, machine, product, stock]
      properties:
        time: {type: string, description: ISO time or date}
        machine: {type: string}
        product: {type: string}
        stock: {type: integer}
    VisitLine:
      required: [time, machine, product, found, filled]
      properties:
        time: {type: string, description: ISO time or date}
        machine: {type: string}
        product: {type: string}
        found: {type: integer}
        filled: {type: integer}
        removed: {type: integer}
        slot: {type: string}
    CashLine:
      required: [time, machine, amount]
      properties:
        time: {type: string, description: ISO time or date}
        machine: {type: string}
        amount: {type: number}
        driver: {type: string}
    LeftoverLine:
      required: [time, machine, product, units]
      properties:
        time: {type: string, description: That of the visit}
        machine: {type: string}
        product: {type: string}
        units: {type: integer}
    LedgerPosted:
      properties:
        operation: {type: string}
        depot: {type: string}
        revision: {type: integer}
        days: {type: array, items: {$ref: '#/components/schemas/BookedDay'}}
        deleted: {type: boolean, description: Present and true when the operation is gone with all earlier revisions}
    BookedDay:
      properties:
        date: {type: string, format: date}
        depot: {type: string}
        policy: {type: string}
        ledger: {$ref: '#/components/schemas/Ledger'}
        expected: {$ref: '#/components/schemas/SalesFigures'}
    SalesFigures:
      description: What was expected of a day before its sales were known; left out where nothing was
      properties:
        unitsSold: {type: number}
        revenue: {type: number}
        margin: {type: number}
    Ledger:
      properties:
        revenue: {type: number}
        purchase: {type: number}
        holding: {type: number}
        operating: {type: number}
        transportFixed: {type: number}
        transportVariable: {type: number}
        waste: {type: number}
        unitsSold: {type: integer}
        unitsSubstituted: {type: integer}
        unitsLost: {type: integer}
        visits: {type: integer}
        vanDays: {type: integer}
        km: {type: number}
