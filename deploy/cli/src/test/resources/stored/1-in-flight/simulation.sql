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
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35188632);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35188632);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35188632);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35188632);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35188632);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35188632);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35408552);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35408984);
CREATE TABLE public.comparison (
    run text NOT NULL,
    operation text NOT NULL,
    what_if text NOT NULL,
    changed text
);
ALTER TABLE ONLY public.comparison ALTER COLUMN run SET (pg_attver=35460520);
ALTER TABLE ONLY public.comparison ALTER COLUMN operation SET (pg_attver=35460520);
ALTER TABLE ONLY public.comparison ALTER COLUMN what_if SET (pg_attver=35460520);
ALTER TABLE ONLY public.comparison ALTER COLUMN changed SET (pg_attver=35460520);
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
ALTER TABLE ONLY public.day_log ALTER COLUMN run SET (pg_attver=35362496);
ALTER TABLE ONLY public.day_log ALTER COLUMN policy SET (pg_attver=35362496);
ALTER TABLE ONLY public.day_log ALTER COLUMN replication SET (pg_attver=35362496);
ALTER TABLE ONLY public.day_log ALTER COLUMN day SET (pg_attver=35362496);
ALTER TABLE ONLY public.day_log ALTER COLUMN depot SET (pg_attver=35362496);
ALTER TABLE ONLY public.day_log ALTER COLUMN stops SET (pg_attver=35362496);
ALTER TABLE ONLY public.day_log ALTER COLUMN unserved SET (pg_attver=35362496);
ALTER TABLE ONLY public.day_log ALTER COLUMN content SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.day_log ALTER COLUMN content SET (pg_attver=35362496);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=35429592);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=35429592);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35205904);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35205904);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35174392);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35174392);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35174392);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35174392);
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
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=35125728);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=35125728);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=35125728);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=35125728);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=35125728);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=35125728);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=35125728);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=35125728);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=35125728);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=35125728);
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35160872);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35160872);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=35412328);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=35412328);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=35412328);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35219480);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35219480);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35219480);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35146720);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35146720);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35146720);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35146720);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35146720);
CREATE TABLE public.real_day (
    operation text NOT NULL,
    depot text NOT NULL,
    date date NOT NULL,
    revision integer NOT NULL,
    policy text NOT NULL,
    ledger jsonb NOT NULL
);
ALTER TABLE ONLY public.real_day ALTER COLUMN operation SET (pg_attver=35393312);
ALTER TABLE ONLY public.real_day ALTER COLUMN depot SET (pg_attver=35393312);
ALTER TABLE ONLY public.real_day ALTER COLUMN date SET (pg_attver=35393312);
ALTER TABLE ONLY public.real_day ALTER COLUMN revision SET (pg_attver=35393312);
ALTER TABLE ONLY public.real_day ALTER COLUMN policy SET (pg_attver=35393312);
ALTER TABLE ONLY public.real_day ALTER COLUMN ledger SET (pg_attver=35393312);
CREATE TABLE public.recorded_day (
    recording text NOT NULL,
    depot text NOT NULL,
    day integer NOT NULL,
    customers bytea NOT NULL
);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN recording SET (pg_attver=35284992);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN depot SET (pg_attver=35284992);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN day SET (pg_attver=35284992);
ALTER TABLE ONLY public.recorded_day ALTER COLUMN customers SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.recorded_day ALTER COLUMN customers SET (pg_attver=35284992);
CREATE TABLE public.recording (
    id text NOT NULL,
    network text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.recording ALTER COLUMN id SET (pg_attver=35267088);
ALTER TABLE ONLY public.recording ALTER COLUMN network SET (pg_attver=35267088);
ALTER TABLE ONLY public.recording ALTER COLUMN created SET (pg_attver=35267088);
CREATE TABLE public.run (
    id text NOT NULL,
    spec text NOT NULL,
    depots integer NOT NULL,
    state text NOT NULL,
    failure text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.run ALTER COLUMN id SET (pg_attver=35304008);
ALTER TABLE ONLY public.run ALTER COLUMN spec SET (pg_attver=35304008);
ALTER TABLE ONLY public.run ALTER COLUMN depots SET (pg_attver=35304008);
ALTER TABLE ONLY public.run ALTER COLUMN state SET (pg_attver=35304008);
ALTER TABLE ONLY public.run ALTER COLUMN failure SET (pg_attver=35304008);
ALTER TABLE ONLY public.run ALTER COLUMN created SET (pg_attver=35304008);
CREATE TABLE public.run_plan (
    run text NOT NULL,
    policy text NOT NULL,
    depot text NOT NULL,
    content text NOT NULL,
    warnings text
);
ALTER TABLE ONLY public.run_plan ALTER COLUMN run SET (pg_attver=35318424);
ALTER TABLE ONLY public.run_plan ALTER COLUMN policy SET (pg_attver=35318424);
ALTER TABLE ONLY public.run_plan ALTER COLUMN depot SET (pg_attver=35318424);
ALTER TABLE ONLY public.run_plan ALTER COLUMN content SET (pg_attver=35318424);
ALTER TABLE ONLY public.run_plan ALTER COLUMN warnings SET (pg_attver=35487080);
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
ALTER TABLE ONLY public.trial ALTER COLUMN id SET (pg_attver=35340656);
ALTER TABLE ONLY public.trial ALTER COLUMN run SET (pg_attver=35340656);
ALTER TABLE ONLY public.trial ALTER COLUMN policy SET (pg_attver=35340656);
ALTER TABLE ONLY public.trial ALTER COLUMN replication SET (pg_attver=35340656);
ALTER TABLE ONLY public.trial ALTER COLUMN depot SET (pg_attver=35340656);
ALTER TABLE ONLY public.trial ALTER COLUMN day SET (pg_attver=35340656);
ALTER TABLE ONLY public.trial ALTER COLUMN ledger SET (pg_attver=35340656);
ALTER TABLE ONLY public.trial ALTER COLUMN world SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.trial ALTER COLUMN world SET (pg_attver=35340656);
ALTER TABLE ONLY public.trial ALTER COLUMN curve SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.trial ALTER COLUMN curve SET (pg_attver=35458152);
INSERT INTO public.day_log VALUES
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 1, 3, 'Süd', 1, 0, '\x1f8b08000000000000ff6d8e316ec3300c45efc2590d2c23511c015d7285640b3c0832030b562d819695c1f0cdbaf562a1e20e29d04d7cfcef530b741843020d979fef0e048fde65248713e8db0214e684bfdb0fc9fb8cbdb3bea06c469e13b9085a0a9852d81e8477e73de805be8ceddd58b29f678e466787ad3552e8665baedae00dbc643b80ae7715c78c1db003ad184743ac332c95d700ba59c5bb9ef0cd967ff4fd7fba546b2be01128f5cc4b3cc4e4c268f8bf77e3275c051822970ba89b53bdabe5a952876353558d525b5169bf29b16f4bd73c4e48f985daf5090e44f6654e010000'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 2, 3, 'Süd', 1, 0, '\x1f8b08000000000000ff6d8e316ec4201045ef32355981b54bbc48697285a45bb94078564626068d31292cdf6cbb5c2cc33a858b74cc9bfffeb0428f296630f0f1f3e841f0187c41f23883b9ad4071c9f8b77d51bc2f3878172a2a76e239934f60948039c7fd4178f7218059e1cbbac14f35fbf6ced1e4ddb8b7268afde2ea55178385a7ec4630e793e4987523f63c304e965867582b3f23987613473de3c1d6475bc9ff74a5b74ec077a43c30aff998b28f93e5ffde6d98711360897ca9a069afcda95157a92fafad94add67b51adbf9d85925d2d5ba619a93c59b7fd02bcdf0b834f010000'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b', 'current', 1, 3, 'Süd', 2, 0, '\x1f8b08000000000000ff9d90316e84301045ef32b5836c838d414a915c21e9561496f10a6b598c8c2105e266e972b18c971414ab289b6ee6cffc3fa3b7426b471fa186b7afcf1608b6bd5b6c707682fab442f073b43fd32786f3c576cef4495af4807d0c6e849a1198a2df8b60cfaeefa15ee1aa4de786b4fbfc8aaba333973d750cbe9d4dba6a7cafe166361774d38ce29e3617dba60e07a30e1880550a7df7a8ca8d1c13a23d041447bfba67575b43e0c387d8a19c559c9794564a704e652e05013f46e7078dff9f753fd98d800ec12d49e0aae219671595a254942a29f7d874eb2449d1a4c71e05c6ef037bf9132f99d1e2c04bfc87177b0c1893392ff2048b29a17ee7553195a9428882968859327ee0c572a29a143d0f930dcb4d6bb66f0622410b8f020000'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'paper', 1, 4, 'Süd', 2, 0, '\x1f8b08000000000000ff95903d6ec4201085ef3235b18c17fc27a548ae90742b1708b332323108635258be59ba5c2cc33a858b8db2db31dfbcf780b742af9c0dd0c2dbf7570f0447a3a3f25acdd09e57f07609ea77fb44711fd5a0a549288a09e7e0b58396129883dd0f5e5db431d0aef021e4a0a7a47d41a5d372dc439db7fd22d3a5d21a0157af1cd19ce5281372543d0e1cb9131eed4853e4bb455a6ee41810d4c15f1cfde52d7bbd75043ead0f03e2a4b62e683b097cee4598596d0484f73a26c04e4591d1b23ee52c2f19e77c8f49d9675a92ba4b2f79b49fe2763fcfaf771574cf07ffae87e6ffdab1de470a62755635acaa9a9c525e34c78638615dca5aa659f97845ddf6032e2bfa5d6e020000'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 1, 4, 'Süd', 1, 0, '\x1f8b08000000000000ff6d8e318e83301045ef32b5370202564497336cba88c2321361e130d6609c0271b3747bb11d872d28b6f3bcf9ef7b56e831508416be7fde3d2819bd4bc80e6768ef2b302d11ffb65fa5ec130ecefa8c9299648eec02b4a58239d2fe607c38efa15de169ece0a69cbd4a32383beea581a95f6cfed49237f071ed28f2a99098b123f63234c28361d185e6ca1b09d59b3a16443cf8d5d1d7ffe997ad53f0228e83e09ca6101d4d46ce7d183fe3a6c030bb94417daeaa53a92fe7a22e74dd34cd5e93bbef729cee72d732cdc8e9c3baed179216852c4d010000'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 2, 4, 'Süd', 1, 0, '\x1f8b08000000000000ff6d8e318e83301045ef32b53702025644b767d874118565266284175b83f116889b6d978b651c5250a4f3bcf9ef8f57e831f8082dfc3cfe7b50323a4ac88433b4b715d82f11dfdbaf52f60907b22ea3642699235380b6543047bf3f18efe41cb42bfc1a3bd094b3df920c64c7bd34b0ef179b8f5aef0cbc5c3b8a7c2a2466ec88bd0c8df0605874a1b9f2ea85ea4d1d0b221efceae8eb4ffa65eb14fc798e83e09cf621929f8c7cf76edc8c9b02c34c2983fa5c55a7525fce455de8ba699abd2677dfca5ae92e772dd38c9c5eacdb9e0c955fb34d010000'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'paper', 2, 4, 'Süd', 2, 0, '\x1f8b08000000000000ff95903d6e84301085ef32b58330985f29457285a45b5158c62b2c1c6c19430ac4cdd2e562192f291c8995b29de7cdbce7996f835e5ae3a185b7efaf1e08965aadd22939437bd9c099c5cbdfee13c5fe2a07257490563e61ed9db2d05202b337c7c3c9abd21ada0d3eb818d414665f70d22a311ea1d6997e11e1536134879b578c684e521ce362943d1605ea963bb4a31a22df0daae54ee2002f237f16fbcb337bbd77043e8df303ca61da58afccc471dd2bd7b3dc0970e7d41a0496675942cb3a4f595ab2a2288e98907da18cd45dd8e4513ed9399fe7d77f0162f181ecfcc0fb78f23f78f33b781f01c4eaa46a58553529a545d6c48418a1b40b61cb344bb7deb46eff01cabb38336f020000'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b', 'current', 1, 4, 'West', 1, 0, '\x1f8b08000000000000ff6d8fcb6a84301486dfe5ac533117afdbbe42a18bc145886730989a10a35d88ef3e27e3405be82ee7bf7c3f3960c4e013f4f0896b0246a7b33b468b2bf4b703a2df12bedc374efe8e93352e4bbb5ee84ed106e8398335f9eb11f16e9d83fe802f6d26bbe4ec3b258335f3050dd18f9bc9a3c63b0dcfae99a157855094d366c6915035194147ea970c32f3c367f564bf0909ff00eaf607d0fed76fcf81c1b78f6922b9e00d6f44570a5ea9baec4449f33e24eb174d1fb86bb7e2c940c768f72c2829445175b554aa6ca494d585cd5b37ae583564f6b6ac18f7a7369c0f7662abba5f010000'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b', 'profit', 1, 4, 'Süd', 2, 0, '\x1f8b08000000000000ff9590cf4ec42010c6df65ced80085169a78d057d0dba60742314bb616c2d27ad8f4cdbcf9620ebb26f6b0ae7a21cc9fef3733df09061743860e9e3ede0720188e7e71c9bb2374bb13a43067f755bd63585fdcdedbb1a41633619c938fd03102c71c2e9fe45efc384277825763f77e2abd0fd819bd3d5ca0318561b665a80da381b3d61ea0e315457d34f6e0064435588826a19e1228cce750b22bd912b2db0058a53700754dafd69ec05b48798feda2925229553325b9e254680221661f2683fbe734bb958049c92f251635e7156b544d056d8494f2022d9376b8abeacb62fff58b5ff7ebfef1af86fd7aee0db7e856cee80f767ffbd556a29678b96eb556f8b4b7ed12aa6ab5685b4d19935c6ffd6a48d317f03c1d5d5acea97efd04c7e372dc8c020000'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 2, 5, 'West', 1, 0, '\x1f8b08000000000000ff6d8fcd6ec3200cc7dfc5671a91129236d7696f3069872a07445c05850504841ea2bc7b4d33693dec66ff3f7e963718d1bb043d7c634cc068b526633018a1bf6d10dc9af0d73dd5e4679c8cb645ca6aa13d05e3a1af19c4e48e21e0dd580bfd063f4a4f6629d90f4a7aa3e703ea831b575d8e6a6715bcba7aa672d575ad90ed455c1bcecf92cbcf532da9a9f48c23f92d45bd0a44e40cca952f57d49dbd3313be219b8afff59bffea977d60f070214d2497b4f3c9b845d107776523ee0c540826174176edb992d756340def8410f2c014f6ad164c0c85b52e11437e69c3fe041ba0b2d160010000'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 1, 5, 'West', 1, 0, '\x1f8b08000000000000ff6d8fbd6ec32010c7dfe56662e10076e2b5ea1b54ea107940f822235383003b83e577cf11576a866edcffe377c70603069fa1836f4c19188dceae182d26e86e1b44bf64fc754f35f92b8ed6b822ad7aa639471ba0ab19a4ec8f47c4bb750eba0d7eb419ed5cb21f940cd64c0734443f2ca62c35de697875cd44e5aa6d1ba19a8bb84acecf8aabcf53ada8a9cd8403f90d45838e44e40cca962f5fd49dbd3333be2165c5fffaf2bffa65ef193c7ccc23c925ed43b67ed6f483bb760977063a46bb1641b5cdb952d74648c95b21843a30857da3e3645f58cb9c30ae2faddf9f75acaf1660010000'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 2, 5, 'Süd', 1, 0, '\x1f8b08000000000000ff6d8e316ec3300c45efc2590dec048e55015d7285760b3c0832030b564d8196d5c1f0cdbaf562a5e20e1eba898fff7d6a851e232530f0fef3dd839231f88cec7106735f816949f8b77da9659f71f02e1494ed2473621fc1d40ae644fb83f1e14300b3c2a775839f4af6ed26d1e8ddb8b746a67e71e5aaa360e129bb114c73aa2466dd883d988be068597481a5f283c0e84d1df584075b1f6dfd9f5d5fb74ec117711a849738c5e469b2f2dd870d336e0a2cb3cf05346d7b3e9debd7eadab4baaa74bbf794f2fb45e9ae542dd38c9c9fa8db7e01b0db023b4c010000'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'paper', 1, 5, 'West', 1, 0, '\x1f8b08000000000000ff6d8fbd6ec32010c7dfe56662e10076e2b5ea1b54ea107940f822235383003b83e577cf11576a866edcffe377c70603069fa1836f4c19188dceae182d26e86e1b44bf64fc754f35f92b8ed6b822ad7aa639471ba0ab19a4ec8f47c4bb750eba0d7eb419ed5cb21f940cd64c0734443f2ca62c35de697875cd44e5aa6d1ba19a8bb84acecf8aabcf53ada8a9cd8403f90d45838e44e40cca962f5fd49dbd3333be2165c5fffaf2bffa65ef193c7ccc23c925ed43b67ed6f483bb760977063a46bb1641b5cdb952d74648c95b21843a30857da3e3645f58cb9c30ae2faddf9f75acaf1660010000'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'paper', 2, 5, 'West', 1, 0, '\x1f8b08000000000000ff6d8fcd6ec3200cc7dfc5671a91129236d7696f3069872a07445c05850504841ea2bc7b4d33693dec66ff3f7e963718d1bb043d7c634cc068b526633018a1bf6d10dc9af0d73dd5e4679c8cb645ca6aa13d05e3a1af19c4e48e21e0dd580bfd063f4a4f6629d90f4a7aa3e703ea831b575d8e6a6715bcba7aa672d575ad90ed455c1bcecf92cbcf532da9a9f48c23f92d45bd0a44e40cca952f57d49dbd3313be219b8afff59bffea977d60f070214d2497b4f3c9b845d107776523ee0c540826174176edb992d756340def8410f2c014f6ad164c0c85b52e11437e69c3fe041ba0b2d160010000'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 1, 5, 'Süd', 1, 0, '\x1f8b08000000000000ff858e316ec3300c45efc2590dac188e5d015d7285760b3c0832030b564d8196d5c1f0cdbaf562a5e20ed9ba898fff7d6a8301232530f0fef33d809231f88cec710173db80694df8b77dd1b2cf387a170aca769639b18f60b48225d1f160bcfb10c06cf069dde8e7927dbb4a347a371dad9169585db9ea285878c86e02d39c2a895937e100a6161c2d8b2eb0547e10986e57cf7ac2275bd7ffeafab2f70abe88d328bcc429264fb395ffde6d58705760997d2ea069dbf3e9ac5fab4bd37655d5b5474f29bfd5aaee4bd53a2fc8f981fafd1738ed56714d010000'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b', 'current', 1, 5, 'Süd', 2, 0, '\x1f8b08000000000000ff9590416ec3201045ef326b6a013630b6d4457b85761779813051505c6361e22e22dfacbb5eac10578a1795dcec983ff3ff0cef0a9d1d7d8406debebf3a20a9ecdd6c83b31334872b047f89f6b7fbc4527fb62767fa2ccd7a48750c6e84861198a25f1fc11e5ddf4373850f6d4e6ec8b3cfaf697474e6bca68ec1771793b71adf6bb899cd39b9cb82a6396dceb68346257dd421f9939833df7d1a910bd90644bbf18b5d3b2e2d814f1fe229c985e0152ac9455d5156239304fc189d1f743affa8fbc92e0474086ece82508a179cd5540a8594a25a53f3aa4349ca36dff5282efe37ae977fd1920553f7ef32f130aeaaa0f21e80fbbc502ae4580a94156229f90eaf1a0bac84a8a8e28a4ab6e1c538e16d8ebe0c930df34d6b971f06063ed68d020000');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-23 18:12:06.665061', 66, true),
	(2, '2', 'simulation', 'SQL', 'db/service/V2__simulation.sql', 1148861079, 'postgres', '2026-12-23 18:12:06.870918', 73, true),
	(3, '3', 'real ledger', 'SQL', 'db/service/V3__real_ledger.sql', 730829760, 'postgres', '2026-12-23 18:12:07.018889', 24, true),
	(4, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-23 18:12:07.122135', 10, true),
	(5, '5', 'comparison', 'SQL', 'db/service/V5__comparison.sql', -2117053484, 'postgres', '2026-12-23 18:12:07.166362', 12, true);
INSERT INTO public.inbox VALUES
	('networks/d3ff75bc88b53edcaf166733bbdfa847', '2026-12-23 18:12:35.20205+00'),
	('networks/a93e794bf1b7edd11f407b8ce9381a2d', '2026-12-23 18:12:35.941126+00'),
	('networks/594ea0f41ff5366785593d85fd158277', '2026-12-23 18:12:36.981241+00'),
	('plans/b46aacb0-86c0-4d4e-8280-dbd8a6fb24c4/profit/Süd', '2026-12-23 18:12:40.724672+00'),
	('plans/a17fdbc1-ff30-406f-a68c-0ea9ef6e73fe/profit/West', '2026-12-23 18:12:40.726284+00'),
	('ledgers/north/Süd/1', '2026-12-23 18:12:41.994858+00'),
	('ledgers/north/West/1', '2026-12-23 18:12:41.997911+00'),
	('ledgers/north/West/2', '2026-12-23 18:12:43.510381+00'),
	('ledgers/north/Süd/2', '2026-12-23 18:12:43.522196+00'),
	('routes/real:north/profit/3/West/1', '2026-12-23 18:12:46.434846+00'),
	('routes/real:north/profit/3/Süd/1', '2026-12-23 18:12:46.433838+00'),
	('ledgers/north/Süd/4', '2026-12-23 18:12:51.682529+00'),
	('ledgers/north/West/4', '2026-12-23 18:12:51.694011+00'),
	('networks/3af9fbc32c259af59ad8a627a14ad9c9', '2026-12-23 18:12:51.722743+00'),
	('networks/7b82785508593308fc5c01bc77b45963', '2026-12-23 18:12:51.745193+00'),
	('ledgers/north/West/5', '2026-12-23 18:12:53.747713+00'),
	('plans/f15e8610-022f-404a-9e5c-ac4c6ac2f6cf/profit/West', '2026-12-23 18:12:53.754366+00'),
	('ledgers/north/Süd/5', '2026-12-23 18:12:54.858204+00'),
	('plans/981f852b-e98f-4ad2-be06-b4a3da30412b/profit/Süd', '2026-12-23 18:12:54.858279+00'),
	('ledgers/north/West/6', '2026-12-23 18:12:55.921131+00'),
	('ledgers/north/Süd/6', '2026-12-23 18:12:56.079724+00'),
	('routes/real:north/profit/7/Süd/2', '2026-12-23 18:12:56.268368+00'),
	('routes/real:north/profit/7/West/2', '2026-12-23 18:12:58.308263+00'),
	('ledgers/north/Süd/8', '2026-12-23 18:13:03.71923+00'),
	('networks/37fb0f982f124c3ac9f5cf70c94f7c50', '2026-12-23 18:13:03.719+00'),
	('ledgers/north/West/8', '2026-12-23 18:13:03.78466+00'),
	('plans/94434b24-08e9-4a7c-a1f2-021cf293283a/profit/West', '2026-12-23 18:13:04.332887+00'),
	('networks/84f95aca06bd9c67328e9165bab21ab3', '2026-12-23 18:13:04.348438+00'),
	('plans/c67a2a2f-bfe1-4fac-90d4-84ed3427e987/profit/Süd', '2026-12-23 18:13:04.371934+00'),
	('ledgers/north/West/9', '2026-12-23 18:13:04.757348+00'),
	('ledgers/north/Süd/9', '2026-12-23 18:13:04.84234+00'),
	('ledgers/north/West/10', '2026-12-23 18:13:05.888573+00'),
	('ledgers/north/Süd/10', '2026-12-23 18:13:05.953656+00'),
	('routes/real:north/profit/11/West/3', '2026-12-23 18:13:06.11454+00'),
	('routes/real:north/profit/11/Süd/3', '2026-12-23 18:13:07.134768+00'),
	('ledgers/north/Süd/12', '2026-12-23 18:13:13.497602+00'),
	('ledgers/north/West/12', '2026-12-23 18:13:13.563346+00'),
	('plans/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/West', '2026-12-23 18:13:18.844503+00'),
	('plans/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/Süd', '2026-12-23 18:13:19.056607+00'),
	('plans/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/West', '2026-12-23 18:13:20.421599+00'),
	('plans/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/Süd', '2026-12-23 18:13:20.47785+00'),
	('plans/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/Süd', '2026-12-23 18:13:20.778407+00'),
	('plans/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/West', '2026-12-23 18:13:21.405611+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/1', '2026-12-23 18:13:22.45809+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/1', '2026-12-23 18:13:22.458345+00'),
	('plans/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/Süd', '2026-12-23 18:13:22.458364+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/1', '2026-12-23 18:13:23.611941+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/1', '2026-12-23 18:13:23.965818+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/1', '2026-12-23 18:13:24.156474+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/1', '2026-12-23 18:13:24.201448+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/1', '2026-12-23 18:13:24.240702+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/1', '2026-12-23 18:13:24.505691+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/1', '2026-12-23 18:13:24.620886+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/1', '2026-12-23 18:13:24.991613+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/1', '2026-12-23 18:13:25.591215+00'),
	('plans/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/West', '2026-12-23 18:13:25.58503+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/2', '2026-12-23 18:13:25.6905+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/2', '2026-12-23 18:13:25.926167+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/2', '2026-12-23 18:13:25.970533+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/2', '2026-12-23 18:13:25.971396+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/2', '2026-12-23 18:13:26.025304+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/2', '2026-12-23 18:13:26.52489+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/2', '2026-12-23 18:13:26.549939+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/2', '2026-12-23 18:13:26.599599+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/2', '2026-12-23 18:13:26.71952+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/2', '2026-12-23 18:13:27.101955+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/2', '2026-12-23 18:13:27.13351+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/3', '2026-12-23 18:13:27.196041+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/1', '2026-12-23 18:13:27.196196+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/3', '2026-12-23 18:13:27.753394+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/3', '2026-12-23 18:13:27.767663+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/3', '2026-12-23 18:13:27.89169+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/3', '2026-12-23 18:13:27.906892+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/3', '2026-12-23 18:13:28.535323+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/3', '2026-12-23 18:13:28.435676+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/3', '2026-12-23 18:13:28.912181+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/3', '2026-12-23 18:13:28.912227+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/3', '2026-12-23 18:13:29.147069+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/3', '2026-12-23 18:13:29.545459+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/4', '2026-12-23 18:13:29.929728+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/2', '2026-12-23 18:13:30.068221+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/4', '2026-12-23 18:13:30.511602+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/4', '2026-12-23 18:13:30.586057+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/4', '2026-12-23 18:13:30.753005+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/4', '2026-12-23 18:13:30.809791+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/4', '2026-12-23 18:13:30.932218+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/4', '2026-12-23 18:13:31.22313+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/4', '2026-12-23 18:13:31.418548+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/4', '2026-12-23 18:13:31.41911+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/4', '2026-12-23 18:13:31.624567+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/4', '2026-12-23 18:13:31.97946+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/5', '2026-12-23 18:13:32.269877+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/5', '2026-12-23 18:13:32.235049+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/3', '2026-12-23 18:13:32.334315+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/5', '2026-12-23 18:13:33.304759+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/5', '2026-12-23 18:13:33.667102+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/6', '2026-12-23 18:13:34.462235+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/6', '2026-12-23 18:13:35.323185+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/7', '2026-12-23 18:13:36.80597+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/5', '2026-12-23 18:13:32.771916+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/5', '2026-12-23 18:13:34.098997+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/6', '2026-12-23 18:13:34.462473+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/6', '2026-12-23 18:13:35.004044+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/6', '2026-12-23 18:13:35.407311+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/7', '2026-12-23 18:13:35.813993+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/7', '2026-12-23 18:13:36.789909+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/5', '2026-12-23 18:13:32.945491+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/5', '2026-12-23 18:13:34.320702+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/6', '2026-12-23 18:13:34.938144+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/5', '2026-12-23 18:13:33.160678+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/5', '2026-12-23 18:13:34.106876+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/6', '2026-12-23 18:13:35.085155+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/6', '2026-12-23 18:13:35.552139+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/6', '2026-12-23 18:13:36.122543+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/5', '2026-12-23 18:13:34.172287+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/4', '2026-12-23 18:13:34.897824+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/6', '2026-12-23 18:13:35.242315+00'),
	('routes/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/6', '2026-12-23 18:13:35.695912+00'),
	('routes/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/7', '2026-12-23 18:13:36.040148+00');
INSERT INTO public.job_sign VALUES
	('5221cb5f-9c8b-449a-8878-f05256b37b1b', 26, '2026-12-23 18:14:14.025706+00'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 60, '2026-12-23 18:14:14.025706+00');
INSERT INTO public.network VALUES
	('d3ff75bc88b53edcaf166733bbdfa847', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}},{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":3.0,"tea":4.0}},{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.0,"tea":1.0}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}},{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:12:35.20205+00'),
	('a93e794bf1b7edd11f407b8ce9381a2d', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":3.0,"tea":4.0},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}]}', '2026-12-23 18:12:35.941126+00'),
	('594ea0f41ff5366785593d85fd158277', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.0,"tea":1.0},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:12:36.981241+00'),
	('3af9fbc32c259af59ad8a627a14ad9c9', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.008873456790123396,0.00887345679012349,0.008873456790123396,0.008873456790123396,0.00887345679012349,0.008873456790123396,0.008873456790123396,0.00887345679012349,0.008873456790123396,0.33680555555555564,0.04166666666666696,0.04166666666666652,0.04166666666666652,0.04166666666666696,0.04166666666666652,0.04166666666666652,0.04166666666666696,0.04166666666666652,0.04166666666666652,0.04166666666666696,0.04166666666666652,0.04166666666666652,0.04166666666666696,0.04166666666666652],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":7.05627865,"tea":2.75487038},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":4.46899549,"tea":5.43400387},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}]}', '2026-12-23 18:12:51.722743+00'),
	('7b82785508593308fc5c01bc77b45963', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.69551938,"tea":1.35506142},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:12:51.745193+00'),
	('37fb0f982f124c3ac9f5cf70c94f7c50', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.9203263845206563,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.24166454,"tea":1.91062727},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":2.9029961,"tea":3.28683136},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}]}', '2026-12-23 18:13:03.719+00'),
	('84f95aca06bd9c67328e9165bab21ab3', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.696048940413019,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.34947487,"tea":1.07505938},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:13:04.348438+00');
