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
	('north/Süd', '2026-03-09', '\x1f8b08000000000000ffad934d6f83300c86ff8bcf284a423e9176d88776da6dd2ee29a46dd41610095da78aff3ea04525ec38a228b25fc5b19ed8bec2c9e47b575a0fd9159e5e86b3b1675bb616328d700275dbe47be37b97219ec0be3a16aedc418611a69c0b2a0566448c4b2650d5b631e17e4127101a53faba6ac2bbbbd8628c9a895fa6716673b477fddbf830d96de982ffec9341964e5ebbf1c185368c0fddc58fca87d13b3bdfbb37d3946fe6e7661f4ee3835d02cf111bc1311c1fdc180eab54502a1427c34e23381271fc038eaf03f71ac1b1988dfe614b31c68470c9f0b053b5281c5b878daec1d68db28ff816b5c34bbe05ce4aa5c2eb94ca9be3306d206cb1b5d41ab32514e74613912aab24db72c6f3826b48c05e6a9b8f69a6d99c770e9244f75ffc68698694c2bd7232cdce959049c418265377cc0b83b4566216ca7b419247e4edc23434b3488934e57a9e5422a553fe0855483321bbaefb059612ab075b040000'),
	('north/Süd', '2026-03-10', '\x1f8b08000000000000ffbd934d6bc4201086ff8be720a3891a033df4839e7a2bf4ee266e57ba6b829aed9625ffbd89bba1667b2a848ac87cf0cef0e0cc191d54bd33567b549dd1ddc3f43a7dd4b6d7a822144386baded53be5479f4feeaedd37c6bea30a3050a00cf242d0ebc950db69a742cc134c6171c67470cafaae75e1d99c74136b24c137e58cdaecf535fea97c98edde9ae05fc7d6a82a66afdff860421f62a16bf0a5f5217a47e347f7622afba4be2ef6c721161c3274ff37542219fc3b2a5f07f571817a434a7e7d2a1949818952403edd252ae095d8c81a6c430cfb051f2cf9e096ef0607d6c18175becaabfdb48a486ff33a570d2b75c9755d975ba20a2995161b5134525294217dea741ddbcc8b9b4e0e2685645932e00c4b918fbb7350eedd5854092c4b2ee6e948a439266522e438e73faa29392f4fa2919831c6131525b86065d28e001654d26118be01b649881373040000'),
	('north/Süd', '2026-03-11', '\x1f8b08000000000000ffcd92516bc32010c7bfcb3d078956a306f6b031f6d4b7c1de6d2a8d2c31414ddb51f2dd6793b9656563f461d07b90fb1fde1d3ffd9fa055556dacf6509ee0eee17c3abdd776d050e628cfa01f5c552b9f64dd355b637793c29cca65880cba5e3b15d2850c8253d6f79d0b4fe6a8b797c517e58cda3469f641f990f2c19ae09fe3b2a8931a363e983004bd28ae3b1f26b5373eca3955f651bdcdf96b3b0d1c33b8bf8e4d8a9c13898b8fe0b7c0867f661ba7b2bf8aef6f1cf22b0e2d584e04662b29381182fdc3cfe1998ea28b5511d5abe6ec56800cf4b1d7d534347977b19c21c679b4e4e793608a58ce62a5556e672c941c114664b2c6a255a082b36fad1251b1225fad12718a8b711cdf015ebf651d41030000');
