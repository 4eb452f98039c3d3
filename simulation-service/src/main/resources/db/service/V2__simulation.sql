create table recording (
  id text primary key,
  network text not null references network,
  created timestamptz not null default now()
);

create table recorded_day (
  recording text not null references recording on delete cascade,
  depot text not null,
  day integer not null,
  customers bytea not null,
  primary key (recording, depot, day)
);

alter table recorded_day alter customers set storage external;

create table run (
  id text primary key,
  spec text not null,
  depots integer not null,
  state text not null,
  failure text,
  created timestamptz not null default now()
);

create table run_plan (
  run text not null references run on delete cascade,
  policy text not null,
  depot text not null,
  content text not null,
  primary key (run, policy, depot)
);

create table trial (
  id text primary key,
  run text not null references run on delete cascade,
  policy text not null,
  replication integer not null,
  depot text not null,
  day integer not null,
  ledger text not null,
  world bytea not null
);

-- Rewritten every day, so not worth compressing.
alter table trial alter world set storage external;
create index trial_by_run on trial (run);

create table day_log (
  run text not null references run on delete cascade,
  policy text not null,
  replication integer not null,
  day integer not null,
  depot text not null,
  stops integer not null,
  unserved integer not null,
  content bytea not null,
  primary key (run, policy, replication, day, depot)
);

alter table day_log alter content set storage external;
