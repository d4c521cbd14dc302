"""The address book's records: every stored type, the book that holds them, and its file."""

import pkgutil
from importlib import import_module

from .book import TABLE_NAMES

# A type enters TABLE_NAMES when its module is imported, and any module here may declare one.
for _module in pkgutil.iter_modules(__path__):
    import_module(f"{__name__}.{_module.name}")
for _type in sorted(TABLE_NAMES, key=TABLE_NAMES.__getitem__):
    TABLE_NAMES[_type] = TABLE_NAMES.pop(_type)  # puts them in the order of their tables' names
