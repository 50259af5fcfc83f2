-- The search keys of users and resources are also computed again, without accents: see migrate_keys.go.

ALTER TABLE tokens ADD COLUMN requires_as BOOLEAN NOT NULL DEFAULT FALSE;

ALTER TABLE webhooks ADD COLUMN previous_secret TEXT NOT NULL DEFAULT '';
ALTER TABLE webhooks ADD COLUMN previous_secret_until INTEGER NOT NULL DEFAULT 0;

-- Log entries, as JSON, that are committed but not yet chained. Those of a staged change are about the users
-- from first_user_id to last_user_id, and count only once it is published.
CREATE TABLE pending_entries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  change_id TEXT NOT NULL,
  first_user_id INTEGER NOT NULL,
  last_user_id INTEGER NOT NULL,
  entries TEXT NOT NULL
);
CREATE INDEX pending_by_change ON pending_entries (change_id, first_user_id, last_user_id);

-- Ranges of users and groups whose rows a long change has written, and that do not exist until it is published.
CREATE TABLE staged_ranges (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  change_id TEXT NOT NULL,
  kind TEXT NOT NULL,
  first_id INTEGER NOT NULL,
  last_id INTEGER NOT NULL,
  alive_at INTEGER NOT NULL
);

DROP INDEX audit_by_actor;
CREATE INDEX audit_by_actor ON audit_entries (actor_id, id);
CREATE INDEX audit_refusals ON audit_entries (actor_id, at) WHERE NOT allowed;
-- Without the kind in front, SQLite prefers audit_by_target, and sorts all that it finds.
CREATE INDEX audit_of_resources ON audit_entries (target_kind, id, target_id) WHERE target_kind = 'resource';

-- When a request or an invitation was made. Zero for a member, and for one that is older than this column.
ALTER TABLE memberships ADD COLUMN pending_since INTEGER NOT NULL DEFAULT 0;

-- These do for the ends of sessions what state and changes do for other facts, but without the write lock.
CREATE TABLE credential_state (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  credential_revision INTEGER NOT NULL,
  credential_stamp INTEGER NOT NULL
);
INSERT INTO credential_state VALUES (1, 0, 0);
CREATE TABLE credential_changes (
  revision INTEGER PRIMARY KEY,
  previous_stamp INTEGER NOT NULL,
  touched TEXT NOT NULL
);
