-- Entries of followed logs that an operator has left out of the read models.
create table discarded_entry (
    source   text   not null,
    position bigint not null,
    primary key (source, position)
);

-- Entries that are in log_entry and in no read model. Applying one may fail, so a rebuild or a restore must not.
create view skipped_entry as
select source, position from unapplied_entry
union all
select source, position from discarded_entry;
