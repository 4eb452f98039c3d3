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
	('c6f31286-273f-4cfb-a401-1d3713a84669', '2026-12-25 04:01:20.363823+00'),
	('36aeeab9-a651-4ecc-accc-ad1412ebb2a0', '2026-12-25 04:01:40.358307+00'),
	('aafc574a-d7cd-4cf5-bfc8-dfaab628e9df', '2026-12-25 04:01:50.651277+00'),
	('b8806669-2c7f-481d-9862-e84790608f2a', '2026-12-25 04:02:41.918105+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-25 04:00:10.001637', 142, true),
	(2, '2', 'routing', 'SQL', 'db/service/V2__routing.sql', -344967378, 'postgres', '2026-12-25 04:00:10.906354', 83, true),
	(3, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-25 04:00:11.174836', 37, true);
INSERT INTO public.inbox VALUES
	('networks/d8b5c24d107e8c24e8fe94fdf099476f', '2026-12-25 04:01:07.869989+00'),
	('visit-options/c6f31286-273f-4cfb-a401-1d3713a84669/profit/Yard', '2026-12-25 04:01:12.853828+00'),
	('ended-runs/c6f31286-273f-4cfb-a401-1d3713a84669', '2026-12-25 04:01:20.363823+00'),
	('visit-options/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/Yard', '2026-12-25 04:01:32.978942+00'),
	('held-jobs/296ec11a-24ad-4f91-9329-7e0d171f51b1', '2026-12-25 04:01:34.12902+00'),
	('due-machines/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/1/Yard/1', '2026-12-25 04:01:37.365201+00'),
	('due-machines/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/1/Yard/2', '2026-12-25 04:01:39.4455+00'),
	('due-machines/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/1/Yard/3', '2026-12-25 04:01:40.235655+00'),
	('ended-runs/36aeeab9-a651-4ecc-accc-ad1412ebb2a0', '2026-12-25 04:01:40.358307+00'),
	('networks/1041edfc48ab93363fc412583d73428a', '2026-12-25 04:01:48.827788+00'),
	('visit-options/aafc574a-d7cd-4cf5-bfc8-dfaab628e9df/profit/Yard', '2026-12-25 04:01:48.861+00'),
	('ended-runs/aafc574a-d7cd-4cf5-bfc8-dfaab628e9df', '2026-12-25 04:01:50.651277+00'),
	('due-machines/real:north/profit/2/Yard/1', '2026-12-25 04:01:51.827579+00'),
	('due-machines/real:north/profit/4/Yard/2', '2026-12-25 04:01:54.642286+00'),
	('networks/af9457dea3e38d747158a4d302ad02f8', '2026-12-25 04:02:41.596091+00'),
	('visit-options/b8806669-2c7f-481d-9862-e84790608f2a/profit/Yard', '2026-12-25 04:02:41.625381+00'),
	('ended-runs/b8806669-2c7f-481d-9862-e84790608f2a', '2026-12-25 04:02:41.918105+00'),
	('due-machines/real:north/profit/10/Yard/3', '2026-12-25 04:03:11.369766+00');
INSERT INTO public.network VALUES
	('d8b5c24d107e8c24e8fe94fdf099476f', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"packing":"totes","minFill":0.3},"geographic":true,"depots":[{"name":"Yard","place":{"x":9.22,"y":48.81}}],"machines":[{"name":"Library","place":{"x":9.18,"y":48.778},"depot":"Yard","compartments":3,"compartmentCapacity":10,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":8.0,"Gum":0.1,"Water":5.0},"site":"Campus","slots":[{"code":"A1","product":"Cola","capacity":10,"capacityEstimated":false,"par":8,"kind":"can","locked":true},{"code":"A2","product":"Gum","capacity":10,"capacityEstimated":false,"kind":"","locked":false},{"code":"A10","product":"Cola","capacity":6,"capacityEstimated":false,"kind":"can","locked":false}],"terms":{"prices":{},"commission":0.1,"required":[],"banned":["Gum"]}},{"name":"Station","place":{"x":9.182,"y":48.784},"depot":"Yard","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":7.0,"Gum":0.2,"Water":5.0},"slots":[{"code":"1","product":"Cola","capacity":12,"capacityEstimated":false,"kind":"can","locked":false},{"code":"2","product":"Water","capacity":8,"capacityEstimated":false,"kind":"bottle","locked":false},{"code":"3","product":"Gum","capacity":8,"capacityEstimated":false,"kind":"","locked":false}],"terms":{"prices":{"Cola":2.2},"commission":0.0,"cashBox":20.0,"cashShare":0.5,"required":[],"banned":[]}}],"products":[{"name":"Cola","price":2.0,"cost":0.8,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can"],"caseSize":24,"bin":"R2"},{"name":"Water","price":1.5,"cost":0.3,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can","bottle"],"caseSize":12,"bin":"R1"},{"name":"Gum","price":1.0,"cost":0.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Yard","capacity":3000,"costPerDay":2.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Library","compartments":{"Cola":2,"Gum":1},"intervalDays":0,"firstDay":1},{"machine":"Station","compartments":{"Cola":1,"Gum":1,"Water":1},"intervalDays":0,"firstDay":1}]}', '2026-12-25 04:01:07.869989+00'),
	('1041edfc48ab93363fc412583d73428a', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"packing":"totes","minFill":0.3},"geographic":true,"depots":[{"name":"Yard","place":{"x":9.22,"y":48.81}}],"machines":[{"name":"Library","place":{"x":9.18,"y":48.778},"depot":"Yard","compartments":3,"compartmentCapacity":10,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":8.0,"Gum":0.1,"Water":5.0},"pins":{"layout":{"Cola":2,"Gum":1},"slots":{"products":{"A1":"Cola","A2":"Gum","A10":"Cola"}}},"site":"Campus","slots":[{"code":"A1","product":"Cola","capacity":10,"capacityEstimated":false,"par":8,"kind":"can","locked":true},{"code":"A2","product":"Gum","capacity":10,"capacityEstimated":false,"kind":"","locked":false},{"code":"A10","product":"Cola","capacity":6,"capacityEstimated":false,"kind":"can","locked":false}],"terms":{"prices":{},"commission":0.1,"required":[],"banned":["Gum"]}},{"name":"Station","place":{"x":9.182,"y":48.784},"depot":"Yard","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":7.0,"Gum":0.2,"Water":5.0},"pins":{"layout":{"Cola":1,"Gum":1,"Water":1},"slots":{"products":{"1":"Cola","2":"Water","3":"Gum"}}},"slots":[{"code":"1","product":"Cola","capacity":12,"capacityEstimated":false,"kind":"can","locked":false},{"code":"2","product":"Water","capacity":8,"capacityEstimated":false,"kind":"bottle","locked":false},{"code":"3","product":"Gum","capacity":8,"capacityEstimated":false,"kind":"","locked":false}],"terms":{"prices":{"Cola":2.2},"commission":0.0,"cashBox":20.0,"cashShare":0.5,"required":[],"banned":[]}}],"products":[{"name":"Cola","price":2.0,"cost":0.8,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can"],"caseSize":24,"bin":"R2"},{"name":"Water","price":1.5,"cost":0.3,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can","bottle"],"caseSize":12,"bin":"R1"},{"name":"Gum","price":1.0,"cost":0.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Yard","capacity":3000,"costPerDay":2.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Library","compartments":{"Cola":2,"Gum":1},"intervalDays":0,"firstDay":1},{"machine":"Station","compartments":{"Cola":1,"Gum":1,"Water":1},"intervalDays":0,"firstDay":1}]}', '2026-12-25 04:01:48.827788+00'),
	('af9457dea3e38d747158a4d302ad02f8', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"packing":"totes","minFill":0.3},"geographic":true,"depots":[{"name":"Yard","place":{"x":9.22,"y":48.81}}],"machines":[{"name":"Library","place":{"x":9.18,"y":48.778},"depot":"Yard","compartments":3,"compartmentCapacity":10,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":1.81326181,"Gum":0.1,"Water":4.24377378},"pins":{"layout":{"Cola":2,"Water":1},"slots":{"products":{"A1":"Cola","A2":"Water","A10":"Cola"}}},"site":"Campus","slots":[{"code":"A1","product":"Cola","capacity":10,"capacityEstimated":false,"par":8,"kind":"can","locked":true},{"code":"A2","product":"Gum","capacity":10,"capacityEstimated":false,"kind":"","locked":false},{"code":"A10","product":"Cola","capacity":6,"capacityEstimated":false,"kind":"can","locked":false}],"terms":{"prices":{},"commission":0.1,"required":[],"banned":["Gum"]}},{"name":"Station","place":{"x":9.182,"y":48.784},"depot":"Yard","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":3.21770608,"Gum":0.108738886,"Water":2.06533394},"pins":{"layout":{"Cola":1,"Gum":1,"Water":1},"slots":{"products":{"1":"Cola","2":"Water","3":"Gum"}}},"slots":[{"code":"1","product":"Cola","capacity":12,"capacityEstimated":false,"kind":"can","locked":false},{"code":"2","product":"Water","capacity":8,"capacityEstimated":false,"kind":"bottle","locked":false},{"code":"3","product":"Gum","capacity":8,"capacityEstimated":false,"kind":"","locked":false}],"terms":{"prices":{"Cola":2.2},"commission":0.0,"cashBox":20.0,"cashShare":0.5,"required":[],"banned":[]}}],"products":[{"name":"Cola","price":2.0,"cost":0.8,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can"],"caseSize":24,"bin":"R2"},{"name":"Water","price":1.5,"cost":0.3,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can","bottle"],"caseSize":12,"bin":"R1"},{"name":"Gum","price":1.0,"cost":0.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Yard","capacity":3000,"costPerDay":2.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Library","compartments":{"Cola":2,"Gum":1},"intervalDays":0,"firstDay":1},{"machine":"Station","compartments":{"Cola":1,"Gum":1,"Water":1},"intervalDays":0,"firstDay":1}]}', '2026-12-25 04:02:41.596091+00');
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
