-- What the database enforces, whether an edit comes from the plugin, from plain QGIS or from SQL.
-- The rules of review are those of core/review/submission.py and versions.py. An office's own columns may
-- have any name: see addresses.sql.

CREATE OR REPLACE FUNCTION civic_may_approve() RETURNS boolean
LANGUAGE sql STABLE SET search_path FROM CURRENT AS $$
    SELECT pg_has_role(session_user, c.relowner, 'MEMBER') OR EXISTS (
        SELECT FROM pg_roles r, civic_meta m
        WHERE r.rolname = m.approvers AND pg_has_role(session_user, r.oid, 'MEMBER'))
    FROM pg_class c WHERE c.oid = 'civic_meta'::regclass
$$;

-- A refusal names its rule as a constraint, so that the plugin can word it in any language.
CREATE OR REPLACE FUNCTION civic_refuse_decision() RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
    RAISE insufficient_privilege USING CONSTRAINT = 'civic_decision', MESSAGE = format(
        'The role %s may propose, but may not approve or retire.', session_user);
END $$;

-- Writers take turns on this one row, so revisions rise in the order of their commits, and a
-- check for a duplicate sees every earlier save.
CREATE OR REPLACE FUNCTION civic_revision() RETURNS bigint
LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    UPDATE civic_meta SET revision = revision + 1, transaction = txid_current()
    WHERE transaction IS DISTINCT FROM txid_current();
    IF FOUND THEN
        PERFORM pg_notify('qgis', 'civic');
    END IF;
    RETURN (SELECT revision FROM civic_meta);
END $$;

CREATE OR REPLACE FUNCTION civic_take_turn() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
BEGIN
    PERFORM civic_revision();
    RETURN NULL;
END $$;

CREATE OR REPLACE FUNCTION civic_note(name text, key text, is_taken boolean DEFAULT false) RETURNS void
LANGUAGE sql SET search_path FROM CURRENT AS $$
    INSERT INTO civic_changes AS c
    SELECT $1, $2, r, session_user, CASE WHEN $3 THEN r END, CASE WHEN $3 THEN session_user END
    FROM civic_revision() r
    ON CONFLICT ON CONSTRAINT civic_changes_pkey DO UPDATE
    SET revision = excluded.revision, who = excluded.who,
        taken = coalesce(excluded.taken, c.taken), taken_by = coalesce(excluded.taken_by, c.taken_by)
$$;

-- A layer's row by column. The geometry is left out first, since JSON cannot hold a curve.
CREATE OR REPLACE FUNCTION civic_fields(feature anyelement) RETURNS jsonb
LANGUAGE sql STABLE AS $$
    SELECT to_jsonb(jsonb_populate_record($1, '{"geom": null}')) - 'fid' - 'geom'
$$;

-- As the history has them: from each of the office's own columns that differs to [old, new].
CREATE OR REPLACE FUNCTION civic_other_fields(name text, was jsonb, now jsonb) RETURNS jsonb
LANGUAGE sql IMMUTABLE AS $$
    SELECT coalesce(jsonb_object_agg(key, jsonb_build_array(before, after)), '{}')
    FROM jsonb_object_keys($2 || $3) key, coalesce($2->>key, '') before, coalesce($3->>key, '') after
    WHERE before <> after AND NOT :roles::jsonb->$1 ? key
$$;

-- A row as the plugin's history has it: by role, without blanks, and a site with its place.
CREATE OR REPLACE FUNCTION civic_values(name text, feature jsonb, geom geometry) RETURNS jsonb
LANGUAGE plpgsql STABLE SET search_path FROM CURRENT AS $$
DECLARE
    found jsonb;
    site addresses;
    part text[];
    spot geometry := CASE WHEN name = 'addresses' THEN civic_centre(geom) END;
