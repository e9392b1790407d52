"""A department's guideline as answers to plain questions, and as the short file that those answers make."""
