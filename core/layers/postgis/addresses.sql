-- When two sites have the same address, as in core/district/same_address.py and core/model/in_use.py.
--
-- An office's own columns may have any name. So wherever a layer's table is queried, each column
-- is qualified, a whole row is `alias.*`, and a variable wins over a column of its name.

-- Each road name that a layer or an alias has had, with its key, which is slow to work out.
CREATE TABLE IF NOT EXISTS civic_spellings (spelling text PRIMARY KEY, key text NOT NULL);
CREATE INDEX IF NOT EXISTS civic_spellings_by_key ON civic_spellings (key);

CREATE OR REPLACE FUNCTION civic_note_spellings(VARIADIC spellings text[]) RETURNS void
LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    INSERT INTO civic_spellings
    SELECT DISTINCT given, civic_road_key(given) FROM unnest(spellings) given
    WHERE given <> '' AND NOT EXISTS (SELECT FROM civic_spellings s WHERE s.spelling = given);
END $$;

CREATE OR REPLACE FUNCTION civic_key_of(name text) RETURNS text
LANGUAGE plpgsql STABLE STRICT SET search_path FROM CURRENT AS $$
BEGIN
    RETURN coalesce((SELECT s.key FROM civic_spellings s WHERE s.spelling = name), civic_road_key(name));
END $$;

CREATE OR REPLACE FUNCTION civic_spellings_of(keys text[]) RETURNS text[]
LANGUAGE plpgsql STABLE SET search_path FROM CURRENT AS $$
BEGIN
    RETURN ARRAY(SELECT s.spelling FROM civic_spellings s WHERE s.key = ANY (keys));
END $$;

-- Whether it is not retired, and is not a shed or the like.
CREATE OR REPLACE FUNCTION civic_is_in_use(site addresses) RETURNS boolean
LANGUAGE plpgsql STABLE SET search_path FROM CURRENT AS $$
BEGIN
    RETURN lower(btrim(coalesce(site.status, ''))) <> 'retired'
        AND site.addressable::text IS DISTINCT FROM '0'
        AND coalesce(
            (SELECT m.site_types -> lower(btrim(site.site_type)) FROM civic_meta m)::boolean,
            site.site_type !~* :unaddressed_types, true);
END $$;

-- Whether the numbers of a site's street are in two parts, and whether a leading zero counts there.
CREATE OR REPLACE FUNCTION civic_street_form(site addresses) RETURNS boolean[]
LANGUAGE plpgsql STABLE SET search_path FROM CURRENT AS $$
#variable_conflict use_variable
DECLARE
    names text[] := civic_spellings_of(ARRAY[civic_key_of(site.road_name)]);
    place text := civic_community_key(site.community);
BEGIN
    IF NOT EXISTS (
        SELECT FROM addresses a WHERE a.road_name = ANY (names) AND a.civic_number::text !~ '^[1-9][0-9]*$'
    ) THEN
        RETURN '{f,f}';
    END IF;
    RETURN (
        WITH given AS (
            SELECT DISTINCT btrim(a.civic_number::text) AS written, civic_two_parts(a.civic_number::text) AS part
            FROM addresses a
            WHERE a.road_name = ANY (names) AND btrim(a.civic_number::text) NOT IN ('', '0')
                AND civic_community_key(a.community) = place
        ), pairs AS (
            SELECT count(*) OVER (PARTITION BY p.one) > 1 OR NOT civic_is_usual_run(p.one, p.two) AS is_no_run
            FROM (SELECT DISTINCT g.part[1], g.part[2] FROM given g WHERE g.part IS NOT NULL) p (one, two)
        ), padded AS (
            SELECT count(*) AS total, max(length(g.written)) AS width, bool_or(g.written LIKE '00%') AS is_filled
            FROM given g WHERE g.written ~ '^0[0-9]+$'
        )
        SELECT ARRAY[
            (SELECT count(*) FILTER (WHERE p.is_no_run) > greatest(1, (SELECT count(*) FROM given g WHERE g.part IS NULL))
                AND 3 * count(*) FILTER (WHERE p.is_no_run) >= count(*) FROM pairs p),
            (SELECT z.total > 0 AND NOT z.is_filled AND z.total <= 2 * (
                SELECT count(*) FROM given g WHERE g.written ~ '^[1-9][0-9]*$' AND length(g.written) < z.width)
            FROM padded z)]);
END $$;

-- The parts of its number, as civic_number_parts gives them, with those that have a column of their own.
CREATE OR REPLACE FUNCTION civic_site_number(site addresses, form boolean[]) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE SET search_path FROM CURRENT AS $$
DECLARE
    prefix text := nullif(btrim(site.number_prefix), '');
    suffix text := nullif(btrim(site.number_suffix), '');
    part text[] := civic_number_parts(site.civic_number::text, form);
