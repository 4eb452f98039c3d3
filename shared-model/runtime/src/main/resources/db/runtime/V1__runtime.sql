create table outbox (
  id uuid primary key,
  topic text not null,
  key text not null,
  value text not null,
  created timestamptz not null default clock_timestamp()
);

-- A row lives for about a second, so it is not worth compressing.
alter table outbox alter value set storage external;

create table inbox (
  id text primary key,
  created timestamptz not null default now()
);

create table event_part (
  digest text not null,
  position integer not null,
  text text not null,
  created timestamptz not null default now(),
  primary key (digest, position)
);

create table backlog (
  id uuid primary key,
  topic text not null,
  value text not null,
  slow boolean not null,
  attempts integer not null,
  due timestamptz not null default now()
);

create index backlog_due on backlog (slow, due);

create table ended_job (
  id text primary key,
  created timestamptz not null default now()
);

create table network (
  id text primary key,
  content text not null,
  created timestamptz not null default now()
);
