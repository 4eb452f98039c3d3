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
CREATE TABLE public.arrival (
    depot text NOT NULL,
    machine text NOT NULL,
    file text NOT NULL
);
ALTER TABLE ONLY public.arrival ALTER COLUMN depot SET (pg_attver=35661608);
ALTER TABLE ONLY public.arrival ALTER COLUMN machine SET (pg_attver=35661608);
ALTER TABLE ONLY public.arrival ALTER COLUMN file SET (pg_attver=35661608);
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
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35514144);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35514144);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35514144);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35514144);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35514144);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35514144);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35776384);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35776816);
CREATE TABLE public.day_book (
    depot text NOT NULL,
    date date NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.day_book ALTER COLUMN depot SET (pg_attver=35747512);
ALTER TABLE ONLY public.day_book ALTER COLUMN date SET (pg_attver=35747512);
ALTER TABLE ONLY public.day_book ALTER COLUMN content SET (pg_attver=35747512);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=35794144);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=35794144);
CREATE TABLE public.depot (
    id text NOT NULL,
    operation text NOT NULL,
    name text NOT NULL,
    active boolean NOT NULL,
    asked integer NOT NULL,
    editions integer NOT NULL,
    wake bigint NOT NULL,
    rest timestamp with time zone DEFAULT now() NOT NULL,
    plan_job text,
    planning text,
    failure text,
    state bytea,
    overview bytea,
    stepped timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.depot ALTER COLUMN id SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN operation SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN name SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN active SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN asked SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN editions SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN wake SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN rest SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN plan_job SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN planning SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN failure SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN state SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN overview SET (pg_attver=35637328);
ALTER TABLE ONLY public.depot ALTER COLUMN stepped SET (pg_attver=35637328);
CREATE TABLE public.depot_day (
    id text NOT NULL,
    depot text NOT NULL,
    day integer NOT NULL,
    issued boolean NOT NULL,
    stale boolean DEFAULT false NOT NULL,
    state text NOT NULL,
    edition integer NOT NULL,
    failure text,
    retry timestamp with time zone,
    amendment text NOT NULL,
    work bytea,
    result bytea,
    trace text
);
ALTER TABLE ONLY public.depot_day ALTER COLUMN id SET (pg_attver=35718200);
ALTER TABLE ONLY public.depot_day ALTER COLUMN depot SET (pg_attver=35718200);
ALTER TABLE ONLY public.depot_day ALTER COLUMN day SET (pg_attver=35718200);
ALTER TABLE ONLY public.depot_day ALTER COLUMN issued SET (pg_attver=35718200);
ALTER TABLE ONLY public.depot_day ALTER COLUMN stale SET (pg_attver=35718200);
ALTER TABLE ONLY public.depot_day ALTER COLUMN state SET (pg_attver=35718200);
ALTER TABLE ONLY public.depot_day ALTER COLUMN edition SET (pg_attver=35718200);
ALTER TABLE ONLY public.depot_day ALTER COLUMN failure SET (pg_attver=35718200);
ALTER TABLE ONLY public.depot_day ALTER COLUMN retry SET (pg_attver=35718200);
ALTER TABLE ONLY public.depot_day ALTER COLUMN amendment SET (pg_attver=35718200);
ALTER TABLE ONLY public.depot_day ALTER COLUMN work SET (pg_attver=35718200);
ALTER TABLE ONLY public.depot_day ALTER COLUMN result SET (pg_attver=35718200);
ALTER TABLE ONLY public.depot_day ALTER COLUMN trace SET (pg_attver=35718200);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35531416);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35531416);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35497424);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35497424);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35497424);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35497424);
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
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=35246168);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=35246168);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=35246168);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=35246168);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=35246168);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=35246168);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=35246168);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=35246168);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=35246168);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=35246168);
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35483392);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35483392);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=35780168);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=35780168);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=35780168);
CREATE TABLE public.journal (
    operation text NOT NULL,
    machine text NOT NULL,
    date date NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.journal ALTER COLUMN operation SET (pg_attver=35683000);
ALTER TABLE ONLY public.journal ALTER COLUMN machine SET (pg_attver=35683000);
ALTER TABLE ONLY public.journal ALTER COLUMN date SET (pg_attver=35683000);
ALTER TABLE ONLY public.journal ALTER COLUMN content SET (pg_attver=35683000);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35544968);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35544968);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35544968);
CREATE TABLE public.news (
    depot text NOT NULL,
    since date NOT NULL,
    received timestamp with time zone DEFAULT now() NOT NULL,
    due timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.news ALTER COLUMN depot SET (pg_attver=35701080);
ALTER TABLE ONLY public.news ALTER COLUMN since SET (pg_attver=35701080);
ALTER TABLE ONLY public.news ALTER COLUMN received SET (pg_attver=35701080);
ALTER TABLE ONLY public.news ALTER COLUMN due SET (pg_attver=35701080);
CREATE TABLE public.operation (
    name text NOT NULL,
    version integer NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.operation ALTER COLUMN name SET (pg_attver=35623456);
ALTER TABLE ONLY public.operation ALTER COLUMN version SET (pg_attver=35623456);
ALTER TABLE ONLY public.operation ALTER COLUMN content SET (pg_attver=35623456);
ALTER TABLE ONLY public.operation ALTER COLUMN created SET (pg_attver=35623456);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35445544);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35445544);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35445544);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35445544);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35445544);
CREATE TABLE public.plan (
    id text NOT NULL,
    job text NOT NULL,
    depot text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.plan ALTER COLUMN id SET (pg_attver=35586576);
ALTER TABLE ONLY public.plan ALTER COLUMN job SET (pg_attver=35586576);
ALTER TABLE ONLY public.plan ALTER COLUMN depot SET (pg_attver=35586576);
ALTER TABLE ONLY public.plan ALTER COLUMN content SET (pg_attver=35586576);
ALTER TABLE ONLY public.plan ALTER COLUMN created SET (pg_attver=35586576);
CREATE TABLE public.plan_job (
    id text NOT NULL,
    network text NOT NULL,
    depots integer NOT NULL,
    state text NOT NULL,
    failure text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.plan_job ALTER COLUMN id SET (pg_attver=35567760);
ALTER TABLE ONLY public.plan_job ALTER COLUMN network SET (pg_attver=35567760);
ALTER TABLE ONLY public.plan_job ALTER COLUMN depots SET (pg_attver=35567760);
ALTER TABLE ONLY public.plan_job ALTER COLUMN state SET (pg_attver=35567760);
ALTER TABLE ONLY public.plan_job ALTER COLUMN failure SET (pg_attver=35567760);
ALTER TABLE ONLY public.plan_job ALTER COLUMN created SET (pg_attver=35567760);
CREATE TABLE public.schedule (
    trial text NOT NULL,
    run text NOT NULL,
    day integer NOT NULL,
    content text NOT NULL
);
ALTER TABLE ONLY public.schedule ALTER COLUMN trial SET (pg_attver=35603208);
ALTER TABLE ONLY public.schedule ALTER COLUMN run SET (pg_attver=35603208);
ALTER TABLE ONLY public.schedule ALTER COLUMN day SET (pg_attver=35603208);
ALTER TABLE ONLY public.schedule ALTER COLUMN content SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.schedule ALTER COLUMN content SET (pg_attver=35603208);
INSERT INTO public.arrival VALUES
	('north/West', '=B', '{"start":{"day":1,"levels":{"cola":16,"tea":8},"firstDue":3},"layouts":{"installed":{"cola":2,"tea":1},"stated":{"cola":2,"tea":1},"proposal":{"id":"b1c63f6cb385d830fdd9c30787978898","machine":"=B","layout":{"cola":1,"tea":2},"moves":[{"product":"cola","from":2,"to":1},{"product":"tea","from":1,"to":2}],"gainPerDay":0.40050291572406316,"cost":0.0125,"accepted":true}},"fitted":{"cola":2.91624146,"tea":3.13146714},"pins":null,"pinCost":null,"formerDepots":["Süd"]}'),
	('north/Süd', 'D', '');
INSERT INTO public.backlog VALUES
	('90d70c77-6df6-4fd5-918d-3d693cc31c2e', 'visit-calendars', '{"id":"c3a05db5-5421-42be-bc00-868917335b12/profit/West","version":1,"data":{"id":{"job":"c3a05db5-5421-42be-bc00-868917335b12","network":"df81f2fe341b56f144528a0ac2c28840","policy":"profit","depot":"West"},"calendar":{"rounds":[[{"vehicle":"van","trips":[["C","=B"]]}],[],[]],"openings":{"=B":[{"day":0,"planned":true,"arrival":33.4512408255846,"cost":2.0672824025154113,"share":2.5095598575783447},{"day":1,"planned":false,"arrival":240.0,"cost":4.366757774353028,"share":0.0},{"day":2,"planned":false,"arrival":240.0,"cost":4.366757774353028,"share":0.0}],"C":[{"day":0,"planned":true,"arrival":2.5963440733347167,"cost":0.056703841686248424,"share":1.9139017584609312},{"day":1,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},{"day":2,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0}]}}}}', true, 0, '2026-12-23 18:13:39.619106+00', 'c3a05db5-5421-42be-bc00-868917335b12', '2026-12-23 18:13:39.619106+00'),
	('54510ef2-6509-4d0e-8d87-26d252e244cc', 'visit-calendars', '{"id":"6218883e-4efa-4d44-a17d-12b13fa79452/profit/Süd","version":1,"data":{"id":{"job":"6218883e-4efa-4d44-a17d-12b13fa79452","network":"f36a7a2dadb1ac03bb81b7b957580514","policy":"profit","depot":"Süd"},"calendar":{"rounds":[[{"vehicle":"van","trips":[["A","D"]]}],[],[]],"openings":{"A":[{"day":0,"planned":true,"arrival":2.168304064555001,"cost":0.009940171241760165,"share":1.3701879886642214},{"day":1,"planned":false,"arrival":240.0,"cost":2.299107217788696,"share":0.0},{"day":2,"planned":false,"arrival":240.0,"cost":2.299107217788696,"share":0.0}],"D":[{"day":0,"planned":true,"arrival":21.73387194188344,"cost":0.6088021993637085,"share":1.5377214284881833},{"day":1,"planned":false,"arrival":240.0,"cost":2.8979692459106445,"share":0.0},{"day":2,"planned":false,"arrival":240.0,"cost":2.8979692459106445,"share":0.0}]}}}}', true, 0, '2026-12-23 18:13:39.621293+00', '6218883e-4efa-4d44-a17d-12b13fa79452', '2026-12-23 18:13:39.621293+00'),
	('f1395521-c8a8-465e-8df6-d35dfb520d34', 'plan-requests', '{"id":"de513862-698a-4a00-a531-f03c377f04b3/paper/West","version":1,"data":{"id":{"job":"de513862-698a-4a00-a531-f03c377f04b3","network":"d3ff75bc88b53edcaf166733bbdfa847","policy":"paper","depot":"West"}}}', true, 0, '2026-12-23 18:13:39.826984+00', 'de513862-698a-4a00-a531-f03c377f04b3', '2026-12-23 18:13:39.826984+00'),
	('736a10f2-8d29-49f4-9908-1246d0a3f9ad', 'plan-requests', '{"id":"de513862-698a-4a00-a531-f03c377f04b3/paper/Süd","version":1,"data":{"id":{"job":"de513862-698a-4a00-a531-f03c377f04b3","network":"d3ff75bc88b53edcaf166733bbdfa847","policy":"paper","depot":"Süd"}}}', true, 0, '2026-12-23 18:13:39.827963+00', 'de513862-698a-4a00-a531-f03c377f04b3', '2026-12-23 18:13:39.827963+00');
INSERT INTO public.day_book VALUES
	('north/West', '2026-03-09', '\x1f8b08000000000000ffdd923d6fc3201086ffcbcdc8821ae28fb555a76e95b29f038a511d6c7190368afcdf834922d9733b7541effb08ddf1485ce18487de3a43d05ee17539bc391b170db442149cc114fda1474a5d158a413f0edaba23b4bce02fb22a6559253a4ec663c85c148241f0e8681a7d78b73f46e7cb2bb8476fb11bcc837f2385678ece06fa4c3bd2ba678b1d051b62c8831ef063a490dbd952aaf788ee0d2ff7fc75ca036706562f8b565a7c6b95ebda6a63b37df82f6cf85fd8cc19d37fd16140382c3f0ff4ae1142abba6b9aba520a3b6c76952cb5ac39374a22cc371d3758b9a9020000'),
	('north/Süd', '2026-03-09', '\x1f8b08000000000000ffcd923d6bc3301086ffcbcdc64896bfa1434be994add0fd642bb588231b9d9cb404fff7da4a02953bb64335887b1f8e931ea40b1cb1e9b45104f5051e9ed6ddaa933293829a67318b609c6cd3212db988b308baa16fb579879ac52c11599a97c542875159749ef3b5cb5934340ed6bde80fd5fae66ff00dad46d9ab1b3f23b97b3d19ede8753903eafc9e26494ebbc9f94137b81bc8f974d2b4c46b89e6193faff5e1e807ce113c864ee9d6896d9dca54fc504a59b0f83f329c3da6c09285926c2b19d88537ff850efb9b0723ecd7ef085521ab5ce6bc4d5593a3a8328522d91722e3e55e362281f90ba0615fecbe020000'),
	('north/West', '2026-03-10', '\x1f8b08000000000000ffb592414fc4201085ffcb9c9b066829a5578d276f26dea70bb1c42e6d80eeaed9f4bf4b719bb4460f46e540e6bdcccce34bb8c2110f9db1da437385bbe572faa4eda4a1a13427198c933b74e8a3e639cfa01b7a65ec0b3424278c712e98a4d57a321846ed30a4069ad30c8243ebc7c1850773d12a4d6dcc677406db5edffc33fab0d69335c13fc5b098bbaaa9f5c18429a44537f371f021a993f151c6d858a2bdc7379fecd7635a386760d412b4e1237bbc24b7783b9afdc37f41437e4443bea69993edff18877d8b5394151592112984901563e53fe0d10fbc22ff9415593df6cb070555494a15af5b296bc139b6282b5116aaac09d1bc4498df01523e5dd6d0020000'),
	('north/Süd', '2026-03-10', '\x1f8b08000000000000ffcd92416f84201085ffcb9c8d014150931eda343df5d6a4f751d94aeaa201dcb6d9f8dfabac26c56b7be83b90792fc3c017b8c2199b4e1be5a0bac2ddc3ba5a7551665250d13c25098c936d3a748b97699e4037f4ad366f5091945041b828644e3665090ca3b2e843035ddbbd45e3c6c1fa27fda9dab0eb47f88a5663ddab2dff40e7f77a32dabb97e530a8c4eea6da79ed271f066de1f3e07c7017ed167b2bd13ce2d7ad7e3f87817302f7311c3fc291235cc199e4e5aee200c74924fa8f58e710bb8897c4b8e4881bd1c537ff050ef99ba773d8af3f144a5997a216b4e5aa11c8ca5c21cb4e92e5b438d50dcb60fe063a0cbab7d1020000'),
	('north/Süd', '2026-03-11', '\x1f8b08000000000000ffb5924d4bc4301086ffcb9c4b99d0ee365bf0e0229ebc09dea7cdac0d76d3928f5559fadf4deb2e982278507308f33e4c267920673852db69c30eea33dcece7ddf2894d60a8c526c70cc660db8e5ccc55bec9a01b7aa5cd33d49823eecaa28a6c18d9925fa8987bbc25e3c6c1fa7bfdc66a69fd029fc86a6a7abef05772fe5a07a3bd7b8c3740bdbda6d038af7df0f32071810f83f34b3a6917633c1d4b3277f4fe59bf1c97815306b7a951b936c2b591fc46a9c464897f34c4c4107f349c16ec124b4c25712d99d8a52fff850efe854e068efaf9338254859442b43b64622e8a76ab0ea51255230f423256307d00c4d1445ebc020000'),
	('north/West', '2026-03-11', '\x1f8b08000000000000ffdd92b16ec3201086dfe56664416d62e3b555a76e95b29f038a511d6c7190368afceec12491ecb99dbaa0ffff84eef824ae70c2436f9d2168aff0ba1cde9c8d8b065a210ace608afed023a52e0bc9a01f076ddd115a5e70a15ecaaaac131d27e331642e0ac1207874348d3ebcdb1fa3f3e515dca3b7d80de6c1bf91c2334767037da61d69ddb3c58e820d31e4410ff83152c8ed6c29d57b44f786977bfe3ae5813303ab97452b2dbeb5ca756db5b1d93efc1736fc2f6ce68ce9bfe830201c969f077aa784d0b2e9946a6a29b143b5abab52570de7465608f30d2be1fe0da9020000');
INSERT INTO public.depot VALUES
	('north/Süd', 'north', 'Süd', true, 2, 12, 0, '2026-12-23 18:13:37.880854+00', '6218883e-4efa-4d44-a17d-12b13fa79452', '{"plan":{"job":"6218883e-4efa-4d44-a17d-12b13fa79452","network":"f36a7a2dadb1ac03bb81b7b957580514","policy":"profit","depot":"Süd"},"stated":"354b133116edf6abc9d360e293ff8d3b"}', NULL, '\x1f8b08000000000000ffd558db6ee33610fd173d3b2eaf2269a00fe95edac5f686eca6451be48191a858882c19b29c3608fc677deb8ff50c255bd13a69836ed16d830d961287c3b99c3333ca7db2e97c17f26491e4b2288cbecaacbdd232e4992f789a1a29afaef2c25b65925912365db98278b2b84f36a1ebcafa7a43eb6cdbb6a1ceeea0e5d5f91904dbe55db75cd1160e849f9b3ad0d6b66dd6e1b32f425b9535847073dbbd8cea12c1447ac2e40973d8c8fddd3bda4b16cab2f8f87ddb146505c10b36678c1b6b94115c73c3b8336276fcd231fbc8db4745ffedf34e5bfc70c53467562bfdffb2fe939ebf9c25bf847033a281cfd9ec895f926dda1b40f4a5bf034a2f926fbefbf6e5e94fc0d7fbf357effad58faf5e7ebb5fbfffeafc6c58be3e7bd32fde9dbe3f3f1b96e7f1f4e56e9664cda68bb85f36558e0bce80e1ef438b7b92859eb357276a9600e9adef86cd64c1e61cf6f8362c9bed26bc80021c38afcb8eb680f195cf9665bddf889af07e472469b29b66db9d5655f38bafb3a84bd2815fdfd45d686f7dd5fb272c6817aac6e7df94f5b60b78556fab0a1ad621e46f574bb0295e9587aed9b6af7dd6356db2e0a4ecbabc0de76bd2ac71e57568ae5bbf5e9659b2e8da6da023eb863cbeb84f6abf22bebefbfdb71c4159573e8bd5e0d764e1e66296dc1167e776b7bb3cf8343977fa2787f86eb869d49f35ab350ac12ad474bd9cbc78e1d73e2b3b1c86e71b44a2ccc2c175aec95524a18eb5aaaf2678136a943aae1485b60b555885ae8586c2579be8e7ca93002a5a5379583567ce32631927694fd1728203974ae1fcbaac230a2a7f87048da7c45e78b7dbcd0e9e7ffec591eb7cf45d7c3adff7299eba2ee68ea74271950edec839977832fccf5cdfc749ec2202d66d936fb32972a2206d95140941a6129f28b6b4045bae1b322b81d01604d9800f2f46cf0fa85e86aaf8ba2c428f7e7af920d864c4e10ef9f00efdf7ef70e4d26d002faa29a86f3db5b30fd3774891646c30604fed83d778f176355487acd93ebcba2cba07e98b8d3026d0a52cc676b3bd4237eeb65dd9d407aeb7a07f4c4c041a1909c9a26d56fdaa6bfaff6f86e7d51e321754d670a626e6af7ae706fa0ea49da2f118eab3a49c9623dc5bb69b2efa2b2935a3be48858f5418ebb0af101214d588db3a7454f0a15f9ae28a15ce8a820b95499fb942678561995385c9342368345519e79535f592ae1f3ae22523114e93453ae75a08c72df203abe9d942af51e92e565b5fe687e2715b6ecaaeb7f57e378493d44ccae034a89b6a5f5607a68cfc9886273a5f55ef913f9e523047f91eea53713e8a5bc2ca3492910f632c157100fa6ea95e0cbe94e85ce85fc4917b8a4c5f80a287bdbd545dd0dc86ed585ec8df9a52d11714dfb625ae24b0f3d44aa658aab4d68cf13d19817ad45265b4562e7568f5a923e0239f44d4d462fc64523adaa5f2e897c1e743bbdc7b77c1d399bda4807c68107f60d0e0d46851df087b2bc45c38c719a60c63ac4d5d7ab0a16fc0c3b5279ccd4d6a70d428a524a692f43966887fdc8c742eb443c884658e6bc3f49119487876871af583afb614ca74aeb581c532c5c0298d833614edaa696e62a5e809805ee79c164a598ca752a55af67af7e38b330ecd806631e4521837a0e1c55056a7d922db9b1698fbd263d25f9c20d31878ad4aa5e34230ed14da56d5d4d70f240454a0b93089b06803502e114b14dacd10b8dd2335e4d9fc9910e22fe93365db27e78f9d23f6c638c6518c1c923f7633a5318b382e991508ac1507d0a0c3a446a35730c79017a6f4530cb2339e7e1c83e41c7915cc1a2753c5b84ccd53d8054e8401429c91cc19eec473ec7836859e6f0738a4a4905a4b6331e6187d64c7318724bed58c9012f313ca967d9c441ae444cc2d58242d38f72189f0565aeb5048b460c64c48749cb2631a096598748699544ab0c4a9231a81a3e029e35a3a95328d0fa963225dc64f91baff7aa739a0c5e84173c30590390c3887b1a66bcb75dc8a1d0bb4bba4e85cd03feac163778b0df330b08c20aac26da81eb478be9f2829863d8d28c49811867132ca62c0ec7c5585fcf1d960ff578bc7f6908c75b32178f453212ee926c20a7144b9525a8d633d6780a63087d9b69fa7b0ee93d33f164dbbc208b7ff1a22ff692af86f390d35f4e79c2b9ea5b248b32b003747cd2ef2dc65121f3306ad16434c32fbb09a3e3dcc4314e5ed894adb8f97a29f2ef963d5b597e0bd8420f85d03aee377ae6200aaa06e063ea79262b59f101817a081cfb2b0eef6b571f7484a9ff3b9f2bc94ee767f00bbc837cd14130000', '\x1f8b08000000000000ff9552cb4ec33010fc179fd368d776fc88c481c7072081b8200eaee396a8a91d252e5055fd336efc18761fa2aa40a8b76c66323b33d90d591afbda7a3792fa79731c484dae49411ad787989e1fbe3e9bddb834be21f586d8d01952f312b402a9000b125d7a81a5a608809c6f0bd2997558c51f363d921236c660172742078866c8399f5652a062026c82f808bae6550d40b2e6189fdab14db27ed575dbe2d4f1d5cdff9669a951508e5c1c56b212599a245e68591e20b8d4f24b41fa21f46134ddbef236d92353b482cd849d3255358ac1ac69b465a95ba9a5525a25a1b3a0e75ef1a4c365783bfccfb4aa59d95cc88e5590d91096fb606197eb9492bf3f3270cfa0d9efdcb4fede0d77669df2961ca002aab192948360989ab4618c1902a455418cb5ae8f2ec58ac3ca65817733f8d6cfb3a57dfcb17736fe7671de7d1cdbfae993266068c7455e2139558c5186b242a4982ea76ffded6eff1f17f1afa4905c682654aa5e0197e78a2fdb6f7b0ea83024030000', '2026-12-23 18:13:38.202928+00'),
	('north/West', 'north', 'West', true, 2, 12, 0, '2026-12-23 18:13:37.880854+00', 'c3a05db5-5421-42be-bc00-868917335b12', '{"plan":{"job":"c3a05db5-5421-42be-bc00-868917335b12","network":"df81f2fe341b56f144528a0ac2c28840","policy":"profit","depot":"West"},"stated":"354b133116edf6abc9d360e293ff8d3b"}', NULL, '\x1f8b08000000000000ffd5575b6fdb3614fe2f7a763c522275f15b96a45bd1b52b9278c566e48196a89808250a14e5d608fcdf7b0e29df9aa4eb86621720179a3c777ee73bf463d43be16415cda22aa9eb8c2fcb3c5ff24456a5a8699a6649b25c56b5c859164d22d93bd58078347b8c7ae99c6aef7b5c9783b5b22d3760e56a7e0d8276b571ab068f4041fe615a894783359dfce14769b56a41083c5b77e9cd453189d333929c91020e2ab1b9c1b368c672e23fbeb7a6561a0417644a0867398d19cf489c1529ac274f36397bbaf7ace03faa9d674991d084e579c2d39cf0ff4bdcff9af6dd24fa28e5c3e1f6e9944c5ef84559631f0092976203a85c446f7f7d7779fe3be0e9767e7513561fae2edfedd6b73fcfafc7e5abebd76171737e3bbf1e9773af7db79d44a5e99dc7f9cae80a1c5c0366df4b0b7ea2199f92ab33368900d956b8f1309a9129857884952b33f4f2020c80c2bc550e8f00d38d2857aadd1d784bb0bfc5a630e58319dcb9d6e6a3684b6f2b41854faf5b27ed5ae8905f9c439b496d44f556b58393b0d50e5a83854ecaea4db382eef1ae2ae9cc605f89d2191bcd281abb576b39efd0320797f7d2dc5bd1ad5419cd9c1d24aa7406335e3c46ad68b03f3f40eb43513a2d4adffd9fa25981c637d8a3d37cbbbddbe774a277f15489eeb5e876747570509aa683ce6f648bfe93938d0bd18952395086d47b28852ae53e77ca311cb885d69353a00fd8912d701b650c6beba4968d74162cd442f73ed146a0005098d102a29a5242d2949102a505968bc449ca628ab176aaf530d062033774d08a77c2dbed76b24f5d5500d9174b9615ff9de4fded75d65443797aeb3e3d3c5298428c4eb0177c59600948bf37683002a101c0dd03962f0e31ef11b992bafe45d5322017378fea84a5dbfb488e7df0bfefa3c094d61230ad4f01b916387abe2cfcbeb809216300bbb6dc670d1b6f9ab1b34b331cbb56b53b2abc1f5abef4454a7c6dfb610993d30d4e9976dfa7165ad7c3c923048304c9da9a26ac9c09ff1fc6cfcdeeb2174849a0d362d73621b9b1f5c6863bc5d153944e2275422580b45ad9def97cd9d6539ed09001f0976f8e563ae456309fb3bae0a214245d564509cf833897054df9522c632a9609dea4d1ca3f053aa46d17e6b9777fe8b60b244e06549fb0186ed9b7ca4880c06942557b90ae55af5c0813701a12470b2764739a7eaf77e43562fa80e4d3cac498b7d6b750699a22220ff20194a7e2f4209ee3ad9e1691214e0e65e48856b0b7c69e1c7351301f604a209a1fb128a8356618e2c50e8611321efb16c67c5bbc85c0ccc25a052e1196bc4813686d78a1252ca369b6eb9b780aaf0b9a15314d789ce4294784c24d3e7302f5142b29aa7128edb25bd07492df6141be0c881e0534267588288c9b3f0b22dcf2e8f62c9f7256e4594a72c6928ce4f1b744117fef28289d6619cf3807597885243cff963092ef1e06832762460ac2e12fa72c299e8401b02b37c069bf093d48e4f6695164695ea43161bca02c0373309bb4310f9e5a420b02ad66ac603144c52908e5691a2cef1e2b052729e524e12486339e8da8bc78397c6301fc3f0978c8cfce8012098f735e802e1431e6583f6ddafb63090029a3715ac47911832f086005050576eec7ea79a68427531bbe5520e759a059e4c805f4c648e67b0a775675fe087afe0e0bb3187f90be0eece0b9664fcd07186bb996fa881da1bc811ef3edae8db1c0d82261dc7b59780038a1b5ac9ea7d5dd77a9e7cee02a3ad32336c2fc0327ee44f85bde1e6172c03adc4cf8581bdbc0b0dabdd930ff40a85f4bfb244bfa7296c7597d358bbf18e376fb196e2378117b0e0000', '\x1f8b08000000000000ff7d50416ec32010fccb9e89b5609b06aef942941eaa1c908d5a5402c8103591e5bf1747b18ceaa82718669899dd112eaafb324e47901fe30240c20108f43af894efef3aa607bc28d7831ca1f356816c2a8ac879838240d2f98156c86ade304a270256ddfd35ad6ab688321793efbe576affa4f84c69ed722443c67758ef283da2904d2b1161f68ce964a249a50261226573d35bfd4ff9b25a51651b8de288fb9cbb8976576ba7338130f8e0a3b2f3ea32fc518333eef389321983eed2abbd3a7ddb8e516762303177c1aae52d17b5787b9c9837178c3bf8b864bf1ab7f09c35ab17fefd7d9e7e01c18379aaf5010000', '2026-12-23 18:13:38.199823+00');
INSERT INTO public.depot_day VALUES
	('north/West/1', 'north/West', 1, true, false, 'DONE', 3, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ff4d8d310ec2300c45eff2e7540a4554252b1c01b1541dacd4b4116d3a38505094bb933020240fff5bcfcf1103bd61760a12c80fce8f02d3452c6427e719062728cc24e1eac4852ff92c8907981bcdc20a9e5fe1fcc8ec215b987d3eaa75dd547a5fe9e345b746eb3c282f567b8789b0eb4c59d52804cea14d0a1b053bfd49d7ed5752afb03891b28819b513f9b194ae4f1f3d07f127c0000000', '\x1f8b08000000000000ff2d8e3b0ec3201044efb23596f0077fb8480acb05324b8c1283058b5358b97b407131c5cceaedcc051a0f4f20e1819180815684d935bce92bde567cca998d31a10649212103d496ac77205b060ee9e3c32b0362ea5071d3d5c688b6ef875188a9d5a330ba1663330ce5b58d87a275037941f08930829c1706c9450c672998972f837553ee596e57366a47a7b3a840e68d48fffcb4d1d20dec79df4dff002c3f9fb4cf000000', '{"day":1,"drives":[],"changes":{}}'),
	('north/Süd/1', 'north/Süd', 1, true, false, 'DONE', 3, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffc58ec10ac2301044ff65ce29c4164a0d7850fc04f1527a58d2d806dbe4906895d07f77e341fa07c21e6696b7b393d0d31b6a271022b9deba2140b50933e9d13a03852304260af16a838d5ff29995e9a16e340523e0cc2b9e1fcc569c628ce3a352967521ab42ee2fb25152f220bff0fa0e95a0fd441c550b44c3a25905168a7adc84fae56756b1ed7338fdbf502730db10f22231aa477243366db77e00f4f0e70c51010000', '\x1f8b08000000000000ff2d8ec10e83201044ff65cf9880982afc468fc603ca5a492b1a58ecc1f4cf7aeb8f155b0f7398d9bc9dd9c1e2ba1068b87ede16185843985dc9cb4bc165c155ce5c8c092d680a0919a075e4160f5a32f048cf25dc336094c45a55fd28fa1aad1562ac78dd37032ad90853fe5ebbb81a1a26d03b84251146d06dc720f988613b0adaeec560988cbf1db73d1b33a3b7597440e30391fef9e6a2a31398f3be93fe020f7f0a3dcf000000', '{"day":1,"drives":[],"changes":{}}'),
	('north/Süd/2', 'north/Süd', 2, true, false, 'DONE', 7, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffb58e410ac2301045eff2d729c4d6161a70a178047153ba18d2d806db144c6a95d2bb3b011157eedccd0c7fde7f0b1a7a42a5023e906bac6b3d54b56020dd5967a0b087404f3e9cadb7016a23708f9369a02ed47b23e0cc231c27ce664c31c6f1532ad322915922cb932cd536575222568cfa0ab5408f3d318a5b83e1a15805660aba8bd0709b9839ce9f82557cebec0efff3c9de3ef96f9f5a60b0dec7c3c249dd916be352d5eb0b04b74f914f010000', '\x1f8b08000000000000ff2d8ec10e82301044ff65cf2581a260fb1b1e0987b5dd4aa314d22e7820fe99377fcc1239cc6166f36676034bf3c4a0e1fafd58106091293b59caa628eba22a73e6535ac882e6b89000b29efd1440b70202f16b8a8f0cd4e894bb995a1a7956e8b2ec051bd9627542ab8cdaab7d9a91cd007a83382d4c0974d70b5842a2b8ee035dff1660060cf7fdb6658323059bc53be49e44fccf579f3c1fc098ff3be81f016db126cf000000', '{"day":2,"drives":[],"changes":{}}'),
	('north/West/2', 'north/West', 2, true, false, 'DONE', 7, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ff3d8dc10e82301044ff65ce25a9281af6aa9f60bc100e9b52a1114a428b681afeddedc5dbec66e6bd848ebfa0522144f69df37d003509139bc1790bc2150a2387f870c145d041e19d93ed404f1e8355f0f6136fab742ba158eb6554eaf25ce863a1ebbbaee95491d6c88ad9bc4009661e5950628d56c26557d8389a2143e3b20a73defe82bd55985c08f991a46906f67d3e9a76ff01d59107c1bf000000', '\x1f8b08000000000000ff9d52c16e842010fd17ceee064404bdf6179af4d0786071b692553088f660fcf7cec44dda263df5c06186f7decc7bb0b31ee69859cbde60c9ac60bdcd8055c9cbfac2e54570ecf96559a1676d4e2b140c7a9f7d0cacd5050b903f637a2041df4ca98d52dca8464a6eee4e392e6e4eeb5ba59a5a92b45f669bddc0da9da5b8665858fbbeb3602778cebf08846d307837526bb301eb9cfc4c488426b8fb7124fe64dde003815e10327bf738c5e614fbd5911f17478b574b8e0ef75357231067dd838c881a2f669b90cf0b469aaf91ba47f15321c32f012dbf05cc5f7c737405c338323a94d75218258552652d942e1b0c2bce949b1dcf200f0c24f90dc8cd63c2e938809ba6e69531a63102d79d7c38532aaf146155712da5acb4a835b28738fd977c741dedba8605d2467ede3b1474830d1fc4d8b1c047093d9e4c23ee23403efb9b5f7c7e1226fc184ff61733801beb48020000', '{"day":2,"drives":[{"vehicle":"van","machines":["C"],"cost":{"revenue":0.0,"purchase":0.0,"holding":0.0,"operating":0.0,"transportFixed":2.0,"transportVariable":0.34617920977796224,"waste":0.0,"unitsSold":0,"unitsSubstituted":0,"unitsLost":0,"visits":0,"vanDays":1,"km":3.461792097779622},"age":0}],"changes":{}}'),
	('north/West/3', 'north/West', 3, true, false, 'DONE', 11, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ff3d8d410e82301444ef32eb9214508c7fab47306e088b9f52a1114a628b681aeeeeefc6ddcc64e64d42cf5f50ad1022fbdef92180da8499cde8bc05e102858943bcbbe022a8527867657b507cad56c1db4fbcae526d0462ad974da5aba6d07551ea9b3ed3e1485a233f2ce6094a30cbc4a05250d18a38ed0a1b473366e683a720d065fb9bbd53985d083948523523fb219bb6db7fbce9a022bf000000', '\x1f8b08000000000000ff2d8eb10e83300c44ffc5739008140af9910e88c1494c895a024a1c3aa0fe7b83ca70c39df57c7780a56d6550f0a0c820c02253765559b545591752e6ccc598c882e290480059c76ef5a0a414e0893f6b7865a2bb4d7d8306cb56dbdeb4f7baeaa8976da3515712757dfe7671433633a803c29a9822a86114907ca4b09f0dc3f8156066f4cff37664830b799bc52734bd89f89fef2e3abe80250fbce81fce46df67d0000000', '{"day":3,"drives":[],"changes":{}}'),
	('north/Süd/3', 'north/Süd', 3, true, false, 'DONE', 11, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffb58ecb0ac2301045ffe5ae23a40f45075c287e82b8295d84746c836d0a26b54ae8bfdba0882b77ae66e63273e60454ea01ca049c57b632b676a022a053ba319641d841a055ce9f8c331e9408dc62c715e8ac5ac70296effe30f08bc26ce7a354a6ab85cc16893cca0de54b9212f145af2fa000ddb70ab416f03cd77c121895d74d64faeb3023fbf1c39fc4b7cd76ff379d44be7dd2df3ea540679c8b41983775a36c1d87a29c9ece77ccbd4e010000', '\x1f8b08000000000000ff2d8ec10e83201044ff65cf3401d45af98d1e8d070a4b25ad6060b507d33febad3f564c3dcc6166f37666038b73245070fd7e2c30b09ab038c9e5f9c4ab931025f3392f6841515a90015a4f3e065042300848af981e85a85a77e3aebb4827646d2a6d3ad718d772d3d5ae350ddf7ffb3c6b3223a80d525c0833a87e60b0848c69dd1bfae1cdc08c3adcf7db568c9e30d822da21f744a47fbefaece900a632f0a07f6727d862d0000000', '{"day":3,"drives":[],"changes":{}}');
INSERT INTO public.ended_job VALUES
	('a17fdbc1-ff30-406f-a68c-0ea9ef6e73fe', '2026-12-23 18:12:39.993514+00'),
	('b46aacb0-86c0-4d4e-8280-dbd8a6fb24c4', '2026-12-23 18:12:40.001732+00'),
	('f15e8610-022f-404a-9e5c-ac4c6ac2f6cf', '2026-12-23 18:12:53.084296+00'),
	('981f852b-e98f-4ad2-be06-b4a3da30412b', '2026-12-23 18:12:54.315616+00'),
	('94434b24-08e9-4a7c-a1f2-021cf293283a', '2026-12-23 18:13:04.109261+00'),
	('c67a2a2f-bfe1-4fac-90d4-84ed3427e987', '2026-12-23 18:13:04.202515+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-23 18:12:07.019004', 79, true),
	(2, '2', 'allocation', 'SQL', 'db/service/V2__allocation.sql', -769903989, 'postgres', '2026-12-23 18:12:07.277643', 21, true),
	(3, '3', 'operation', 'SQL', 'db/service/V3__operation.sql', 1421268816, 'postgres', '2026-12-23 18:12:07.340989', 110, true),
	(4, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-23 18:12:07.518447', 28, true);
INSERT INTO public.inbox VALUES
	('networks/d3ff75bc88b53edcaf166733bbdfa847', '2026-12-23 18:12:33.624214+00'),
	('networks/a93e794bf1b7edd11f407b8ce9381a2d', '2026-12-23 18:12:34.325774+00'),
	('plan-requests/a17fdbc1-ff30-406f-a68c-0ea9ef6e73fe/profit/West', '2026-12-23 18:12:35.472323+00'),
	('plan-requests/b46aacb0-86c0-4d4e-8280-dbd8a6fb24c4/profit/Süd', '2026-12-23 18:12:35.488407+00'),
	('networks/594ea0f41ff5366785593d85fd158277', '2026-12-23 18:12:35.702982+00'),
	('visit-calendars/a17fdbc1-ff30-406f-a68c-0ea9ef6e73fe/profit/West', '2026-12-23 18:12:39.993514+00'),
	('visit-calendars/b46aacb0-86c0-4d4e-8280-dbd8a6fb24c4/profit/Süd', '2026-12-23 18:12:40.001732+00'),
	('ended-runs/b46aacb0-86c0-4d4e-8280-dbd8a6fb24c4', '2026-12-23 18:12:41.544254+00'),
	('ended-runs/a17fdbc1-ff30-406f-a68c-0ea9ef6e73fe', '2026-12-23 18:12:41.680627+00'),
	('days/real:north/profit/3/West/1', '2026-12-23 18:12:44.58722+00'),
	('days/real:north/profit/3/Süd/1', '2026-12-23 18:12:44.587152+00'),
	('routes/real:north/profit/3/Süd/1', '2026-12-23 18:12:45.412335+00'),
	('routes/real:north/profit/3/West/1', '2026-12-23 18:12:45.412675+00'),
	('plan-requests/f15e8610-022f-404a-9e5c-ac4c6ac2f6cf/profit/West', '2026-12-23 18:12:51.803605+00'),
	('networks/3af9fbc32c259af59ad8a627a14ad9c9', '2026-12-23 18:12:52.075168+00'),
	('networks/7b82785508593308fc5c01bc77b45963', '2026-12-23 18:12:52.081853+00'),
	('plan-requests/981f852b-e98f-4ad2-be06-b4a3da30412b/profit/Süd', '2026-12-23 18:12:52.08001+00'),
	('visit-calendars/f15e8610-022f-404a-9e5c-ac4c6ac2f6cf/profit/West', '2026-12-23 18:12:53.084296+00'),
	('ended-runs/f15e8610-022f-404a-9e5c-ac4c6ac2f6cf', '2026-12-23 18:12:53.28701+00'),
	('visit-calendars/981f852b-e98f-4ad2-be06-b4a3da30412b/profit/Süd', '2026-12-23 18:12:54.315616+00'),
	('ended-runs/981f852b-e98f-4ad2-be06-b4a3da30412b', '2026-12-23 18:12:55.551303+00'),
	('days/real:north/profit/7/West/2', '2026-12-23 18:12:56.089808+00'),
	('days/real:north/profit/7/Süd/2', '2026-12-23 18:12:56.090031+00'),
	('routes/real:north/profit/7/Süd/2', '2026-12-23 18:12:56.262766+00'),
	('routes/real:north/profit/7/West/2', '2026-12-23 18:12:58.355756+00'),
	('networks/37fb0f982f124c3ac9f5cf70c94f7c50', '2026-12-23 18:13:03.722172+00'),
	('plan-requests/c67a2a2f-bfe1-4fac-90d4-84ed3427e987/profit/Süd', '2026-12-23 18:13:03.741374+00'),
	('plan-requests/94434b24-08e9-4a7c-a1f2-021cf293283a/profit/West', '2026-12-23 18:13:03.825938+00'),
	('networks/84f95aca06bd9c67328e9165bab21ab3', '2026-12-23 18:13:04.091152+00'),
	('visit-calendars/94434b24-08e9-4a7c-a1f2-021cf293283a/profit/West', '2026-12-23 18:13:04.109261+00'),
	('visit-calendars/c67a2a2f-bfe1-4fac-90d4-84ed3427e987/profit/Süd', '2026-12-23 18:13:04.202515+00'),
	('ended-runs/94434b24-08e9-4a7c-a1f2-021cf293283a', '2026-12-23 18:13:04.285116+00'),
	('ended-runs/c67a2a2f-bfe1-4fac-90d4-84ed3427e987', '2026-12-23 18:13:04.311433+00'),
	('days/real:north/profit/11/West/3', '2026-12-23 18:13:05.900436+00'),
	('days/real:north/profit/11/Süd/3', '2026-12-23 18:13:05.97873+00'),
	('routes/real:north/profit/11/West/3', '2026-12-23 18:13:06.103423+00'),
	('routes/real:north/profit/11/Süd/3', '2026-12-23 18:13:08.147026+00'),
	('plan-requests/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/Süd', '2026-12-23 18:13:18.517094+00'),
	('plan-requests/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/West', '2026-12-23 18:13:18.544011+00'),
	('plan-requests/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/Süd', '2026-12-23 18:13:18.798835+00'),
	('plan-requests/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/West', '2026-12-23 18:13:18.803752+00'),
	('plan-requests/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/Süd', '2026-12-23 18:13:20.35705+00'),
	('plan-requests/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/Süd', '2026-12-23 18:13:20.386028+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/1', '2026-12-23 18:13:20.609911+00'),
	('plan-requests/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/West', '2026-12-23 18:13:20.537124+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/1', '2026-12-23 18:13:20.617078+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/1', '2026-12-23 18:13:20.610154+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/1', '2026-12-23 18:13:20.626174+00'),
	('plan-requests/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/West', '2026-12-23 18:13:20.642447+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/1', '2026-12-23 18:13:21.404032+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/1', '2026-12-23 18:13:21.419644+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/1', '2026-12-23 18:13:21.47476+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/1', '2026-12-23 18:13:21.564025+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/1', '2026-12-23 18:13:21.77637+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/1', '2026-12-23 18:13:21.782523+00'),
	('visit-calendars/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/Süd', '2026-12-23 18:13:22.188868+00'),
	('visit-calendars/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/West', '2026-12-23 18:13:23.69828+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/1', '2026-12-23 18:13:24.057794+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/2', '2026-12-23 18:13:24.307411+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/2', '2026-12-23 18:13:24.5011+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/2', '2026-12-23 18:13:24.515577+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/2', '2026-12-23 18:13:24.531975+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/2', '2026-12-23 18:13:24.763142+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/2', '2026-12-23 18:13:24.968358+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/2', '2026-12-23 18:13:25.28211+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/2', '2026-12-23 18:13:25.386498+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/2', '2026-12-23 18:13:25.719669+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/1', '2026-12-23 18:13:26.045426+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/2', '2026-12-23 18:13:26.083843+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/2', '2026-12-23 18:13:26.08375+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/3', '2026-12-23 18:13:26.159094+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/3', '2026-12-23 18:13:26.703724+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/3', '2026-12-23 18:13:26.779979+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/3', '2026-12-23 18:13:26.84712+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/3', '2026-12-23 18:13:26.927089+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/3', '2026-12-23 18:13:27.309832+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/3', '2026-12-23 18:13:27.317425+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/3', '2026-12-23 18:13:27.336334+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/3', '2026-12-23 18:13:27.334856+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/3', '2026-12-23 18:13:27.92117+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/4', '2026-12-23 18:13:28.047974+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/3', '2026-12-23 18:13:28.048593+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/2', '2026-12-23 18:13:28.234827+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/4', '2026-12-23 18:13:28.58515+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/4', '2026-12-23 18:13:28.584492+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/4', '2026-12-23 18:13:29.101454+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/4', '2026-12-23 18:13:29.132925+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/4', '2026-12-23 18:13:29.333331+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/4', '2026-12-23 18:13:30.277094+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/4', '2026-12-23 18:13:30.813593+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/5', '2026-12-23 18:13:31.002814+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/5', '2026-12-23 18:13:31.586298+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/5', '2026-12-23 18:13:31.932664+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/5', '2026-12-23 18:13:32.282067+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/5', '2026-12-23 18:13:32.804751+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/6', '2026-12-23 18:13:33.03103+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/4', '2026-12-23 18:13:33.391876+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/6', '2026-12-23 18:13:33.696317+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/6', '2026-12-23 18:13:34.172701+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/6', '2026-12-23 18:13:34.329516+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/6', '2026-12-23 18:13:34.543119+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/6', '2026-12-23 18:13:35.170122+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/7', '2026-12-23 18:13:35.459708+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/7', '2026-12-23 18:13:35.872688+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/8', '2026-12-23 18:13:37.44764+00'),
	('plan-requests/6218883e-4efa-4d44-a17d-12b13fa79452/profit/Süd', '2026-12-23 18:13:38.520322+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/4', '2026-12-23 18:13:29.504688+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/3', '2026-12-23 18:13:30.918239+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/5', '2026-12-23 18:13:31.717028+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/6', '2026-12-23 18:13:34.255069+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/7', '2026-12-23 18:13:35.146449+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/7', '2026-12-23 18:13:35.780347+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/8', '2026-12-23 18:13:36.592686+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/7', '2026-12-23 18:13:37.016602+00'),
	('networks/f36a7a2dadb1ac03bb81b7b957580514', '2026-12-23 18:13:38.429886+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/4', '2026-12-23 18:13:30.046638+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/4', '2026-12-23 18:13:30.818705+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/5', '2026-12-23 18:13:32.299084+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/6', '2026-12-23 18:13:34.172355+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/6', '2026-12-23 18:13:34.641647+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/6', '2026-12-23 18:13:35.045732+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/5', '2026-12-23 18:13:35.337655+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/7', '2026-12-23 18:13:35.63493+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/7', '2026-12-23 18:13:35.984924+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/7', '2026-12-23 18:13:36.418333+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/8', '2026-12-23 18:13:36.962244+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/8', '2026-12-23 18:13:37.488893+00'),
	('networks/354b133116edf6abc9d360e293ff8d3b', '2026-12-23 18:13:37.945534+00'),
	('plan-requests/c3a05db5-5421-42be-bc00-868917335b12/profit/West', '2026-12-23 18:13:38.544686+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/5', '2026-12-23 18:13:30.918334+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/5', '2026-12-23 18:13:31.728814+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/7', '2026-12-23 18:13:35.146738+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/7', '2026-12-23 18:13:36.023436+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/5', '2026-12-23 18:13:31.73146+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/5', '2026-12-23 18:13:32.483348+00'),
	('days/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/6', '2026-12-23 18:13:33.296898+00'),
	('days/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/7', '2026-12-23 18:13:36.421636+00'),
	('networks/df81f2fe341b56f144528a0ac2c28840', '2026-12-23 18:13:38.489653+00'),
	('held-jobs/edd78960-9fc6-4fd2-bdaa-e4f17dfcc233', '2026-12-23 18:14:18.235942+00'),
	('held-jobs/cbcd6e40-7ea7-494d-b53e-a0a6c71a65f4', '2026-12-23 18:15:18.090367+00'),
	('held-jobs/ef628956-374c-43be-bc73-488a3bea3d2b', '2026-12-23 18:15:19.118199+00');
INSERT INTO public.job_sign VALUES
	('6218883e-4efa-4d44-a17d-12b13fa79452', 0, '2026-12-23 18:15:19.118199+00'),
	('c3a05db5-5421-42be-bc00-868917335b12', 0, '2026-12-23 18:15:19.118199+00'),
	('de513862-698a-4a00-a531-f03c377f04b3', 0, '2026-12-23 18:15:19.118199+00');
INSERT INTO public.journal VALUES
	('north', '=B', '2026-03-09', '\x1f8b08000000000000ff9d8fb10a02311044ff65eb9c2c772a5cc0c61fb0b1138b90445dd82472c956c7fdbb7b28d88addbc99659699a13a8e15ec6586462982851efb7d874387e31947bbdd594430909c7f505ef3c351f1399520be29fac24e0dc9d4b466d8a001978a64cdb2301ba0a057b0987f1fb4f853ffd5c0145da07c5fd728dd88f94bb5703849fb9093406fbdbc00f6df74a602010000'),
	('north', 'A', '2026-03-09', '\x1f8b08000000000000ff9d8f310ec2300c45efe23945562948cdc60958d810439404b0e424a889a7aa77c71548b0b0b0f9fdfff524cf501dc70af63c43a314c1428ffdbec36d87e309473bec2c221848cedf29affd41e9319520be29f9c24e03c9d4d4326cd0804b45b27659980d50d0152ce64f7f8b5ffafea7fe62608a2e50beadbf285d89f943b570384a7b939340af7b79029573330400010000'),
	('north', 'C', '2026-03-09', '\x1f8b08000000000000ff9d8f310ec2300c45efe23945a614a466e5002cdd10439404b0e426a889a7aa77c71548b0b0b0f9fdfff524cf501cc702f63c43a531828516db4383bb06fb017bdbed2d2218189dbf535afba3d263ca417c55f2999d0692a8aaa5dba001376649da256136404157b0983ffd357ee9b73ff51703537481d26dfd45e94acc1f2a99c349ea9b9c047addcb1325c3ae3600010000'),
	('north', '=B', '2026-03-10', '\x1f8b08000000000000ff9d8fb10a02311044ff65eb9cac772a18b0f1076cecc46249a22e6c12b924d571ffee1e0ab662376f669965262824a180bd4c503906b0d063bfeb70e8d678c6bddd6c2d221888e41e9c96fc70547c8ed93757155d1652a325ae5a33acd000c5dc9266a9891860af57309b7f1fd4f053ffd5c018c873ba2f6b946e2cf2a592c59f5afd1035cf6f3dbf00ffac237e02010000'),
	('north', 'A', '2026-03-10', '\x1f8b08000000000000ff9d8f310ec2300c45efe23945a61424b271021636c41025012c39096ae2a9eadd7105122c2c6c7eff7f3dc91354c7b1823d4fd02845b0d063bfeb70d3adf1847b3b6c2d221848cedf292ffd41e9319620be29f9c24e03c9d4d432acd0804b45b27659980d50d015cce64f7f8b5ffafea7fe62608c2e50be2dbf285d89f943b570384a7b939340af7b7e0202c81fda00010000'),
	('north', 'C', '2026-03-10', '\x1f8b08000000000000ff9d8fbb0ec2300c45ffc57340ee834a64e50358d81043d4a460290fd4262c55ff1d47ed00421588cdd7b6ced5196150d60c20cf23447206249458361bac36059e702feb9d4404014eb537f2f97ee074ef834e6de4d406ab78913c45a6d45b14a05c489e6f3e592b80347fc124fee447f3822f56f11701bd519afc35bb70eac8da25ad3457f89359c76ddc51ce48c36351e732171e39e0aad937fe6cf6896fdee8ac3204ab8f292e622a699ae7e90955290603bd010000'),
	('north', 'A', '2026-03-11', '\x1f8b08000000000000ff9d8f310ec2300c45efe239456e284864e3042cdd10439404b0e424a849a6aa77c71548b0b0b0f9fdfff524cf502c8702e63c43a518c08046bdef70dbf5fd880733ec0c222888d6dd29adfd51e83165df5c157299ad042d5115cbb0410536e696a44b8d59017959c1a2fef4d7f0a5d73ff5170553b09ed26dfd45e84acc1f2a99fda9d537d9e6e9752f4fa62e092800010000'),
	('north', '=B', '2026-03-11', '\x1f8b08000000000000ff9d8fc10ac2301044ff65cfa96c5b150c78f107bc78130f2189bab04d4a933d95febb5b14bc8ab77933cb2c3343711c0bd8eb0c958608163aecf60df64ddb5ef060b73b8b080606e79f94d6fc78521ca71cc457459fd9a92189aad6f41b34e0862c49b324cc0628e8152ce6df0735fed47f33304517283dd6354a7762fe52c91cce523fe424d05b2f2f41e2f91a02010000'),
	('north', 'C', '2026-03-11', '\x1f8b08000000000000ff9d8f310ec2300c45efe2394549294864e5002cdd10439404b0e424a889a7aa77c71548b0b0b0f9fdfff524cf501dc50af63c43c314c142affb7da7b79d31a33ed86167b50605c9f93be6b53f0a3da612d837215fc849c0199b58868d56e052e12c5d6622051864058bfad3dfe297defcd45f144cd105ccb7f517a12b127da8160a276e6f721cf0752f4f169e941a00010000');
INSERT INTO public.network VALUES
	('d3ff75bc88b53edcaf166733bbdfa847', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}},{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":3.0,"tea":4.0}},{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.0,"tea":1.0}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}},{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:12:30.649325+00'),
	('594ea0f41ff5366785593d85fd158277', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.0,"tea":1.0},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:12:32.353793+00'),
	('a93e794bf1b7edd11f407b8ce9381a2d', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":3.0,"tea":4.0},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}]}', '2026-12-23 18:12:32.35385+00'),
	('7b82785508593308fc5c01bc77b45963', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.69551938,"tea":1.35506142},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:12:51.190651+00'),
	('3af9fbc32c259af59ad8a627a14ad9c9', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.008873456790123396,0.00887345679012349,0.008873456790123396,0.008873456790123396,0.00887345679012349,0.008873456790123396,0.008873456790123396,0.00887345679012349,0.008873456790123396,0.33680555555555564,0.04166666666666696,0.04166666666666652,0.04166666666666652,0.04166666666666696,0.04166666666666652,0.04166666666666652,0.04166666666666696,0.04166666666666652,0.04166666666666652,0.04166666666666696,0.04166666666666652,0.04166666666666652,0.04166666666666696,0.04166666666666652],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":7.05627865,"tea":2.75487038},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":4.46899549,"tea":5.43400387},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}]}', '2026-12-23 18:12:51.19268+00'),
	('37fb0f982f124c3ac9f5cf70c94f7c50', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.9203263845206563,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.24166454,"tea":1.91062727},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":2.9029961,"tea":3.28683136},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}]}', '2026-12-23 18:13:03.555925+00'),
	('84f95aca06bd9c67328e9165bab21ab3', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.696048940413019,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.34947487,"tea":1.07505938},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:13:03.555834+00'),
	('f36a7a2dadb1ac03bb81b7b957580514', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.003836405397425511,0.003836405397425552,0.003836405397425511,0.003836405397425511,0.003836405397425552,0.003836405397425511,0.003836405397425511,0.003836405397425552,0.003836405397425511,0.9117626758592129,0.003836405397425552,0.003836405397425511,0.003836405397425511,0.003836405397425552,0.003836405397425511,0.003836405397425511,0.003836405397425552,0.003836405397425511,0.003836405397425511,0.003836405397425552,0.003836405397425511,0.003836405397425511,0.003836405397425552,0.003836405397425511],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.15366207,"tea":1.93354327},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"D","place":{"x":9.21,"y":48.83},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"D","compartments":{"cola":3},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:13:38.202928+00'),
	('354b133116edf6abc9d360e293ff8d3b', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}},{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":3.0,"tea":4.0}},{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.0,"tea":1.0}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}},{"name":"D","place":{"x":9.21,"y":48.83},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}},{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4},{"machine":"D","compartments":{"cola":3},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:13:37.727888+00'),
	('df81f2fe341b56f144528a0ac2c28840', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.0019484920365977487,0.0019484920365977695,0.0019484920365977487,0.0019484920365977487,0.0019484920365977695,0.0019484920365977487,0.0019484920365977487,0.0019484920365977695,0.0019484920365977487,0.9551846831582517,0.0019484920365977695,0.0019484920365977487,0.0019484920365977487,0.0019484920365977695,0.0019484920365977487,0.0019484920365977487,0.0019484920365977695,0.0019484920365977487,0.0019484920365977487,0.0019484920365977695,0.0019484920365977487,0.0019484920365977487,0.0019484920365977695,0.0019484920365977487],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":2.91969223,"tea":3.13244836},"pins":{"layout":{"cola":1,"tea":2}}},{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.03585201,"tea":1.00863859},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:13:38.199823+00');
INSERT INTO public.news VALUES
	('north/West', '2026-03-11', '2026-12-23 18:13:37.880854+00', '2026-12-23 18:13:37.880854+00'),
	('north/Süd', '2026-03-11', '2026-12-23 18:13:37.880854+00', '2026-12-23 18:13:37.880854+00');
INSERT INTO public.operation VALUES
	('north', 2, '{"name":"north","network":"354b133116edf6abc9d360e293ff8d3b","policy":"profit","from":"2026-03-09","until":null,"version":2,"tariffs":[{"since":"2026-03-09","policy":"profit","costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"products":{"cola":{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},"tea":{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}}},{"since":"2026-03-11","policy":"profit","costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"products":{"cola":{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},"tea":{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}}}]}', '2026-12-23 18:12:31.95206+00');
INSERT INTO public.plan VALUES
	('a17fdbc1-ff30-406f-a68c-0ea9ef6e73fe/profit/West', 'a17fdbc1-ff30-406f-a68c-0ea9ef6e73fe', 'West', '{"machines":[{"machine":"C","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":4.0,"firstDay":5,"unproven":false,"itinerary":{"days":4,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.5963440733347167,"cost":2.356179213523865,"share":2.356179213523865},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-4.816112400723489,"fillTo":[16,8]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-9.139894830425172,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-11.849554189945579,"fillTo":[16,8]}],"cycleValue":14.597112306049757},"outlook":{"profit":3.6492780765124393,"fillRate":0.9561495741491755,"visitCost":2.356179213523865,"shorterGain":-0.11300653120666349,"longerGain":-0.09540878571352973,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["C"]]}],[],[],[]]}', '2026-12-23 18:12:39.993514+00'),
	('b46aacb0-86c0-4d4e-8280-dbd8a6fb24c4/profit/Süd', 'b46aacb0-86c0-4d4e-8280-dbd8a6fb24c4', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":2,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.168304064555001,"cost":0.11004755496978769,"share":1.68166033954962},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.299107217788696,"share":0.0},"ahead":-7.397168972907538,"fillTo":[16,8]}],"cycleValue":12.608843767312583},"outlook":{"profit":5.518615491366376,"fillRate":0.9967065623495663,"visitCost":1.68166033954962,"shorterGain":-0.8207513974414598,"longerGain":0.07032714622609237,"hopeless":false}},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":14},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":2,"visits":[{"opening":{"day":0,"planned":true,"arrival":28.794779011529595,"cost":1.4501491308212282,"share":2.0675960090603045},"ahead":0.0,"fillTo":[14,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":3.6392087936401367,"share":0.0},"ahead":-7.3540084059619355,"fillTo":[14,8]}],"cycleValue":12.018982306851832},"outlook":{"profit":5.700767714306378,"fillRate":0.9598111824383571,"visitCost":2.0675960090603045,"shorterGain":-0.6120949442580743,"longerGain":-0.34997474258245465,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["A","=B"]]}],[]]}', '2026-12-23 18:12:40.001732+00'),
	('f15e8610-022f-404a-9e5c-ac4c6ac2f6cf/profit/West', 'f15e8610-022f-404a-9e5c-ac4c6ac2f6cf', 'West', '{"machines":[{"machine":"C","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.5963440733347167,"cost":2.356179213523865,"share":2.356179213523865},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-6.85082790180739,"fillTo":[16,8]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-13.746420550486155,"fillTo":[16,8]},{"opening":{"day":3,"planned":true,"arrival":2.5963440733347167,"cost":2.356179213523865,"share":2.356179213523865},"ahead":-17.180827101975385,"fillTo":[16,8]},{"opening":{"day":4,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-24.031655003782777,"fillTo":[16,8]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-30.927247652461542,"fillTo":[16,8]}],"cycleValue":34.36165420395077},"outlook":{"profit":5.726942367325129,"fillRate":0.8912493178781886,"visitCost":2.356179213523865,"shorterGain":-0.007331918597514253,"longerGain":-0.8225868719285554,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["C"]]}],[],[],[{"vehicle":"van","trips":[["C"]]}],[],[]]}', '2026-12-23 18:12:53.084296+00'),
	('981f852b-e98f-4ad2-be06-b4a3da30412b/profit/Süd', '981f852b-e98f-4ad2-be06-b4a3da30412b', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.168304064555001,"cost":0.11004755496978769,"share":1.68166033954962},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.299107217788696,"share":0.0},"ahead":-12.349044056462885,"fillTo":[16,8]},{"opening":{"day":2,"planned":true,"arrival":2.168304064555001,"cost":0.11004755496978769,"share":1.68166033954962},"ahead":-17.33150574495943,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.299107217788696,"share":0.0},"ahead":-29.680549801422316,"fillTo":[16,8]},{"opening":{"day":4,"planned":true,"arrival":2.168304064555001,"cost":0.11004755496978769,"share":1.68166033954962},"ahead":-34.66301148991886,"fillTo":[16,8]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":2.299107217788696,"share":0.0},"ahead":-47.01205554638174,"fillTo":[16,8]}],"cycleValue":51.99451723487828},"outlook":{"profit":7.879946480189798,"fillRate":0.9700471861343392,"visitCost":1.6816603395496201,"shorterGain":-0.6331500283173002,"longerGain":-1.1398012141360985,"hopeless":false}},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":28.794779011529595,"cost":1.4501491308212282,"share":2.0675960090603045},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":3.6392087936401367,"share":0.0},"ahead":-11.784388446692148,"fillTo":[16,8]},{"opening":{"day":2,"planned":true,"arrival":28.794779011529595,"cost":1.4501491308212282,"share":2.0675960090603045},"ahead":-16.116415516039847,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":3.6392087936401367,"share":0.0},"ahead":-27.90080396273199,"fillTo":[16,8]},{"opening":{"day":4,"planned":true,"arrival":28.794779011529595,"cost":1.4501491308212282,"share":2.0675960090603045},"ahead":-32.23283103207969,"fillTo":[16,8]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":3.6392087936401367,"share":0.0},"ahead":-44.01721947877183,"fillTo":[16,8]}],"cycleValue":48.34924654811953},"outlook":{"profit":7.749484318900385,"fillRate":0.9159539730539429,"visitCost":2.0675960090603045,"shorterGain":0.11058150816021861,"longerGain":-1.2437943823242783,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["A","=B"]]}],[],[{"vehicle":"van","trips":[["A","=B"]]}],[],[{"vehicle":"van","trips":[["A","=B"]]}],[]]}', '2026-12-23 18:12:54.315616+00'),
	('94434b24-08e9-4a7c-a1f2-021cf293283a/profit/West', '94434b24-08e9-4a7c-a1f2-021cf293283a', 'West', '{"machines":[{"machine":"C","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":4.0,"firstDay":5,"unproven":false,"itinerary":{"days":4,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.5963440733347167,"cost":2.356179213523865,"share":2.356179213523865},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-7.956602414206319,"fillTo":[16,8]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-12.717988384540227,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-15.078710597331813,"fillTo":[16,8]}],"cycleValue":15.879343769904091},"outlook":{"profit":3.969835942476023,"fillRate":0.9354848246819003,"visitCost":2.356179213523865,"shorterGain":-0.07687222023412854,"longerGain":-0.23775253681696373,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["C"]]}],[],[],[]]}', '2026-12-23 18:13:04.109261+00'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/Süd', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '2026-12-23 18:13:18.517094+00'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/West', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 'West', '{"machines":[{"machine":"C","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":4.0,"firstDay":5,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '2026-12-23 18:13:18.803752+00'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b/current/West', '5221cb5f-9c8b-449a-8878-f05256b37b1b', 'West', '{"machines":[{"machine":"C","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '2026-12-23 18:13:20.537124+00'),
	('c67a2a2f-bfe1-4fac-90d4-84ed3427e987/profit/Süd', 'c67a2a2f-bfe1-4fac-90d4-84ed3427e987', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":3,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.168304064555001,"cost":0.11004755496978769,"share":1.68166033954962},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.299107217788696,"share":0.0},"ahead":-10.767240744434726,"fillTo":[16,8]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":2.299107217788696,"share":0.0},"ahead":-16.259554280915705,"fillTo":[16,8]}],"cycleValue":16.55734736108379},"outlook":{"profit":4.995244858834653,"fillRate":0.9794147215830279,"visitCost":1.68166033954962,"shorterGain":-0.18148463912205948,"longerGain":-0.268171403240574,"hopeless":false}},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":3,"visits":[{"opening":{"day":0,"planned":true,"arrival":28.794779011529595,"cost":1.4501491308212282,"share":2.0675960090603045},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":3.6392087936401367,"share":0.0},"ahead":-10.187541230371568,"fillTo":[16,8]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":3.6392087936401367,"share":0.0},"ahead":-15.121472178579076,"fillTo":[16,8]}],"cycleValue":15.390778701481},"outlook":{"profit":4.924443941080641,"fillRate":0.9342088360185878,"visitCost":2.0675960090603045,"shorterGain":0.09861577146171996,"longerGain":-0.38907674838899187,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["A","=B"]]}],[],[]]}', '2026-12-23 18:13:04.202515+00'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/West', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 'West', '{"machines":[{"machine":"C","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":4.0,"firstDay":5,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '2026-12-23 18:13:18.544011+00'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/Süd', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '2026-12-23 18:13:18.798835+00'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b/current/Süd', '5221cb5f-9c8b-449a-8878-f05256b37b1b', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '2026-12-23 18:13:20.386028+00'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/Süd', '5221cb5f-9c8b-449a-8878-f05256b37b1b', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":3,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.168304064555001,"cost":0.11004755496978769,"share":1.68166033954962},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.299107217788696,"share":0.0},"ahead":-6.766037693670652,"fillTo":[16,8]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":2.299107217788696,"share":0.0},"ahead":-13.126765902952197,"fillTo":[16,8]}],"cycleValue":18.338440697357242},"outlook":{"profit":5.588942637592471,"fillRate":0.9561694735095629,"visitCost":1.68166033954962,"shorterGain":-0.07032714622609237,"longerGain":-0.44376467284561194,"hopeless":false}},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":3,"visits":[{"opening":{"day":0,"planned":true,"arrival":28.794779011529595,"cost":1.4501491308212282,"share":2.0675960090603045},"ahead":0.0,"fillTo":[8,16]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":3.6392087936401367,"share":0.0},"ahead":-7.500095020587043,"fillTo":[8,16]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":3.6392087936401367,"share":0.0},"ahead":-14.634780393037744,"fillTo":[8,16]}],"cycleValue":19.30420180804965},"outlook":{"profit":6.228918309936859,"fillRate":0.942028674292288,"visitCost":2.0675960090603045,"shorterGain":-0.12070879798506073,"longerGain":-0.4828805201968036,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["A","=B"]]}],[],[]]}', '2026-12-23 18:13:22.188868+00'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/West', '5221cb5f-9c8b-449a-8878-f05256b37b1b', 'West', '{"machines":[{"machine":"C","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":4.0,"firstDay":5,"unproven":false,"itinerary":{"days":4,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.5963440733347167,"cost":2.356179213523865,"share":2.356179213523865},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-4.816112400723489,"fillTo":[16,8]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-9.139894830425172,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-11.849554189945579,"fillTo":[16,8]}],"cycleValue":14.597112306049757},"outlook":{"profit":3.6492780765124393,"fillRate":0.9561495741491755,"visitCost":2.356179213523865,"shorterGain":-0.11300653120666349,"longerGain":-0.09540878571352973,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["C"]]}],[],[],[]]}', '2026-12-23 18:13:23.69828+00');