BEGIN
    IF suffix ~ '^[-;][0-9]' THEN  -- the rest of a run or a list
        part := civic_number_parts(site.civic_number::text || suffix, '{f,f}');
    ELSIF suffix IS NOT NULL AND part IS NOT NULL THEN
        part[2] := suffix;
    END IF;
    IF prefix ~ '^[1-9][0-9]{0,2}-?$' AND cardinality(part) = 3 AND length(part[3]) <= 2 THEN
        part[3] := rtrim(prefix, '-') || lpad(part[3], 2, '0');
    ELSIF part[1] = '' THEN
        part[1] := coalesce(:markers::jsonb ->> upper(prefix), prefix, '');
    END IF;
    RETURN part;
END $$;

-- Its number, or each of a run such as 204-206 or a list such as 55;57.
CREATE OR REPLACE FUNCTION civic_numbers_held(site addresses, form boolean[]) RETURNS integer[]
LANGUAGE sql IMMUTABLE SET search_path FROM CURRENT AS $$
    SELECT coalesce((civic_site_number($1, $2))[3:]::integer[], '{}')
$$;

-- What tells apart the sites that share a whole number.
CREATE OR REPLACE FUNCTION civic_subaddress(site addresses, form boolean[]) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE SET search_path FROM CURRENT AS $$
DECLARE
    part text[] := civic_site_number(site, form);
BEGIN
    RETURN ARRAY[
        civic_part_key(part[1], NULL),
        civic_part_key(part[2], NULL),
        civic_part_key(site.building, 'building'), civic_part_key(site.floor, 'floor'),
        civic_part_key(site.unit, 'unit')];
END $$;

-- It differs when a site takes another address. Null for one that has none in use.
CREATE OR REPLACE FUNCTION civic_address(site addresses) RETURNS text
LANGUAGE plpgsql STABLE SET search_path FROM CURRENT AS $$
DECLARE
    held integer[] := civic_numbers_held(site, '{t,t}');
BEGIN
    IF held = '{}' OR NOT civic_is_in_use(site) THEN
        RETURN NULL;
    END IF;
    RETURN concat_ws('|', held, civic_key_of(site.road_name), civic_subaddress(site, '{t,t}'),
        coalesce(nullif(civic_community_key(site.community), ''), civic_postcode_key(site.postcode)));
END $$;

-- In longitude and latitude. ST_Centroid takes no curve.
CREATE OR REPLACE FUNCTION civic_centre(geom geometry) RETURNS geometry
LANGUAGE sql STABLE SET search_path FROM CURRENT AS $$
    SELECT ST_Transform(ST_Centroid(ST_CurveToLine($1)), 4326) WHERE NOT ST_IsEmpty($1)
$$;

-- Whether one road with the first site's road name passes near both. Segments are of one road
-- across a short gap. The distances are in Web Mercator, scaled for the latitude.
CREATE OR REPLACE FUNCTION civic_on_one_road(one addresses, other addresses) RETURNS boolean
LANGUAGE plpgsql STABLE SET search_path FROM CURRENT AS $$
#variable_conflict use_variable
DECLARE
    scale float8 := 1 / cosd(ST_Y(civic_centre(one.geom)));
    names text[] := civic_spellings_of(ARRAY[civic_road_of(one)]);
    lines geometry[] := (
        SELECT ST_ClusterWithin(ST_Transform(ST_CurveToLine(r.geom), 3857), :longest_gap * scale)
        FROM roads r WHERE r.road_name = ANY (names) AND lower(coalesce(r.status, '')) <> 'retired');
BEGIN
    RETURN EXISTS (
        SELECT FROM unnest(lines) AS road (line)
        WHERE ST_DWithin(road.line, ST_Transform(one.geom, 3857), :same_place * scale)
            AND ST_DWithin(road.line, ST_Transform(other.geom, 3857), :same_place * scale));
END $$;

-- Whether an address must not be at both. What is not known of them counts as agreeing.
CREATE OR REPLACE FUNCTION civic_in_one_community(one addresses, other addresses) RETURNS boolean
LANGUAGE plpgsql STABLE SET search_path FROM CURRENT AS $$
BEGIN
    RETURN coalesce(
        nullif(civic_community_key(one.community), '') = nullif(civic_community_key(other.community), ''),
        nullif(nullif(civic_postcode_key(one.postcode), '') = nullif(civic_postcode_key(other.postcode), ''), true),
        nullif(coalesce(
            ST_DWithin(civic_centre(one.geom)::geography, civic_centre(other.geom)::geography, :same_place),
            true), false),
        civic_on_one_road(one, other));
END $$;

-- The keys that an ambiguous one may stand for: Route 5 and US Route 5, or Long Pr and Long Pier.
CREATE OR REPLACE FUNCTION civic_possible_keys(road text) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
    part text[] := regexp_match(road, '^(' || :public_systems || ')( [0-9].*| ..?)$');
    words text[] := string_to_array(road, ' ');
