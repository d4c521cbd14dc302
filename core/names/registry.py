"""NENA's registry of street types, in versions 3.0 and 2.0a of its templates."""

from .words import POSTAL

# The registry is the postal list, less a few and with these added.
_MORE_TYPES = """Abbey Access_Road Acres Airport Alcove Alle Approach Arc Arch Avenida Avenue_Circle
Avenue_Court Avenue_Loop Avenue_Path Avenue_Place Avenue_Way Bank Bay Bayway Boardwalk
Bureau_of_Indian_Affairs_Route Burgs Calle Camino Cartway Centre Channel Chase Chemin Circus Cluster
Coast_Highway Connect Connector Corridor Corso Corte County_Forest_Road County_Highway County_Road
County_Route County_State_Aid_Highway Cours Cross Crossings Crossover Crossway Custer_County_Road
Cutoff Cutting Dawson_County_Road Dell Dock Down Downs Draw Drift Echo Edge End Entrance
Entry Exchange Exit Fare Farm Farm_to_Market Federal-Aid_Secondary_Highway Flowage Flyway
Forest_Highway Forest_Road Front Frontage_Road Gables Garth Gate Gates Glade Gorge Grade Greenway
Harbour Haul_Road Heath Horn Horseshoe Indian_Service_Road Interstate Interval Isles J-Turn Junctions
Keep Lair Lane_Circle Lane_Court Lane_Road Lateral Ledge Line Lookout Loop_Road Market
Montana_Highway Narrows National_Forest_Development_Road Nook North_Carolina_Highway Old_County_Road
Overlook Parke Parks Parkways Paseo Pathway Piazza Platz Pointe Private_Road Quarter Quay Reach
Recreational_Road Retreat Rise River_Road Round Runne Runway Skies Slip Spurs State_Highway
State_Park_Road State_Parkway State_Road State_Route State_Secondary State_Spur Strand Strasse
Street_Circle Street_Court Street_Loop Street_Path Street_Place Street_Way Strip Taxiway Terminal Tern
Thruway Timber_Road Township_Road Triangle Truck_Trail Turn United_States_Forest_Service_Road
United_States_Highway Unions Via Villa Waddy Walks Weeg Woods Wye Wynd"""
_TYPES_OF_3 = """Access Callejon Concession_Road Dugway Hideaway Lugar Oaks Ovi Placita Public_Access
Rancho Sideroad Town_Road Townline Uunye Vog"""
_NOT_TYPES = {"Depot", "Pier", "Roadway", "Stairway", "Steps", "Trails"}


def _words(text: str) -> set[str]:
    return {word.replace("_", " ") for word in text.split()}


_TYPES = ({word.title() for word in POSTAL} - _NOT_TYPES) | _words(_MORE_TYPES)
STREET_TYPES = {"3": _TYPES | _words(_TYPES_OF_3), "2": _TYPES}
# The same, in the form that `plain` gives.
REGISTRY = frozenset(word.upper() for word in STREET_TYPES["3"])
