create table operation (
  name text primary key,
  version integer not null,
  content text not null,
  created timestamptz not null default now()
);

-- wake is in epoch milliseconds of the service's clock; all other times are the database's.
create table depot (
  id text primary key,
  operation text not null references operation on delete cascade,
  name text not null,
  active boolean not null,
  asked integer not null,
  editions integer not null,
  wake bigint not null,
  rest timestamptz not null default now(),
  plan_job text,
  planning text,
  failure text,
  state bytea,
  overview bytea,
  stepped timestamptz not null default now()
);

create index depot_by_operation on depot (operation);

-- Machines that an update has given to a depot. The file is empty for a new one.
create table arrival (
  depot text not null references depot on delete cascade,
  machine text not null,
  file text not null,
  primary key (depot, machine)
);

create table journal (
  operation text not null references operation on delete cascade,
  machine text not null,
  date date not null,
  content bytea not null,
  primary key (operation, machine, date)
);

-- Journals that have changed since their depot was last reviewed.
create table news (
  depot text not null references depot on delete cascade,
  since date not null,
  received timestamptz not null default now(),
  due timestamptz not null
);

create index news_by_depot on news (depot);

create table depot_day (
  id text primary key,
  depot text not null references depot on delete cascade,
  day integer not null,
  issued boolean not null,
  stale boolean not null default false,
  state text not null,
  edition integer not null,
  failure text,
  retry timestamptz,
  amendment text not null,
  work bytea,
  result bytea,
  trace text
);

create index depot_day_by_depot on depot_day (depot, day);
create index depot_day_open on depot_day (depot) where state <> 'DONE';

create table day_book (
  depot text not null references depot on delete cascade,
  date date not null,
  content bytea not null,
  primary key (depot, date)
);
