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
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35511536);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35511536);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35511536);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35511536);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35511536);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35511536);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35619976);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35620408);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=35637328);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=35637328);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35531312);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35531312);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35497320);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35497320);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35497320);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35497320);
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
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=35246064);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=35246064);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=35246064);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=35246064);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=35246064);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=35246064);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=35246064);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=35246064);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=35246064);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=35246064);
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35465336);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35465336);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=35623752);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=35623752);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=35623752);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35544864);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35544864);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35544864);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35445440);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35445440);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35445440);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35445440);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35445440);
CREATE TABLE public.search_instance (
    job text NOT NULL,
    content text NOT NULL
);
ALTER TABLE ONLY public.search_instance ALTER COLUMN job SET (pg_attver=35582064);
ALTER TABLE ONLY public.search_instance ALTER COLUMN content SET (pg_attver=35582064);
CREATE TABLE public.search_job (
    id text NOT NULL,
    spec text NOT NULL,
    state text NOT NULL,
    failure text,
    solution text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.search_job ALTER COLUMN id SET (pg_attver=35567656);
ALTER TABLE ONLY public.search_job ALTER COLUMN spec SET (pg_attver=35567656);
ALTER TABLE ONLY public.search_job ALTER COLUMN state SET (pg_attver=35567656);
ALTER TABLE ONLY public.search_job ALTER COLUMN failure SET (pg_attver=35567656);
ALTER TABLE ONLY public.search_job ALTER COLUMN solution SET (pg_attver=35567656);
ALTER TABLE ONLY public.search_job ALTER COLUMN created SET (pg_attver=35567656);
CREATE TABLE public.search_progress (
    job text NOT NULL,
    percent integer NOT NULL
);
ALTER TABLE ONLY public.search_progress ALTER COLUMN job SET (pg_attver=35599032);
ALTER TABLE ONLY public.search_progress ALTER COLUMN percent SET (pg_attver=35599032);
INSERT INTO public.ended_job VALUES
	('3c5be500-3599-4255-b4de-5d3601be861c', '2026-12-23 05:37:03.273202+00'),
	('dfda5dd1-3f44-4d2d-899d-9ac6909261df', '2026-12-23 05:37:45.963426+00'),
	('c0cf89de-1b9a-4297-ab53-0e51c325131b', '2026-12-23 05:37:45.975025+00'),
	('677adb9d-84a9-4194-9fb0-55cd73670dbd', '2026-12-23 05:38:27.51195+00'),
	('2aec03eb-25d0-4c88-a988-5718fc3190cf', '2026-12-23 05:38:36.519129+00'),
	('625d6c4e-9962-4146-947d-20e99ede4b72', '2026-12-23 05:38:40.654456+00'),
	('79b48415-e29e-4bc6-aec3-5732903d6859', '2026-12-23 05:38:48.968921+00'),
	('33d6f7c3-d04d-451d-a3a6-fa457c707513', '2026-12-23 05:38:51.286001+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-23 05:36:46.877225', 62, true),
	(2, '2', 'routing', 'SQL', 'db/service/V2__routing.sql', -344967378, 'postgres', '2026-12-23 05:36:47.102112', 26, true),
	(3, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-23 05:36:47.168834', 20, true);
INSERT INTO public.inbox VALUES
	('networks/6c16a008168ad944903a3eb98cb7315f', '2026-12-23 05:36:59.345705+00'),
	('networks/8f8a8e4e8518d39ed6b797289d048698', '2026-12-23 05:36:59.951191+00'),
	('visit-options/3c5be500-3599-4255-b4de-5d3601be861c/profit/Süd', '2026-12-23 05:37:00.261901+00'),
	('ended-runs/3c5be500-3599-4255-b4de-5d3601be861c', '2026-12-23 05:37:03.273202+00'),
	('due-machines/real:north/profit/2/Süd/1', '2026-12-23 05:37:03.400479+00'),
	('due-machines/real:north/profit/4/Süd/1', '2026-12-23 05:37:36.306526+00'),
	('networks/d48684b7680e485dc079679f8f7051e5', '2026-12-23 05:37:42.279817+00'),
	('visit-options/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/Süd', '2026-12-23 05:37:42.335482+00'),
	('due-machines/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/1/Süd/1', '2026-12-23 05:37:43.316156+00'),
	('due-machines/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/2/Süd/1', '2026-12-23 05:37:43.361697+00'),
	('visit-options/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/Süd', '2026-12-23 05:37:43.411551+00'),
	('due-machines/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/1/Süd/1', '2026-12-23 05:37:43.730056+00'),
	('due-machines/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/2/Süd/1', '2026-12-23 05:37:43.754184+00'),
	('due-machines/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/1/Süd/2', '2026-12-23 05:37:44.598877+00'),
	('due-machines/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/2/Süd/2', '2026-12-23 05:37:44.67059+00'),
	('due-machines/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/1/Süd/2', '2026-12-23 05:37:44.752243+00'),
	('due-machines/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/2/Süd/2', '2026-12-23 05:37:45.107222+00'),
	('due-machines/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/1/Süd/1', '2026-12-23 05:37:45.133422+00'),
	('due-machines/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/2/Süd/1', '2026-12-23 05:37:45.165524+00'),
	('due-machines/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/1/Süd/1', '2026-12-23 05:37:45.165529+00'),
	('due-machines/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/2/Süd/1', '2026-12-23 05:37:45.355483+00'),
	('due-machines/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/2/Süd/2', '2026-12-23 05:37:45.506245+00'),
	('due-machines/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/1/Süd/2', '2026-12-23 05:37:45.584997+00'),
	('due-machines/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/1/Süd/2', '2026-12-23 05:37:45.736517+00'),
	('due-machines/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/2/Süd/2', '2026-12-23 05:37:45.761103+00'),
	('ended-runs/dfda5dd1-3f44-4d2d-899d-9ac6909261df', '2026-12-23 05:37:45.963426+00'),
	('ended-runs/c0cf89de-1b9a-4297-ab53-0e51c325131b', '2026-12-23 05:37:45.975025+00'),
	('due-machines/real:north/profit/6/Süd/2', '2026-12-23 05:37:53.087341+00'),
	('due-machines/real:north/profit/8/Süd/3', '2026-12-23 05:38:19.506311+00'),
	('networks/fd9d578f5ed7bbe72601c56cdd6c392e', '2026-12-23 05:38:25.25992+00'),
	('visit-options/677adb9d-84a9-4194-9fb0-55cd73670dbd/profit/Süd', '2026-12-23 05:38:26.311831+00'),
	('ended-runs/677adb9d-84a9-4194-9fb0-55cd73670dbd', '2026-12-23 05:38:27.51195+00'),
	('visit-options/2aec03eb-25d0-4c88-a988-5718fc3190cf/profit/Süd', '2026-12-23 05:38:36.182675+00'),
	('ended-runs/2aec03eb-25d0-4c88-a988-5718fc3190cf', '2026-12-23 05:38:36.519129+00'),
	('search-requests/625d6c4e-9962-4146-947d-20e99ede4b72', '2026-12-23 05:38:40.654456+00'),
	('due-machines/79b48415-e29e-4bc6-aec3-5732903d6859/yang/1/Süd/1', '2026-12-23 05:38:48.853136+00'),
	('ended-runs/79b48415-e29e-4bc6-aec3-5732903d6859', '2026-12-23 05:38:48.968921+00'),
	('ended-runs/33d6f7c3-d04d-451d-a3a6-fa457c707513', '2026-12-23 05:38:51.286001+00'),
	('dead-letters/09c29fcc47c0ea1c0701a7b989af1a7b', '2026-12-23 05:38:55.532201+00');
INSERT INTO public.network VALUES
	('6c16a008168ad944903a3eb98cb7315f', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":3,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"daily":{"leadMinutes":60,"changeCost":0.1,"paybackDays":56,"salesColumns":{},"notation":{}}},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":1.5,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":200,"costPerDay":3.0,"costPerKm":0.2,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"selections":{"products":{"10":"cola","11":"tea"},"atMachines":{},"serials":{}}}', '2026-12-23 05:36:59.345705+00'),
	('8f8a8e4e8518d39ed6b797289d048698', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":3,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"daily":{"leadMinutes":60,"changeCost":0.1,"paybackDays":56,"salesColumns":{},"notation":{}}},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0},"pins":{"layout":{"cola":1,"tea":2}}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":1.5,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":200,"costPerDay":3.0,"costPerKm":0.2,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"selections":{"products":{"10":"cola","11":"tea"},"atMachines":{},"serials":{}}}', '2026-12-23 05:36:59.951191+00'),
	('d48684b7680e485dc079679f8f7051e5', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":3,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"daily":{"leadMinutes":60,"changeCost":0.1,"paybackDays":56,"salesColumns":{},"notation":{}}},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0}}],"products":[{"name":"cola","price":2.2,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":1.6500000000000001,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":200,"costPerDay":3.0,"costPerKm":0.2,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"selections":{"products":{"10":"cola","11":"tea"},"atMachines":{},"serials":{}}}', '2026-12-23 05:37:42.279817+00'),
	('fd9d578f5ed7bbe72601c56cdd6c392e', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":3,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"daily":{"leadMinutes":60,"changeCost":0.1,"paybackDays":56,"salesColumns":{},"notation":{}}},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.29355787,"tea":1.12895997},"pins":{"layout":{"cola":1,"tea":2},"products":{"tea":2}}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0},"pins":{"layout":{"cola":1,"tea":2}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":1.5,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":200,"costPerDay":3.0,"costPerKm":0.2,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"selections":{"products":{"10":"cola","11":"tea"},"atMachines":{},"serials":{}}}', '2026-12-23 05:38:25.25992+00');
INSERT INTO public.search_job VALUES
	('625d6c4e-9962-4146-947d-20e99ede4b72', '{"seconds":4.0,"seed":1,"threads":1}', 'DONE', NULL, 'Route #1: 1
Route #2: 2
Cost 14
', '2026-12-23 05:38:39.552131+00');
INSERT INTO public.search_progress VALUES
	('625d6c4e-9962-4146-947d-20e99ede4b72', 74);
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
