-- The engine's record, in columns. H2 commits each statement by itself, so V5 to V5_3 fill new
-- tables beside the old ones, drop the old ones last, and can each be run again after a cut.
--
-- "revision" is the journal's: a row takes only a higher one. "version" is Hibernate's lock.
-- A segment or a station is named with no foreign key, since its record outlives it.

-- The journal may name an alert before it delivers it. Until then the row has only its id.
-- "survivor_id" is the end of the chain of "merged_into".
CREATE TABLE IF NOT EXISTS alert (
  id                    VARCHAR PRIMARY KEY,
  revision              BIGINT DEFAULT 0 NOT NULL,
  version               BIGINT DEFAULT 0 NOT NULL,
  opened                TIMESTAMP(6) WITH TIME ZONE,
  updated               TIMESTAMP(6) WITH TIME ZONE,
  state                 VARCHAR,
  reason                VARCHAR,
  merged_into           VARCHAR REFERENCES alert (id),
  survivor_id           VARCHAR REFERENCES alert (id),
  damage_radius_km      DOUBLE PRECISION DEFAULT 0 NOT NULL,
  held_magnitude        DOUBLE PRECISION,
  estimated             TIMESTAMP(6) WITH TIME ZONE,
  origin                TIMESTAMP(6) WITH TIME ZONE,
  latitude              DOUBLE PRECISION,
  longitude             DOUBLE PRECISION,
  depth_km              DOUBLE PRECISION,
  magnitude             DOUBLE PRECISION,
  uncertainty_km        DOUBLE PRECISION,
  magnitude_uncertainty DOUBLE PRECISION,
  stations              INTEGER,
  warning_event         VARCHAR,
  warning_product       VARCHAR,
  warning_serial        INTEGER,
  warning_issued        TIMESTAMP(6) WITH TIME ZONE,
  warning_cancelled     BOOLEAN,
  warning_drill         BOOLEAN,
  warning_origin        TIMESTAMP(6) WITH TIME ZONE,
  warning_latitude      DOUBLE PRECISION,
  warning_longitude     DOUBLE PRECISION,
  warning_depth_km      DOUBLE PRECISION,
  warning_magnitude     DOUBLE PRECISION,
  warning_assumed       BOOLEAN,
  warning_intensity     DOUBLE PRECISION
);
CREATE INDEX IF NOT EXISTS alert_by_opened ON alert (opened);
CREATE INDEX IF NOT EXISTS alert_by_state ON alert (state);
CREATE INDEX IF NOT EXISTS alert_by_survivor ON alert (survivor_id);

CREATE TABLE IF NOT EXISTS alert_estimate (
  id                    VARCHAR PRIMARY KEY,
  revision              BIGINT NOT NULL,
  version               BIGINT DEFAULT 0 NOT NULL,
  alert_id              VARCHAR NOT NULL REFERENCES alert (id),
  estimated             TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  origin                TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  latitude              DOUBLE PRECISION NOT NULL,
  longitude             DOUBLE PRECISION NOT NULL,
  depth_km              DOUBLE PRECISION NOT NULL,
  magnitude             DOUBLE PRECISION NOT NULL,
  uncertainty_km        DOUBLE PRECISION NOT NULL,
  magnitude_uncertainty DOUBLE PRECISION NOT NULL,
  stations              INTEGER NOT NULL
);
CREATE INDEX IF NOT EXISTS alert_estimate_by_alert ON alert_estimate (alert_id);

-- A station and an onset identify a trigger, so "onset_nanos" keeps what is below a microsecond.
-- "noise_tests" is a JSON array of the verdict's evidence.
CREATE TABLE IF NOT EXISTS alert_pick (
  alert_id             VARCHAR NOT NULL REFERENCES alert (id),
  ordinal              INTEGER NOT NULL,
  station_id           VARCHAR NOT NULL,
  reported             TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  onset                TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  onset_nanos          INTEGER NOT NULL,
  verdict              VARCHAR NOT NULL,
  predicted_gal        DOUBLE PRECISION NOT NULL,
  s_arrival            TIMESTAMP(6) WITH TIME ZONE,
  noise_tests          VARCHAR NOT NULL,
  window_s             DOUBLE PRECISION,
  distance_km          DOUBLE PRECISION,
  magnitude            DOUBLE PRECISION,
  magnitude_per_decade DOUBLE PRECISION,
  back_azimuth_deg     DOUBLE PRECISION,
  envelope_a           DOUBLE PRECISION,
  envelope_b           DOUBLE PRECISION,
  PRIMARY KEY (alert_id, ordinal)
);

CREATE TABLE IF NOT EXISTS alert_train (
  alert_id        VARCHAR NOT NULL REFERENCES alert (id),
  ordinal         INTEGER NOT NULL,
  trip            VARCHAR NOT NULL,
  name            VARCHAR NOT NULL,
  segment_id      VARCHAR NOT NULL,
  latitude        DOUBLE PRECISION NOT NULL,
  longitude       DOUBLE PRECISION NOT NULL,
  speed_km_h      DOUBLE PRECISION NOT NULL,
  seconds_to_s    DOUBLE PRECISION NOT NULL,
  speed_at_s_km_h DOUBLE PRECISION NOT NULL,
  PRIMARY KEY (alert_id, ordinal)
);

