"""Actions as plans: plain data that `layers.applying` carries out."""
