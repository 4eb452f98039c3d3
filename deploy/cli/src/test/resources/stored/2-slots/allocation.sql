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
ALTER TABLE ONLY public.arrival ALTER COLUMN depot SET (pg_attver=35883912);
ALTER TABLE ONLY public.arrival ALTER COLUMN machine SET (pg_attver=35883912);
ALTER TABLE ONLY public.arrival ALTER COLUMN file SET (pg_attver=35883912);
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
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35736448);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35736448);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35736448);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35736448);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35736448);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35736448);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35998688);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35999120);
CREATE TABLE public.day_book (
    depot text NOT NULL,
    date date NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.day_book ALTER COLUMN depot SET (pg_attver=35969816);
ALTER TABLE ONLY public.day_book ALTER COLUMN date SET (pg_attver=35969816);
ALTER TABLE ONLY public.day_book ALTER COLUMN content SET (pg_attver=35969816);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=36016448);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=36016448);
CREATE TABLE public.deleted_operation (
    name text NOT NULL,
    editions integer NOT NULL
);
ALTER TABLE ONLY public.deleted_operation ALTER COLUMN name SET (pg_attver=36118024);
ALTER TABLE ONLY public.deleted_operation ALTER COLUMN editions SET (pg_attver=36118024);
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
ALTER TABLE ONLY public.depot ALTER COLUMN id SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN operation SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN name SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN active SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN asked SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN editions SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN wake SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN rest SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN plan_job SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN planning SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN failure SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN state SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN overview SET (pg_attver=35859632);
ALTER TABLE ONLY public.depot ALTER COLUMN stepped SET (pg_attver=35859632);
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
ALTER TABLE ONLY public.depot_day ALTER COLUMN id SET (pg_attver=35940504);
ALTER TABLE ONLY public.depot_day ALTER COLUMN depot SET (pg_attver=35940504);
ALTER TABLE ONLY public.depot_day ALTER COLUMN day SET (pg_attver=35940504);
ALTER TABLE ONLY public.depot_day ALTER COLUMN issued SET (pg_attver=35940504);
ALTER TABLE ONLY public.depot_day ALTER COLUMN stale SET (pg_attver=35940504);
ALTER TABLE ONLY public.depot_day ALTER COLUMN state SET (pg_attver=35940504);
ALTER TABLE ONLY public.depot_day ALTER COLUMN edition SET (pg_attver=35940504);
ALTER TABLE ONLY public.depot_day ALTER COLUMN failure SET (pg_attver=35940504);
ALTER TABLE ONLY public.depot_day ALTER COLUMN retry SET (pg_attver=35940504);
ALTER TABLE ONLY public.depot_day ALTER COLUMN amendment SET (pg_attver=35940504);
ALTER TABLE ONLY public.depot_day ALTER COLUMN work SET (pg_attver=35940504);
ALTER TABLE ONLY public.depot_day ALTER COLUMN result SET (pg_attver=35940504);
ALTER TABLE ONLY public.depot_day ALTER COLUMN trace SET (pg_attver=35940504);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35753720);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35753720);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35722208);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35722208);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35722208);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35722208);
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
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=35673544);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=35673544);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=35673544);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=35673544);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=35673544);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=35673544);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=35673544);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=35673544);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=35673544);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=35673544);
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35708664);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35708664);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=36002472);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=36002472);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=36002472);
CREATE TABLE public.journal (
    operation text NOT NULL,
    machine text NOT NULL,
    date date NOT NULL,
    content bytea NOT NULL,
    checksum bytea
);
ALTER TABLE ONLY public.journal ALTER COLUMN operation SET (pg_attver=35905304);
ALTER TABLE ONLY public.journal ALTER COLUMN machine SET (pg_attver=35905304);
ALTER TABLE ONLY public.journal ALTER COLUMN date SET (pg_attver=35905304);
ALTER TABLE ONLY public.journal ALTER COLUMN content SET (pg_attver=35905304);
ALTER TABLE ONLY public.journal ALTER COLUMN checksum SET (pg_attver=36077472);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35767296);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35767296);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35767296);
CREATE TABLE public.news (
    depot text NOT NULL,
    since date NOT NULL,
    received timestamp with time zone DEFAULT now() NOT NULL,
    due timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.news ALTER COLUMN depot SET (pg_attver=35923384);
ALTER TABLE ONLY public.news ALTER COLUMN since SET (pg_attver=35923384);
ALTER TABLE ONLY public.news ALTER COLUMN received SET (pg_attver=35923384);
ALTER TABLE ONLY public.news ALTER COLUMN due SET (pg_attver=35923384);
CREATE TABLE public.operation (
    name text NOT NULL,
    version integer NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.operation ALTER COLUMN name SET (pg_attver=35845760);
ALTER TABLE ONLY public.operation ALTER COLUMN version SET (pg_attver=35845760);
ALTER TABLE ONLY public.operation ALTER COLUMN content SET (pg_attver=35845760);
ALTER TABLE ONLY public.operation ALTER COLUMN created SET (pg_attver=35845760);
CREATE TABLE public.operation_change (
    operation text NOT NULL,
    version integer NOT NULL,
    content text NOT NULL
);
ALTER TABLE ONLY public.operation_change ALTER COLUMN operation SET (pg_attver=36100712);
ALTER TABLE ONLY public.operation_change ALTER COLUMN version SET (pg_attver=36100712);
ALTER TABLE ONLY public.operation_change ALTER COLUMN content SET (pg_attver=36100712);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35694536);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35694536);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35694536);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35694536);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35694536);
CREATE TABLE public.plan (
    id text NOT NULL,
    job text NOT NULL,
    depot text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.plan ALTER COLUMN id SET (pg_attver=35808880);
ALTER TABLE ONLY public.plan ALTER COLUMN job SET (pg_attver=35808880);
ALTER TABLE ONLY public.plan ALTER COLUMN depot SET (pg_attver=35808880);
ALTER TABLE ONLY public.plan ALTER COLUMN content SET (pg_attver=35808880);
ALTER TABLE ONLY public.plan ALTER COLUMN created SET (pg_attver=35808880);
CREATE TABLE public.plan_job (
    id text NOT NULL,
    network text NOT NULL,
    depots integer NOT NULL,
    state text NOT NULL,
    failure text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.plan_job ALTER COLUMN id SET (pg_attver=35790064);
ALTER TABLE ONLY public.plan_job ALTER COLUMN network SET (pg_attver=35790064);
ALTER TABLE ONLY public.plan_job ALTER COLUMN depots SET (pg_attver=35790064);
ALTER TABLE ONLY public.plan_job ALTER COLUMN state SET (pg_attver=35790064);
ALTER TABLE ONLY public.plan_job ALTER COLUMN failure SET (pg_attver=35790064);
ALTER TABLE ONLY public.plan_job ALTER COLUMN created SET (pg_attver=35790064);
CREATE TABLE public.removed_machine (
    operation text NOT NULL,
    name text NOT NULL,
    content text NOT NULL
);
ALTER TABLE ONLY public.removed_machine ALTER COLUMN operation SET (pg_attver=36082488);
ALTER TABLE ONLY public.removed_machine ALTER COLUMN name SET (pg_attver=36082488);
ALTER TABLE ONLY public.removed_machine ALTER COLUMN content SET (pg_attver=36082488);
CREATE TABLE public.schedule (
    trial text NOT NULL,
    run text NOT NULL,
    day integer NOT NULL,
    content text NOT NULL
);
ALTER TABLE ONLY public.schedule ALTER COLUMN trial SET (pg_attver=35825512);
ALTER TABLE ONLY public.schedule ALTER COLUMN run SET (pg_attver=35825512);
ALTER TABLE ONLY public.schedule ALTER COLUMN day SET (pg_attver=35825512);
ALTER TABLE ONLY public.schedule ALTER COLUMN content SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.schedule ALTER COLUMN content SET (pg_attver=35825512);
CREATE TABLE public.upload (
    operation text NOT NULL,
    number integer NOT NULL,
    kind text NOT NULL,
    version integer NOT NULL,
    received date NOT NULL,
    undone boolean DEFAULT false NOT NULL,
    file_digest text NOT NULL,
    fingerprint bigint NOT NULL,
    content text NOT NULL,
    unused_rows bytea NOT NULL
);
ALTER TABLE ONLY public.upload ALTER COLUMN operation SET (pg_attver=36032280);
ALTER TABLE ONLY public.upload ALTER COLUMN number SET (pg_attver=36032280);
ALTER TABLE ONLY public.upload ALTER COLUMN kind SET (pg_attver=36032280);
ALTER TABLE ONLY public.upload ALTER COLUMN version SET (pg_attver=36032280);
ALTER TABLE ONLY public.upload ALTER COLUMN received SET (pg_attver=36032280);
ALTER TABLE ONLY public.upload ALTER COLUMN undone SET (pg_attver=36032280);
ALTER TABLE ONLY public.upload ALTER COLUMN file_digest SET (pg_attver=36032280);
ALTER TABLE ONLY public.upload ALTER COLUMN fingerprint SET (pg_attver=36032280);
ALTER TABLE ONLY public.upload ALTER COLUMN content SET (pg_attver=36032280);
ALTER TABLE ONLY public.upload ALTER COLUMN unused_rows SET (pg_attver=36032280);
CREATE TABLE public.upload_part (
    operation text NOT NULL,
    upload integer NOT NULL,
    name_key text NOT NULL,
    date date NOT NULL,
    digest text NOT NULL,
    set_aside boolean NOT NULL,
    refunds boolean NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.upload_part ALTER COLUMN operation SET (pg_attver=36056952);
ALTER TABLE ONLY public.upload_part ALTER COLUMN upload SET (pg_attver=36056952);
ALTER TABLE ONLY public.upload_part ALTER COLUMN name_key SET (pg_attver=36056952);
ALTER TABLE ONLY public.upload_part ALTER COLUMN date SET (pg_attver=36056952);
ALTER TABLE ONLY public.upload_part ALTER COLUMN digest SET (pg_attver=36056952);
ALTER TABLE ONLY public.upload_part ALTER COLUMN set_aside SET (pg_attver=36056952);
ALTER TABLE ONLY public.upload_part ALTER COLUMN refunds SET (pg_attver=36056952);
ALTER TABLE ONLY public.upload_part ALTER COLUMN content SET (pg_attver=36056952);
INSERT INTO public.day_book VALUES
	('north/Yard', '2026-03-09', '\x1f8b08000000000000ffad52cb6ec32010fc973d5b68c1f879ae7aca2d52efd8c6316a822dc069a2c8ff5ee2260d44957ac99e761631cb0c7381836807a5a585fa021bd51861ced7d6c8a3d4b3849a134c609a4d3b08eb21257902c3b8ef94de418d0469c99115bf5526304ed208773bf7d819a1ed341af7ae4eb25b2f05c30f619468f6f236ff12d6ddfb592b67b77e17d4ec8ee6c63ae5662783e166b46e4547653df4b77d2bf49b38fff49f8795704960ebfcc3461d09ac488e61d1506e4a302e1eab6734454ef3473dc9af626ef61a37b2bfdcc0c80dfcd78d651ddbc80b8c3f7b85a1dc2775f81a39f80a390958b1bfc618aa02fb92f59c775d53657d57660d6f39953d365452ec2101799a64bbae89421fbc892249799a3cac6148b22cf51f781066a77c842823292d8b385521032314cb22a4603e0f79115064a4a89665f906598675f386030000'),
	('north/Yard', '2026-03-10', '\x1f8b08000000000000ffb5933d6fc3201086ff0bb385f83490b9ca942d5277ece00435b12dc069a2c8ffbdd889554815551d7ad3dd09bd770fbcdcc049d707db1a0f5637b0b195d3ee3aa5ce9c4d3b18b0c29017a01f5c7dd03e9608d2021cbae3ceb6fba942583125142e971005e87ae374781ca0280f5680e074ebfbce85b5bd98ddac9234dfb5b3ba3a9a47ff53fbb0e4436b83dfc6e171ada51a2a1f6c1882499a9bce87b93a5b1fcb7baadb377d8d79d4f938cd826301b6212edab51931812427963931418a332ee912fc8998909c98fe2331ca88d1afc4e3dcf619ef3c28e54539ef131efa89435ee03028a954144b4454bc30c95fc2a13fc1a1040edfe170dc41091ae7204115572589a85e1f276303a645c398691a545652939a2ad53446312c65659840a000e6d29b7a9e9a7d83f4fee9f4f4d10bdf46a190531ea14edaed6d3411e6b0244ce5be4a2508c4488a54824035ff994442a8711cbf00e256915b99030000'),
	('north/Yard', '2026-03-11', '\x1f8b08000000000000ffcd52bb8ec23010fc97adad2884c447a84f547448d76f8245ac0b76e45d7320e47f3f63e453721d1dae6646dec768e70e67ec076d14c1f60e7bdd3974b70774eaa28c57b02d8b52c0e45d3f20653ad8f1a8cd29b1aafca8dbd9db08b09372c8f98300766868b28e77faaa8effc52f741abb31f7fe41e28cbdd14c87382cf2cc7c47acd9b39a897b4b9cd84553a44f88e6136f4ffc7d4e0d838003c7c5ac79cd61b57a634f21c9f492a337b62380707ca4114080ba4eaa4f6d16d99ccd6c8a665dc7f3fc596f8b5acab588b176271def2c0b5997edf2f28bfaaa92d5a2be95cdbc7cb36a4208bf8c0ff82d28030000');
INSERT INTO public.depot VALUES
	('north/Yard', 'north', 'Yard', true, 1, 10, 1773270000000, '2026-12-25 04:01:47.91042+00', NULL, NULL, NULL, '\x1f8b08000000000000ffc558db72e33612fd173e6bb4b85ff4e6783cd95426d9943dde54d6a50788022d9629524b514ebc2efdfb7603a448dab22d3bd9daaab99022d0e8cb398d033c26dbc6357e99cc92a559c894892525da1b78f026f35664cb8c582bb4ca9249e2b74dbe86e1c9ec31d9faa6c9cbdb2d3ea7bbbaf665fa00562eae2f6160bd7a68566bfc0413fcbfaad2e3a75d5d6dfcdfbef3759197300856ae9bcfc15cc208539f08ff442c7c58ba872bfc96cc8421e1f597bacaf20206ded029994f92dfbdbf1bfd3679e12f8eadea3b70f4b37b005f6f929ffef1f3e7b3df60956fd71757f1e9d78bcf3f77cfdffe7e7dd93e7eb9fc213e5c9d7dbbbe6c1fafc3ecf97e92a4d5b609d1afaa62090b5c4224bff81ad64966724a2e3e894902f1d6ae693f263332a5e08fabfdaada6dfd39188009d765dee0278874edd2555e761f8225f87d8fa9aad2bb6ad79c1545f5bb2bd3608be3843f7e281b5fdfbb22c6c70c24df17955bfe9497bbc6c34fe5ae28c0c2c6fbe58feb15e4342cb5f44db5abbfb8b4a9ea6446d1d86d7eefaf3768594e928d4b316b509aa64233b0565e7ec98b22ac0c2eddfaeab6769b559e26b3a6de7934b9a93023378f49e9d658d5df5cbd84999bc2a501337f24333b656c923c6069a786eef7f343d4a3995ff345edea876793a9e9266b6df6ed9afd4a69b5de0070d6be4447f8e887730731e50dcca610ff169296a7fe90252a312b50af32803bc20f7ef12570830a8155687ce1d7be01b766992bb621e4b5c3018fc9795538cca3a19c296aa0cedfefd66dc57f85e24392c59409ae350f8e6ff23280a7700f50d7de023b0ca758f7a28a18dbd4d57297c6e7330a0187d193e48cc1739c002f94745ff67b9c9d076e9dbbf56687156cad4196d36a895fc0d2a433dddb4c4789eade2e5aee2f0fc143629319d4037082fd237548ea02808a631012fb49bf121bad84b9397da1768181f5f061681e227f35127582fd710071893956bd5eb73500c0e05320ff7a9d6fb77955b635aefdbf77798d136f60cec29565780e91cef7e86a8b6ce86c0d4e7b8eec032fb4111f85b6f95f219b4f19d59a28627a6413a3b931461d20cba64449ceb915af20bca3067d1be903a00f71ce5b0445903f05f55b98661f84428fb631963bafd26111de5c6151350d6c5e2f2fc25f25cc294b9c06e6aeef4cd9335807526e57df5500507678bd5ac106d6ee122fa07e1efa7a5fc9beafb7e508ab07bcc47d14cd85901a7f5b210ad1f91d6c8c5bd807cf7ba01f76b3952fb2af79e6e3ae177fccf2b05628de3cf8eaaff2ffe032b0132f4072cc924b960ca8d855aef58662449d37fcaff466d2957be41622b1758b0edd8ab53e38354891fc734e6151ee3decd8c578b3bd0f2e3eed3707ac71425a1f3a5172a81bfcf063e80502df77c3d5f3ac19f49b20e442c7b18a04746c770b006eb3c36678485a0dc225c2137be336c22aabab757c6aaaf8ff5dfbbeee7adc0d0a329853a22659c7e05a59311213e3263ad87363470223f9484e11ac63bd6d42d4146bd45bed1bf971abc7fbdcabf683ac7405e4c9055241857c83fa1596739915522fbde39e9ba5169a4ae3c49213e6968465062153157910e11b94c64d54d221bcbe9b77b998a929959a7029ede4100ae8566ea1cd1b4bd43e084997f76de53e074111fd7edcb7f9469323fd762ceb7d8b7ede9747a963988ea2f856e1c684d93ed2654713e8600241548dd3cba7a3040b240c98bcc7adb00d2a0775ee63461e315d716f0da1469771e30c42f8316693c4c0cb4ee44c1257d7392c897d0673aaaca14a2b41b9503d7595918c71453813465a259122a18ff2a9b0d632019a5142da0d6a6bb7f26ed976e02ebe1b2a2694cc312b4f5da20397dab0063e91be83a8a9e15c4b2830b5860954e2dbae9b937edd4f62aa28239607a789562779c1fe6a2fec5413625900a9b046e9e76e603f7d8076f64f57ecb059f2a9a49259ad20cbc212838c03f15154d55dab2d90179073a9945152194695b1d6b41176a734638d618c5928a1551afb7400c47970ff59c1d0fdaa06dc7defb09b7f0265a425a1544821b8d152098e3b71793b1cc135115a0af8971923298c584142a1316f0f5220f0e6eb413d7de40870bc5f9dccc721bdd83bf968c6e35b01f3d268fe7f27af9e1a060d916928b9d48c0db80ba2966a6eb984be48adb67c405e6e2d215a72c500cd5cbf485e363113fe67d9cb1036069005f826a86a8ef2464d05b84b8da04a096dd8696ebc83bea7b941196e26d00b29d041702ef911479e12584fb984f18218aea966541e27303428cd8400fe6aad81f2468e096c956506186e25037bfc29819f14ed3981b9e10cc6286e18101968fa8cc04c1266a5e6b08ca514ce3cef23f0db279b79b8292ae3151b8a9d1af4158aa31bc075abe20edaada9f34df8346079b7ffce31cb37f807e545bf590fb4c041a6f5902cfcbd2f866a467472066b1c698915c353433ce185c170e66b5c51f8e5485d0dcf79ed75e331ed0509da545b041c18c2130c31169aa7b07ce188c8b84c89a23ecb5c26e1d5283ce91dd31b474e9cdd011533002de485ee1795268b42931e6f78710c8d631896e91630d15fd7096908367ea5059700603ee82394014e5d9afacdf0b8f6914b9ef8d69d7fcf570ec01983c2f7c38d4874b6b3831e7733e7418bb6c5bafaf8355357d1d34cc45de0e93d15507a8489f7dea2c5b3033c477eb7e7afaa5e4351ba3b498cf720734fc17b0fdbeec6c3bc13f82f5c743c21c0f151cfa8a01662b10005993a4994d2d25ae87a244b33a233e6fc980a7d1378fd7af11815628946282763268cc8f2321138910aa418b1025ab4b01fe4c12b8db247e0710af09e0031a880ff38eb6df8bfd9a15f45fe2937574f61ffd12bb6d3e0bfdfff1729c91311ec190000', '\x1f8b08000000000000ff9d944d6fdb300c86ff8aa04b2e6ea06fc9dea9e8805d7618b061c330e4a0d87263d4910c4b691714f9ef93ec381f6b9202bd8926f98a7c44fa15ae75b96aacf1b0f8f33a19b0805f9b65affb2dcc60653a17e297dfbaaf0673ad6d058b57f8e05a0d0b3c5798128115cee097cd1a16681e4fbf74303d2cd89c302a25956a97c1566fdd261c33c9210c47af0fae7c3a9165076f9ebcc6d858034144dc217a87d10f8c0a820a846012f6e167e39b7016111dbe75c127cdae77d5a61ccff738860d9764f09ec4f3784d3462cedeb3dbedb2531adf830e8db3efd3a07382a54402a9230da424554a894343648e04a794e6ec02950923be49678a528728758d12fd10a51348a78c683ca78b23a04596123ae7753b0e4f133940a472c128cbe9522356535e22814d5deb9a4753091c352e0dd9050a13acd8d7da3def07745fe2b1b8ba77eb6194821b489d864c458f31788c21a9f047ddd86fa6ffacb7e985185788334685649413cc69064be74372214c780675599a2e98d85f1d9b351f1bacd1daedc6ec8795b68ffba6921d03ee87d7188b9d7452c553e622753740164bb65c12424bcd911092e7398e2dd4658d644db439877c9cdddb0b7809727aeafff8a173c667cf701d31455c905ca29c49c9e3747c8cf08da1dcafed55b8f488766c6a203b662d52bd2fbab78d7d4c49b0d47e054ad7b6a68c3581c682b032202d10c00c547aeb41d5d4b5e93d489ae065a5430af1064cbf53109c7bfa04e24682d9b3b155d76a0b92eeac00b3fddccfe0b843be334383577ec0d6fc7dbbb8243afac63f0d7085ccb19058e09ce42a8fafd035f661e06b376d7bed57f6ae2e9251905026b8608ca3b7c28bdd3f36ab9f6140060000', '2026-12-25 04:03:11.148509+00');
INSERT INTO public.depot_day VALUES
	('north/Yard/1', 'north/Yard', 1, true, false, 'DONE', 2, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffb58ebd0ac2401084df65ea55d628a2d72ad8d8295a048bf5729ac3e402b9f32784bcbb1711b1b213b698617766bf1699345023820fe232ebce1e2a6d518acead335058db632d750342213eecacb7e1757feb95c9a04e52784370e61196d798486297312e46134ea6031e0f78bee599628e83fe51a52f502d165521b16a42585dcb28b823dc25e8fcabb5ba7f4c47df589b20c156ee7f58c91b6b46d84b307554bff9085a7c0ec543ee0e84d27adfefda98d2b9b8736fd243f7049c77237172010000', '\x1f8b08000000000000ff2d8ec10e83201044ff65cf3441b056f993c678a0ee5a492b1a58ecc1f4df0ba9874d6666f376f600a46d653070b70141005aa6ec9454cd45ea8bec72e6624c846038241240e8d8ad1e8c12e0893f6b7865a0927545388d756b1f9dd68dceb252d756e34dd7aab5e5b48b9be57106734058135304d30f02928f14f652d00f5f01e36cfdb3ec8e6cec421ef37081a63711fff3dd45c727b0e4ff4efa07fb6728becf000000', '{"day":1,"drives":[],"changes":{}}'),
	('north/Yard/2', 'north/Yard', 2, true, false, 'DONE', 4, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffb58ebd0ac2401084df65ea55d628a2d72ad8d8295a048bf5729ac3e402b9f32784bcbb1714b1b213b6986198d9af45260d5442f0415c66ddd943a52d4ad1b975060a6b7baca56e4028c4879df536408d08b75e990cea24853704671e617935af2d635cac269c4c073c1ef07ccb33c51c0ffda34a5fa05a2caa42e2d484b0ba96517047b84bd0f9d76a75ff988ebeb1364182addcffb09237d68cb09760eaa87ef311b4f81c8a87dc1d08a5f5becfdad8d2b9b8736fd243f70408d5fa3372010000', '\x1f8b08000000000000ff9d544d8bdb3014fc2f3a3b469fb6e45be8a197420f2d94b2e4a0b59546c45fc872da25f8bff7bdd8db385bb7940602b6f466decc3cc95752b9be8ba4205f6da848422a1b1dbc71cab31d153b4661cd0fc3e82a52c430ba84b8ca47dfb5a49009695dfcde8533001895cc55c7526afb6c84c8043c32aeb4a87221b9b648ed87dec6f2448a2b09dd18dd408aa72b696de396fe3b06651777f2658d4b17dbc27b0cbec74a280deee8eb1af18d2d4fbec5a24fd1dee424a4f7e579a6ec43578d25ba7ad7d5d87a885d092a656a0cd4d9f28c7618878dde0660a10941e6cf1dae4ec99ae10b0412ee1422657706bd45a01ff1efc7e68ece537d47d32db4980e09814ce3e92637535a09650c955c5108bcebd1ac850c8eb61edc04a9067f7118c9b921854a39cb99502ccba4d04c25a4f1ed9c34b4e62aa73c97409a739e01f6d435ff07458b5bc3f8e09f830d2fff340c91e6eb61c8cd61c8bf0e83a674c5b09927a3ab40754a692684e62c63945191af03c5d3fd364f9a6a9d1b9319a90407fff93a16960ac18c5192e546c36147b16f22358633930ba332a1a0f30aac53a335371935422aae8c9aa6c301a58eede0c2050d3d1d80af3cd9f61b02aebfc27d0c753e5fc7d04143389a113cd3edd0e61a3ad7b009d9e1eab515fc23f21f6be7f001d62f7ef07151d0c0f59fe540be75171fb55c496d5fe032e3d3d2f256b067f781eff94ac51e3e29cbceb4f607a6901df6a0fc55ece20e052f041891fbd1bb32baeae3dc16e961cc40f6fa2df8a3aa95a8b526b1747a14f45ba7097e3f016c47c1e331050000', '{"day":2,"drives":[{"vehicle":"van","machines":["Station","Library"],"cost":{"revenue":0.0,"purchase":0.0,"holding":0.0,"operating":0.0,"transportFixed":2.0,"transportVariable":4.838931802958385,"waste":0.0,"unitsSold":0,"unitsSubstituted":0,"unitsLost":0,"visits":0,"vanDays":1,"km":12.097329507395962},"age":0}],"changes":{"Library":"755e614c01593e3313fa9d2642f03235"}}'),
	('north/Yard/3', 'north/Yard', 3, true, false, 'DONE', 10, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffa58e314fc3301085ffcb9bafc871a02ab752a90b1b0886aac3e198c66ae248f1855245f9efb517608185ed3d9dbe77df8c462ee09a90546213e23181f7337a716d881e8cc7f036ca7801a193a42f2105055bc24749be01eb387942f49fba9d327097a7bc8f99b4c6ae57a65e55e6b9326c0d1b83f2677027f08c87a11370754b7815f523f87e219c455dfbbd3a9c4b7e972ef9857e5a3da96818e2bfadea5fac2ac26eeac19b2fbbcd9f760427a9cd0a37763910fa9052b9cd1972adc46329fbc37205fe5e24a96f010000', '\x1f8b08000000000000ff2d8eb10e83300c44ffc57390920085e64f2ac4606153a29680124307d47f6f50196eb8b39eef0e205e1701070f8c040a0885b3b3dade0a5d16c6e4cca7b4318193b8b102262f7e09e08c5610583e4b7c6502c77b5537c45872d9525335a66eb1a2525b246dc7f6fcedd38a324ce00e88cb269cc075bd822d248efbd9d0f55f05c384e179de8e6c70e640597242e39b59fef9ee93970b98f3c08bfe0141bcbffed0000000', '{"day":3,"drives":[],"changes":{}}');
INSERT INTO public.ended_job VALUES
	('c6f31286-273f-4cfb-a401-1d3713a84669', '2026-12-25 04:01:17.975251+00'),
	('36aeeab9-a651-4ecc-accc-ad1412ebb2a0', '2026-12-25 04:01:41.368323+00'),
	('aafc574a-d7cd-4cf5-bfc8-dfaab628e9df', '2026-12-25 04:01:49.252075+00'),
	('b8806669-2c7f-481d-9862-e84790608f2a', '2026-12-25 04:02:41.783598+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-25 04:00:12.691442', 132, true),
	(2, '2', 'allocation', 'SQL', 'db/service/V2__allocation.sql', -769903989, 'postgres', '2026-12-25 04:00:13.401522', 71, true),
	(3, '3', 'operation', 'SQL', 'db/service/V3__operation.sql', 1421268816, 'postgres', '2026-12-25 04:00:13.681522', 137, true),
	(4, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-25 04:00:14.023087', 65, true),
	(5, '7', 'uploads', 'SQL', 'db/service/V7__uploads.sql', 196275929, 'postgres', '2026-12-25 04:00:14.202521', 88, true);
INSERT INTO public.inbox VALUES
	('networks/d8b5c24d107e8c24e8fe94fdf099476f', '2026-12-25 04:01:09.896871+00'),
	('plan-requests/c6f31286-273f-4cfb-a401-1d3713a84669/profit/Yard', '2026-12-25 04:01:11.170006+00'),
	('visit-calendars/c6f31286-273f-4cfb-a401-1d3713a84669/profit/Yard', '2026-12-25 04:01:17.975251+00'),
	('ended-runs/c6f31286-273f-4cfb-a401-1d3713a84669', '2026-12-25 04:01:20.266992+00'),
	('plan-requests/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/Yard', '2026-12-25 04:01:32.522629+00'),
	('visit-calendars/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/Yard', '2026-12-25 04:01:34.131039+00'),
	('held-jobs/296ec11a-24ad-4f91-9329-7e0d171f51b1', '2026-12-25 04:01:35.117564+00'),
	('days/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/1/Yard/1', '2026-12-25 04:01:36.811637+00'),
	('days/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/1/Yard/2', '2026-12-25 04:01:39.248022+00'),
	('days/36aeeab9-a651-4ecc-accc-ad1412ebb2a0/profit/1/Yard/3', '2026-12-25 04:01:40.090758+00'),
	('ended-runs/36aeeab9-a651-4ecc-accc-ad1412ebb2a0', '2026-12-25 04:01:41.368323+00'),
	('networks/1041edfc48ab93363fc412583d73428a', '2026-12-25 04:01:48.689815+00'),
	('plan-requests/aafc574a-d7cd-4cf5-bfc8-dfaab628e9df/profit/Yard', '2026-12-25 04:01:48.673938+00'),
	('visit-calendars/aafc574a-d7cd-4cf5-bfc8-dfaab628e9df/profit/Yard', '2026-12-25 04:01:49.252075+00'),
	('ended-runs/aafc574a-d7cd-4cf5-bfc8-dfaab628e9df', '2026-12-25 04:01:50.72979+00'),
	('days/real:north/profit/2/Yard/1', '2026-12-25 04:01:51.325786+00'),
	('routes/real:north/profit/2/Yard/1', '2026-12-25 04:01:52.054758+00'),
	('days/real:north/profit/4/Yard/2', '2026-12-25 04:01:54.560738+00'),
	('routes/real:north/profit/4/Yard/2', '2026-12-25 04:01:54.740657+00'),
	('networks/af9457dea3e38d747158a4d302ad02f8', '2026-12-25 04:02:41.461022+00'),
	('plan-requests/b8806669-2c7f-481d-9862-e84790608f2a/profit/Yard', '2026-12-25 04:02:41.495306+00'),
	('visit-calendars/b8806669-2c7f-481d-9862-e84790608f2a/profit/Yard', '2026-12-25 04:02:41.783598+00'),
	('ended-runs/b8806669-2c7f-481d-9862-e84790608f2a', '2026-12-25 04:02:41.92322+00'),
	('days/real:north/profit/10/Yard/3', '2026-12-25 04:03:11.303915+00'),
	('routes/real:north/profit/10/Yard/3', '2026-12-25 04:03:11.422582+00');
INSERT INTO public.journal VALUES
	('north', 'Library', '2026-03-09', '\x1f8b08000000000000ffb58fbd0a02311084df65eb287b114e4c6b2b58682716eb257a0bb944f253c871efee9e0a36b676fbcd0c3bcc0899bccb604e23141e1c18d0a8db05ae16b83936add1681041c1405dcf61f6777c49941ea2dd53b4b52ba26da327116ae022bf9a252aa021d6209e9e81ad8424d051ee0f3d25f70a4dea67e9fabfa56705c991e5709b670b5dd9fb2fe5e8edbe960f51b5fcbea7272a6f0a6d2b010000', '\xc2d7d558c7999ddf4fd49c80b5539a4b476628d386c0ffcae8522af0a3bc9d94'),
	('north', 'Library', '2026-03-10', '\x1f8b08000000000000ffad53c16ac3300cfd95a1735a6467dd866f63835d0a3b6cb0c3e8c18b9dc6e0c4c5b10ba3f4df27af09cea1a365ed4d92f5f49e94971df4d2ea1ec4e70e82693508e0c8ef6658ce18be33141c052214d0caaa315d7a5f9a2f2ffd37d536dea95805aa7dc8a03d556267020d63732c40b62e7621258b028ca22e6aa864dfbc35d2d3209ce37e5580d752996e9d2450561b6b87ec98207c10fcf61c414fce4a2ad4248198193f4cd614f344d9ba6d8a49656f5d38b0a588908f2ce3ee338c4d61fb62d28eb97ff157ff2a212e58e725b699a5cc2c3861298f2dc34fc32e16377efc81072747c053c7e667e0482039a37756bdc630f8444665c6b87284aa8271dd3f6d939d4abcca9b2dad23e0f937b86190d8adae03c9f1d732e6f8a3b02bdd7e98976ef503fae2beb8d3030000', '\x6fb0f5398e8d80ad5dc8704c75ea82d7300574f375c89c272c0ecf0d087a3733'),
	('north', 'Station', '2026-03-09', '\x1f8b08000000000000ffc592bd0ac23010c7dfe5e6b424ad2dd8d50770a8e0200e47136d204d241f53e9bb7b55c145458722dc70ff0feeb7dc08018d0ad01c46887a50d040c18b3ae365c6d73b51369cd3008301bb5edb396f2346ed2c7917ef64ea22791b67908c6475a45b22e70c7070c95256e405032da944850e43dff6e8d5ad34b197d0d53fa0d57250fe012abe82ee312aff862af2ea476abd30f5c8c02b94da9ee7bf2275d2c63c5570466e537c284c52dff7e90a24768e228c020000', '\xee7fe99bf36cfcb50bfa60f7762771c016c72921393500dc32c7b2a094f233ab'),
	('north', 'Station', '2026-03-10', '\x1f8b08000000000000ffad923d6bc3301086ff4ab95931b21c4ca2b5858e1d52e850321c965c0bf45164294bf07fef2971f0527069021a4ea77bef7d24dd1946b47a04f97986649c0609828b76c39b4dcddf6b2e1b2e3907060ebbc1f8727e48984cf094fb8e41e52e51ee3958a444f62651afbae20cd085ece94c548281515444051d8ec361c0a82f45d39141d4a88cff2a04b4eb8db5f3ee371ebe9365fd99a7270472de5f1b6b0a9be2e8c2a9c40439da90ae66252261bdae9a8e13bb0bee35bbc565b7b8f015b6665d7537db07261d179f76f1112b74625d4574f4c763b0ea2da7f9c7312b738bbb40a2ae30fd73006e33b7adb60c543427ba8b84974bf0544371b7ba4f84131f3562f3c8ef1ff4ee73bb969eea0787aa34a09b030000', '\xfd241fa0e24d38ddfc213f568dcf31b32baeec3b5a1e6989b3a54cc6bd1b07a2');
INSERT INTO public.network VALUES
	('d8b5c24d107e8c24e8fe94fdf099476f', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"packing":"totes","minFill":0.3},"geographic":true,"depots":[{"name":"Yard","place":{"x":9.22,"y":48.81}}],"machines":[{"name":"Library","place":{"x":9.18,"y":48.778},"depot":"Yard","compartments":3,"compartmentCapacity":10,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":8.0,"Gum":0.1,"Water":5.0},"site":"Campus","slots":[{"code":"A1","product":"Cola","capacity":10,"capacityEstimated":false,"par":8,"kind":"can","locked":true},{"code":"A2","product":"Gum","capacity":10,"capacityEstimated":false,"kind":"","locked":false},{"code":"A10","product":"Cola","capacity":6,"capacityEstimated":false,"kind":"can","locked":false}],"terms":{"prices":{},"commission":0.1,"required":[],"banned":["Gum"]}},{"name":"Station","place":{"x":9.182,"y":48.784},"depot":"Yard","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":7.0,"Gum":0.2,"Water":5.0},"slots":[{"code":"1","product":"Cola","capacity":12,"capacityEstimated":false,"kind":"can","locked":false},{"code":"2","product":"Water","capacity":8,"capacityEstimated":false,"kind":"bottle","locked":false},{"code":"3","product":"Gum","capacity":8,"capacityEstimated":false,"kind":"","locked":false}],"terms":{"prices":{"Cola":2.2},"commission":0.0,"cashBox":20.0,"cashShare":0.5,"required":[],"banned":[]}}],"products":[{"name":"Cola","price":2.0,"cost":0.8,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can"],"caseSize":24,"bin":"R2"},{"name":"Water","price":1.5,"cost":0.3,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can","bottle"],"caseSize":12,"bin":"R1"},{"name":"Gum","price":1.0,"cost":0.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Yard","capacity":3000,"costPerDay":2.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Library","compartments":{"Cola":2,"Gum":1},"intervalDays":0,"firstDay":1},{"machine":"Station","compartments":{"Cola":1,"Gum":1,"Water":1},"intervalDays":0,"firstDay":1}]}', '2026-12-25 04:01:03.310563+00'),
	('1041edfc48ab93363fc412583d73428a', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"packing":"totes","minFill":0.3},"geographic":true,"depots":[{"name":"Yard","place":{"x":9.22,"y":48.81}}],"machines":[{"name":"Library","place":{"x":9.18,"y":48.778},"depot":"Yard","compartments":3,"compartmentCapacity":10,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":8.0,"Gum":0.1,"Water":5.0},"pins":{"layout":{"Cola":2,"Gum":1},"slots":{"products":{"A1":"Cola","A2":"Gum","A10":"Cola"}}},"site":"Campus","slots":[{"code":"A1","product":"Cola","capacity":10,"capacityEstimated":false,"par":8,"kind":"can","locked":true},{"code":"A2","product":"Gum","capacity":10,"capacityEstimated":false,"kind":"","locked":false},{"code":"A10","product":"Cola","capacity":6,"capacityEstimated":false,"kind":"can","locked":false}],"terms":{"prices":{},"commission":0.1,"required":[],"banned":["Gum"]}},{"name":"Station","place":{"x":9.182,"y":48.784},"depot":"Yard","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":7.0,"Gum":0.2,"Water":5.0},"pins":{"layout":{"Cola":1,"Gum":1,"Water":1},"slots":{"products":{"1":"Cola","2":"Water","3":"Gum"}}},"slots":[{"code":"1","product":"Cola","capacity":12,"capacityEstimated":false,"kind":"can","locked":false},{"code":"2","product":"Water","capacity":8,"capacityEstimated":false,"kind":"bottle","locked":false},{"code":"3","product":"Gum","capacity":8,"capacityEstimated":false,"kind":"","locked":false}],"terms":{"prices":{"Cola":2.2},"commission":0.0,"cashBox":20.0,"cashShare":0.5,"required":[],"banned":[]}}],"products":[{"name":"Cola","price":2.0,"cost":0.8,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can"],"caseSize":24,"bin":"R2"},{"name":"Water","price":1.5,"cost":0.3,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can","bottle"],"caseSize":12,"bin":"R1"},{"name":"Gum","price":1.0,"cost":0.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Yard","capacity":3000,"costPerDay":2.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Library","compartments":{"Cola":2,"Gum":1},"intervalDays":0,"firstDay":1},{"machine":"Station","compartments":{"Cola":1,"Gum":1,"Water":1},"intervalDays":0,"firstDay":1}]}', '2026-12-25 04:01:48.273843+00'),
	('af9457dea3e38d747158a4d302ad02f8', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"packing":"totes","minFill":0.3},"geographic":true,"depots":[{"name":"Yard","place":{"x":9.22,"y":48.81}}],"machines":[{"name":"Library","place":{"x":9.18,"y":48.778},"depot":"Yard","compartments":3,"compartmentCapacity":10,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":1.81326181,"Gum":0.1,"Water":4.24377378},"pins":{"layout":{"Cola":2,"Water":1},"slots":{"products":{"A1":"Cola","A2":"Water","A10":"Cola"}}},"site":"Campus","slots":[{"code":"A1","product":"Cola","capacity":10,"capacityEstimated":false,"par":8,"kind":"can","locked":true},{"code":"A2","product":"Gum","capacity":10,"capacityEstimated":false,"kind":"","locked":false},{"code":"A10","product":"Cola","capacity":6,"capacityEstimated":false,"kind":"can","locked":false}],"terms":{"prices":{},"commission":0.1,"required":[],"banned":["Gum"]}},{"name":"Station","place":{"x":9.182,"y":48.784},"depot":"Yard","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"Cola":3.21770608,"Gum":0.108738886,"Water":2.06533394},"pins":{"layout":{"Cola":1,"Gum":1,"Water":1},"slots":{"products":{"1":"Cola","2":"Water","3":"Gum"}}},"slots":[{"code":"1","product":"Cola","capacity":12,"capacityEstimated":false,"kind":"can","locked":false},{"code":"2","product":"Water","capacity":8,"capacityEstimated":false,"kind":"bottle","locked":false},{"code":"3","product":"Gum","capacity":8,"capacityEstimated":false,"kind":"","locked":false}],"terms":{"prices":{"Cola":2.2},"commission":0.0,"cashBox":20.0,"cashShare":0.5,"required":[],"banned":[]}}],"products":[{"name":"Cola","price":2.0,"cost":0.8,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can"],"caseSize":24,"bin":"R2"},{"name":"Water","price":1.5,"cost":0.3,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can","bottle"],"caseSize":12,"bin":"R1"},{"name":"Gum","price":1.0,"cost":0.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Yard","capacity":3000,"costPerDay":2.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Library","compartments":{"Cola":2,"Gum":1},"intervalDays":0,"firstDay":1},{"machine":"Station","compartments":{"Cola":1,"Gum":1,"Water":1},"intervalDays":0,"firstDay":1}]}', '2026-12-25 04:02:41.1265+00');
INSERT INTO public.operation VALUES
	('north', 1, '{"name":"north","network":"d8b5c24d107e8c24e8fe94fdf099476f","policy":"profit","from":"2026-03-09","until":null,"version":1,"tariffs":[{"since":"2026-03-09","policy":"profit","costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"products":{"Cola":{"name":"Cola","price":2.0,"cost":0.8,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can"],"caseSize":24,"bin":"R2"},"Gum":{"name":"Gum","price":1.0,"cost":0.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},"Water":{"name":"Water","price":1.5,"cost":0.3,"category":"","unitsPerCompartment":null,"shelfLifeDays":null,"fits":["can","bottle"],"caseSize":12,"bin":"R1"}},"terms":{"Library":{"prices":{},"commission":0.1,"required":[],"banned":["Gum"]},"Station":{"prices":{"Cola":2.2},"commission":0.0,"cashBox":20.0,"cashShare":0.5,"required":[],"banned":[]}}}],"identities":{"machines":{"holders":{}},"products":{"holders":{}},"formerProducts":{},"lastStated":[],"currency":"EUR"}}', '2026-12-25 04:01:47.91042+00');
INSERT INTO public.operation_change VALUES
	('north', 1, '{"version":1,"time":"2026-03-09T12:00:00Z","author":"local user","what":"started it under the policy profit"}');
INSERT INTO public.plan VALUES
	('c6f31286-273f-4cfb-a401-1d3713a84669/profit/Yard', 'c6f31286-273f-4cfb-a401-1d3713a84669', 'Yard', '{"machines":[{"machine":"Library","slots":[{"product":"Cola","compartments":2,"fillTo":14},{"product":"Water","compartments":1,"fillTo":10}],"intervalDays":1.0,"firstDay":2,"unproven":false,"itinerary":{"days":2,"visits":[{"opening":{"day":0,"planned":true,"arrival":8.988296093452595,"cost":0.6852236032485965,"share":3.499924181590683},"ahead":0.0,"fillTo":[14,10]},{"opening":{"day":1,"planned":true,"arrival":8.988296093452595,"cost":0.6852236032485965,"share":3.499924181590683},"ahead":-10.21699957934346,"fillTo":[14,10]}],"cycleValue":20.433999158686916},"outlook":{"profit":7.402299001001372,"fillRate":0.993952757965665,"visitCost":3.499924181590683,"shorterGain":null,"longerGain":0.39896451473634986,"hopeless":false},"slotLayout":{"products":{"A1":"Cola","A2":"Water","A10":"Cola"}}},{"machine":"Station","slots":[{"product":"Cola","compartments":2,"fillTo":16},{"product":"Water","compartments":1,"fillTo":8}],"intervalDays":1.0,"firstDay":2,"unproven":false,"itinerary":{"days":2,"visits":[{"opening":{"day":0,"planned":true,"arrival":25.320291511436714,"cost":0.06517393589019793,"share":3.399007536281937},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":true,"arrival":25.320291511436714,"cost":0.06517393589019793,"share":3.399007536281937},"ahead":-13.476708950137517,"fillTo":[16,8]}],"cycleValue":26.953417900275042},"outlook":{"profit":10.14287534974578,"fillRate":0.9862889670830063,"visitCost":3.399007536281937,"shorterGain":null,"longerGain":1.0160873262002053,"hopeless":false},"slotLayout":{"products":{"1":"Cola","2":"Water","3":"Cola"}}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["Library","Station"]]}],[{"vehicle":"van","trips":[["Library","Station"]]}]]}', '2026-12-25 04:01:17.975251+00'),
	('aafc574a-d7cd-4cf5-bfc8-dfaab628e9df/profit/Yard', 'aafc574a-d7cd-4cf5-bfc8-dfaab628e9df', 'Yard', '{"machines":[{"machine":"Library","slots":[{"product":"Cola","compartments":2,"fillTo":14},{"product":"Gum","compartments":1,"fillTo":3}],"intervalDays":1.0,"firstDay":2,"unproven":false,"itinerary":{"days":1,"visits":[{"opening":{"day":0,"planned":true,"arrival":24.157698167641346,"cost":0.6852236032485965,"share":3.499924181590683},"ahead":0.0,"fillTo":[14,3]}],"cycleValue":7.512526083935956},"outlook":{"profit":4.69782550559387,"fillRate":0.7895429963731113,"visitCost":3.499924181590683,"shorterGain":null,"longerGain":-0.8452674235235116,"hopeless":false},"slotLayout":{"products":{"A1":"Cola","A2":"Gum","A10":"Cola"}}},{"machine":"Station","slots":[{"product":"Cola","compartments":1,"fillTo":12},{"product":"Water","compartments":1,"fillTo":8},{"product":"Gum","compartments":1,"fillTo":3}],"intervalDays":1.0,"firstDay":2,"unproven":false,"itinerary":{"days":1,"visits":[{"opening":{"day":0,"planned":true,"arrival":7.825702749657226,"cost":0.06517393589019793,"share":3.399007536281937},"ahead":0.0,"fillTo":[12,8,3]}],"cycleValue":13.41325730316927},"outlook":{"profit":10.079423702777532,"fillRate":0.9925179177137254,"visitCost":3.399007536281937,"shorterGain":null,"longerGain":-0.7818695295580653,"hopeless":false},"slotLayout":{"products":{"1":"Cola","2":"Water","3":"Gum"}}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["Station","Library"]]}]]}', '2026-12-25 04:01:49.252075+00'),
	('b8806669-2c7f-481d-9862-e84790608f2a/profit/Yard', 'b8806669-2c7f-481d-9862-e84790608f2a', 'Yard', '{"machines":[{"machine":"Library","slots":[{"product":"Cola","compartments":2,"fillTo":14},{"product":"Water","compartments":1,"fillTo":10}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":3,"visits":[{"opening":{"day":0,"planned":true,"arrival":24.157698167641346,"cost":0.6852236032485965,"share":3.499924181590683},"ahead":0.0,"fillTo":[14,10]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":6.833757781982422,"share":0.0},"ahead":-4.61209368522076,"fillTo":[14,10]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":6.833757781982422,"share":0.0},"ahead":-9.700927035549867,"fillTo":[14,10]}],"cycleValue":13.515297624849081},"outlook":{"profit":3.5668656821689986,"fillRate":0.8988222913496712,"visitCost":3.499924181590683,"shorterGain":-0.17501145443875643,"longerGain":-0.13704754704288513,"hopeless":false},"slotLayout":{"products":{"A1":"Cola","A2":"Water","A10":"Cola"}}},{"machine":"Station","slots":[{"product":"Cola","compartments":1,"fillTo":12},{"product":"Water","compartments":1,"fillTo":8},{"product":"Gum","compartments":1,"fillTo":3}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":3,"visits":[{"opening":{"day":0,"planned":true,"arrival":7.825702749657226,"cost":0.06517393589019793,"share":3.399007536281937},"ahead":0.0,"fillTo":[12,8,3]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":6.213708114624024,"share":0.0},"ahead":-6.41731841664782,"fillTo":[12,8,3]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":6.213708114624024,"share":0.0},"ahead":-12.391816117543353,"fillTo":[12,8,3]}],"cycleValue":17.351174083717215},"outlook":{"profit":4.6724468277751585,"fillRate":0.9692868695235132,"visitCost":3.399007536281937,"shorterGain":-0.38329906382011547,"longerGain":-0.25029573286911333,"hopeless":false},"slotLayout":{"products":{"1":"Cola","2":"Water","3":"Gum"}}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["Station","Library"]]}],[],[]]}', '2026-12-25 04:02:41.783598+00');
INSERT INTO public.plan_job VALUES
	('c6f31286-273f-4cfb-a401-1d3713a84669', 'd8b5c24d107e8c24e8fe94fdf099476f', 1, 'DONE', NULL, '2026-12-25 04:01:05.246822+00'),
	('aafc574a-d7cd-4cf5-bfc8-dfaab628e9df', '1041edfc48ab93363fc412583d73428a', 1, 'DONE', NULL, '2026-12-25 04:01:48.273843+00'),
	('b8806669-2c7f-481d-9862-e84790608f2a', 'af9457dea3e38d747158a4d302ad02f8', 1, 'DONE', NULL, '2026-12-25 04:02:41.1265+00');
INSERT INTO public.upload VALUES
	('north', 1, 'visit reports', 1, '2026-03-10', false, '24f0f8eca1c3ba05ce817e6e06cc5b1e', 2784935194765298373, '{"number":1,"received":"2026-03-10T12:00:00Z","sender":"local user","name":"slot-visits.csv","kind":"visit reports","added":8,"repeated":0,"setAside":0,"warnings":[],"undone":null,"undoneBy":null}', '\x1f8b08000000000000ffab564a2fca2f2d2856b28a8ead050071e37b4e0d000000'),
	('north', 2, 'visit reports', 1, '2026-03-10', false, '578c8ded281c1c7b731c8b38a8ec4689', 9155296776945161198, '{"number":2,"received":"2026-03-10T12:00:00Z","sender":"local user","name":"tote-returns.csv","kind":"visit reports","added":4,"repeated":0,"setAside":0,"warnings":[],"undone":null,"undoneBy":null}', '\x1f8b08000000000000ffab564a2fca2f2d2856b28a8ead050071e37b4e0d000000'),
	('north', 3, 'sales log', 1, '2026-03-10', false, '5e9d333e01e9fdc744156297ea0f71d3', -7984953261456270862, '{"number":3,"received":"2026-03-10T12:00:00Z","sender":"local user","name":"export.csv","kind":"sales log","added":9,"repeated":0,"setAside":0,"warnings":[],"undone":null,"undoneBy":null}', '\x1f8b08000000000000ffab564a2fca2f2d2856b28a8ead050071e37b4e0d000000');
INSERT INTO public.upload_part VALUES
	('north', 1, 'library', '2026-03-10', '5993b6cfb5d6a8623bdd5d477af72617', false, false, '\x1f8b08000000000000ffad913f0bc23010c5bf8adc5ce592fa8f6ca2e0e2283888436c2306924662aa48e977f7aa4332288ab83d2eefe5f72e69c0e84a9d416c1bf0ee0a62948157076d0c880682b60a0470e4e33ee67d866b9c0a3e1488908195c591b274bed27b2ffd8d6627efcaba08349b3b23697070755582609c245daa48f38e60dda5d398c1d9b8f0e4778a9233167393186369accd123b46ffe89d7fd77691c786e33f6db8ac6d04e7118c09387fb51fff1c4bfb4efed4772383f2118dc953e1a72fe15fe4d2cef40f85235311b4ab7eea2d2de188cd060429bdbe5077018b87e83168897607047898b9bc020000'),
	('north', 1, 'station', '2026-03-10', 'ee81356c80158866656fde5dd6a85cd1', false, false, '\x1f8b08000000000000ffad90410b83201886ffcaf8ce35cc229ad70df60336d861ec20664cd01c66ed10fdf77db581dd84117878f9f4f5797404ad5ad901bb8fe0ec1b184dc0c946690d6c04af8c040694d03225799a912ba9d8bc082460b8786217f72f9e7b655b9cbd9cad7be17176b49ae3a0b17d5b033b60c23b25c67c06183bcc9924d069ebbff83961318bb7a6c734253fdf7c23df1bf7d2057419d034224ce3adb570b191f0b937015c053089e8e6f1d65a17df212c9e118bc03fcadc200dc9c51e9f5e3b35e03f33382d6197c184b40f3acc378486020000'),
	('north', 2, 'library', '2026-03-10', '544d5d2167ff8aa0115f77ed1df60cde', false, false, '\x1f8b08000000000000ffadcdb10a02311004d07f993a079bdc21b2adada5602116f18c18c85d24ee7948c8bfbb85e00fd8ce30f32a529cc3137caa2879053b83146e925fa1802b244e010c476ed351df593ad096ddc0443098fc78d7b5f6fb7829bebc357b947c5d46d1ece8453f0c96398a02d49af91afddf8c5d4efe4758dbdab97d00cfb32ed3d3000000'),
	('north', 2, 'station', '2026-03-10', '649f85df9c8fef870d61170c0fba728c', false, false, '\x1f8b08000000000000ffab56cac9cc4b2d56b28aae562aca2f57b232d151ca494d2bc92f4b2d52b2aa562ac9cc4d55b25232323032d33530d635340831b0b0022103251da5dcc4e40ca06ea07c70496249667e1e50aca0283fa534b90428169e5802344347a9342fb3046881596dad0ed40e53aad9e19c9f9388b0c2b2b636b616002d827394d2000000'),
	('north', 3, 'library', '2026-03-10', 'f18910b4dff5b4149a64162a2d754045', false, false, '\x1f8b08000000000000ff158ccd0a42211085df65d6decb6814e433b42b68112d26afa070d5189508f1dd9b5687f39d9f017bccbe827d0ce0f2017b565069f76007b49844c1a0392d785834de345a8316111424724196925fe28b89bfc2de5cb6ee9ab03b35cf427a8e4dcef58a0a28959edbdf1c15c44d5a527054c33510cb11ae38e773fe009e7c148792000000'),
	('north', 3, 'station', '2026-03-10', 'cff3c0f9af8769138b3bdbdd07bafb99', false, false, '\x1f8b08000000000000ff1d8c3b0ac3301044efb2b56c5632a4509b23385d48b1c8022de813f42185d0ddbda41a78f3662644cebe817d4fa8e50756a38246d1839dd039498241f3d8f0d834be34da032d222848e4824ca53f3b752e59d8b7966bb82eec5922091899bb9ceb5d5e299591a533bb51c0974822386ae10c54fd5f5aebb36e303349ca92000000'),
	('north', 3, 'library', '2026-03-09', 'dcdeda2c00551043271efe69bc06d3e5', false, false, '\x1f8b08000000000000ffb58ebb0a02311045ff65eaaccc46d8d5b4b676da89c5b81b48200fc90391907f77146b3bab61ce3d33dc06ce069d415d1aa4f800350bc8e434a806c57a9e20514e036e07dc9fc74949548820c0d362f892f3a3bd254a4f66f714d7ba146687e888410db6f0ef718302c8c71a3893efc5ae2cb1b050362743497fa4dec5b7c5ee678bf9cf2daefd05cdf1578217010000'),
	('north', 3, 'station', '2026-03-09', '18bea9383a976c7d1ab16fae23db8585', false, false, '\x1f8b08000000000000ffbdcebf0a83301006f077b939ca25fe8166ed232874281d0e0d18d0a424910ee2bbf7281dba54bb580804befb92fb2d305a6722e8eb02c13f402b019146037a816427be41a1aa332c323cb5b2d0887c40c044ddc02f79de244ad63bceeec1f77397383bfb9138989d4dfcb7cc51004d7e763c5339afb03d97b8d0511c9a81827995d655bc15c5a6a2fc93a2dc5454c729f05351ed28e44f8a0b2513be30645eed33ea4d467d34e3b63e01c0634214ab020000');
ALTER TABLE ONLY public.arrival
    ADD CONSTRAINT arrival_pkey PRIMARY KEY (depot, machine);
ALTER TABLE ONLY public.backlog
    ADD CONSTRAINT backlog_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.day_book
    ADD CONSTRAINT day_book_pkey PRIMARY KEY (depot, date);
ALTER TABLE ONLY public.dead_letter_count
    ADD CONSTRAINT dead_letter_count_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY public.deleted_operation
    ADD CONSTRAINT deleted_operation_pkey PRIMARY KEY (name);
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
ALTER TABLE ONLY public.operation_change
    ADD CONSTRAINT operation_change_pkey PRIMARY KEY (operation, version);
ALTER TABLE ONLY public.operation
    ADD CONSTRAINT operation_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plan_job
    ADD CONSTRAINT plan_job_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plan
    ADD CONSTRAINT plan_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.removed_machine
    ADD CONSTRAINT removed_machine_pkey PRIMARY KEY (operation, name);
ALTER TABLE ONLY public.schedule
    ADD CONSTRAINT schedule_pkey PRIMARY KEY (trial);
ALTER TABLE ONLY public.upload
    ADD CONSTRAINT upload_pkey PRIMARY KEY (operation, number);
CREATE INDEX backlog_due ON public.backlog USING btree (slow, due);
CREATE INDEX depot_by_operation ON public.depot USING btree (operation);
CREATE INDEX depot_day_by_depot ON public.depot_day USING btree (depot, day);
CREATE INDEX depot_day_open ON public.depot_day USING btree (depot) WHERE (state <> 'DONE'::text);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX journal_not_uploaded ON public.journal USING btree (operation) WHERE (checksum IS DISTINCT FROM sha256(content));
CREATE INDEX news_by_depot ON public.news USING btree (depot);
CREATE INDEX plan_by_job ON public.plan USING btree (job);
CREATE INDEX schedule_by_run ON public.schedule USING btree (run);
CREATE INDEX upload_by_file ON public.upload USING btree (operation, file_digest);
CREATE INDEX upload_by_records ON public.upload USING btree (operation, fingerprint);
CREATE INDEX upload_part_by_machine ON public.upload_part USING btree (operation, name_key, date, upload);
CREATE INDEX upload_part_by_upload ON public.upload_part USING btree (operation, upload, name_key);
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
ALTER TABLE ONLY public.operation_change
    ADD CONSTRAINT operation_change_operation_fkey FOREIGN KEY (operation) REFERENCES public.operation(name) ON DELETE CASCADE;
ALTER TABLE ONLY public.plan_job
    ADD CONSTRAINT plan_job_network_fkey FOREIGN KEY (network) REFERENCES public.network(id);
ALTER TABLE ONLY public.removed_machine
    ADD CONSTRAINT removed_machine_operation_fkey FOREIGN KEY (operation) REFERENCES public.operation(name) ON DELETE CASCADE;
ALTER TABLE ONLY public.upload
    ADD CONSTRAINT upload_operation_fkey FOREIGN KEY (operation) REFERENCES public.operation(name) ON DELETE CASCADE;
ALTER TABLE ONLY public.upload_part
    ADD CONSTRAINT upload_part_operation_upload_fkey FOREIGN KEY (operation, upload) REFERENCES public.upload(operation, number) ON DELETE CASCADE;
