-- The search keys of users and resources are also computed again, without accents: see migrate_keys.go.
-- The permission admin.signIn is declared and given out in migrate_sign_in.go.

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

-- What a long change does to existing users, in parts. Once it is published, state.applying names it until all are applied.
CREATE TABLE staged_edits (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  change_id TEXT NOT NULL,
  content TEXT NOT NULL
);
ALTER TABLE state ADD COLUMN applying TEXT NOT NULL DEFAULT '';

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

-- Roles within a group, and tenants.
-- SQLite cannot change a constraint, so the table is made again.
ALTER TABLE grants RENAME TO old_grants;
CREATE TABLE grants (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
  kind TEXT NOT NULL,
  target_id INTEGER NOT NULL,
  permission TEXT NOT NULL,
  level INTEGER NOT NULL CHECK (level BETWEEN 0 AND 4),
  expires_at INTEGER NOT NULL,
  source TEXT NOT NULL,
  within_id INTEGER NOT NULL DEFAULT 0,
  UNIQUE (user_id, kind, target_id, permission, within_id)
);
INSERT INTO grants SELECT *, 0 FROM old_grants;
DROP TABLE old_grants;

ALTER TABLE "groups" ADD COLUMN is_tenant BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE "groups" ADD COLUMN suspended BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE "groups" ADD COLUMN profile_id INTEGER NOT NULL DEFAULT 0;
ALTER TABLE "groups" ADD COLUMN roles TEXT NOT NULL DEFAULT 'null';
ALTER TABLE "groups" ADD COLUMN erased BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE roles ADD COLUMN owner_id INTEGER NOT NULL DEFAULT 0;
ALTER TABLE roles ADD COLUMN deleted BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE users ADD COLUMN deleted_with INTEGER NOT NULL DEFAULT 0;
ALTER TABLE resources ADD COLUMN within_id INTEGER NOT NULL DEFAULT 0;

-- The groups, with spaces between them, in which an entry changes a guest's memberships or roles.
ALTER TABLE audit_entries ADD COLUMN guest_groups TEXT NOT NULL DEFAULT '';
CREATE INDEX audit_of_guests ON audit_entries (id) WHERE guest_groups <> '';

-- One that a guest has accepted stays, with their id, as the host knows them by that address.
CREATE TABLE invitations (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  hash TEXT NOT NULL UNIQUE,
  email TEXT NOT NULL,
  group_id INTEGER NOT NULL REFERENCES "groups",
  roles TEXT NOT NULL,
  inviter_id INTEGER NOT NULL,
  expires_at INTEGER NOT NULL,
  guest_id INTEGER REFERENCES users ON DELETE CASCADE
);
CREATE INDEX invitations_by_group ON invitations (group_id);
CREATE INDEX invitations_by_guest ON invitations (guest_id);

-- What was imported from another identity server. A user's kept id is the one that they had there.
ALTER TABLE users ADD COLUMN kept_id TEXT;
CREATE UNIQUE INDEX users_by_kept_id ON users (kept_id) WHERE kept_id IS NOT NULL;
-- The hashes of the kept ids of erased users, so that nobody gets one of those again.
CREATE TABLE retired_ids (
  hash TEXT PRIMARY KEY
);
ALTER TABLE "groups" ADD COLUMN origin TEXT NOT NULL DEFAULT '';
ALTER TABLE roles ADD COLUMN origin_realm TEXT NOT NULL DEFAULT '';
ALTER TABLE roles ADD COLUMN origin_client TEXT NOT NULL DEFAULT '';
ALTER TABLE roles ADD COLUMN origin_name TEXT NOT NULL DEFAULT '';

-- Stored providers. Each has a connection, which is read only when it is used, and whose secret is sealed.
CREATE TABLE providers (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  version INTEGER NOT NULL,
  key TEXT NOT NULL UNIQUE,
  tenant_id INTEGER NOT NULL,
  kind TEXT NOT NULL,
  service_user_id INTEGER NOT NULL,
  settings TEXT NOT NULL
);
CREATE TABLE provider_connections (
  id INTEGER PRIMARY KEY REFERENCES providers ON DELETE CASCADE,
  content TEXT NOT NULL,
  secret TEXT NOT NULL
);
CREATE TABLE provider_failures (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  provider_id INTEGER NOT NULL REFERENCES providers ON DELETE CASCADE,
  person TEXT NOT NULL,
  message TEXT NOT NULL,
  detail TEXT NOT NULL,
  occurrences INTEGER NOT NULL,
  at INTEGER NOT NULL
);
CREATE INDEX failures_by_provider ON provider_failures (provider_id, at);

CREATE TABLE domains (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  tenant_id INTEGER NOT NULL,
  name TEXT NOT NULL,
  challenge TEXT NOT NULL,
  proved BOOLEAN NOT NULL
);

ALTER TABLE "groups" ADD COLUMN second_factor TEXT NOT NULL DEFAULT '';
ALTER TABLE "groups" ADD COLUMN provider_only BOOLEAN NOT NULL DEFAULT FALSE;

ALTER TABLE tokens ADD COLUMN method TEXT NOT NULL DEFAULT '';
ALTER TABLE tokens ADD COLUMN provider TEXT NOT NULL DEFAULT '';
ALTER TABLE tokens ADD COLUMN factor_scope INTEGER NOT NULL DEFAULT 0;
ALTER TABLE tokens ADD COLUMN scim_only BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE provisions ADD COLUMN provider TEXT NOT NULL DEFAULT '';
ALTER TABLE identities ADD COLUMN last_used_at INTEGER NOT NULL DEFAULT 0;
CREATE INDEX identities_by_provider ON identities (provider, last_used_at);
CREATE INDEX tokens_by_provider ON tokens (provider) WHERE kind = 'api';

-- The tenant whose provider is behind a credential or an address, which then works only while that could sign the account in.
ALTER TABLE tokens ADD COLUMN bound_to INTEGER NOT NULL DEFAULT 0;
ALTER TABLE passwords ADD COLUMN bound_to INTEGER NOT NULL DEFAULT 0;
ALTER TABLE factors ADD COLUMN bound_to INTEGER NOT NULL DEFAULT 0;
ALTER TABLE identities ADD COLUMN bound_to INTEGER NOT NULL DEFAULT 0;
ALTER TABLE users ADD COLUMN email_bound_to INTEGER NOT NULL DEFAULT 0;
ALTER TABLE users ADD COLUMN pending_email_bound_to INTEGER NOT NULL DEFAULT 0;

-- Synchronisations with LDAP directories, by the provider's key. The node that has its one open row runs it.
CREATE TABLE sync_runs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  provider TEXT NOT NULL,
  is_open BOOLEAN NOT NULL,
  dry_run BOOLEAN NOT NULL,
  started_at INTEGER NOT NULL,
  alive_at INTEGER NOT NULL,
  report TEXT NOT NULL
);
CREATE INDEX sync_runs_by_provider ON sync_runs (provider, id);
CREATE UNIQUE INDEX one_open_sync_run ON sync_runs (provider) WHERE is_open;
ALTER TABLE identities ADD COLUMN banned BOOLEAN NOT NULL DEFAULT FALSE;
