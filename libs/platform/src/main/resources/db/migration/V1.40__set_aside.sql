-- Entries of followed logs that are in log_entry but in no read model: one that failed, and the rest of its stream.
create table unapplied_entry (
    source   text   not null,
    position bigint not null,
    stream   uuid   not null,
    primary key (source, stream, position)
);

-- What an operator is shown: messages that could not be handled, and the first unapplied entry of each stream.
create table set_aside (
    id           bigint generated always as identity primary key,
    cause        text        not null,
    failures     int         not null default 1,
    first_failed timestamptz not null default now(),
    last_failed  timestamptz not null default now(),
    -- Of a message.
    topic        text,
    content      bytea,
    sha256       bytea unique,
    -- Of an entry.
    source       text,
    position     bigint,
    stream       uuid,
    unique (source, stream),
    check ((content is null) <> (stream is null))
);
