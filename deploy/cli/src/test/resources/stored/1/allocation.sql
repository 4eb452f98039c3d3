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
ALTER TABLE ONLY public.arrival ALTER COLUMN depot SET (pg_attver=35867480);
ALTER TABLE ONLY public.arrival ALTER COLUMN machine SET (pg_attver=35867480);
ALTER TABLE ONLY public.arrival ALTER COLUMN file SET (pg_attver=35867480);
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
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35720016);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35720016);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35720016);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35720016);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35720016);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35720016);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35982256);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35982688);
CREATE TABLE public.day_book (
    depot text NOT NULL,
    date date NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.day_book ALTER COLUMN depot SET (pg_attver=35953384);
ALTER TABLE ONLY public.day_book ALTER COLUMN date SET (pg_attver=35953384);
ALTER TABLE ONLY public.day_book ALTER COLUMN content SET (pg_attver=35953384);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=36000016);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=36000016);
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
ALTER TABLE ONLY public.depot ALTER COLUMN id SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN operation SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN name SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN active SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN asked SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN editions SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN wake SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN rest SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN plan_job SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN planning SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN failure SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN state SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN overview SET (pg_attver=35843200);
ALTER TABLE ONLY public.depot ALTER COLUMN stepped SET (pg_attver=35843200);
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
ALTER TABLE ONLY public.depot_day ALTER COLUMN id SET (pg_attver=35924072);
ALTER TABLE ONLY public.depot_day ALTER COLUMN depot SET (pg_attver=35924072);
ALTER TABLE ONLY public.depot_day ALTER COLUMN day SET (pg_attver=35924072);
ALTER TABLE ONLY public.depot_day ALTER COLUMN issued SET (pg_attver=35924072);
ALTER TABLE ONLY public.depot_day ALTER COLUMN stale SET (pg_attver=35924072);
ALTER TABLE ONLY public.depot_day ALTER COLUMN state SET (pg_attver=35924072);
ALTER TABLE ONLY public.depot_day ALTER COLUMN edition SET (pg_attver=35924072);
ALTER TABLE ONLY public.depot_day ALTER COLUMN failure SET (pg_attver=35924072);
ALTER TABLE ONLY public.depot_day ALTER COLUMN retry SET (pg_attver=35924072);
ALTER TABLE ONLY public.depot_day ALTER COLUMN amendment SET (pg_attver=35924072);
ALTER TABLE ONLY public.depot_day ALTER COLUMN work SET (pg_attver=35924072);
ALTER TABLE ONLY public.depot_day ALTER COLUMN result SET (pg_attver=35924072);
ALTER TABLE ONLY public.depot_day ALTER COLUMN trace SET (pg_attver=35924072);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35737288);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35737288);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35705776);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35705776);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35705776);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35705776);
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
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=35657112);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=35657112);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=35657112);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=35657112);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=35657112);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=35657112);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=35657112);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=35657112);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=35657112);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=35657112);
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35692232);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35692232);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=35986040);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=35986040);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=35986040);
CREATE TABLE public.journal (
    operation text NOT NULL,
    machine text NOT NULL,
    date date NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.journal ALTER COLUMN operation SET (pg_attver=35888872);
ALTER TABLE ONLY public.journal ALTER COLUMN machine SET (pg_attver=35888872);
ALTER TABLE ONLY public.journal ALTER COLUMN date SET (pg_attver=35888872);
ALTER TABLE ONLY public.journal ALTER COLUMN content SET (pg_attver=35888872);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35750864);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35750864);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35750864);
CREATE TABLE public.news (
    depot text NOT NULL,
    since date NOT NULL,
    received timestamp with time zone DEFAULT now() NOT NULL,
    due timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.news ALTER COLUMN depot SET (pg_attver=35906952);
ALTER TABLE ONLY public.news ALTER COLUMN since SET (pg_attver=35906952);
ALTER TABLE ONLY public.news ALTER COLUMN received SET (pg_attver=35906952);
ALTER TABLE ONLY public.news ALTER COLUMN due SET (pg_attver=35906952);
CREATE TABLE public.operation (
    name text NOT NULL,
    version integer NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.operation ALTER COLUMN name SET (pg_attver=35829328);
ALTER TABLE ONLY public.operation ALTER COLUMN version SET (pg_attver=35829328);
ALTER TABLE ONLY public.operation ALTER COLUMN content SET (pg_attver=35829328);
ALTER TABLE ONLY public.operation ALTER COLUMN created SET (pg_attver=35829328);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35678104);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35678104);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35678104);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35678104);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35678104);
CREATE TABLE public.plan (
    id text NOT NULL,
    job text NOT NULL,
    depot text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.plan ALTER COLUMN id SET (pg_attver=35792448);
ALTER TABLE ONLY public.plan ALTER COLUMN job SET (pg_attver=35792448);
ALTER TABLE ONLY public.plan ALTER COLUMN depot SET (pg_attver=35792448);
ALTER TABLE ONLY public.plan ALTER COLUMN content SET (pg_attver=35792448);
ALTER TABLE ONLY public.plan ALTER COLUMN created SET (pg_attver=35792448);
CREATE TABLE public.plan_job (
    id text NOT NULL,
    network text NOT NULL,
    depots integer NOT NULL,
    state text NOT NULL,
    failure text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.plan_job ALTER COLUMN id SET (pg_attver=35773632);
ALTER TABLE ONLY public.plan_job ALTER COLUMN network SET (pg_attver=35773632);
ALTER TABLE ONLY public.plan_job ALTER COLUMN depots SET (pg_attver=35773632);
ALTER TABLE ONLY public.plan_job ALTER COLUMN state SET (pg_attver=35773632);
ALTER TABLE ONLY public.plan_job ALTER COLUMN failure SET (pg_attver=35773632);
ALTER TABLE ONLY public.plan_job ALTER COLUMN created SET (pg_attver=35773632);
CREATE TABLE public.schedule (
    trial text NOT NULL,
    run text NOT NULL,
    day integer NOT NULL,
    content text NOT NULL
);
ALTER TABLE ONLY public.schedule ALTER COLUMN trial SET (pg_attver=35809080);
ALTER TABLE ONLY public.schedule ALTER COLUMN run SET (pg_attver=35809080);
ALTER TABLE ONLY public.schedule ALTER COLUMN day SET (pg_attver=35809080);
ALTER TABLE ONLY public.schedule ALTER COLUMN content SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.schedule ALTER COLUMN content SET (pg_attver=35809080);
INSERT INTO public.day_book VALUES
	('north/Süd', '2026-03-09', '\x1f8b08000000000000ffad92c16e83300c86df25e72a8a09340169874d534fbd4ddadd34d98846034a42b7a9e2dd1742ab41cfe410f9ff2ddbfa645fc9194f8db1da93ea4a9e5ea6dfe98bb6832615002df659b123fde04e0dfa6815544898aca66b95b19fa46294650c4ace8b928b98e87aed30a4145098eb8343ebfbce8583f9d12ad52ccc777406eb56dffc6ff4e11e0fd604ff1647914adcd550fb60c21052a39b79ec7c48ea627c947388f6157fe7f8eb9c1a8e3bf2bc2294d3907fba7c924b321025ec174faef81895dbb0e55bb08dc9f62b3eb6e6638f7c0f386c1b1cb6cdaa3cb6d359122544a96a55f34cf08f4c019798335d4b88a798834032fe012d1dcd33c6020000'),
	('north/Süd', '2026-03-10', '\x1f8b08000000000000ff9d92c14ec3300c86df25e729b29334492b7118429cb821714fd3884574edd4a40334eddd49b30d3ac60e2c07cbff6fd9d6276747d6c6ae7ce702a976e4ee7e8a83dbba6e74a492b4e4aa5890cd38d89509c9e154483d59abbe6d7cf74a2aa0805c00f012244b857ee306138f2539f5c3f7c3058983e9c2a61fe2a3ff704d6e9f992f66f0a66eddd17f37219ef2b1f3313ca7ada4122735d621fa38c63ce8683ef52166b5f521c9436aba07f379c8dfd679e07e419667aca8a898936a7a812914ea190e9ec12255e256bc69d38caffc171ffecdb7cf763863cc5b7f10b39c13feba1e5cf2f0ab3c85d20c854095a294b2bc7a3db8f97a78a0635497088a8196a038e7a248acc1b4d317269295a06c6d854b5fd2da02d132d3d48501db68d638b2ff027ba97fccf2020000'),
	('north/Süd', '2026-03-11', '\x1f8b08000000000000ffcd92310bc2301085ffcbcd41da80080507459cdc04f76b1b6cb0262577a94ae97fb74d09a88b741197f0be373cf8c87570c5a2d24611641dacb7e3eb54ab8c5790258b4440e35d512145ac6c5d6a730e94cad552806d94438e9d007668a8b18ef7faaecacff2844e635ec7b91b12c7ec8d663a0efb0347f239b166cfeaa53c58e240ada601a78866878f295fae61b017b099a793ca5feac8371df955a70f35cd52faebdf21acc7b303e89fcde2b28f86020000');
INSERT INTO public.dead_letter_count VALUES
	('days', 1);
INSERT INTO public.depot VALUES
	('north/Süd', 'north', 'Süd', true, 1, 14, 1773270000000, '2026-12-23 05:36:58.469215+00', NULL, NULL, NULL, '\x1f8b08000000000000ffcd58db6ee3c811fd173ecb4c5fd8370179f0cecc268bcd6c169e7182c4f0034db62cc2142950947705437fb66ff9b19ceaa6444996270a767613cc0c86625757579daa3ad5c59764d5e7bd2f9369a20bae73c62cd7362f5d96392673e91f9c2d1e8ce46a964c12bfeaab05c493e94bb2f27d5f358f2b7a2ed65de79b62032d1f6e6f20d8cd37fd7c414bd8e0ffd9369e96d65dbbf47ff8c67775d540082777fdfba02e114ce82b26af98c342996f3ed15a32cd2c0b3f7fecda595543f08ea7ec7e92fce4fdd3d1bbc91bff48b6ed9e60e8fb7c035bef928f7ffde1fdf53f70cae7db0f9fe2d3df3fbcff61f7fcf9cfb737c3e3b737dfc5874fd79f6f6f86c7dbb0fb7e3b498a76d507efe76d5de2801b78f2a3ef704e325529fb70954d12f8dbe5fdb0984c59ca614fdef979bb5ef97750800db74dd5d3123c5de4c5bc6a760b4113de6f09aab6786ad7fd755db73fe54d117449daf0f3774defbbe7bc8efee15de7eb362f3f56cdbaf778d3aceb1a0a96de97df2fe680349c54fabe5d77dfe645df76c99493aec7ead9df2e49b122ccab7a43ced5fe4097c6ce629e378fc1c4c19f65be79c88ba778bed2382baffdea5d5baf170de103f39b164956b50dfddae2f7a36f1fbb7c39af8a64da776b4ff62c5b42f3ee2569f20565c4a77ffd5202f0659d1721df7e4ea62e159364435991daedf67e8fd7d1beeb2f6ce2dbe1a4517fd12e9648b5856ffa08dfc18b77f9322faa1e9b2dbc02ca55e1f75870453822c04da88698af78e31b1413cf320a5bef6bbff07d070db3bc5e053f173909a066da3ac781a9d642a9cc7292ce291499b18c5ba6b17f590504933adf20f8e3ae9db02099ae2dd745ccc4e12520dec3f1c76f5ee3c1f78088ff434098b4c666d20d3e9ad4316155a6c4458084bc183119f32208d252455008b2b50849ccc323eaf3b125bb1208ad51922b54e0bbd1f57d21cd7d3dfb4b35f331dfe9e501da64c4fe0c4e85540c8562d4af3c046e3d7b544c7d9ceecf3951e9690cf771126cf073c727321d5f7cbf20cb04fd5e1f1e5ecdfa8310060e0e41749a057857eb0734827e4d25bd67980ea4136213928d6c84e4ac6b17f1a96fe3ff4fc3efc52e6dee884bb1a7214a5844df86ba1eaaf93823cfd54075c48170685675ab3efa4bd119f5857238af50ec2af03f29240490c7c5e0fecb51097236e61ae7434a4063de7fdc93155122aaa74205ec18b1006736253a432885c6f7d4b5b07b56ba52193b53be340f0fde08cd78a1745196ba904e78cab6b6ae42eb5d5243ec63ff0c953bd6d635053e13427194d6845098721e3a0bba455e95fb727cae56551fbd7ed90e812105474c7b1c9e55bd63ee0187118063a039c158d79f910996a2328ac7b2399616a3b423c84f4242697c10142a27e87b26f2195ca9d077d17dbbd0c6cab04b0f0e467389aad09a87e5c055e46e4331885d29efba0a47e2389172cd6d9649309195cceab1b299d48a73c9b8739914d2482a21443218a9113cee84324ad32225c21c1d75e8f73b07efecc4dd1324a726f1039306b7469b62278f66c854392bc0b25229639019d9de8a7883188ebd92a9731af7b9cc29d0ac904c5d6086f83d91b93229b74af14c31a560aa96979828bf3a5228106e85c834639056ca5d6246f6bb22c5b3541ace84631cbb3323cc0526aaaf8f944da5364633c50ce3c2e9532b50bec5069deb6f79bd269fd0199556d0cbb5618239e8423bafdbf669a053e231b84e8e0bee32862b8016840ae9dddda59de6c6198efc70c8666d86e28e57d3d7b891f16d0712f9538ef1637ac5529b197867c83f670c8782bac5dd7614608cd433a5b5519c695832c16d7f09f25fad06f0b667facb6fcf885cffcf29314b1142fc7199160e81976336032dcb945419e71659c90f925930708eb15a3afc61dabe4d885cff3a46cc521ca498cdac4152665cbf91bc866ee0486fed8c94d28a13427cc38c2f30e2d706e68a0b70b612ca496e90a94cc84b2cbc98102f054ac07e982fc152997502447689195f20c4af0e9450008a298e45b0a9bd2c9217d3e1a53849cc744a0a27a414198c31afac38a143695367c1b00641068d32a3cff3a14aa96f83e7312169c7243fa1c34c1897a16329cdd0b3dc091d9ee2f69a0e8d729c1965b8d4e04dad4ee810edd0507d70839ea831cfc93364781fbe6f34f1c310ddf33b8c163417dc815d86f9653fb5f45db50c4b9136af937bc206bb7e23599a34c68b6cb815efa79c915e6affeceb83b9c0eee6020a4be4d71035fc8a636890c560dae775edcbf313caee2bdb1b13fcb25d51bec5691287f447c2977d2438f72120acc60c188766962ae6383547e23bfccd26433388893c6bbb05a6c5dd1719428d06860ba0a29a0847dbff12aac3d9eb14aac3b5112aa8a18f960fbcd072a68b075caa4a5caa6665e90ac98cc5cdc05a6793c96973fed2b79405bae51b8d3b4eb2220eb2fc5cb38e123c4a08aa844714cef81d0fd733f418a539ae33b8b36507d73f6cca8bc22ffb1d4b6ecf6601dba11bc214e31e87ef7d94e3cf5711dc6eff0dad5e0b93e9150000', '\x1f8b08000000000000ff8d924d6edb301085efc2b56cf09f430159b4cd010234c8a6e882a6e85488440a12dd24307cb3ee7ab10e2d0b716aa30dc085a8f766e61bceec49effc8f368689d4dff6cb85d4e413a948138694f1fbebef5fcdf1dabbd8907a4f7cea1ca9c55a6bae940456911cf0075b4b039401d5878a74ee35edf29b7b3171d4a69cfcd39b44977855b41022d6e494eb15152b46ef19d494e22125e9941fdaa9cdef1ce4509da3df7cfe083b1560400a7baa6dd696725052f12bec7c01bc6467efb40b766aafb1c75dd71dbe576418d39026d7cd8fdf221fd930afc556fb8d00d580a0dba6b15e5003c61a000b98e8af4efff5d07dfa799a2c966a76bebcc8d15591ed98fab9b374843fb794f8c5c166072fbc8fae8d7761bc75af38341c36d7d628cd24b58c72a92bcc3de5226190f33e0c39604f79dc8512fdecc6d8c6c7c233f73e0dc1e76b8b17c3cbe598190a633b3d95fc8671692c582198026505a66be39753718538ca001302381e79653bfe5f40725c10c9709b35180a6705e6e11dfe003731451d3a030000', '2026-12-23 05:39:01.271208+00');
INSERT INTO public.depot_day VALUES
	('north/Süd/1', 'north/Süd', 1, true, false, 'DONE', 4, NULL, NULL, '{"fleet":{},"visit":["A"]}', '\x1f8b08000000000000ffb58ec10ac2301044ff65ce29a42d941af0a0f809e2a5f410d2d506db144c6a95907f37291e7af1282cecce323bfb3c3af986c819ac93a6d3e666211a8f51aa5e1b82c0010c83b4eea2ad76abf39926ea20ae72b0c460e8e54e73f4963185c8c4a3821755c6cb8cefcebc169cc7427a31a93b84879a06095133388a3daf02c3229dea37a1d392847bcc14d816677ffc1b4f5e7d81ea9f3cab082dc3a8ad4d0b1fadaa97e69644d3860f33aae85a50010000', '\x1f8b08000000000000ff9d92316e84301045efe29a45030663e87286a45b5138f6102cc046c6900271b374b958c6da145ba44a81c48cfffb9e3f703283ab8fac63afdf5f8665cca8885495508a1bf01bb4d4b3dbb6a3615d0c3b660c8d8dd63bd6551973183f7d9808908354122b9475210d6fd188f7a66d4ad91aa8a46865b2b6dbaaa21e5977b2e0f7881bebee27736ac1dffb6f05c90e1cad9e53eb508eea18ec9a94240d38d8794efca2f4685d12bd9064b57a7a98adc19b5da73cdacf8a8eb6e835cd27732099d253ca4183d32481686a26c7374f8a2b7bc6233ed18578c6e12fbce0579f315a46a47c9003885af0161a686555caa61075c6fc9a16a728c0a0e60d2f5a49b007a63cd342167955d535175071e0428886676cb1eeb1a8322f84e45081204d0d50103dfae5bff0d5f769dedd6d188e14eade93a11e95fb48c049057d1667e889e98a61468c8ffe61374baf77da7c6216fa3b7e0d7e0026038dea4d020000', '{"day":1,"drives":[{"vehicle":"van","machines":["A"],"cost":{"revenue":0.0,"purchase":0.0,"holding":0.0,"operating":0.0,"transportFixed":3.0,"transportVariable":0.5782144172146669,"waste":0.0,"unitsSold":0,"unitsSubstituted":0,"unitsLost":0,"visits":0,"vanDays":1,"km":2.8910720860733345},"age":0}],"changes":{}}'),
	('north/Süd/2', 'north/Süd', 2, true, false, 'DONE', 6, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffb550410ac23010fccb9c53485b2875c183e213c44be921a4b10db62998d42a217f37110fbd7814167667989d1dd6a3132f50c1609d309d36bd05351e939083360a8403184661dd455bed4039c3234daa035dc5681583514f775aa2b68c2e4a99b854f0a2ca7899f1dd99d7c4792ca413b3bc813ce43c0a50cde054ec79151856e1e4b0319dd704dc7d51816de3ec8f7fcb9357df40f5cf3c1f105a86495b9b081fff4379d4cb41983e314d1bde7f9116ac55010000', '\x1f8b08000000000000ff9d92b17284201086df85da734014d12ecf9074371604d6c89c8203680ac7374b9717cb92bb99a44895c2627ffe6fd97ff12006569f484f9e3f3f0c29885109b0aa68252e945f1845cdc6b881217d0a1b14048c4dd63bd28b823848ef3edc1090a354126a900d93867760c46bdbb595ec0cada5e8646e6de3aa929e487f90e0b70491f4d78338b5c0e3fe0b43db0e93d5739676e5b04ec1aed989d600a39de7cc2f4a4fd665d3135a56ab6ff7666bf066d3398ff6b3c2a398bcc6f978c92af4297dcb4124eaab0a88d382e4962f1ec5b3f8cd27f885335e76f50fdffec5337e0e05c175244cc84a2edaba11b2ebb86c056f7841fc9af7a670fe51cd114edc48b03be438b7252375dd345cd09a532e84681159acbbefa92a99909cd654a0a7a194213df9e5bff0390c79d8cd45087b4e741db0a19e947bcbc08105be8a33f8a57cc53803a4bbbedb68d30358f0cff8a6f11586f30b301d507f4c020000', '{"day":2,"drives":[{"vehicle":"van","machines":["A"],"cost":{"revenue":0.0,"purchase":0.0,"holding":0.0,"operating":0.0,"transportFixed":3.0,"transportVariable":0.5782144172146669,"waste":0.0,"unitsSold":0,"unitsSubstituted":0,"unitsLost":0,"visits":0,"vanDays":1,"km":2.8910720860733345},"age":0}],"changes":{}}'),
	('north/Süd/3', 'north/Süd', 3, true, false, 'DONE', 8, NULL, NULL, '{"fleet":{},"visit":[]}', '\x1f8b08000000000000ffb590c10ac2300c86dfe53f77d06d3066c083e2238897b143e9a22b6e1dd8ce2963ef6eab1e76f12804923f247f3e32a3514f502ee0bcb28db11707aa66f44ab7c632083b0874caf99371c68352817bacb8019d55e758c0f2c31f46feb830dbb094c9ac48649ec8cd5196246508c41383be8266e8a153a052c073c869b1084ccaeb76653a4c51f8dbc88b58e36cf77fe3498b2f50f993e72d965aa037cec5c61cfe436998d7adb297d8a9eae50520b4ddbf55010000', '\x1f8b08000000000000ffa5934d8e9c301085efe2358dcaff764bb348ae90ec462c1c70a7ad068cc090458b9b65978ba52a3d523a118b512284848bf7aaea7d92efac8b532eeccc3efdf8deb18a75a1443c0910e604f2c439d6d2b2acb163e732afb162b14b25e5919d5dc5c658bee5f986067771c145159de6ae933e76e68bf55638df8172c63b6a9d962994f6cace7736e7b5c4859d5fef6c0c437c9b7fa2695bbca6b6a7d216463c97394da444e91c2fa9efc93f84f69a46127d40c994dadba3d934e76e6d294f9bfb80bf96925bdc0f6a655017da1b05c1cd719519ed50316af9396371af9efd253ed939d4d6fef67379d480cbbda918f2281851d6de086d153865b9f2d2a2254f042e60804be897b82392396d91f2dc06f4d74a692d0d2809d2184396218d0f50a2e6c649506050a30138baaf79f85733653da2f9f2f15d384d0dfa3f70420de289a639a4699e68bada6beba5d21eb8b6d2bf07a695603d37c270a1a512f60f1eda1beeac929e3b075cfd0553d688d15a2ebcd51240f927afaab5a1c72b23bc062bf7bd6968d5755ce2bc51a0d706fbb5d7307e25c39da01ec2bccc1987218942798f783d14fca1103bf5c5db3276f816ea7ce963a40fac6f6949e56df68037f6d722783b9afd27ce9cb863e4030000', '{"day":3,"drives":[{"vehicle":"van","machines":["A","=B"],"cost":{"revenue":0.0,"purchase":0.0,"holding":0.0,"operating":0.0,"transportFixed":3.0,"transportVariable":1.2440197933384118,"waste":0.0,"unitsSold":0,"unitsSubstituted":0,"unitsLost":0,"visits":0,"vanDays":1,"km":6.220098966692059},"age":0}],"changes":{"=B":"b1c63f6cb385d830fdd9c30787978898"}}');
INSERT INTO public.ended_job VALUES
	('3c5be500-3599-4255-b4de-5d3601be861c', '2026-12-23 05:37:02.047825+00'),
	('dfda5dd1-3f44-4d2d-899d-9ac6909261df', '2026-12-23 05:37:45.964817+00'),
	('c0cf89de-1b9a-4297-ab53-0e51c325131b', '2026-12-23 05:37:46.983542+00'),
	('677adb9d-84a9-4194-9fb0-55cd73670dbd', '2026-12-23 05:38:27.461862+00'),
	('2aec03eb-25d0-4c88-a988-5718fc3190cf', '2026-12-23 05:38:36.420161+00'),
	('79b48415-e29e-4bc6-aec3-5732903d6859', '2026-12-23 05:38:48.966079+00'),
	('33d6f7c3-d04d-451d-a3a6-fa457c707513', '2026-12-23 05:38:51.270764+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-23 05:36:47.494599', 52, true),
	(2, '2', 'allocation', 'SQL', 'db/service/V2__allocation.sql', -769903989, 'postgres', '2026-12-23 05:36:47.707033', 42, true),
	(3, '3', 'operation', 'SQL', 'db/service/V3__operation.sql', 1421268816, 'postgres', '2026-12-23 05:36:47.796089', 52, true),
	(4, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-23 05:36:47.897626', 18, true);
INSERT INTO public.inbox VALUES
	('networks/6c16a008168ad944903a3eb98cb7315f', '2026-12-23 05:36:59.171952+00'),
	('networks/8f8a8e4e8518d39ed6b797289d048698', '2026-12-23 05:36:59.987787+00'),
	('plan-requests/3c5be500-3599-4255-b4de-5d3601be861c/profit/Süd', '2026-12-23 05:37:00.092129+00'),
	('visit-calendars/3c5be500-3599-4255-b4de-5d3601be861c/profit/Süd', '2026-12-23 05:37:02.047825+00'),
	('ended-runs/3c5be500-3599-4255-b4de-5d3601be861c', '2026-12-23 05:37:03.186002+00'),
	('days/real:north/profit/2/Süd/1', '2026-12-23 05:37:03.262388+00'),
	('routes/real:north/profit/2/Süd/1', '2026-12-23 05:37:04.616277+00'),
	('days/real:north/profit/4/Süd/1', '2026-12-23 05:37:36.198467+00'),
	('routes/real:north/profit/4/Süd/1', '2026-12-23 05:37:36.584255+00'),
	('plan-requests/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/Süd', '2026-12-23 05:37:42.117574+00'),
	('plan-requests/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/Süd', '2026-12-23 05:37:42.279529+00'),
	('networks/d48684b7680e485dc079679f8f7051e5', '2026-12-23 05:37:43.076344+00'),
	('days/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/1/Süd/1', '2026-12-23 05:37:43.106699+00'),
	('plan-requests/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/Süd', '2026-12-23 05:37:43.154048+00'),
	('days/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/2/Süd/1', '2026-12-23 05:37:43.199274+00'),
	('plan-requests/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/Süd', '2026-12-23 05:37:43.251967+00'),
	('visit-calendars/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/Süd', '2026-12-23 05:37:43.446335+00'),
	('days/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/1/Süd/1', '2026-12-23 05:37:43.551575+00'),
	('days/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/2/Süd/1', '2026-12-23 05:37:43.559034+00'),
	('visit-calendars/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/Süd', '2026-12-23 05:37:43.910961+00'),
	('days/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/1/Süd/2', '2026-12-23 05:37:44.450131+00'),
	('days/dfda5dd1-3f44-4d2d-899d-9ac6909261df/current/2/Süd/2', '2026-12-23 05:37:44.512701+00'),
	('days/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/1/Süd/2', '2026-12-23 05:37:44.626477+00'),
	('days/c0cf89de-1b9a-4297-ab53-0e51c325131b/current/2/Süd/2', '2026-12-23 05:37:44.675904+00'),
	('days/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/1/Süd/1', '2026-12-23 05:37:44.670501+00'),
	('days/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/2/Süd/1', '2026-12-23 05:37:44.685018+00'),
	('days/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/1/Süd/1', '2026-12-23 05:37:44.767945+00'),
	('days/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/2/Süd/1', '2026-12-23 05:37:45.222731+00'),
	('days/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/2/Süd/2', '2026-12-23 05:37:45.397918+00'),
	('days/dfda5dd1-3f44-4d2d-899d-9ac6909261df/profit/1/Süd/2', '2026-12-23 05:37:45.434547+00'),
	('days/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/1/Süd/2', '2026-12-23 05:37:45.624689+00'),
	('days/c0cf89de-1b9a-4297-ab53-0e51c325131b/profit/2/Süd/2', '2026-12-23 05:37:45.664362+00'),
	('ended-runs/dfda5dd1-3f44-4d2d-899d-9ac6909261df', '2026-12-23 05:37:45.964817+00'),
	('ended-runs/c0cf89de-1b9a-4297-ab53-0e51c325131b', '2026-12-23 05:37:46.983542+00'),
	('days/real:north/profit/6/Süd/2', '2026-12-23 05:37:53.054227+00'),
	('routes/real:north/profit/6/Süd/2', '2026-12-23 05:37:53.139719+00'),
	('days/real:north/profit/8/Süd/3', '2026-12-23 05:38:19.480542+00'),
	('routes/real:north/profit/8/Süd/3', '2026-12-23 05:38:19.537981+00'),
	('networks/fd9d578f5ed7bbe72601c56cdd6c392e', '2026-12-23 05:38:26.26794+00'),
	('plan-requests/677adb9d-84a9-4194-9fb0-55cd73670dbd/profit/Süd', '2026-12-23 05:38:26.274962+00'),
	('visit-calendars/677adb9d-84a9-4194-9fb0-55cd73670dbd/profit/Süd', '2026-12-23 05:38:27.461862+00'),
	('ended-runs/677adb9d-84a9-4194-9fb0-55cd73670dbd', '2026-12-23 05:38:27.514638+00'),
	('plan-requests/2aec03eb-25d0-4c88-a988-5718fc3190cf/profit/Süd', '2026-12-23 05:38:36.071609+00'),
	('visit-calendars/2aec03eb-25d0-4c88-a988-5718fc3190cf/profit/Süd', '2026-12-23 05:38:36.420161+00'),
	('ended-runs/2aec03eb-25d0-4c88-a988-5718fc3190cf', '2026-12-23 05:38:36.527513+00'),
	('plan-requests/79b48415-e29e-4bc6-aec3-5732903d6859/yang/Süd', '2026-12-23 05:38:48.718514+00'),
	('days/79b48415-e29e-4bc6-aec3-5732903d6859/yang/1/Süd/1', '2026-12-23 05:38:48.818185+00'),
	('ended-runs/79b48415-e29e-4bc6-aec3-5732903d6859', '2026-12-23 05:38:48.966079+00'),
	('plan-requests/33d6f7c3-d04d-451d-a3a6-fa457c707513/paper/Süd', '2026-12-23 05:38:49.81254+00'),
	('ended-runs/33d6f7c3-d04d-451d-a3a6-fa457c707513', '2026-12-23 05:38:51.270764+00'),
	('field-reports/north/r1', '2026-12-23 05:38:55.552866+00'),
	('dead-letters/09c29fcc47c0ea1c0701a7b989af1a7b', '2026-12-23 05:38:56.556994+00');
INSERT INTO public.journal VALUES
	('north', 'A', '2026-03-10', '\x1f8b08000000000000ff9d91cd0ec2201084df65cf68a03f6ab8f9045ebc351e48a14aa4c5b4e0a5e9bbbb1b347aa936261c6602f966268c3028670690d508c1b60624643cdbac78be12fc284ac9391e60d0aafa623bbadfa3bbf55ec73aa00b46a18f9d0d08116bce40b53e76814cc1c06a7a93c17462d01ba56d779e0ddbfd0cabbda3b421f8fa0a924fec4f4e2afdc48892ca35d6b92fe53842cb45e51a5c8fa345421a945b9adefa3be999ce0bf0a9f38b5ebcf1f9075ed094c13b7d88f41f153a15b54d7a7a00c4b70447ed010000'),
	('north', '=B', '2026-03-09', '\x1f8b08000000000000ff8d8fc10ac2300c86df25e739ba0e8515bcf8025ec48bec50daaa81ac95adf532f6ee366e6ce049c8217ff2e74b32c2a0c90da06e6d01bdd316fd63517724dad410c89e535c944e16bff908113b070aa490879da877a2b988460991030ae8b479a2e7fef194a509c947d7cf8383236722069fbb159b5f3d9a6c95a528e0edbccdb68a534d89cb82ebc8f3d85de7b64f44eb69b39c8a1f72b591ab72bf92e546aeff24b70c0a3619fe7ce49b55fe88745e90b728884ec334b5d307058219e354010000'),
	('north', '=B', '2026-03-10', '\x1f8b08000000000000ff854f3b0ec2300cbd8be78292f28fc4c20558100bea1025012cb9296a1396aa77c7a6a8482c481efc3e7eb67be82c850ecca52aa00dd663bc7dd01589bea86bc81f73fa209b3dbefb1e12d6010c94aa5ccfd462a6d549ed8c525c50406ddd1da3e8fb0343d7e498423b0e7681824bd84456b5981f2d3ab6967355c03344cf36bde4d652167a2b3cca3cd6e7518e99683a6d8443f193acbfc97abe9a92cbcd94bc54c2ff4fae24a8f1d9c9e7bddc6cf823b2bc80b71848c1c23054c30b6b17148254010000'),
	('north', 'A', '2026-03-09', '\x1f8b08000000000000ffa58fb10e02210c86dfa53367008d896c3e818bdbc581006a9302e680e9c2bb5be2252e6e261dfaf56ffaa52b144ba1809957a8180318d0521f27b99fe4e9aa9491920b0444eb9e98467e667a2dd93757995c26cb8396b0f215bd93026ccc2d717618809e97aa822e7e0af43f82d4883603f49b8025588fe931be61ba23d1974a267f697523db3c7efafe06cc276ba202010000');
INSERT INTO public.network VALUES
	('6c16a008168ad944903a3eb98cb7315f', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":3,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"daily":{"leadMinutes":60,"changeCost":0.1,"paybackDays":56,"salesColumns":{},"notation":{}}},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":1.5,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":200,"costPerDay":3.0,"costPerKm":0.2,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"selections":{"products":{"10":"cola","11":"tea"},"atMachines":{},"serials":{}}}', '2026-12-23 05:36:58.062532+00'),
	('8f8a8e4e8518d39ed6b797289d048698', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":3,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"daily":{"leadMinutes":60,"changeCost":0.1,"paybackDays":56,"salesColumns":{},"notation":{}}},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0},"pins":{"layout":{"cola":1,"tea":2}}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":1.5,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":200,"costPerDay":3.0,"costPerKm":0.2,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"selections":{"products":{"10":"cola","11":"tea"},"atMachines":{},"serials":{}}}', '2026-12-23 05:36:58.582375+00'),
	('d48684b7680e485dc079679f8f7051e5', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-01-05","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":3,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"daily":{"leadMinutes":60,"changeCost":0.1,"paybackDays":56,"salesColumns":{},"notation":{}}},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0}}],"products":[{"name":"cola","price":2.2,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":1.6500000000000001,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":200,"costPerDay":3.0,"costPerKm":0.2,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"selections":{"products":{"10":"cola","11":"tea"},"atMachines":{},"serials":{}}}', '2026-12-23 05:37:43.076344+00'),
	('fd9d578f5ed7bbe72601c56cdd6c392e', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":3,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5,"daily":{"leadMinutes":60,"changeCost":0.1,"paybackDays":56,"salesColumns":{},"notation":{}}},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":2.29355787,"tea":1.12895997},"pins":{"layout":{"cola":1,"tea":2},"products":{"tea":2}}},{"name":"=B","place":{"x":9.21,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":3.0,"tea":8.0},"pins":{"layout":{"cola":1,"tea":2}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":1.5,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}],"vehicles":[{"name":"van","depot":"Süd","capacity":200,"costPerDay":3.0,"costPerKm":0.2,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":1,"tea":2},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}],"selections":{"products":{"10":"cola","11":"tea"},"atMachines":{},"serials":{}}}', '2026-12-23 05:38:25.02463+00');
INSERT INTO public.operation VALUES
	('north', 1, '{"name":"north","network":"6c16a008168ad944903a3eb98cb7315f","policy":"profit","from":"2026-03-09","until":null,"version":1,"tariffs":[{"since":"2026-03-09","policy":"profit","costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"products":{"cola":{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},"tea":{"name":"tea","price":1.5,"cost":0.75,"category":"","unitsPerCompartment":null,"shelfLifeDays":null}}}]}', '2026-12-23 05:36:58.469215+00');
INSERT INTO public.plan VALUES
	('3c5be500-3599-4255-b4de-5d3601be861c/profit/Süd', '3c5be500-3599-4255-b4de-5d3601be861c', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":13}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":2,"visits":[{"opening":{"day":0,"planned":true,"arrival":2.168304064555001,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":0.0,"fillTo":[8,13]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-4.83891783787773,"fillTo":[8,13]}],"cycleValue":9.109274162456073},"outlook":{"profit":3.540001769346982,"fillRate":0.9120229878630078,"visitCost":2.0657819257564323,"shorterGain":-0.4773359986953749,"longerGain":-0.21856351104646832,"hopeless":false}},{"machine":"=B","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":2,"visits":[{"opening":{"day":0,"planned":true,"arrival":19.764491503743017,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-6.7534248357919076,"fillTo":[16,8]}],"cycleValue":12.049864194740815},"outlook":{"profit":5.258715842459928,"fillRate":0.8153213833141884,"visitCost":2.2082378639393068,"shorterGain":-0.5030002609419197,"longerGain":-0.4500331765847765,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["A","=B"]]}],[]]}', '2026-12-23 05:37:02.047825+00'),
	('677adb9d-84a9-4194-9fb0-55cd73670dbd/profit/Süd', '677adb9d-84a9-4194-9fb0-55cd73670dbd', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":7}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":22.161844385483086,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":0.0,"fillTo":[8,7]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-2.8436846487787655,"fillTo":[8,7]},{"opening":{"day":2,"planned":true,"arrival":22.161844385483086,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":-4.929113957734145,"fillTo":[8,7]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-7.772798606512911,"fillTo":[8,7]},{"opening":{"day":4,"planned":true,"arrival":22.161844385483086,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":-9.85822791546829,"fillTo":[8,7]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-12.701912564247058,"fillTo":[8,7]}],"cycleValue":14.787341873202436},"outlook":{"profit":1.4499216669860184,"fillRate":0.9942091078901755,"visitCost":2.0657819257564323,"shorterGain":-1.0143308310128412,"longerGain":0.2635172206286178,"hopeless":false}},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":4.565656946295073,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":0.0,"fillTo":[8,16]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-7.6627736973338205,"fillTo":[8,16]},{"opening":{"day":2,"planned":true,"arrival":4.565656946295073,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":-12.995259317559023,"fillTo":[8,16]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-20.658033014892844,"fillTo":[8,16]},{"opening":{"day":4,"planned":true,"arrival":4.565656946295073,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":-25.99051863511805,"fillTo":[8,16]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-33.65329233245187,"fillTo":[8,16]}],"cycleValue":38.985777952677076},"outlook":{"profit":5.731413403869031,"fillRate":0.9427948225606009,"visitCost":2.2082378639393068,"shorterGain":-0.7591075713681965,"longerGain":-1.1738201724664403,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["=B","A"]]}],[],[{"vehicle":"van","trips":[["=B","A"]]}],[],[{"vehicle":"van","trips":[["=B","A"]]}],[]]}', '2026-12-23 05:38:27.461862+00'),
	('2aec03eb-25d0-4c88-a988-5718fc3190cf/profit/Süd', '2aec03eb-25d0-4c88-a988-5718fc3190cf', 'Süd', '{"machines":[{"machine":"A","slots":[{"product":"cola","compartments":2,"fillTo":16},{"product":"tea","compartments":1,"fillTo":8}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":22.161844385483086,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":0.0,"fillTo":[16,8]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-5.936596678472938,"fillTo":[16,8]},{"opening":{"day":2,"planned":true,"arrival":22.161844385483086,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":-10.297093693793933,"fillTo":[16,8]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-16.233690372266878,"fillTo":[16,8]},{"opening":{"day":4,"planned":true,"arrival":22.161844385483086,"cost":0.03651130199432373,"share":2.0657819257564323},"ahead":-20.594187387587873,"fillTo":[16,8]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":3.5982144355773924,"share":0.0},"ahead":-26.530784066060814,"fillTo":[16,8]}],"cycleValue":30.891281081381806},"outlook":{"profit":4.133911535015913,"fillRate":0.9967065623495666,"visitCost":2.0657819257564323,"shorterGain":-1.0154865863580658,"longerGain":0.11402152674111932,"hopeless":false}},{"machine":"=B","slots":[{"product":"cola","compartments":1,"fillTo":8},{"product":"tea","compartments":2,"fillTo":16}],"intervalDays":2.0,"firstDay":3,"unproven":false,"itinerary":{"days":6,"visits":[{"opening":{"day":0,"planned":true,"arrival":4.565656946295073,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":0.0,"fillTo":[8,16]},{"opening":{"day":1,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-7.6627736973338205,"fillTo":[8,16]},{"opening":{"day":2,"planned":true,"arrival":4.565656946295073,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":-12.995259317559023,"fillTo":[8,16]},{"opening":{"day":3,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-20.658033014892844,"fillTo":[8,16]},{"opening":{"day":4,"planned":true,"arrival":4.565656946295073,"cost":0.6758053541183471,"share":2.2082378639393068},"ahead":-25.99051863511805,"fillTo":[8,16]},{"opening":{"day":5,"planned":false,"arrival":240.0,"cost":4.237508487701416,"share":0.0},"ahead":-33.65329233245187,"fillTo":[8,16]}],"cycleValue":38.985777952677076},"outlook":{"profit":5.731413403869031,"fillRate":0.9427948225606009,"visitCost":2.2082378639393068,"shorterGain":-0.7591075713681965,"longerGain":-0.922730737993879,"hopeless":false}}],"warnings":[],"rounds":[[{"vehicle":"van","trips":[["=B","A"]]}],[],[{"vehicle":"van","trips":[["=B","A"]]}],[],[{"vehicle":"van","trips":[["=B","A"]]}],[]]}', '2026-12-23 05:38:36.420161+00');
INSERT INTO public.plan_job VALUES
	('3c5be500-3599-4255-b4de-5d3601be861c', '8f8a8e4e8518d39ed6b797289d048698', 1, 'DONE', NULL, '2026-12-23 05:36:58.582375+00'),
	('677adb9d-84a9-4194-9fb0-55cd73670dbd', 'fd9d578f5ed7bbe72601c56cdd6c392e', 1, 'DONE', NULL, '2026-12-23 05:38:25.02463+00'),
	('2aec03eb-25d0-4c88-a988-5718fc3190cf', '6c16a008168ad944903a3eb98cb7315f', 1, 'DONE', NULL, '2026-12-23 05:38:35.980139+00');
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
