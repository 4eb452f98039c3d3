SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.backlog (
    id uuid NOT NULL,
    topic text NOT NULL,
    value text NOT NULL,
    slow boolean NOT NULL,
    attempts integer NOT NULL,
    due timestamp with time zone DEFAULT now() NOT NULL,
    job text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35188528);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35188528);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35188528);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35188528);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35188528);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35188528);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35408448);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35408880);
CREATE TABLE public.comparison (
    run text NOT NULL,
    operation text NOT NULL,
    what_if text NOT NULL,
    changed text
);
ALTER TABLE ONLY public.comparison ALTER COLUMN run SET (pg_attver=35460496);
ALTER TABLE ONLY public.comparison ALTER COLUMN operation SET (pg_attver=35460496);
ALTER TABLE ONLY public.comparison ALTER COLUMN what_if SET (pg_attver=35460496);
ALTER TABLE ONLY public.comparison ALTER COLUMN changed SET (pg_attver=35460496);
CREATE TABLE public.day_log (
    run text NOT NULL,
    policy text NOT NULL,
    replication integer NOT NULL,
    day integer NOT NULL,
    depot text NOT NULL,
    stops integer NOT NULL,
    unserved integer NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.day_log ALTER COLUMN run SET (pg_attver=35362392);
ALTER TABLE ONLY public.day_log ALTER COLUMN policy SET (pg_attver=35362392);
ALTER TABLE ONLY public.day_log ALTER COLUMN replication SET (pg_attver=35362392);
ALTER TABLE ONLY public.day_log ALTER COLUMN day SET (pg_attver=35362392);
ALTER TABLE ONLY public.day_log ALTER COLUMN depot SET (pg_attver=35362392);
ALTER TABLE ONLY public.day_log ALTER COLUMN stops SET (pg_attver=35362392);
ALTER TABLE ONLY public.day_log ALTER COLUMN unserved SET (pg_attver=35362392);
ALTER TABLE ONLY public.day_log ALTER COLUMN content SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.day_log ALTER COLUMN content SET (pg_attver=35362392);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=35429488);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=35429488);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35205800);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35205800);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35174288);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35174288);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35174288);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35174288);
CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=35125624);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=35125624);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=35125624);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=35125624);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=35125624);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=35125624);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=35125624);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=35125624);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=35125624);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=35125624);
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35160768);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35160768);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=35412224);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=35412224);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=35412224);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35219376);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35219376);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35219376);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35146616);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35146616);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35146616);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35146616);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35146616);
CREATE TABLE public.real_day (
    operation text NOT NULL,
    depot text NOT NULL,
    date date NOT NULL,
    revision integer NOT NULL,
    policy text NOT NULL,
    ledger jsonb NOT NULL
);
ALTER TABLE ONLY public.real_day ALTER COLUMN operation SET (pg_attver=35393152);
ALTER TABLE ONLY public.real_day ALTER COLUMN depot SET (pg_attver=35393152);
ALTER TABLE ONLY public.real_day ALTER COLUMN date SET (pg_attver=35393152);
ALTER TABLE ONLY public.real_day ALTER COLUMN revision SET (pg_attver=35393152);
ALTER TABLE ONLY public.real_day ALTER COLUMN policy SET (pg_attver=35393152);
ALTER TABLE ONLY public.real_day ALTER COLUMN ledger SET (pg_attver=35393152);
CREATE TABLE public.recorded_day (
    recording text NOT NULL,
    depot text NOT NULL,
    day integer NOT NULL,
    customers bytea NOT NULL
);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN recording SET (pg_attver=35284888);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN depot SET (pg_attver=35284888);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN day SET (pg_attver=35284888);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN customers SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.recorded_day ALTER COLUMN customers SET (pg_attver=35284888);
CREATE TABLE public.recording (
    id text NOT NULL,
    network text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.recording ALTER COLUMN id SET (pg_attver=35266984);
ALTER TABLE ONLY public.recording ALTER COLUMN network SET (pg_attver=35266984);
ALTER TABLE ONLY public.recording ALTER COLUMN created SET (pg_attver=35266984);
CREATE TABLE public.run (
    id text NOT NULL,
    spec text NOT NULL,
    depots integer NOT NULL,
    state text NOT NULL,
    failure text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.run ALTER COLUMN id SET (pg_attver=35303904);
ALTER TABLE ONLY public.run ALTER COLUMN spec SET (pg_attver=35303904);
ALTER TABLE ONLY public.run ALTER COLUMN depots SET (pg_attver=35303904);
ALTER TABLE ONLY public.run ALTER COLUMN state SET (pg_attver=35303904);
ALTER TABLE ONLY public.run ALTER COLUMN failure SET (pg_attver=35303904);
ALTER TABLE ONLY public.run ALTER COLUMN created SET (pg_attver=35303904);
CREATE TABLE public.run_plan (
    run text NOT NULL,
    policy text NOT NULL,
    depot text NOT NULL,
    content text NOT NULL,
    warnings text
);
ALTER TABLE ONLY public.run_plan ALTER COLUMN run SET (pg_attver=35318320);
ALTER TABLE ONLY public.run_plan ALTER COLUMN policy SET (pg_attver=35318320);
ALTER TABLE ONLY public.run_plan ALTER COLUMN depot SET (pg_attver=35318320);
ALTER TABLE ONLY public.run_plan ALTER COLUMN content SET (pg_attver=35318320);
ALTER TABLE ONLY public.run_plan ALTER COLUMN warnings SET (pg_attver=35495184);
CREATE TABLE public.trial (
    id text NOT NULL,
    run text NOT NULL,
    policy text NOT NULL,
    replication integer NOT NULL,
    depot text NOT NULL,
    day integer NOT NULL,
    ledger text NOT NULL,
    world bytea NOT NULL,
    curve bytea
);
ALTER TABLE ONLY public.trial ALTER COLUMN id SET (pg_attver=35340552);
ALTER TABLE ONLY public.trial ALTER COLUMN run SET (pg_attver=35340552);
ALTER TABLE ONLY public.trial ALTER COLUMN policy SET (pg_attver=35340552);
ALTER TABLE ONLY public.trial ALTER COLUMN replication SET (pg_attver=35340552);
ALTER TABLE ONLY public.trial ALTER COLUMN depot SET (pg_attver=35340552);
ALTER TABLE ONLY public.trial ALTER COLUMN day SET (pg_attver=35340552);
ALTER TABLE ONLY public.trial ALTER COLUMN ledger SET (pg_attver=35340552);
ALTER TABLE ONLY public.trial ALTER COLUMN world SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.trial ALTER COLUMN world SET (pg_attver=35340552);
ALTER TABLE ONLY public.trial ALTER COLUMN curve SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.trial ALTER COLUMN curve SET (pg_attver=35458048);
INSERT INTO public.comparison VALUES
	('dfda5dd1-3f44-4d2d-899d-9ac6909261df', 'north', '{"pricePercent":10.0,"vanCostPercent":null,"vans":null,"holdingPercent":null,"telemetry":null}', 'c0cf89de-1b9a-4297-ab53-0e51c325131b');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-23 05:36:46.550542', 54, true),
	(2, '2', 'simulation', 'SQL', 'db/service/V2__simulation.sql', 1148861079, 'postgres', '2026-12-23 05:36:46.750003', 65, true),
	(3, '3', 'real ledger', 'SQL', 'db/service/V3__real_ledger.sql', 730829760, 'postgres', '2026-12-23 05:36:46.904306', 14, true),
	(4, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-23 05:36:46.955042', 23, true),
	(5, '5', 'comparison', 'SQL', 'db/service/V5__comparison.sql', -2117053484, 'postgres', '2026-12-23 05:36:47.013548', 28, true);
INSERT INTO public.inbox VALUES
	('networks/6c16a008168ad944903a3eb98cb7315f', '2026-12-23 05:36:59.260521+00'),
	('networks/8f8a8e4e8518d39ed6b797289d048698', '2026-12-23 05:36:59.950658+00'),
	('plans/3c5be500-3599-4255-b4de-5d3601be861c/profit/Süd', '2026-12-23 05:37:02.253895+00'),
	('ledgers/north/Süd/1', '2026-12-23 05:37:03.20154+00'),
	('routes/real:north/profit/2/Süd/1', '2026-12-23 05:37:04.613332+00'),
	('ledgers/north/Süd/3', '2026-12-23 05:37:28.908314+00'),
	('routes/real:north/profit/4/Süd/1', '2026-12-23 05:37:36.589865+00'),
	('networks/d48684b7680e485dc079679f8f7051e5', '2026-12-23 05:37:42.500708+00'),
	('plans/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/Süd', '2026-12-23 05:37:42.512844+00'),
	('plans/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/Süd', '2026-12-23 05:37:43.288759+00'),
	('routes/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/1/Süd/1', '2026-12-23 05:37:43.501558+00'),
	('routes/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/2/Süd/1', '2026-12-23 05:37:43.847928+00'),
	('plans/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/Süd', '2026-12-23 05:37:44.146134+00'),
	('routes/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/1/Süd/1', '2026-12-23 05:37:44.237557+00'),
	('routes/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/2/Süd/1', '2026-12-23 05:37:44.412136+00'),
	('plans/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/Süd', '2026-12-23 05:37:44.49041+00'),
	('routes/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/1/Süd/2', '2026-12-23 05:37:44.715928+00'),
	('routes/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/2/Süd/2', '2026-12-23 05:37:44.783717+00'),
	('routes/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/1/Süd/2', '2026-12-23 05:37:44.814552+00'),
	('routes/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/2/Süd/2', '2026-12-23 05:37:45.177057+00'),
	('routes/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/1/Süd/1', '2026-12-23 05:37:45.257806+00'),
	('routes/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/2/Süd/1', '2026-12-23 05:37:45.282436+00'),
	('routes/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/1/Süd/1', '2026-12-23 05:37:45.294086+00'),
	('routes/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/2/Süd/1', '2026-12-23 05:37:45.477668+00'),
	('routes/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/2/Süd/2', '2026-12-23 05:37:45.593724+00'),
	('routes/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/1/Süd/2', '2026-12-23 05:37:45.696596+00'),
	('routes/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/1/Süd/2', '2026-12-23 05:37:45.802796+00'),
	('routes/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/2/Süd/2', '2026-12-23 05:37:45.829536+00'),
	('ledgers/north/Süd/5', '2026-12-23 05:37:53.039841+00'),
	('routes/real:north/profit/6/Süd/2', '2026-12-23 05:37:53.148358+00'),
	('ledgers/north/Süd/7', '2026-12-23 05:38:19.477621+00'),
	('routes/real:north/profit/8/Süd/3', '2026-12-23 05:38:19.532251+00'),
	('ledgers/north/Süd/9', '2026-12-23 05:38:24.910603+00'),
	('ledgers/north/Süd/10', '2026-12-23 05:38:25.241252+00'),
	('networks/fd9d578f5ed7bbe72601c56cdd6c392e', '2026-12-23 05:38:25.250471+00'),
	('ledgers/north/Süd/11', '2026-12-23 05:38:28.255864+00'),
	('plans/677adb9d-84a9-4194-9fb0-55cd73670dbd/profit/Süd', '2026-12-23 05:38:28.257208+00'),
	('ledgers/north/Süd/12', '2026-12-23 05:38:30.701448+00'),
	('ledgers/north/Süd/13', '2026-12-23 05:38:33.122286+00'),
	('plans/2aec03eb-25d0-4c88-a988-5718fc3190cf/profit/Süd', '2026-12-23 05:38:36.540246+00'),
	('plans/79b48415-e29e-4bc6-aec3-5732903d6859/yang/Süd', '2026-12-23 05:38:48.786807+00'),
	('routes/79b48415-e29e-4bc6-aec3-5732903d6859/yang/1/Süd/1', '2026-12-23 05:38:48.919434+00'),
	('plans/33d6f7c3-d04d-451d-a3a6-fa457c707513/paper/Süd', '2026-12-23 05:38:50.495089+00'),
	('dead-letters/09c29fcc47c0ea1c0701a7b989af1a7b', '2026-12-23 05:38:56.48879+00'),
	('ledgers/north/Süd/14', '2026-12-23 05:39:01.454291+00');
INSERT INTO public.network VALUES
	('6c16a008168ad944903a3eb98cb7315f', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":3,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"daily":{"leadMinutes":60,"changeCost":0.1,"paybackDays":56,"salesColumns":{},"notation":{}}},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":1.5,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":200,"costPerDay":3.0,"costPerKm":0.2,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"selections":{"products":{"10":"cola","11":"tea"},"atMachines":{},"serials":{}}}', '2026-12-23 05:36:59.260521+00'),
	('8f8a8e4e8518d39ed6b797289d048698', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":3,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"daily":{"leadMinutes":60,"changeCost":0.1,"paybackDays":56,"salesColumns":{},"notation":{}}},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0},"pins":{"layout":{"cola":1,"tea":2}}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":1.5,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":200,"costPerDay":3.0,"costPerKm":0.2,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"selections":{"products":{"10":"cola","11":"tea"},"atMachines":{},"serials":{}}}', '2026-12-23 05:36:59.950658+00'),
	('d48684b7680e485dc079679f8f7051e5', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":3,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"daily":{"leadMinutes":60,"changeCost":0.1,"paybackDays":56,"salesColumns":{},"notation":{}}},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0}}],"products":[{"name":"cola","price":2.2,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":1.6500000000000001,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":200,"costPerDay":3.0,"costPerKm":0.2,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"selections":{"products":{"10":"cola","11":"tea"},"atMachines":{},"serials":{}}}', '2026-12-23 05:37:41.756695+00'),
	('fd9d578f5ed7bbe72601c56cdd6c392e', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":3,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"daily":{"leadMinutes":60,"changeCost":0.1,"paybackDays":56,"salesColumns":{},"notation":{}}},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.29355787,"tea":1.12895997},"pins":{"layout":{"cola":1,"tea":2},"products":{"tea":2}}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0},"pins":{"layout":{"cola":1,"tea":2}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":1.5,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":200,"costPerDay":3.0,"costPerKm":0.2,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"selections":{"products":{"10":"cola","11":"tea"},"atMachines":{},"serials":{}}}', '2026-12-23 05:38:25.250471+00');
INSERT INTO public.real_day VALUES
	('north', 'Süd', '2026-03-09', 14, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.03811002604166667, "revenue": 19.5625, "vanDays": 0, "purchase": 9.78125, "operating": 1.95625, "unitsLost": 0, "unitsSold": 11, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}'),
	('north', 'Süd', '2026-03-10', 14, 'profit', '{"km": 2.8910720860733345, "waste": 0.75, "visits": 1, "holding": 0.028119140625, "revenue": 24.3375, "vanDays": 1, "purchase": 12.21875, "operating": 2.43375, "unitsLost": 0, "unitsSold": 13, "transportFixed": 3.0, "unitsSubstituted": 0, "transportVariable": 0.5782144172146669}'),
	('north', 'Süd', '2026-03-11', 14, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.024, "revenue": 0.0, "vanDays": 0, "purchase": 0.0, "operating": 0.0, "unitsLost": 2, "unitsSold": 0, "transportFixed": 0.0, "unitsSubstituted": 2, "transportVariable": 0.0}');
INSERT INTO public.recorded_day VALUES
	('fd1a3732-b955-4a05-98a8-1b51c39c751e', 'Süd', 1, '\x00000000405e00000000000000000000000000010000000140668000000000000000000100000002');
INSERT INTO public.recording VALUES
	('fd1a3732-b955-4a05-98a8-1b51c39c751e', '6c16a008168ad944903a3eb98cb7315f', '2026-12-23 05:38:48.605025+00');
INSERT INTO public.run VALUES
	('dfda5dd1-3f44-4d2d-899d-9ac6909261df', '{"network":"6c16a008168ad944903a3eb98cb7315f","policies":["current","profit"],"days":2,"replications":2,"seed":1,"customers":null}', 1, 'DONE', NULL, '2026-12-23 05:37:41.756695+00'),
	('c0cf89de-1b9a-4297-ab53-0e51c325131b', '{"network":"d48684b7680e485dc079679f8f7051e5","policies":["current","profit"],"days":2,"replications":2,"seed":1,"customers":null}', 1, 'DONE', NULL, '2026-12-23 05:37:41.756695+00'),
	('79b48415-e29e-4bc6-aec3-5732903d6859', '{"network":"6c16a008168ad944903a3eb98cb7315f","policies":["yang"],"days":1,"replications":1,"seed":1,"customers":"fd1a3732-b955-4a05-98a8-1b51c39c751e"}', 1, 'DONE', NULL, '2026-12-23 05:38:48.670389+00'),
	('33d6f7c3-d04d-451d-a3a6-fa457c707513', '{"network":"6c16a008168ad944903a3eb98cb7315f","policies":["paper"],"days":300,"replications":1,"seed":1,"customers":null}', 1, 'CANCELLED', NULL, '2026-12-23 05:38:49.749238+00');
INSERT INTO public.run_plan VALUES
	('dfda5dd1-3f44-4d2d-899d-9ac6909261df', 'current', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '{"warnings":[]}'),
	('c0cf89de-1b9a-4297-ab53-0e51c325131b', 'current', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '{"warnings":[]}'),
	('dfda5dd1-3f44-4d2d-899d-9ac6909261df', 'profit', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":22.161844385483086,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-5.936596678472938,"fillTo":[16,8]},{"opening":{"day":2,"planned":true,"arrival":22.161844385483086,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":-10.297093693793933,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-16.233690372266878,"fillTo":[16,8]},{"opening":{"day":4,"planned":true,"arrival":22.161844385483086,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":-20.594187387587873,"fillTo":[16,8]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-26.530784066060814,"fillTo":[16,8]}],"cycleValue":30.891281081381806},"outlook":{"profit":4.133911535015913,"fillRate":0.9967065623495666,"visitCost":2.0657819257564323,"shorterGain":-1.0154865863580658,"longerGain":0.11402152674111932,"hopeless":false}},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":4.565656946295073,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":0.0,"fillTo":[8,16]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-7.6627736973338205,"fillTo":[8,16]},{"opening":{"day":2,"planned":true,"arrival":4.565656946295073,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":-12.995259317559023,"fillTo":[8,16]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-20.658033014892844,"fillTo":[8,16]},{"opening":{"day":4,"planned":true,"arrival":4.565656946295073,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":-25.99051863511805,"fillTo":[8,16]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-33.65329233245187,"fillTo":[8,16]}],"cycleValue":38.985777952677076},"outlook":{"profit":5.731413403869031,"fillRate":0.9427948225606009,"visitCost":2.2082378639393068,"shorterGain":-0.7591075713681965,"longerGain":-0.922730737993879,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["=B","A"]]}],[],[{"vehicle":"van","trips":[["=B","A"]]}],[],[{"vehicle":"van","trips":[["=B","A"]]}],[]]}', '{"warnings":[]}'),
	('c0cf89de-1b9a-4297-ab53-0e51c325131b', 'profit', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":22.161844385483086,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-7.274165822989668,"fillTo":[16,8]},{"opening":{"day":2,"planned":true,"arrival":22.161844385483086,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":-12.626031065094772,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-19.900196888084448,"fillTo":[16,8]},{"opening":{"day":4,"planned":true,"arrival":22.161844385483086,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":-25.25206213018955,"fillTo":[16,8]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-32.52622795317922,"fillTo":[16,8]}],"cycleValue":37.87809319528432},"outlook":{"profit":5.298380220666332,"fillRate":0.9967065623495666,"visitCost":2.0657819257564323,"shorterGain":-1.011633710886933,"longerGain":0.06181820931980564,"hopeless":false}},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":4.565656946295073,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":0.0,"fillTo":[8,16]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-9.387979708970349,"fillTo":[8,16]},{"opening":{"day":2,"planned":true,"arrival":4.565656946295073,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":-16.074028470663656,"fillTo":[8,16]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-25.462008179634,"fillTo":[8,16]},{"opening":{"day":4,"planned":true,"arrival":4.565656946295073,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":-32.14805694132731,"fillTo":[8,16]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-41.53603665029766,"fillTo":[8,16]}],"cycleValue":48.22208541199097},"outlook":{"profit":7.270797980421347,"fillRate":0.9427948225606009,"visitCost":2.2082378639393068,"shorterGain":-0.6809322407717904,"longerGain":-1.2132745720895404,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["=B","A"]]}],[],[{"vehicle":"van","trips":[["=B","A"]]}],[],[{"vehicle":"van","trips":[["=B","A"]]}],[]]}', '{"warnings":[]}'),
	('79b48415-e29e-4bc6-aec3-5732903d6859', 'yang', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '{"warnings":[]}');
INSERT INTO public.trial VALUES
	('dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/2/Süd', 'dfda5dd1-3f44-4d2d-899d-9ac6909261df', 'profit', 2, 'Süd', 2, '{"revenue":53.0,"purchase":26.5,"holding":0.056642942299201894,"operating":5.300000000000001,"transportFixed":0.0,"transportVariable":0.0,"waste":0.0,"unitsSold":30,"unitsSubstituted":0,"unitsLost":0,"visits":0,"vanDays":0,"km":0.0}', '\x', '\x4027edeed00e5c72403524b30c5279c8'),
	('dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/1/Süd', 'dfda5dd1-3f44-4d2d-899d-9ac6909261df', 'profit', 1, 'Süd', 2, '{"revenue":57.0,"purchase":28.5,"holding":0.051882842095568954,"operating":5.700000000000001,"transportFixed":0.0,"transportVariable":0.0,"waste":0.0,"unitsSold":33,"unitsSubstituted":1,"unitsLost":0,"visits":0,"vanDays":0,"km":0.0}', '\x', '\x402abbcb3f5b3c804036bf849b26c6a8'),
	('dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/1/Süd', 'dfda5dd1-3f44-4d2d-899d-9ac6909261df', 'current', 1, 'Süd', 2, '{"revenue":52.0,"purchase":26.0,"holding":0.053788019690397766,"operating":5.200000000000001,"transportFixed":0.0,"transportVariable":0.0,"waste":0.0,"unitsSold":29,"unitsSubstituted":1,"unitsLost":4,"visits":0,"vanDays":0,"km":0.0}', '\x', '\x402abbcb3f5b3c804034bf07bf93502a'),
	('dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/2/Süd', 'dfda5dd1-3f44-4d2d-899d-9ac6909261df', 'current', 2, 'Süd', 2, '{"revenue":48.0,"purchase":24.0,"holding":0.05721897874366706,"operating":4.800000000000001,"transportFixed":0.0,"transportVariable":0.0,"waste":0.0,"unitsSold":27,"unitsSubstituted":3,"unitsLost":3,"visits":0,"vanDays":0,"km":0.0}', '\x', '\x4027edeed00e5c724033248d4c08c912'),
	('c0cf89de-1b9a-4297-ab53-0e51c325131b/current/1/Süd', 'c0cf89de-1b9a-4297-ab53-0e51c325131b', 'current', 1, 'Süd', 2, '{"revenue":57.20000000000001,"purchase":26.0,"holding":0.059166821659437555,"operating":5.720000000000001,"transportFixed":0.0,"transportVariable":0.0,"waste":0.0,"unitsSold":29,"unitsSubstituted":1,"unitsLost":4,"visits":0,"vanDays":0,"km":0.0}', '\x', '\x403060e2fc722e1640396bbbb9220b64'),
	('c0cf89de-1b9a-4297-ab53-0e51c325131b/current/2/Süd', 'c0cf89de-1b9a-4297-ab53-0e51c325131b', 'current', 2, 'Süd', 2, '{"revenue":52.800000000000004,"purchase":24.0,"holding":0.06294087661803377,"operating":5.280000000000001,"transportFixed":0.0,"transportVariable":0.0,"waste":0.0,"unitsSold":27,"unitsSubstituted":3,"unitsLost":3,"visits":0,"vanDays":0,"km":0.0}', '\x', '\x402d5286b1a965b040377501d3a34395'),
	('c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/1/Süd', 'c0cf89de-1b9a-4297-ab53-0e51c325131b', 'profit', 1, 'Süd', 2, '{"revenue":62.70000000000001,"purchase":28.5,"holding":0.057071126305125855,"operating":6.2700000000000005,"transportFixed":0.0,"transportVariable":0.0,"waste":0.0,"unitsSold":33,"unitsSubstituted":1,"unitsLost":0,"visits":0,"vanDays":0,"km":0.0}', '\x', '\x403060e2fc722e16403bdf78444440ef'),
	('c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/2/Süd', 'c0cf89de-1b9a-4297-ab53-0e51c325131b', 'profit', 2, 'Süd', 2, '{"revenue":58.3,"purchase":26.5,"holding":0.062307236529122095,"operating":5.83,"transportFixed":0.0,"transportVariable":0.0,"waste":0.0,"unitsSold":30,"unitsSubstituted":0,"unitsLost":0,"visits":0,"vanDays":0,"km":0.0}', '\x', '\x402d5286b1a965b04039e85e8d8dec5c'),
	('79b48415-e29e-4bc6-aec3-5732903d6859/yang/1/Süd', '79b48415-e29e-4bc6-aec3-5732903d6859', 'yang', 1, 'Süd', 1, '{"revenue":3.5,"purchase":1.75,"holding":0.040427083333333336,"operating":0.35000000000000003,"transportFixed":0.0,"transportVariable":0.0,"waste":0.0,"unitsSold":2,"unitsSubstituted":0,"unitsLost":0,"visits":0,"vanDays":0,"km":0.0}', '\x', '\x3ff5c0cf87d9c54a');
ALTER TABLE ONLY public.backlog
    ADD CONSTRAINT backlog_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.comparison
    ADD CONSTRAINT comparison_pkey PRIMARY KEY (run);
ALTER TABLE ONLY public.day_log
    ADD CONSTRAINT day_log_pkey PRIMARY KEY (run, policy, replication, day, depot);
ALTER TABLE ONLY public.dead_letter_count
    ADD CONSTRAINT dead_letter_count_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY public.ended_job
    ADD CONSTRAINT ended_job_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.event_part
    ADD CONSTRAINT event_part_pkey PRIMARY KEY (digest, "position");
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.inbox
    ADD CONSTRAINT inbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.job_sign
    ADD CONSTRAINT job_sign_pkey PRIMARY KEY (job);
ALTER TABLE ONLY public.network
    ADD CONSTRAINT network_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.real_day
    ADD CONSTRAINT real_day_pkey PRIMARY KEY (operation, depot, date);
ALTER TABLE ONLY public.recorded_day
    ADD CONSTRAINT recorded_day_pkey PRIMARY KEY (recording, depot, day);
ALTER TABLE ONLY public.recording
    ADD CONSTRAINT recording_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.run_plan
    ADD CONSTRAINT run_plan_pkey PRIMARY KEY (run, policy, depot);
ALTER TABLE ONLY public.trial
    ADD CONSTRAINT trial_pkey PRIMARY KEY (id);
CREATE INDEX backlog_due ON public.backlog USING btree (slow, due);
CREATE INDEX comparison_by_operation ON public.comparison USING btree (operation);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX trial_by_run ON public.trial USING btree (run);
ALTER TABLE ONLY public.comparison
    ADD CONSTRAINT comparison_changed_fkey FOREIGN KEY (changed) REFERENCES public.run(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.comparison
    ADD CONSTRAINT comparison_run_fkey FOREIGN KEY (run) REFERENCES public.run(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.day_log
    ADD CONSTRAINT day_log_run_fkey FOREIGN KEY (run) REFERENCES public.run(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.recorded_day
    ADD CONSTRAINT recorded_day_recording_fkey FOREIGN KEY (recording) REFERENCES public.recording(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.recording
    ADD CONSTRAINT recording_network_fkey FOREIGN KEY (network) REFERENCES public.network(id);
ALTER TABLE ONLY public.run_plan
    ADD CONSTRAINT run_plan_run_fkey FOREIGN KEY (run) REFERENCES public.run(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.trial
    ADD CONSTRAINT trial_run_fkey FOREIGN KEY (run) REFERENCES public.run(id) ON DELETE CASCADE;
