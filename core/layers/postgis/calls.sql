-- What the plugin calls. Each takes and returns JSON.

CREATE OR REPLACE FUNCTION civic_about(request jsonb) RETURNS jsonb
LANGUAGE sql STABLE SET search_path FROM CURRENT AS $$
    SELECT jsonb_build_object(
        'format', format, 'revision', revision, 'settings', settings, 'login', session_user,
        'may_edit', has_function_privilege('civic_save(jsonb)', 'EXECUTE'),
        'may_approve', civic_may_approve())
    FROM civic_meta
$$;

-- One page of a table's records.
CREATE OR REPLACE FUNCTION civic_read(request jsonb) RETURNS jsonb
LANGUAGE sql STABLE SET search_path FROM CURRENT AS $$
    SELECT coalesce(jsonb_agg(body ORDER BY key), '[]') FROM (
        SELECT key, body FROM civic_book
        WHERE name = request->>'name' AND key > request->>'after'
            AND key <= coalesce(request->>'last', key)
        ORDER BY key LIMIT (request->>'limit')::integer
    ) page
$$;

-- What has changed since a revision, each as [table, key, who, revision, body], and the settings
-- if they have.
CREATE OR REPLACE FUNCTION civic_news(request jsonb) RETURNS jsonb
LANGUAGE sql STABLE SET search_path FROM CURRENT AS $$
    SELECT civic_about(request) - CASE WHEN bool_or(c.name = 'civic_meta') THEN '' ELSE 'settings' END
        || jsonb_build_object('changes', coalesce(jsonb_agg(
        jsonb_build_array(c.name, c.key, c.who, c.revision,
            (SELECT body FROM civic_book b WHERE b.name = c.name AND b.key = c.key))), '[]'))
    FROM civic_changes c
    WHERE c.revision > (request->>'seen')::bigint
        AND (c.name <> 'civic_history' OR (request->>'history')::boolean)
        AND c.name <> 'civic_attachment_contents'  -- read only when a document is opened
$$;

-- Each record is [table, key, body], and a null body deletes it. A field with no column is passed over.
CREATE OR REPLACE FUNCTION civic_store(records jsonb) RETURNS jsonb
LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
    item record;
BEGIN
    FOR item IN
        SELECT r->>0 AS name, r->>1 AS key, nullif(r->2, 'null') AS body
        FROM jsonb_array_elements(records) r
    LOOP
        IF item.name = 'civic_history' THEN
            INSERT INTO civic_history
            SELECT * FROM jsonb_populate_record(NULL::civic_history, item.body);
        ELSIF item.name = 'civic_standings' THEN
            DELETE FROM civic_standings WHERE key = item.key;
            INSERT INTO civic_standings
            SELECT * FROM jsonb_populate_record(NULL::civic_standings, item.body)
            WHERE item.body IS NOT NULL;
        ELSE
            DELETE FROM civic_records WHERE name = item.name AND key = item.key;
            INSERT INTO civic_records
            SELECT item.name, item.key, item.body WHERE item.body IS NOT NULL;
            IF item.name = 'civic_aliases' THEN
                PERFORM civic_note_spellings(item.body->>'road', item.body->>'name');
            END IF;
        END IF;
    END LOOP;
    RETURN '{}';
END $$;

-- One feature added (no fid), changed or removed (no values).
CREATE OR REPLACE FUNCTION civic_write(item jsonb) RETURNS void
LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
    name text := item->>'table';
    given jsonb := item->'values';
    columns text;
BEGIN
    IF name NOT IN ('roads', 'addresses', 'zones', 'driveways') THEN
        RAISE undefined_table USING MESSAGE = format('%s is not a layer of the address book.', name);
    END IF;
    PERFORM set_config('civic.versions', coalesce(item->>'versions', ''), true);  -- for civic_gate
    IF given->>'geom' IS NOT NULL THEN
        given := given || jsonb_build_object('geom', ST_SetSRID(
            (given->>'geom')::geometry, Find_SRID(current_schema::text, name, 'geom'))::text);
    END IF;
    IF given IS NULL THEN
        EXECUTE format('DELETE FROM %I WHERE fid = $1', name) USING (item->>'fid')::bigint;
        RETURN;
    END IF;
    SELECT string_agg(quote_ident(key), ', ') INTO columns FROM jsonb_object_keys(given) key;
    EXECUTE format(
        CASE WHEN item ? 'fid'
            THEN 'UPDATE %1$I SET (%2$s) = (SELECT %2$s FROM jsonb_populate_record(NULL::%1$I, $1)) WHERE fid = $2'
            ELSE 'INSERT INTO %1$I (%2$s) SELECT %2$s FROM jsonb_populate_record(NULL::%1$I, $1)' END,
        name, columns)
    USING given, (item->>'fid')::bigint;
END $$;

-- A whole save, or none of it. Sent twice, it is made once. It is "behind" if a colleague has since
-- saved one of its features or approvals or, where it is a user's edits, any of its records.
CREATE OR REPLACE FUNCTION civic_save(request jsonb) RETURNS jsonb
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
DECLARE
    duplicates jsonb;
    rule text;
    subject text;
    is_approver boolean := civic_may_approve();
