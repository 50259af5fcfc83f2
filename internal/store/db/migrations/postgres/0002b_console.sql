-- When a request or an invitation was made. Zero for a member, and for one that is older than this column.
ALTER TABLE memberships ADD COLUMN pending_since BIGINT NOT NULL DEFAULT 0;
