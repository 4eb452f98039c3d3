-- An operation's journal. Nothing in an upload ever changes, except that it can be undone.
create table upload (
  operation text not null references operation on delete cascade,
  number integer not null,
  kind text not null,
  version integer not null,
  received date not null,
  undone boolean not null default false,
  file_digest text not null,
  fingerprint bigint not null,
  content text not null,
  unused_rows bytea not null,
  primary key (operation, number)
);

create index upload_by_file on upload (operation, file_digest);
create index upload_by_records on upload (operation, fingerprint);

-- An opening entry's content is a copy of a row of the table journal.
create table upload_part (
  operation text not null,
  upload integer not null,
  name_key text not null,
  date date not null,
  digest text not null,
  set_aside boolean not null,
  refunds boolean not null,
  content bytea not null,
  foreign key (operation, upload) references upload on delete cascade
);

create index upload_part_by_machine on upload_part (operation, name_key, date, upload);
create index upload_part_by_upload on upload_part (operation, upload, name_key);

-- The table journal now holds what comes of the uploads. A row whose content does not match this
-- checksum was written by an older release, before or during the update, and joins the uploads.
alter table journal add checksum bytea;
create index journal_not_uploaded on journal (operation) where checksum is distinct from sha256(content);

create table removed_machine (
  operation text not null references operation on delete cascade,
  name text not null,
  content text not null,
  primary key (operation, name)
);

create table operation_change (
  operation text not null references operation on delete cascade,
  version integer not null,
  content text not null,
  primary key (operation, version)
);

-- A new operation of the same name numbers its events on from here, or they would pass for repeats.
create table deleted_operation (
  name text primary key,
  editions integer not null
);
