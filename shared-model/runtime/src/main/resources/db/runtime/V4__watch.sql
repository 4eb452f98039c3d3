alter table backlog
  add job text,
  add created timestamptz not null default now();

-- When each running job last moved on, or was in some service's hands.
create table job_sign (
  job text primary key,
  progress bigint not null,
  seen timestamptz not null default now()
);

create table dead_letter_count (
  topic text primary key,
  letters bigint not null
);
