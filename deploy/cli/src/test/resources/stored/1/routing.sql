SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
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
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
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
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
CREATE TABLE public.search_instance (
    job text NOT NULL,
    content text NOT NULL
);
CREATE TABLE public.search_job (
    id text NOT NULL,
    spec text NOT NULL,
    state text NOT NULL,
    failure text,
    solution text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.search_progress (
    job text NOT NULL,
    percent integer NOT NULL
);
INSERT INTO public.ended_job VALUES
	('1e3583f5-b0bc-4850-a910-d642ce620652', '2026-12-22 03:19:26.355192+00'),
	('3e166be3-633a-4a3c-9182-18819395879b', '2026-12-22 03:19:28.447018+00'),
	('651b535a-cca5-407a-be15-6e27222e189f', '2026-12-22 03:19:31.508692+00'),
	('67174308-4ae8-4e3b-a70a-5a5027bcdbf2', '2026-12-22 03:19:33.71936+00'),
	('ff0c51c9-d79d-473d-b7b8-5985074d6420', '2026-12-22 03:19:39.508936+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-22 03:19:15.788343', 46, true),
	(2, '2', 'routing', 'SQL', 'db/service/V2__routing.sql', -344967378, 'postgres', '2026-12-22 03:19:15.89531', 18, true),
	(3, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-22 03:19:15.934945', 17, true);
INSERT INTO public.inbox VALUES
	('networks/0d2eb738b054a96b1eefbee5d748869e', '2026-12-22 03:19:22.431792+00'),
	('visit-options/1e3583f5-b0bc-4850-a910-d642ce620652/profit/Süd', '2026-12-22 03:19:23.97502+00'),
	('held-jobs/9b38132b-c60c-40d6-8321-5db542be876a', '2026-12-22 03:19:24.293726+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd/1', '2026-12-22 03:19:24.393678+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd/1', '2026-12-22 03:19:24.39585+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd/2', '2026-12-22 03:19:24.679456+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd/2', '2026-12-22 03:19:24.738679+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd/1', '2026-12-22 03:19:24.774555+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd/1', '2026-12-22 03:19:24.774817+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd/3', '2026-12-22 03:19:24.776751+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd/3', '2026-12-22 03:19:24.868308+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd/2', '2026-12-22 03:19:25.010548+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd/2', '2026-12-22 03:19:25.016415+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd/4', '2026-12-22 03:19:25.082309+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd/4', '2026-12-22 03:19:25.119724+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd/3', '2026-12-22 03:19:25.176261+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd/3', '2026-12-22 03:19:25.180227+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd/4', '2026-12-22 03:19:25.255906+00'),
	('due-machines/1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd/4', '2026-12-22 03:19:25.268123+00'),
	('ended-runs/1e3583f5-b0bc-4850-a910-d642ce620652', '2026-12-22 03:19:26.355192+00'),
	('due-machines/3e166be3-633a-4a3c-9182-18819395879b/yang/1/Süd/1', '2026-12-22 03:19:28.345665+00'),
	('due-machines/3e166be3-633a-4a3c-9182-18819395879b/yang/1/Süd/2', '2026-12-22 03:19:28.411166+00'),
	('ended-runs/3e166be3-633a-4a3c-9182-18819395879b', '2026-12-22 03:19:28.447018+00'),
	('visit-options/651b535a-cca5-407a-be15-6e27222e189f/profit/Süd', '2026-12-22 03:19:31.301199+00'),
	('ended-runs/651b535a-cca5-407a-be15-6e27222e189f', '2026-12-22 03:19:31.508692+00'),
	('search-requests/67174308-4ae8-4e3b-a70a-5a5027bcdbf2', '2026-12-22 03:19:33.71936+00'),
	('held-jobs/10a7a00f-5692-491b-8890-34cfff75bc20', '2026-12-22 03:19:35.061677+00'),
	('networks/95200780dda7324d32c9953bc53482ed', '2026-12-22 03:19:39.378977+00'),
	('visit-options/ff0c51c9-d79d-473d-b7b8-5985074d6420/profit/Süd', '2026-12-22 03:19:39.404045+00'),
	('ended-runs/ff0c51c9-d79d-473d-b7b8-5985074d6420', '2026-12-22 03:19:39.508936+00'),
	('due-machines/real:north/profit/3/Süd/2', '2026-12-22 03:19:42.559405+00'),
	('dead-letters/09c29fcc47c0ea1c0701a7b989af1a7b', '2026-12-22 03:19:42.571101+00'),
	('due-machines/real:north/profit/5/Süd/3', '2026-12-22 03:19:45.69998+00');
INSERT INTO public.network VALUES
	('0d2eb738b054a96b1eefbee5d748869e', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":4,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":9.0,"tea":2.0}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":20.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3}]}', '2026-12-22 03:19:22.431792+00'),
	('95200780dda7324d32c9953bc53482ed', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":4,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":9.0,"tea":2.0},"pins":{"layout":{"cola":1,"tea":2}}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0},"pins":{"layout":{"cola":1,"tea":2}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":20.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3}]}', '2026-12-22 03:19:39.378977+00');
INSERT INTO public.search_job VALUES
	('67174308-4ae8-4e3b-a70a-5a5027bcdbf2', '{"seconds":4.0,"seed":1,"threads":1}', 'DONE', NULL, 'Route #1: 1
Route #2: 2
Cost 14
', '2026-12-22 03:19:32.680007+00');
INSERT INTO public.search_progress VALUES
	('67174308-4ae8-4e3b-a70a-5a5027bcdbf2', 75);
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
