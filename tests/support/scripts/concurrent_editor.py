"""One of several editors, in a process of its own: `concurrent_editor.py URI SCHEMA COUNT`.

It assigns the same houses as all the others, and takes the next number when it comes second.
"""

import random
import sys

import plugin_package  # noqa: F401
from qgis.core import QgsApplication, QgsProject


def main(uri, schema, count):
    from civic_addressing.core.layers.postgis.database import Database
    from civic_addressing.core.layers.project.settings import Settings
    from civic_addressing.core.layers.workspace.postgis_migration import add_shared_layers
    from civic_addressing.core.tracking.duplicate_addresses import AddressTaken, next_numbers

    from support.workspaces import add_house, open_workspace

    office = open_workspace(
        add_shared_layers(QgsProject.instance(), Database(uri, schema), Settings())
    )
    print("ready", flush=True)
    sys.stdin.readline()
    refusals = 0
    # All begin with the same few. The rest come in an order of each one's own.
    houses = [*range(5), *random.Random(office.who).sample(range(5, count), count - 5)]
    for done, house in enumerate(houses, 1):
        add_house(office, 600 + 200 * (house // 2), 20 if house % 2 else 980)
        while done in (5, 35, 70, count) and office.has_unsaved:
            try:
                office.save()
            except AddressTaken as taken:
                refusals += 1
                office.apply(next_numbers(office.district, taken.duplicates))
    print(refusals, flush=True)
    office.close()
    QgsProject.instance().clear()


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]))
    application.exitQgis()
