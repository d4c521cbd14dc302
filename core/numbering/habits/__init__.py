"""The choice of a road and the confidence, adapted to an office's own addresses.

`nearby` finds each point's candidate roads. `road_evidence` describes each pair of a point and a
road by a row of named figures, with help from `neighbour_evidence` and `access_evidence`, and
`road_choice` turns the weighted sums into chances. `confidence` does the same for the number.
`weights` holds the weights that both start from, and `learning` adjusts them by hiding some of the
office's addresses. `steps` is the one habit that changes a number.

To add a kind of evidence, return a column under a new name, add that name to `weights`, and fit
the weights again with `tools/hidden_addresses.py --fit`.
"""
