alter table finished_job add column used_at timestamptz not null default now();

-- Deleting a block looks here for the rows that name it.
create index finished_job_by_outcome on finished_job (outcome);
