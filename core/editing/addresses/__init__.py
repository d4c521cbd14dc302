"""Plans that give addresses or change them."""
