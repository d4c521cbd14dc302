"""Actions as plans: plain data that `layers.workspace.applying` carries out."""