BEGIN
    PERFORM civic_revision();
    IF (SELECT format FROM civic_meta) > (request->>'format')::integer THEN
        RETURN '{"behind": true}';
    END IF;
    IF EXISTS (SELECT FROM civic_changes WHERE name = 'civic_saves' AND key = request->>'key') THEN
        RETURN '{}';
    END IF;
    IF EXISTS (
        SELECT FROM civic_changes c JOIN (
            SELECT r->>'table', r->>'fid' FROM jsonb_array_elements(request->'rows') r
            UNION ALL
            SELECT r->>0, r->>1 FROM jsonb_array_elements(request->'records') r
            WHERE r->>0 = 'civic_standings' OR (request->>'edited')::boolean
        ) mine (name, key) USING (name, key)
        WHERE c.revision > (request->>'seen')::bigint
    ) THEN
        RETURN '{"behind": true}';
    END IF;
    PERFORM civic_note('civic_saves', request->>'key');
    PERFORM civic_store(coalesce(jsonb_agg(r), '[]')) FROM jsonb_array_elements(request->'records') r
    WHERE is_approver OR r->>0 <> 'civic_standings';
    PERFORM civic_write(r) FROM jsonb_array_elements(request->'rows') r;
    SELECT jsonb_agg(d) INTO duplicates FROM civic_duplicates() d
    WHERE NOT (is_approver AND request->'old_data' ? d.uid);
    IF duplicates IS NOT NULL THEN
        RAISE SQLSTATE 'CV001';
    END IF;
    PERFORM set_config('civic.old_data', 'on', true);  -- they have just been checked
    RETURN '{}';
EXCEPTION
    WHEN SQLSTATE 'CV001' THEN
        RETURN jsonb_build_object('duplicates', duplicates);
    WHEN insufficient_privilege OR data_exception OR integrity_constraint_violation THEN
        GET STACKED DIAGNOSTICS rule = CONSTRAINT_NAME, subject = PG_EXCEPTION_DETAIL;
        RETURN jsonb_build_object('refused', SQLERRM, 'rule', rule, 'subject', subject);
END $$;

-- An approver gives the whole team another standard.
CREATE OR REPLACE FUNCTION civic_share_standard(request jsonb) RETURNS jsonb
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
BEGIN
    IF NOT civic_may_approve() THEN
        PERFORM civic_refuse_decision();
    END IF;
    PERFORM civic_note('civic_meta', 'settings');
    UPDATE civic_meta SET site_types = request->'site_types',
        settings = settings || jsonb_build_object('standard', request->'standard', 'standard_by', session_user);
    RETURN (SELECT settings FROM civic_meta);
END $$;

-- Called once, when the data is in: from here on the rules hold.
CREATE OR REPLACE FUNCTION civic_open(request jsonb) RETURNS jsonb
LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
    name text;
    editors text := request->>'editors';
    approvers text := request->>'approvers';
BEGIN
    INSERT INTO civic_meta (format, approvers, settings, reviewed)
    VALUES ((request->>'format')::integer, approvers, request->'settings', request->'reviewed');
    FOREACH name IN ARRAY '{roads,addresses,zones,driveways}'::text[] LOOP
        EXECUTE format('ALTER TABLE %I ALTER uuid SET DEFAULT gen_random_uuid(), ADD UNIQUE (uuid)', name);
        EXECUTE format('CREATE INDEX ON %I USING gist (geom)', name);
        EXECUTE format('COMMENT ON TABLE %I IS %L', name, request->>'mark');
        EXECUTE format('CREATE TRIGGER civic_take_turn BEFORE INSERT OR UPDATE OR DELETE ON %I
            EXECUTE FUNCTION civic_take_turn()', name);
        EXECUTE format('CREATE TRIGGER civic_follow AFTER INSERT OR UPDATE OR DELETE ON %I
            FOR EACH ROW EXECUTE FUNCTION civic_follow()', name);
    END LOOP;
    FOREACH name IN ARRAY '{roads,addresses}'::text[] LOOP
        EXECUTE format('CREATE TRIGGER civic_gate BEFORE INSERT OR UPDATE OR DELETE ON %I
            FOR EACH ROW EXECUTE FUNCTION civic_gate()', name);
    END LOOP;
    FOREACH name IN ARRAY '{civic_history,civic_standings,civic_records}'::text[] LOOP
        EXECUTE format('CREATE TRIGGER civic_follow AFTER INSERT OR UPDATE OR DELETE ON %I
            FOR EACH ROW EXECUTE FUNCTION civic_follow_record()', name);
    END LOOP;
    CREATE TRIGGER civic_sign BEFORE INSERT ON civic_history
        FOR EACH ROW EXECUTE FUNCTION civic_sign();
    -- Triggers fire in the order of their names, and this one reads what civic_follow notes.
    CREATE CONSTRAINT TRIGGER civic_refuse_duplicate AFTER INSERT OR UPDATE ON addresses
        INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION civic_refuse_duplicate();

    EXECUTE format('REVOKE ALL ON ALL TABLES IN SCHEMA %I FROM PUBLIC', current_schema);
    FOREACH name IN ARRAY ARRAY[editors, approvers] LOOP
        IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = name) THEN
            EXECUTE format('CREATE ROLE %I NOLOGIN', name);
        END IF;
        EXECUTE format('GRANT USAGE ON SCHEMA %1$I TO %2$I;
            GRANT SELECT ON ALL TABLES IN SCHEMA %1$I TO %2$I;
            GRANT USAGE ON ALL SEQUENCES IN SCHEMA %1$I TO %2$I;
            GRANT INSERT, UPDATE, DELETE ON roads, addresses, zones, driveways TO %2$I;
            GRANT EXECUTE ON FUNCTION civic_save TO %2$I', current_schema, name);
    END LOOP;
    RETURN '{}';
END $$;
