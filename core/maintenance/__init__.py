"""An office's ordinary week, each job as a plan: permits, plats, roadworks, notices and audits."""
