"""Approval, history, exceptions and sign-off."""
