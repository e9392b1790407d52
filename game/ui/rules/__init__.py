"""Looking up an agency's rules, and comparing two agencies."""
