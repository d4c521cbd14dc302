-- Brings the tables of an older format up to date. The functions are replaced afterwards.

SET LOCAL lock_timeout = '10s';
-- So that the new functions belong to the owner of the old ones, which call them.
SELECT set_config('role', pg_get_userbyid(relowner), true) FROM pg_class WHERE oid = 'civic_meta'::regclass;
-- Saves begin with civic_meta too, so each waits for this or this for it.
LOCK TABLE civic_meta, civic_history, civic_records, roads, addresses;
UPDATE civic_meta SET format = greatest(format, :format);

-- Format 2.
ALTER TABLE civic_history ADD COLUMN IF NOT EXISTS is_outside boolean;
ALTER TABLE civic_meta ADD COLUMN IF NOT EXISTS site_types jsonb NOT NULL DEFAULT :site_types;
