-- A book is a batch with a plan: its deals, its what-ifs, and what it is compared with.
alter table batch add column book text;

create index book_by_owner on batch (owner, created_at, id) where book is not null;

-- The fields that many of a book's requests share: its own market at 0, and then each what-if's.
create table book_market (
    batch_id uuid    not null references batch on delete cascade,
    number   integer not null,
    fields   text    not null,
    primary key (batch_id, number)
);

-- If it is set, the job's request has only the deal's own fields, and this market has the others.
alter table job add column market integer;
