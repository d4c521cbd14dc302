"""A made-up grid town's columns are told by their values, whatever they are called."""

import random

import pytest
import shapely

from civic_addressing.core.columns.recognition.layers import recognise_layers, recognise_new_points
from civic_addressing.core.columns.recognition.report import missing_text
from civic_addressing.core.columns.recognition.sample import Sample
from civic_addressing.core.model.features import RECORD_TYPES, Kind

NAMES = ["1ST", "2ND", "ELM", "FOX HILL", "OAK", "CEDAR", "LINCOLN", "RIVER"]
TYPES = ["ST", "AVE", "RD", "DR"]
RANGES = {"left_from", "left_to", "right_from", "right_to"}
PARTS = {"pre_dir", "post_dir", "post_type", "base_name"}


def town(streets=8, blocks=3):
    """Returns rows of roads and of addresses. A column that has a role is called by it."""
    chance, roads, sites = random.Random(1), [], []
    for street, base in enumerate(NAMES[:streets]):
        for way, sign in (("N", 1), ("S", -1)):
            parts = {"pre_dir": way, "base_name": base, "post_type": TYPES[street % 4]}
            parts["post_dir"] = "W" if street == 5 else ""
            parts["name"] = " ".join(filter(None, parts.values()))
            place = "ALDER" if street < 4 else "BIRCH"
            for block in range(blocks):
                x, y, low = 200 * street, sign * 200 * block, 100 * (block + 1)
                ends, ranges = [(x, y), (x, y + sign * 200)], [low + 1, low + 99, low, low + 98]
                if chance.random() < 0.3:  # drawn against the numbers
                    ends, ranges = ends[::-1], ranges[::-1]
                roads.append({
                    **parts, **dict(zip(("left_from", "left_to", "right_from", "right_to"), ranges)),
                    "left_community": place, "row": len(roads), "width": chance.choice([20, 24]),
                    "crossing": f"{chance.choice(NAMES)} ST", "shape": shapely.LineString(ends),
                })  # fmt: skip
                for metres in range(20, 200, 40):
                    for is_left in (True, False):
                        units = ["1", "2", "3"] if chance.random() < 0.05 else [""]
                        sites += [
                            {
                                "row": len(sites) + at, "number": low + metres // 4 * 2 + is_left,
                                **parts, "unit": unit, "community": place,
                                "worth": 1000 * chance.randrange(90, 400), "built": chance.randrange(1900, 2020),
                                "landlord": f"{chance.choice(NAMES)} ST", "pickup": ["Monday", "Friday"][block % 2],
                                "shape": shapely.Point(x + sign * (-15 if is_left else 15), y + sign * metres),
                            }
                            for at, unit in enumerate(units)
                        ]  # fmt: skip
    return {Kind.ROADS: roads, Kind.SITES: sites}


def recognised(layers, without=(), seed=None, called=None):
    """Returns for each layer the true name of each role's column, and the doubts."""
    samples, true_names = {}, {}
    for kind, rows in layers.items():
        columns = [name for name in rows[0] if name not in ("shape", *without)]
        if seed is not None:
            random.Random(seed).shuffle(columns)
        names = true_names[kind] = {
            (called or {}).get(c, f"c{i}"): c for i, c in enumerate(columns)
        }
        values = {new: [str(row[old]) for row in rows] for new, old in names.items()}
        samples[kind] = Sample(values, [row["shape"] for row in rows])
    found = recognise_layers(samples)
    roles = [{r: true_names[k][c] for r, c in found[k].roles.items()} for k in layers]
    for kind, own in zip(layers, roles):
        assert own.keys() <= set(RECORD_TYPES[kind]._fields)
    return *roles, " ".join(doubt for kind in layers for doubt in found[kind].doubts)


def own(*roles):
    return {role: role for role in roles}


@pytest.mark.parametrize("seed", [None, 1, 2, 3])
def test_every_column_renamed(seed):
    roads, sites, _ = recognised(town(), seed=seed)
    assert roads == own("name", *PARTS, *RANGES, "left_community") | {
        "right_community": "left_community"
    }
    assert sites == own("name", *PARTS, "number", "unit", "community")


