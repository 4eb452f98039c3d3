-- The trial's profit to date after each day, as big-endian doubles.
alter table trial add curve bytea;
alter table trial alter curve set storage external;

-- A run that was begun in the console, and the same run under changed assumptions.
create table comparison (
  run text primary key references run on delete cascade,
  operation text not null,
  what_if text not null,
  changed text references run on delete set null
);

create index comparison_by_operation on comparison (operation);

-- Apart from the plan, which is a thousand times as long; null where only the plan has them.
alter table run_plan add warnings text;
