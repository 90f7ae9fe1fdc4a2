-- The spans that caused work still to be found in other tables. Empty unless traces are on; losing it loses no data.
create table trace_cause (
    subject     text primary key,
    traceparent text        not null,
    time        timestamptz not null default clock_timestamp()
);

create index trace_cause_by_time on trace_cause (time);
