"""The `holdshort` command."""
