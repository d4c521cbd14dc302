-- The indexes, spellings and rights that the functions need. A new book and an upgraded one both end here.

DROP INDEX IF EXISTS addresses_civic_number_lower_idx;  -- of format 1
CREATE INDEX IF NOT EXISTS civic_addresses_by_number ON addresses (road_name, (civic_number::text));
CREATE INDEX IF NOT EXISTS civic_addresses_irregular ON addresses (road_name)
    WHERE civic_number::text !~ '^[1-9][0-9]*$';
CREATE INDEX IF NOT EXISTS civic_addresses_in_runs ON addresses (road_name) WHERE number_suffix ~ '^[-;][0-9]';
CREATE INDEX IF NOT EXISTS civic_roads_by_name ON roads (road_name);
CREATE INDEX IF NOT EXISTS civic_roads_by_alias ON roads (alias) WHERE alias <> '';
CREATE INDEX IF NOT EXISTS civic_aliases_by_road ON civic_records ((body->>'road')) WHERE name = 'civic_aliases';
CREATE INDEX IF NOT EXISTS civic_aliases_by_name ON civic_records ((body->>'name')) WHERE name = 'civic_aliases';

DELETE FROM civic_spellings;
SELECT civic_note_spellings(VARIADIC ARRAY(
    SELECT a.road_name FROM addresses a
    UNION SELECT unnest(ARRAY[r.road_name, r.alias]) FROM roads r
    UNION SELECT unnest(ARRAY[body->>'road', body->>'name']) FROM civic_records WHERE name = 'civic_aliases'));
ANALYZE addresses, roads, civic_records, civic_spellings;

DO $$
DECLARE
    signature text;
BEGIN
    -- Only the plugin's own, since an office may keep others in the schema.
    FOR signature IN SELECT oid::regprocedure FROM pg_proc
        WHERE pronamespace = current_schema::regnamespace AND proname LIKE 'civic\_%'
    LOOP
        EXECUTE format('REVOKE ALL ON FUNCTION %s FROM PUBLIC', signature);
    END LOOP;
END $$;
GRANT EXECUTE ON FUNCTION civic_about, civic_read, civic_news, civic_may_approve, civic_share_standard TO PUBLIC;
-- Whoever may read the book may read all of it, as pg_dump must.
DO $$
DECLARE
    reader oid;
BEGIN
    FOR reader IN SELECT grantee FROM pg_class, aclexplode(relacl)
        WHERE oid = 'civic_records'::regclass AND privilege_type = 'SELECT' AND grantee <> 0
    LOOP
        EXECUTE format('GRANT SELECT ON civic_spellings TO %s', reader::regrole);
    END LOOP;
END $$;