CREATE TABLE IF NOT EXISTS alert_forecast (
  alert_id  VARCHAR NOT NULL REFERENCES alert (id),
  ordinal   INTEGER NOT NULL,
  area_code VARCHAR NOT NULL,
  area_name VARCHAR NOT NULL,
  intensity DOUBLE PRECISION NOT NULL,
  PRIMARY KEY (alert_id, ordinal)
);

-- A "finding" names a sentence; its "facts" are a JSON object of the numbers and texts in it.
CREATE TABLE IF NOT EXISTS segment_hold (
  id                  VARCHAR PRIMARY KEY,
  revision            BIGINT NOT NULL,
  version             BIGINT DEFAULT 0 NOT NULL,
  segment_id          VARCHAR NOT NULL,
  alert_id            VARCHAR REFERENCES alert (id),
  reason              VARCHAR NOT NULL,
  began               TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  finding             VARCHAR NOT NULL,
  facts               VARCHAR NOT NULL,
  s_arrival           TIMESTAMP(6) WITH TIME ZONE,
  predicted_gal       DOUBLE PRECISION,
  manual              BOOLEAN NOT NULL,
  measured_by         VARCHAR,
  measured_gal        DOUBLE PRECISION,
  measured_intensity  DOUBLE PRECISION,
  measured_si_kine    DOUBLE PRECISION,
  measured_at_limit   BOOLEAN,
  measured_clipped    BOOLEAN,
  measured_inspection VARCHAR,
  lifted              TIMESTAMP(6) WITH TIME ZONE,
  lift_reason         VARCHAR,
  lift_finding        VARCHAR,
  lift_facts          VARCHAR,
  lifted_by           VARCHAR
);
CREATE INDEX IF NOT EXISTS segment_hold_by_alert ON segment_hold (alert_id);
CREATE INDEX IF NOT EXISTS segment_hold_by_segment ON segment_hold (segment_id);
CREATE INDEX IF NOT EXISTS segment_hold_by_lifted ON segment_hold (lifted);

CREATE TABLE IF NOT EXISTS hold_review (
  hold_id      VARCHAR NOT NULL REFERENCES segment_hold (id),
  ordinal      INTEGER NOT NULL,
  release_rule VARCHAR NOT NULL,
  lifts        BOOLEAN NOT NULL,
  finding      VARCHAR NOT NULL,
  facts        VARCHAR NOT NULL,
  PRIMARY KEY (hold_id, ordinal)
);

CREATE TABLE IF NOT EXISTS inspection (
  id          VARCHAR PRIMARY KEY,
  version     BIGINT DEFAULT 0 NOT NULL,
  hold_id     VARCHAR NOT NULL REFERENCES segment_hold (id),
  alert_id    VARCHAR REFERENCES alert (id),
  segment_id  VARCHAR NOT NULL,
  state       VARCHAR NOT NULL,
  recorded_by VARCHAR,
  report      VARCHAR
);
CREATE INDEX IF NOT EXISTS inspection_by_hold ON inspection (hold_id);
CREATE INDEX IF NOT EXISTS inspection_by_state ON inspection (state);

CREATE TABLE IF NOT EXISTS segment_order (
  id              VARCHAR PRIMARY KEY,
  revision        BIGINT NOT NULL,
  version         BIGINT DEFAULT 0 NOT NULL,
  sequence_number BIGINT NOT NULL,
  kind            VARCHAR NOT NULL,
  segment_id      VARCHAR NOT NULL,
  reason          VARCHAR NOT NULL,
  alert_id        VARCHAR REFERENCES alert (id),
  issued          TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  status          VARCHAR NOT NULL,
  sent            TIMESTAMP(6) WITH TIME ZONE,
  acknowledged    TIMESTAMP(6) WITH TIME ZONE
);
CREATE INDEX IF NOT EXISTS segment_order_by_sequence ON segment_order (sequence_number);
CREATE INDEX IF NOT EXISTS segment_order_by_segment ON segment_order (segment_id, sequence_number);
CREATE INDEX IF NOT EXISTS segment_order_by_alert ON segment_order (alert_id);
CREATE INDEX IF NOT EXISTS segment_order_by_issued ON segment_order (issued);

CREATE TABLE IF NOT EXISTS station_trigger (
  id                   VARCHAR PRIMARY KEY,
  revision             BIGINT NOT NULL,
  version              BIGINT DEFAULT 0 NOT NULL,
  alert_id             VARCHAR REFERENCES alert (id),
  marked_by            VARCHAR,
  station_id           VARCHAR NOT NULL,
  reported             TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  onset                TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  onset_nanos          INTEGER NOT NULL,
  verdict              VARCHAR NOT NULL,
  predicted_gal        DOUBLE PRECISION NOT NULL,
  s_arrival            TIMESTAMP(6) WITH TIME ZONE,
  noise_tests          VARCHAR NOT NULL,
  window_s             DOUBLE PRECISION,
  distance_km          DOUBLE PRECISION,
  magnitude            DOUBLE PRECISION,
  magnitude_per_decade DOUBLE PRECISION,
  back_azimuth_deg     DOUBLE PRECISION,
  envelope_a           DOUBLE PRECISION,
  envelope_b           DOUBLE PRECISION
);
CREATE INDEX IF NOT EXISTS station_trigger_by_onset ON station_trigger (onset);
CREATE INDEX IF NOT EXISTS station_trigger_by_alert ON station_trigger (alert_id);
