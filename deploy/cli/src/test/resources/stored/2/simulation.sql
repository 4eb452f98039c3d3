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
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35299760);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35299760);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35299760);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35299760);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35299760);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35299760);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35589608);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35590040);
CREATE TABLE public.comparison (
    run text NOT NULL,
    operation text NOT NULL,
    what_if text NOT NULL,
    changed text
);
ALTER TABLE ONLY public.comparison ALTER COLUMN run SET (pg_attver=35650456);
ALTER TABLE ONLY public.comparison ALTER COLUMN operation SET (pg_attver=35650456);
ALTER TABLE ONLY public.comparison ALTER COLUMN what_if SET (pg_attver=35650456);
ALTER TABLE ONLY public.comparison ALTER COLUMN changed SET (pg_attver=35650456);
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
ALTER TABLE ONLY public.day_log ALTER COLUMN run SET (pg_attver=35543608);
ALTER TABLE ONLY public.day_log ALTER COLUMN policy SET (pg_attver=35543608);
ALTER TABLE ONLY public.day_log ALTER COLUMN replication SET (pg_attver=35543608);
ALTER TABLE ONLY public.day_log ALTER COLUMN day SET (pg_attver=35543608);
ALTER TABLE ONLY public.day_log ALTER COLUMN depot SET (pg_attver=35543608);
ALTER TABLE ONLY public.day_log ALTER COLUMN stops SET (pg_attver=35543608);
ALTER TABLE ONLY public.day_log ALTER COLUMN unserved SET (pg_attver=35543608);
ALTER TABLE ONLY public.day_log ALTER COLUMN content SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.day_log ALTER COLUMN content SET (pg_attver=35543608);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=35610672);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=35610672);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35317032);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35317032);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35285520);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35285520);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35285520);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35285520);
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
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35271784);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35271784);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=35593384);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=35593384);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=35593384);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35330584);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35330584);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35330584);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35213472);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35213472);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35213472);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35213472);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35213472);
CREATE TABLE public.real_day (
    operation text NOT NULL,
    depot text NOT NULL,
    date date NOT NULL,
    revision integer NOT NULL,
    policy text NOT NULL,
    ledger jsonb NOT NULL,
    expected jsonb
);
ALTER TABLE ONLY public.real_day ALTER COLUMN operation SET (pg_attver=35574368);
ALTER TABLE ONLY public.real_day ALTER COLUMN depot SET (pg_attver=35574368);
ALTER TABLE ONLY public.real_day ALTER COLUMN date SET (pg_attver=35574368);
ALTER TABLE ONLY public.real_day ALTER COLUMN revision SET (pg_attver=35574368);
ALTER TABLE ONLY public.real_day ALTER COLUMN policy SET (pg_attver=35574368);
ALTER TABLE ONLY public.real_day ALTER COLUMN ledger SET (pg_attver=35574368);
ALTER TABLE ONLY public.real_day ALTER COLUMN expected SET (pg_attver=35676600);
CREATE TABLE public.recorded_day (
    recording text NOT NULL,
    depot text NOT NULL,
    day integer NOT NULL,
    customers bytea NOT NULL
);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN recording SET (pg_attver=35462792);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN depot SET (pg_attver=35462792);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN day SET (pg_attver=35462792);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN customers SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.recorded_day ALTER COLUMN customers SET (pg_attver=35462792);
CREATE TABLE public.recording (
    id text NOT NULL,
    network text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.recording ALTER COLUMN id SET (pg_attver=35416328);
ALTER TABLE ONLY public.recording ALTER COLUMN network SET (pg_attver=35416328);
ALTER TABLE ONLY public.recording ALTER COLUMN created SET (pg_attver=35416328);
CREATE TABLE public.run (
    id text NOT NULL,
    spec text NOT NULL,
    depots integer NOT NULL,
    state text NOT NULL,
    failure text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.run ALTER COLUMN id SET (pg_attver=35481832);
ALTER TABLE ONLY public.run ALTER COLUMN spec SET (pg_attver=35481832);
ALTER TABLE ONLY public.run ALTER COLUMN depots SET (pg_attver=35481832);
ALTER TABLE ONLY public.run ALTER COLUMN state SET (pg_attver=35481832);
ALTER TABLE ONLY public.run ALTER COLUMN failure SET (pg_attver=35481832);
ALTER TABLE ONLY public.run ALTER COLUMN created SET (pg_attver=35481832);
CREATE TABLE public.run_plan (
    run text NOT NULL,
    policy text NOT NULL,
    depot text NOT NULL,
    content text NOT NULL,
    warnings text
);
ALTER TABLE ONLY public.run_plan ALTER COLUMN run SET (pg_attver=35496512);
ALTER TABLE ONLY public.run_plan ALTER COLUMN policy SET (pg_attver=35496512);
ALTER TABLE ONLY public.run_plan ALTER COLUMN depot SET (pg_attver=35496512);
ALTER TABLE ONLY public.run_plan ALTER COLUMN content SET (pg_attver=35496512);
ALTER TABLE ONLY public.run_plan ALTER COLUMN warnings SET (pg_attver=35673472);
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
ALTER TABLE ONLY public.trial ALTER COLUMN id SET (pg_attver=35521768);
ALTER TABLE ONLY public.trial ALTER COLUMN run SET (pg_attver=35521768);
ALTER TABLE ONLY public.trial ALTER COLUMN policy SET (pg_attver=35521768);
ALTER TABLE ONLY public.trial ALTER COLUMN replication SET (pg_attver=35521768);
ALTER TABLE ONLY public.trial ALTER COLUMN depot SET (pg_attver=35521768);
ALTER TABLE ONLY public.trial ALTER COLUMN day SET (pg_attver=35521768);
ALTER TABLE ONLY public.trial ALTER COLUMN ledger SET (pg_attver=35521768);
ALTER TABLE ONLY public.trial ALTER COLUMN world SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.trial ALTER COLUMN world SET (pg_attver=35521768);
ALTER TABLE ONLY public.trial ALTER COLUMN curve SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.trial ALTER COLUMN curve SET (pg_attver=35645824);
INSERT INTO public.day_log VALUES
	('c203a87b-5c7c-47e8-a501-3e0745c1deca', 'profit', 1, 3, 'Süd', 2, 0, '\x1f8b08000000000000ff95903d6ec4201085ef323541fc188c9152245748ba950b848916ad632c163bc5ca374b978b05d691d685136d3a66e6bd37c37781ce8d21818697afcf0e502e7b3fbbe8dd19f4e102314cc9fd4c1f689ecfeee86d5f5ab319729da21f415304e714d647746fbeef415fe0ddd8a31f8af6f1394b476f4f6bea184337d9b2d586dec0d56c4fd92d30c93a634fae03cd727f3431fb73b364be06d06a415b7f721b3bdfbaa9dcb353b9b4083e424c47d015aeaa9a2ad1704549a3a84010c6e4c360f2f9294e6e416062f473a9995202d386094e2b455836ada965d78120cadb72d97f79b17d5e4f77e11258c93b3efc3bb00a33750b50fbbc6fbc18a62a7f9ecba6264231c2ffe4d5108eeb5a915a64792da4dcf0a214c9b6244fc3d9c5f9da6b976f92a3176b8d020000'),
	('c203a87b-5c7c-47e8-a501-3e0745c1deca', 'current', 1, 3, 'Süd', 2, 0, '\x1f8b08000000000000ff95904d6ec3201085ef326b8af8075beaa2bd42bb8bbc409828288eb1307117916fd65d2f56482ad58ba86a3608decc7b337c17e8fd1433b4f0f6f5d9032acf212c3e053f43bbbb408ae7ec7faa4fb4d4177f086ea8d262c7f2ce294cd05204738eb74bf2fb300cd05ee064dd218cb5f7f9b5b44ec11d6fa9538afdd9d5a92e0e16ae66772c6e8949e9b3eee87b689ba24f36157f116be67b2c2d6a45db80ec377ebeb59b7b76b376083e62ca076819a64611c129d74c68aab94010a71ce268cbfa7b3bcc7e4560530a4b15983112d386494e85214c36fc165b67ed28925d5dec515eec3eaf977fe192d8a8dfff52f5302f8199790018c542cbc2ac214c37440822ff06d6108eb53644cb469743a92d308a5457b3cfe3ecd372d5baf51b818cf02e8f020000');
INSERT INTO public.ended_job VALUES
	('c203a87b-5c7c-47e8-a501-3e0745c1deca', '2026-12-23 19:58:24.317974+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-23 19:57:03.908687', 131, true),
	(2, '2', 'simulation', 'SQL', 'db/service/V2__simulation.sql', 1148861079, 'postgres', '2026-12-23 19:57:04.413224', 127, true),
	(3, '3', 'real ledger', 'SQL', 'db/service/V3__real_ledger.sql', 730829760, 'postgres', '2026-12-23 19:57:04.697173', 31, true),
	(4, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-23 19:57:04.809804', 72, true),
	(5, '5', 'comparison', 'SQL', 'db/service/V5__comparison.sql', -2117053484, 'postgres', '2026-12-23 19:57:04.974568', 64, true),
	(6, '6', 'expected sales', 'SQL', 'db/service/V6__expected_sales.sql', -1951369064, 'postgres', '2026-12-23 19:57:05.144492', 22, true);
INSERT INTO public.inbox VALUES
	('networks/1c6a8ebaabd540d3e4256e31929937ea', '2026-12-23 19:57:44.23982+00'),
	('networks/7cc4e802d5d1fc05ce9c54e5eb8ba6e4', '2026-12-23 19:57:46.008415+00'),
	('plans/78772738-1d57-4632-8ac4-fa4b86c70bb4/profit/Süd', '2026-12-23 19:57:46.80164+00'),
	('ledgers/north/Süd/1', '2026-12-23 19:57:47.329807+00'),
	('ledgers/north/Süd/2', '2026-12-23 19:57:48.338776+00'),
	('routes/real:north/profit/3/Süd/1', '2026-12-23 19:57:51.8646+00'),
	('ledgers/north/Süd/4', '2026-12-23 19:57:56.284681+00'),
	('ledgers/north/Süd/5', '2026-12-23 19:57:56.453404+00'),
	('routes/real:north/profit/6/Süd/2', '2026-12-23 19:57:59.764478+00'),
	('ledgers/north/Süd/7', '2026-12-23 19:58:05.624689+00'),
	('ledgers/north/Süd/8', '2026-12-23 19:58:06.382956+00'),
	('routes/real:north/profit/9/Süd/3', '2026-12-23 19:58:07.278023+00'),
	('ledgers/north/Süd/10', '2026-12-23 19:58:13.333098+00'),
	('plans/c203a87b-5c7c-47e8-a501-3e0745c1deca/current/Süd', '2026-12-23 19:58:15.659708+00'),
	('plans/c203a87b-5c7c-47e8-a501-3e0745c1deca/profit/Süd', '2026-12-23 19:58:15.900256+00'),
	('plans/9b0c99d8-d906-4c9a-a651-b3447ade6866/profit/Süd', '2026-12-23 19:58:21.784498+00'),
	('routes/c203a87b-5c7c-47e8-a501-3e0745c1deca/profit/1/Süd/1', '2026-12-23 19:58:22.367822+00'),
	('routes/c203a87b-5c7c-47e8-a501-3e0745c1deca/profit/1/Süd/2', '2026-12-23 19:58:23.208429+00'),
	('routes/c203a87b-5c7c-47e8-a501-3e0745c1deca/current/1/Süd/1', '2026-12-23 19:58:23.218121+00'),
	('routes/c203a87b-5c7c-47e8-a501-3e0745c1deca/profit/1/Süd/3', '2026-12-23 19:58:23.778534+00'),
	('routes/c203a87b-5c7c-47e8-a501-3e0745c1deca/current/1/Süd/2', '2026-12-23 19:58:23.856005+00'),
	('routes/c203a87b-5c7c-47e8-a501-3e0745c1deca/current/1/Süd/3', '2026-12-23 19:58:24.317974+00');
INSERT INTO public.job_sign VALUES
	('c203a87b-5c7c-47e8-a501-3e0745c1deca', 1, '2026-12-23 19:58:21.832713+00');
INSERT INTO public.network VALUES
	('1c6a8ebaabd540d3e4256e31929937ea', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.1},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.09501,"tea":1.85627},"site":"Werk","forecast":{"asOf":"2026-03-08","dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"season":{"months":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]},"dailyVariation":0.0,"levelError":0.0761105,"dailyDrift":0.0121141,"tasteErrors":{"cola":0.0615959,"tea":0.10188}}},{"name":"=B","place":{"x":9.18,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":2.39221,"tea":3.95955},"site":"Schule","forecast":{"asOf":"2026-03-08","dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"season":{"months":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]},"dailyVariation":0.0,"levelError":0.0793061,"dailyDrift":0.0121141,"tasteErrors":{"cola":0.0898357,"tea":0.069883}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"access":{"holidays":[],"depotClosures":{},"machineClosures":{"=B":[{"from":"2026-03-10","to":"2026-03-10","sells":false},{"from":"2026-03-30","to":"2026-04-10","sells":false}]},"hours":{"A":{"MONDAY":[{"start":420,"end":900}],"TUESDAY":[{"start":420,"end":900}],"WEDNESDAY":[{"start":420,"end":900}],"THURSDAY":[{"start":420,"end":900}],"FRIDAY":[{"start":420,"end":900}],"SATURDAY":[{"start":420,"end":900}],"SUNDAY":[{"start":420,"end":900}]}}}}', '2026-12-23 19:57:44.23982+00'),
	('7cc4e802d5d1fc05ce9c54e5eb8ba6e4', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.1},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.09501,"tea":1.85627},"pins":{"layout":{"cola":2,"tea":1}},"site":"Werk","forecast":{"asOf":"2026-03-08","dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"season":{"months":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]},"dailyVariation":0.0,"levelError":0.0761105,"dailyDrift":0.0121141,"tasteErrors":{"cola":0.0615959,"tea":0.10188}}},{"name":"=B","place":{"x":9.18,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":2.39221,"tea":3.95955},"pins":{"layout":{"cola":2,"tea":1}},"site":"Schule","forecast":{"asOf":"2026-03-08","dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"season":{"months":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]},"dailyVariation":0.0,"levelError":0.0793061,"dailyDrift":0.0121141,"tasteErrors":{"cola":0.0898357,"tea":0.069883}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"access":{"holidays":[],"depotClosures":{},"machineClosures":{"=B":[{"from":"2026-03-10","to":"2026-03-10","sells":false},{"from":"2026-03-30","to":"2026-04-10","sells":false}]},"hours":{"A":{"MONDAY":[{"start":420,"end":900}],"TUESDAY":[{"start":420,"end":900}],"WEDNESDAY":[{"start":420,"end":900}],"THURSDAY":[{"start":420,"end":900}],"FRIDAY":[{"start":420,"end":900}],"SATURDAY":[{"start":420,"end":900}],"SUNDAY":[{"start":420,"end":900}]}}}}', '2026-12-23 19:57:46.008415+00');
INSERT INTO public.real_day VALUES
	('north', 'Süd', '2026-03-09', 4, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.05038541666666667, "revenue": 22.0, "vanDays": 0, "purchase": 11.0, "operating": 2.2, "unitsLost": 0, "unitsSold": 9, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}', '{"margin": 15.906199999999998, "revenue": 31.8125, "unitsSold": 13.0831}'),
	('north', 'Süd', '2026-03-10', 7, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.04219270833333333, "revenue": 11.0, "vanDays": 0, "purchase": 5.5, "operating": 1.1, "unitsLost": 0, "unitsSold": 5, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}', '{"margin": 7.8462, "revenue": 15.6924, "unitsSold": 6.8908}'),
	('north', 'Süd', '2026-03-11', 10, 'profit', '{"km": 7.297586690207873, "waste": 0.0, "visits": 2, "holding": 0.03962500000000001, "revenue": 22.0, "vanDays": 1, "purchase": 11.0, "operating": 2.2, "unitsLost": 0, "unitsSold": 9, "transportFixed": 2.0, "unitsSubstituted": 0, "transportVariable": 0.7297586690207873}', '{"margin": 15.931999999999999, "revenue": 31.863799999999998, "unitsSold": 13.1037}');
INSERT INTO public.run VALUES
	('c203a87b-5c7c-47e8-a501-3e0745c1deca', '{"network":"1c6a8ebaabd540d3e4256e31929937ea","policies":["current","profit"],"days":3,"replications":1,"seed":5,"customers":null}', 1, 'DONE', NULL, '2026-12-23 19:58:14.339001+00');
INSERT INTO public.run_plan VALUES
	('c203a87b-5c7c-47e8-a501-3e0745c1deca', 'current', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '{"warnings":[]}'),
	('c203a87b-5c7c-47e8-a501-3e0745c1deca', 'profit', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.5,"firstDay":3,"unproven":false,"itinerary":null,"outlook":{"profit":5.691902031158825,"fillRate":0.9852209697904926,"visitCost":1.2891072086073334,"shorterGain":-0.2746980459395747,"longerGain":-0.29390395472009967,"hopeless":false,"service":{"emptyShare":0.07679349467061133,"soldOutPrice":0.0,"costPerDay":0.0}},"curve":{"customersPerDay":6.951280000000001,"demandDays":[0.0,0.5,1.0,1.5,2.0,2.5,3.0,3.5,4.0,5.0,6.0,7.0,8.0,10.0,12.0,14.0,17.0,21.0,28.0],"margins":[0.0,3.143968442700812,6.2820641960799275,9.414913186436209,12.526837161031553,15.518862286504396,18.172116942106815,20.18210047614287,21.405624551211645,22.235225596036912,22.33866246139464,22.346755704734978,22.347145653866324,22.346968112583,22.346591001489696,22.346171460978724,22.345313212597773,22.343112397446582,22.34221289278437],"holdingPerDay":0.01825628243526147,"wastePerDay":9.716224881006319E-4}},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.5,"firstDay":3,"unproven":false,"itinerary":null,"outlook":{"profit":5.9573347056744534,"fillRate":0.9879489746252305,"visitCost":1.5852050647171207,"shorterGain":-0.37741315479858695,"longerGain":-0.14629065981678682,"hopeless":false,"service":{"emptyShare":0.03208130110298866,"soldOutPrice":0.5580235205421846,"costPerDay":3.678055686853199E-4}},"curve":{"customersPerDay":6.3517600000000005,"demandDays":[0.0,0.5,1.0,1.5,2.0,2.5,3.0,3.5,4.0,5.0,6.0,7.0,8.0,10.0,12.0,14.0,17.0,21.0,28.0],"margins":[0.0,3.323574321960007,6.641860073189562,9.944404601493105,13.194001415854261,16.2600351798669,18.874997676780474,20.658551450795233,21.350068159708293,19.9542077010434,16.84082959407634,13.36856684158111,9.852105577851006,2.81238214266914,-4.229206771993962,-11.274614959700605,-21.8369143229081,-35.8946294731312,-60.730529302871815],"holdingPerDay":0.02165683970083521,"wastePerDay":1.4101229748142429E-5}}],"warnings":["max_empty costs about 0.00 EUR of profit a day; outlook.csv has each machine''s part"],"rounds":[]}', '{"warnings":["max_empty costs about 0.00 EUR of profit a day; outlook.csv has each machine''s part"]}');
