create table search_job (
  id text primary key,
  spec text not null,
  state text not null,
  failure text,
  solution text,
  created timestamptz not null default now()
);

create table search_instance (
  job text primary key references search_job on delete cascade,
  content text not null
);

-- Written by the search as it goes, outside the transaction that holds its work.
create table search_progress (
  job text primary key references search_job on delete cascade,
  percent integer not null
);
