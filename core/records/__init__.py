"""The address book's records: every stored type, the book that holds them, and its file."""

import pkgutil

from .book import TABLE_NAMES

# A type enters TABLE_NAMES when its module is imported, and any module here may declare one.
# QGIS reloads only what it has seen pass through `__import__`, so this package passes through too.
for _name in (__name__, *(m.name for m in pkgutil.iter_modules(__path__, f"{__name__}."))):
    __import__(_name, fromlist=["__name__"])
for _type in sorted(TABLE_NAMES, key=TABLE_NAMES.__getitem__):
    TABLE_NAMES[_type] = TABLE_NAMES.pop(_type)  # puts them in the order of their tables' names