BEGIN
    RETURN ARRAY(
        SELECT system || part[2] FROM unnest(string_to_array(:public_systems, '|')) system
        WHERE system <> part[1] AND ARRAY[system, part[1]] && '{ROUTE,HIGHWAY}'
        UNION ALL SELECT array_to_string(words[:i - 1] || other || words[i + 1:], ' ')
        FROM generate_subscripts(words, 1) i, jsonb_array_elements_text(:word_swaps::jsonb -> words[i]) other
        WHERE i < cardinality(words) OR 'PR' IN (words[i], other));
END $$;

-- The keys of a road's aliases.
CREATE OR REPLACE FUNCTION civic_aliases_of(road text) RETURNS text[]
LANGUAGE plpgsql STABLE SET search_path FROM CURRENT AS $$
#variable_conflict use_variable
DECLARE
    names text[] := civic_spellings_of(ARRAY[road]);
BEGIN
    RETURN civic_possible_keys(road) || ARRAY(
        SELECT civic_key_of(r.alias) FROM roads r WHERE r.alias <> '' AND r.road_name = ANY (names)
        UNION SELECT civic_key_of(b.body->>'name') FROM civic_records b
        WHERE b.name = 'civic_aliases' AND b.body->>'road' = ANY (names) AND b.body->>'in_part' <> 'true');
END $$;

-- The key of the nearest road that has a site's road name, as its own or as an alias.
CREATE OR REPLACE FUNCTION civic_road_of(site addresses) RETURNS text
LANGUAGE plpgsql STABLE SET search_path FROM CURRENT AS $$
#variable_conflict use_variable
DECLARE
    own text := civic_key_of(site.road_name);
    names text[] := civic_spellings_of(ARRAY[own]);
    meant text[] := ARRAY(
        SELECT civic_key_of(r.road_name) FROM roads r WHERE r.alias <> '' AND r.alias = ANY (names)
        UNION SELECT civic_key_of(b.body->>'road') FROM civic_records b
        WHERE b.name = 'civic_aliases' AND b.body->>'name' = ANY (names) AND b.body->>'in_part' <> 'true');
BEGIN
    IF civic_possible_keys(own) <> '{}' AND NOT EXISTS (SELECT FROM roads r WHERE r.road_name = ANY (names)) THEN
        meant := meant || civic_possible_keys(own);
    END IF;
    IF meant = '{}' THEN
        RETURN own;
    END IF;
    meant := civic_spellings_of(own || meant);
    RETURN coalesce(civic_key_of((
        SELECT r.road_name FROM roads r
        WHERE r.road_name = ANY (meant) AND lower(coalesce(r.status, '')) <> 'retired'
        ORDER BY ST_Distance(r.geom, ST_Transform(site.geom, ST_SRID(r.geom))), r.road_name <> ALL (names)
        LIMIT 1)), own);
END $$;

-- The fids of the other sites in use that have this one's address.
CREATE OR REPLACE FUNCTION civic_duplicates_of(site addresses) RETURNS SETOF integer
LANGUAGE plpgsql STABLE SET search_path FROM CURRENT AS $$
#variable_conflict use_variable
DECLARE
    form boolean[] := civic_street_form(site);
    held integer[] := civic_numbers_held(site, form);
    own text := nullif(civic_key_of(site.road_name), '');
    parts text[] := civic_subaddress(site, form);
    road text;
    names text[];
    other addresses;
BEGIN
    IF held = '{}' OR own IS NULL OR NOT civic_is_in_use(site) THEN
        RETURN;
    END IF;
    road := civic_road_of(site);
    names := civic_spellings_of(ARRAY[own, road] || civic_aliases_of(road));
    FOR other IN
        SELECT a.* FROM addresses a
        WHERE a.road_name = ANY (names) AND a.civic_number::text = ANY (held::text[] || (held[1] % 100)::text)
        UNION ALL SELECT a.* FROM addresses a  -- such as 12A and 204-206
        WHERE a.road_name = ANY (names) AND a.civic_number::text !~ '^[1-9][0-9]*$'
        UNION ALL SELECT a.* FROM addresses a
        WHERE a.road_name = ANY (names) AND a.number_suffix ~ '^[-;][0-9]' AND a.civic_number::text <> ALL (held::text[])
    LOOP
        CONTINUE WHEN other.fid = site.fid OR NOT civic_numbers_held(other, form) && held;
        CONTINUE WHEN civic_subaddress(other, form) <> parts OR NOT civic_is_in_use(other);
        IF civic_in_one_community(other, site)
            AND (civic_key_of(other.road_name) = own OR civic_road_of(other) = road) THEN
            RETURN NEXT other.fid;
        END IF;
    END LOOP;
END $$;
