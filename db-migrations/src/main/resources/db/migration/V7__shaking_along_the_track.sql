-- Every statement may run twice: H2 commits each one, so a migration that was cut off runs again.

-- An alert's newest estimate for every stretch, from the journal. "document" holds it as JSON.
CREATE TABLE IF NOT EXISTS shaking_maps (
  id        VARCHAR PRIMARY KEY,
  revision  BIGINT NOT NULL,
  version   BIGINT DEFAULT 0 NOT NULL,
  estimated TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  document  VARCHAR NOT NULL
);

-- log10 of a station's peak in one earthquake, over what its neighbours led one to expect.
CREATE TABLE IF NOT EXISTS station_departures (
  id        VARCHAR PRIMARY KEY,
  revision  BIGINT NOT NULL,
  version   BIGINT DEFAULT 0 NOT NULL,
  station   VARCHAR NOT NULL,
  departure DOUBLE PRECISION NOT NULL
);

-- The imported table of site amplification, as JSON in one row.
CREATE TABLE IF NOT EXISTS site_table (
  id       INTEGER PRIMARY KEY,
  document VARCHAR NOT NULL
);

-- Only a segment that was given kilometre posts has a row.
CREATE TABLE IF NOT EXISTS segment_posts (
  id      VARCHAR PRIMARY KEY,
  km_from DOUBLE PRECISION,
  km_to   DOUBLE PRECISION
);

INSERT INTO reference_revision (part, revision)
  SELECT 'SITES', 0 WHERE NOT EXISTS (SELECT 1 FROM reference_revision WHERE part = 'SITES');