INSERT INTO public.trial VALUES
	('c203a87b-5c7c-47e8-a501-3e0745c1deca/profit/1/Süd', 'c203a87b-5c7c-47e8-a501-3e0745c1deca', 'profit', 1, 'Süd', 3, '{"revenue":84.0,"purchase":42.0,"holding":0.11997666124134827,"operating":8.4125,"transportFixed":2.0,"transportVariable":0.7297586690207873,"waste":0.0,"unitsSold":34,"unitsSubstituted":0,"unitsLost":0,"visits":2,"vanDays":1,"km":7.297586690207873}', '\x', '\x402beaeb82081b924035ede4f435063c403ebcde2538ab1b'),
	('c203a87b-5c7c-47e8-a501-3e0745c1deca/current/1/Süd', 'c203a87b-5c7c-47e8-a501-3e0745c1deca', 'current', 1, 'Süd', 3, '{"revenue":84.0,"purchase":42.0,"holding":0.11599108493990454,"operating":8.4,"transportFixed":2.0,"transportVariable":0.7297586690207873,"waste":0.0,"unitsSold":34,"unitsSubstituted":0,"unitsLost":0,"visits":2,"vanDays":1,"km":7.297586690207873}', '\x', '\x402beaeb82081b924035ede4f435063c403ec1168b4bbd21');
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
