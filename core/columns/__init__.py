"""What the columns of a layer or a list hold, and the rules that they follow."""
