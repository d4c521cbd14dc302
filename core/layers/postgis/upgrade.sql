-- Brings the tables of an older format up to date. The functions are replaced afterwards.

SET LOCAL lock_timeout = '10s';
-- So that the new functions belong to the owner of the old ones, which call them.
SELECT set_config('role', pg_get_userbyid(relowner), true) FROM pg_class WHERE oid = 'civic_meta'::regclass;
-- In the order in which a save takes them, so that the two cannot deadlock.
UPDATE civic_meta SET format = greatest(format, :format);
LOCK TABLE civic_history, civic_records, roads, addresses;

ALTER TABLE civic_history ADD COLUMN IF NOT EXISTS is_outside boolean;  -- format 2
