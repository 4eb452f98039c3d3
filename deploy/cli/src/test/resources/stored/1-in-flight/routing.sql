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
ALTER TABLE ONLY public.backlog ALTER COLUMN id SET (pg_attver=35876776);
ALTER TABLE ONLY public.backlog ALTER COLUMN topic SET (pg_attver=35876776);
ALTER TABLE ONLY public.backlog ALTER COLUMN value SET (pg_attver=35876776);
ALTER TABLE ONLY public.backlog ALTER COLUMN slow SET (pg_attver=35876776);
ALTER TABLE ONLY public.backlog ALTER COLUMN attempts SET (pg_attver=35876776);
ALTER TABLE ONLY public.backlog ALTER COLUMN due SET (pg_attver=35876776);
ALTER TABLE ONLY public.backlog ALTER COLUMN job SET (pg_attver=35982712);
ALTER TABLE ONLY public.backlog ALTER COLUMN created SET (pg_attver=35983144);
CREATE TABLE public.dead_letter_count (
    topic text NOT NULL,
    letters bigint NOT NULL
);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN topic SET (pg_attver=36000064);
ALTER TABLE ONLY public.dead_letter_count ALTER COLUMN letters SET (pg_attver=36000064);
CREATE TABLE public.ended_job (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.ended_job ALTER COLUMN id SET (pg_attver=35894048);
ALTER TABLE ONLY public.ended_job ALTER COLUMN created SET (pg_attver=35894048);
CREATE TABLE public.event_part (
    digest text NOT NULL,
    "position" integer NOT NULL,
    text text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_part ALTER COLUMN digest SET (pg_attver=35862536);
ALTER TABLE ONLY public.event_part ALTER COLUMN "position" SET (pg_attver=35862536);
ALTER TABLE ONLY public.event_part ALTER COLUMN text SET (pg_attver=35862536);
ALTER TABLE ONLY public.event_part ALTER COLUMN created SET (pg_attver=35862536);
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
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=35810584);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=35810584);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=35810584);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=35810584);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=35810584);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=35810584);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=35810584);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=35810584);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=35810584);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=35810584);
CREATE TABLE public.inbox (
    id text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.inbox ALTER COLUMN id SET (pg_attver=35849016);
ALTER TABLE ONLY public.inbox ALTER COLUMN created SET (pg_attver=35849016);
CREATE TABLE public.job_sign (
    job text NOT NULL,
    progress bigint NOT NULL,
    seen timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.job_sign ALTER COLUMN job SET (pg_attver=35986488);
ALTER TABLE ONLY public.job_sign ALTER COLUMN progress SET (pg_attver=35986488);
ALTER TABLE ONLY public.job_sign ALTER COLUMN seen SET (pg_attver=35986488);
CREATE TABLE public.network (
    id text NOT NULL,
    content text NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.network ALTER COLUMN id SET (pg_attver=35907624);
ALTER TABLE ONLY public.network ALTER COLUMN content SET (pg_attver=35907624);
ALTER TABLE ONLY public.network ALTER COLUMN created SET (pg_attver=35907624);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    created timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET (pg_attver=35834864);
ALTER TABLE ONLY public.outbox ALTER COLUMN topic SET (pg_attver=35834864);
ALTER TABLE ONLY public.outbox ALTER COLUMN key SET (pg_attver=35834864);
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.outbox ALTER COLUMN value SET (pg_attver=35834864);
ALTER TABLE ONLY public.outbox ALTER COLUMN created SET (pg_attver=35834864);
CREATE TABLE public.search_instance (
    job text NOT NULL,
    content text NOT NULL
);
ALTER TABLE ONLY public.search_instance ALTER COLUMN job SET (pg_attver=35944800);
ALTER TABLE ONLY public.search_instance ALTER COLUMN content SET (pg_attver=35944800);
CREATE TABLE public.search_job (
    id text NOT NULL,
    spec text NOT NULL,
    state text NOT NULL,
    failure text,
    solution text,
    created timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.search_job ALTER COLUMN id SET (pg_attver=35930416);
ALTER TABLE ONLY public.search_job ALTER COLUMN spec SET (pg_attver=35930416);
ALTER TABLE ONLY public.search_job ALTER COLUMN state SET (pg_attver=35930416);
ALTER TABLE ONLY public.search_job ALTER COLUMN failure SET (pg_attver=35930416);
ALTER TABLE ONLY public.search_job ALTER COLUMN solution SET (pg_attver=35930416);
ALTER TABLE ONLY public.search_job ALTER COLUMN created SET (pg_attver=35930416);
CREATE TABLE public.search_progress (
    job text NOT NULL,
    percent integer NOT NULL
);
ALTER TABLE ONLY public.search_progress ALTER COLUMN job SET (pg_attver=35961768);
ALTER TABLE ONLY public.search_progress ALTER COLUMN percent SET (pg_attver=35961768);
INSERT INTO public.backlog VALUES
	('76c94dab-a840-4da8-86c3-3112ed0b5e23', 'search-requests', '{"id":"29f3ba5a-6ec9-45db-8d69-78a3b23562a3","version":1,"data":{"id":"29f3ba5a-6ec9-45db-8d69-78a3b23562a3"}}', true, 0, '2026-12-23 18:14:54.607298+00', '29f3ba5a-6ec9-45db-8d69-78a3b23562a3', '2026-12-23 18:14:54.607298+00');
INSERT INTO public.ended_job VALUES
	('b46aacb0-86c0-4d4e-8280-dbd8a6fb24c4', '2026-12-23 18:12:40.558412+00'),
	('a17fdbc1-ff30-406f-a68c-0ea9ef6e73fe', '2026-12-23 18:12:41.675092+00'),
	('f15e8610-022f-404a-9e5c-ac4c6ac2f6cf', '2026-12-23 18:12:53.155008+00'),
	('981f852b-e98f-4ad2-be06-b4a3da30412b', '2026-12-23 18:12:54.555395+00'),
	('94434b24-08e9-4a7c-a1f2-021cf293283a', '2026-12-23 18:13:04.308298+00'),
	('c67a2a2f-bfe1-4fac-90d4-84ed3427e987', '2026-12-23 18:13:04.369372+00');
INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'runtime', 'SQL', 'db/runtime/V1__runtime.sql', 385780610, 'postgres', '2026-12-23 18:12:07.73374', 55, true),
	(2, '2', 'routing', 'SQL', 'db/service/V2__routing.sql', -344967378, 'postgres', '2026-12-23 18:12:08.030618', 43, true),
	(3, '4', 'watch', 'SQL', 'db/runtime/V4__watch.sql', 488946582, 'postgres', '2026-12-23 18:12:08.120937', 10, true);
INSERT INTO public.inbox VALUES
	('networks/d3ff75bc88b53edcaf166733bbdfa847', '2026-12-23 18:12:34.249501+00'),
	('networks/a93e794bf1b7edd11f407b8ce9381a2d', '2026-12-23 18:12:34.370172+00'),
	('networks/594ea0f41ff5366785593d85fd158277', '2026-12-23 18:12:35.398713+00'),
	('visit-options/a17fdbc1-ff30-406f-a68c-0ea9ef6e73fe/profit/West', '2026-12-23 18:12:37.40629+00'),
	('visit-options/b46aacb0-86c0-4d4e-8280-dbd8a6fb24c4/profit/Süd', '2026-12-23 18:12:37.406566+00'),
	('ended-runs/b46aacb0-86c0-4d4e-8280-dbd8a6fb24c4', '2026-12-23 18:12:40.558412+00'),
	('ended-runs/a17fdbc1-ff30-406f-a68c-0ea9ef6e73fe', '2026-12-23 18:12:41.675092+00'),
	('due-machines/real:north/profit/3/West/1', '2026-12-23 18:12:44.84077+00'),
	('due-machines/real:north/profit/3/Süd/1', '2026-12-23 18:12:44.850005+00'),
	('networks/7b82785508593308fc5c01bc77b45963', '2026-12-23 18:12:51.733073+00'),
	('networks/3af9fbc32c259af59ad8a627a14ad9c9', '2026-12-23 18:12:51.733051+00'),
	('visit-options/f15e8610-022f-404a-9e5c-ac4c6ac2f6cf/profit/West', '2026-12-23 18:12:51.955319+00'),
	('visit-options/981f852b-e98f-4ad2-be06-b4a3da30412b/profit/Süd', '2026-12-23 18:12:53.135578+00'),
	('ended-runs/f15e8610-022f-404a-9e5c-ac4c6ac2f6cf', '2026-12-23 18:12:53.155008+00'),
	('ended-runs/981f852b-e98f-4ad2-be06-b4a3da30412b', '2026-12-23 18:12:54.555395+00'),
	('due-machines/real:north/profit/7/Süd/2', '2026-12-23 18:12:56.187383+00'),
	('due-machines/real:north/profit/7/West/2', '2026-12-23 18:12:57.20455+00'),
	('networks/37fb0f982f124c3ac9f5cf70c94f7c50', '2026-12-23 18:13:03.745396+00'),
	('networks/84f95aca06bd9c67328e9165bab21ab3', '2026-12-23 18:13:03.836203+00'),
	('visit-options/c67a2a2f-bfe1-4fac-90d4-84ed3427e987/profit/Süd', '2026-12-23 18:13:03.876871+00'),
	('visit-options/94434b24-08e9-4a7c-a1f2-021cf293283a/profit/West', '2026-12-23 18:13:03.891994+00'),
	('ended-runs/94434b24-08e9-4a7c-a1f2-021cf293283a', '2026-12-23 18:13:04.308298+00'),
	('ended-runs/c67a2a2f-bfe1-4fac-90d4-84ed3427e987', '2026-12-23 18:13:04.369372+00'),
	('due-machines/real:north/profit/11/West/3', '2026-12-23 18:13:06.050385+00'),
	('due-machines/real:north/profit/11/Süd/3', '2026-12-23 18:13:07.080019+00'),
	('visit-options/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/Süd', '2026-12-23 18:13:20.719901+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/1', '2026-12-23 18:13:21.649831+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/1', '2026-12-23 18:13:21.676595+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/1', '2026-12-23 18:13:21.970101+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/1', '2026-12-23 18:13:21.964928+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/1', '2026-12-23 18:13:22.326039+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/1', '2026-12-23 18:13:22.342891+00'),
	('visit-options/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/West', '2026-12-23 18:13:22.333424+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/1', '2026-12-23 18:13:23.063201+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/1', '2026-12-23 18:13:23.063082+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/1', '2026-12-23 18:13:23.053932+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/1', '2026-12-23 18:13:23.391548+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/1', '2026-12-23 18:13:24.517249+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/2', '2026-12-23 18:13:24.727088+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/2', '2026-12-23 18:13:24.819548+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/2', '2026-12-23 18:13:24.819273+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/2', '2026-12-23 18:13:24.877419+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/2', '2026-12-23 18:13:25.128243+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/2', '2026-12-23 18:13:25.479504+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/2', '2026-12-23 18:13:25.601277+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/2', '2026-12-23 18:13:25.610241+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/2', '2026-12-23 18:13:25.849486+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/2', '2026-12-23 18:13:26.32792+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/2', '2026-12-23 18:13:26.358479+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/1', '2026-12-23 18:13:26.428702+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/3', '2026-12-23 18:13:26.428408+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/3', '2026-12-23 18:13:27.088179+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/3', '2026-12-23 18:13:27.217601+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/3', '2026-12-23 18:13:27.224521+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/3', '2026-12-23 18:13:27.224463+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/3', '2026-12-23 18:13:27.695653+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/3', '2026-12-23 18:13:27.69452+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/3', '2026-12-23 18:13:27.694432+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/3', '2026-12-23 18:13:27.857531+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/3', '2026-12-23 18:13:28.293432+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/3', '2026-12-23 18:13:28.496213+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/4', '2026-12-23 18:13:28.535475+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/2', '2026-12-23 18:13:28.628933+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/4', '2026-12-23 18:13:29.205359+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/4', '2026-12-23 18:13:29.266837+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/4', '2026-12-23 18:13:29.736001+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/4', '2026-12-23 18:13:29.894342+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/4', '2026-12-23 18:13:29.961526+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/4', '2026-12-23 18:13:29.972534+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/4', '2026-12-23 18:13:30.602742+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/4', '2026-12-23 18:13:30.602803+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/4', '2026-12-23 18:13:31.112048+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/4', '2026-12-23 18:13:31.566542+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/5', '2026-12-23 18:13:31.672667+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/5', '2026-12-23 18:13:31.670992+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/3', '2026-12-23 18:13:31.685455+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/5', '2026-12-23 18:13:32.045405+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/5', '2026-12-23 18:13:32.409142+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/5', '2026-12-23 18:13:32.549883+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/5', '2026-12-23 18:13:32.54993+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/5', '2026-12-23 18:13:32.658837+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/5', '2026-12-23 18:13:32.62209+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/5', '2026-12-23 18:13:32.783218+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/5', '2026-12-23 18:13:35.594708+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/5', '2026-12-23 18:13:32.920469+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/6', '2026-12-23 18:13:33.499797+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/6', '2026-12-23 18:13:33.604988+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/West/4', '2026-12-23 18:13:33.728594+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/6', '2026-12-23 18:13:34.661364+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/6', '2026-12-23 18:13:34.741173+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/6', '2026-12-23 18:13:34.860078+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/6', '2026-12-23 18:13:35.244387+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/7', '2026-12-23 18:13:35.461466+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/7', '2026-12-23 18:13:36.199509+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/7', '2026-12-23 18:13:36.452339+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/7', '2026-12-23 18:13:36.651907+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/Süd/7', '2026-12-23 18:13:36.75598+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/Süd/7', '2026-12-23 18:13:36.973255+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/8', '2026-12-23 18:13:37.421152+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/8', '2026-12-23 18:13:37.782967+00'),
	('networks/354b133116edf6abc9d360e293ff8d3b', '2026-12-23 18:13:38.079202+00'),
	('networks/f36a7a2dadb1ac03bb81b7b957580514', '2026-12-23 18:13:38.410301+00'),
	('networks/df81f2fe341b56f144528a0ac2c28840', '2026-12-23 18:13:38.501899+00'),
	('visit-options/6218883e-4efa-4d44-a17d-12b13fa79452/profit/Süd', '2026-12-23 18:13:38.716654+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/5', '2026-12-23 18:13:33.250306+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/6', '2026-12-23 18:13:34.399156+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/1/West/7', '2026-12-23 18:13:35.544669+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/Süd/7', '2026-12-23 18:13:36.845594+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/West/8', '2026-12-23 18:13:37.057758+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/6', '2026-12-23 18:13:33.941145+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/West/6', '2026-12-23 18:13:34.399222+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/current/1/West/6', '2026-12-23 18:13:34.86019+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/1/Süd/7', '2026-12-23 18:13:36.103329+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/yang/2/Süd/7', '2026-12-23 18:13:36.626084+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/7', '2026-12-23 18:13:37.495494+00'),
	('due-machines/dc224b0f-1a33-43ec-a31c-1bac8d011865/paper/2/West/8', '2026-12-23 18:13:37.80793+00'),
	('visit-options/c3a05db5-5421-42be-bc00-868917335b12/profit/West', '2026-12-23 18:13:38.705827+00'),
	('due-machines/5221cb5f-9c8b-449a-8878-f05256b37b1b/profit/1/Süd/6', '2026-12-23 18:13:35.54401+00'),
	('held-jobs/edd78960-9fc6-4fd2-bdaa-e4f17dfcc233', '2026-12-23 18:14:18.142443+00'),
	('held-jobs/cbcd6e40-7ea7-494d-b53e-a0a6c71a65f4', '2026-12-23 18:15:18.092691+00'),
	('held-jobs/ef628956-374c-43be-bc73-488a3bea3d2b', '2026-12-23 18:15:18.117639+00');
INSERT INTO public.job_sign VALUES
	('29f3ba5a-6ec9-45db-8d69-78a3b23562a3', 98, '2026-12-23 18:15:18.092691+00');
INSERT INTO public.network VALUES
	('a93e794bf1b7edd11f407b8ce9381a2d', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":3.0,"tea":4.0},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}]}', '2026-12-23 18:12:34.370172+00'),
	('d3ff75bc88b53edcaf166733bbdfa847', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}},{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":3.0,"tea":4.0}},{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.0,"tea":1.0}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}},{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:12:34.249501+00'),
	('594ea0f41ff5366785593d85fd158277', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.0,"tea":1.0},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:12:35.398713+00'),
	('7b82785508593308fc5c01bc77b45963', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.69551938,"tea":1.35506142},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:12:51.733073+00'),
	('3af9fbc32c259af59ad8a627a14ad9c9', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.008873456790123396,0.00887345679012349,0.008873456790123396,0.008873456790123396,0.00887345679012349,0.008873456790123396,0.008873456790123396,0.00887345679012349,0.008873456790123396,0.33680555555555564,0.04166666666666696,0.04166666666666652,0.04166666666666652,0.04166666666666696,0.04166666666666652,0.04166666666666652,0.04166666666666696,0.04166666666666652,0.04166666666666652,0.04166666666666696,0.04166666666666652,0.04166666666666652,0.04166666666666696,0.04166666666666652],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":7.05627865,"tea":2.75487038},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":4.46899549,"tea":5.43400387},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}]}', '2026-12-23 18:12:51.733051+00'),
	('37fb0f982f124c3ac9f5cf70c94f7c50', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.9203263845206563,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224,0.0034640702382323224,0.0034640702382323593,0.0034640702382323224],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.24166454,"tea":1.91062727},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":2.9029961,"tea":3.28683136},"pins":{"layout":{"cola":2,"tea":1}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3}]}', '2026-12-23 18:13:03.745396+00'),
	('84f95aca06bd9c67328e9165bab21ab3', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.696048940413019,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469,0.013215263460303469,0.013215263460303609,0.013215263460303469],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.34947487,"tea":1.07505938},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:13:03.836203+00'),
	('354b133116edf6abc9d360e293ff8d3b', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[1.0],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}},{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":5.0,"tea":2.0}},{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":3.0,"tea":4.0}},{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.0,"tea":1.0}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}},{"name":"D","place":{"x":9.21,"y":48.83},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}},{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4},{"machine":"D","compartments":{"cola":3},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:13:38.079202+00'),
	('f36a7a2dadb1ac03bb81b7b957580514', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.003836405397425511,0.003836405397425552,0.003836405397425511,0.003836405397425511,0.003836405397425552,0.003836405397425511,0.003836405397425511,0.003836405397425552,0.003836405397425511,0.9117626758592129,0.003836405397425552,0.003836405397425511,0.003836405397425511,0.003836405397425552,0.003836405397425511,0.003836405397425511,0.003836405397425552,0.003836405397425511,0.003836405397425511,0.003836405397425552,0.003836405397425511,0.003836405397425511,0.003836405397425552,0.003836405397425511],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"Süd","place":{"x":9.2,"y":48.8}}],"machines":[{"name":"A","place":{"x":9.2,"y":48.81},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.15366207,"tea":1.93354327},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"D","place":{"x":9.21,"y":48.83},"depot":"Süd","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":6.0},"pins":{"layout":{"cola":3}}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"Süd","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"A","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"D","compartments":{"cola":3},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:13:38.410301+00'),
	('df81f2fe341b56f144528a0ac2c28840', '{"settings":{"currency":"EUR","rhythm":{"timeZone":"Europe/Berlin","startDate":"2026-03-09","dayStart":480,"dayProfile":[0.0019484920365977487,0.0019484920365977695,0.0019484920365977487,0.0019484920365977487,0.0019484920365977695,0.0019484920365977487,0.0019484920365977487,0.0019484920365977695,0.0019484920365977487,0.9551846831582517,0.0019484920365977695,0.0019484920365977487,0.0019484920365977487,0.0019484920365977695,0.0019484920365977487,0.0019484920365977487,0.0019484920365977695,0.0019484920365977487,0.0019484920365977487,0.0019484920365977695,0.0019484920365977487,0.0019484920365977487,0.0019484920365977695,0.0019484920365977487],"weekProfile":[1.0,1.0,1.0,1.0,1.0,1.0,1.0],"workingDays":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]},"costs":{"holdingRatePerDay":5.0E-4,"operatingRate":0.1,"warehouseCostPerUnit":0.0,"machineCostPerDay":0.0},"stockoutAllowance":0.3,"maxIntervalDays":28,"reloadMinutes":null,"speedKmh":40.0,"detourFactor":1.3,"giveUp":0.5},"geographic":true,"depots":[{"name":"West","place":{"x":9.0,"y":48.8}}],"machines":[{"name":"=B","place":{"x":9.12,"y":48.82},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":true,"demand":{"cola":2.91969223,"tea":3.13244836},"pins":{"layout":{"cola":1,"tea":2}}},{"name":"C","place":{"x":9.01,"y":48.81},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{"cola":4.03585201,"tea":1.00863859},"pins":{"layout":{"cola":2,"tea":1}}},{"name":"idle","place":{"x":9.0,"y":48.79},"depot":"West","compartments":3,"compartmentCapacity":8,"serviceMinutes":15.0,"open":{"start":0,"end":1440},"telemetry":false,"demand":{}}],"products":[{"name":"cola","price":2.0,"cost":1.0,"category":"","unitsPerCompartment":null,"shelfLifeDays":null},{"name":"tea","price":3.0,"cost":1.5,"category":"","unitsPerCompartment":null,"shelfLifeDays":9}],"vehicles":[{"name":"van","depot":"West","capacity":3000,"costPerDay":2.0,"costPerKm":0.1,"count":null,"shift":{"start":480,"end":960}}],"substitutions":null,"roads":{"places":[],"from":[],"to":[],"km":[],"minutes":[]},"planograms":[{"machine":"=B","compartments":{"cola":2,"tea":1},"intervalDays":2,"firstDay":3},{"machine":"C","compartments":{"cola":2,"tea":1},"intervalDays":3,"firstDay":4}]}', '2026-12-23 18:13:38.501899+00');
INSERT INTO public.search_instance VALUES
	('29f3ba5a-6ec9-45db-8d69-78a3b23562a3', '{"x":[0.0,0.0,4.0],"y":[0.0,3.0,0.0],"table":[],"rounding":"NEAREST","loads":[0,1,1],"service":[0.0,0.0,0.0],"opens":[0.0,0.0,0.0],"closes":[1.0E15,1.0E15,1.0E15],"capacity":1,"vans":2147483647}');
INSERT INTO public.search_job VALUES
	('29f3ba5a-6ec9-45db-8d69-78a3b23562a3', '{"seconds":1.0,"seed":1,"threads":1}', 'RUNNING', NULL, NULL, '2026-12-23 18:13:40.093455+00');
INSERT INTO public.search_progress VALUES
	('29f3ba5a-6ec9-45db-8d69-78a3b23562a3', 98);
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
