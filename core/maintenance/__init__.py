"""Routine jobs, each as a plan: permits, plats, roadworks, boundary changes, notices and audits."""
