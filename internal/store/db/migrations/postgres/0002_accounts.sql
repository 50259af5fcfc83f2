-- The search keys of users and resources are also computed again, without accents: see migrate_keys.go.

ALTER TABLE tokens ADD COLUMN requires_as BOOLEAN NOT NULL DEFAULT FALSE;

ALTER TABLE webhooks ADD COLUMN previous_secret TEXT NOT NULL DEFAULT '';
ALTER TABLE webhooks ADD COLUMN previous_secret_until BIGINT NOT NULL DEFAULT 0;

-- When a request or an invitation was made. Zero for a member, and for one that is older than this column.
ALTER TABLE memberships ADD COLUMN pending_since BIGINT NOT NULL DEFAULT 0;
