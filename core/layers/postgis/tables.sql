-- The book's tables. The four layers exist already, and the search path begins with their schema.

CREATE TABLE civic_meta (
    format integer NOT NULL,
    approvers text NOT NULL,          -- the role whose members may approve
    settings jsonb NOT NULL,          -- for a colleague's project to begin with
    reviewed jsonb NOT NULL,          -- by table, the roles whose change needs approval
    revision bigint NOT NULL DEFAULT 0,
    transaction bigint,               -- the one that has `revision`
    site_types jsonb NOT NULL DEFAULT :site_types  -- whether each of the standard's takes an address
);

CREATE TABLE civic_history (
    key text PRIMARY KEY, "when" text, who text, kind text, uid text, action text,
    old_label text, new_label text, old text, new text, other_fields text,
    lon double precision, lat double precision, effective text, replaced text, note text,
    revision bigint,
    is_outside boolean                -- whether the database wrote it, for an edit made without the plugin
);
CREATE INDEX ON civic_history (uid, revision);

CREATE TABLE civic_standings (
    key text PRIMARY KEY, kind text, uid text, versions text,
    decision text, decided text, who text, note text
);

-- Every other kind of record, so that a new kind needs no new table, and so no owner's rights.
CREATE TABLE civic_records (
    name text CHECK (name NOT IN ('civic_history', 'civic_standings', 'civic_details')),
    key text,
    body jsonb NOT NULL,
    PRIMARY KEY (name, key)
);

CREATE VIEW civic_book AS
    SELECT name, key, body FROM civic_records
    UNION ALL SELECT 'civic_history', key, to_jsonb(h) FROM civic_history h
    UNION ALL SELECT 'civic_standings', key, to_jsonb(s) FROM civic_standings s;

-- The last change to each feature and record, from which editors learn what to read again.
CREATE TABLE civic_changes (
    name text,
    key text,
    revision bigint NOT NULL,
    who text NOT NULL,
    taken bigint,                     -- the revision in which a site got its present address
    taken_by text,
    PRIMARY KEY (name, key)
);
CREATE INDEX ON civic_changes (revision);
