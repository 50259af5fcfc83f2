-- Times are microseconds since 1970; 0 means "never". AUTOINCREMENT keeps ids from being reused.

CREATE TABLE state (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  revision INTEGER NOT NULL,
  stamp INTEGER NOT NULL,
  log_length INTEGER NOT NULL,
  log_head TEXT NOT NULL,
  settings TEXT NOT NULL,
  key_check TEXT NOT NULL,
  last_resource_id INTEGER NOT NULL
);
INSERT INTO state VALUES (1, 0, 0, 0, '', '{}', '', 0);

CREATE TABLE changes (
  revision INTEGER PRIMARY KEY,
  previous_stamp INTEGER NOT NULL,
  touched TEXT NOT NULL
);

CREATE TABLE modules (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  key TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  description TEXT NOT NULL,
  url TEXT NOT NULL,
  declarations TEXT NOT NULL,
  deleted_at INTEGER NOT NULL
);

CREATE TABLE roles (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  version INTEGER NOT NULL,
  key TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  description TEXT NOT NULL,
  module_id INTEGER NOT NULL,
  permissions TEXT NOT NULL,
  protections INTEGER NOT NULL
);

CREATE TABLE profiles (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  version INTEGER NOT NULL,
  name TEXT NOT NULL,
  description TEXT NOT NULL,
  modules TEXT NOT NULL,
  deleted_at INTEGER NOT NULL
);

CREATE TABLE "groups" (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  version INTEGER NOT NULL,
  parent_id INTEGER REFERENCES "groups",
  name TEXT NOT NULL,
  description TEXT NOT NULL,
  gives_reach BOOLEAN NOT NULL,
  join_policy TEXT NOT NULL,
  auto_join BOOLEAN NOT NULL,
  private BOOLEAN NOT NULL,
  homepage_public BOOLEAN NOT NULL,
  members_can_edit BOOLEAN NOT NULL,
  feed_enabled BOOLEAN NOT NULL,
  created_by INTEGER NOT NULL,
  created_at INTEGER NOT NULL,
  deleted_at INTEGER NOT NULL,
  deleted_with INTEGER NOT NULL
);

CREATE TABLE users (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  version INTEGER NOT NULL,
  login TEXT NOT NULL,
  login_key TEXT NOT NULL,
  email TEXT NOT NULL,
  email_key TEXT,
  email_verified BOOLEAN NOT NULL,
  pending_email TEXT NOT NULL,
  first_name TEXT NOT NULL,
  last_name TEXT NOT NULL,
  name_key TEXT NOT NULL,
  search_text TEXT NOT NULL,
  phone TEXT NOT NULL,
  locale TEXT NOT NULL,
  time_zone TEXT NOT NULL,
  stage TEXT NOT NULL,
  banned BOOLEAN NOT NULL,
  ban_reason TEXT NOT NULL,
  service BOOLEAN NOT NULL,
  super_admin BOOLEAN NOT NULL,
  must_change_password BOOLEAN NOT NULL,
  invited BOOLEAN NOT NULL,
  profile_id INTEGER REFERENCES profiles,
  clearance INTEGER NOT NULL,
  clearance_expires_at INTEGER NOT NULL,
  home_site_id INTEGER NOT NULL,
  home_site TEXT NOT NULL,
  feed_epoch INTEGER NOT NULL,
  protections INTEGER NOT NULL,
  bypasses INTEGER NOT NULL,
  own_bypasses BOOLEAN NOT NULL,
  credential_epoch INTEGER NOT NULL,
  created_by INTEGER NOT NULL,
  created_at INTEGER NOT NULL,
  updated_at INTEGER NOT NULL,
  deleted_at INTEGER NOT NULL,
  last_sign_in_at INTEGER,
  last_seen_at INTEGER NOT NULL,
  attributes TEXT
);
CREATE UNIQUE INDEX users_live_login ON users (login_key) WHERE deleted_at = 0;
CREATE UNIQUE INDEX users_live_email ON users (email_key) WHERE deleted_at = 0;
-- With search_text in these two, a search reads the index alone.
CREATE INDEX users_by_login ON users (login_key, id, search_text);
CREATE INDEX users_by_name ON users (name_key, id, search_text);
CREATE INDEX users_by_email ON users (email_key, id);
CREATE INDEX users_by_creation ON users (created_at, id);
CREATE INDEX users_by_stage ON users (stage, created_at);
CREATE INDEX users_by_sign_in ON users (last_sign_in_at, id);

CREATE TABLE memberships (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
  group_id INTEGER NOT NULL REFERENCES "groups",
  kind TEXT NOT NULL,
  state TEXT NOT NULL,
  expires_at INTEGER NOT NULL,
  source TEXT NOT NULL,
  UNIQUE (user_id, group_id)
);

CREATE TABLE grants (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
  kind TEXT NOT NULL,
  target_id INTEGER NOT NULL,
  permission TEXT NOT NULL,
  level INTEGER NOT NULL CHECK (level BETWEEN 0 AND 4),
  expires_at INTEGER NOT NULL,
  source TEXT NOT NULL,
  UNIQUE (user_id, kind, target_id, permission)
);

CREATE TABLE settings (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  owner_kind TEXT NOT NULL,
  owner_id INTEGER NOT NULL,
  module_id INTEGER NOT NULL REFERENCES modules,
  content TEXT NOT NULL,
  UNIQUE (owner_kind, owner_id, module_id)
);

