create table real_day (
  operation text not null,
  depot text not null,
  date date not null,
  revision integer not null,
  policy text not null,
  ledger jsonb not null,
  primary key (operation, depot, date)
);