INSERT INTO public.plan_job VALUES
	('a17fdbc1-ff30-406f-a68c-0ea9ef6e73fe', '594ea0f41ff5366785593d85fd158277', 1, 'DONE', NULL, '2026-12-23 18:12:32.353793+00'),
	('b46aacb0-86c0-4d4e-8280-dbd8a6fb24c4', 'a93e794bf1b7edd11f407b8ce9381a2d', 1, 'DONE', NULL, '2026-12-23 18:12:32.35385+00'),
	('f15e8610-022f-404a-9e5c-ac4c6ac2f6cf', '7b82785508593308fc5c01bc77b45963', 1, 'DONE', NULL, '2026-12-23 18:12:51.190651+00'),
	('981f852b-e98f-4ad2-be06-b4a3da30412b', '3af9fbc32c259af59ad8a627a14ad9c9', 1, 'DONE', NULL, '2026-12-23 18:12:51.19268+00'),
	('94434b24-08e9-4a7c-a1f2-021cf293283a', '84f95aca06bd9c67328e9165bab21ab3', 1, 'DONE', NULL, '2026-12-23 18:13:03.555834+00'),
	('c67a2a2f-bfe1-4fac-90d4-84ed3427e987', '37fb0f982f124c3ac9f5cf70c94f7c50', 1, 'DONE', NULL, '2026-12-23 18:13:03.555925+00'),
	('6218883e-4efa-4d44-a17d-12b13fa79452', 'f36a7a2dadb1ac03bb81b7b957580514', 1, 'RUNNING', NULL, '2026-12-23 18:13:38.202928+00'),
	('c3a05db5-5421-42be-bc00-868917335b12', 'df81f2fe341b56f144528a0ac2c28840', 1, 'RUNNING', NULL, '2026-12-23 18:13:38.199823+00'),
	('de513862-698a-4a00-a531-f03c377f04b3', 'd3ff75bc88b53edcaf166733bbdfa847', 2, 'RUNNING', NULL, '2026-12-23 18:13:39.753339+00');