CREATE TABLE resources (
  id INTEGER PRIMARY KEY,
  version INTEGER NOT NULL,
  key TEXT NOT NULL UNIQUE,
  parent_id INTEGER NOT NULL,
  owner_id INTEGER NOT NULL,
  type_id INTEGER NOT NULL,
  clearance INTEGER NOT NULL,
  public BOOLEAN NOT NULL,
  sharing TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  title_key TEXT NOT NULL,
  title TEXT NOT NULL,
  url TEXT NOT NULL
);
CREATE INDEX resources_by_title ON resources (title_key, id);

CREATE TABLE passwords (
  id INTEGER PRIMARY KEY REFERENCES users ON DELETE CASCADE,
  hash TEXT NOT NULL,
  clearance INTEGER NOT NULL
);

CREATE TABLE tokens (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
  kind TEXT NOT NULL,
  hash TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  read_only BOOLEAN NOT NULL,
  module TEXT NOT NULL,
  makers TEXT,
  landing_group_id INTEGER NOT NULL,
  impersonator_id INTEGER NOT NULL,
  impersonator_epoch INTEGER NOT NULL,
  address TEXT NOT NULL,
  user_agent TEXT NOT NULL,
  authenticated_at INTEGER NOT NULL,
  created_at INTEGER NOT NULL,
  expires_at INTEGER NOT NULL,
  last_used_at INTEGER NOT NULL
);
CREATE INDEX tokens_by_user ON tokens (user_id);

CREATE TABLE identities (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
  provider TEXT NOT NULL,
  issuer TEXT NOT NULL,
  subject TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  UNIQUE (issuer, subject)
);
CREATE INDEX identities_by_user ON identities (user_id);

CREATE TABLE factors (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  secret TEXT NOT NULL,
  last_step INTEGER NOT NULL,
  created_at INTEGER NOT NULL,
  last_used_at INTEGER NOT NULL
);
CREATE INDEX factors_by_user ON factors (user_id);

CREATE TABLE codes (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  hash TEXT NOT NULL UNIQUE,
  purpose TEXT NOT NULL,
  user_id INTEGER REFERENCES users ON DELETE CASCADE,
  payload TEXT NOT NULL,
  expires_at INTEGER NOT NULL
);
CREATE INDEX codes_by_user ON codes (user_id);

CREATE TABLE provisions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  user_id INTEGER UNIQUE REFERENCES users ON DELETE CASCADE,
  group_id INTEGER UNIQUE REFERENCES "groups",
  external_id TEXT NOT NULL,
  document TEXT NOT NULL,
  banned BOOLEAN NOT NULL
);
CREATE INDEX provisions_by_external_id ON provisions (external_id);

CREATE TABLE webhooks (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  url TEXT NOT NULL,
  description TEXT NOT NULL,
  actions TEXT NOT NULL,
  active BOOLEAN NOT NULL,
  secret TEXT NOT NULL,
  log_position INTEGER NOT NULL,
  claimed_until INTEGER NOT NULL,
  created_at INTEGER NOT NULL
);

CREATE TABLE deliveries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  webhook_id INTEGER NOT NULL REFERENCES webhooks ON DELETE CASCADE,
  message_id TEXT NOT NULL,
  action TEXT NOT NULL,
  target TEXT NOT NULL,
  happened_at INTEGER NOT NULL,
  state TEXT NOT NULL,
  attempts INTEGER NOT NULL,
  last_status INTEGER NOT NULL,
  last_error TEXT NOT NULL,
  last_attempt_at INTEGER NOT NULL,
  due_at INTEGER NOT NULL
);
CREATE INDEX deliveries_by_webhook ON deliveries (webhook_id, id);
CREATE INDEX deliveries_by_due ON deliveries (webhook_id, state, due_at, id);

CREATE TABLE letters (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
  content TEXT NOT NULL,
  attempts INTEGER NOT NULL,
  last_error TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  due_at INTEGER NOT NULL,
  claimed_until INTEGER NOT NULL,
  rejected_at INTEGER NOT NULL
);
CREATE INDEX letters_by_due ON letters (rejected_at, due_at);
CREATE INDEX letters_by_user ON letters (user_id);

CREATE TABLE templates (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  kind TEXT NOT NULL UNIQUE,
  subject TEXT NOT NULL,
  body TEXT NOT NULL
);

CREATE TABLE throttles (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  key TEXT NOT NULL UNIQUE,
  failures INTEGER NOT NULL,
  ends_at INTEGER NOT NULL
);

CREATE TABLE import_jobs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
  rows_done INTEGER NOT NULL,
  rows_total INTEGER NOT NULL,
  alive_at INTEGER NOT NULL,
  report TEXT NOT NULL
);

CREATE TABLE audit_entries (
  id INTEGER PRIMARY KEY,
  at INTEGER NOT NULL,
  action TEXT NOT NULL,
  actor_id INTEGER NOT NULL,
  impersonator_id INTEGER NOT NULL,
  target_kind TEXT NOT NULL,
  target_id INTEGER NOT NULL,
  allowed BOOLEAN NOT NULL,
  rule TEXT NOT NULL,
  erases BOOLEAN NOT NULL,
  occurrences INTEGER NOT NULL,
  salt TEXT NOT NULL,
  digest TEXT NOT NULL,
  hash TEXT NOT NULL,
  changes TEXT NOT NULL
);
CREATE INDEX audit_by_target ON audit_entries (target_kind, target_id, id);
CREATE INDEX audit_by_actor ON audit_entries (actor_id, allowed, at);