INSERT INTO public.depot VALUES
	('north/Süd', 'north', 'Süd', true, 2, 13, 1773273600000, '2026-12-24 20:17:42.203627+00', NULL, NULL, NULL, '\x1f8b08000000000000ffd558db6ee3c811fd15812f799185be5f14e4c1f17893c5667707b69520318c8043b52cc214299094770d437fb66ff9b19c6a5257db134d6626980c600c4556575755d73955d5cf49d3a66d9826e3c4ce44262457cc041374ca98113ca874caa4b0b3c06c324c42d3e60b8827e3e7a4096d9b97f70d3d67abba0e65f6042d97932b08d6f3a776bea04f5810fe519558924c6e2ef009fbd5edbba824114c983326cf98c78769fa744ddf92b1722cfe7c5f57b3bc80e02d1b31662d67304f48c6bcf7520f0f5f72c61837c76f5f15fd66d62ba1acf7d639e5a4f3dcd12ba6b595c23ba5a567fe5bb5fc7fb5fe6e98fc12c2c32e13f8880ddff823d9aa7e4052be4b9f9097b7c98f3ffff4eefcefc8ad9bc9e575f7f4b7cb773f6d9e6ffe3cb9ea1fbfbbfabe7bb83ebf995cf58f93b8fa6e3d4cb2aa6963a6cfab628a0dae90bfef438d7d92b11eb1cb33354caa65a8d3b6ff988cd988c39eb40ef36ad5840b28c0824999b7f409f9bd48b3795e6e3e444d78bf268054d943b56acf8ba2fa252db3a84bd2825fbf2fdb503fa645e79f70005a28aa74fa635eaeda8057e5aa28a06119c2f487c51c488a5b4d435badeaefd2acadea64cc49d97dfe18264bd2aca3e6cbc5b28d160858701faafb3a5dcef32c19cfd2a209a4625951046e9f93325d1076affff5db14415a166916f9e0d7deafde8ff5ddd6c58365e7476bf8de9a7e9b9df2ac5a2cc1088b50d2def2e0c545ba4cb39c8c46181a8425cfc2360e5c935a9c4819a9aaa315bc0925988e2b457bb5a1088bd0d64f7b4e2e521200a155459a8ccdc86961b4b4248cdf22dab8cccb980a45fa8453da498b5e8a934c5d4d57599732fdcbf57ab80dc21ffe781405d147817f835188b64527e4c831673897274521a6c02e10bb148882f42927ffa37ac2579f0b19d0735f913d098456004c037c5cec5cde66f93c14b3bfe4b3d0a1815eee85988cd8ee21f7f7d09fb907bc7a0cc0467198d88f6999bc3cbaedf180d07a1b3668df3a8e173f2c7ac2c8aad5feeef9acdd3bba5817e3e179d321ac597d40496e576d5e955bf8d76084783631c3c84848ceea6ad13db555f7ff43ff7bb149975b623aac2909fd8bceb91ec23d700f33f1b5c4cf0f190afbe675d3467f259dce4e5fc4c0672a8cd49c1608097836a66c195aaa01d0afbd9909a7523b350a0dcd54cfb831ca7b25bcd5a934941d5591c7a66549e5a5ed7a90b8c90e03e73003ac289c416d02f660367801554a58e6f53a32709a4fb7e879cc9bbced8c7d5ef7f1243d075c7818d5a6d8506b8f961d460ee313bd2f8a1b1c203714cd9d7c97ee87e27c27ee28598e4249e9b7174cc201f43d1259f4bee4a866a8698493670a0d5699dec3ce5ea21614bcfe73e416f2b7a4b368eb1554a4759d63cb0dee220441f58827575aa3c21b2da43094eb38421213cc58c584360ecd28a37294ce433aedabcbc6a15b6e86ee8e62706c03dfb3a1f7636b84e8ea616786c0563efe63ca48a1edd688ae16f5db9e713592866be6b8b1422a61ed296688af198a3330bb4693a8ad775678a1f82926c92f1d19e147ce2b65101d854269fc2956a8af1a18891a62b4e7da5ba5d1560b718a4dfa4b474669f4f616ed3d57dc71fff27800c7ec0925e4af69b1c26a6546da3b67a537dc592b1474a1ac1655f51089bce3a7b11d71b8c50de282d1890686a877d3707a872223b1a382e3343c7458bde80bdf51d4c8f4aa0625fc29cd81f933b482dca1db9152596da01cce155579bf2f608cd1ca1a2f61abb1389239428942d86ce3d6f7206475a09ef27a1b1e699de5463a26bd029810f306cdf4cfabf67d57a4d9e8a840c636f295a2f15ff125ff7fe34b37c2fc2d05ce53020446891d34507a18c06104a3d394721f19981d9d755e6381e5ee4df6e49fcf9e4a5b18a8bdd06020ff267bb291e1863905b400c696acfdcf667c8c3dbf7060ce380622062235983d1d666f7792859f40a6a7054af011889ca1b3f0b081737192191f63d32f1d282170942056a995b45c1dd6c1b70cfc046a3d2d4e528e500d98b6ce782131a0bdb0e2885bb10082e89825d7b483799d5bf588233f8dd4a06b9a72ec11b71a260c7cf75c1904d51e73eb61d45e72ab704e6bce68ead270d2ea17e40a13358309408bd604984f6257eb89f6bdb006866a7e22b9dec52b8ab2bbc7bba58b807f46bd8378e131483f205003ba97195c4eae06d56cd0456b900e70b8bf1ff4611c65cde3609e368300a21ef46cfdbb6640dc9adcd140b22a6922b90505f6a3d376606aeb7c193fc55618fc7e470788b9e42bc9d2c8b0ebc5637fbf9daf761c5884c750ec4d2428dadd484278e88a404c2dfcea06e0288b91b84d8b224c5f1f653637ad6f5c182cab8640d1cdb1d8a43d10fef85dc46bf70df16b979fbb31bdbb0f8aa5a983d5acaa174889cdf50e8587469c6f2b26504337d41f7866e4cc641f00fba9936c369dfa0cdced2cdda17a970c8f5b85e3db09be891e65016af71b6d44372c8b6e567eb573e8247827210847f7c0f10e5c0a43a682893cde98ec312fe302d04fb32c2cdb2d27ae5f39f08f5dbb7473fef678bb9f2f4e72bdfe371d5ef098de170000', '\x1f8b08000000000000ff9592cb6edb3010457f85984d378a301425ea1174d1d7bee86b5314054d5189604914443a8d61f8cfbaeb8f75685988e21a28b2d3e0ce0ccfbd9a03f44adfb78371507d3f2c0554f00622a8cd683d7d7ffef3bb3e95bd1a6aa80ea06da7a09271912532137904de509dc4788ca0537bbbf34f5dc959e5a4396ff5f649e28b9607cd9881de4a309137286e38ffc2799566152284a5ce7f6b5deb9f75c0315a23bf7efb7f66623cbf29e2020bc9b97821b35c6b17cc1898112bcc9e330fbbae3bfe88609cec689deae6b05be2820dd75234526f4491d585c0a6ae4b2d302ff2322f8ab2a045170e2f61f9123f01f5f6e1fc27e9a97aa74312a7ae089ac9f6b3337b825fb784f9a583cf1d49e0bd53edf0d14cefd51e2a8cd332cf5242e4a7e06893b6ce0701799245a0b436a33764aa218726ccff52d3d00e7781885c3cfe34fde8f72c8c39a636e482d130b20f5f3f31db30e2695acf14abd5fe9691da59bb8db57b60f7ca314329b07314af1c1bd5e4618ed48d46fb6bf73b98c77faf469030b56e1bc0652ae80052ce514a94e190c77678b7b8ba725d5737f2f5c62cc94a9409e7329598a7ab8df3111cff02ee0d5e8572030000', '2026-12-24 20:17:56.703994+00');
