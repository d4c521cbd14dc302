"""Matches typed or listed addresses to the address points and the roads' ranges."""
