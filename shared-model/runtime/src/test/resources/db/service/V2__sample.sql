create table sample_job (
  id text primary key,
  result text,
  state text not null,
  failure text,
  created timestamptz not null default now()
);

create table sample_row (
  id text primary key,
  units integer not null
);