INSERT INTO public.depot_day VALUES
	('north/Süd/2', 'north/Süd', 2, true, false, 'DONE', 8, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffa58ecb0ac2301045ffe5ae23a491160db8f0f109e2a67411d2d8066b0a265aa5f4df9d80880b2b8a308b3bc3cc99d3a3543748c1e08372a5759587cc7b1c95aead33905882a1513eecacb7013261b8c4644ac8bd6abc6170e61a3667da9d12c5184747828b6cc2a7133edf265c72aa14f145ab0f903d74db2842112b180ab381a15341d7111a4e6762b6ddf3c1c05e7516ab7f7d92519fece193fee0b3fe5e277dab23c67484f8ac51301cadf771d0d3a6ae95ab629317c31dc2fa0746d6010000', '\x1f8b08000000000000ff2d8e3b0e83301044efb2b591cccf80af91125120761dac0483ec851428374b978bc55628a69859bd9d3901695b1934dcbe1f040138324557c84265b2cc7219331bc24e089afd4e02082ddbd5816e0538e2d7ea1f11505d878d2c6ac256aac6540d9ab6acc9b475a5ca3c37e9b50ddbc8d30cfa04bfee4c01743f08d85d207fa4827e780b98e6d1ddd3ed8c665cc8611427c83c89f89f1f3658be8025eebbe81f10e7fc0dcf000000', '{"day":2,"drives":[],"changes":{}}'),
	('north/Süd/1', 'north/Süd', 1, true, false, 'DONE', 2, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffcd8ecd0e82301084df65ce25a9a0049b78f0e7118c17c261532a344239b48aa6e1dd6d3d186eeacd640f339bd9d9cfa3a607c482c13a32b5368d85283d7a92ad360a025b307464dd495bed5ec95b54aa863853671583517777b8866c165a9432e128e5699ef02ce1eb232f04e761105f0cf202e121878e4255cee05410c5c4309293edac7418df6662739ecdeecf80f6dff3ac7ee349971f382a865e5b1b173e44654ba689a6aca6271dd62bb9d9010000', '\x1f8b08000000000000ff2d8ec10e82301044ff65cf25295015fa1b1e0987d25da5510a69b77820fe99377fcc1239cc6166f3766603a46566d070fd7e1004a061caae92d5b9907521db9cb9181321680e8904103a76b3075d09f0c4af393c3280580fa7e6229b414965941cacaa072aa96cad35b2aef6d72e2e86ed087a833027a608baeb05241f29ac7b41d7bf05d8d1f8fb7edbb2311379cce21dba3d89f89faf2e3a3e8029ef3be81f18292d21cf000000', '{"day":1,"drives":[],"changes":{}}'),
	('north/Süd/3', 'north/Süd', 3, true, false, 'DONE', 12, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffa58e4d0ac2301046eff2ad53482a2d1270a178047153ba18d2d806db144c6a95d0bb9ba0881bdd0803f3c3cc9b17d0d01d72c5e03cd9c6d8d641560103a9ce580d892d187a72fe689cf19082e19a2add409ea8779ac1ea9bdf4ffa49d1dac6a39ce765c65799e007c1258f5120bd18d51932408d3d41160c5ec7bc5e1866f2aa4b4c7f9922729cdffc857dda6c76ffea886f3aa27cf988df3e35c3609c4b8310375547b64d4d552f0fed8c99204e010000', '\x1f8b08000000000000ff8d53cb8ea33010fc179f89e5b731d21c767f61e636cac1c266b1021881610f117fb6b7fdb1ed56224db48a4639707077557557a9b99210e75c4843defffe09a422c197082fc184393179e21c6a695db7184853962d56248654529e48c34545a6587ee7e5020ced4c276ae56d302a9a1874c78d51ce29e1acf6d2a0765a675fda9e3457b2e4adc495349f5732f931de1738e1b83df6a91db0b4fb09de6549332201bac42e0d03f247dff66942d00f80cca9bddcc4e62587ad45436d1e3cb4d6925bd88f51a900e7db0b3ae1061ab35f80cf2a829a1f19ab47f5a850e28380a6ec8b5f3fa3d7c7b922904601838e4acb24d7c67163ad54bc2279c6d83c6cdff9618d07e4b1a43da299cb08c3517f4cd32d164e3500fa3c7ed3c7659f05f2f6f3a544b8a2c27c59524f13e1df24c2285ec0cb91682a6a61ad50b5abadae79fd42248a2bc1a536425ac99ce60f090898cea56052490db7a784fa2f30418534cc58672d9ca1750f5c49a5569c71678c50ced4ca1ec7f98cbb6ed31a971dfd7c9e41afedfdf40b195778c0994e01be8213ba21c672abef694de54e18e15fb9b3ff016ed7d1505b030000', '{"day":3,"drives":[{"vehicle":"van","machines":["A","=B"],"cost":{"revenue":0.0,"purchase":0.0,"holding":0.0,"operating":0.0,"transportFixed":2.0,"transportVariable":0.4650281539872885,"waste":0.0,"unitsSold":0,"unitsSubstituted":0,"unitsLost":0,"visits":0,"vanDays":1,"km":4.650281539872885},"age":0}],"changes":{}}');
INSERT INTO public.ended_job VALUES
	('8280af98-01cd-41af-927f-95c403bcb6ee', '2026-12-24 20:17:00.908385+00'),
	('1661cfcf-bd8f-4976-bde7-32fc45cc5cd4', '2026-12-24 20:17:22.3425+00'),
	('a89ec23c-8a72-4d5f-83b6-5f0fe4154d1e', '2026-12-24 20:17:43.802999+00'),
	('6e19173b-b462-4857-a8f5-43992443c62d', '2026-12-24 20:18:06.646185+00'),
	('63389e51-ce0d-4081-9b4f-6b14e690002e', '2026-12-24 20:18:13.481869+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-24 20:15:46.358134', 120, true),
	(2, '2', 'allocation', 'SQL', 'db/service/V2__allocation.sql', -769903989, 'postgres', '2026-12-24 20:15:46.960192', 72, true),
	(3, '3', 'operation', 'SQL', 'db/service/V3__operation.sql', 1421268816, 'postgres', '2026-12-24 20:15:47.327856', 244, true),
	(4, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-24 20:15:47.767216', 43, true),
	(5, '7', 'uploads', 'SQL', 'db/service/V7__uploads.sql', 196275929, 'postgres', '2026-12-24 20:15:47.948339', 194, true);
INSERT INTO public.inbox VALUES
	('networks/cdb4cc47387dcd3c8c5fcd3bfb8ed7cb', '2026-12-24 20:16:46.824958+00'),
	('networks/4c8c6dd9dcd3757c7e5124eb1b1039e8', '2026-12-24 20:16:49.856271+00'),
	('plan-requests/8280af98-01cd-41af-927f-95c403bcb6ee/profit/Süd', '2026-12-24 20:16:49.883348+00'),
	('visit-calendars/8280af98-01cd-41af-927f-95c403bcb6ee/profit/Süd', '2026-12-24 20:17:00.908385+00'),
	('ended-runs/8280af98-01cd-41af-927f-95c403bcb6ee', '2026-12-24 20:17:03.468038+00'),
	('days/real:north/profit/2/Süd/1', '2026-12-24 20:17:05.802261+00'),
	('routes/real:north/profit/2/Süd/1', '2026-12-24 20:17:07.804124+00'),
	('plan-requests/1661cfcf-bd8f-4976-bde7-32fc45cc5cd4/profit/Süd', '2026-12-24 20:17:20.160804+00'),
	('networks/28c49f63c8ed36cd8e8aede60d9129ba', '2026-12-24 20:17:21.292769+00'),
	('visit-calendars/1661cfcf-bd8f-4976-bde7-32fc45cc5cd4/profit/Süd', '2026-12-24 20:17:22.3425+00'),
	('ended-runs/1661cfcf-bd8f-4976-bde7-32fc45cc5cd4', '2026-12-24 20:17:23.011369+00'),
	('days/real:north/profit/8/Süd/2', '2026-12-24 20:17:36.156981+00'),
	('routes/real:north/profit/8/Süd/2', '2026-12-24 20:17:36.365315+00'),
	('networks/7f2c231406e6e5a00621e4ad0327fe07', '2026-12-24 20:17:41.973126+00'),
	('networks/b1e6a423f47b25a3296977b26d907b05', '2026-12-24 20:17:42.830279+00'),
	('networks/699d7025ed8067f47df835ef8546311f', '2026-12-24 20:17:42.887523+00'),
	('networks/dd3b58708b404a40bc43be1e19cca032', '2026-12-24 20:17:42.942721+00'),
	('networks/596f284a7d64e6ed5f16649942975a36', '2026-12-24 20:17:43.280908+00'),
	('plan-requests/a89ec23c-8a72-4d5f-83b6-5f0fe4154d1e/profit/Süd', '2026-12-24 20:17:43.327134+00'),
	('visit-calendars/a89ec23c-8a72-4d5f-83b6-5f0fe4154d1e/profit/Süd', '2026-12-24 20:17:43.802999+00'),
	('ended-runs/a89ec23c-8a72-4d5f-83b6-5f0fe4154d1e', '2026-12-24 20:17:44.147087+00'),
	('days/real:north/profit/12/Süd/3', '2026-12-24 20:17:52.507878+00'),
	('routes/real:north/profit/12/Süd/3', '2026-12-24 20:17:53.367707+00'),
	('plan-requests/6e19173b-b462-4857-a8f5-43992443c62d/current/Süd', '2026-12-24 20:18:02.424816+00'),
	('days/6e19173b-b462-4857-a8f5-43992443c62d/current/1/Süd/1', '2026-12-24 20:18:03.325644+00'),
	('plan-requests/6e19173b-b462-4857-a8f5-43992443c62d/profit/Süd', '2026-12-24 20:18:03.348771+00'),
	('visit-calendars/6e19173b-b462-4857-a8f5-43992443c62d/profit/Süd', '2026-12-24 20:18:04.064868+00'),
	('days/6e19173b-b462-4857-a8f5-43992443c62d/current/1/Süd/2', '2026-12-24 20:18:04.204124+00'),
	('days/6e19173b-b462-4857-a8f5-43992443c62d/profit/1/Süd/1', '2026-12-24 20:18:04.647057+00'),
	('days/6e19173b-b462-4857-a8f5-43992443c62d/current/1/Süd/3', '2026-12-24 20:18:04.652173+00'),
	('days/6e19173b-b462-4857-a8f5-43992443c62d/profit/1/Süd/2', '2026-12-24 20:18:05.979747+00'),
	('days/6e19173b-b462-4857-a8f5-43992443c62d/profit/1/Süd/3', '2026-12-24 20:18:06.226238+00'),
	('ended-runs/6e19173b-b462-4857-a8f5-43992443c62d', '2026-12-24 20:18:06.646185+00'),
	('plan-requests/63389e51-ce0d-4081-9b4f-6b14e690002e/profit/Süd', '2026-12-24 20:18:12.966602+00'),
	('visit-calendars/63389e51-ce0d-4081-9b4f-6b14e690002e/profit/Süd', '2026-12-24 20:18:13.481869+00'),
	('ended-runs/63389e51-ce0d-4081-9b4f-6b14e690002e', '2026-12-24 20:18:13.661599+00');
INSERT INTO public.journal VALUES
	('north', '=B', '2026-03-09', '\x1f8b08000000000000ff45cd4d0ac2301005e0bbcc3a95498a42036ebc809beec4c5d0441dc88f34c9aaf4ee4e5070f73ede306f8342c117b0b70d2a470f160c9ad380e380d3acb545b4780405919617a7de9f2fc2f79a5d5baab07a12b7c455be8c07544031b724d5d4c14e6e668d6860bf2b583d394ecf3e287a70087f951cdcb5d59fa839fee6fd03927a7b02a5000000', '\x2ec93409ef3a2b895e35e20d31798d00a1377e0dd5ca6a6f4663d2b40e6234b8'),
	('north', 'C', '2026-03-09', '\x1f8b08000000000000ff45cd3d0ec2300c05e0bb784e919b02125939004bb78ac14a0258ca0f6a92a9eadd7104129b3fbf277b8342c11730cb0695a307031af579c069c0cb3c6a8368f0040a22d917a79e5f45ef35bb66abc8e640b26889ab5cd107544031b724d9b1839d94e6117182fdae60f5e4383dfb43d18343f8abe4e06eadfe44cdf177de3faa788bd3a5000000', '\x752ae50c86908ff66791b1ce66641fb9ebb1f21c80134f16f7d9b23ff17456ee'),
	('north', 'A', '2026-03-09', '\x1f8b08000000000000ff45cdcd0ac2300c07f077c9b91be96482bdf9045ebc0d0fa1ad1ae887aced69ecdd97a220e4905ffe21d9a050f005ccb241e5e8c1c084d379c0d38097bb46835233288864df9c7a7e157dd6ec9aad229b03c9a025ae72651e5101c5dc92641abbd8c9965c420dfb43c1eac9717af58fa22787f057c9c1dd5afd899ae36fbf1fe2087a3fa6000000', '\x9b8a710dcd326551c9729e8d61eda0865508ec2eec529ee3ce283bb556dfb479'),
	('north', '=B', '2026-03-10', '\x1f8b08000000000000ff45cdbb0ac3300c05d07fd1ec14d97d81a14b7fa04bb6d241c46e2bf023c4f614f2ef9569a1db3d5ca1bb42a1e00bd8fb0a95a3070b06cd69c0fda071d4da225a3c828248d39b53ef2f57e1bc64d7a62aac9ec42d71952f871d2aa0985b924a9b2e7672346ac4336c0f058b27c7e9d517454f0ee1af9283bbb5fa1335c7dfbc7d00c39f09e0a6000000', '\xa5815bb2efa79f3c3bd24f4667377e4e193237fb7486a314684eec8c164de0e2'),
	('north', 'A', '2026-03-10', '\x1f8b08000000000000ff45cdbd0a02310c07f077c9dc93b462876e3e818b9b3884b66aa01f726da7e3dedd140521437ef987648346293670b70d3ae7080e0c1abbe071d178d5e850ea040a32f91797999f45efb586e1bbc8d744321885bb5cb1075440b98e229936531c644b2ea185fdae608d14b83ce747d18353faabd5142ea3ff4423f0b7df3f1af01968a6000000', '\xb047ea0d30d17250c8426e49837b3ec5b67f5c5847319b1e683267bb31390b5b'),
	('north', 'C', '2026-03-10', '\x1f8b08000000000000ff45cd4d0a02310c05e0bb64dd91b4a248b71ec0cdec0617a1ad1ae88f4cdbd530773745c15dbebc47b241a5182ad86583c629800583e63ce171d2386b63112d9e404122f7e23cf2abe8bd16df5d13b91249163d73932bfa800a28959e253303eca5346bc40bec77056b20cff9391e8a1e1ce35fb5447febed27ea9ebff3fe01f1c3e96aa5000000', '\x86136613dbdc61672cd87fbcadd39e92e66fd88c31a32a66579d21e8238a5c9c'),
	('north', 'A', '2026-03-11', '\x1f8b08000000000000ff9d8fcb0ac2301045ff65d62924b516c9ce2f70e3aeb818925403794893b829fd772734a06edddd3317ce705748e84c0239dd182c06b50df746b375aed10ad97a03127ade8f1d3f74425c8590c351720e0c3caa870db53f133d97a88bca442a3aa4c31c4bd020875d69289eea2f1f5f35f38dfda9cfe6cb3e7eece2c74e4b5274fa5272db8545db3d6f6f26167477fe000000', '\x61cf369619a4a05d6d6cf4d47133fdcd5b33f7e4c215182af8506a331fde8e4c');
INSERT INTO public.network VALUES
	('cdb4cc47387dcd3c8c5fcd3bfb8ed7cb', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"Old","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Old","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:16:38.459413+00'),
	('4c8c6dd9dcd3757c7e5124eb1b1039e8', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"Old","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Old","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:16:48.441219+00'),
	('28c49f63c8ed36cd8e8aede60d9129ba', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"Old","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":7.99161292,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.62726203},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.18145744},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"Old","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:18.714117+00'),
	('7f2c231406e6e5a00621e4ad0327fe07', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"renames":[{"what":"machine","oldName":"Old","newName":"A"}]}', '2026-12-24 20:17:41.856772+00'),
	('b1e6a423f47b25a3296977b26d907b05', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:42.203627+00'),
	('699d7025ed8067f47df835ef8546311f', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":7.99161292,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.62726203},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.18145744},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:42.203627+00'),
	('dd3b58708b404a40bc43be1e19cca032', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.0},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":3},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:42.203627+00'),
	('596f284a7d64e6ed5f16649942975a36', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"UTC","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.2},"geographic":false,"depots":[{"name":"Süd","place":{"x":0.0,"y":0.0}}],"machines":[{"name":"A","place":{"x":1.0,"y":0.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":8.22860773,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1},"products":{"tea":1}}},{"name":"=B","place":{"x":2.0,"y":1.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.0,"tea":4.71027095},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}]}', '2026-12-24 20:17:42.711827+00');
INSERT INTO public.operation VALUES
	('north', 2, '{"name":"north","network":"7f2c231406e6e5a00621e4ad0327fe07","policy":"profit","from":"2026-03-09","until":null,"version":2,"tariffs":[{"since":"2026-03-09","policy":"profit","costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"products":{"cola":{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},"soup":{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},"tea":{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}}},{"since":"2026-03-10","policy":"profit","costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"products":{"cola":{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},"tea":{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}}}],"identities":{"machines":{"holders":{"A":[{"since":2,"presentName":"A"}],"Old":[{"since":0,"presentName":"A"}]}},"products":{"holders":{}},"formerProducts":{"soup":{"name":"soup","price":4.0,"cost":2.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}},"lastStated":[{"what":"machine","oldName":"Old","newName":"A"}],"currency":"EUR"}}', '2026-12-24 20:16:46.46318+00');
INSERT INTO public.operation_change VALUES
	('north', 1, '{"version":1,"time":"2026-03-09T17:00:00Z","author":"local user","what":"started it under the policy profit"}'),
	('north', 2, '{"version":2,"time":"2026-03-10T18:00:00Z","author":"local user","what":"uploaded a network that removes 1 machine: ''C''; renames 1 machine: ''Old'' to ''A''; removes 1 product: ''soup''"}');
INSERT INTO public.plan VALUES
	('8280af98-01cd-41af-927f-95c403bcb6ee/profit/Süd', '8280af98-01cd-41af-927f-95c403bcb6ee', 'Süd', '{"machines":[{"machine":"Old","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":12,"visits":[{"opening":{"day":0,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":0.8536712083526155},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-8.289566163599643,"fillTo":[16,8]},{"opening":{"day":2,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":-14.253950897853553,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-22.5435170614532,"fillTo":[16,8]},{"opening":{"day":4,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":0.8536712083526155},"ahead":-28.507901795707102,"fillTo":[16,8]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-36.79746795930676,"fillTo":[16,8]},{"opening":{"day":6,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":-42.761852693560655,"fillTo":[16,8]},{"opening":{"day":7,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-51.0514188571603,"fillTo":[16,8]},{"opening":{"day":8,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":0.8536712083526155},"ahead":-57.01580359141421,"fillTo":[16,8]},{"opening":{"day":9,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-65.30536975501386,"fillTo":[16,8]},{"opening":{"day":10,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":-71.26975448926777,"fillTo":[16,8]},{"opening":{"day":11,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-79.55932065286741,"fillTo":[16,8]}],"cycleValue":85.52370538712132},"outlook":{"profit":6.623279862601108,"fillRate":0.9907404000657517,"visitCost":1.0302057325878586,"shorterGain":-0.4747783232523686,"longerGain":-0.27908108847458557,"hopeless":false,"service":{"emptyShare":0.017673844160513034,"soldOutPrice":0.0,"costPerDay":0.0}}},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":11},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":12,"visits":[{"opening":{"day":0,"planned":true,"arrival":18.621320343559642,"cost":0.14642136096954328,"share":0.9099057916979354},"ahead":0.0,"fillTo":[11,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-6.483703978307168,"fillTo":[11,8]},{"opening":{"day":2,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":-11.603751212479256,"fillTo":[11,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-18.08745519078642,"fillTo":[11,8]},{"opening":{"day":4,"planned":true,"arrival":18.621320343559642,"cost":0.14642136096954328,"share":0.9099057916979354},"ahead":-23.331109225991533,"fillTo":[11,8]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-29.814813204298705,"fillTo":[11,8]},{"opening":{"day":6,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":-34.93486043847079,"fillTo":[11,8]},{"opening":{"day":7,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-41.41856441677797,"fillTo":[11,8]},{"opening":{"day":8,"planned":true,"arrival":18.621320343559642,"cost":0.14642136096954328,"share":0.9099057916979354},"ahead":-46.66221845198307,"fillTo":[11,8]},{"opening":{"day":9,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-53.14592243029024,"fillTo":[11,8]},{"opening":{"day":10,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":-58.26596966446233,"fillTo":[11,8]},{"opening":{"day":11,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-64.74967364276951,"fillTo":[11,8]}],"cycleValue":69.9933276779746},"outlook":{"profit":5.391091265405746,"fillRate":0.9531919613086987,"visitCost":1.0915968436703267,"shorterGain":-0.12495792829900054,"longerGain":-0.4847450120885064,"hopeless":false,"service":{"emptyShare":0.09327832451601141,"soldOutPrice":0.0,"costPerDay":0.0}}},{"machine":"C","slots":[{"product":"cola","compartments":3,"fillTo":22}],"intervalDays":4.0,"firstDay":5,"unproven":false,"itinerary":{"days":12,"visits":[{"opening":{"day":0,"planned":true,"arrival":36.97542230980933,"cost":0.2049999952316286,"share":0.921451147646898},"ahead":0.0,"fillTo":[22]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.4099999904632567,"share":0.0},"ahead":-2.7204580144573356,"fillTo":[22]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":0.20499999523162843,"share":0.0},"ahead":-5.105494976707001,"fillTo":[22]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.4099999904632567,"share":0.0},"ahead":-7.312722998866185,"fillTo":[22]},{"opening":{"day":4,"planned":true,"arrival":36.97542230980933,"cost":0.2049999952316286,"share":0.921451147646898},"ahead":-9.326406330935924,"fillTo":[22]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":2.4099999904632567,"share":0.0},"ahead":-12.046864345393264,"fillTo":[22]},{"opening":{"day":6,"planned":false,"arrival":240.0,"cost":0.20499999523162843,"share":0.0},"ahead":-14.431901307642928,"fillTo":[22]},{"opening":{"day":7,"planned":false,"arrival":240.0,"cost":2.4099999904632567,"share":0.0},"ahead":-16.63912932980211,"fillTo":[22]},{"opening":{"day":8,"planned":true,"arrival":36.97542230980933,"cost":0.2049999952316286,"share":0.921451147646898},"ahead":-18.652812661871852,"fillTo":[22]},{"opening":{"day":9,"planned":false,"arrival":240.0,"cost":2.4099999904632567,"share":0.0},"ahead":-21.373270676329188,"fillTo":[22]},{"opening":{"day":10,"planned":false,"arrival":240.0,"cost":0.20499999523162843,"share":0.0},"ahead":-23.758307638578852,"fillTo":[22]},{"opening":{"day":11,"planned":false,"arrival":240.0,"cost":2.4099999904632567,"share":0.0},"ahead":-25.965535660738027,"fillTo":[22]}],"cycleValue":27.979218992807777},"outlook":{"profit":2.152488794630164,"fillRate":0.999521698256716,"visitCost":0.921451147646898,"shorterGain":-0.0742598099579479,"longerGain":0.04287664981479633,"hopeless":false,"service":{"emptyShare":4.7830174328415204E-4,"soldOutPrice":0.0,"costPerDay":0.0}}}],"warnings":["max_empty costs about 0.00 EUR of profit a day; outlook.csv has each machine''s part"],"rounds":[[{"vehicle":"van","trips":[["Old","=B","C"]]}],[],[{"vehicle":"van","trips":[["Old","=B"]]}],[],[{"vehicle":"van","trips":[["Old","=B","C"]]}],[],[{"vehicle":"van","trips":[["Old","=B"]]}],[],[{"vehicle":"van","trips":[["Old","=B","C"]]}],[],[{"vehicle":"van","trips":[["Old","=B"]]}],[]]}', '2026-12-24 20:17:00.908385+00'),
	('1661cfcf-bd8f-4976-bde7-32fc45cc5cd4/profit/Süd', '1661cfcf-bd8f-4976-bde7-32fc45cc5cd4', 'Süd', '{"machines":[{"machine":"Old","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":4,"visits":[{"opening":{"day":0,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":0.8536712083526155},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-9.815451077117075,"fillTo":[16,8]},{"opening":{"day":2,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":-17.109761992409837,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-26.92521306952691,"fillTo":[16,8]}],"cycleValue":34.21952398481967},"outlook":{"profit":8.051185409879249,"fillRate":0.9563616675792675,"visitCost":1.0302057325878589,"shorterGain":-0.31149649861117545,"longerGain":-1.1368609035182855,"hopeless":false,"service":{"emptyShare":0.08174031879562138,"soldOutPrice":0.0,"costPerDay":0.0}}},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":12},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":4,"visits":[{"opening":{"day":0,"planned":true,"arrival":18.621320343559642,"cost":0.14642136096954328,"share":0.9099057916979354},"ahead":0.0,"fillTo":[12,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-6.73546141007765,"fillTo":[12,8]},{"opening":{"day":2,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":-12.477785149735045,"fillTo":[12,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-19.21324655981269,"fillTo":[12,8]}],"cycleValue":25.079177100503106},"outlook":{"profit":5.828108234033639,"fillRate":0.9279086995375077,"visitCost":1.0915968436703267,"shorterGain":0.15457655573924178,"longerGain":-0.6444950388431021,"hopeless":false,"service":{"emptyShare":0.14391143838459133,"soldOutPrice":0.0,"costPerDay":0.0}}},{"machine":"C","slots":[{"product":"cola","compartments":3,"fillTo":23}],"intervalDays":4.0,"firstDay":5,"unproven":false,"itinerary":{"days":4,"visits":[{"opening":{"day":0,"planned":true,"arrival":36.97542230980933,"cost":0.2049999952316286,"share":0.921451147646898},"ahead":0.0,"fillTo":[23]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.4099999904632567,"share":0.0},"ahead":-2.8855435906114613,"fillTo":[23]},{"opening":{"day":2,"planned":false,"arrival":240.0,"cost":0.20499999523162843,"share":0.0},"ahead":-5.415179042818719,"fillTo":[23]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.4099999904632567,"share":0.0},"ahead":-7.769698233660677,"fillTo":[23]}],"cycleValue":9.904409997096348},"outlook":{"profit":2.2969897111702693,"fillRate":0.9995379986288143,"visitCost":0.921451147646898,"shorterGain":-0.0741650884638978,"longerGain":0.04014104693877174,"hopeless":false,"service":{"emptyShare":4.620013711856135E-4,"soldOutPrice":0.0,"costPerDay":0.0}}}],"warnings":["max_empty costs about 0.00 EUR of profit a day; outlook.csv has each machine''s part"],"rounds":[[{"vehicle":"van","trips":[["Old","=B","C"]]}],[],[{"vehicle":"van","trips":[["Old","=B"]]}],[]]}', '2026-12-24 20:17:22.3425+00'),
	('a89ec23c-8a72-4d5f-83b6-5f0fe4154d1e/profit/Süd', 'a89ec23c-8a72-4d5f-83b6-5f0fe4154d1e', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-9.96545842842458,"fillTo":[16,8]},{"opening":{"day":2,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":-17.417976424052707,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-27.383434852477286,"fillTo":[16,8]},{"opening":{"day":4,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":-34.83595284810541,"fillTo":[16,8]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-44.80141127653,"fillTo":[16,8]}],"cycleValue":52.25392927215812},"outlook":{"profit":8.117025363583062,"fillRate":0.950173505170475,"visitCost":1.206740256823102,"shorterGain":-0.3646041147683965,"longerGain":-1.228731345882891,"hopeless":false,"service":{"emptyShare":0.09293345207719757,"soldOutPrice":0.0,"costPerDay":0.0}}},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":12},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":0.0,"fillTo":[12,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-6.758159804491176,"fillTo":[12,8]},{"opening":{"day":2,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":-12.582111461346763,"fillTo":[12,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-19.340271265837934,"fillTo":[12,8]},{"opening":{"day":4,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":-25.164222922693522,"fillTo":[12,8]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-31.9223827271847,"fillTo":[12,8]}],"cycleValue":37.74633438404029},"outlook":{"profit":5.789425863853304,"fillRate":0.9243606273339809,"visitCost":1.273287895642718,"shorterGain":0.10450393961022453,"longerGain":-0.6317011708079141,"hopeless":false,"service":{"emptyShare":0.15097498396610917,"soldOutPrice":0.0,"costPerDay":0.0}}}],"warnings":["max_empty costs about 0.00 EUR of profit a day; outlook.csv has each machine''s part"],"rounds":[[{"vehicle":"van","trips":[["A","=B"]]}],[],[{"vehicle":"van","trips":[["A","=B"]]}],[],[{"vehicle":"van","trips":[["A","=B"]]}],[]]}', '2026-12-24 20:17:43.802999+00'),
	('63389e51-ce0d-4081-9b4f-6b14e690002e/profit/Süd', '63389e51-ce0d-4081-9b4f-6b14e690002e', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-8.289566163599643,"fillTo":[16,8]},{"opening":{"day":2,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":-14.253950897853553,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-22.5435170614532,"fillTo":[16,8]},{"opening":{"day":4,"planned":true,"arrival":1.5,"cost":0.02281455993652326,"share":1.206740256823102},"ahead":-28.507901795707102,"fillTo":[16,8]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":2.209999990463257,"share":0.0},"ahead":-36.79746795930676,"fillTo":[16,8]}],"cycleValue":42.761852693560655},"outlook":{"profit":6.535012600483486,"fillRate":0.9907404000657515,"visitCost":1.206740256823102,"shorterGain":-0.5630455853699914,"longerGain":-0.24965866776871248,"hopeless":false,"service":{"emptyShare":0.017673844160513014,"soldOutPrice":0.0,"costPerDay":0.0}}},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":0.0,"fillTo":[8,16]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-7.259234458824793,"fillTo":[8,16]},{"opening":{"day":2,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":-12.46989862764013,"fillTo":[8,16]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-19.729133086464923,"fillTo":[8,16]},{"opening":{"day":4,"planned":true,"arrival":18.621320343559642,"cost":0.2700281620025633,"share":1.273287895642718},"ahead":-24.939797255280258,"fillTo":[8,16]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":2.457213592529297,"share":0.0},"ahead":-32.19903171410506,"fillTo":[8,16]}],"cycleValue":37.40969588292039},"outlook":{"profit":5.733319446999988,"fillRate":0.9983124163889404,"visitCost":1.273287895642718,"shorterGain":-0.6273427864594225,"longerGain":0.11906779194098416,"hopeless":false,"service":{"emptyShare":0.00334023929956867,"soldOutPrice":0.0,"costPerDay":0.11906779194098416}}}],"warnings":["max_empty costs about 0.12 EUR of profit a day; outlook.csv has each machine''s part"],"rounds":[[{"vehicle":"van","trips":[["A","=B"]]}],[],[{"vehicle":"van","trips":[["A","=B"]]}],[],[{"vehicle":"van","trips":[["A","=B"]]}],[]]}', '2026-12-24 20:18:13.481869+00');
INSERT INTO public.plan_job VALUES
	('8280af98-01cd-41af-927f-95c403bcb6ee', '4c8c6dd9dcd3757c7e5124eb1b1039e8', 1, 'DONE', NULL, '2026-12-24 20:16:48.441219+00'),
	('1661cfcf-bd8f-4976-bde7-32fc45cc5cd4', '28c49f63c8ed36cd8e8aede60d9129ba', 1, 'DONE', NULL, '2026-12-24 20:17:18.714117+00'),
	('a89ec23c-8a72-4d5f-83b6-5f0fe4154d1e', '596f284a7d64e6ed5f16649942975a36', 1, 'DONE', NULL, '2026-12-24 20:17:42.711827+00'),
	('63389e51-ce0d-4081-9b4f-6b14e690002e', '7f2c231406e6e5a00621e4ad0327fe07', 1, 'DONE', NULL, '2026-12-24 20:18:12.841227+00');
INSERT INTO public.removed_machine VALUES
	('north', 'C', '{"machine":{"name":"C","place":{"x":0.0,"y":2.0},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0}},"setup":{"start":{"day":1,"levels":{"cola":24},"firstDue":5,"absences":[{"from":3,"until":2147483647}]},"layouts":{"installed":{"cola":3},"stated":{"cola":3},"proposal":null},"fitted":{"cola":3.18145744},"pins":null,"pinCost":null,"formerDepots":["Süd"]}}');
INSERT INTO public.upload VALUES
	('north', 1, 'sales log', 1, '2026-03-09', false, '6d468f1a97a6348f56df26143324381c', -3837829996030477002, '{"number":1,"received":"2026-03-09T17:00:00Z","sender":"local user","name":"sales.csv","kind":"sales log","added":4,"repeated":0,"setAside":1,"warnings":[{"file":"sales.csv","row":null,"column":"status","cause":"1 row of a refunded sale was set aside: row 5; the values are ''Refunded'' (1); say what a value means with --status VALUE=sold, failed or refund, or sales_statuses in settings.yaml"},{"file":"sales.csv","row":null,"column":null,"cause":"1 record set aside, because the network has no machine ''Z''"}],"undone":null,"undoneBy":null}', '\x1f8b08000000000000ffab564a2fca2f2d2856b28a8ead050071e37b4e0d000000'),
	('north', 2, 'sales log', 1, '2026-03-09', true, '4f9fd0d1ab22c279b54a8b97dd1d44d4', -84526329073229073, '{"number":2,"received":"2026-03-09T17:00:00Z","sender":"local user","name":"wrong.csv","kind":"sales log","added":1,"repeated":0,"setAside":0,"warnings":[{"file":"wrong.csv","row":null,"column":null,"cause":"no column has the role amount or price, so the listed prices are used"}],"undone":"2026-03-09T17:00:00Z","undoneBy":"local user"}', '\x1f8b08000000000000ffab564a2fca2f2d2856b28a8ead050071e37b4e0d000000'),
	('north', 3, 'sales log', 2, '2026-03-10', false, '008cdd9b8106afef18843433ffe84ddc', -2553957244873149514, '{"number":3,"received":"2026-03-10T18:00:00Z","sender":"local user","name":"sales.csv","kind":"sales log","added":3,"repeated":0,"setAside":0,"warnings":[],"undone":null,"undoneBy":null}', '\x1f8b08000000000000ffab564a2fca2f2d2856b28a8ead050071e37b4e0d000000'),
	('north', 4, 'visit reports', 2, '2026-03-11', false, 'd1ec04931336a7a05146bb9e6057e636', 7902990064123416645, '{"number":4,"received":"2026-03-11T12:00:00Z","sender":"local user","name":"visits.csv","kind":"visit reports","added":2,"repeated":0,"setAside":0,"warnings":[],"undone":null,"undoneBy":null}', '\x1f8b08000000000000ffab564a2fca2f2d2856b28a8ead050071e37b4e0d000000');
INSERT INTO public.upload_part VALUES
	('north', 1, 'z', '2026-03-09', '07156584c0f795c42a0f697cdead0d7f', true, false, '\x1f8b08000000000000ff2d8dc10ac3200c865f4572e9c58e685961def60e3d75ec20ada0acd5a1911e8aefbe14760a5ffee4fb4fd8427405cceb849c0e30a384623707e6040a3b4fd0a8c71e871e1f931a0ca2c13b48d8ede2f993f399e99bd35a17625ad26679516320b6aa1b4ab07baa91337d4158f96852c892c6558e9e25ac9786bc13d1d191f247785b444ce2df21bab983f66e3fcce184fbac000000'),
	('north', 1, 'old', '2026-03-09', '3de0128de9b11605a248c01ea4e10e91', false, false, '\x1f8b08000000000000ff158dcb0ac2301444ff65d6a9dc462a989f70e34e5c8434c5401ed2267411f2ef8e70619807e776c490fd01f3ead8cb09a315cab61dbec288c261a387e9a82151a145df26b94e727fce6284b7402159f72184fd23aef4dfbdaccd110057a265d072a87cb15c48b4a9b4cc6e96bf0b2b5764c98c31dee30747251b378e000000'),
	('north', 1, '=b', '2026-03-09', '4418abcb6d1b1e9644bf8700ba210a60', false, false, '\x1f8b08000000000000ff158c410ac3201444ef326b13be4a03f9d04dcf905dc94212a142d492285d8877cfef6a78bc99693842f217f8dd70e61fd82a5ceef0e08612a2240c9969203bd0bc68cd444c0f2844b77d6429fef912fc9e79af5b112cde09d7148abcda91145ccc35899aff1076e92c9ac8a0f7b5df9a61cce580000000'),
	('north', 1, 'c', '2026-03-09', '71c0f185c2649ddb55e5f125a190a0c3', false, true, '\x1f8b08000000000000ff958d3d0bc2301086ffcb3ba7724d5bc1acb68e0e5227710869c0409a947ee050f2dfbd82834ee2743cef7b77cf0aef829da06e2bc6f8842a0526ed2dd48ad9f53c2149ee332a323ab4b954448a2a08f4da3cf892fb23d330c66e313393895e73b00437f357b92301ddc72570576ee03a5e6a73a2022989b7b4fa212dfe92e69f52f9252d91048c0ec67a6fb7f0d29caee7baa991eee9054b75ad760c010000'),
	('north', 2, 'old', '2026-03-09', 'e65051d70428615a59fe0caf2efd213a', false, false, '\x1f8b08000000000000ff0d8c4d0ac3201484ef326b535e6c29d44b74d35de942a250e1a92551b210efde8181e1637e06349578c0bd07f67ac25983c36b841b6829d361c5de17b92ef278ad372742c120fbedcb25f3a706f26fafa16f8ddca227f7921a6fd78b18f85c7b6154baaa410a2c61cecffc038381347f7d000000'),
	('north', 3, '=b', '2026-03-10', 'ea66f2e1b6e2081b3189794d7269ef79', false, false, '\x1f8b08000000000000ff158c3b0ac3301044ef32b51c76e57c60214dcee02eb810b620024b0ab6440aa1bb675d0d8f37330d5b48fe80bc1bf6fc838c0687db3ca4a184a8094bf63ed038304dcc422474834174cb4797ea9f2fc5ef9ed7ba14c5e29d724da1e8ebf542062ee69a54b13d29ac5a9a98e881dee7fe07d180920c81000000'),
	('north', 3, 'a', '2026-03-10', 'f2ecf9b3471597f706cf130ac3c5518b', false, false, '\x1f8b08000000000000ff158cbd0ac3301083df45b313ce2ef5e0adefd0ad74304e2006ff94c4a683f1bb578503f1493a0da458f60bee3570d62f9c51b87cdae1065acc5418317691dba2e5a9c509ef0e85ecc3c14fe60fd2e7ac5b0f8d146af2347a898dab7615059f6b2fccb4f953dcd8e29258ccf99e3f80c5a8b981000000'),
	('north', 3, 'c', '2026-03-10', 'a22e590a355e06a215eba4223bce8dea', false, false, '\x1f8b08000000000000ff158c3b0ac3301044ef32b51c567262ccb6b982bbe042c88608f409b6440aa1bb7b5d0d6f7e0dc1a7fd047f1a8efc073f154e1b767043f1511486cc34d038685ab46122a61714a2755f594afe16fa1d79abae08b91cac1835f922affa410a36e69a243337f84d4a8b269ad1fbda2f8213beac80000000'),
	('north', 4, 'a', '2026-03-11', '009cf1b2123c96e8f5108c5d9631210c', false, false, '\x1f8b08000000000000ffa58dc10ac2301044ff65ce2924692db237ffc19b7828698a81a49198d643c8bfbb8542f5ecedcd0e3bafc0bbd9be40b78214df202d90ece4bc071564172c085aeabe916da3d45529ea4e242504c2601efccbfd85d333c571319993897ee0c314977904754cbc6619cfdb7488ebc6b256b11bdbbf8dd97e09fb43a87e85f7fa01146b6a11ee000000');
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