INSERT INTO public.outbox VALUES
	('85ccf046-30b6-4e7b-82de-8fac342d0517', 'plan-requests', '14e26f5c-cb77-4e12-86c1-64d91bf8ee10/paper/Süd', '{"id":"14e26f5c-cb77-4e12-86c1-64d91bf8ee10/paper/Süd","version":1,"data":{"id":{"job":"14e26f5c-cb77-4e12-86c1-64d91bf8ee10","network":"d3ff75bc88b53edcaf166733bbdfa847","policy":"paper","depot":"Süd"}}}', '2026-12-23 18:15:19.305586+00'),
	('b62b0425-d23c-402f-bca3-7269d3326fa0', 'plan-requests', '14e26f5c-cb77-4e12-86c1-64d91bf8ee10/paper/West', '{"id":"14e26f5c-cb77-4e12-86c1-64d91bf8ee10/paper/West","version":1,"data":{"id":{"job":"14e26f5c-cb77-4e12-86c1-64d91bf8ee10","network":"d3ff75bc88b53edcaf166733bbdfa847","policy":"paper","depot":"West"}}}', '2026-12-23 18:15:19.305635+00');
INSERT INTO public.real_day VALUES
	('north', 'West', '2026-03-09', 5, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.024734375, "revenue": 11.0, "vanDays": 0, "purchase": 5.5, "operating": 1.1, "unitsLost": 0, "unitsSold": 5, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}'),
	('north', 'Süd', '2026-03-09', 5, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.047390625, "revenue": 29.0, "vanDays": 0, "purchase": 14.5, "operating": 2.9000000000000004, "unitsLost": 0, "unitsSold": 12, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}'),
	('north', 'West', '2026-03-10', 9, 'profit', '{"km": 3.461792097779622, "waste": 0.0, "visits": 1, "holding": 0.022557291666666666, "revenue": 11.0, "vanDays": 1, "purchase": 5.5, "operating": 1.1, "unitsLost": 0, "unitsSold": 5, "transportFixed": 2.0, "unitsSubstituted": 0, "transportVariable": 0.34617920977796224}'),
	('north', 'Süd', '2026-03-10', 9, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.032890625, "revenue": 29.0, "vanDays": 0, "purchase": 14.5, "operating": 2.9000000000000004, "unitsLost": 0, "unitsSold": 12, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}'),
	('north', 'Süd', '2026-03-11', 12, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.01928125, "revenue": 29.0, "vanDays": 0, "purchase": 14.5, "operating": 2.9000000000000004, "unitsLost": 1, "unitsSold": 12, "transportFixed": 0.0, "unitsSubstituted": 1, "transportVariable": 0.0}'),
	('north', 'West', '2026-03-11', 12, 'profit', '{"km": 0.0, "waste": 0.0, "visits": 0, "holding": 0.019234375, "revenue": 11.0, "vanDays": 0, "purchase": 5.5, "operating": 1.1, "unitsLost": 0, "unitsSold": 5, "transportFixed": 0.0, "unitsSubstituted": 0, "transportVariable": 0.0}');
