"""Letters and mailing labels: who is written to, at what address, and in what words."""
