"""Imported address lists, and the exports: MSAG, NENA, West Virginia and change reports."""
