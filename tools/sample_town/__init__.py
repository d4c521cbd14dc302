"""Alder and Birchfield: a made-up place with an example of every case. Seeded, so always the same.

It is drawn in metres east and north of the middle of Alder village.
"""

import plugin_package  # noqa: F401