INSERT INTO public.schedule VALUES
	('5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West', '5221cb5f-9c8b-449a-8878-f05256b37b1b', 7, '{"machines":[{"nextDue":7,"minute":4322.596344073335,"left":[16,8]}]}'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 7, '{"machines":[{"nextDue":7,"minute":4322.168304064555,"left":[15,6]},{"nextDue":7,"minute":5772.219065780087,"left":[8,16]}]}'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd', '5221cb5f-9c8b-449a-8878-f05256b37b1b', 7, '{"machines":[{"nextDue":7,"minute":5798.845540727061,"left":[16,8]},{"nextDue":7,"minute":5772.219065780087,"left":[16,8]}]}'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 7, '{"machines":[{"nextDue":7,"minute":4322.168304064555,"left":[16,8]},{"nextDue":7,"minute":4348.7947790115295,"left":[8,14]}]}'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 8, '{"machines":[{"nextDue":9,"minute":5762.596344073335,"left":[16,8]}]}'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 8, '{"machines":[{"nextDue":9,"minute":5762.596344073335,"left":[16,4]}]}'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd', '5221cb5f-9c8b-449a-8878-f05256b37b1b', 7, '{"machines":[{"nextDue":7,"minute":4322.168304064555,"left":[16,8]},{"nextDue":7,"minute":4348.7947790115295,"left":[8,16]}]}'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 8, '{"machines":[{"nextDue":9,"minute":5762.596344073335,"left":[16,4]}]}'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 8, '{"machines":[{"nextDue":9,"minute":5762.596344073335,"left":[16,8]}]}'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West', '5221cb5f-9c8b-449a-8878-f05256b37b1b', 5, '{"machines":[{"nextDue":5,"minute":0.0,"left":[16,8]}]}'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 7, '{"machines":[{"nextDue":7,"minute":4322.168304064555,"left":[16,8]},{"nextDue":7,"minute":4348.7947790115295,"left":[7,14]}]}'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 7, '{"machines":[{"nextDue":7,"minute":4322.168304064555,"left":[16,6]},{"nextDue":7,"minute":5772.219065780087,"left":[8,16]}]}');
ALTER TABLE ONLY public.arrival
    ADD CONSTRAINT arrival_pkey PRIMARY KEY (depot, machine);
ALTER TABLE ONLY public.backlog
    ADD CONSTRAINT backlog_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.day_book
    ADD CONSTRAINT day_book_pkey PRIMARY KEY (depot, date);
ALTER TABLE ONLY public.dead_letter_count
    ADD CONSTRAINT dead_letter_count_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY public.depot_day
    ADD CONSTRAINT depot_day_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.depot
    ADD CONSTRAINT depot_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.journal
    ADD CONSTRAINT journal_pkey PRIMARY KEY (operation, machine, date);
ALTER TABLE ONLY public.network
    ADD CONSTRAINT network_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.operation
    ADD CONSTRAINT operation_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plan_job
    ADD CONSTRAINT plan_job_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plan
    ADD CONSTRAINT plan_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.schedule
    ADD CONSTRAINT schedule_pkey PRIMARY KEY (trial);
CREATE INDEX backlog_due ON public.backlog USING btree (slow, due);
CREATE INDEX depot_by_operation ON public.depot USING btree (operation);
CREATE INDEX depot_day_by_depot ON public.depot_day USING btree (depot, day);
CREATE INDEX depot_day_open ON public.depot_day USING btree (depot) WHERE (state <> 'DONE'::text);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX news_by_depot ON public.news USING btree (depot);
CREATE INDEX plan_by_job ON public.plan USING btree (job);
CREATE INDEX schedule_by_run ON public.schedule USING btree (run);
ALTER TABLE ONLY public.arrival
    ADD CONSTRAINT arrival_depot_fkey FOREIGN KEY (depot) REFERENCES public.depot(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.day_book
    ADD CONSTRAINT day_book_depot_fkey FOREIGN KEY (depot) REFERENCES public.depot(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.depot_day
    ADD CONSTRAINT depot_day_depot_fkey FOREIGN KEY (depot) REFERENCES public.depot(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.depot
    ADD CONSTRAINT depot_operation_fkey FOREIGN KEY (operation) REFERENCES public.operation(name) ON DELETE CASCADE;
ALTER TABLE ONLY public.journal
    ADD CONSTRAINT journal_operation_fkey FOREIGN KEY (operation) REFERENCES public.operation(name) ON DELETE CASCADE;
ALTER TABLE ONLY public.news
    ADD CONSTRAINT news_depot_fkey FOREIGN KEY (depot) REFERENCES public.depot(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.plan_job
    ADD CONSTRAINT plan_job_network_fkey FOREIGN KEY (network) REFERENCES public.network(id);
