-- Every statement may run twice: H2 commits each one, so a migration that was cut off runs again.

-- What a hold's end says of an inspection moves into the hold. One that is still owed becomes tasks
-- when the engine has recovered it.
ALTER TABLE segment_hold ADD COLUMN IF NOT EXISTS assessed BOOLEAN;
ALTER TABLE segment_hold ADD COLUMN IF NOT EXISTS lift_inspection VARCHAR;
ALTER TABLE segment_hold ADD COLUMN IF NOT EXISTS inspection_owed BOOLEAN;

CREATE TABLE IF NOT EXISTS inspection (hold_id VARCHAR, state VARCHAR, report VARCHAR);
UPDATE segment_hold
  SET lift_inspection = (SELECT MAX(i.report) FROM inspection i WHERE i.hold_id = segment_hold.id),
      inspection_owed = EXISTS (SELECT 1 FROM inspection i WHERE i.hold_id = segment_hold.id AND i.state = 'OWED')
  WHERE id IN (SELECT hold_id FROM inspection);
DROP TABLE IF EXISTS inspection;
CREATE INDEX IF NOT EXISTS segment_hold_by_owed ON segment_hold (inspection_owed);

CREATE TABLE IF NOT EXISTS inspection_task (
  id              VARCHAR PRIMARY KEY,
  revision        BIGINT NOT NULL,
  version         BIGINT DEFAULT 0 NOT NULL,
  alert_id        VARCHAR REFERENCES alert (id),
  segment_id      VARCHAR NOT NULL,
  line            VARCHAR NOT NULL,
  km_from         DOUBLE PRECISION NOT NULL,
  km_to           DOUBLE PRECISION NOT NULL,
  latitude        DOUBLE PRECISION NOT NULL,
  longitude       DOUBLE PRECISION NOT NULL,
  structure_id    VARCHAR,
  structure_kind  VARCHAR NOT NULL,
  method          VARCHAR NOT NULL,
  limit_km_h      INTEGER,
  si_kine         DOUBLE PRECISION NOT NULL,
  peak_gal        DOUBLE PRECISION NOT NULL,
  intensity       DOUBLE PRECISION NOT NULL,
  measured        BOOLEAN NOT NULL,
  stranded        VARCHAR NOT NULL,
  opened          TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  task_version    BIGINT NOT NULL,
  reopened_by     VARCHAR,
  state           VARCHAR NOT NULL,
  team            VARCHAR,
  result_at       TIMESTAMP(6) WITH TIME ZONE,
  result_by       VARCHAR,
  result_reporter VARCHAR,
  result_note     VARCHAR,
  closed          BOOLEAN NOT NULL
);
CREATE INDEX IF NOT EXISTS inspection_task_by_alert ON inspection_task (alert_id);
CREATE INDEX IF NOT EXISTS inspection_task_by_closed ON inspection_task (closed);

-- Each assignment and each report. It may be stored ahead of its task, so it has no foreign key.
CREATE TABLE IF NOT EXISTS inspection_event (
  id       VARCHAR PRIMARY KEY,
  revision BIGINT NOT NULL,
  version  BIGINT DEFAULT 0 NOT NULL,
  task_id  VARCHAR NOT NULL,
  done_at  TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  kind     VARCHAR NOT NULL,
  done_by  VARCHAR NOT NULL,
  name     VARCHAR NOT NULL,
  note     VARCHAR NOT NULL,
  outcome  VARCHAR NOT NULL
);
CREATE INDEX IF NOT EXISTS inspection_event_by_task ON inspection_event (task_id);

-- Stored ahead of its report, and shown only with it.
CREATE TABLE IF NOT EXISTS inspection_photo (
  id         VARCHAR PRIMARY KEY,
  task_id    VARCHAR NOT NULL,
  report_id  VARCHAR NOT NULL,
  ordinal    INTEGER NOT NULL,
  media_type VARCHAR NOT NULL,
  picture    BYTEA NOT NULL
);
CREATE INDEX IF NOT EXISTS inspection_photo_by_task ON inspection_photo (task_id);

-- All of a segment's speed restrictions after one change. Its highest sequence stands.
CREATE TABLE IF NOT EXISTS speed_notice (
  id              VARCHAR PRIMARY KEY,
  revision        BIGINT NOT NULL,
  version         BIGINT DEFAULT 0 NOT NULL,
  sequence_number BIGINT NOT NULL,
  segment_id      VARCHAR NOT NULL,
  decided         TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  decided_by      VARCHAR,
  stop_sequence   BIGINT
);
CREATE INDEX IF NOT EXISTS speed_notice_by_segment ON speed_notice (segment_id, sequence_number);

CREATE TABLE IF NOT EXISTS speed_restriction (
  notice_id      VARCHAR NOT NULL REFERENCES speed_notice (id),
  ordinal        INTEGER NOT NULL,
  restriction_id VARCHAR NOT NULL,
  km_from        DOUBLE PRECISION NOT NULL,
  km_to          DOUBLE PRECISION NOT NULL,
  limit_km_h     INTEGER NOT NULL,
  origin         VARCHAR NOT NULL,
  set_by         VARCHAR NOT NULL,
  note           VARCHAR NOT NULL,
  since          TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  PRIMARY KEY (notice_id, ordinal)
);
