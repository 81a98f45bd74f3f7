-- One line that says what a job prices, so that a list need not read requests. Older jobs have none.
alter table job add column description text;
