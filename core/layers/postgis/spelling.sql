-- When two spellings are one. These follow core/names/keys.py, core/names/places.py,
-- core/model/civic_numbers.py and core/model/subaddresses.py, from which scripts.py fills in the
-- tables of words. A change to them or to those tables needs a new format, since a book keeps the
-- ones that it was given.

-- In capitals, without accents, apostrophes, full stops or commas.
CREATE OR REPLACE FUNCTION civic_plain(given text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
BEGIN
    IF octet_length(given) > length(given) AND getdatabaseencoding() = 'UTF8' THEN
        given := regexp_replace(normalize(given, NFD),
            '[\u0300-\u036f\u2018\u2019\u00b4\u02bc\u00ad\u200b-\u200d\ufeff]', '', 'g');
        -- What upper() does beyond ASCII depends on the database's locale.
        given := translate(replace(given, chr(223), 'SS'),
            convert_from(decode(:small_letters, 'hex'), 'UTF8'),
            convert_from(decode(:capital_letters, 'hex'), 'UTF8'));
        given := regexp_replace(given, '[\u00a0-\u00a9\u00ab-\u00b1\u00bb\u00d7\u2000-\u206f\u2212]', ' ', 'g');
    END IF;
    RETURN upper(translate(given, '''`.,', '') COLLATE "C");
END $$;

-- The runs of letters and digits in a plain text.
CREATE OR REPLACE FUNCTION civic_words(given text) RETURNS text[]
LANGUAGE sql IMMUTABLE AS $$
    SELECT array_remove(regexp_split_to_array($1, '[\x01-/:-@[-`{-\x7f]+'), '')
$$;

CREATE OR REPLACE FUNCTION civic_with_fractions(given text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
    IF octet_length(given) > length(given) AND getdatabaseencoding() = 'UTF8' THEN
        RETURN replace(replace(replace(given, chr(189), ' 1/2'), chr(188), ' 1/4'), chr(190), ' 3/4');
    END IF;
    RETURN given;
END $$;

CREATE OR REPLACE FUNCTION civic_community_key(given text) RETURNS text
LANGUAGE plpgsql IMMUTABLE SET search_path FROM CURRENT AS $$
DECLARE
    word text;
    joined text := '';
BEGIN
    IF coalesce(given, '') = '' THEN
        RETURN '';
    END IF;
    given := civic_plain(regexp_replace(given, '(?<=[A-Za-z]{2})\.|,', ' ', 'g'));
    FOREACH word IN ARRAY civic_words(given) LOOP
        joined := joined || coalesce(:place_words::jsonb ->> word, word);
    END LOOP;
    RETURN ltrim(joined, '0');
END $$;

CREATE OR REPLACE FUNCTION civic_postcode_key(given text) RETURNS text
LANGUAGE sql IMMUTABLE SET search_path FROM CURRENT AS $$
    SELECT ltrim(regexp_replace(
        array_to_string(civic_words(civic_plain(coalesce($1, ''))), ''), '^([0-9]{5})[0-9]{4}$', '\1'), '0')
$$;

-- Of a prefix or a suffix. With a role, of a unit, a floor or a building: Apt. 3b is #3B.
CREATE OR REPLACE FUNCTION civic_part_key(given text, role text) RETURNS text
LANGUAGE plpgsql IMMUTABLE SET search_path FROM CURRENT AS $$
DECLARE
    word text;
    kept text[] := '{}';
BEGIN
    IF coalesce(given, '') = '' THEN
        RETURN '';
    END IF;
    IF role IS NULL THEN
        given := regexp_replace(given, '^\.50*(?![0-9])', ' 1/2');
    END IF;
    given := regexp_replace(given, '(?<=[A-Za-z]{2})\.|(?<=[0-9])\.|,', ' ', 'g');
    given := regexp_replace(civic_plain(civic_with_fractions(given)), '([0-9]+)', ' \1 ', 'g');
    FOREACH word IN ARRAY civic_words(regexp_replace(given, ' 0+(?=[0-9])', ' ', 'g')) LOOP
        IF role IS NOT NULL THEN
            word := coalesce(:unit_words::jsonb ->> word, word);
            CONTINUE WHEN :implied_words::jsonb -> role ? word;
        END IF;
        kept := kept || word;
    END LOOP;
    RETURN array_to_string(kept, ' ');
END $$;

-- The last number of a run, which may be shortened: 206 in 204-06, but not 46 in 45-6.
CREATE OR REPLACE FUNCTION civic_run_end(first text, second text) RETURNS bigint
LANGUAGE sql IMMUTABLE AS $$
    SELECT (CASE WHEN length($2) = 1 THEN $2
        ELSE left($1, greatest(0, length($1) - length($2))) || $2 END)::bigint
$$;

CREATE OR REPLACE FUNCTION civic_is_usual_run(first text, second text) RETURNS boolean
LANGUAGE sql IMMUTABLE SET search_path FROM CURRENT AS $$
    SELECT gap = 1 OR (gap BETWEEN 1 AND :longest_run AND gap % 2 = 0)
    FROM (SELECT civic_run_end($1, $2) - $1::bigint) run (gap)
$$;

-- The two parts of such as 112-09 and 204-206, and what follows them. Null for any other text.
CREATE OR REPLACE FUNCTION civic_two_parts(given text) RETURNS text[]
LANGUAGE sql IMMUTABLE AS $$
    SELECT regexp_match(btrim($1),
        '^([1-9][0-9]{0,2}) ?[-\u2010-\u2014] ?([0-9]{2,5})(?![0-9]|[-/.][0-9])\s*(.*)$')
$$;

-- A civic number's prefix and suffix, and then each whole number that it holds, its own first. Null
-- for what is no number. `form` is as civic_street_form gives it.
CREATE OR REPLACE FUNCTION civic_number_parts(given text, form boolean[]) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE STRICT SET search_path FROM CURRENT AS $$
DECLARE
    part text[];
    items text[];
    ending text;
    first integer;
    last bigint;
BEGIN
    IF given ~ '^[1-9][0-9]*$' AND length(given) <= 9 THEN
        RETURN ARRAY['', '', given];
    END IF;
    part := civic_two_parts(given);
    IF part IS NOT NULL AND (form[1] OR CASE
        WHEN part[2] LIKE '0%' THEN length(part[2]) > 2 OR NOT civic_is_usual_run(part[1], part[2])
        ELSE length(part[2]) > greatest(2, length(part[1])) AND part[2]::integer - part[1]::integer > :longest_run END)
    THEN
        IF length(part[2]) = 2 THEN
            RETURN ARRAY['', part[3], part[1] || part[2]];
        END IF;
        RETURN ARRAY[part[1], part[3], part[2]::integer::text];
    END IF;
    given := regexp_replace(btrim(given), '^(?:#|no\.)\s*', '', 'i');
    part := coalesce(
        regexp_match(given, '^([NS] ?[0-9]{1,4}[ -]?[EW]|[EW] ?[0-9]{1,4}[ -]?[NS])[ -]?([0-9]{1,9})(?![0-9])\s*(.*)$', 'i'),
        regexp_match(given, '^(?![-.])(mile ?post|mile ?marker|mile|kilometre|kilometer|[a-z]{0,3})\.?[ -]?([0-9]{1,9})(?![0-9])(?:\.0+$)?\s*(.*)$', 'i'));
    first := nullif(part[2]::integer, 0);
    IF first IS NULL THEN
        RETURN NULL;
    END IF;
    IF :markers::jsonb ? upper(replace(part[1], ' ', '')) THEN
        RETURN ARRAY[:markers::jsonb ->> upper(replace(part[1], ' ', '')), part[3], first::text];
    END IF;
    IF part[3] ~* '^(\s*([;,&+/-]|and|et)\s*[0-9]{1,9}[a-z]?)+$' AND part[3] !~ '^-\s*[0-9]+[A-Za-z]?$' THEN
        items := first::text || ARRAY(SELECT (regexp_matches(part[3], '[0-9]+', 'g'))[1]);
        IF part[3] LIKE ';%' OR ((part[3] NOT LIKE '/%' OR first > 8) AND NOT EXISTS (
            SELECT FROM generate_series(2, cardinality(items)) i
            WHERE items[i] LIKE '0%' OR items[i]::integer NOT BETWEEN items[i - 1]::integer + 1 AND first + :longest_run))
        THEN
            RETURN ARRAY[part[1], ''] || items::integer[]::text[];
        END IF;
    END IF;
    IF given ~ '^[1-9][0-9]{0,2}([, ][0-9]{3}){1,2}$' THEN
        RETURN ARRAY['', '', translate(given, ', ', '')];
    END IF;
    IF form[2] AND given ~ '^0[0-9]+$' THEN
        part[1] := '0';
    END IF;
    ending := (regexp_match(part[3], '^(?:[-\u2010-\u2014]|to|thru)\s*([0-9]{1,9})(?![0-9/])', 'i'))[1];
    last := greatest(first, civic_run_end(part[2], ending));
    IF last = first THEN
        RETURN ARRAY[part[1], part[3], first::text];
    END IF;
    last := CASE WHEN last - first <= :longest_run THEN last ELSE first END;
    RETURN ARRAY[part[1], ''] || ARRAY(SELECT generate_series(first, last, 2 - (last - first) % 2)::text);
END $$;

-- Twenty First is 21ST.
CREATE OR REPLACE FUNCTION civic_in_digits(words text[]) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
    written text[] := '{}';
    word text;
    digits text;
    tens text;
BEGIN
    FOREACH word IN ARRAY words LOOP
        digits := :numerals::jsonb ->> word;
        IF tens IS NOT NULL AND digits ~ '^[1-9]([A-Z]|$)' THEN
            written[cardinality(written)] := tens || digits;
        ELSIF digits IS NULL AND word LIKE '0%' AND word ~ '^[0-9]+(ST|ND|RD|TH|E|RE|ER|ERE|EME|IEME)$' THEN
            written := written || ltrim(word, '0');
        ELSE
            written := written || coalesce(digits, word);
        END IF;
        tens := CASE WHEN digits LIKE '_0' AND digits <> '10' THEN left(digits, 1) END;
    END LOOP;
    RETURN written;
END $$;

-- A road's name with case, punctuation and abbreviation taken out.
CREATE OR REPLACE FUNCTION civic_road_key(given text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT SET search_path FROM CURRENT AS $$
DECLARE
    forms constant jsonb := :road_words;
    types constant jsonb := :road_types;
    directions constant jsonb := :directions;
    systems constant jsonb := :route_systems;
    words text[];
    joined text[];
    head text[] := '{}';  -- the parts before and after the base name, already in their one form
    tail text[] := '{}';
    n integer;
    start integer := 1;
    system text;
    post_type text;
    has_pre_type boolean := false;
BEGIN
    IF given !~ '^[A-Za-z0-9 ]*$' THEN
        given := regexp_replace(given, '^\s*([NS])o\.\s*(?=[[:alpha:]])', '\1 ', 'i');
        given := regexp_replace(given, '(?<=[^ -/:-@[-`{-~]{2})[.,](?=[^ -/:-@[-`{-~])|(?<=[0-9])\.(?=[0-9])', ' ', 'g');
        given := civic_plain(civic_with_fractions(replace(given, '&', ' AND ')));
        given := regexp_replace(given, '\m(NORTH|SOUTH|BY|NORD|SUD)-(EAST|WEST|PASS|EST|OUEST)\M', '\1\2', 'g');
    ELSE
        given := upper(given COLLATE "C");
    END IF;
    IF given LIKE '%MC %' THEN
        given := regexp_replace(given, '\mMC +(?=[A-Z]{3})', 'MC', 'g');
    END IF;
    words := civic_in_digits(civic_words(given));
    n := cardinality(words);
    IF n > 1 AND words[n] IN ('EXTENDED', 'EXD') THEN
        words[n] := 'EXTENSION';
    END IF;
    WHILE n > 2 AND (directions ? words[n] OR types ->> words[n] = 'EXTENSION') LOOP
        n := n - 1;
    END LOOP;
    IF n > 1 AND :local_types::jsonb ? words[n] THEN
        words := words[:n - 1] || string_to_array(:local_types::jsonb ->> words[n], ' ') || words[n + 1:];
    END IF;
    FOR i IN 1..CASE WHEN given ~ '[A-Z][0-9]' THEN least(3, cardinality(words)) ELSE 0 END LOOP
        joined := regexp_match(words[i], '^([A-Z]{2,}|I)([0-9]+[A-Z]?)$');  -- US5, I95
        IF systems ? coalesce(types ->> joined[1], joined[1]) OR systems ? joined[1] THEN
            words := words[:i - 1] || joined || words[i + 1:];
            EXIT;
        END IF;
    END LOOP;

    -- From the end: a modifier, a direction and a type.
    n := cardinality(words);
    IF n > 1 AND words[n] IN ('NO', 'SO') AND (words[n - 1] ~ '^[0-9]+$' OR (n > 2 AND types ? words[n - 1])) THEN
        words[n] := left(words[n], 1);
    END IF;
    IF n > 1 AND words[1] IN ('NO', 'SO') AND words[2] ~ '^[0-9]+$' AND directions ? words[n] THEN
        words[1] := left(words[1], 1);
    END IF;
    IF n > 2 AND :post_modifiers::jsonb ? words[n]
        AND (types ? words[n - 1] OR directions ? words[n - 1] OR words[n - 1] ~ '^[0-9]') THEN
        tail := ARRAY[:post_modifiers::jsonb ->> words[n]];
        n := n - 1;
    END IF;
    IF n > 2 AND :french_directions::jsonb ? words[n] AND (CASE
        WHEN :leading_types::jsonb ? words[1] THEN words[n - 1] NOT IN ('THE', 'OF', 'TO', 'DE', 'DEL', 'DES', 'DU', 'LA')
        ELSE words[1] ~ '^[0-9]+(E|RE|ER|ERE|EME|IEME)$'
            OR (:plain_types::jsonb ? (types ->> words[n - 1]) AND length(words[n]) > 1 AND words[n] <> 'EST') END) THEN
        tail := (:french_directions::jsonb ->> words[n]) || tail;
        n := n - 1;
    ELSIF n > 1 AND directions ? words[n] AND (words[n - 1] ~ '^[0-9]' OR (n > 2 AND types ? words[n - 1]
        AND (length(words[n]) > 1 OR NOT coalesce(
            systems ->> concat_ws(' ', words[n - 2], types ->> words[n - 1]) = ANY (string_to_array(:public_systems, '|'))
            OR (n = 3 AND length(words[1]) <= 2 AND directions ? words[1] AND :lettered_types::jsonb ? (types ->> words[2])),
            false)))) THEN
        tail := (directions ->> words[n]) || tail;
        n := n - 1;
    END IF;
    IF n > 1 AND types ? words[n] THEN
        post_type := types ->> words[n];
    END IF;

    -- From the start: a modifier, a direction, and the system of a numbered route.
    <<routes>>
    WHILE start < n LOOP
        FOR size IN REVERSE least(3, n - start)..1 LOOP
            CONTINUE WHEN NOT (words[start + size] ~ '^[0-9]' OR (words[start + size] = 'NO' AND start + size < n)
                OR (start + size = n AND post_type IS NULL AND length(words[n]) <= 2 AND types ? words[n - 1]));
            given := replace(array_to_string(words[start:start + size - 2], ' '), 'PVT', 'PRIVATE');
            system := coalesce(systems ->> ltrim(given || ' ' || words[start + size - 1]),
                systems ->> ltrim(given || ' ' || (types ->> words[start + size - 1])));
            IF system IS NOT NULL THEN
                start := start + size;
                EXIT routes;
            END IF;
        END LOOP;
        EXIT WHEN start > 2 OR NOT (directions ? words[start] OR (start = 1 AND :pre_modifiers::jsonb ? words[1]));
        head := head || coalesce(directions ->> words[start], :post_modifiers::jsonb ->> words[start], words[start]);
        start := start + 1;
    END LOOP;
    IF system IS NOT NULL THEN
        head := head || system;
        words := words[start + (words[start] = 'NO' AND start < n)::integer:n];
        IF array_to_string(words, ' ') ~ '^[0-9]+ [A-Z]$' THEN
            words := ARRAY[words[1] || words[2]];
        END IF;
        words[1] := coalesce(nullif(ltrim(words[1], '0'), ''), '0');
    ELSIF n > 1 AND :leading_types::jsonb ? words[1] AND (post_type IS NULL OR :always_leading::jsonb ? words[1]) THEN
        head := ARRAY[:leading_types::jsonb ->> words[1]];
        words := words[2:n];
        has_pre_type := true;
    ELSIF n = start + 1 AND :plain_types::jsonb ? (types ->> words[start]) AND length(words[n]) = 1 THEN
        head := head || (types ->> words[start]);
        words := words[n:n];
    ELSIF n = 3 AND length(words[1]) <= 2 AND directions ? words[1] AND post_type IN ('STREET', 'AVENUE') THEN
        head := ARRAY[directions ->> words[1]];
        words := words[2:n];
    ELSE
        head := '{}';
        words := words[:n];
    END IF;

    -- Towns letter their streets, so E St need not be East St.
    n := cardinality(words);
    joined := words;
    FOR i IN 1..n LOOP
        CONTINUE WHEN i = 1 AND directions ? words[1]
            AND ((n = 1 AND head <> '{}') OR (n = 2 AND post_type IN ('STREET', 'AVENUE')));
        IF i = n AND post_type IS NOT NULL THEN
            words[i] := post_type;
        ELSIF i < n AND :titles::jsonb ? joined[i] AND NOT :after_types::jsonb ? joined[i + 1] AND joined[i + 1] !~ '^[0-9]'
            AND (i = 1 OR has_pre_type OR :before_titles::jsonb ? joined[i - 1]) THEN
            words[i] := :titles::jsonb ->> joined[i];
        ELSE
            words[i] := coalesce(forms ->> words[i], words[i]);
        END IF;
    END LOOP;
    RETURN array_to_string(head || words || tail, ' ');
END $$;
