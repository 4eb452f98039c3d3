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
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35188584);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35188584);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35188584);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35188584);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35188584);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35188584);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35383632);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35384064);
CREATE TABLE public.comparison (
    run text NOT NULL,
    operation text NOT NULL,
    what_if text NOT NULL,
    changed text
);
ALTER TABLE ONLY public.comparison ALTER COLUMN run SET (pg_attver=35421512);
ALTER TABLE ONLY public.comparison ALTER COLUMN operation SET (pg_attver=35421512);
ALTER TABLE ONLY public.comparison ALTER COLUMN what_if SET (pg_attver=35421512);
ALTER TABLE ONLY public.comparison ALTER COLUMN changed SET (pg_attver=35421512);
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
ALTER TABLE ONLY public.day_log ALTER COLUMN run SET (pg_attver=35337632);
ALTER TABLE ONLY public.day_log ALTER COLUMN policy SET (pg_attver=35337632);
ALTER TABLE ONLY public.day_log ALTER COLUMN replication SET (pg_attver=35337632);
ALTER TABLE ONLY public.day_log ALTER COLUMN day SET (pg_attver=35337632);
ALTER TABLE ONLY public.day_log ALTER COLUMN depot SET (pg_attver=35337632);
ALTER TABLE ONLY public.day_log ALTER COLUMN stops SET (pg_attver=35337632);
ALTER TABLE ONLY public.day_log ALTER COLUMN unserved SET (pg_attver=35337632);
ALTER TABLE ONLY public.day_log ALTER COLUMN content SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.day_log ALTER COLUMN content SET (pg_attver=35337632);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=35404672);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=35404672);
CREATE TABLE public.deleted_ledger (
    operation text NOT NULL,
    depot text NOT NULL,
    revision integer NOT NULL
);
ALTER TABLE ONLY public.deleted_ledger ALTER COLUMN operation SET (pg_attver=35448400);
ALTER TABLE ONLY public.deleted_ledger ALTER COLUMN depot SET (pg_attver=35448400);
ALTER TABLE ONLY public.deleted_ledger ALTER COLUMN revision SET (pg_attver=35448400);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35205856);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35205856);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35174344);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35174344);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35174344);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35174344);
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
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=35125680);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=35125680);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=35125680);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=35125680);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=35125680);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=35125680);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=35125680);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=35125680);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=35125680);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=35125680);
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35160824);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35160824);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=35387408);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=35387408);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=35387408);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35219432);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35219432);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35219432);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35146672);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35146672);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35146672);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35146672);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35146672);
CREATE TABLE public.real_day (
    operation text NOT NULL,
    depot text NOT NULL,
    date date NOT NULL,
    revision integer NOT NULL,
    policy text NOT NULL,
    ledger jsonb NOT NULL,
    expected jsonb
);
ALTER TABLE ONLY public.real_day ALTER COLUMN operation SET (pg_attver=35368392);
ALTER TABLE ONLY public.real_day ALTER COLUMN depot SET (pg_attver=35368392);
ALTER TABLE ONLY public.real_day ALTER COLUMN date SET (pg_attver=35368392);
ALTER TABLE ONLY public.real_day ALTER COLUMN revision SET (pg_attver=35368392);
ALTER TABLE ONLY public.real_day ALTER COLUMN policy SET (pg_attver=35368392);
ALTER TABLE ONLY public.real_day ALTER COLUMN ledger SET (pg_attver=35368392);
ALTER TABLE ONLY public.real_day ALTER COLUMN expected SET (pg_attver=35445784);
CREATE TABLE public.recorded_day (
    recording text NOT NULL,
    depot text NOT NULL,
    day integer NOT NULL,
    customers bytea NOT NULL
);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN recording SET (pg_attver=35260128);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN depot SET (pg_attver=35260128);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN day SET (pg_attver=35260128);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN customers SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.recorded_day ALTER COLUMN customers SET (pg_attver=35260128);
CREATE TABLE public.recording (
    id text NOT NULL,
    network text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.recording ALTER COLUMN id SET (pg_attver=35242224);
ALTER TABLE ONLY public.recording ALTER COLUMN network SET (pg_attver=35242224);
ALTER TABLE ONLY public.recording ALTER COLUMN created SET (pg_attver=35242224);
CREATE TABLE public.run (
    id text NOT NULL,
    spec text NOT NULL,
    depots integer NOT NULL,
    state text NOT NULL,
    failure text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.run ALTER COLUMN id SET (pg_attver=35279144);
ALTER TABLE ONLY public.run ALTER COLUMN spec SET (pg_attver=35279144);
ALTER TABLE ONLY public.run ALTER COLUMN depots SET (pg_attver=35279144);
ALTER TABLE ONLY public.run ALTER COLUMN state SET (pg_attver=35279144);
ALTER TABLE ONLY public.run ALTER COLUMN failure SET (pg_attver=35279144);
ALTER TABLE ONLY public.run ALTER COLUMN created SET (pg_attver=35279144);
CREATE TABLE public.run_plan (
    run text NOT NULL,
    policy text NOT NULL,
    depot text NOT NULL,
    content text NOT NULL,
    warnings text
);
ALTER TABLE ONLY public.run_plan ALTER COLUMN run SET (pg_attver=35293560);
ALTER TABLE ONLY public.run_plan ALTER COLUMN policy SET (pg_attver=35293560);
ALTER TABLE ONLY public.run_plan ALTER COLUMN depot SET (pg_attver=35293560);
ALTER TABLE ONLY public.run_plan ALTER COLUMN content SET (pg_attver=35293560);
ALTER TABLE ONLY public.run_plan ALTER COLUMN warnings SET (pg_attver=35442680);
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
ALTER TABLE ONLY public.trial ALTER COLUMN id SET (pg_attver=35315792);
ALTER TABLE ONLY public.trial ALTER COLUMN run SET (pg_attver=35315792);
ALTER TABLE ONLY public.trial ALTER COLUMN policy SET (pg_attver=35315792);
ALTER TABLE ONLY public.trial ALTER COLUMN replication SET (pg_attver=35315792);
ALTER TABLE ONLY public.trial ALTER COLUMN depot SET (pg_attver=35315792);
ALTER TABLE ONLY public.trial ALTER COLUMN day SET (pg_attver=35315792);
ALTER TABLE ONLY public.trial ALTER COLUMN ledger SET (pg_attver=35315792);
ALTER TABLE ONLY public.trial ALTER COLUMN world SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.trial ALTER COLUMN world SET (pg_attver=35315792);
ALTER TABLE ONLY public.trial ALTER COLUMN curve SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.trial ALTER COLUMN curve SET (pg_attver=35419144);
INSERT INTO public.day_log VALUES
	('6e19173b-b462-4857-a8f5-43992443c62d', 'current', 1, 3, 'Süd', 2, 0, '\x1f8b08000000000000ff95904d6ec3201046ef326b8af80f58eaa2bd42bb8bbc409828288eb1307617916fd65d2f56482ad58ba86a769e6f66dee07781ce8f3143036f5f9f1da052f661f129f8099afd05529cb3ffe93ed1d25ffc31b8be468b1d4a9d5318a1a108a61c6f1fc91f42df437381b375c730d4d9e7d7323a0677ba51c714bbd9d5ab2ef616aecbee54b62916a20c5a77f25d2965e98c3615024150a9efb1a46a455b44f65b02a6ec17a0efedebb545f011533e42c3b0d43b2a0d314aca9de6bc5c8c630e71b0e50f0eb69ffc8ac0a614961a30ad39e65250428d524cdea0f5d25e21ddd6773d2a8cdd17f6f22f5f0233bed1a51ed6c5b1794417c58608c538e3940a2538d17feb328460b19382314e8c26866f84518a445bd9f330f9b45cb376fd06c16b11ef90020000'),
	('6e19173b-b462-4857-a8f5-43992443c62d', 'profit', 1, 3, 'Süd', 2, 0, '\x1f8b08000000000000ff9590c14ec4201086df65ce480a140a4d3ce82be86dd303a16c4a5a4b43693d6cfa66de7c3161d7641bb31bf506ffcc7c0cdf095a3bf90835bc7c7eb480d27570ab0dcece501f4e10fc12ed77f581a4fa6a3b67861cad7a4cf718dc04354130477f39047b74c300f509deb4e9dc987b9f52e7e44c7f814ec1b78bc98f1a3f6838cf9a1eea125396fab4e96d9b502215261dd27c8120335f7d4e37b42744bb0330ace815206fcdcbad41f0ee43eca016b864b4aa08a7bc1042559c23f053747ed469ffa31e66bb21d021b83507544a82f90595f9074250d9e475fe6b89deb6f4f8fc474d05fbf597f7255558a99d657ec7f25513c5442543920aa9b8a2aca27b4d312c3f2c298905258c16ac649cabbd31815493c9cb38dbb09ea366fb0277ef479484020000');
INSERT INTO public.ended_job VALUES
	('6e19173b-b462-4857-a8f5-43992443c62d', '2026-12-24 20:18:06.442446+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-24 20:15:38.06835', 128, true),
	(2, '2', 'simulation', 'SQL', 'db/service/V2__simulation.sql', 1148861079, 'postgres', '2026-12-24 20:15:38.767462', 118, true),
	(3, '3', 'real ledger', 'SQL', 'db/service/V3__real_ledger.sql', 730829760, 'postgres', '2026-12-24 20:15:39.099513', 36, true),
	(4, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-24 20:15:39.251777', 49, true),
	(5, '5', 'comparison', 'SQL', 'db/service/V5__comparison.sql', -2117053484, 'postgres', '2026-12-24 20:15:39.403038', 72, true),
	(6, '6', 'expected sales', 'SQL', 'db/service/V6__expected_sales.sql', -1951369064, 'postgres', '2026-12-24 20:15:39.601527', 48, true),
	(7, '7', 'deleted ledger', 'SQL', 'db/service/V7__deleted_ledger.sql', -1172209378, 'postgres', '2026-12-24 20:15:39.742639', 39, true);
INSERT INTO public.inbox VALUES
	('networks/cdb4cc47387dcd3c8c5fcd3bfb8ed7cb', '2026-12-24 20:16:43.689675+00'),
	('networks/4c8c6dd9dcd3757c7e5124eb1b1039e8', '2026-12-24 20:16:49.697683+00'),
	('plans/8280af98-01cd-41af-927f-95c403bcb6ee/profit/Süd', '2026-12-24 20:17:03.522287+00'),
	('ledgers/north/Süd/1', '2026-12-24 20:17:06.36012+00'),
	('routes/real:north/profit/2/Süd/1', '2026-12-24 20:17:07.044388+00'),
	('ledgers/north/Süd/3', '2026-12-24 20:17:20.079416+00'),
	('networks/28c49f63c8ed36cd8e8aede60d9129ba', '2026-12-24 20:17:21.129994+00'),
	('plans/1661cfcf-bd8f-4976-bde7-32fc45cc5cd4/profit/Süd', '2026-12-24 20:17:22.983556+00'),
	('ledgers/north/Süd/4', '2026-12-24 20:17:24.387281+00'),
	('ledgers/north/Süd/5', '2026-12-24 20:17:29.83418+00'),
	('ledgers/north/Süd/6', '2026-12-24 20:17:34.839159+00'),
	('ledgers/north/Süd/7', '2026-12-24 20:17:36.175158+00'),
	('routes/real:north/profit/8/Süd/2', '2026-12-24 20:17:36.361351+00'),
	('networks/7f2c231406e6e5a00621e4ad0327fe07', '2026-12-24 20:17:41.989248+00'),
	('networks/b1e6a423f47b25a3296977b26d907b05', '2026-12-24 20:17:42.887633+00'),
	('networks/699d7025ed8067f47df835ef8546311f', '2026-12-24 20:17:42.887587+00'),
	('networks/dd3b58708b404a40bc43be1e19cca032', '2026-12-24 20:17:42.887434+00'),
	('networks/596f284a7d64e6ed5f16649942975a36', '2026-12-24 20:17:43.27915+00'),
	('plans/a89ec23c-8a72-4d5f-83b6-5f0fe4154d1e/profit/Süd', '2026-12-24 20:17:44.145778+00'),
	('ledgers/north/Süd/9', '2026-12-24 20:17:44.968332+00'),
	('ledgers/north/Süd/10', '2026-12-24 20:17:50.718596+00'),
	('ledgers/north/Süd/11', '2026-12-24 20:17:51.919068+00'),
	('routes/real:north/profit/12/Süd/3', '2026-12-24 20:17:53.855753+00'),
	('ledgers/north/Süd/13', '2026-12-24 20:17:57.023235+00'),
	('plans/6e19173b-b462-4857-a8f5-43992443c62d/current/Süd', '2026-12-24 20:18:02.816284+00'),
	('routes/6e19173b-b462-4857-a8f5-43992443c62d/current/1/Süd/1', '2026-12-24 20:18:03.665936+00'),
	('plans/6e19173b-b462-4857-a8f5-43992443c62d/profit/Süd', '2026-12-24 20:18:04.342328+00'),
	('routes/6e19173b-b462-4857-a8f5-43992443c62d/current/1/Süd/2', '2026-12-24 20:18:04.46183+00'),
	('routes/6e19173b-b462-4857-a8f5-43992443c62d/current/1/Süd/3', '2026-12-24 20:18:04.826208+00'),
	('routes/6e19173b-b462-4857-a8f5-43992443c62d/profit/1/Süd/1', '2026-12-24 20:18:05.874374+00'),
	('routes/6e19173b-b462-4857-a8f5-43992443c62d/profit/1/Süd/2', '2026-12-24 20:18:06.121866+00'),
	('routes/6e19173b-b462-4857-a8f5-43992443c62d/profit/1/Süd/3', '2026-12-24 20:18:06.442446+00'),
	('plans/63389e51-ce0d-4081-9b4f-6b14e690002e/profit/Süd', '2026-12-24 20:18:13.698045+00');
INSERT INTO public.network VALUES
	('cdb4cc47387dcd3c8c5fcd3bfb8ed7cb', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"Old","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Old","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:16:43.689675+00'),
	('4c8c6dd9dcd3757c7e5124eb1b1039e8', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"Old","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Old","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:16:49.697683+00'),
	('28c49f63c8ed36cd8e8aede60d9129ba', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"Old","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":7.99161292,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.62726203},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.18145744},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Old","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:21.129994+00'),
	('7f2c231406e6e5a00621e4ad0327fe07', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"renames":[{"what":"machine","oldName":"Old","newName":"A"}]}', '2026-12-24 20:17:41.989248+00'),
	('b1e6a423f47b25a3296977b26d907b05', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:42.887633+00'),
	('dd3b58708b404a40bc43be1e19cca032', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:42.887434+00'),
	('699d7025ed8067f47df835ef8546311f', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":7.99161292,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.62726203},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.18145744},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:42.887587+00'),
	('596f284a7d64e6ed5f16649942975a36', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":8.22860773,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.71027095},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:43.27915+00');
INSERT INTO public.real_day VALUES
	('north', 'Süd', '2026-03-09', 9, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.07364649884259258, "revenue": 23.0, "vanDays": 0, "purchase": 11.5, "operating": 2.3, "unitsLost": 0, "unitsSold": 10, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}', '{"margin": 19.3854, "revenue": 38.770799999999994, "unitsSold": 16.643700000000003}'),
	('north', 'Süd', '2026-03-10', 13, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.06125075231481482, "revenue": 26.0, "vanDays": 0, "purchase": 13.0, "operating": 2.6000000000000005, "unitsLost": 0, "unitsSold": 11, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}', '{"margin": 21.8959, "revenue": 43.7918, "unitsSold": 18.8851}'),
	('north', 'Süd', '2026-03-11', 13, 'profit', '{"km": 4.650281539872885, "waste": 0.0, "visits": 1, "holding": 0.037307291666666666, "revenue": 0.0, "vanDays": 1, "purchase": 0.0, "operating": 0.0, "unitsLost": 0, "unitsSold": 0, "transportFixed": 2.0, "unitsSubstituted": 0, "transportVariable": 0.4650281539872885}', '{"margin": 16.994500000000002, "revenue": 33.989000000000004, "unitsSold": 14.2536}');
INSERT INTO public.run VALUES
	('6e19173b-b462-4857-a8f5-43992443c62d', '{"network":"7f2c231406e6e5a00621e4ad0327fe07","policies":["current","profit"],"days":3,"replications":1,"seed":1,"customers":null}', 1, 'DONE', NULL, '2026-12-24 20:18:01.978995+00');
INSERT INTO public.run_plan VALUES
	('6e19173b-b462-4857-a8f5-43992443c62d', 'current', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '{"warnings":[]}'),
	('6e19173b-b462-4857-a8f5-43992443c62d', 'profit', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-8.289566163599643,"fillTo":[16,8]},{"opening":{"day":2,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":-14.253950897853553,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-22.5435170614532,"fillTo":[16,8]},{"opening":{"day":4,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":-28.507901795707102,"fillTo":[16,8]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-36.79746795930676,"fillTo":[16,8]}],"cycleValue":42.761852693560655},"outlook":{"profit":6.535012600483486,"fillRate":0.9907404000657515,"visitCost":1.206740256823102,"shorterGain":-0.5630455853699914,"longerGain":-0.24965866776871248,"hopeless":false,"service":{"emptyShare":0.017673844160513014,"soldOutPrice":0.0,"costPerDay":0.0}}},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":0.0,"fillTo":[8,16]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-7.259234458824793,"fillTo":[8,16]},{"opening":{"day":2,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":-12.46989862764013,"fillTo":[8,16]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-19.729133086464923,"fillTo":[8,16]},{"opening":{"day":4,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":-24.939797255280258,"fillTo":[8,16]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-32.19903171410506,"fillTo":[8,16]}],"cycleValue":37.40969588292039},"outlook":{"profit":5.733319446999988,"fillRate":0.9983124163889404,"visitCost":1.273287895642718,"shorterGain":-0.6273427864594225,"longerGain":0.11906779194098416,"hopeless":false,"service":{"emptyShare":0.00334023929956867,"soldOutPrice":0.0,"costPerDay":0.11906779194098416}}}],"warnings":["max_empty costs about 0.12 EUR of profit a day; outlook.csv has each machine''s part"],"rounds":[[{"vehicle":"van","trips":[["A","=B"]]}],[],[{"vehicle":"van","trips":[["A","=B"]]}],[],[{"vehicle":"van","trips":[["A","=B"]]}],[]]}', '{"warnings":["max_empty costs about 0.12 EUR of profit a day; outlook.csv has each machine''s part"]}');
INSERT INTO public.trial VALUES
	('6e19173b-b462-4857-a8f5-43992443c62d/current/1/Süd', '6e19173b-b462-4857-a8f5-43992443c62d', 'current', 1, 'Süd', 3, '{"revenue":97.0,"purchase":48.5,"holding":0.12853600540809684,"operating":9.700000000000001,"transportFixed":2.0,"transportVariable":0.4650281539872885,"waste":0.0,"unitsSold":40,"unitsSubstituted":0,"unitsLost":1,"visits":2,"vanDays":1,"km":4.650281539872885}', '\x', '\x40271aac151be04f403beb9bf2c320b840421a6c7d580f3e'),
	('6e19173b-b462-4857-a8f5-43992443c62d/profit/1/Süd', '6e19173b-b462-4857-a8f5-43992443c62d', 'profit', 1, 'Süd', 3, '{"revenue":100.0,"purchase":50.0,"holding":0.1403368936443788,"operating":10.0,"transportFixed":2.0,"transportVariable":0.4650281539872885,"waste":0.0,"unitsSold":41,"unitsSubstituted":0,"unitsLost":0,"visits":2,"vanDays":1,"km":4.650281539872885}', '\x', '\x4027189fcb618219403d1cd0cfee609d4042b28365eb23e7');
ALTER TABLE ONLY public.backlog
    ADD CONSTRAINT backlog_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.comparison
    ADD CONSTRAINT comparison_pkey PRIMARY KEY (run);
ALTER TABLE ONLY public.day_log
    ADD CONSTRAINT day_log_pkey PRIMARY KEY (run, policy, replication, day, depot);
ALTER TABLE ONLY public.dead_letter_count
    ADD CONSTRAINT dead_letter_count_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY public.deleted_ledger
    ADD CONSTRAINT deleted_ledger_pkey PRIMARY KEY (operation, depot);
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
