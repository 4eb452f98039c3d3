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
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35218560);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35218560);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35218560);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35218560);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35218560);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35218560);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35429968);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35430424);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=35450192);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=35450192);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35244816);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35244816);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35199216);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35199216);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35199216);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35199216);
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
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=35144176);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=35144176);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=35144176);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=35144176);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=35144176);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=35144176);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=35144176);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=35144176);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=35144176);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=35144176);
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35185696);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35185696);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=35433768);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=35433768);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=35433768);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35258472);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35258472);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35258472);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35171544);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35171544);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35171544);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35171544);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35171544);
CREATE TABLE public.search_instance (
    job text NOT NULL,
    content text NOT NULL
);
ALTER TABLE ONLY public.search_instance ALTER COLUMN job SET (pg_attver=35377048);
ALTER TABLE ONLY public.search_instance ALTER COLUMN content SET (pg_attver=35377048);
CREATE TABLE public.search_job (
    id text NOT NULL,
    spec text NOT NULL,
    state text NOT NULL,
    failure text,
    solution text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.search_job ALTER COLUMN id SET (pg_attver=35362640);
ALTER TABLE ONLY public.search_job ALTER COLUMN spec SET (pg_attver=35362640);
ALTER TABLE ONLY public.search_job ALTER COLUMN state SET (pg_attver=35362640);
ALTER TABLE ONLY public.search_job ALTER COLUMN failure SET (pg_attver=35362640);
ALTER TABLE ONLY public.search_job ALTER COLUMN solution SET (pg_attver=35362640);
ALTER TABLE ONLY public.search_job ALTER COLUMN created SET (pg_attver=35362640);
CREATE TABLE public.search_progress (
    job text NOT NULL,
    percent integer NOT NULL
);
ALTER TABLE ONLY public.search_progress ALTER COLUMN job SET (pg_attver=35394016);
ALTER TABLE ONLY public.search_progress ALTER COLUMN percent SET (pg_attver=35394016);
INSERT INTO public.ended_job VALUES
	('78772738-1d57-4632-8ac4-fa4b86c70bb4', '2026-12-23 19:57:46.70321+00'),
	('9b0c99d8-d906-4c9a-a651-b3447ade6866', '2026-12-23 19:58:20.936193+00'),
	('c203a87b-5c7c-47e8-a501-3e0745c1deca', '2026-12-23 19:58:24.718519+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-23 19:57:03.926191', 87, true),
	(2, '2', 'routing', 'SQL', 'db/service/V2__routing.sql', -344967378, 'postgres', '2026-12-23 19:57:04.337851', 41, true),
	(3, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-23 19:57:04.469235', 35, true);
INSERT INTO public.inbox VALUES
	('networks/1c6a8ebaabd540d3e4256e31929937ea', '2026-12-23 19:57:44.632297+00'),
	('networks/7cc4e802d5d1fc05ce9c54e5eb8ba6e4', '2026-12-23 19:57:46.003745+00'),
	('ended-runs/78772738-1d57-4632-8ac4-fa4b86c70bb4', '2026-12-23 19:57:46.70321+00'),
	('due-machines/real:north/profit/3/Süd/1', '2026-12-23 19:57:50.540028+00'),
	('due-machines/real:north/profit/6/Süd/2', '2026-12-23 19:57:58.667643+00'),
	('due-machines/real:north/profit/9/Süd/3', '2026-12-23 19:58:06.635122+00'),
	('ended-runs/9b0c99d8-d906-4c9a-a651-b3447ade6866', '2026-12-23 19:58:20.936193+00'),
	('due-machines/c203a87b-5c7c-47e8-a501-3e0745c1deca/current/1/Süd/1', '2026-12-23 19:58:22.256005+00'),
	('due-machines/c203a87b-5c7c-47e8-a501-3e0745c1deca/profit/1/Süd/1', '2026-12-23 19:58:22.267981+00'),
	('due-machines/c203a87b-5c7c-47e8-a501-3e0745c1deca/profit/1/Süd/2', '2026-12-23 19:58:22.981986+00'),
	('due-machines/c203a87b-5c7c-47e8-a501-3e0745c1deca/profit/1/Süd/3', '2026-12-23 19:58:23.628261+00'),
	('due-machines/c203a87b-5c7c-47e8-a501-3e0745c1deca/current/1/Süd/2', '2026-12-23 19:58:23.657809+00'),
	('due-machines/c203a87b-5c7c-47e8-a501-3e0745c1deca/current/1/Süd/3', '2026-12-23 19:58:24.181649+00'),
	('ended-runs/c203a87b-5c7c-47e8-a501-3e0745c1deca', '2026-12-23 19:58:24.718519+00');
INSERT INTO public.network VALUES
	('1c6a8ebaabd540d3e4256e31929937ea', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.1},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.09501,"tea":1.85627},"site":"Werk","forecast":{"asOf":"2026-03-08","dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"season":{"months":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]},"dailyVariation":0.0,"levelError":0.0761105,"dailyDrift":0.0121141,"tasteErrors":{"cola":0.0615959,"tea":0.10188}}},{"name":"=B","place":{"x":9.18,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":2.39221,"tea":3.95955},"site":"Schule","forecast":{"asOf":"2026-03-08","dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"season":{"months":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]},"dailyVariation":0.0,"levelError":0.0793061,"dailyDrift":0.0121141,"tasteErrors":{"cola":0.0898357,"tea":0.069883}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"access":{"holidays":[],"depotClosures":{},"machineClosures":{"=B":[{"from":"2026-03-10","to":"2026-03-10","sells":false},{"from":"2026-03-30","to":"2026-04-10","sells":false}]},"hours":{"A":{"MONDAY":[{"start":420,"end":900}],"TUESDAY":[{"start":420,"end":900}],"WEDNESDAY":[{"start":420,"end":900}],"THURSDAY":[{"start":420,"end":900}],"FRIDAY":[{"start":420,"end":900}],"SATURDAY":[{"start":420,"end":900}],"SUNDAY":[{"start":420,"end":900}]}}}}', '2026-12-23 19:57:44.632297+00'),
	('7cc4e802d5d1fc05ce9c54e5eb8ba6e4', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.1},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.09501,"tea":1.85627},"pins":{"layout":{"cola":2,"tea":1}},"site":"Werk","forecast":{"asOf":"2026-03-08","dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"season":{"months":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]},"dailyVariation":0.0,"levelError":0.0761105,"dailyDrift":0.0121141,"tasteErrors":{"cola":0.0615959,"tea":0.10188}}},{"name":"=B","place":{"x":9.18,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":2.39221,"tea":3.95955},"pins":{"layout":{"cola":2,"tea":1}},"site":"Schule","forecast":{"asOf":"2026-03-08","dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"season":{"months":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]},"dailyVariation":0.0,"levelError":0.0793061,"dailyDrift":0.0121141,"tasteErrors":{"cola":0.0898357,"tea":0.069883}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"access":{"holidays":[],"depotClosures":{},"machineClosures":{"=B":[{"from":"2026-03-10","to":"2026-03-10","sells":false},{"from":"2026-03-30","to":"2026-04-10","sells":false}]},"hours":{"A":{"MONDAY":[{"start":420,"end":900}],"TUESDAY":[{"start":420,"end":900}],"WEDNESDAY":[{"start":420,"end":900}],"THURSDAY":[{"start":420,"end":900}],"FRIDAY":[{"start":420,"end":900}],"SATURDAY":[{"start":420,"end":900}],"SUNDAY":[{"start":420,"end":900}]}}}}', '2026-12-23 19:57:46.003745+00');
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
