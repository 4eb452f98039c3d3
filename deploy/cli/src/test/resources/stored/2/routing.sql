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
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35530472);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35530472);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35530472);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35530472);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35530472);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35530472);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35636408);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35636840);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=35653760);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=35653760);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35547744);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35547744);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35516232);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35516232);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35516232);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35516232);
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
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=35467568);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=35467568);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=35467568);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=35467568);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=35467568);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=35467568);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=35467568);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=35467568);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=35467568);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=35467568);
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35502688);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35502688);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=35640184);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=35640184);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=35640184);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35561296);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35561296);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35561296);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35488560);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35488560);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35488560);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35488560);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35488560);
CREATE TABLE public.search_instance (
    job text NOT NULL,
    content text NOT NULL
);
ALTER TABLE ONLY public.search_instance ALTER COLUMN job SET (pg_attver=35598496);
ALTER TABLE ONLY public.search_instance ALTER COLUMN content SET (pg_attver=35598496);
CREATE TABLE public.search_job (
    id text NOT NULL,
    spec text NOT NULL,
    state text NOT NULL,
    failure text,
    solution text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.search_job ALTER COLUMN id SET (pg_attver=35584088);
ALTER TABLE ONLY public.search_job ALTER COLUMN spec SET (pg_attver=35584088);
ALTER TABLE ONLY public.search_job ALTER COLUMN state SET (pg_attver=35584088);
ALTER TABLE ONLY public.search_job ALTER COLUMN failure SET (pg_attver=35584088);
ALTER TABLE ONLY public.search_job ALTER COLUMN solution SET (pg_attver=35584088);
ALTER TABLE ONLY public.search_job ALTER COLUMN created SET (pg_attver=35584088);
CREATE TABLE public.search_progress (
    job text NOT NULL,
    percent integer NOT NULL
);
ALTER TABLE ONLY public.search_progress ALTER COLUMN job SET (pg_attver=35615464);
ALTER TABLE ONLY public.search_progress ALTER COLUMN percent SET (pg_attver=35615464);
INSERT INTO public.ended_job VALUES
	('8280af98-01cd-41af-927f-95c403bcb6ee', '2026-12-24 20:17:03.288515+00'),
	('1661cfcf-bd8f-4976-bde7-32fc45cc5cd4', '2026-12-24 20:17:23.996158+00'),
	('a89ec23c-8a72-4d5f-83b6-5f0fe4154d1e', '2026-12-24 20:17:44.219373+00'),
	('6e19173b-b462-4857-a8f5-43992443c62d', '2026-12-24 20:18:06.637548+00'),
	('63389e51-ce0d-4081-9b4f-6b14e690002e', '2026-12-24 20:18:13.623486+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-24 20:15:45.043296', 152, true),
	(2, '2', 'routing', 'SQL', 'db/service/V2__routing.sql', -344967378, 'postgres', '2026-12-24 20:15:45.70345', 53, true),
	(3, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-24 20:15:45.926825', 37, true);
INSERT INTO public.inbox VALUES
	('networks/cdb4cc47387dcd3c8c5fcd3bfb8ed7cb', '2026-12-24 20:16:44.151925+00'),
	('networks/4c8c6dd9dcd3757c7e5124eb1b1039e8', '2026-12-24 20:16:50.939134+00'),
	('visit-options/8280af98-01cd-41af-927f-95c403bcb6ee/profit/Süd', '2026-12-24 20:16:53.530061+00'),
	('ended-runs/8280af98-01cd-41af-927f-95c403bcb6ee', '2026-12-24 20:17:03.288515+00'),
	('due-machines/real:north/profit/2/Süd/1', '2026-12-24 20:17:06.497536+00'),
	('networks/28c49f63c8ed36cd8e8aede60d9129ba', '2026-12-24 20:17:20.550331+00'),
	('visit-options/1661cfcf-bd8f-4976-bde7-32fc45cc5cd4/profit/Süd', '2026-12-24 20:17:20.620018+00'),
	('ended-runs/1661cfcf-bd8f-4976-bde7-32fc45cc5cd4', '2026-12-24 20:17:23.996158+00'),
	('due-machines/real:north/profit/8/Süd/2', '2026-12-24 20:17:36.280022+00'),
	('networks/7f2c231406e6e5a00621e4ad0327fe07', '2026-12-24 20:17:41.989345+00'),
	('networks/b1e6a423f47b25a3296977b26d907b05', '2026-12-24 20:17:42.820312+00'),
	('networks/dd3b58708b404a40bc43be1e19cca032', '2026-12-24 20:17:42.873621+00'),
	('networks/699d7025ed8067f47df835ef8546311f', '2026-12-24 20:17:42.865234+00'),
	('networks/596f284a7d64e6ed5f16649942975a36', '2026-12-24 20:17:43.272288+00'),
	('visit-options/a89ec23c-8a72-4d5f-83b6-5f0fe4154d1e/profit/Süd', '2026-12-24 20:17:43.470822+00'),
	('ended-runs/a89ec23c-8a72-4d5f-83b6-5f0fe4154d1e', '2026-12-24 20:17:44.219373+00'),
	('due-machines/real:north/profit/12/Süd/3', '2026-12-24 20:17:53.150754+00'),
	('due-machines/6e19173b-b462-4857-a8f5-43992443c62d/current/1/Süd/1', '2026-12-24 20:18:03.526624+00'),
	('visit-options/6e19173b-b462-4857-a8f5-43992443c62d/profit/Süd', '2026-12-24 20:18:03.554726+00'),
	('due-machines/6e19173b-b462-4857-a8f5-43992443c62d/current/1/Süd/2', '2026-12-24 20:18:04.354207+00'),
	('due-machines/6e19173b-b462-4857-a8f5-43992443c62d/current/1/Süd/3', '2026-12-24 20:18:04.738146+00'),
	('due-machines/6e19173b-b462-4857-a8f5-43992443c62d/profit/1/Süd/1', '2026-12-24 20:18:04.776756+00'),
	('due-machines/6e19173b-b462-4857-a8f5-43992443c62d/profit/1/Süd/2', '2026-12-24 20:18:06.058787+00'),
	('due-machines/6e19173b-b462-4857-a8f5-43992443c62d/profit/1/Süd/3', '2026-12-24 20:18:06.334796+00'),
	('ended-runs/6e19173b-b462-4857-a8f5-43992443c62d', '2026-12-24 20:18:06.637548+00'),
	('visit-options/63389e51-ce0d-4081-9b4f-6b14e690002e/profit/Süd', '2026-12-24 20:18:13.150488+00'),
	('ended-runs/63389e51-ce0d-4081-9b4f-6b14e690002e', '2026-12-24 20:18:13.623486+00');
INSERT INTO public.network VALUES
	('cdb4cc47387dcd3c8c5fcd3bfb8ed7cb', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"Old","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Old","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:16:44.151925+00'),
	('4c8c6dd9dcd3757c7e5124eb1b1039e8', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"Old","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Old","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:16:50.939134+00'),
	('28c49f63c8ed36cd8e8aede60d9129ba', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"Old","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":7.99161292,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.62726203},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.18145744},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Old","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:20.550331+00'),
	('7f2c231406e6e5a00621e4ad0327fe07', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"renames":[{"what":"machine","oldName":"Old","newName":"A"}]}', '2026-12-24 20:17:41.989345+00'),
	('b1e6a423f47b25a3296977b26d907b05', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:42.820312+00'),
	('699d7025ed8067f47df835ef8546311f', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":7.99161292,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.62726203},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.18145744},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:42.865234+00'),
	('dd3b58708b404a40bc43be1e19cca032', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:42.873621+00'),
	('596f284a7d64e6ed5f16649942975a36', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":8.22860773,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.71027095},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:43.272288+00');
ALTER TABLE ONLY public.backlog
    ADD CONSTRAINT backlog_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.search_instance
    ADD CONSTRAINT search_instance_pkey PRIMARY KEY (job);
ALTER TABLE ONLY public.search_job
    ADD CONSTRAINT search_job_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.search_progress
    ADD CONSTRAINT search_progress_pkey PRIMARY KEY (job);
CREATE INDEX backlog_due ON public.backlog USING btree (slow, due);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
ALTER TABLE ONLY public.search_instance
    ADD CONSTRAINT search_instance_job_fkey FOREIGN KEY (job) REFERENCES public.search_job(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.search_progress
    ADD CONSTRAINT search_progress_job_fkey FOREIGN KEY (job) REFERENCES public.search_job(id) ON DELETE CASCADE;
