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
CREATE TABLE public.day_book (
    depot text NOT NULL,
    date date NOT NULL,
    content bytea NOT NULL
);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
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
    overview bytea
);
CREATE TABLE public.depot_day (
    id text NOT NULL,
    depot text NOT NULL,
    day integer NOT NULL,
    issued boolean NOT NULL,
    state text NOT NULL,
    edition integer NOT NULL,
    failure text,
    retry timestamp with time zone,
    amendment text NOT NULL,
    work bytea,
    result bytea,
    trace text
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
CREATE TABLE public.journal (
    operation text NOT NULL,
    machine text NOT NULL,
    date date NOT NULL,
    content bytea NOT NULL
);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.news (
    depot text NOT NULL,
    since date NOT NULL,
    due timestamp with time zone NOT NULL
);
CREATE TABLE public.operation (
    name text NOT NULL,
    version integer NOT NULL,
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
CREATE TABLE public.plan (
    id text NOT NULL,
    job text NOT NULL,
    depot text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.plan_job (
    id text NOT NULL,
    network text NOT NULL,
    depots integer NOT NULL,
    state text NOT NULL,
    failure text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.schedule (
    trial text NOT NULL,
    run text NOT NULL,
    day integer NOT NULL,
    content text NOT NULL
);
ALTER TABLE ONLY public.schedule ALTER COLUMN content SET STORAGE EXTERNAL;
INSERT INTO public.day_book VALUES
	('north/Süd', '2026-03-09', '\x1f8b08000000000000ffcd924dabc2301045ffcbaccb23ed4b6b155c28e2ca9de07edaa6afc19a96ccc40fa4ffdd5a097ead1eb8308b30e72e2e1c66ceb0c3bcd246114cce309d5f7fabf6ca380513f12302689dcd2b248f555317dafc0df41b05d0b4ca22fb2400b668a86d2c2ff55115afe106adc6acf6650724f6b3339a69ddb7f7ecc965c49a1dab8770d5100fb4d7d4e36d44b3c0d36ddeee86c22e80d9938c7c9689de64c4384cee6ff4a2263fa3167d42ad1b62fad7aebe7a5384f5f500211995599894798ab912719a94a914b1904511875914c612ba0be5537179b0020000'),
	('north/Süd', '2026-03-10', '\x1f8b08000000000000ffcd92310bc2301085ffcbcd416a45908283224e6e82fbb50df6b0262577a94ae97fb74d09885bb72ec7fbbee1c183ebe08945454633641dec8fe375bad5c66bc89255a2a0f1aea8902356b62ec9dc036d5205b6d10e251a05e2d070639d9ce9adcb7f79434798d7b1ec852c317b43c2d7a17de0483e6721f1a27fe4c5b2046a89079c229a137ea6fc7886c25ec161d69874b74eb70bded307cdb3362d788e02c67afc3a80fe0b42eb354c85020000'),
	('north/Süd', '2026-03-11', '\x1f8b08000000000000ffcd92310bc2301046ffcbcd416ac5a5e0a088939be07e6d0f1bac49c95daa52fadf4d030111976e5dc2bd377cf020033cb06ab421866280dd617a1df5643c4191ad32059d7755839cb0b16dadcd2dd22657603b7228c9281087863bebe4a45f54ffca2b3a8d659bc69ec8926e6fb4f025ac074ee44b162d5ee84b9e2d4ba45e734028d6e14473c437477d7fc4c151c17e564c9e6f975093fdaf19a3e659450bce51c0d84e7f0e60fc0000c4cdc083020000');
INSERT INTO public.dead_letter_count VALUES
	('days', 1);
INSERT INTO public.depot VALUES
	('north/Süd', 'north', 'Süd', true, 1, 7, 1773270000000, '2026-12-22 03:19:39.243088+00', NULL, NULL, NULL, '\x1f8b08000000000000ffcd58db6edb4610fd173ecbecde2f02fae0dcdaa0b7c0895bb4861f68726511a64881a2dc1881feac6ffdb19e5952a265cb898a046d1c1ba1b8b3b373397366561f92559775a148a6092b44b8b2d25d31ad326fae7808b3ab1074619573c68764928455572e209e4c3f24abd075657dbda2e77cddb6a1ceefa0e5e5f91904dbf95d375fd01236843f9a3ad0d2ba6d96e19b67a1adca1a4238b9ed5e44758960c29c3079c23c168aecee2dad2553e558fcf8a66d666505c10b9eb2cb49f26708377bef264ffc916cd3dec0d017d91d6cbd487efae5e717a7bfe39477e72fdff64fbfbd7cf1f3f6f9ddf7e767c3e3abb3d7fdc3dbd377e767c3e379dc7db9992479b3eaa2f7f3a62a70c0193c79135a9c934c75ca5e9ea849027fdbac1b1693294b39ecc9da306fd6abf01c0ab0e1bc2e3b5a82a78b2c9f97f576216ac2fb0d85aac96f9a75775a55cd9f599d475d9236bc7f5d77a1bdcdaade3f9cd986aac98a9fca7add05bca9d7550505cb108a1f167348c4938ad035ebf65596774d9b4c39e9ba2e6fc3f992146b9c781d9aeb365bcecb3c9976ed3ad09665430e5f7c48ea6c41497bfbf75f0562b2acb23c42e27d32f5a998247794b8d46d36973b97f6f69d7e6413df0c278dfaf366b1041a16a1a6e3e5de8be7d932cbcb0e9b1d9c4420ca3cec5ce79a5c450eea08d81e5278136ae09d2b4591ed421516a16ba1619655abe8e7222301c0baa9b2646a52aeb9155c3a92c60b1153b22ceb98fd2abb43624671be95da6c36939dcbdf3e7bec33df392dbe3aa72529897eb827bc8d8b721393bc6c9b629def8323eaa1a5927c16a48f2a86c0468fa887eb860c4820b44609ac80f8e7a38f3be0ce4335fbb19c851edff4f25e58c988dd19f2fe19fa33cf8057b701e8aff6a17b9b11733dccd52e1f92b1c1866dfd0a968e6f7e58507929fabcbe7f7c39ebee252b925e4c97372cc677b5be02f376ebae6cea5d49b7a8f29893082bb21292b3b659f44f5dd3ff7f337c5e6c017241e4853d3515f8a2f76ea8d2a136f7b1f718d893a4dc231d54efac6c575d7458527a467d11f89fa930b26d562124a0ce08d23a7444ebd0efb560cc3a56149995421552e4de6b79956ba99c08919f9aaa8cbd69491da3eb1b4c3c7e44fd293e4760c2def8b489449a95c5502243cc48768fd2f623b7aab6143994c45808fb31e0e46155bd43921c056c14ef21bd2f2d46696e0810fbe18ac01f03a608ec50784b1430d4778926845644c5f081dcc72e038497ab72b09708037d6a588e8c41fed614ef9effb3b62d7124ac112937dc29259d564e3267b66507ac5bc984304c7acc0cca2a43f046d660384b9d7742796ebc65520962fa6c1eb262687e5b0f2fdc849b4b0aca439bf83d9b06bf46a3141bcb5ff0947ba384739673adacb33b33fa7e3a9c7b62524c36a077ee9d149e19758c19e28b9bc1658aa297920b6dad51103ec60ef95fa6e884fb541b38c398379a296c3ec646f5c563254caaa4d6960b0fcf145347d9a1bfb81d1255a78cd55c6a250022f6386728d4fc0e1de4d7ac5a537ff22997c229c63dfa84f716dad04caba6b98934deb3135aa5e7d24acead2139cb06506e4748901d326b0d571ea91443153feffbdea30c92f54d0bb6f82ec3d08d34a61a7469bde7ca08a5b5028aaaa6bede0a60ace49c4bc53d40c29db5387d8e68a20faeb6547880e10f11df212693639084fadf994c01d2f4cf23161e7191e3fc20350a08c177421ae3f558233c35ca5bcf14eac039dc959ea231a13e93c444aaac669449ad9870f209205ad8ea9850dc326ebdb5fcd3361ccf6047dac05daa013bc58c86b8914a7eda888fd0d717ce0b718655281a2308dc50a93f6ddef1cc75648ca44a51f40ef5cc6082b0c27cda88e369eb4823944e312509871039031e7a60c203c6d2d497a4f1029113427b7198b134a43804c0585a4b678c7ec0589c816b84a104282ffc3e653d4adc43cac2ad190dda22e3cc69c0c131bfcf59203581cd461a29340e023e0e90d665bc7ad7fd77163411b718c26982be00690cb3fe6ec2efda7219977a7a3b4d2e293817fdefbf12a7e1759c18e3a4b99bf4474aa8c26da8eecdc6dbbb26c6bd2d21524208d4fd152ccae252d66555158ac343f5f6ab9d436bc8ddb259118efa2b150ee9f6840f5e7b37fd80fc75390035f4fd15753399cf64eed5cccf0015ad852c723b0b57aac88d4d260f9bd6a3cb2c24d06b9e18e0fbab15ef6f56ecd0d0de4b885e4212e0ae81cff19b1c4e7302c7a4c7d05c1913f786324c7e28d23c0fcb6ecb879b0349d9bf96e3e71f1cd773fcc0130000', '\x1f8b08000000000000ff9591cf4ac43010c6df65ceb1e44fd36d0b1e141f4070f1227b8849ba16dba4b4a9b22c7d336fbe9893ed962eb220420e4dbf6f667edfe408add26fb5b303942fc7e50225dc0101633b1ff0fbe9fbcb9caead7206ca2368df2828b38449b6e14ce40482c51f3ca11381461dfc18561b5b54d486e0f5fb2ad1b3c458d4ac75388c539edd5071c3e896e525a57820361dc2733dd4d8d78d4d33914bd6dbfbbf6145b20ccbff4bb9c463d9154ab6a5c535ca0b074c3b025def3b3fa866de736da2239552e84ae822ad8a8ae6524a2e8cde54f635353adb60c35f1957e81390409ed67f9cdf0e279851c7d1276c0255efdb3998c755c795ad9658bf38f8ec101173af6af768fb0775c09284f1ac602ccd292d28a7188860ef21cc9224a0b4b65db01826f4a38df59faa77b5db47a2ddf403b3ab023b5d020000');
INSERT INTO public.depot_day VALUES
	('north/Süd/2', 'north/Süd', 2, true, 'DONE', 3, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffa58ecd0ac2301084df65ce2b24554a0d78507c04f1527a08696c836d0a26b54ae8bb9b80480f7a1216f687d9992fa0964f888ce0bcb4b5b18d8328037aa95a633504f62074d2f9b371c64370c23d4dba86b8c8ce6982d50f7f1ca376135db4b6f1296359be62eb15db9e38178cc5428a18d41522400d9d84c8095ec7cef3993049afda64ea6f63f41ca64fc04c4b9cdde14f1e56fce229bef2bc4d974015a137cea5438852d54adba4a5ace617a8f566e450010000', '\x1f8b08000000000000ff2d8ec10e82301044ff65cf25a92d28f4373c120eb5bb4aa3b4842e7820fe99377fcca21ce630b3793bb302d218190c9c3f6f04016899b253521d0ba98b83cc994f692604c3d34c02083dfb18c0680181f819a77b069a4a4979aa25a23d6955a256ae692a7d71952e6b45bfd73e8d965d0f668529ce4c094cdb099843a269d90adaee25c0f536dcb6db9a8d1d2860166fd0f541c4ff7cf1c9f30e0c79df4e7f016f43dd40cf000000', '{"day":2,"drives":[],"changes":{}}'),
	('north/Süd/3', 'north/Süd', 3, true, 'DONE', 5, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffa58ecd0ac2301084df65ce2924ad94bae041f111c44be921a4b10db62998d42aa5ef6e02223de84958d81f6667be19b57c823206e7a5ad8d6d1ca89cd14bd51aab41d883a193ce9f8d331e2418ee71d235e8223ba719ac7ef8e318b49be0a2b50d4f294ff3846709df9e8420ce4321460cea0a9aa1864e827206af4317f9c23049afda68ea6f63f01ca64fc0c2d638bbc39f3cbcf8c5537ce5799bae812a86de38170f7390aa56da262e65b5bc003a3ead2350010000', '\x1f8b08000000000000ff2d8ec10e82301044ff65cf25292d15e86f78241c2abb4aa31442173c10ffcc9b3f66510e7398d9bc9dd900691a192c9c3f6f0401e8989253529d32a9b33c4f998f712104cbf34202083dfb3180350202f1739cef09a88d92b2ac24a22bb52a50abaeae8dbe74461795a2df6b1f27c75d0f7683795c9822d8a615b08448f3ba1734ed4b40d7bb70db6f5b326ea08049bc43d70711fff3d547cf0730a47d07fd05aa9ff0bdcf000000', '{"day":3,"drives":[],"changes":{}}');
INSERT INTO public.ended_job VALUES
	('1e3583f5-b0bc-4850-a910-d642ce620652', '2026-12-22 03:19:25.342673+00'),
	('3e166be3-633a-4a3c-9182-18819395879b', '2026-12-22 03:19:28.447964+00'),
	('651b535a-cca5-407a-be15-6e27222e189f', '2026-12-22 03:19:31.420969+00'),
	('ff0c51c9-d79d-473d-b7b8-5985074d6420', '2026-12-22 03:19:39.462693+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-22 03:19:15.88903', 52, true),
	(2, '2', 'allocation', 'SQL', 'db/service/V2__allocation.sql', -769903989, 'postgres', '2026-12-22 03:19:16.040959', 42, true),
	(3, '3', 'operation', 'SQL', 'db/service/V3__operation.sql', 1288504922, 'postgres', '2026-12-22 03:19:16.109063', 52, true),
	(4, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-22 03:19:16.206503', 22, true);
INSERT INTO public.inbox VALUES
	('plan-requests/1e3583f5-b0bc-4850-a910-d642ce620652/current/Süd', '2026-12-22 03:19:23.711546+00'),
	('plan-requests/1e3583f5-b0bc-4850-a910-d642ce620652/profit/Süd', '2026-12-22 03:19:23.710988+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd/1', '2026-12-22 03:19:24.17108+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd/1', '2026-12-22 03:19:24.35026+00'),
	('held-jobs/9b38132b-c60c-40d6-8321-5db542be876a', '2026-12-22 03:19:24.453311+00'),
	('visit-calendars/1e3583f5-b0bc-4850-a910-d642ce620652/profit/Süd', '2026-12-22 03:19:24.489607+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd/2', '2026-12-22 03:19:24.609545+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd/1', '2026-12-22 03:19:24.699013+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd/1', '2026-12-22 03:19:24.699084+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd/2', '2026-12-22 03:19:24.702435+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd/3', '2026-12-22 03:19:24.743971+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd/3', '2026-12-22 03:19:24.816986+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd/2', '2026-12-22 03:19:24.914127+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd/2', '2026-12-22 03:19:24.923294+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/current/1/Süd/4', '2026-12-22 03:19:24.989911+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/current/2/Süd/4', '2026-12-22 03:19:25.050873+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd/3', '2026-12-22 03:19:25.135784+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd/3', '2026-12-22 03:19:25.133754+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/profit/1/Süd/4', '2026-12-22 03:19:25.220379+00'),
	('days/1e3583f5-b0bc-4850-a910-d642ce620652/profit/2/Süd/4', '2026-12-22 03:19:25.22984+00'),
	('ended-runs/1e3583f5-b0bc-4850-a910-d642ce620652', '2026-12-22 03:19:25.342673+00'),
	('plan-requests/3e166be3-633a-4a3c-9182-18819395879b/yang/Süd', '2026-12-22 03:19:28.28638+00'),
	('days/3e166be3-633a-4a3c-9182-18819395879b/yang/1/Süd/1', '2026-12-22 03:19:28.324352+00'),
	('days/3e166be3-633a-4a3c-9182-18819395879b/yang/1/Süd/2', '2026-12-22 03:19:28.393547+00'),
	('ended-runs/3e166be3-633a-4a3c-9182-18819395879b', '2026-12-22 03:19:28.447964+00'),
	('plan-requests/651b535a-cca5-407a-be15-6e27222e189f/profit/Süd', '2026-12-22 03:19:30.247933+00'),
	('visit-calendars/651b535a-cca5-407a-be15-6e27222e189f/profit/Süd', '2026-12-22 03:19:31.420969+00'),
	('ended-runs/651b535a-cca5-407a-be15-6e27222e189f', '2026-12-22 03:19:31.50447+00'),
	('held-jobs/10a7a00f-5692-491b-8890-34cfff75bc20', '2026-12-22 03:19:35.05722+00'),
	('plan-requests/ff0c51c9-d79d-473d-b7b8-5985074d6420/profit/Süd', '2026-12-22 03:19:39.360652+00'),
	('visit-calendars/ff0c51c9-d79d-473d-b7b8-5985074d6420/profit/Süd', '2026-12-22 03:19:39.462693+00'),
	('ended-runs/ff0c51c9-d79d-473d-b7b8-5985074d6420', '2026-12-22 03:19:39.508648+00'),
	('field-reports/north/r1', '2026-12-22 03:19:42.377275+00'),
	('days/real:north/profit/3/Süd/2', '2026-12-22 03:19:42.517272+00'),
	('dead-letters/09c29fcc47c0ea1c0701a7b989af1a7b', '2026-12-22 03:19:42.560784+00'),
	('routes/real:north/profit/3/Süd/2', '2026-12-22 03:19:42.589996+00'),
	('days/real:north/profit/5/Süd/3', '2026-12-22 03:19:45.679322+00'),
	('routes/real:north/profit/5/Süd/3', '2026-12-22 03:19:45.713991+00');
INSERT INTO public.journal VALUES
	('north', 'A', '2026-03-09', '\x1f8b08000000000000ff45cdc10ac2300c06e077c9b993ac82606f3e81176fb24368a706d256d6e634f6ee66280839e4cb1f92151ac9dc20dc57e89c6708e0d19f063c0e78be8d6340b4020799e28bcb9e5f4cefa5268ddd14ab900db470b72bfe800e28572d96151571c0c9b6609b1c2c33252ecffd99e9c1227fb52ae9aafd27d2c4df7efb0043d7f876a1000000'),
	('north', '=B', '2026-03-11', '\x1f8b08000000000000ff9d8fcb0ac2301045ff65d6294c2ab41870e30fb871272e42926a200f691237a5ffee8406aa5b6116f7ccc019ee02493a9340dcee0c6623b50d8f469375aed102d97a03027aec870e0f1de7573c0a441a60e0a57ada50efa733e16b8ebaa84ca8a293b49862091a04df9c86e2589ff9f8ae1957f6af3f9b2f3dee7a3efcf8a94c8a4e5f4a6ed564d176cbeb07a2b3566e01010000'),
	('north', 'A', '2026-03-10', '\x1f8b08000000000000ff2dccc10ac2301004d07f99730b9b0a4572f30bbc78130f4b1275316da4d99c4affdd2d16e6308f81595139a70a7f7f74581247995fbb56a84c091e030d634fa7ded1cd9d3d91051d260e6f99f7fd62fa2e25b6a0264d6cae5ac207deb9cd4e9f92f3716aaa25c76bd343dca2fcfbf60360cd114e89000000');
INSERT INTO public.network VALUES
	('0d2eb738b054a96b1eefbee5d748869e', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":4,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":9.0,"tea":2.0}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":20.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3}]}', '2026-12-22 03:19:21.169506+00'),
	('95200780dda7324d32c9953bc53482ed', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":4,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":9.0,"tea":2.0},"pins":{"layout":{"cola":1,"tea":2}}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0},"pins":{"layout":{"cola":1,"tea":2}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":20.0,"costPerKm":0.4,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3}]}', '2026-12-22 03:19:39.270372+00');
INSERT INTO public.operation VALUES
	('north', 1, '{"name":"north","network":"0d2eb738b054a96b1eefbee5d748869e","policy":"profit","from":"2026-03-09","until":null,"version":1,"tariffs":[{"since":"2026-03-09","policy":"profit","costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"products":{"cola":{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},"tea":{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}}}]}', '2026-12-22 03:19:39.243088+00');
INSERT INTO public.plan VALUES
	('651b535a-cca5-407a-be15-6e27222e189f/profit/Süd', '651b535a-cca5-407a-be15-6e27222e189f', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":3,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.168304064555001,"cost":0.07302260398864746,"share":10.898249169703421},"ahead":0.0,"fillTo":[8,16]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":21.196428871154787,"share":0.0},"ahead":-7.489297061065093,"fillTo":[8,16]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":21.196428871154787,"share":0.0},"ahead":-15.533713368123111,"fillTo":[8,16]}],"cycleValue":23.279098983158526},"outlook":{"profit":4.151290805814584,"fillRate":0.6717161327484802,"visitCost":10.898249169703421,"shorterGain":-0.40794903045756126,"longerGain":-0.04034709647383572,"hopeless":false}},{"machine":"=B","slots":[{"product":"tea","compartments":3,"fillTo":24}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":3,"visits":[{"opening":{"day":0,"planned":true,"arrival":19.764491503743017,"cost":1.351610708236695,"share":11.649790409688054},"ahead":0.0,"fillTo":[24]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":22.47501697540283,"share":0.0},"ahead":-7.247504896716819,"fillTo":[24]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":22.47501697540283,"share":0.0},"ahead":-18.462369913228,"fillTo":[24]}],"cycleValue":26.74184623111296},"outlook":{"profit":5.4812221765538665,"fillRate":0.710624268462493,"visitCost":11.649790409688054,"shorterGain":-0.11197823085950809,"longerGain":-1.2096636325242107,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["A","=B"]]}],[],[]]}', '2026-12-22 03:19:31.420969+00'),
	('ff0c51c9-d79d-473d-b7b8-5985074d6420/profit/Süd', 'ff0c51c9-d79d-473d-b7b8-5985074d6420', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":22.161844385483086,"cost":0.07302260398864746,"share":10.898249169703421},"ahead":0.0,"fillTo":[8,16]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":21.196428871154787,"share":0.0},"ahead":-7.381854891239506,"fillTo":[8,16]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":21.196428871154787,"share":0.0},"ahead":-15.412888027286495,"fillTo":[8,16]},{"opening":{"day":3,"planned":true,"arrival":22.161844385483086,"cost":0.07302260398864746,"share":10.898249169703421},"ahead":-23.279098983158526,"fillTo":[8,16]},{"opening":{"day":4,"planned":false,"arrival":240.0,"cost":21.196428871154787,"share":0.0},"ahead":-30.660953874398032,"fillTo":[8,16]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":21.196428871154787,"share":0.0},"ahead":-38.69198701044503,"fillTo":[8,16]}],"cycleValue":46.55819796631705},"outlook":{"profit":4.151290805814584,"fillRate":0.6717161327484802,"visitCost":10.898249169703421,"shorterGain":-1.034009610448515,"longerGain":-0.5424445733503123,"hopeless":false}},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":3.0,"firstDay":4,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":4.565656946295073,"cost":1.351610708236695,"share":11.649790409688054},"ahead":0.0,"fillTo":[8,16]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":22.47501697540283,"share":0.0},"ahead":-4.383108172365301,"fillTo":[8,16]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":22.47501697540283,"share":0.0},"ahead":-15.428017467107926,"fillTo":[8,16]},{"opening":{"day":3,"planned":true,"arrival":4.565656946295073,"cost":1.351610708236695,"share":11.649790409688054},"ahead":-24.091887211839595,"fillTo":[8,16]},{"opening":{"day":4,"planned":false,"arrival":240.0,"cost":22.47501697540283,"share":0.0},"ahead":-28.4749953842049,"fillTo":[8,16]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":22.47501697540283,"share":0.0},"ahead":-39.519904678947526,"fillTo":[8,16]}],"cycleValue":48.183774423679196},"outlook":{"profit":4.597902503462746,"fillRate":0.7233362498168174,"visitCost":11.649790409688054,"shorterGain":0.7564081930009205,"longerGain":-1.1196821002319095,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["=B","A"]]}],[],[],[{"vehicle":"van","trips":[["=B","A"]]}],[],[]]}', '2026-12-22 03:19:39.462693+00');
INSERT INTO public.plan_job VALUES
	('651b535a-cca5-407a-be15-6e27222e189f', '0d2eb738b054a96b1eefbee5d748869e', 1, 'DONE', NULL, '2026-12-22 03:19:30.206705+00'),
	('ff0c51c9-d79d-473d-b7b8-5985074d6420', '95200780dda7324d32c9953bc53482ed', 1, 'DONE', NULL, '2026-12-22 03:19:39.270372+00');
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
