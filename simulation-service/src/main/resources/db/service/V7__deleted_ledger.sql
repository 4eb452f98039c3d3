-- Postings of a deleted operation's depot, up to this revision, may still be on their way.
create table deleted_ledger (
  operation text not null,
  depot text not null,
  revision integer not null,
  primary key (operation, depot)
);