INSERT INTO public.run VALUES
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', '{"network":"d3ff75bc88b53edcaf166733bbdfa847","policies":["yang","paper"],"days":30,"replications":2,"seed":5,"customers":null}', 2, 'RUNNING', NULL, '2026-12-23 18:13:18.155154+00'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b', '{"network":"d3ff75bc88b53edcaf166733bbdfa847","policies":["profit","current"],"days":30,"replications":1,"seed":5,"customers":null}', 2, 'RUNNING', NULL, '2026-12-23 18:13:18.418094+00'),
	('14e26f5c-cb77-4e12-86c1-64d91bf8ee10', '{"network":"d3ff75bc88b53edcaf166733bbdfa847","policies":["paper"],"days":6,"replications":1,"seed":5,"customers":null}', 2, 'RUNNING', NULL, '2026-12-23 18:15:19.298205+00');
INSERT INTO public.run_plan VALUES
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 'West', '{"machines":[{"machine":"C","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":4.0,"firstDay":5,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '{"warnings":[]}'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '{"warnings":[]}'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'paper', 'West', '{"machines":[{"machine":"C","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":4.0,"firstDay":5,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '{"warnings":[]}'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865', 'paper', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '{"warnings":[]}'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b', 'current', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '{"warnings":[]}'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b', 'current', 'West', '{"machines":[{"machine":"C","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":null,"outlook":null}],"warnings":[],"rounds":[]}', '{"warnings":[]}'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b', 'profit', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":3,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.168304064555001,"cost":0.11004755496978769,"share":1.68166033954962},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.299107217788696,"share":0.0},"ahead":-6.766037693670652,"fillTo":[16,8]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":2.299107217788696,"share":0.0},"ahead":-13.126765902952197,"fillTo":[16,8]}],"cycleValue":18.338440697357242},"outlook":{"profit":5.588942637592471,"fillRate":0.9561694735095629,"visitCost":1.68166033954962,"shorterGain":-0.07032714622609237,"longerGain":-0.44376467284561194,"hopeless":false}},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":3,"visits":[{"opening":{"day":0,"planned":true,"arrival":28.794779011529595,"cost":1.4501491308212282,"share":2.0675960090603045},"ahead":0.0,"fillTo":[8,16]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":3.6392087936401367,"share":0.0},"ahead":-7.500095020587043,"fillTo":[8,16]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":3.6392087936401367,"share":0.0},"ahead":-14.634780393037744,"fillTo":[8,16]}],"cycleValue":19.30420180804965},"outlook":{"profit":6.228918309936859,"fillRate":0.942028674292288,"visitCost":2.0675960090603045,"shorterGain":-0.12070879798506073,"longerGain":-0.4828805201968036,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["A","=B"]]}],[],[]]}', '{"warnings":[]}'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b', 'profit', 'West', '{"machines":[{"machine":"C","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":4.0,"firstDay":5,"unproven":false,"itinerary":{"days":4,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.5963440733347167,"cost":2.356179213523865,"share":2.356179213523865},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-4.816112400723489,"fillTo":[16,8]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-9.139894830425172,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.356179213523865,"share":0.0},"ahead":-11.849554189945579,"fillTo":[16,8]}],"cycleValue":14.597112306049757},"outlook":{"profit":3.6492780765124393,"fillRate":0.9561495741491755,"visitCost":2.356179213523865,"shorterGain":-0.11300653120666349,"longerGain":-0.09540878571352973,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["C"]]}],[],[],[]]}', '{"warnings":[]}');
INSERT INTO public.trial VALUES
	('5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West', '5221cb5f-9c8b-449a-8878-f05256b37b1b', 'profit', 1, 'West', 4, '{"revenue":56.0,"purchase":28.0,"holding":0.05495094813296965,"operating":5.6000000000000005,"transportFixed":0.0,"transportVariable":0.0,"waste":0.0,"unitsSold":24,"unitsSubstituted":2,"unitsLost":3,"visits":0,"vanDays":0,"km":0.0}', '\x000000000000000000000000000000000000000000000000', '\x4011801ef3ac099440271d54e9c72a0d4031258872d2a45240365855227948e2'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 'paper', 1, 'Süd', 6, '{"revenue":162.0,"purchase":81.0,"holding":0.21341403375595552,"operating":16.2,"transportFixed":2.0,"transportVariable":1.7342563194410763,"waste":0.0,"unitsSold":69,"unitsSubstituted":1,"unitsLost":11,"visits":2,"vanDays":1,"km":17.34256319441076}', '\x00000000000000000000000700000000000000010000000140d0e08ac57e69430000000700000000000000000000000500000000000000020000000140c9500000000000000000010000000140d0e732dda8c98400000004', '\x40305972588a0ae0403d84ee63cf47f4404126582a4d75d74042a8388437d50240490984e5b13e62404e6d19234b370a'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 1, 'Süd', 6, '{"revenue":165.0,"purchase":82.5,"holding":0.22868950471116142,"operating":16.5,"transportFixed":6.0,"transportVariable":3.5475247499637463,"waste":0.0,"unitsSold":71,"unitsSubstituted":0,"unitsLost":9,"visits":3,"vanDays":3,"km":35.47524749963746}', '\x00000000000000000000000500000000000000010000000140d0e08ac57e69430000000500000000000000000000000900000000000000030000000140c9500000000000000000020000000140cef61c0a58f492000000040000000140d24b0e052c7a4900000003', '\x40305972588a0ae0403d84ee63cf47f4403ea890bee8593f40418f7e44e6bbfa4046b956f5fb73df404c1ca502e4bdbb'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 'paper', 2, 'Süd', 6, '{"revenue":201.0,"purchase":100.5,"holding":0.18968060410979115,"operating":20.1,"transportFixed":2.0,"transportVariable":1.7342563194410763,"waste":0.0,"unitsSold":80,"unitsSubstituted":0,"unitsLost":3,"visits":2,"vanDays":1,"km":17.34256319441076}', '\x00000003000000000000000200000000000000010000000140d0e08ac57e6943000000020000000000000000000000000000000000000000', '\x402e4d05b4081484403e51d30f9fc7ee4043c050757ab40b4047a8e6acd3a7d04050526f64a4200e40531e77d1440ba8'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 2, 'West', 7, '{"revenue":56.0,"purchase":28.0,"holding":0.14844863136965764,"operating":5.6,"transportFixed":2.0,"transportVariable":0.34617920977796224,"waste":0.0,"unitsSold":26,"unitsSubstituted":0,"unitsLost":0,"visits":1,"vanDays":1,"km":3.461792097779622}', '\x00000007000000000000000700000000000000020000000140c9500000000000000000040000000140d248a62a8055090000000300000000', '\x4006317b4ee8b06f4017cf4d8475d656401e226adbeac000402bd728f5db4b30402e4b614a42ba7e40318679fedf8c014033e7c67844fadb'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd', '5221cb5f-9c8b-449a-8878-f05256b37b1b', 'profit', 1, 'Süd', 6, '{"revenue":164.0,"purchase":82.0,"holding":0.2239849502886526,"operating":16.400000000000002,"transportFixed":2.0,"transportVariable":1.7342563194410763,"waste":0.0,"unitsSold":70,"unitsSubstituted":1,"unitsLost":10,"visits":2,"vanDays":1,"km":17.34256319441076}', '\x00000000000000000000000700000000000000010000000140d0e08ac57e69430000000700000000000000000000000700000000000000020000000140c9500000000000000000010000000140d0e732dda8c98400000006', '\x40305972588a0ae0403d84ee63cf47f4404126582a4d75d74042a7b810c0c99a40496ef336a43078404ed225266b3776'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 1, 'West', 7, '{"revenue":76.0,"purchase":38.0,"holding":0.10452697333197147,"operating":7.600000000000001,"transportFixed":2.0,"transportVariable":0.34617920977796224,"waste":0.0,"unitsSold":34,"unitsSubstituted":2,"unitsLost":3,"visits":1,"vanDays":1,"km":3.461792097779622}', '\x00000006000000000000000400000000000000010000000140d248a62a8055090000000400000000', '\x4011801ef3ac099440271d54e9c72a0d4031258872d2a45240365855227948e2403660d09116c48f403a5cbb5134a315403bf304eb69d67d'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 'paper', 1, 'West', 7, '{"revenue":76.0,"purchase":38.0,"holding":0.10452697333197147,"operating":7.600000000000001,"transportFixed":2.0,"transportVariable":0.34617920977796224,"waste":0.0,"unitsSold":34,"unitsSubstituted":2,"unitsLost":3,"visits":1,"vanDays":1,"km":3.461792097779622}', '\x00000006000000000000000400000000000000010000000140d248a62a8055090000000400000000', '\x4011801ef3ac099440271d54e9c72a0d4031258872d2a45240365855227948e2403660d09116c48f403a5cbb5134a315403bf304eb69d67d'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 'paper', 2, 'West', 7, '{"revenue":56.0,"purchase":28.0,"holding":0.14844863136965764,"operating":5.6,"transportFixed":2.0,"transportVariable":0.34617920977796224,"waste":0.0,"unitsSold":26,"unitsSubstituted":0,"unitsLost":0,"visits":1,"vanDays":1,"km":3.461792097779622}', '\x00000007000000000000000700000000000000020000000140c9500000000000000000040000000140d248a62a8055090000000300000000', '\x4006317b4ee8b06f4017cf4d8475d656401e226adbeac000402bd728f5db4b30402e4b614a42ba7e40318679fedf8c014033e7c67844fadb'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd', '5221cb5f-9c8b-449a-8878-f05256b37b1b', 'current', 1, 'Süd', 6, '{"revenue":185.0,"purchase":92.5,"holding":0.2363377450788208,"operating":18.5,"transportFixed":4.0,"transportVariable":3.4685126388821526,"waste":0.0,"unitsSold":80,"unitsSubstituted":0,"unitsLost":0,"visits":4,"vanDays":2,"km":34.68512638882152}', '\x00000005000000000000000700000000000000020000000140cf036c3aadb515000000050000000140d251b61d56da8a0000000200000006000000000000000100000000000000010000000140d24b0e052c7a4900000001', '\x40305a787d6739fa403d86faad89a62a4042126e2b37df34404573ec06a34a26404a8fbbf05892e3405092e3bb371422'),
	('dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd', 'dc224b0f-1a33-43ec-a31c-1bac8d011865', 'yang', 2, 'Süd', 6, '{"revenue":207.0,"purchase":103.5,"holding":0.2252339914582378,"operating":20.700000000000003,"transportFixed":6.0,"transportVariable":3.5475247499637463,"waste":0.0,"unitsSold":82,"unitsSubstituted":0,"unitsLost":1,"visits":3,"vanDays":3,"km":35.47524749963746}', '\x000000030000000000000000000000000000000000000003000000000000000500000000000000010000000140d24b0e052c7a4900000005', '\x402e4d05b4081484403e51d30f9fc7ee4041ed5d3ca49f6d40468f73f984eb5e404db98e4794e00f405241be521eac72'),
	('5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West', '5221cb5f-9c8b-449a-8878-f05256b37b1b', 'current', 1, 'West', 6, '{"revenue":77.0,"purchase":38.5,"holding":0.10638550715808734,"operating":7.700000000000001,"transportFixed":2.0,"transportVariable":0.34617920977796224,"waste":0.0,"unitsSold":35,"unitsSubstituted":0,"unitsLost":0,"visits":1,"vanDays":1,"km":3.461792097779622}', '\x00000002000000000000000600000000000000020000000140c9500000000000000000010000000140d0e0a62a8055090000000500000000', '\x4011801ef3ac099440271d54e9c72a0d4031258872d2a4524035fa6584e04f0a40385c4229067a9b403c58f184ca3c75');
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
