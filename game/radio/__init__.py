"""Words to a message, and a message to an agency's words."""
