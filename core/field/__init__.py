"""Field work: GPS, taped distances, photographs and packages for a phone."""
