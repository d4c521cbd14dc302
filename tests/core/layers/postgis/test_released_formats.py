"""A PostGIS book of every released format still opens. tools/postgis_sample.py makes the samples."""

import pytest

from civic_addressing.core.layers.postgis.scripts import FORMAT
from civic_addressing.core.records.book_file import record_types

from support.postgis_samples import restore
from support.workspaces import add_house, history_of, in_force

RULES = """SELECT proname, md5(replace(prosrc, current_schema, '')), proowner,
        has_function_privilege('guest', oid, 'EXECUTE'), has_function_privilege('ann', oid, 'EXECUTE')
    FROM pg_proc WHERE pronamespace = current_schema::regnamespace ORDER BY 1;
    SELECT replace(indexdef, current_schema, '') FROM pg_indexes
    WHERE schemaname = current_schema ORDER BY indexname"""
CONTENT = """SELECT * FROM addresses ORDER BY fid; SELECT * FROM roads ORDER BY fid;
    SELECT jsonb_strip_nulls(body) FROM civic_book ORDER BY name, key"""
TWIN = "INSERT INTO addresses (civic_number, road_name) VALUES (99, 'PINE ROAD')"


@pytest.mark.parametrize("login", ["owner", "chief", "ann"])
@pytest.mark.parametrize("version", range(1, FORMAT + 1))
def test_it_opens_whole_and_can_be_worked_on(team, version, login):
    expected = restore(team, version)
    content = team.sql(CONTENT)
    office = team.join(login)
    assert team.sql(CONTENT) == content
    assert office.record_buffer.store.is_outdated == (version < FORMAT and login != "owner")
    assert in_force(office) == expected["in_force"] == ["19 Pine Rd", "79 Pine Rd", "99 Pine Rd"]
    assert history_of(office) == list(map(tuple, expected["story"]))
    assert len(expected["records"]) > 10
    for name, key, values in expected["records"]:
        assert values.items() <= vars(office.district.book.get(record_types()[name], key)).items()
    add_house(office, 800)
    office.save()
    assert team.numbers() == [21, 39, 79, 99, 159]


@pytest.mark.parametrize("version", range(1, FORMAT + 1))
def test_once_its_owner_has_opened_it_it_has_the_rules_of_a_new_book(team, version):
    """If this fails for the present format, the rules have changed and FORMAT must rise."""
    team.move()
    fresh = team.sql(RULES)
    restore(team, version)
    team.sql("ALTER TABLE addresses ADD site text DEFAULT 'x'")
    ann = team.join("ann")
    add_house(ann, 800)
    team.join("owner")
    assert team.sql("SELECT format FROM civic_meta") == [str(FORMAT)]
    assert team.sql(RULES) == fresh
    with pytest.raises(RuntimeError, match="is taken"):
        team.sql(TWIN, "bob")
    ann.save()
    assert team.numbers() == [21, 39, 79, 99, 159] and not ann.record_buffer.store.is_outdated


def test_duplicates_that_the_old_rules_let_in_stay_and_can_be_edited(team):
    restore(team, 1)
    team.sql(TWIN, "chief")
    team.join("owner")
    team.sql("UPDATE addresses SET road_name = 'Pine Rd', parcel = '7'", "chief")
    assert team.numbers() == [21, 39, 79, 99, 99]


def test_an_upgrade_that_fails_changes_nothing_and_says_why(team):
    restore(team, 1)
    team.sql("CREATE TABLE civic_spellings (remark text)")
    rules = team.sql(RULES)
    office = team.join("owner")
    assert team.sql(RULES) == rules and team.sql("SELECT format FROM civic_meta") == ["1"]
    assert office.record_buffer.store.outdated_text.endswith('column "key" does not exist')
    add_house(office, 800)
    office.save()
