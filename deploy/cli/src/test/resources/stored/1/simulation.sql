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
ALTER TABLE ONLY public.day_log ALTER COLUMN content SET STORAGE EXTERNAL;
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
CREATE TABLE public.real_day (
    operation text NOT NULL,
    depot text NOT NULL,
    date date NOT NULL,
    revision integer NOT NULL,
    policy text NOT NULL,
    ledger jsonb NOT NULL
);
CREATE TABLE public.recorded_day (
    recording text NOT NULL,
    depot text NOT NULL,
    day integer NOT NULL,
    customers bytea NOT NULL
);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN customers SET STORAGE EXTERNAL;
CREATE TABLE public.recording (
    id text NOT NULL,
    network text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.run (
    id text NOT NULL,
    spec text NOT NULL,
    depots integer NOT NULL,
    state text NOT NULL,
    failure text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.run_plan (
    run text NOT NULL,
    policy text NOT NULL,
    depot text NOT NULL,
    content text NOT NULL
);
CREATE TABLE public.trial (
    id text NOT NULL,
    run text NOT NULL,
    policy text NOT NULL,
    replication integer NOT NULL,
    depot text NOT NULL,
    day integer NOT NULL,
    ledger text NOT NULL,
    world bytea NOT NULL
);
ALTER TABLE ONLY public.trial ALTER COLUMN world SET STORAGE EXTERNAL;
INSERT INTO public.day_log VALUES
	('1e3583f5-b0bc-4850-a910-d642ce620652', 'current', 1, 3, 'Süd', 2, 0, '\x1f8b08000000000000ffa590416ac3301045ef326b5568645996055db4576877c10b212b44c4b18cacb88be09b75d78b554a0a4d21d086ee66feccff33bc13f46e0a0934bc7cbcf740723bf8c545ef66d09b13c4704cee6bfa8079beb89db743911633e63e453f814602730a9722baad1f06d0273818bbf363d97dca9b93b7fb4be814437fb4e5a80d8381b3d7ee4133caf29ab17bd78356599e4cccee2c96c4d790c5955cdb93bb723794f16f3bca5b7e946b47e02dc4b4035d5129194ac1b9aa9029890d8130251f4693dfdf9a61762b0113a35f8ac095e214a5aa986052d4757d892dc7368aa8aebc762f2e7e1bd7e3f39f78216de43f8021adefe2d552a5a462aa95b2e60df25f68b56d7e4f88166b5635a2fa410b4557828fe3ece272d6baf513e04728478b020000'),
	('1e3583f5-b0bc-4850-a910-d642ce620652', 'current', 2, 3, 'Süd', 2, 0, '\x1f8b08000000000000ffa590416ec3201045ef326b8a186c3046eaa2bd42bb8bbc40982828aeb1307617916fd65d2f56482a358b486dd4ddcc9ff97f46ef04bd9b42020d2f9f1f3d90dc0e7e75d1bb19f4ee04312cc97d4f1f30cf5777f07628d26ac6dca7e827d048604ee15244b7f7c300fa046fc61efc58769ff2e6e4edf1123ac5d02fb61cb5613070f6da236846595e33f6e87ad02acb9389d99dc592f81ab2b8916b7b7257ee8632fe634779cb8f72eb08bc87980ea02b2a25435973ae2a644a6243204cc987d1e4f7f76698dd46c0c4e8d72270a53845a92a5633590b212eb1e5d84e11d595d7eec5c56fe37a7cfe132fa48dfc0730a4e22e5e2d554a2aa65a29056f90ff42ab6df37b75dda26055535757b40441ec4af032ce2eae67addbbe009a1b688b8b020000'),
	('1e3583f5-b0bc-4850-a910-d642ce620652', 'profit', 1, 4, 'Süd', 2, 0, '\x1f8b08000000000000ff9590c14ec4201086df65ced830405b4ae2415f416f9b1e0865b3646b69285b0f9bbe99375f4cd86aac498df106ffccf7cffc7385ce8e3e8282a7f7b70e48faf66eb6c1d909d4e10ac15fa2fdacde61aacff6e44c9fa5590fe91f831b41218129faf511ecd1f53da82bbc68737243ee7d489da333e7d5740cbebb983cd4f85ec38d356750b4a0a94d9bb3ed40c9248f3a243a89d9f1d92771215b3cda0d8d85e4df38567b3c564b4be0d5877802c5b0c08a5289357226688d82801fa3f3834eeb1f753fd985800ec1cd59109cb104484e05ad445996ab6d1e769004799b77fbefbdd8febdee1f7f39d88fc4b4c84b7c2566622f3113dbc475212a94b56c243694e11f797953d495100d9694d7826ff232d166dbcb30d930df9476f9003b85d3444b020000'),
	('1e3583f5-b0bc-4850-a910-d642ce620652', 'profit', 2, 4, 'Süd', 2, 0, '\x1f8b08000000000000ff9590c14ec4201086df65ced830405b4ae2415f416f9b1e0865b3646b69285b0f9bbe99375f4cd86aac498df106ffccf7cffc7385ce8e3e8282a7f7b70e48faf66eb6c1d909d4e10ac15fa2fdacde61aacff6e44c9fa5590fe91f831b41218129faf511ecd1f53da82bbc68737243ee7d489da333e7d5740cbebb983cd4f85ec38d356750b4a0a94d9bb3ed40c9248f3a243a89d9f1d92771215b3cda0d8d85e4df38567b3c564b4be0d5877802c5b0c08a5289357226688d82801fa3f3834eeb1f753fd985800ec1cd59109cb104484e05ad445996ab6d1e769004cb36eff6df7bb1fd7bdd3ffe72b01f89699197f84accc45e6226b689eb4254286bd9486c28c33ff2f2a6a82b211a2c29af05dfe4c5a6cdb69761b261be29edf20178a941f54b020000'),
	('3e166be3-633a-4a3c-9182-18819395879b', 'yang', 1, 2, 'Süd', 1, 0, '\x1f8b08000000000000ff6d8e316ec3300c45efc2590dacd476536d3d43bb051e04998105aba640cbca60f866d97ab15271070fddc4cfff1eb5428f911218f8fc79f4a0640c3e237b9cc15c57605a12fe6d5fb4ec330ede8512653bc99cd847305ac19c687f30de7c086056f8b66ef053e97e48337a37eed2c8d42fae1c75142c3c593782793b5552b36ec41eccbbc4d1b2d01216e31789beddd4914f78c0db237efe0fbf6c9d823b711a242e6d8ac9d364e5b7371b66dc1458669f4ba0ebfa7cd2ede5b5aaabb66e9a66d714f755abaa2baa659a91f333eab65fe848b2774b010000');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-22 03:19:15.833306', 41, true),
	(2, '2', 'simulation', 'SQL', 'db/service/V2__simulation.sql', 1148861079, 'postgres', '2026-12-22 03:19:15.950738', 33, true),
	(3, '3', 'real ledger', 'SQL', 'db/service/V3__real_ledger.sql', 730829760, 'postgres', '2026-12-22 03:19:16.005968', 3, true),
	(4, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-22 03:19:16.014154', 4, true);
INSERT INTO public.inbox VALUES
	('networks/0d2eb738b054a96b1eefbee5d748869e', '2026-12-22 03:19:22.427964+00'),
	('plans/1e3583f5-b0bc-4850-a910-d642ce620652/current/Süd', '2026-12-22 03:19:23.925819+00'),
	('held-jobs/9b38132b-c60c-40d6-8321-5db542be876a', '2026-12-22 03:19:24.458788+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd/1', '2026-12-22 03:19:24.480002+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd/1', '2026-12-22 03:19:24.556074+00'),
	('plans/1e3583f5-b0bc-4850-a910-d642ce620652/profit/Süd', '2026-12-22 03:19:24.56353+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd/2', '2026-12-22 03:19:24.69779+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd/2', '2026-12-22 03:19:24.770022+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd/1', '2026-12-22 03:19:24.846593+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd/1', '2026-12-22 03:19:24.846269+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd/3', '2026-12-22 03:19:24.862683+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd/3', '2026-12-22 03:19:24.91952+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd/2', '2026-12-22 03:19:25.079119+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd/2', '2026-12-22 03:19:25.079453+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd/4', '2026-12-22 03:19:25.122007+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd/4', '2026-12-22 03:19:25.150331+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd/3', '2026-12-22 03:19:25.19774+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd/3', '2026-12-22 03:19:25.200074+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd/4', '2026-12-22 03:19:25.292218+00'),
	('routes/1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd/4', '2026-12-22 03:19:25.310379+00'),
	('plans/3e166be3-633a-4a3c-9182-18819395879b/yang/Süd', '2026-12-22 03:19:28.31255+00'),
	('routes/3e166be3-633a-4a3c-9182-18819395879b/yang/1/Süd/1', '2026-12-22 03:19:28.365972+00'),
	('routes/3e166be3-633a-4a3c-9182-18819395879b/yang/1/Süd/2', '2026-12-22 03:19:28.426037+00'),
	('plans/651b535a-cca5-407a-be15-6e27222e189f/profit/Süd', '2026-12-22 03:19:31.497418+00'),
	('held-jobs/10a7a00f-5692-491b-8890-34cfff75bc20', '2026-12-22 03:19:35.054077+00'),
	('networks/95200780dda7324d32c9953bc53482ed', '2026-12-22 03:19:39.373464+00'),
	('plans/ff0c51c9-d79d-473d-b7b8-5985074d6420/profit/Süd', '2026-12-22 03:19:39.522861+00'),
	('ledgers/north/Süd/1', '2026-12-22 03:19:40.440976+00'),
	('ledgers/north/Süd/2', '2026-12-22 03:19:42.512388+00'),
	('dead-letters/09c29fcc47c0ea1c0701a7b989af1a7b', '2026-12-22 03:19:42.551413+00'),
	('routes/real:north/profit/3/Süd/2', '2026-12-22 03:19:42.585152+00'),
	('ledgers/north/Süd/4', '2026-12-22 03:19:45.676572+00'),
	('routes/real:north/profit/5/Süd/3', '2026-12-22 03:19:45.711852+00'),
	('ledgers/north/Süd/6', '2026-12-22 03:19:49.398463+00'),
	('ledgers/north/Süd/7', '2026-12-22 03:19:49.444049+00');
INSERT INTO public.network VALUES
	('0d2eb738b054a96b1eefbee5d748869e', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":4,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":9.0,"tea":2.0}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":20.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3}]}', '2026-12-22 03:19:22.427964+00'),
	('95200780dda7324d32c9953bc53482ed', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":4,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":9.0,"tea":2.0},"pins":{"layout":{"cola":1,"tea":2}}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0},"pins":{"layout":{"cola":1,"tea":2}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":20.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3}]}', '2026-12-22 03:19:39.373464+00');
INSERT INTO public.real_day VALUES
	('north', 'Süd', '2026-03-09', 2, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.06291666666666668, "revenue": 4.0, "vanDays": 0, "purchase": 2.0, "operating": 0.4, "unitsLost": 0, "unitsSold": 2, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}'),
	('north', 'Süd', '2026-03-10', 7, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.060125, "revenue": 0.0, "vanDays": 0, "purchase": 0.0, "operating": 0.0, "unitsLost": 0, "unitsSold": 0, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}'),
	('north', 'Süd', '2026-03-11', 7, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 1, "holding": 0.0545, "revenue": 0.0, "vanDays": 0, "purchase": 0.0, "operating": 0.0, "unitsLost": 0, "unitsSold": 0, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}');
INSERT INTO public.recorded_day VALUES
	('22f18723-d67f-49bc-b14d-7d62fa13fa78', 'Süd', 1, '\x00000000404e0000000000000000000000000002');
INSERT INTO public.recording VALUES
	('22f18723-d67f-49bc-b14d-7d62fa13fa78', '0d2eb738b054a96b1eefbee5d748869e', '2026-12-22 03:19:27.222505+00');
INSERT INTO public.run VALUES
	('1e3583f5-b0bc-4850-a910-d642ce620652', '{"network":"0d2eb738b054a96b1eefbee5d748869e","policies":["current","profit"],"days":4,"replications":2,"seed":1,"customers":null}', 1, 'DONE', NULL, '2026-12-22 03:19:22.546187+00'),
	('3e166be3-633a-4a3c-9182-18819395879b', '{"network":"0d2eb738b054a96b1eefbee5d748869e","policies":["yang"],"days":2,"replications":1,"seed":1,"customers":"22f18723-d67f-49bc-b14d-7d62fa13fa78"}', 1, 'DONE', NULL, '2026-12-22 03:19:27.258718+00');
INSERT INTO public.run_plan VALUES
	('1e3583f5-b0bc-4850-a910-d642ce620652', 'current', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}'),
	('1e3583f5-b0bc-4850-a910-d642ce620652', 'profit', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":3,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.168304064555001,"cost":0.07302260398864746,"share":10.898249169703421},"ahead":0.0,"fillTo":[8,16]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":21.196428871154787,"share":0.0},"ahead":-7.489297061065093,"fillTo":[8,16]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":21.196428871154787,"share":0.0},"ahead":-15.533713368123111,"fillTo":[8,16]}],"cycleValue":23.279098983158526},"outlook":{"profit":4.151290805814584,"fillRate":0.6717161327484802,"visitCost":10.898249169703421,"shorterGain":-0.40794903045756126,"longerGain":-0.04034709647383572,"hopeless":false}},{"machine":"=B","slots":[{"product":"tea","compartments":3,"fillTo":24}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":3,"visits":[{"opening":{"day":0,"planned":true,"arrival":19.764491503743017,"cost":1.351610708236695,"share":11.649790409688054},"ahead":0.0,"fillTo":[24]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":22.47501697540283,"share":0.0},"ahead":-7.247504896716819,"fillTo":[24]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":22.47501697540283,"share":0.0},"ahead":-18.462369913228,"fillTo":[24]}],"cycleValue":26.74184623111296},"outlook":{"profit":5.4812221765538665,"fillRate":0.710624268462493,"visitCost":11.649790409688054,"shorterGain":-0.11197823085950809,"longerGain":-1.2096636325242107,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["A","=B"]]}],[],[]]}'),
	('3e166be3-633a-4a3c-9182-18819395879b', 'yang', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":1.0,"firstDay":2,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}');
INSERT INTO public.trial VALUES
	('1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd', '1e3583f5-b0bc-4850-a910-d642ce620652', 'profit', 1, 'Süd', 4, '{"revenue":163.0,"purchase":81.5,"holding":0.15956695489171457,"operating":16.3,"transportFixed":20.0,"transportVariable":2.4880395866768237,"waste":0.0,"unitsSold":59,"unitsSubstituted":12,"unitsLost":19,"visits":2,"vanDays":1,"km":6.220098966692059}', '\x'),
	('1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd', '1e3583f5-b0bc-4850-a910-d642ce620652', 'profit', 2, 'Süd', 4, '{"revenue":155.0,"purchase":77.5,"holding":0.17318314639983276,"operating":15.5,"transportFixed":20.0,"transportVariable":2.4880395866768237,"waste":0.0,"unitsSold":57,"unitsSubstituted":19,"unitsLost":20,"visits":2,"vanDays":1,"km":6.220098966692059}', '\x'),
	('3e166be3-633a-4a3c-9182-18819395879b/yang/1/Süd', '3e166be3-633a-4a3c-9182-18819395879b', 'yang', 1, 'Süd', 2, '{"revenue":2.0,"purchase":1.0,"holding":0.11904016089995517,"operating":0.2,"transportFixed":20.0,"transportVariable":1.1564288344293339,"waste":0.0,"unitsSold":1,"unitsSubstituted":0,"unitsLost":0,"visits":1,"vanDays":1,"km":2.8910720860733345}', '\x'),
	('1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd', '1e3583f5-b0bc-4850-a910-d642ce620652', 'current', 1, 'Süd', 4, '{"revenue":189.0,"purchase":94.5,"holding":0.1565538965013245,"operating":18.900000000000002,"transportFixed":20.0,"transportVariable":2.4880395866768237,"waste":0.0,"unitsSold":73,"unitsSubstituted":9,"unitsLost":5,"visits":2,"vanDays":1,"km":6.220098966692059}', '\x'),
	('1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd', '1e3583f5-b0bc-4850-a910-d642ce620652', 'current', 2, 'Süd', 4, '{"revenue":165.0,"purchase":82.5,"holding":0.1718540513530837,"operating":16.5,"transportFixed":20.0,"transportVariable":2.4880395866768237,"waste":0.0,"unitsSold":63,"unitsSubstituted":17,"unitsLost":14,"visits":2,"vanDays":1,"km":6.220098966692059}', '\x');
ALTER TABLE ONLY public.backlog
    ADD CONSTRAINT backlog_pkey PRIMARY KEY (id);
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
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX trial_by_run ON public.trial USING btree (run);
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
