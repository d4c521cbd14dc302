"""What the tests share: builders of test data, fixtures, local servers and scripts."""
