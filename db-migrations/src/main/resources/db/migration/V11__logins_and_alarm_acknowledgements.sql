-- Every statement may run twice: H2 commits each one, so a migration that was cut off runs again.

-- A browser's login. id is a hash of its cookie, so this table lets nobody in.
CREATE TABLE IF NOT EXISTS console_login (
  id          VARCHAR(64) PRIMARY KEY,
  user_name   VARCHAR NOT NULL,
  session_key VARCHAR NOT NULL,
  opened_at   TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  used_at     TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  ended       BOOLEAN NOT NULL
);

-- Who acknowledged each cause of the alarm that still lasts. The audit log keeps them for good.
CREATE TABLE IF NOT EXISTS alarm_acknowledgement (
  id              VARCHAR(36) PRIMARY KEY,
  cause           VARCHAR NOT NULL,
  acknowledged_by VARCHAR NOT NULL,
  acknowledged_at TIMESTAMP(6) WITH TIME ZONE NOT NULL
);
