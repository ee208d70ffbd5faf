-- Every statement may run twice: H2 commits each one, so a migration that was cut off runs again.

-- team has no foreign key, since a structure may be listed before its team is.
CREATE TABLE IF NOT EXISTS structure (
  id              VARCHAR PRIMARY KEY,
  name            VARCHAR NOT NULL,
  kind            VARCHAR(16) NOT NULL,
  line            VARCHAR NOT NULL,
  km_from         DOUBLE PRECISION NOT NULL,
  km_to           DOUBLE PRECISION NOT NULL,
  team            VARCHAR,
  spot_check_kine DOUBLE PRECISION,
  full_line_kine  DOUBLE PRECISION,
  spot_check_gal  DOUBLE PRECISION,
  full_line_gal   DOUBLE PRECISION
);

-- The position is the depot's; line, km_from and km_to are the district, if there is one.
CREATE TABLE IF NOT EXISTS team (
  id        VARCHAR PRIMARY KEY,
  name      VARCHAR NOT NULL,
  depot     VARCHAR NOT NULL,
  latitude  DOUBLE PRECISION NOT NULL,
  longitude DOUBLE PRECISION NOT NULL,
  line      VARCHAR,
  km_from   DOUBLE PRECISION,
  km_to     DOUBLE PRECISION
);

CREATE TABLE IF NOT EXISTS kilometre_post (
  id        VARCHAR PRIMARY KEY,
  line      VARCHAR NOT NULL,
  km        DOUBLE PRECISION NOT NULL,
  latitude  DOUBLE PRECISION NOT NULL,
  longitude DOUBLE PRECISION NOT NULL
);

-- The railway's own inspection table. With no rows, the example is in force.
CREATE TABLE IF NOT EXISTS inspection_rule (
  ordinal    INTEGER PRIMARY KEY,
  kind       VARCHAR(16) NOT NULL,
  si_kine    DOUBLE PRECISION,
  peak_gal   DOUBLE PRECISION,
  intensity  DOUBLE PRECISION,
  due        VARCHAR(16) NOT NULL,
  limit_km_h INTEGER
);

INSERT INTO reference_revision (part, revision)
  SELECT 'ASSETS', 0 WHERE NOT EXISTS (SELECT 1 FROM reference_revision WHERE part = 'ASSETS');