@pytest.mark.parametrize("seed", [None, 1, 2])
def test_one_layers_whole_names_place_the_others_parts(seed):
    layers = town()
    for row in layers[Kind.SITES]:
        del row["name"]
    roads, sites, _ = recognised(layers, seed=seed)
    assert sites.items() >= own(*PARTS).items() and "name" not in sites and roads["name"] == "name"


def test_parts_alone_are_placed_by_habit_and_that_is_said():
    roads, sites, _ = recognised(town(), without=["name", "post_dir"])
    for roles in (roads, sites):
        assert roles.items() >= own("pre_dir", "base_name", "post_type").items()
    _, doubts = recognised(
        {Kind.ROADS: town()[Kind.ROADS]}, without=["name", "post_dir", "crossing"]
    )
    assert "c0 is read as the direction before" in doubts


def test_a_type_that_every_road_has_is_taken_and_a_state_is_not():
    layers = town()
    for row in (*layers[Kind.ROADS], *layers[Kind.SITES]):
        row.update(post_type="ST", state="CT")
    for roles in recognised(layers, without=["name"], seed=2)[:2]:
        assert roles["post_type"] == "post_type" and "state" not in roles.values()


def test_the_way_that_a_house_faces_is_no_part_of_its_road():
    layers = town()
    for row in layers[Kind.SITES]:
        row["faces"] = "EW"[row["number"] % 2]
    _, sites, _ = recognised(layers, without=["post_dir"])
    assert "faces" not in sites.values()


def test_misleading_names_are_overruled_and_that_is_said():
    called = {"row": "NUMBER", "landlord": "STREET", "left_from": "R_FROM", "left_to": "R_TO"}
    called |= {"right_from": "L_FROM", "right_to": "L_TO"}
    roads, sites, doubts = recognised(town(), called=called)
    assert roads.items() >= own(*RANGES).items()
    assert sites.items() >= own("number", "name").items()
    assert all(word in doubts for word in ("NUMBER", "STREET", "R_FROM"))


def test_two_numberings_are_not_chosen_between():
    layers = town()
    for row in layers[Kind.SITES]:
        row["earlier"] = row["number"] + 1000
    _, sites, _ = recognised(layers)
    assert "number" not in sites
    assert "number," in missing_text(Kind.SITES, sites)


def test_ids_that_rise_along_the_road_are_not_numbers():
    _, sites, _ = recognised(town(), without=["number"])
    assert "number" not in sites


def test_roads_alone_give_the_ends_and_say_that_the_sides_are_assumed():
    layers = {Kind.ROADS: town()[Kind.ROADS]}
    roads, doubts = recognised(layers)
    assert roads.items() >= own("name", *RANGES).items() and "taken as the left range" in doubts
    roads, doubts = recognised(layers, seed=1)
    assert not roads.keys() & RANGES and "which side" in doubts


def test_addresses_alone():
    sites, _ = recognised({Kind.SITES: town()[Kind.SITES]}, seed=1)
    assert sites == own("name", *PARTS, "number", "unit")


def test_a_whole_address_is_told_from_the_owners():
    layers = town()
    for row in layers[Kind.SITES]:
        row["mail"] = f"{row['built']} {row['landlord']}"
        row["full_address"] = f"{row['number']} {row['name']}"
        for column in ("number", "name", "landlord", *PARTS):
            del row[column]
    roads, sites, _ = recognised(layers)
    assert sites["full_address"] == "full_address" and "number" not in sites
    assert roads.items() >= own(*RANGES).items()


def test_a_tiny_layer_gets_no_wrong_role():
    for count in (1, 2, 5):
        layers = {kind: rows[:count] for kind, rows in town().items()}
        for roles in recognised(layers, seed=count)[:2]:
            assert all(role == column for role, column in roles.items())


def test_points_to_number_have_roles_only_by_name_or_as_the_addresses_do():
    sample = Sample({"c1": ["12", "14"], "c2": ["Elm St", "Oak St"]})
    assert recognise_new_points(sample, {"number": "No", "name": "Road"}) == {}
    roles = {"number": "c1", "name": "c2"}
    assert recognise_new_points(sample, roles) == roles


