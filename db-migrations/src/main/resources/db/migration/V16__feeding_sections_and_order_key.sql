-- Every statement may run twice: H2 commits each one, so a migration that was cut off runs again.

-- A JSON array of ids; null is none.
ALTER TABLE segment ADD COLUMN IF NOT EXISTS feeding_sections VARCHAR;

-- The one Ed25519 key with which every node signs orders and heartbeats.
CREATE TABLE IF NOT EXISTS order_key (
  id         INTEGER PRIMARY KEY,
  seed       VARCHAR NOT NULL,
  public_key VARCHAR NOT NULL
);
