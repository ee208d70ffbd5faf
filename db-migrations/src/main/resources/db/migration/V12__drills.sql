-- "running" is TRUE for the drill that is on and NULL for all others, so that there is only one.
-- "faults" holds one a line, as the command takes them.
CREATE TABLE IF NOT EXISTS drill (
  id                 VARCHAR PRIMARY KEY,
  running            BOOLEAN UNIQUE,
  instructor         VARCHAR NOT NULL,
  scenario           VARCHAR NOT NULL,
  alert_id           VARCHAR,
  faults             VARCHAR NOT NULL,
  own_train_control  BOOLEAN NOT NULL,
  timetable_offset_s BIGINT NOT NULL,
  started            TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  origin             TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  played             TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  ended              TIMESTAMP(6) WITH TIME ZONE,
  ended_by           VARCHAR
);