def test_a_ranges_prefix_is_not_taken_for_a_direction():
    layers = town(streets=1)
    for row in layers[Kind.ROADS]:
        row["left_prefix"] = row["right_prefix"] = "E" if row["row"] % 2 else "W"
    called = {"left_prefix": "AdNumPre_L", "right_prefix": "AdNumPre_R"}
    roads, *_ = recognised(layers, without=("name", "pre_dir", "post_dir"), called=called)
    assert roads.items() >= own(*called).items()


def test_a_class_and_a_one_way_column_are_told_by_a_word_and_their_values():
    columns = {
        "STREET": ["PINE RD", "OAK ST", "ELM ST", "ASH ST"],
        "PLOW_CLASS": ["A", "B", "A", "C"],
        "GIS_CLASS": ["LOCAL", "LOCAL", "ARTERIAL", "RAMP"],
        "TRAFFIC_CO": ["120", "300", "9000", "40"],
        "TRAFFIC_FL": ["BOTH", "BOTH", "BOTH", "UP"],
    }
    roles = recognise_layers({Kind.ROADS: Sample(columns)})[Kind.ROADS].roles
    assert (roles["road_class"], roles["one_way"]) == ("GIS_CLASS", "TRAFFIC_FL")


def with_columns(layers, kind, **columns):
    for row in layers[kind]:
        row.update({name: value(row) for name, value in columns.items()})
    return layers


def test_a_description_is_not_the_status_and_a_mailing_address_not_the_whole_address():
    layers = with_columns(
        town(),
        Kind.SITES,
        use=lambda r: "Seasonal" if r["row"] % 2 else "",
        mail=lambda r: f"{r['number']} {r['name']}" if r["row"] % 9 else "PO BOX 7",
        full_address=lambda r: f"{r['number']} {r['name']} {r['community']}",
    )
    _, sites, _ = recognised(layers, seed=1)
    assert "status" not in sites and sites["full_address"] == "full_address"


def test_an_esn_and_ids_are_told_by_their_values():
    def esn(row):
        return 101 if row["shape"].centroid.x < 500 else 215

    layers = with_columns(town(), Kind.SITES, esn=esn, uid=lambda r: 7000 + r["row"] * 3 // 2)
    with_columns(layers, Kind.ROADS, left_esn=esn, right_esn=esn)
    with_columns(layers, Kind.ROADS, uid=lambda r: f"RCL{r['row']}@alder911.example")
    roads, sites, doubts = recognised(layers)
    assert roads.items() >= own("left_esn", "right_esn", "uid").items()
    assert sites.items() >= own("esn", "uid").items() and "as the ESN" in doubts


def test_a_side_that_could_be_either_is_taken_and_that_is_said():
    layers = with_columns(town(), Kind.SITES, side=lambda r: "RL"[r["number"] % 2])
    for row in layers[Kind.ROADS]:
        if row["left_from"] > row["left_to"]:
            row["shape"] = row["shape"].reverse()
    _, sites, doubts = recognised(layers, without=RANGES)
    assert sites["side"] == "side" and "as the numbers rise" in doubts


def test_a_guess_between_two_sets_of_ranges_or_places_is_said():
    wider = {f"wide_{role}": lambda r, role=role: r[role] + 2 for role in sorted(RANGES)}
    _, _, doubts = recognised(with_columns(town(), Kind.ROADS, **wider))
    assert "hold the addresses too" in doubts and "not the county" in doubts


def test_a_county_with_the_name_of_its_town_is_not_the_roads_community():
    layers = with_columns(
        town(streets=4), Kind.SITES, whole=lambda r: f"{r['number']} {r['name']} ALDER"
    )
    roads, sites, _ = recognised(layers)
    assert sites["community"] == "community" and "left_community" not in roads


def test_an_alias_and_the_country_are_not_the_parts_of_a_route():
    route = {"name": lambda r: "US ROUTE 5", "alias": lambda r: "ROUTE 5", "land": lambda r: "US"}
    layers = with_columns(with_columns(town(streets=1), Kind.SITES, **route), Kind.ROADS, **route)
    _, sites, _ = recognised(layers, without=PARTS, called={"name": "ROAD_NAME"})
    assert not sites.keys() & {"base_name", "pre_type"}
