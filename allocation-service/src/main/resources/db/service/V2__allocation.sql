create table plan_job (
  id text primary key,
  network text not null references network,
  depots integer not null,
  state text not null,
  failure text,
  created timestamptz not null default now()
);

create table plan (
  id text primary key,
  job text not null,
  depot text not null,
  content text not null,
  created timestamptz not null default now()
);

create index plan_by_job on plan (job);

create table schedule (
  trial text primary key,
  run text not null,
  day integer not null,
  content text not null
);

-- Rewritten every day, so not worth compressing.
alter table schedule alter content set storage external;
create index schedule_by_run on schedule (run);
