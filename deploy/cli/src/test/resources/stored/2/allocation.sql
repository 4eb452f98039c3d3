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
ALTER TABLE ONLY public.arrival ALTER COLUMN depot SET (pg_attver=35868616);
ALTER TABLE ONLY public.arrival ALTER COLUMN machine SET (pg_attver=35868616);
ALTER TABLE ONLY public.arrival ALTER COLUMN file SET (pg_attver=35868616);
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
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35721152);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35721152);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35721152);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35721152);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35721152);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35721152);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35983392);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35983824);
CREATE TABLE public.day_book (
    depot text NOT NULL,
    date date NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.day_book ALTER COLUMN depot SET (pg_attver=35954520);
ALTER TABLE ONLY public.day_book ALTER COLUMN date SET (pg_attver=35954520);
ALTER TABLE ONLY public.day_book ALTER COLUMN content SET (pg_attver=35954520);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=36001152);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=36001152);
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
ALTER TABLE ONLY public.depot ALTER COLUMN id SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN operation SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN name SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN active SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN asked SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN editions SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN wake SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN rest SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN plan_job SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN planning SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN failure SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN state SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN overview SET (pg_attver=35844336);
ALTER TABLE ONLY public.depot ALTER COLUMN stepped SET (pg_attver=35844336);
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
ALTER TABLE ONLY public.depot_day ALTER COLUMN id SET (pg_attver=35925208);
ALTER TABLE ONLY public.depot_day ALTER COLUMN depot SET (pg_attver=35925208);
ALTER TABLE ONLY public.depot_day ALTER COLUMN day SET (pg_attver=35925208);
ALTER TABLE ONLY public.depot_day ALTER COLUMN issued SET (pg_attver=35925208);
ALTER TABLE ONLY public.depot_day ALTER COLUMN stale SET (pg_attver=35925208);
ALTER TABLE ONLY public.depot_day ALTER COLUMN state SET (pg_attver=35925208);
ALTER TABLE ONLY public.depot_day ALTER COLUMN edition SET (pg_attver=35925208);
ALTER TABLE ONLY public.depot_day ALTER COLUMN failure SET (pg_attver=35925208);
ALTER TABLE ONLY public.depot_day ALTER COLUMN retry SET (pg_attver=35925208);
ALTER TABLE ONLY public.depot_day ALTER COLUMN amendment SET (pg_attver=35925208);
ALTER TABLE ONLY public.depot_day ALTER COLUMN work SET (pg_attver=35925208);
ALTER TABLE ONLY public.depot_day ALTER COLUMN result SET (pg_attver=35925208);
ALTER TABLE ONLY public.depot_day ALTER COLUMN trace SET (pg_attver=35925208);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35738424);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35738424);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35706912);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35706912);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35706912);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35706912);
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
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=35630504);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=35630504);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=35630504);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=35630504);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=35630504);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=35630504);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=35630504);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=35630504);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=35630504);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=35630504);
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35693392);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35693392);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=35987176);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=35987176);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=35987176);
CREATE TABLE public.journal (
    operation text NOT NULL,
    machine text NOT NULL,
    date date NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.journal ALTER COLUMN operation SET (pg_attver=35890032);
ALTER TABLE ONLY public.journal ALTER COLUMN machine SET (pg_attver=35890032);
ALTER TABLE ONLY public.journal ALTER COLUMN date SET (pg_attver=35890032);
ALTER TABLE ONLY public.journal ALTER COLUMN content SET (pg_attver=35890032);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35752000);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35752000);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35752000);
CREATE TABLE public.news (
    depot text NOT NULL,
    since date NOT NULL,
    received timestamp with time zone DEFAULT now() NOT NULL,
    due timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.news ALTER COLUMN depot SET (pg_attver=35908088);
ALTER TABLE ONLY public.news ALTER COLUMN since SET (pg_attver=35908088);
ALTER TABLE ONLY public.news ALTER COLUMN received SET (pg_attver=35908088);
ALTER TABLE ONLY public.news ALTER COLUMN due SET (pg_attver=35908088);
CREATE TABLE public.operation (
    name text NOT NULL,
    version integer NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.operation ALTER COLUMN name SET (pg_attver=35830464);
ALTER TABLE ONLY public.operation ALTER COLUMN version SET (pg_attver=35830464);
ALTER TABLE ONLY public.operation ALTER COLUMN content SET (pg_attver=35830464);
ALTER TABLE ONLY public.operation ALTER COLUMN created SET (pg_attver=35830464);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35679240);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35679240);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35679240);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35679240);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35679240);
CREATE TABLE public.plan (
    id text NOT NULL,
    job text NOT NULL,
    depot text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.plan ALTER COLUMN id SET (pg_attver=35793584);
ALTER TABLE ONLY public.plan ALTER COLUMN job SET (pg_attver=35793584);
ALTER TABLE ONLY public.plan ALTER COLUMN depot SET (pg_attver=35793584);
ALTER TABLE ONLY public.plan ALTER COLUMN content SET (pg_attver=35793584);
ALTER TABLE ONLY public.plan ALTER COLUMN created SET (pg_attver=35793584);
CREATE TABLE public.plan_job (
    id text NOT NULL,
    network text NOT NULL,
    depots integer NOT NULL,
    state text NOT NULL,
    failure text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.plan_job ALTER COLUMN id SET (pg_attver=35774792);
ALTER TABLE ONLY public.plan_job ALTER COLUMN network SET (pg_attver=35774792);
ALTER TABLE ONLY public.plan_job ALTER COLUMN depots SET (pg_attver=35774792);
ALTER TABLE ONLY public.plan_job ALTER COLUMN state SET (pg_attver=35774792);
ALTER TABLE ONLY public.plan_job ALTER COLUMN failure SET (pg_attver=35774792);
ALTER TABLE ONLY public.plan_job ALTER COLUMN created SET (pg_attver=35774792);
CREATE TABLE public.schedule (
    trial text NOT NULL,
    run text NOT NULL,
    day integer NOT NULL,
    content text NOT NULL
);
ALTER TABLE ONLY public.schedule ALTER COLUMN trial SET (pg_attver=35810216);
ALTER TABLE ONLY public.schedule ALTER COLUMN run SET (pg_attver=35810216);
ALTER TABLE ONLY public.schedule ALTER COLUMN day SET (pg_attver=35810216);
ALTER TABLE ONLY public.schedule ALTER COLUMN content SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.schedule ALTER COLUMN content SET (pg_attver=35810216);
INSERT INTO public.day_book VALUES
	('north/Süd', '2026-03-09', '\x1f8b08000000000000ffcd524d6f842014fc2fef4c0820a298f4d0a6e9a9b726bd234b7749150de0769b8dffbdca6aaae7eea11cc89b09ef6378738556e993752640758587a7f9f6e66cdc60a0a2141304fde0f5498509e7384770ea9a837547a808262ca79215a4cc96c31174bdf12aa607145304d12b17facec7177b318794b521df95b7aa6eccc27fa910d778703686b7a919547c45431da28d434c8516f2b50b31a1b30d13bc85ca3dabef5bfcd9a6822382c77f292ebf87b831d1612790ecf525b8d5b793b39ffc0f72c87d761554335b128496595d682aa52974aea590991435cb9514d907cf04203097dee8d46635f0661c81192fd066eb33c1a73f6f953f5a07558929636c75c72eb3cc04dda64e0e11e56f66818b928fe3f803aad15cb243030000'),
	('north/Süd', '2026-03-10', '\x1f8b08000000000000ffcd52c16a843010fd979c251863d42cf4d052f6b4b742efa38e6ba84649e276cbe2bf575d424d6f853d348730efc19bcccbbc1be9a16a95464b0e37f2f4b2de062fa827248798c611192753b5603d6c87ae56fabca1241111194634e03c15116740db7130eea8ae58ff26dfc128283bdfed13acf3f5a495b36f4bfb057b3495d6293739dc91a7c1ba0d5d945de0bd04fd0a5ff7faa3df1ace11790edc3016da1154847698cc6492c705f72730c7287b8c39f10873f346db3fadeb5fefca42b76690c47953f0ba6c50ca1c3902938d48788329ab3970599188e075c46a7bc627763fce3a5ef8253d98b3d2412876828c16322e761a26e89283f44797d322cd92799ebf014a9c3e802d030000'),
	('north/Süd', '2026-03-11', '\x1f8b08000000000000ffb592c16bc32014c6ff97770e12637c6a60878db1d36e83dd4dea5a596b42345d47c9ff3e6b13960c7a186c1ec4efc3e7f3a7df190ebad959673c5467b87bb8ccbd391a3718a828257906ddd0373beda3e68467b06bf71bebb650e524a752482cb964d3c00cdacef43aa40d94d00c42af9defda3e3cd993d9a4aa85f9aa7babebbd99fc0fedc3bc1e9c0dfe253683aa9cd550fb60c310d24193f9dcfa90d4d1fa2863dbb8d4ee517ffa64bf1fd2816306f7bf832b72c9242f295e87f81f36fe176c63b2fd8a2f5fe325b9c45be1ac6f3ee114377144a10497882a3e929082dda4cb7f45972fe8e8954e901fad22aad7fb4b5c011bc56ad150a58c6878a350318575c1b542f65632840ccca9334d6a3a877b713924851045b68804125660fc9183eeb7d641250945c6e6e8ac4a65daf85d1ae3c32e0f31970a22508a711cbf003333deb762030000');
INSERT INTO public.depot VALUES
	('north/Süd', 'north', 'Süd', true, 1, 10, 1773270000000, '2026-12-23 19:57:42.640162+00', NULL, NULL, NULL, '\x1f8b08000000000000ffed595b6fe3c615fe2b025ffa22a973bf38e883b376da204d7661af1bb40ba3a0a9914598220592f2c630f4cffad63f96ef0c49ddacb8d86c8ba4c02ea015353c7366ceed9bef8c9f93a64ddb304bce129e99d485bb34bd9b69c5663228a14d90dc0befa50d69324e42d3e64b882767cf4913da362fef1b7aced6751dcaec095a2e6fae20582f9edac5925e6142f84755067ab5aeab55f8e3d7a12ef2124258b96e2fa2ba443061264c4e98c78b59fa744def9233e558fcf9aeaee67901c10f6cca1897cc3ac78596960bee9c1ebf18853ef572f4b4ecff5803f7cc59cdb5e0ca3a26bda33121a5764c716f8c54f8d06c6fa5f35e0863b475860b1ab38a713c6be1b570dcc41d592fa05c7aaeb54464e21a4a7149ab2a66acd72ceec629c5b4339241901e488e09eda45646e3db3bc14fc8d9df89df4ec8de8e938f213cecb2814fd9f8173e245bd50f48d18bf40959fa21f9feed0f17e77f477ebdbfb9bcee9e7ebcbcf861787eff979babfef19bab6fbb87ebf3f73757fde34d9c7dbb192759d5b431ef175531c30257c8e177a1c63ac9999eb2cb891a27c8f43a6dfb97c9195c8ffda4755854eb26bc81024cb829f3965e21c79769b6c8cbe145d484f10d1549953d54ebf6bc28aa8f6999455d9226fcf46dd986fa312d3afb8443d985a24a67dfe7e5ba0d182ad745010dab1066df2d17a8a6b8d42cb4d5bafe26cddaaa4ece3829bbcf1fc3cd8a34eba8f972b96ae30e3876701faafb3a5d2df22c396beb75200dab8a1cf0e13929d32595eff5bfff35838f56459a4570f82939f353314e9ea884a76eb3b9dd9a7830effc9549b4765c69a73fab962be0c23294b4bc3c187893aed22ca76dc3110d1c936761eb09aec972c4a48cd0d5810b464209e443f190a7db508465686b6898a74513ed5ca6240080ab8a34c65633e7483425cf398e1ac2cc555ec67428d227446a272f06c90d05328f40f763a81f60c9bcaa43963651386ddecef72090b3e40be67dc1bc5f89794d489b2a66f9b22adb45f3fa84934aa8eed2bc78fa5b5ae78030d21681a3088fa1b8ac6b828d1826cbb9ec652fea7cde611976cd15c0ae45768728ddec2a02ef0d43987d5f19141d440f00b1196f41e14f5fbf4005eeb6b0207e3b5818d0ef1015c4546aed875a9753afb8539f880ad7d9628de07ec1852fb8f0ff8f0b9e5bf5e9b8e03c057f8b0bcc78eee4263287555dcdd6d921e388f3e8554e3021681f44cbe858a64790aefb8a6a3699d579f9d040740db6d5805cbdd981c396222d4231ff6b3e0f1d95a2c13d3c6ac3de4a727f25fdb92b7932ef31805b1587c4e831a50ee918e7b6582619ebb731b0c5ad0730f0ddb2279c59b5de5f3a86628b73b1b78a48e70d8b7e6ed67768f0da35c5764b1f6b30ca18a988c8b44948ceeb6ad93db555f7fdd0ff5e0ed8fa81f205734a628fcbceb89e02f6c4ef10b65fc2e338c90f192ed6cdeba68df64a0ad04e5f3c333e5321769f663071a0f6f9ac6b1c6efb40bc29aa665d936dcf9b1d63df0dd226c8cace3987b84d6e3a1c694251343dd5245b8e66c9a359eac42cf230fa89ae90cee9bfbec5a15d0c5116db283346260ecdcf6b32bbb6e8554d43c3f49a50df4abd26b26db25e15baf90f966d8843a0440a0ca1cf8a0774195aea01e1449b652a3826667ac6e719d359f0995641873b77979aa0a8c011f17885b122486dbbc31669b37fe2c3c966ea35178e0dfff09ee26ec002b835db61a637b11f4bf3d9b69f78cc71dc77a9f7bce9ab2322f27e677458234d31745a3d08eea0ef30db632e17c57b640c37944f3bf90ebf0ec5f94edc917b8f0a83906daf3408d2a0ef9178526f4b8ede161d2e015f8713e03845553d44a4e81c887e0920ee99609273ed9cd0dda24347ec9dc6f9e68db79e292f4cefa0373db80ae739b38239c3ac945211825535b6f9e734c73e266c2aac321ecc417be935e8288ea2aabcdf17c00bb00cada086796f2cd5cb0a84ae69b686f49c90f61da8edbd5e207bba830cf4412aaf8c0565e5125e68d0efbf5db7efbaa3804d8f30983a76cac175fd18ba6b3174efcb503783c089dce972abbfa2208dd4837727ae1e13a8532ce8d091f856f826ca6af0b1f83892a3499c2439bde6342e488170f1e05fa6f57d64a251bb043d92de80e608cb18f8047409279821fa85a3db0babc77eaab8f25c826d29691022d2af8571e01e86239a205b6370670d1e6284704633523ae66eca2d8e79e395e0cc380e0b700e815a31a6ace14a8050616fa0584628ad8912180521311512b9001a6d9844ce081a92d21988192e11021547100aad2d74212cd67543962b6d34c94a3148c140ce89ddf5bf35328971e5906ba61fe2986740339d1d666909da8859de5adb4f44de825b5a050daedb93121071f09253d2de8e871ba0bd0c80b9b0ce09058b60b2a56b9f66773fe4a7f0a1100a5c0e9d8fe4fe72a23627ceb25f55f8e2730b9fffb70a5f09c9ad064dc1ffa8e21795af247312be371699678f2a5f031898464e5a4449307b54f9ddb247a50eb72b0fe75bb401882c3a814f2975e39cf3540202f92891f02f4a1dfb44fe808d433f352b87958f52530e0d039a5b09c0f1bc8beaab50707c5efc065820854479c178541d8f58a0e1856802e012d12128b0de79ed5100dce16bccb119942001a3b44cc275b4a253281c06680300a096c71c5b44e9a07e99452386868d86ac464ea05e91fa9aee0e488a69d49b86d70124c2937aec0a258e260c4ba2e583755475e81a990306692ae12916022840bf7452a1b1184f6035032e699882b9d6f9f104ba8074da18341f54ff46430cfa6917b47146868af144c2451ac58f83824bac889d4d14e00d8e30f006ba558da36362d4144701f2d1310be07258d4bb29fa44ec8d012ca4b5e63424e080831bd0cd59ac68ad38c2049c759cf20f28e5054e29a12f273e32f28f695d767f64f940f7b2ff8c693b8af7cfa3f40e9537a2de7074797335aae6a3aefc46e908c4e5ab515f97d3ac791c2dd266140030a31e65fed08c0813925be2f7eb7236f0f51d13e90965cfb59eb75c28367b7bec9a0f2d1b5d8476c8b10e919ef7171f511649d7a6451166a769f9f037a853ef60d4aa6ad26268cbb0487b208c224097cf77b7b2805fbbbd7fe9c002cf1db8743fe7558d5abc18aeb1c972e270bf2f73a186fe2c77c73323e726bb934ecf9c64f3d9cc67741960717839ef92f1f1d1717ce134b8866ece96c0f25f3856ba0644745d073f75927412bc9310949ff780df5da26b3a295134282d4d053134cab1fbd75d77b58a9677fdcb8960e288f528f6dd651a20477f6230379b9f01923c8566d61c0000', '\x1f8b08000000000000ff9d92cb6edb3014447f85b89b6e14810f51225564d1d7bee86b5304054d5189604914443a8d61f8cfbaeb8ff5d2b610373150343b12331c9eb9e40e0663efbad105a8bfef960dd4f0063268dce423ae3ffffed51cb683191ba877607d6fa096399554a90ca2c31dcb15535aed33e8cdd66fe2a38f2f0ed442f476fd28b145ab92e6dc88b771cacb2b2aae18fbc2585dc89a5248a1217eeb4217ff72c03e3b87be7efb6f6a9e0b29f572afc875c154f17fd44b65f952e89b0ca6d94f3e98fe38f70e0161c56c29dad2ae84928d12b46d1a6d05ad54a52b85a3c5c027559f32b3131847b0c1df9f1e15af6a3636311c5c19b4b31f8e05fda1dfb9259d5f1cece8e089f7d674e34737bf375ba8692eaba2284b4169a9241585c8303ac4a450c66506c65a374587ad5aace852c04f338fdd789b90b0c6c30f374c714bd2b140cc0a6b103c4cc987af9f886f0902b55d24863466fb9aa0da7bbfce6db827772610876320a759bc0a64327384e34cc3e46cbcf49747f7f0fc29040a7317d6099c975209c90aa1f13f68aeb0d3d48def0eb5c64ddf5ff8691733f979a69095a25cca526ba695789679b3ff03539c44b581030000', '2026-12-23 19:58:12.769074+00');
INSERT INTO public.depot_day VALUES
	('north/Süd/1', 'north/Süd', 1, true, false, 'DONE', 3, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffc58ec10ac2301044ff65ce29c4164a0d7850fc04f1527a58d2d806dbe4906895d07f77e341fa07c21e6696b7b393d0d31b6a271022b9deba2140b50933e9d13a03852304260af16a838d5ff29995e9a16e340523e0cc2b9e1fcc569c628ce3a352967521ab42ee2fb25152f220bff0fa0e95a0fd441c550b44c3a25905168a7adc84fae56756b1ed7338fdbf502730db10f22231aa477243366db77e00f4f0e70c51010000', '\x1f8b08000000000000ff2d8ec10e83201044ff65cf985015abfc468fc603c25a492b1a58ecc1f4cf7aeb8f15520f7398d9bc9d39c0e0b61248b87d3f06181845985cc9cba6e055c1bb94d910221a90e423324063c9ae0e64c5c021bd56ff48c055eb1a5b5e1a612e93e64263a7458d02c776540dd6f9b50d9b223d833cc0af913080ec0706d105f47b2ee88737033d2b77cfb72319b5a0334994a1e98948ff7cb7c1d2092c69df49ff004d838b54cf000000', '{"day":1,"drives":[],"changes":{}}'),
	('north/Süd/2', 'north/Süd', 2, true, false, 'DONE', 6, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffb58e410ac2301045eff2d729a4ad551c70a178047153ba08696c836d0a26b54ae9dd9d80882b77ee66863fefbf19b57a8232011f94abad6b3ca89cd12bdd5a6740d843a0533e9cadb701940adce3646ad04575de0838f308c791b339538c71fc94c96c9dc83c91db539ad2aa2029112b067d05cdd043a718c5adc1f0b059042615741ba1e1363273983e058bf8d6d91dfee753bc7d8adf3e95406fbd8f879993ba55ae894b592d2f3862504f4f010000', '\x1f8b08000000000000ff2d8ec10e83201044ff65cf34412bd6f21b3d1a0f086b25ad6060b107d33febad3f56483dcc6166f376660783ab279070fb7e0c30308a30bb9ad7ed899f4f15cf998d31a101492121033496ac77205b060ee9e5c3230317ad1bec786d84a926cd85c6ab160d0a1cbb51b5d894d736ae8af40c7287e0136104d90f0c928b18b652d00f6f067a56ee5e6e7b366a4167b2a840d31391fef966a3a50358f2be83fe016f87fbd0cf000000', '{"day":2,"drives":[],"changes":{}}'),
	('north/Süd/3', 'north/Süd', 3, true, false, 'DONE', 9, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffa58e410ac2301045eff2d71192d6161d70a178047153ba08696c836d0a26b54ae9dd4d50c45537ae66e633f3e64da8e4139432382f6d656ced40c5844eaac6580dc21e0cad74fe6c9cf120c1708f9dae4017d93acd60f5c31f07fda6686dc351c2937cc5d395e02721689d11e7882f7a75054d507d2b411b06af43cd6786517ad544a6bf0d01d98f5ffecc7e6d76877f74f8764147641f9f6cd9a764e88c733198c2a66aa4ade35094f30b5071b0244e010000', '\x1f8b08000000000000ff9d934d8edc201085efc2da8d28a0b0b1348be40a33bb512f184cc7a8fd271b3b8b966f965d2e9642dd52aca895bf851705f55ed5fb846fac09d39858cd5ebf7f6b58c11a97025552487312ea0440677159d6d0b03acd6b285868628ae3c06a5bb021a4afe37c2541e9bd0e95900d3670f1027db01e75c0f0517d381374b68ecbe4926f597d63f3b8a6b0b0fafdc606d787c7fc539eb68536fa2e1f6d6ea03acd71ca9dd43a874becbaacef9d6fe3909b5e3e53cf14fdf5ee36cd63b3fa1cc88f9da3ab258d9e1604c54ba046e7af390ad2c5e466321005cba66f2305da8ba3410a07bde4f6a7ba7aa6aef673c18846a2809acb525500a5022b50552418a74ccd75778c3be198e31672966bcf6ac5b501539506150a03a5a605fb38dc2121072b518126be68a591a46ec7fe7fc539e533929ffe0a2472792001e6190a30bf21895cc03fa0045e5a09d6502e61d154d6fc89a5e4ca0a65a4b5ca18140a0e3414c70a516b6d85b6256af30b4ae05a232a23b4220b634a75104b4e9495d0c2500f0a01fb7e3ee755d76109f396e3bc9fc9d0b76ef89205372ae8750f0d7d298fb87421a4fbf91697981e829efeb087fa0731576d9991030000', '{"day":3,"drives":[{"vehicle":"van","machines":["=B","A"],"cost":{"revenue":0.0,"purchase":0.0,"holding":0.0,"operating":0.0,"transportFixed":2.0,"transportVariable":0.7297586690207873,"waste":0.0,"unitsSold":0,"unitsSubstituted":0,"unitsLost":0,"visits":0,"vanDays":1,"km":7.297586690207873},"age":0}],"changes":{}}');
INSERT INTO public.ended_job VALUES
	('78772738-1d57-4632-8ac4-fa4b86c70bb4', '2026-12-23 19:57:46.146353+00'),
	('9b0c99d8-d906-4c9a-a651-b3447ade6866', '2026-12-23 19:58:16.579442+00'),
	('c203a87b-5c7c-47e8-a501-3e0745c1deca', '2026-12-23 19:58:24.706454+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-23 19:57:05.363968', 139, true),
	(2, '2', 'allocation', 'SQL', 'db/service/V2__allocation.sql', -769903989, 'postgres', '2026-12-23 19:57:05.820552', 73, true),
	(3, '3', 'operation', 'SQL', 'db/service/V3__operation.sql', 1421268816, 'postgres', '2026-12-23 19:57:06.015196', 152, true),
	(4, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-23 19:57:06.288743', 30, true);
INSERT INTO public.inbox VALUES
	('networks/1c6a8ebaabd540d3e4256e31929937ea', '2026-12-23 19:57:42.887395+00'),
	('networks/7cc4e802d5d1fc05ce9c54e5eb8ba6e4', '2026-12-23 19:57:44.976897+00'),
	('plan-requests/78772738-1d57-4632-8ac4-fa4b86c70bb4/profit/Süd', '2026-12-23 19:57:46.146353+00'),
	('ended-runs/78772738-1d57-4632-8ac4-fa4b86c70bb4', '2026-12-23 19:57:47.701572+00'),
	('days/real:north/profit/3/Süd/1', '2026-12-23 19:57:49.409203+00'),
	('routes/real:north/profit/3/Süd/1', '2026-12-23 19:57:50.833402+00'),
	('days/real:north/profit/6/Süd/2', '2026-12-23 19:57:57.502988+00'),
	('routes/real:north/profit/6/Süd/2', '2026-12-23 19:57:59.80128+00'),
	('days/real:north/profit/9/Süd/3', '2026-12-23 19:58:06.361773+00'),
	('routes/real:north/profit/9/Süd/3', '2026-12-23 19:58:07.256291+00'),
	('plan-requests/c203a87b-5c7c-47e8-a501-3e0745c1deca/current/Süd', '2026-12-23 19:58:15.205662+00'),
	('plan-requests/c203a87b-5c7c-47e8-a501-3e0745c1deca/profit/Süd', '2026-12-23 19:58:15.261822+00'),
	('plan-requests/9b0c99d8-d906-4c9a-a651-b3447ade6866/profit/Süd', '2026-12-23 19:58:16.579442+00'),
	('ended-runs/9b0c99d8-d906-4c9a-a651-b3447ade6866', '2026-12-23 19:58:19.611484+00'),
	('days/c203a87b-5c7c-47e8-a501-3e0745c1deca/profit/1/Süd/1', '2026-12-23 19:58:22.005838+00'),
	('days/c203a87b-5c7c-47e8-a501-3e0745c1deca/current/1/Süd/1', '2026-12-23 19:58:22.076487+00'),
	('days/c203a87b-5c7c-47e8-a501-3e0745c1deca/profit/1/Süd/2', '2026-12-23 19:58:22.799068+00'),
	('days/c203a87b-5c7c-47e8-a501-3e0745c1deca/profit/1/Süd/3', '2026-12-23 19:58:23.477193+00'),
	('days/c203a87b-5c7c-47e8-a501-3e0745c1deca/current/1/Süd/2', '2026-12-23 19:58:23.519054+00'),
	('days/c203a87b-5c7c-47e8-a501-3e0745c1deca/current/1/Süd/3', '2026-12-23 19:58:24.0415+00'),
	('ended-runs/c203a87b-5c7c-47e8-a501-3e0745c1deca', '2026-12-23 19:58:24.706454+00');
INSERT INTO public.journal VALUES
	('north', '=B', '2026-03-09', '\x1f8b08000000000000ff9d8fb10a02310c86df25734fda3b152cb8f8022e6ee250daaa81b4956b331df7eee650d0c5c52d5ffef0857f82ea2856b0e7091aa608167add6f3b3d747a7732c6ae37566b50909cbf635ef2fd41f03196c0be09fa424e169cb189c6acb402970a67c9321329c0205730ab7f1fb4f8e51f7efa2f0ac6e802e6dbd246e88a441faa85c291db9b1c077ccdf313d1abfabe02010000'),
	('north', 'A', '2026-03-09', '\x1f8b08000000000000ff9d8f310ec2300c45efe2394549294864e3042cdd10439404b0e424a889a7aa77c71548b0b0b0f9fdfff524cf501dc50af63c43c314c142affb7da7b79d3e8cc6d86167b50605c9f93be6b53f0a3da612d837215fc849c0199b58868d56e052e12c5d6622051864058bfad3dfe297defcd45f144cd105ccb7f517a12b127da8160a276e6f721cf0752f4ffba6ae3d00010000'),
	('north', 'A', '2026-03-10', '\x1f8b08000000000000ff9d8f310ec2300c45efe2394549290cd938010b1b62b0920096dc0435f154f5eeb80209161636bfffbf9ee4192a72aae0cf33341a1378e86dbfefecb673f6e49c1f76de5a303062b8535efb83d2632a5142530a855103c9d4d4326cac011c8b64edb2301ba0a82b58cc9ffe96bef4eea7fe62604a1829dfd65f94aec4fca15a381ea5bd0925d2eb5e9e6c1d82e300010000'),
	('north', 'A', '2026-03-11', '\x1f8b08000000000000ff9d8fcb0ac2301045ff65d6a94cda5a303bbfc08d3b71119a540379489bb829fd7727b40bc50ac5dddc99e15cce0883b47a007119211aa741408965536055707ee65cd47b81080c9c6cefc6e7fb91d2a30f2ab591521baca445f22612a5de2103e942f274f3c95a0646d1174cec4f7ed46f78fe137f65d06ba98cbf65174a9db176496bcd7810156e32eba88d3aca19a969e4752e73e19903ae9b6de0cf66dff8e6834e2a43b0ea94e222269332f33cbd0045f166aebd010000'),
	('north', '=B', '2026-03-11', '\x1f8b08000000000000ff9d8fbd0ac2301485dfe5ce516e5aad1870f1055cdcc42134a906f2236de252faeeded00e8a158adb39b9e13b7c3d74d2ea0ec4a587689c06010516d50acb15e767cec5662b10818193f5ddf87c3f1ca93edaa0521da9d6c14a7a48de44c2f03532902e244f379fac656014fd8281fd3b10f51bbffcc9bf3268b554c6dfb20db5c6583bb5b969dc8b1297b935344723c5c8d4147779cc8567ce38afb6843faa7de3ab0f3cb974c1aa538a93994cca8c797801c912d258c0010000');
INSERT INTO public.network VALUES
	('1c6a8ebaabd540d3e4256e31929937ea', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.1},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.09501,"tea":1.85627},"site":"Werk","forecast":{"asOf":"2026-03-08","dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"season":{"months":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]},"dailyVariation":0.0,"levelError":0.0761105,"dailyDrift":0.0121141,"tasteErrors":{"cola":0.0615959,"tea":0.10188}}},{"name":"=B","place":{"x":9.18,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":2.39221,"tea":3.95955},"site":"Schule","forecast":{"asOf":"2026-03-08","dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"season":{"months":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]},"dailyVariation":0.0,"levelError":0.0793061,"dailyDrift":0.0121141,"tasteErrors":{"cola":0.0898357,"tea":0.069883}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"access":{"holidays":[],"depotClosures":{},"machineClosures":{"=B":[{"from":"2026-03-10","to":"2026-03-10","sells":false},{"from":"2026-03-30","to":"2026-04-10","sells":false}]},"hours":{"A":{"MONDAY":[{"start":420,"end":900}],"TUESDAY":[{"start":420,"end":900}],"WEDNESDAY":[{"start":420,"end":900}],"THURSDAY":[{"start":420,"end":900}],"FRIDAY":[{"start":420,"end":900}],"SATURDAY":[{"start":420,"end":900}],"SUNDAY":[{"start":420,"end":900}]}}}}', '2026-12-23 19:57:41.804965+00'),
	('7cc4e802d5d1fc05ce9c54e5eb8ba6e4', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"maxEmpty":0.1},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.09501,"tea":1.85627},"pins":{"layout":{"cola":2,"tea":1}},"site":"Werk","forecast":{"asOf":"2026-03-08","dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"season":{"months":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]},"dailyVariation":0.0,"levelError":0.0761105,"dailyDrift":0.0121141,"tasteErrors":{"cola":0.0615959,"tea":0.10188}}},{"name":"=B","place":{"x":9.18,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":2.39221,"tea":3.95955},"pins":{"layout":{"cola":2,"tea":1}},"site":"Schule","forecast":{"asOf":"2026-03-08","dayProfile":[0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.19087515214780398,0.12335804196634663,0.09738992266578612,0.07401861529528164,0.07921223915539374,0.14413253740679505,0.08440586301550586,0.10258354652589821,0.08440586301550587,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885,0.0013078812537121885,0.0013078812537122024,0.0013078812537121885],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"season":{"months":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]},"dailyVariation":0.0,"levelError":0.0793061,"dailyDrift":0.0121141,"tasteErrors":{"cola":0.0898357,"tea":0.069883}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"access":{"holidays":[],"depotClosures":{},"machineClosures":{"=B":[{"from":"2026-03-10","to":"2026-03-10","sells":false},{"from":"2026-03-30","to":"2026-04-10","sells":false}]},"hours":{"A":{"MONDAY":[{"start":420,"end":900}],"TUESDAY":[{"start":420,"end":900}],"WEDNESDAY":[{"start":420,"end":900}],"THURSDAY":[{"start":420,"end":900}],"FRIDAY":[{"start":420,"end":900}],"SATURDAY":[{"start":420,"end":900}],"SUNDAY":[{"start":420,"end":900}]}}}}', '2026-12-23 19:57:44.373009+00');
INSERT INTO public.operation VALUES
	('north', 1, '{"name":"north","network":"1c6a8ebaabd540d3e4256e31929937ea","policy":"profit","from":"2026-03-09","until":null,"version":1,"tariffs":[{"since":"2026-03-09","policy":"profit","costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"products":{"cola":{"name":"cola","price":2.0,"cost":1.0,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":null},"tea":{"name":"tea","price":3.0,"cost":1.5,"category":"drinks","unitsPerCompartment":null,"shelfLifeDays":9}}}]}', '2026-12-23 19:57:42.640162+00');
INSERT INTO public.plan VALUES
	('78772738-1d57-4632-8ac4-fa4b86c70bb4/profit/Süd', '78772738-1d57-4632-8ac4-fa4b86c70bb4', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.5,"firstDay":3,"unproven":false,"itinerary":null,"outlook":{"profit":5.691902031158825,"fillRate":0.9852209697904926,"visitCost":1.2891072086073334,"shorterGain":-0.2746980459395747,"longerGain":-0.29390395472009967,"hopeless":false,"service":{"emptyShare":0.07679349467061133,"soldOutPrice":0.0,"costPerDay":0.0}},"curve":{"customersPerDay":6.951280000000001,"demandDays":[0.0,0.5,1.0,1.5,2.0,2.5,3.0,3.5,4.0,5.0,6.0,7.0,8.0,10.0,12.0,14.0,17.0,21.0,28.0],"margins":[0.0,3.143968442700812,6.2820641960799275,9.414913186436209,12.526837161031553,15.518862286504396,18.172116942106815,20.18210047614287,21.405624551211645,22.235225596036912,22.33866246139464,22.346755704734978,22.347145653866324,22.346968112583,22.346591001489696,22.346171460978724,22.345313212597773,22.343112397446582,22.34221289278437],"holdingPerDay":0.01825628243526147,"wastePerDay":9.716224881006319E-4}},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":12},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":1.5,"firstDay":3,"unproven":false,"itinerary":null,"outlook":{"profit":5.4231753001751075,"fillRate":0.9843083872676417,"visitCost":1.5852050647171207,"shorterGain":null,"longerGain":-0.18249018739314674,"hopeless":false,"service":{"emptyShare":0.06888941962645309,"soldOutPrice":0.7644890243938041,"costPerDay":8.048505606303991E-4}},"curve":{"customersPerDay":6.3517600000000005,"demandDays":[0.0,0.5,1.0,1.5,2.0,2.5,3.0,3.5,4.0,5.0,6.0,7.0,8.0,10.0,12.0,14.0,17.0,21.0,28.0],"margins":[0.0,3.323613688036112,6.594163039099726,9.479895958218595,11.570434943703068,12.842590280172235,13.523962407740528,13.757531451005113,13.505777545322829,11.323047863821401,7.422151508268596,2.8014649623834114,-2.005535036786789,-11.684566012001465,-21.357533068030392,-31.051329541340113,-45.56306163521567,-64.67020780711684,-98.55015103433776],"holdingPerDay":0.017900771227303772,"wastePerDay":1.2188949109296725E-9}}],"warnings":["max_empty costs about 0.00 EUR of profit a day; outlook.csv has each machine''s part"],"rounds":[]}', '2026-12-23 19:57:46.146353+00'),
	('9b0c99d8-d906-4c9a-a651-b3447ade6866/profit/Süd', '9b0c99d8-d906-4c9a-a651-b3447ade6866', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.5,"firstDay":3,"unproven":false,"itinerary":null,"outlook":{"profit":5.691902031158825,"fillRate":0.9852209697904926,"visitCost":1.2891072086073334,"shorterGain":-0.2746980459395747,"longerGain":-0.29390395472009967,"hopeless":false,"service":{"emptyShare":0.07679349467061133,"soldOutPrice":0.0,"costPerDay":0.0}},"curve":{"customersPerDay":6.951280000000001,"demandDays":[0.0,0.5,1.0,1.5,2.0,2.5,3.0,3.5,4.0,5.0,6.0,7.0,8.0,10.0,12.0,14.0,17.0,21.0,28.0],"margins":[0.0,3.143968442700812,6.2820641960799275,9.414913186436209,12.526837161031553,15.518862286504396,18.172116942106815,20.18210047614287,21.405624551211645,22.235225596036912,22.33866246139464,22.346755704734978,22.347145653866324,22.346968112583,22.346591001489696,22.346171460978724,22.345313212597773,22.343112397446582,22.34221289278437],"holdingPerDay":0.01825628243526147,"wastePerDay":9.716224881006319E-4}},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.5,"firstDay":3,"unproven":false,"itinerary":null,"outlook":{"profit":5.9573347056744534,"fillRate":0.9879489746252305,"visitCost":1.5852050647171207,"shorterGain":-0.37741315479858695,"longerGain":-0.14629065981678682,"hopeless":false,"service":{"emptyShare":0.03208130110298866,"soldOutPrice":0.5580235205421846,"costPerDay":3.678055686853199E-4}},"curve":{"customersPerDay":6.3517600000000005,"demandDays":[0.0,0.5,1.0,1.5,2.0,2.5,3.0,3.5,4.0,5.0,6.0,7.0,8.0,10.0,12.0,14.0,17.0,21.0,28.0],"margins":[0.0,3.323574321960007,6.641860073189562,9.944404601493105,13.194001415854261,16.2600351798669,18.874997676780474,20.658551450795233,21.350068159708293,19.9542077010434,16.84082959407634,13.36856684158111,9.852105577851006,2.81238214266914,-4.229206771993962,-11.274614959700605,-21.8369143229081,-35.8946294731312,-60.730529302871815],"holdingPerDay":0.02165683970083521,"wastePerDay":1.4101229748142429E-5}}],"warnings":["max_empty costs about 0.00 EUR of profit a day; outlook.csv has each machine''s part"],"rounds":[]}', '2026-12-23 19:58:16.579442+00');
INSERT INTO public.plan_job VALUES
	('78772738-1d57-4632-8ac4-fa4b86c70bb4', '7cc4e802d5d1fc05ce9c54e5eb8ba6e4', 1, 'DONE', NULL, '2026-12-23 19:57:44.373009+00'),
	('9b0c99d8-d906-4c9a-a651-b3447ade6866', '1c6a8ebaabd540d3e4256e31929937ea', 1, 'DONE', NULL, '2026-12-23 19:58:15.238885+00');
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