BEGIN
    SELECT jsonb_object_agg(role, CASE
        WHEN role ~ '^(number|(left|right)_(from|to))$' AND text ~ '^-?\d{1,9}$'
            THEN to_jsonb(text::integer)
        WHEN role = 'status' THEN to_jsonb(lower(text))
        ELSE value END)
    INTO found
    FROM jsonb_each(feature), btrim(value #>> '{}') text, jsonb_extract_path_text(:roles, name, key) role
    WHERE role IS NOT NULL AND text <> '' AND NOT (role = 'number' AND text IN ('0', '-1'));
    IF jsonb_typeof(found->'number') = 'string' OR feature->>'civic_number' LIKE '0_%'
        OR (found ? 'number' AND found->>'prefix' ~ '^[1-9][0-9]{0,2}-?$') THEN
        site := jsonb_populate_record(NULL::addresses, civic_only(feature, '^(civic_number|number_..*fix|road_name|community)$'));
        part := civic_site_number(site, civic_street_form(site));
        found := found || jsonb_build_object('number', part[3]::integer, 'number_text', CASE
            WHEN jsonb_typeof(found->'number') = 'string' OR part[1] = '0' THEN btrim(site.civic_number::text)
            WHEN found ? 'prefix' THEN concat(
                rtrim(found->>'prefix', '-'), '-', lpad(found->>'number', greatest(2, length(found->>'number')), '0'),
                found->>'suffix') END);
    END IF;
    IF found ? 'base_name' AND NOT found ? 'name' THEN
        found := found || jsonb_build_object('name', concat_ws(' ',
            found->>'pre_modifier', found->>'pre_dir', found->>'pre_type', found->>'pre_separator',
            found->>'base_name', found->>'post_type', found->>'post_dir', found->>'post_modifier'));
    END IF;
    RETURN jsonb_strip_nulls(coalesce(found, '{}') || jsonb_build_object(
        'lon', round(ST_X(spot)::numeric, 8), 'lat', round(ST_Y(spot)::numeric, 8)));
END $$;

CREATE OR REPLACE FUNCTION civic_only(feature jsonb, pattern text) RETURNS jsonb
LANGUAGE sql IMMUTABLE AS $$
    SELECT coalesce(jsonb_object_agg(key, value), '{}') FROM jsonb_each(feature) WHERE key ~ pattern
$$;

CREATE OR REPLACE FUNCTION civic_label(feature jsonb) RETURNS text
LANGUAGE sql IMMUTABLE AS $$
    SELECT concat_ws(', ', concat_ws(' ', coalesce(
        feature->>'number_text',
        nullif(concat(feature->>'prefix', feature->>'number', feature->>'suffix'), '')
    ), feature->>'name'), nullif(concat_ws(' ', feature->>'building', feature->>'unit'), ''))
$$;

CREATE OR REPLACE FUNCTION civic_kind(name text) RETURNS text
LANGUAGE sql IMMUTABLE AS $$ SELECT replace(name, 'addresses', 'sites') $$;

CREATE OR REPLACE FUNCTION civic_timeline(name text, uid text) RETURNS jsonb
LANGUAGE sql STABLE SET search_path FROM CURRENT AS $$
    SELECT coalesce(
        (SELECT versions::jsonb FROM civic_standings WHERE key = civic_kind($1) || ':' || $2), '[]')
$$;

CREATE OR REPLACE FUNCTION civic_set_timeline(name text, uid text, timeline jsonb) RETURNS void
LANGUAGE sql SET search_path FROM CURRENT AS $$
    INSERT INTO civic_standings (key, kind, uid, versions)
    SELECT civic_kind($1) || ':' || $2, civic_kind($1), $2, $3::text
    WHERE $3 <> civic_timeline($1, $2)
    ON CONFLICT (key) DO UPDATE SET versions = excluded.versions
$$;

-- Whether a side's name, community, ESN or postcode differs, and not just by changing places.
CREATE OR REPLACE FUNCTION civic_has_other_sides(one jsonb, other jsonb) RETURNS boolean
LANGUAGE sql IMMUTABLE AS $$
    SELECT bool_or(NOT (a @> b AND b @> a))
    FROM unnest('{name,community,esn,postcode}'::text[]) role,
        jsonb_build_array(one->('left_' || role), one->('right_' || role)) a,
        jsonb_build_array(other->('left_' || role), other->('right_' || role)) b
$$;

-- The values that say the same of a line drawn the other way.
CREATE OR REPLACE FUNCTION civic_turned(segment jsonb) RETURNS jsonb
LANGUAGE sql IMMUTABLE AS $$
    SELECT coalesce(jsonb_object_agg(coalesce(
        ('{"left": "right_", "right": "left_"}'::jsonb ->> part[1])
            || coalesce('{"from": "to", "to": "from"}'::jsonb ->> part[2], part[2]),
        key), value), '{}')
    FROM jsonb_each(segment), regexp_match(key, '^(left|right)_(.*)') part
$$;

-- A segment's timeline, for its new line. Only the plugin can divide ranges that the row no longer
-- has, so it offers its own timeline, of which no more is taken than a reshaping may change anyway.
CREATE OR REPLACE FUNCTION civic_recut(timeline jsonb, whole jsonb, piece jsonb, offered jsonb, is_reversed boolean)
RETURNS jsonb LANGUAGE plpgsql IMMUTABLE SET search_path FROM CURRENT AS $$
DECLARE
    ranges text := '^(left|right)_(from|to|parity)$';
    sided text := '^(left|right)_(from|to|parity|name|community|esn|postcode)$';
    step jsonb;
    version jsonb;
    theirs jsonb;
    recut jsonb := '[]';
BEGIN
    FOR step IN SELECT jsonb_array_elements(timeline) LOOP
        version := nullif(step->1, 'null');
        theirs := (SELECT nullif(o->1, 'null') FROM jsonb_array_elements(offered) o WHERE o->0 = step->0 LIMIT 1);
        IF version IS NULL THEN
            NULL;
        ELSIF theirs IS NOT NULL AND NOT civic_has_other_sides(version, theirs) THEN
            version := civic_only(version, '^(?!' || sided || ')') || civic_only(theirs, sided);
        ELSIF is_reversed AND civic_only(civic_turned(whole), ranges) = civic_only(piece, ranges) THEN
            version := civic_turned(version);
        ELSIF civic_only(version, ranges) = civic_only(whole, ranges) THEN
            version := civic_only(version, '^(?!' || ranges || ')') || civic_only(piece, ranges);
        ELSIF civic_only(whole, ranges) <> civic_only(piece, ranges) THEN
            RAISE check_violation USING MESSAGE = format(
                'New ranges of %s are not in effect yet. Split it with the plugin, or wait until they are.',
                civic_label(whole));
        END IF;
        recut := recut || jsonb_build_array(jsonb_build_array(step->0, version));
    END LOOP;
    RETURN recut;
END $$;

-- Another segment that runs the whole way along this line, within a metre. It has the same name,
-- unless `is_renamed` lets one of another do.
CREATE OR REPLACE FUNCTION civic_cover(feature jsonb, line geometry, is_renamed boolean DEFAULT false) RETURNS roads
LANGUAGE sql STABLE SET search_path FROM CURRENT AS $$
    SELECT r.* FROM roads r, LATERAL (SELECT
        civic_only(civic_values('roads', civic_fields(r.*), NULL), 'name$') = civic_only($1, 'name$')
    ) compared (is_alike)
    WHERE r.geom && $2 AND r.uuid <> $1->>'uid' AND (compared.is_alike OR $3)
        AND ST_Covers(
            ST_Buffer(ST_Transform(ST_CurveToLine(r.geom), 4326)::geography, 1)::geometry,
            ST_Transform(ST_CurveToLine($2), 4326))
    ORDER BY compared.is_alike DESC LIMIT 1
$$;

-- An editor proposes. The version in force is kept here, since editors cannot write standings.
CREATE OR REPLACE FUNCTION civic_gate() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
DECLARE
    is_road boolean := TG_TABLE_NAME = 'roads';
    telling text[] := CASE WHEN is_road THEN '{name,left_name,right_name}' ELSE '{number,number_text}' END;
    reviewed text := (SELECT m.reviewed->>TG_TABLE_NAME FROM civic_meta m);
    was jsonb := civic_values(TG_TABLE_NAME, civic_fields(OLD), OLD.geom);
    now jsonb;
    old_status text := coalesce(was->>'status', 'in effect');
    new_status text;
    timeline jsonb := civic_timeline(TG_TABLE_NAME, OLD.uuid);
    offered jsonb := coalesce(nullif(current_setting('civic.versions', true), ''), '[]');
    names text := '^(base_)?name$|^(pre|post)_';
    whole roads;
    uncut jsonb;
BEGIN
    IF TG_OP = 'DELETE' THEN
        IF NOT civic_may_approve() AND (timeline <> '[]' OR (old_status <> 'proposed' AND was ?| telling))
            AND NOT (is_road AND (civic_cover(was, OLD.geom)).fid IS NOT NULL) THEN
            RAISE insufficient_privilege USING CONSTRAINT = 'civic_deletion', DETAIL = civic_label(was),
                MESSAGE = format(
                    '%s has been approved, and the role %s may not delete it.', civic_label(was), session_user);
        END IF;
        DELETE FROM civic_standings WHERE key = civic_kind(TG_TABLE_NAME) || ':' || OLD.uuid;
        RETURN OLD;
    END IF;
    NEW.uuid := coalesce(OLD.uuid, nullif(btrim(NEW.uuid), ''), gen_random_uuid()::text);
    IF civic_may_approve() THEN
        RETURN NEW;
    END IF;
    now := civic_values(TG_TABLE_NAME, civic_fields(NEW), NEW.geom);
    new_status := coalesce(now->>'status', 'in effect');

    IF TG_OP = 'INSERT' THEN
        IF is_road THEN
            whole := civic_cover(now, NEW.geom, offered <> '[]');
        END IF;
        IF whole.fid IS NOT NULL THEN  -- a piece of a split stands where its segment does
            uncut := civic_values('roads', civic_fields(whole), NULL);
            NEW.status := whole.status;
            timeline := civic_timeline('roads', whole.uuid);
            IF (civic_has_other_sides(uncut, now) OR civic_only(uncut, names) <> civic_only(now, names)
                    OR (new_status = 'proposed' AND offered <> '[]'))
                AND coalesce(uncut->>'status', '') NOT IN ('proposed', 'retired') THEN
                NEW.status := 'proposed';
                timeline := (timeline - -1) || jsonb_build_array(
                    jsonb_build_array(coalesce(timeline->-1->>0, ''), uncut));
            END IF;
            timeline := civic_recut(timeline, uncut, now, offered, false);
        ELSIF now ? 'status' AND new_status <> 'proposed' THEN
            PERFORM civic_refuse_decision();
        ELSIF now ?| telling THEN
            NEW.status := 'proposed';
        END IF;
        PERFORM civic_set_timeline(TG_TABLE_NAME, NEW.uuid, timeline);
        RETURN NEW;
    END IF;

    IF new_status NOT IN (old_status, 'proposed') THEN
        PERFORM civic_refuse_decision();
    END IF;
    IF is_road AND NOT ST_OrderingEquals(OLD.geom, NEW.geom) THEN
        reviewed := names;  -- a split, a merge or a flip changes the ranges too
        uncut := was;
    END IF;
    IF old_status <> 'retired' AND (was ?| telling OR now ?| telling)
        AND (civic_only(was, reviewed) <> civic_only(now, reviewed)
            OR civic_has_other_sides(was, now)) THEN
        NEW.status := 'proposed';
        new_status := 'proposed';
    END IF;
    IF new_status = 'proposed' AND old_status <> 'proposed' THEN
        timeline := (timeline - -1) || jsonb_build_array(jsonb_build_array(
            coalesce(timeline->-1->>0, ''), CASE WHEN old_status <> 'retired' THEN was END));
    END IF;
    IF uncut IS NOT NULL THEN
        timeline := civic_recut(timeline, was, now, offered, ST_OrderingEquals(ST_Reverse(OLD.geom), NEW.geom));
    END IF;
    PERFORM civic_set_timeline(TG_TABLE_NAME, NEW.uuid, timeline);
    RETURN NEW;
END $$;

-- Sites that got their address in this transaction, each with one that has it too.
CREATE OR REPLACE FUNCTION civic_duplicates(site integer DEFAULT NULL)
RETURNS TABLE (uid text, address text, holder text)
LANGUAGE sql STABLE SET search_path FROM CURRENT AS $$
    SELECT mine.uuid, civic_label(civic_values('addresses', civic_fields(mine.*), NULL)), coalesce(rival.taken_by, '')
    FROM civic_changes c
    JOIN addresses mine ON mine.fid = CASE WHEN c.name = 'addresses' THEN c.key::integer END
    CROSS JOIN LATERAL (
        SELECT theirs.taken_by FROM civic_duplicates_of(mine.*) other (fid)
        LEFT JOIN civic_changes theirs ON theirs.name = 'addresses' AND theirs.key = other.fid::text
        WHERE theirs.taken IS DISTINCT FROM c.taken OR other.fid < mine.fid
        LIMIT 1
    ) rival
    WHERE c.name = 'addresses' AND ($1 IS NULL OR c.key = $1::text)
        AND c.revision = (SELECT m.revision FROM civic_meta m) AND c.taken = c.revision
$$;

-- Checked at commit, so that two sites can exchange their numbers.
CREATE OR REPLACE FUNCTION civic_refuse_duplicate() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
DECLARE
    twin record;
BEGIN
    IF current_setting('civic.old_data', true) = 'on' AND civic_may_approve() THEN
        RETURN NULL;
    END IF;
    FOR twin IN SELECT * FROM civic_duplicates(NEW.fid::integer) LOOP
        RAISE unique_violation USING MESSAGE = format(
            '%s is taken%s.', twin.address, ' by ' || nullif(twin.holder, ''));
    END LOOP;
    RETURN NULL;
END $$;

-- Notes a feature's change, and writes its history unless the plugin has.
CREATE OR REPLACE FUNCTION civic_follow() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
DECLARE
    was jsonb;
    now jsonb;
    others jsonb;
    is_taken boolean := false;
    spot geometry;
BEGIN
    IF TG_TABLE_NAME = 'roads' AND TG_OP <> 'DELETE' THEN
        PERFORM civic_note_spellings(NEW.road_name, NEW.alias);
    ELSIF TG_TABLE_NAME = 'addresses' AND TG_OP <> 'DELETE' THEN
        PERFORM civic_note_spellings(NEW.road_name);
        is_taken := TG_OP = 'INSERT' OR civic_address(OLD) IS DISTINCT FROM civic_address(NEW);
    END IF;
    PERFORM civic_note(TG_TABLE_NAME, coalesce(NEW.fid, OLD.fid)::text, is_taken);
    IF EXISTS (SELECT FROM civic_history h
        WHERE h.uid = coalesce(NEW.uuid, OLD.uuid) AND h.revision = (SELECT revision FROM civic_meta)
            AND h.is_outside IS NOT TRUE) THEN
        RETURN NULL;
    END IF;
    was := civic_values(TG_TABLE_NAME, civic_fields(OLD), OLD.geom);
    now := civic_values(TG_TABLE_NAME, civic_fields(NEW), NEW.geom);
    IF TG_TABLE_NAME <> 'addresses' THEN
        was := was || jsonb_strip_nulls(jsonb_build_object('shape', civic_wkt(OLD.geom)));
        now := now || jsonb_strip_nulls(jsonb_build_object('shape', civic_wkt(NEW.geom)));
    END IF;
    others := civic_other_fields(TG_TABLE_NAME, civic_fields(OLD), civic_fields(NEW));
    spot := civic_centre(coalesce(NEW.geom, OLD.geom));
    INSERT INTO civic_history (
        key, kind, uid, action, old_label, new_label, old, new, other_fields, is_outside, lon, lat, effective,
        replaced)
    SELECT gen_random_uuid(), civic_kind(TG_TABLE_NAME), coalesce(NEW.uuid, OLD.uuid),
        CASE
            WHEN TG_OP = 'DELETE' THEN 'deleted'
            WHEN after <> before AND after IN ('proposed', 'retired') THEN after
            WHEN TG_OP = 'INSERT' THEN 'added'
            WHEN after <> before AND before = 'proposed' THEN 'approved'
            WHEN after <> before AND before = 'retired' THEN 'reinstated'
            ELSE 'changed' END,
        civic_label(was), civic_label(now), was::text, now::text, others::text, true, ST_X(spot), ST_Y(spot),
        CASE WHEN after <> 'proposed' THEN to_char(current_date, 'YYYY-MM-DD') END,
        CASE before WHEN 'retired' THEN '{}' WHEN 'proposed' THEN coalesce(
            nullif(civic_timeline(TG_TABLE_NAME, OLD.uuid)->-1->1, 'null'), '{}')::text END
    FROM coalesce(was->>'status', '') before, coalesce(now->>'status', '') after
    WHERE was <> now OR others <> '{}';
    RETURN NULL;
END $$;

CREATE OR REPLACE FUNCTION civic_wkt(geom geometry) RETURNS text
LANGUAGE sql STABLE SET search_path FROM CURRENT AS $$
    SELECT ST_AsText(ST_Force2D(ST_Transform(ST_CurveToLine(geom), 4326)), 8)
$$;

-- The history names the login and the server's time, whatever a client says.
CREATE OR REPLACE FUNCTION civic_sign() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
BEGIN
    IF NEW.action IN ('approved', 'in effect', 'rejected', 'retired', 'reinstated')
        AND NOT civic_may_approve() THEN
        PERFORM civic_refuse_decision();
    END IF;
    NEW.revision := civic_revision();
    NEW.who := session_user;
    NEW."when" := to_char(clock_timestamp(), 'YYYY-MM-DD"T"HH24:MI:SS.USTZH:TZM');
    RETURN NEW;
END $$;

CREATE OR REPLACE FUNCTION civic_follow_record() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
DECLARE
    changed jsonb := coalesce(to_jsonb(NEW), to_jsonb(OLD));
BEGIN
    PERFORM civic_note(coalesce(changed->>'name', TG_TABLE_NAME), changed->>'key');
    RETURN NULL;
END $$;
