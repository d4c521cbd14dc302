"""The ways to settle a finding, cheapest first. Each is tried on a copy before it is offered."""
