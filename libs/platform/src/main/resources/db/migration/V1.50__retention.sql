-- Somebody has stored the block, or has found it stored, and may yet name it.
-- It has no unique key, so that writers never wait for each other here.
create table block_claim (
    hash text        not null,
    time timestamptz not null default clock_timestamp()
);

create index block_claim_by_hash on block_claim (hash, time);

-- When a replica last took its turn to clear, and the last clearing that ended.
create table clearing (
    only_row boolean primary key default true check (only_row),
    tried_at timestamptz not null default 'epoch',
    ended_at timestamptz,
    runs     bigint      not null default 0,
    jobs     bigint      not null default 0,
    keys     bigint      not null default 0,
    blocks   bigint      not null default 0,
    bytes    bigint      not null default 0
);

insert into clearing default values;
