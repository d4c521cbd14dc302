"""Works out which field of a layer plays which role."""
