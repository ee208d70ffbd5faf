-- A crew member's team. It has no foreign key, so that an import of teams never touches a login.
ALTER TABLE user_account ADD COLUMN IF NOT EXISTS team VARCHAR;
