alter table real_day add column expected jsonb;
