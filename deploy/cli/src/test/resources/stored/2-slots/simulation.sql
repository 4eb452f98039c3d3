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
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35188688);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35188688);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35188688);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35188688);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35188688);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35188688);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35383736);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35384168);
CREATE TABLE public.comparison (
    run text NOT NULL,
    operation text NOT NULL,
    what_if text NOT NULL,
    changed text
);
ALTER TABLE ONLY public.comparison ALTER COLUMN run SET (pg_attver=35421616);
ALTER TABLE ONLY public.comparison ALTER COLUMN operation SET (pg_attver=35421616);
ALTER TABLE ONLY public.comparison ALTER COLUMN what_if SET (pg_attver=35421616);
ALTER TABLE ONLY public.comparison ALTER COLUMN changed SET (pg_attver=35421616);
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
ALTER TABLE ONLY public.day_log ALTER COLUMN run SET (pg_attver=35337736);
ALTER TABLE ONLY public.day_log ALTER COLUMN policy SET (pg_attver=35337736);
ALTER TABLE ONLY public.day_log ALTER COLUMN replication SET (pg_attver=35337736);
ALTER TABLE ONLY public.day_log ALTER COLUMN day SET (pg_attver=35337736);
ALTER TABLE ONLY public.day_log ALTER COLUMN depot SET (pg_attver=35337736);
ALTER TABLE ONLY public.day_log ALTER COLUMN stops SET (pg_attver=35337736);
ALTER TABLE ONLY public.day_log ALTER COLUMN unserved SET (pg_attver=35337736);
ALTER TABLE ONLY public.day_log ALTER COLUMN content SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.day_log ALTER COLUMN content SET (pg_attver=35337736);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=35404776);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=35404776);
CREATE TABLE public.deleted_ledger (
    operation text NOT NULL,
    depot text NOT NULL,
    revision integer NOT NULL
);
ALTER TABLE ONLY public.deleted_ledger ALTER COLUMN operation SET (pg_attver=35448504);
ALTER TABLE ONLY public.deleted_ledger ALTER COLUMN depot SET (pg_attver=35448504);
ALTER TABLE ONLY public.deleted_ledger ALTER COLUMN revision SET (pg_attver=35448504);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35205960);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35205960);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35174448);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35174448);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35174448);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35174448);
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
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=35125784);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=35125784);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=35125784);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=35125784);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=35125784);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=35125784);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=35125784);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=35125784);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=35125784);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=35125784);
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35160928);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35160928);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=35387512);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=35387512);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=35387512);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35219536);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35219536);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35219536);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35146776);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35146776);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35146776);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35146776);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35146776);
CREATE TABLE public.real_day (
    operation text NOT NULL,
    depot text NOT NULL,
    date date NOT NULL,
    revision integer NOT NULL,
    policy text NOT NULL,
    ledger jsonb NOT NULL,
    expected jsonb
);
ALTER TABLE ONLY public.real_day ALTER COLUMN operation SET (pg_attver=35368496);
ALTER TABLE ONLY public.real_day ALTER COLUMN depot SET (pg_attver=35368496);
ALTER TABLE ONLY public.real_day ALTER COLUMN date SET (pg_attver=35368496);
ALTER TABLE ONLY public.real_day ALTER COLUMN revision SET (pg_attver=35368496);
ALTER TABLE ONLY public.real_day ALTER COLUMN policy SET (pg_attver=35368496);
ALTER TABLE ONLY public.real_day ALTER COLUMN ledger SET (pg_attver=35368496);
ALTER TABLE ONLY public.real_day ALTER COLUMN expected SET (pg_attver=35445888);
CREATE TABLE public.recorded_day (
    recording text NOT NULL,
    depot text NOT NULL,
    day integer NOT NULL,
    customers bytea NOT NULL
);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN recording SET (pg_attver=35260232);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN depot SET (pg_attver=35260232);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN day SET (pg_attver=35260232);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN customers SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.recorded_day ALTER COLUMN customers SET (pg_attver=35260232);
CREATE TABLE public.recording (
    id text NOT NULL,
    network text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.recording ALTER COLUMN id SET (pg_attver=35242328);
ALTER TABLE ONLY public.recording ALTER COLUMN network SET (pg_attver=35242328);
ALTER TABLE ONLY public.recording ALTER COLUMN created SET (pg_attver=35242328);
CREATE TABLE public.run (
    id text NOT NULL,
    spec text NOT NULL,
    depots integer NOT NULL,
    state text NOT NULL,
    failure text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.run ALTER COLUMN id SET (pg_attver=35279248);
ALTER TABLE ONLY public.run ALTER COLUMN spec SET (pg_attver=35279248);
ALTER TABLE ONLY public.run ALTER COLUMN depots SET (pg_attver=35279248);
ALTER TABLE ONLY public.run ALTER COLUMN state SET (pg_attver=35279248);
ALTER TABLE ONLY public.run ALTER COLUMN failure SET (pg_attver=35279248);
ALTER TABLE ONLY public.run ALTER COLUMN created SET (pg_attver=35279248);
CREATE TABLE public.run_plan (
    run text NOT NULL,
    policy text NOT NULL,
    depot text NOT NULL,
    content text NOT NULL,
    warnings text
);
ALTER TABLE ONLY public.run_plan ALTER COLUMN run SET (pg_attver=35293664);
ALTER TABLE ONLY public.run_plan ALTER COLUMN policy SET (pg_attver=35293664);
ALTER TABLE ONLY public.run_plan ALTER COLUMN depot SET (pg_attver=35293664);
ALTER TABLE ONLY public.run_plan ALTER COLUMN content SET (pg_attver=35293664);
ALTER TABLE ONLY public.run_plan ALTER COLUMN warnings SET (pg_attver=35442784);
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
ALTER TABLE ONLY public.trial ALTER COLUMN id SET (pg_attver=35315896);
ALTER TABLE ONLY public.trial ALTER COLUMN run SET (pg_attver=35315896);
ALTER TABLE ONLY public.trial ALTER COLUMN policy SET (pg_attver=35315896);
ALTER TABLE ONLY public.trial ALTER COLUMN replication SET (pg_attver=35315896);
ALTER TABLE ONLY public.trial ALTER COLUMN depot SET (pg_attver=35315896);
ALTER TABLE ONLY public.trial ALTER COLUMN day SET (pg_attver=35315896);
ALTER TABLE ONLY public.trial ALTER COLUMN ledger SET (pg_attver=35315896);
ALTER TABLE ONLY public.trial ALTER COLUMN world SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.trial ALTER COLUMN world SET (pg_attver=35315896);
ALTER TABLE ONLY public.trial ALTER COLUMN curve SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.trial ALTER COLUMN curve SET (pg_attver=35419248);
INSERT INTO public.day_log VALUES
	('36aeeab9-a651-4ecc-accc-ad1412ebb2a0', 'profit', 1, 2, 'Yard', 2, 0, '\x1f8b08000000000000ff9590c96ac3301040ff65ceaad06ec9d75e7b6ba194e0836a2b44c4b58c2cbb94e07faf9414624228ed6d36deccbc13746e0c096a78b3b10394d3de2f2e7a3741bd3b410c73723fdd079afb8b3bf8b62fa5c50e394fd18f505304530a9720babdef7ba84ff061db831fcaec937f8f367ee5f9d1b7c70b7a8ca19bdbb2fa31f416ce84f60835c795c973b63dba2e03456e8c36660a4150c82fa15457b425bcdae4e2154130d910c85d02591b049f21a603d415365c53a144c52a2d85d108c2987c186cfe23c5d9ad086c8c7e2939154263a335338a182e2453176ad9b5a31451d294e3fe6b8edd37f79c6c39e44fe604365b73eaeedfea57731cd32b41df03e88d3789a9645c0aa994518c6bb1f5b6b7fd74234e49cc1961864a4a055737e24453d0f330b9b89c6bcdfa0d92e6bcd39f020000'),
	('36aeeab9-a651-4ecc-accc-ad1412ebb2a0', 'profit', 1, 3, 'Yard', 2, 0, '\x1f8b08000000000000ff95904d4fc4201040ffcb9c9100a5147af5ea4d1363367bc096cd92ada599d21ab3e97f1776357693c6e88df9e0cdcc3b43eb8610a186178b2d9014767e76e8dd08f5ee0c18a6e8beaa773cd56777f44d9753b3ed531cd10f507302630cd707ba83ef3aa8cff0669ba3ef73ef837f458b1fa97ff0cde98a1e30b4539347df87cec285d09ca05694c9d4679b936b1330bdc7c162a2300299fc147276216bc2b38d0e7f1025656285609b08b6ec09bc078c47a805ad1837a6e4a5e0bc329a290261883ef4365d1271720b018be8e71c0bad35355a0ba398296429e4159b87ed1491fbbcdc7fcd896d738fd1e635fe64ce50c65767abcdb3d5afe60a9abf7d23f41641df7893b22a18e76551250f666ded60bbf1569b61252d041386979ccb42a995362eb2b7449efad1e17cc9ed974f2ed0a61d9f020000');
INSERT INTO public.ended_job VALUES
	('36aeeab9-a651-4ecc-accc-ad1412ebb2a0', '2026-12-25 04:01:40.265962+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-25 04:00:06.359', 141, true),
	(2, '2', 'simulation', 'SQL', 'db/service/V2__simulation.sql', 1148861079, 'postgres', '2026-12-25 04:00:06.964224', 126, true),
	(3, '3', 'real ledger', 'SQL', 'db/service/V3__real_ledger.sql', 730829760, 'postgres', '2026-12-25 04:00:07.283804', 25, true),
	(4, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-25 04:00:07.405384', 72, true),
	(5, '5', 'comparison', 'SQL', 'db/service/V5__comparison.sql', -2117053484, 'postgres', '2026-12-25 04:00:07.616018', 82, true),
	(6, '6', 'expected sales', 'SQL', 'db/service/V6__expected_sales.sql', -1951369064, 'postgres', '2026-12-25 04:00:07.798822', 9, true),
	(7, '7', 'deleted ledger', 'SQL', 'db/service/V7__deleted_ledger.sql', -1172209378, 'postgres', '2026-12-25 04:00:07.861169', 16, true);
INSERT INTO public.inbox VALUES
	('networks/d8b5c24d107e8c24e8fe94fdf099476f', '2026-12-25 04:01:07.81241+00'),
	('plans/c6f31286-273f-4cfb-a401-1d3713a84669/profit/Yard', '2026-12-25 04:01:19.561831+00'),
	('held-jobs/296ec11a-24ad-4f91-9329-7e0d171f51b1', '2026-12-25 04:01:34.407947+00'),
	('plans/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/Yard', '2026-12-25 04:01:35.408695+00'),
	('routes/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/1/Yard/1', '2026-12-25 04:01:38.709926+00'),
	('routes/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/1/Yard/2', '2026-12-25 04:01:39.753893+00'),
	('routes/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/1/Yard/3', '2026-12-25 04:01:40.265962+00'),
	('plans/aafc574a-d7cd-4cf5-bfc8-dfaab628e9df/profit/Yard', '2026-12-25 04:01:49.668239+00'),
	('networks/1041edfc48ab93363fc412583d73428a', '2026-12-25 04:01:49.667827+00'),
	('ledgers/north/Yard/1', '2026-12-25 04:01:51.350901+00'),
	('routes/real:north/profit/2/Yard/1', '2026-12-25 04:01:51.966895+00'),
	('ledgers/north/Yard/3', '2026-12-25 04:01:54.534789+00'),
	('routes/real:north/profit/4/Yard/2', '2026-12-25 04:01:54.729493+00'),
	('ledgers/north/Yard/5', '2026-12-25 04:02:40.266454+00'),
	('ledgers/north/Yard/6', '2026-12-25 04:02:40.469303+00'),
	('ledgers/north/Yard/7', '2026-12-25 04:02:41.414665+00'),
	('networks/af9457dea3e38d747158a4d302ad02f8', '2026-12-25 04:02:41.490265+00'),
	('plans/b8806669-2c7f-481d-9862-e84790608f2a/profit/Yard', '2026-12-25 04:02:41.928361+00'),
	('ledgers/north/Yard/8', '2026-12-25 04:02:42.371314+00'),
	('ledgers/north/Yard/9', '2026-12-25 04:03:11.300177+00'),
	('routes/real:north/profit/10/Yard/3', '2026-12-25 04:03:11.411015+00');
INSERT INTO public.network VALUES
	('d8b5c24d107e8c24e8fe94fdf099476f', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"packing":"totes","minFill":0.3},"geographic":true,"depots":[{"name":"Yard","place":{"x":9.22,"y":48.81}}],"machines":[{"name":"Library","place":{"x":9.18,"y":48.778},"depot":"Yard","compartments":3,"compartmentCapacity":10,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":8.0,"Gum":0.1,"Water":5.0},"site":"Campus","slots":[{"code":"A1","product":"Cola","capacity":10,"capacityEstimated":false,"par":8,"kind":"can","locked":true},{"code":"A2","product":"Gum","capacity":10,"capacityEstimated":false,"kind":"","locked":false},{"code":"A10","product":"Cola","capacity":6,"capacityEstimated":false,"kind":"can","locked":false}],"terms":{"prices":{},"commission":0.1,"required":[],"banned":["Gum"]}},{"name":"Station","place":{"x":9.182,"y":48.784},"depot":"Yard","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":7.0,"Gum":0.2,"Water":5.0},"slots":[{"code":"1","product":"Cola","capacity":12,"capacityEstimated":false,"kind":"can","locked":false},{"code":"2","product":"Water","capacity":8,"capacityEstimated":false,"kind":"bottle","locked":false},{"code":"3","product":"Gum","capacity":8,"capacityEstimated":false,"kind":"","locked":false}],"terms":{"prices":{"Cola":2.2},"commission":0.0,"cashBox":20.0,"cashShare":0.5,"required":[],"banned":[]}}],"products":[{"name":"Cola","price":2.0,"cost":0.8,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can"],"caseSize":24,"bin":"R2"},{"name":"Water","price":1.5,"cost":0.3,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can","bottle"],"caseSize":12,"bin":"R1"},{"name":"Gum","price":1.0,"cost":0.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Yard","capacity":3000,"costPerDay":2.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Library","compartments":{"Cola":2,"Gum":1},"intervalDays":0,"firstDay":1},{"machine":"Station","compartments":{"Cola":1,"Gum":1,"Water":1},"intervalDays":0,"firstDay":1}]}', '2026-12-25 04:01:07.81241+00'),
	('1041edfc48ab93363fc412583d73428a', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"packing":"totes","minFill":0.3},"geographic":true,"depots":[{"name":"Yard","place":{"x":9.22,"y":48.81}}],"machines":[{"name":"Library","place":{"x":9.18,"y":48.778},"depot":"Yard","compartments":3,"compartmentCapacity":10,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":8.0,"Gum":0.1,"Water":5.0},"pins":{"layout":{"Cola":2,"Gum":1},"slots":{"products":{"A1":"Cola","A2":"Gum","A10":"Cola"}}},"site":"Campus","slots":[{"code":"A1","product":"Cola","capacity":10,"capacityEstimated":false,"par":8,"kind":"can","locked":true},{"code":"A2","product":"Gum","capacity":10,"capacityEstimated":false,"kind":"","locked":false},{"code":"A10","product":"Cola","capacity":6,"capacityEstimated":false,"kind":"can","locked":false}],"terms":{"prices":{},"commission":0.1,"required":[],"banned":["Gum"]}},{"name":"Station","place":{"x":9.182,"y":48.784},"depot":"Yard","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":7.0,"Gum":0.2,"Water":5.0},"pins":{"layout":{"Cola":1,"Gum":1,"Water":1},"slots":{"products":{"1":"Cola","2":"Water","3":"Gum"}}},"slots":[{"code":"1","product":"Cola","capacity":12,"capacityEstimated":false,"kind":"can","locked":false},{"code":"2","product":"Water","capacity":8,"capacityEstimated":false,"kind":"bottle","locked":false},{"code":"3","product":"Gum","capacity":8,"capacityEstimated":false,"kind":"","locked":false}],"terms":{"prices":{"Cola":2.2},"commission":0.0,"cashBox":20.0,"cashShare":0.5,"required":[],"banned":[]}}],"products":[{"name":"Cola","price":2.0,"cost":0.8,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can"],"caseSize":24,"bin":"R2"},{"name":"Water","price":1.5,"cost":0.3,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can","bottle"],"caseSize":12,"bin":"R1"},{"name":"Gum","price":1.0,"cost":0.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Yard","capacity":3000,"costPerDay":2.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Library","compartments":{"Cola":2,"Gum":1},"intervalDays":0,"firstDay":1},{"machine":"Station","compartments":{"Cola":1,"Gum":1,"Water":1},"intervalDays":0,"firstDay":1}]}', '2026-12-25 04:01:49.667827+00'),
	('af9457dea3e38d747158a4d302ad02f8', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"packing":"totes","minFill":0.3},"geographic":true,"depots":[{"name":"Yard","place":{"x":9.22,"y":48.81}}],"machines":[{"name":"Library","place":{"x":9.18,"y":48.778},"depot":"Yard","compartments":3,"compartmentCapacity":10,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":1.81326181,"Gum":0.1,"Water":4.24377378},"pins":{"layout":{"Cola":2,"Water":1},"slots":{"products":{"A1":"Cola","A2":"Water","A10":"Cola"}}},"site":"Campus","slots":[{"code":"A1","product":"Cola","capacity":10,"capacityEstimated":false,"par":8,"kind":"can","locked":true},{"code":"A2","product":"Gum","capacity":10,"capacityEstimated":false,"kind":"","locked":false},{"code":"A10","product":"Cola","capacity":6,"capacityEstimated":false,"kind":"can","locked":false}],"terms":{"prices":{},"commission":0.1,"required":[],"banned":["Gum"]}},{"name":"Station","place":{"x":9.182,"y":48.784},"depot":"Yard","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":3.21770608,"Gum":0.108738886,"Water":2.06533394},"pins":{"layout":{"Cola":1,"Gum":1,"Water":1},"slots":{"products":{"1":"Cola","2":"Water","3":"Gum"}}},"slots":[{"code":"1","product":"Cola","capacity":12,"capacityEstimated":false,"kind":"can","locked":false},{"code":"2","product":"Water","capacity":8,"capacityEstimated":false,"kind":"bottle","locked":false},{"code":"3","product":"Gum","capacity":8,"capacityEstimated":false,"kind":"","locked":false}],"terms":{"prices":{"Cola":2.2},"commission":0.0,"cashBox":20.0,"cashShare":0.5,"required":[],"banned":[]}}],"products":[{"name":"Cola","price":2.0,"cost":0.8,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can"],"caseSize":24,"bin":"R2"},{"name":"Water","price":1.5,"cost":0.3,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can","bottle"],"caseSize":12,"bin":"R1"},{"name":"Gum","price":1.0,"cost":0.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Yard","capacity":3000,"costPerDay":2.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Library","compartments":{"Cola":2,"Gum":1},"intervalDays":0,"firstDay":1},{"machine":"Station","compartments":{"Cola":1,"Gum":1,"Water":1},"intervalDays":0,"firstDay":1}]}', '2026-12-25 04:02:41.490265+00');
INSERT INTO public.real_day VALUES
	('north', 'Yard', '2026-03-09', 7, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.03970694444444445, "revenue": 13.600000000000001, "vanDays": 0, "purchase": 4.6000000000000005, "operating": 1.7600000000000002, "unitsLost": 2, "unitsSold": 7, "transportFixed": 0.0, "unitsSubstituted": 2, "transportVariable": 0.0}', '{"margin": 28.1087, "revenue": 43.5199, "unitsSold": 22.451700000000002}'),
	('north', 'Yard', '2026-03-10', 8, 'profit', '{"km": 12.097329507395962, "waste": 0.0, "visits": 2, "holding": 0.0404525, "revenue": 3.7, "vanDays": 1, "purchase": 1.1, "operating": 0.52, "unitsLost": 1, "unitsSold": 2, "transportFixed": 2.0, "unitsSubstituted": 1, "transportVariable": 4.838931802958385}', '{"margin": 31.4149, "revenue": 46.5022, "unitsSold": 25.1295}'),
	('north', 'Yard', '2026-03-11', 9, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.04285, "revenue": 0.0, "vanDays": 0, "purchase": 0.0, "operating": 0.0, "unitsLost": 0, "unitsSold": 0, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}', '{"margin": 13.4559, "revenue": 19.4313, "unitsSold": 10.7603}');
INSERT INTO public.run VALUES
	('36aeeab9-a651-4ecc-accc-ad1412ebb2a0', '{"network":"d8b5c24d107e8c24e8fe94fdf099476f","policies":["profit"],"days":3,"replications":1,"seed":1,"customers":null}', 1, 'DONE', NULL, '2026-12-25 04:01:31.172912+00');
INSERT INTO public.run_plan VALUES
	('36aeeab9-a651-4ecc-accc-ad1412ebb2a0', 'profit', 'Yard', '{"machines":[{"machine":"Library","slots":[{"product":"Cola","compartments":2,"fillTo":14},{"product":"Water","compartments":1,"fillTo":10}],"intervalDays":1.0,"firstDay":2,"unproven":false,"itinerary":{"days":2,"visits":[{"opening":{"day":0,"planned":true,"arrival":8.988296093452595,"cost":0.6852236032485965,"share":3.499924181590683},"ahead":0.0,"fillTo":[14,10]},{"opening":{"day":1,"planned":true,"arrival":8.988296093452595,"cost":0.6852236032485965,"share":3.499924181590683},"ahead":-10.21699957934346,"fillTo":[14,10]}],"cycleValue":20.433999158686916},"outlook":{"profit":7.402299001001372,"fillRate":0.993952757965665,"visitCost":3.499924181590683,"shorterGain":null,"longerGain":0.39896451473634986,"hopeless":false},"slotLayout":{"products":{"A1":"Cola","A2":"Water","A10":"Cola"}}},{"machine":"Station","slots":[{"product":"Cola","compartments":2,"fillTo":16},{"product":"Water","compartments":1,"fillTo":8}],"intervalDays":1.0,"firstDay":2,"unproven":false,"itinerary":{"days":2,"visits":[{"opening":{"day":0,"planned":true,"arrival":25.320291511436714,"cost":0.06517393589019793,"share":3.399007536281937},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":true,"arrival":25.320291511436714,"cost":0.06517393589019793,"share":3.399007536281937},"ahead":-13.476708950137517,"fillTo":[16,8]}],"cycleValue":26.953417900275042},"outlook":{"profit":10.14287534974578,"fillRate":0.9862889670830063,"visitCost":3.399007536281937,"shorterGain":null,"longerGain":1.0160873262002053,"hopeless":false},"slotLayout":{"products":{"1":"Cola","2":"Water","3":"Cola"}}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["Library","Station"]]}],[{"vehicle":"van","trips":[["Library","Station"]]}]]}', '{"warnings":[]}');
INSERT INTO public.trial VALUES
	('36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/1/Yard', '36aeeab9-a651-4ecc-accc-ad1412ebb2a0', 'profit', 1, 'Yard', 3, '{"revenue":139.70000000000002,"purchase":48.1,"holding":0.09812486287017325,"operating":20.445000000000004,"transportFixed":4.0,"transportVariable":9.67786360591677,"waste":0.0,"unitsSold":72,"unitsSubstituted":3,"unitsLost":5,"visits":4,"vanDays":2,"km":24.194659014791924}', '\x', '\x40342dc211b3a7934044059fabba2761404cb0837329aefa');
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
