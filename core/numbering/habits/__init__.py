"""Which road a point belongs to and how sure a proposal is, adapted to the office's addresses."""
