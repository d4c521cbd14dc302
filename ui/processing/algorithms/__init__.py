"""The Processing algorithms. The provider lists every one that is defined in this folder."""
